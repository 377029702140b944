//! Turns a file or pasted text into the actions that open it.

use puzzlescope_solver::{Puzzle, ReadOptions, Text, read_levels, text};

use crate::store::{Action, Notice};

const MAX_LISTED_FAULTS: usize = 8;

/// Reads `bytes` as levels of `puzzle`, or of whichever puzzle they look like.
pub(crate) fn open(bytes: &[u8], puzzle: Option<Puzzle>) -> Result<Vec<Action>, Text> {
    let mut options = ReadOptions::default();
    options.puzzle = puzzle;
    let read = read_levels(bytes, &options).map_err(|error| error.text())?;
    let total = read.len();
    let (mut levels, mut faults) = (Vec::new(), Vec::new());
    for (number, level) in (1..).zip(read) {
        match level {
            Ok(level) if total == 1 => return Ok(vec![Action::Open(level)]),
            Ok(level) => levels.push((number, level)),
            Err(error) => faults.push(text!("Level {}: {}", number, error.text())),
        }
    }
    let notice = if faults.is_empty() {
        Notice::info(text!("Opened {} levels.", total))
    } else {
        let unlisted = faults.len().saturating_sub(MAX_LISTED_FAULTS);
        Notice::error(text!("Opened {} of {} levels. These could not be read:", levels.len(), total))
            .with(faults.into_iter().take(MAX_LISTED_FAULTS))
            .with((unlisted > 0).then(|| text!("And {} more.", unlisted)))
    };
    Ok(vec![Action::OpenCollection(levels), Action::Notify(notice)])
}
