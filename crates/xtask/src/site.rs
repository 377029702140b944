//! Builds the site and weighs it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::process::{Run, npm_tool};
use crate::setup::{self, Toolchain};
use crate::{paths, release};

/// What rustc emits for the target, with the SIMD of `.cargo/config.toml`. wasm-opt may use nothing newer.
const WASM_FEATURES: [&str; 7] = [
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Profile {
    Dev,
    Release,
}

pub(crate) fn build(profile: Profile) -> Result<()> {
    if profile == Profile::Release {
        setup::npm_packages()?;
    }
    let toolchain = Toolchain::for_wasm()?;
    setup::wasm_bindgen()?;
    setup::trunk()?;

    let dist = paths::dist();
    let mut trunk = toolchain.command("trunk");
    trunk.args(["build", "--offline", "--skip-version-check", "--public-url", "./", "--dist"]).arg(&dist);
    // Integrity hashes would not survive wasm-opt, and guard nothing when every file has the same origin.
    trunk.arg("--no-sri=true");
    // Trunk takes only `true` or `false` here, and stops at the customary `1`.
    if paths::setting("NO_COLOR").is_some() {
        trunk.env("NO_COLOR", "true");
    }
    // Offline, Trunk keeps cargo offline too.
    toolchain.command("cargo").arg("fetch").run()?;
    if profile == Profile::Release {
        // Trunk's own `--release` would look for a wasm-opt to download.
        trunk.args(["--cargo-profile", "web"]);
    }
    trunk.run()?;
    let files = files_under(&dist)?;
    release::stamp(&dist, &files)?;
    if profile == Profile::Dev {
        return Ok(());
    }
    files.iter().filter(|file| paths::ends_with(file, ".wasm")).try_for_each(|module| optimise(module))?;
    print_sizes(&dist, &files)
}

/// Higher levels take longer, and their smaller modules compress worse.
fn optimise(module: &Path) -> Result<()> {
    npm_tool("wasm-opt")
        .args(["-O1", "--strip-debug"])
        .args(WASM_FEATURES)
        .arg(module)
        .arg("-o")
        .arg(module)
        .run()
}

/// Counts every file as part of the first load, so the total is never too low.
fn print_sizes(dist: &Path, files: &[PathBuf]) -> Result<()> {
    let mut total = 0;
    for file in files {
        let size = gzipped_size(&fs::read(file)?)?;
        println!("{:>8.1} KB  {}", kilobytes(size), file.strip_prefix(dist)?.display());
        total += size;
    }
    println!("{:>8.1} KB  first load, gzipped", kilobytes(total));
    Ok(())
}

fn kilobytes(bytes: usize) -> f64 {
    bytes as f64 / 1000.0
}

fn gzipped_size(bytes: &[u8]) -> Result<usize> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?.len())
}

fn files_under(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in paths::entries(folder)? {
        files.extend(if entry.is_dir() { files_under(&entry)? } else { vec![entry] });
    }
    Ok(files)
}
