//! The tools that come from `cargo install`.

use std::fs;

use anyhow::{Context, Result};

use super::announce;
use super::version::Version;
use crate::paths;
use crate::process::{Run, command};

/// The newest Trunk that builds with the project's oldest Rust.
const TRUNK: Version = Version(0, 21, 14);
const WASM_PACK: Version = Version(0, 15, 1);

pub(crate) fn trunk() -> Result<()> {
    at_least("trunk", TRUNK)
}

pub(crate) fn wasm_pack() -> Result<()> {
    at_least("wasm-pack", WASM_PACK)
}

/// The program works only on modules built with the very same version of the library.
pub(crate) fn wasm_bindgen() -> Result<()> {
    let lock = fs::read_to_string(paths::root().join("Cargo.lock")).context("cannot read Cargo.lock")?;
    let version = Version::locked(&lock, "wasm-bindgen").context("Cargo.lock has no wasm-bindgen")?;
    if Version::installed("wasm-bindgen") == Some(version) {
        return Ok(());
    }
    // Its own lock file does not resolve on every registry mirror.
    install("wasm-bindgen-cli", version, &["--debug"])
}

fn at_least(tool: &str, version: Version) -> Result<()> {
    if Version::installed(tool) >= Some(version) {
        return Ok(());
    }
    // These tools mostly wait for other programs, so optimising them would only slow the set-up.
    install(tool, version, &["--locked", "--debug"])
}

fn install(package: &str, version: Version, flags: &[&str]) -> Result<()> {
    announce(&format!("{package} {version} with cargo, which takes a few minutes"));
    command("cargo")
        .args(["install", "--force", &format!("{package}@{version}")])
        .args(flags)
        // One build folder for all the tools, which share many dependencies.
        .env("CARGO_TARGET_DIR", paths::scratch()?.join("tools"))
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .run()
}
