//! A board with a title.

use puzzlescope_puzzles::Document;
use puzzlescope_puzzles::answers::Readable;
use serde::{Deserialize, Serialize};

use crate::catalogue::with_puzzle;
use crate::{Board, InputError, Puzzle};

/// A level of any puzzle. It is stored as its puzzle, its title and its file's text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Stored", try_from = "Stored")]
#[non_exhaustive]
pub struct Level {
    /// The title, if it has one.
    pub title: Option<String>,
    /// The position it starts from.
    pub board: Board,
}

impl Level {
    /// A level that starts from `board`.
    pub fn new(title: Option<String>, board: Board) -> Self {
        Self { title, board }
    }

    /// A level that was written in our own format. Unlike [`read_levels`](crate::read_levels), it guesses nothing.
    #[doc(hidden)]
    pub fn from_text(puzzle: Puzzle, text: &str) -> Result<Self, InputError> {
        let document = Document::new(text);
        with_puzzle!(puzzle, B => B::read_own(&document).map(|read| Self::new(read.title, read.board.into())))
    }

    /// The same, under another title.
    #[doc(hidden)]
    pub fn from_parts(puzzle: Puzzle, title: Option<String>, text: &str) -> Result<Self, InputError> {
        Ok(Self { title, ..Self::from_text(puzzle, text)? })
    }

    /// The level as a file, title included.
    pub fn to_text(&self) -> String {
        let title =
            self.title.as_deref().map(|title| format!("Title: {}\n", title.replace(char::is_control, " ")));
        title.unwrap_or_default() + &self.board.to_text()
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    puzzle: Puzzle,
    title: Option<String>,
    text: String,
}

impl From<Level> for Stored {
    fn from(level: Level) -> Self {
        Self { puzzle: level.board.puzzle(), text: level.board.to_text(), title: level.title }
    }
}

impl TryFrom<Stored> for Level {
    type Error = InputError;

    fn try_from(stored: Stored) -> Result<Self, InputError> {
        Self::from_parts(stored.puzzle, stored.title, &stored.text)
    }
}
