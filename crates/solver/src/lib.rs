//! Puzzlescope.
pub use puzzlescope_puzzles::*;
