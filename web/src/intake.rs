//! Turns a file or pasted text into the actions that open it.

use puzzlescope_solver::{Link, Puzzle, ReadOptions, Text, read_levels, text};

use crate::store::{Action, Notice};

const MAX_LISTED_FAULTS: usize = 8;

/// Reads `bytes` as a share link, or as levels of `puzzle`, or of whichever puzzle they look like.
pub(crate) fn open(bytes: &[u8], puzzle: Option<Puzzle>) -> Result<Vec<Action>, Text> {
    if let Some(address) = str::from_utf8(bytes).ok().map(str::trim).filter(|text| is_link(text)) {
        return Link::from_fragment(address).map(|_| vec![Action::OpenLink(address.to_owned())]);
    }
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

fn is_link(text: &str) -> bool {
    text.contains("#v=") && !text.contains(char::is_whitespace)
}
