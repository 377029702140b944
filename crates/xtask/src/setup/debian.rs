//! Debian's packages, and a WebAssembly toolchain made from them alone.
//!
//! Debian's own build of the target is too old for Yew, but its `rustc-web` comes with the source of the
//! standard library. That is compiled once for the target, and rustup is told of the result.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::{WASM_TARGET, announce};
use crate::paths;
use crate::process::{Run, as_root, command, find};

pub(super) const TOOLCHAIN_NAME: &str = "debian";
const PREFIX: &str = "/usr";

const EMPTY_CRATE: &str = r#"
[package]
name = "empty"
edition = "2021"
[lib]
path = "lib.rs"
[profile.release]
panic = "abort"
[workspace]
"#;

pub(super) fn has_apt() -> bool {
    find("apt-get").is_some() && find("dpkg-query").is_some()
}

pub(super) fn can_provide_target() -> bool {
    has_apt() && find("rustup").is_some()
}

/// Installs those of `packages` that are missing.
pub(super) fn install_packages(packages: &[&str]) -> Result<()> {
    let missing: Vec<_> = packages.iter().copied().filter(|package| !is_installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    announce(&format!("{} with apt-get", missing.join(", ")));
    // One unreachable source fails the update, though the packages may well come from another.
    if let Err(error) = as_root("apt-get").arg("update").run() {
        eprintln!("warning: {error:#}");
    }
    as_root("env")
        .args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "--yes", "--no-install-recommends"])
        .args(missing)
        .run()
}

fn is_installed(package: &str) -> bool {
    let status = command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]).read();
    status.is_ok_and(|status| status == "installed")
}

pub(super) fn install_toolchain() -> Result<()> {
    install_packages(&["rustc-web", "cargo-web", "rust-web-src"])?;
    install_target(&Path::new(PREFIX).join("lib/rustlib"))?;
    announce(&format!("a link to {PREFIX} as rustup's toolchain `{TOOLCHAIN_NAME}`"));
    command("rustup").args(["toolchain", "link", TOOLCHAIN_NAME, PREFIX]).run()
}

/// Puts the target's standard library and a linker into a toolchain's `rustlib` folder.
fn install_target(rustlib: &Path) -> Result<()> {
    announce(&format!("the standard library for {WASM_TARGET} into {}", rustlib.display()));
    let staged = build_standard_library()?;
    let libraries = rustlib.join(WASM_TARGET).join("lib");
    let host = command("rustc").args(["--print", "host-tuple"]).read()?;
    let programs = rustlib.join(&host).join("bin");
    as_root("install").arg("-d").args([&libraries, &programs]).run()?;
    as_root("install").args(["-m", "644"]).args(staged).arg(libraries).read()?;

    let sysroot = PathBuf::from(command("rustc").args(["--print", "sysroot"]).read()?);
    let linker = sysroot.join("lib/rustlib").join(host).join("bin/rust-lld");
    as_root("ln").arg("-sf").args([linker, programs]).run()
}

/// Builds the standard library as the dependency of an empty crate, and gives its files.
fn build_standard_library() -> Result<Vec<PathBuf>> {
    let folder = paths::scratch()?.join("std");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("Cargo.toml"), EMPTY_CRATE)?;
    fs::write(folder.join("lib.rs"), "")?;
    command(format!("{PREFIX}/bin/cargo"))
        .args(["build", "--release", "--target", WASM_TARGET, "--target-dir", "target"])
        .arg("-Zbuild-std=std,panic_abort,test,proc_macro")
        .current_dir(&folder)
        .env("RUSTC", format!("{PREFIX}/bin/rustc"))
        .env("RUSTC_BOOTSTRAP", "1")
        // Link-time optimisation needs the bitcode.
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .run()?;
    let mut files = paths::entries(&folder.join("target").join(WASM_TARGET).join("release/deps"))?;
    files.retain(|file| is_standard_library(file));
    Ok(files)
}

fn is_standard_library(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty-")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_standard_librarys_files_are_installed() {
        let files = ["libstd-1a.rlib", "libcore-2b.rmeta", "std-1a.d", "libempty-3c.rlib"];
        let kept = files.map(|name| is_standard_library(&Path::new("deps").join(name)));
        assert_eq!(kept, [true, true, false, false]);
    }
}
