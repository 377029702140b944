//! A set of searches, and what they gave on the machine that compiled this crate.

mod runs;

/// One line for each search, as the native build ran it.
pub const NATIVE: &str = include_str!(concat!(env!("OUT_DIR"), "/native.txt"));

/// One line for each search, as this build runs it.
pub fn run_here() -> Vec<String> {
    runs::run_all()
}
