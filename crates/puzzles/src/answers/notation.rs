//! How a puzzle's moves are written by people who do not keep to our notation.

use crate::{InputError, Move, Text};

/// Moves, with a note of what was assumed in reading them.
pub type MovesRead = Result<(Vec<Move>, Option<Text>), InputError>;

/// A puzzle's other notations.
pub trait Notation {
    /// Whether each move is one letter or arrow, so that a digit among them is a run length.
    const MOVES_ARE_SYMBOLS: bool;

    /// Reads moves from this position in any notation that students use, ours first.
    fn read_any_moves(&self, written: &str) -> MovesRead;
    /// What the moves would be in the puzzle's other usual convention, with a sentence that names it.
    fn other_convention(&self, moves: &[Move]) -> Option<(Vec<Move>, Text)>;
}
