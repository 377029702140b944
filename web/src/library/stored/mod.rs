//! The format of everything that is stored. What one release writes, every later one must read:
//! fields and kinds may be added, but none may change its meaning.

mod answer;
mod backup;
mod draft;
mod entry;
mod record;
mod run;
mod sentence;
#[cfg(test)]
mod tests;

use puzzlescope_solver::{Board, Level, Puzzle};

use crate::platform::hash::checksum;

pub(crate) use answer::KeptAnswer;
pub(crate) use backup::Backup;
pub(crate) use draft::KeptDraft;
pub(crate) use entry::{Entry, Kind, WrittenLevel};
pub(crate) use record::{Fault, Record, Writer};
pub(crate) use run::{Run, read_answer, write_answer};

/// Tells a level from every other, whatever its title.
pub(crate) fn fingerprint(board: &Board) -> u64 {
    fingerprint_of_text(board.puzzle(), &board.to_text())
}

fn fingerprint_of_text(puzzle: Puzzle, text: &str) -> u64 {
    checksum(text.as_bytes()) ^ checksum(puzzle.id().as_bytes())
}

pub(crate) fn read_level(puzzle: Puzzle, title: Option<String>, text: &str) -> Result<Level, Fault> {
    Level::from_parts(puzzle, title, text).map_err(|_| Fault::Damaged)
}

/// Adds a level to the body of a collection, and gives its fingerprint.
pub(crate) fn write_member(body: &mut Writer, number: usize, level: &Level) -> u64 {
    let written = WrittenLevel::new(level);
    body.field("number", &number).optional("title", written.title.as_ref()).field("level", &written.text);
    written.fingerprint
}

/// The levels in the body of a collection, each with its number, and not yet parsed.
pub(crate) fn read_members(puzzle: Puzzle, body: &str) -> Result<Vec<(usize, WrittenLevel)>, Fault> {
    let (mut members, mut number, mut title) = (Vec::new(), 0, None);
    for (name, value) in Record::read_as("levels", body)?.fields() {
        match name {
            "number" => number = value.parse().map_err(|_| Fault::Damaged)?,
            "title" => title = Some(value),
            "level" => members.push((number, WrittenLevel::from_parts(puzzle, title.take(), &value))),
            _ => {}
        }
    }
    Ok(members)
}
