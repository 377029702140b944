//! Reading Sokoban files: plain collections, with or without run lengths, and `.slc` XML.

mod collection;
mod rows;
mod warehouse;
mod xml;

use super::Board;
use crate::input::MAX_LEVELS;
use crate::{Document, InputError, Titled, text};

pub(super) use warehouse::{Sketch, build};

pub(super) fn resembles(document: &Document) -> bool {
    let mut rows_together = 0;
    xml::resembles(document)
        || document.lines().any(|line| {
            let is_row = rows::is_row(line.text);
            rows_together = if is_row { rows_together + 1 } else { 0 };
            rows_together == 3 || is_row && line.text.contains(['@', '$', '|'])
        })
}

/// Run lengths let a short file describe vast boards, so their size is added up before any is built.
fn refuse_if_too_large(sketches: impl Iterator<Item = Result<Sketch, InputError>>) -> Result<(), InputError> {
    const MOST_CELLS: usize = 24_000_000;
    let mut cells = 0;
    for sketch in sketches.take(MAX_LEVELS + 1) {
        cells += sketch.map_or(0, |sketch| sketch.shape().area());
        if cells > MOST_CELLS {
            return Err(text!("the boards of one file may have at most {} cells in all", MOST_CELLS).into());
        }
    }
    Ok(())
}

pub(super) fn read(document: &Document) -> Vec<Result<Titled<Board>, InputError>> {
    if xml::resembles(document) { xml::read(document) } else { collection::read(document) }
}
