//! The stages of `cargo xtask test`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Result, ensure};
use clap::ValueEnum;

use crate::paths;
use crate::process::{Run, command, npm_tool};
use crate::setup::{self, Toolchain, WASM_TARGET};
use crate::site::{self, Profile};

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Stage {
    /// rustfmt
    Format,
    /// Clippy on the whole workspace
    Clippy,
    /// Clippy on the crates that build for WebAssembly
    ClippyWasm,
    /// rustdoc, with warnings denied
    Doc,
    /// The native tests
    Native,
    /// ESLint and tsc
    Js,
    /// The web crate's tests, in headless Chromium
    Wasm,
    /// Builds the release command line and site, and runs tests/*.test.mjs on them
    Browser,
}

/// Runs the chosen stages, or all. A failure does not stop the rest, so one run shows everything to mend.
pub(crate) fn run(chosen: &[Stage]) -> Result<()> {
    let stages = if chosen.is_empty() { Stage::value_variants() } else { chosen };
    let mut failed = Vec::new();
    for stage in stages {
        eprintln!("\n== {} ==", stage.name());
        if let Err(error) = stage.run() {
            eprintln!("error: {error:#}");
            failed.push(stage.name());
        }
    }
    ensure!(failed.is_empty(), "some stages failed; to repeat them: cargo xtask test {}", failed.join(" "));
    eprintln!("\nPassed: {}", stages.iter().map(|stage| stage.name()).collect::<Vec<_>>().join(", "));
    Ok(())
}

impl Stage {
    fn name(self) -> String {
        self.to_possible_value().expect("no stage is hidden").get_name().to_owned()
    }

    fn run(self) -> Result<()> {
        match self {
            Self::Format => format(),
            Self::Clippy => clippy(Toolchain::Active, &[]),
            Self::ClippyWasm => clippy(
                Toolchain::for_wasm()?,
                &[
                    "--target",
                    WASM_TARGET,
                    "--features=puzzlescope-web/split",
                    "--exclude=xtask",
                    "--exclude=puzzlescope",
                    "--exclude=puzzlescope-bench",
                ],
            ),
            Self::Doc => doc(),
            Self::Native => command("cargo").args(["test", "--workspace", "--no-fail-fast"]).run(),
            Self::Js => javascript(),
            Self::Wasm => wasm_tests(),
            Self::Browser => browser_tests(),
        }
    }
}

fn format() -> Result<()> {
    Toolchain::Active.component("rustfmt", "fmt")?;
    command("cargo").args(["fmt", "--all", "--check"]).run()
}

fn clippy(toolchain: Toolchain, flags: &[&str]) -> Result<()> {
    toolchain.component("clippy", "clippy")?;
    let mut cargo = toolchain.command("cargo");
    cargo.args(["clippy", "--workspace", "--all-targets", "--keep-going"]).args(flags);
    cargo.args(["--", "-D", "warnings"]).run()
}

fn doc() -> Result<()> {
    command("cargo").args(["doc", "--workspace", "--no-deps"]).env("RUSTDOCFLAGS", "-D warnings").run()
}

fn javascript() -> Result<()> {
    setup::npm_packages()?;
    npm_tool("eslint").args(["--max-warnings", "0", "."]).run()?;
    npm_tool("tsc").run()
}

fn wasm_tests() -> Result<()> {
    let mut wasm_pack = Toolchain::for_wasm()?.command("wasm-pack");
    let capabilities = webdriver_capabilities(&setup::chromium()?)?;
    setup::wasm_bindgen()?;
    setup::wasm_pack()?;
    wasm_pack.args(["test", "--headless", "--chrome"]);
    match setup::chromedriver()? {
        Some(driver) => _ = wasm_pack.args(["--mode", "no-install", "--chromedriver"]).arg(driver),
        None => eprintln!("There is no chromedriver on the PATH, so wasm-pack will download one."),
    }
    wasm_pack.env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", capabilities);
    // The default of 20 seconds for all tests together is too little on a busy machine.
    wasm_pack.env("WASM_BINDGEN_TEST_TIMEOUT", "300").arg("web").run()
}

/// A copy of `web/webdriver.json` that names the browser, so that both kinds of test use the same one.
fn webdriver_capabilities(chromium: &Path) -> Result<PathBuf> {
    let text = fs::read_to_string(paths::root().join("web/webdriver.json"))?;
    let mut capabilities: serde_json::Value = serde_json::from_str(&text)?;
    capabilities["goog:chromeOptions"]["binary"] = chromium.to_string_lossy().into();
    let copy = paths::scratch()?.join("webdriver.json");
    fs::write(&copy, capabilities.to_string())?;
    Ok(copy)
}

fn browser_tests() -> Result<()> {
    let mut files = paths::entries(&paths::root().join("tests"))?;
    files.retain(|file| paths::ends_with(file, ".test.mjs"));
    ensure!(!files.is_empty(), "there is no tests/*.test.mjs");
    setup::npm_packages()?;
    let chromium = setup::chromium()?;
    command("cargo").args(["build", "--release", "--package", "puzzlescope"]).run()?;
    site::build(Profile::Release)?;
    let program = paths::target().join("release").join(format!("puzzlescope{}", env::consts::EXE_SUFFIX));
    command("node")
        .args(["--test", "--test-concurrency=1", "--test-reporter=spec"])
        .args(files)
        .env("CHROMIUM", chromium)
        .env("PUZZLESCOPE", program)
        .run()
}
