//! Sliding tiles, Sokoban with weighted stones, Water Sort, Bloxorz, graphs and mazes.
//!
//! Each puzzle's module has a `Board`: a level and a position in it. A board keeps the [`Rules`] for
//! playing and replaying, and is [`Searchable`] by those same rules.
//!
//! ```
//! use puzzlescope_puzzles::{Document, Rules, Searchable, sokoban};
//!
//! let document = Document::new("5\n#####\n#@$.#\n#####\n");
//! let mut board = sokoban::Board::read(&document).remove(0)?.board;
//! let push = board.read_moves("R")?[0];
//! assert_eq!(board.play(push).map(|effort| effort.weight), Ok(5));
//! assert!(board.is_solved());
//! # Ok::<(), puzzlescope_puzzles::InputError>(())
//! ```

#![warn(missing_docs)]

#[doc(hidden)]
pub mod answers;
pub mod bloxorz;
pub mod graph;
pub mod maze;
pub mod npuzzle;
pub mod sokoban;
pub mod watersort;

mod bits;
mod driver;
mod grid;
mod guided;
mod input;
mod moves;
mod recipe;
mod rules;
mod searchable;
mod sorting;
mod spread;
mod tables;
mod text;
mod tuned;
mod unit;
mod workspace;

#[cfg(test)]
mod tests;

pub use driver::{Driver, Textbook};
pub use grid::{Cell, Direction};
pub use input::{Alternative, Document, Hints, InputError, Legend, Note, Titled};
pub use moves::{MAX_MOVES, Move, write_moves};
pub use recipe::{Difficulty, Dimensions};
pub use rules::{Effort, Objective, Rules};
pub use searchable::{Heuristic, Searchable, Setup, Space};
pub use tables::Tables;
pub use text::{Argument, Text};
pub use tuned::{Aim, TunedSearch};
pub use unit::{Amount, Unit};
#[doc(hidden)]
pub use workspace::*;
