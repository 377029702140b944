//! The Puzzlescope playground: the page and its workers, in one WebAssembly module.

pub mod language;
pub mod theme;
