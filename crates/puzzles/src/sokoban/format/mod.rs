//! Reading Sokoban files: plain collections, with or without run lengths, and `.slc` XML.

mod collection;
mod rows;
mod warehouse;
mod xml;

use super::Board;
use crate::{Document, InputError, Titled};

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

pub(super) fn read(document: &Document) -> Vec<Result<Titled<Board>, InputError>> {
    if xml::resembles(document) { xml::read(document) } else { collection::read(document) }
}
