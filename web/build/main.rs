//! Prepares what the page embeds: the built-in levels and the translations.

mod levels;
mod translations;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let (package, output) =
        (PathBuf::from(env::var("CARGO_MANIFEST_DIR")?), PathBuf::from(env::var("OUT_DIR")?));
    let (levels, vietnamese) = (package.join("../levels"), package.join("../crates/cli/locales/vi.po"));
    for input in [&levels, &vietnamese] {
        println!("cargo::rerun-if-changed={}", input.display());
    }
    if env::var_os("CARGO_FEATURE_SPLIT").is_some() && env::var("CARGO_CFG_TARGET_FAMILY")? == "wasm" {
        // Relocations tell the splitter which code and data refer to which.
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
    fs::write(output.join("levels.rs"), levels::list(&levels)?)?;
    fs::write(output.join("vi.rs"), translations::compile(&vietnamese)?)?;
    Ok(())
}
