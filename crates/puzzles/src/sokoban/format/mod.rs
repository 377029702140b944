//! Reading Sokoban files: plain collections, with or without run lengths, and `.slc` XML.

mod collection;
mod draft;
mod margin;
mod numbers;
pub(super) mod rows;
mod titles;
mod warehouse;
mod xml;

use super::Board;
use crate::{Document, Hints, Reading};

pub(super) use collection::saved_solutions;
pub use draft::{Draft, Piece, Square};

pub(super) fn resembles(document: &Document) -> bool {
    let (mut walled_rows, mut has_pieces) = (0, false);
    xml::resembles(document)
        || document.lines().any(|line| {
            let is_row = rows::is_row(line.text);
            // The player's row may be fenced by stones alone, so the rows that touch are taken together.
            if !is_row && (line.text.contains('#') || !rows::is_row_beside_another(line.text)) {
                (walled_rows, has_pieces) = (0, false);
                return false;
            }
            walled_rows += u32::from(is_row);
            has_pieces |= line.text.contains(['@', '$', '|']);
            walled_rows == 3 || walled_rows > 0 && has_pieces
        })
}

pub(super) fn read(document: &Document, hints: &Hints) -> Reading<Board> {
    if xml::resembles(document) { xml::read(document).into() } else { collection::read(document, hints) }
}
