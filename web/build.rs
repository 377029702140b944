//! Lists the built-in levels, `levels/<puzzle id>/*.txt`, for the page to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let root = Path::new(&env::var_os("CARGO_MANIFEST_DIR").expect("set by Cargo")).join("../levels");
    println!("cargo::rerun-if-changed={}", root.display());
    let mut entries = String::new();
    for folder in sorted_entries(&root)?.iter().filter(|path| path.is_dir()) {
        let puzzle = folder.file_name().unwrap_or_default();
        for file in sorted_entries(folder)?.iter().filter(|path| path.extension() == Some("txt".as_ref())) {
            entries += &format!("({puzzle:?}, {:?}),\n", fs::read_to_string(file)?);
        }
    }
    let output = Path::new(&env::var_os("OUT_DIR").expect("set by Cargo")).join("levels.rs");
    fs::write(output, format!("&[{entries}]"))
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
