//! The frame around every mode: puzzles, levels, sharing and notices.

mod header;
mod level_bar;
mod notices;
mod open;
mod random;
mod share;

pub(crate) use header::Header;
pub(crate) use level_bar::LevelBar;
pub(crate) use notices::Notices;
