//! Lists the built-in levels, `levels/<puzzle id>/*.txt`, with their optima, for the page to embed.

use std::path::{Path, PathBuf};
use std::{fs, io};

pub(crate) fn list(root: &Path) -> io::Result<String> {
    let optima = fs::read_to_string(root.join("optima.tsv"))?;
    let mut entries = String::new();
    for folder in sorted_entries(root)?.iter().filter(|path| path.is_dir()) {
        for file in sorted_entries(folder)?.iter().filter(|path| path.extension() == Some("txt".as_ref())) {
            entries += &entry(&name(folder), file, &optima)?;
        }
    }
    Ok(format!("&[{entries}]"))
}

fn entry(puzzle: &str, file: &Path, optima: &str) -> io::Result<String> {
    let row = format!("{puzzle}/{}\t", name(file));
    let lacks = |what| io::Error::other(format!("{} has no {what}", file.display()));
    let optimum = optima.lines().find_map(|line| line.strip_prefix(&row)?.trim().parse::<u64>().ok());
    let optimum = optimum.ok_or_else(|| lacks("row in optima.tsv"))?;
    let whole = fs::read_to_string(file)?;
    let titled = whole.strip_prefix("Title:").and_then(|rest| rest.split_once('\n'));
    let (title, text) = titled.ok_or_else(|| lacks("title on its first line"))?;
    let title = title.trim();
    Ok(format!("File {{ puzzle: {puzzle:?}, title: {title:?}, text: {text:?}, optimum: {optimum} }},\n"))
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
