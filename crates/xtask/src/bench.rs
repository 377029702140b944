//! `cargo xtask bench`: the same searches, natively and then in Chromium, and how long keys hold the page.

use std::ffi::OsString;

use anyhow::Result;

use crate::process::{Run, command};
use crate::site::{self, Profile};
use crate::{paths, setup};

pub(crate) fn run(arguments: &[OsString], native_only: bool) -> Result<()> {
    let plan = paths::scratch()?.join("bench.json");
    let mut native = command("cargo");
    native
        .args(["run", "--quiet", "--release", "--manifest-path"])
        .arg(paths::root().join("crates/bench/Cargo.toml"));
    // The files named are relative to where the command was typed.
    native.current_dir(std::env::current_dir()?).args(["--", "--plan"]).arg(&plan).args(arguments);
    if native_only || arguments.iter().any(|argument| argument == "--help") {
        return native.run();
    }
    let chromium = setup::chromium()?;
    setup::npm_packages()?;
    site::build(Profile::Release)?;
    native.run()?;
    command("node").arg("tests/browser-bench.mjs").arg(plan).env("CHROMIUM", &chromium).run()?;
    if arguments.is_empty() {
        command("node").arg("tests/key-bench.mjs").env("CHROMIUM", chromium).run()?;
    }
    Ok(())
}
