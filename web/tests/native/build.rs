//! A build script always runs on the host, whatever the target: this one records the native results.

use std::path::Path;
use std::{env, fs, io};

#[path = "src/runs.rs"]
mod runs;

fn main() -> io::Result<()> {
    let output = Path::new(&env::var_os("OUT_DIR").expect("set by Cargo")).join("native.txt");
    fs::write(output, runs::run_all().join("\n"))
}
