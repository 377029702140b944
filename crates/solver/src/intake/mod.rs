//! The one way in for level files: decode, recognise the puzzle, read.

mod binary;
mod choice;
mod encoding;

use puzzlescope_puzzles::Document;
use puzzlescope_puzzles::answers::Readable;
use serde::{Deserialize, Serialize};

pub use encoding::Encoding;
pub(crate) use encoding::decode;

use crate::catalogue::with_puzzle;
use crate::{Hints, InputError, Level, Note, Puzzle, Text, text};

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// What to assume where a file does not say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The puzzle, or none to recognise it from the content.
    pub puzzle: Option<Puzzle>,
    /// The encoding, or none to detect it.
    pub encoding: Option<Encoding>,
    /// What settles the doubts of each puzzle's format.
    pub hints: Hints,
}

/// A file as it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Intake {
    /// The puzzle that it was taken for.
    pub puzzle: Puzzle,
    /// Its levels, each read or refused by itself. At least one is good.
    pub levels: Vec<Result<Level, InputError>>,
    /// What was assumed, and what else it could mean.
    pub notes: Vec<Note>,
}

/// Why a file has no good level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// The puzzle that it was taken for, if any.
    pub puzzle: Option<Puzzle>,
    /// The first thing wrong with it.
    pub error: InputError,
    /// What was assumed, and what else it could mean.
    pub notes: Vec<Note>,
}

impl Refusal {
    /// The puzzle, the place and the cause, as one sentence.
    pub fn text(&self) -> Text {
        let cause = self.error.text();
        self.puzzle.map_or(cause.clone(), |puzzle| text!("{} (read as {})", cause, puzzle.name()))
    }
}

impl From<Text> for Refusal {
    fn from(cause: Text) -> Self {
        Self { puzzle: None, error: cause.into(), notes: Vec::new() }
    }
}

impl Intake {
    /// Reads a file in any form that is understood.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, Refusal> {
        let document = document(bytes, options)?;
        let intake = match options.puzzle {
            Some(puzzle) => choice::read_as(puzzle, &document, &options.hints),
            None => choice::recognise(&document, &options.hints).ok_or_else(|| {
                text!("this is not a level of any puzzle; if it should be, choose the puzzle to learn what is wrong")
            })?,
        };
        match intake.levels.first() {
            Some(Err(error)) if intake.levels.iter().all(Result::is_err) => {
                Err(Refusal { puzzle: Some(intake.puzzle), error: error.clone(), notes: intake.notes })
            }
            _ => Ok(intake),
        }
    }

    /// A file's text, unless it is not a text.
    #[doc(hidden)]
    pub fn text(bytes: &[u8], options: &ReadOptions) -> Option<String> {
        document(bytes, options).ok().map(|document| document.as_str().to_owned())
    }

    /// The moves that a file keeps beside its levels, unchecked, each with the index of its level.
    #[doc(hidden)]
    pub fn saved_solutions(&self, bytes: &[u8], options: &ReadOptions) -> Vec<(usize, String)> {
        let Ok(document) = document(bytes, options) else { return Vec::new() };
        with_puzzle!(self.puzzle, B => B::saved_solutions(&document))
    }

    /// The name of a second file that this one needs, whose text belongs in [`Hints::beside`].
    pub fn companion(bytes: &[u8]) -> Option<String> {
        let document = document(bytes, &ReadOptions::default()).ok()?;
        Puzzle::ALL.iter().find_map(|&puzzle| with_puzzle!(puzzle, B => B::companion(&document)))
    }
}

fn document(bytes: &[u8], options: &ReadOptions) -> Result<Document, Text> {
    if let Some(refusal) = binary::refusal(bytes) {
        return Err(refusal);
    }
    if bytes.len() > MAX_FILE_BYTES {
        return Err(text!("the file is larger than {} MB", MAX_FILE_BYTES >> 20));
    }
    let document = Document::new(&encoding::decode(bytes, options.encoding)?);
    if document.as_str().trim().is_empty() { Err(text!("the file is empty")) } else { Ok(document) }
}

/// The levels of [`Intake::read`], without its notes.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, read_levels};
///
/// let levels = read_levels(b"1 2 0 3\n1 2 2 0\n", &ReadOptions::default())?;
/// assert!(levels[0].is_ok());
/// let error = levels[1].clone().unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 5: tile 2 appears twice and 3 is missing");
/// # Ok::<(), puzzlescope_solver::InputError>(())
/// ```
pub fn read_levels(
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<Vec<Result<Level, InputError>>, InputError> {
    Intake::read(bytes, options).map(|intake| intake.levels).map_err(|refusal| refusal.error)
}
