//! What the level formats share: tidy lines, numbers, titles, and errors that say where.

mod document;
mod error;
mod hints;
mod lists;
mod loose_moves;
mod moves;
mod reading;
mod run_length;
mod section;
mod titled;
mod transcript;
mod words;

pub use document::Document;
pub(crate) use document::Line;
pub use error::InputError;
pub use hints::{Hints, Legend};
pub(crate) use lists::{Table, tables};
pub(crate) use loose_moves::{in_either_case, read_loosely};
pub(crate) use moves::{read_letters, read_pours, read_symbols};
pub use reading::{Alternative, Note, Reading};
pub(crate) use run_length::{RunLengthError, expand_runs};
pub(crate) use section::{Section, sections};
pub(crate) use titled::each_titled;
pub(crate) use transcript::Transcript;
pub use words::fold;

/// The most levels read from one file.
pub(crate) const MAX_LEVELS: usize = 100_000;

/// In characters.
#[doc(hidden)]
pub const LONGEST_TITLE: usize = 200;

/// A board as it was found in a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Titled<B> {
    /// The title above or below it.
    pub title: Option<String>,
    /// The level, at its start.
    pub board: B,
}

impl<B> Titled<B> {
    pub(crate) fn new(title: Option<&str>, board: B) -> Self {
        let title = title.map(|title| labelled_title(title).unwrap_or(title));
        let tidy = |title: &str| {
            title.trim().chars().take(LONGEST_TITLE).collect::<String>().replace(char::is_control, " ")
        };
        Self { title: title.map(tidy).filter(|title| !title.is_empty()), board }
    }

    pub(crate) fn try_map<C, E>(self, change: impl FnOnce(B) -> Result<C, E>) -> Result<Titled<C>, E> {
        Ok(Titled { title: self.title, board: change(self.board)? })
    }
}

/// What follows `Title:`, on a line that begins so.
pub(crate) fn labelled_title(line: &str) -> Option<&str> {
    line.split_once(':').filter(|(key, _)| key.trim().eq_ignore_ascii_case("title")).map(|(_, title)| title)
}

/// Collects a file's levels, and refuses the file if it has none or too many.
pub(crate) fn collect_levels<B>(
    levels: impl Iterator<Item = Result<Titled<B>, InputError>>,
) -> Vec<Result<Titled<B>, InputError>> {
    let levels: Vec<_> = levels.take(MAX_LEVELS + 1).collect();
    match levels.len() {
        0 => vec![Err(crate::text!("no board was found").into())],
        1..=MAX_LEVELS => levels,
        _ => vec![Err(crate::text!("a file may hold at most {} levels", MAX_LEVELS).into())],
    }
}

/// Run lengths and ragged rows let a short file describe vast boards, so their areas are added up before any is
/// built. What a file may hold grows with its length.
pub(crate) fn refuse_if_too_large(
    document: &Document,
    areas: impl Iterator<Item = usize>,
) -> Result<(), InputError> {
    const CELLS_OF_ANY_FILE: usize = 4_000_000;
    const CELLS_A_BYTE: usize = 4;
    const MOST_CELLS: usize = 24_000_000;
    let most = (CELLS_OF_ANY_FILE + document.as_str().len() * CELLS_A_BYTE).min(MOST_CELLS);
    let left = areas.take(MAX_LEVELS + 1).try_fold(most, usize::checked_sub);
    let refusal =
        || crate::text!("the boards of a file of this length may have at most {} cells in all", most);
    left.map(drop).ok_or_else(|| refusal().into())
}
