//! Results in forms that can be taken away. Whatever a user wrote stays text in each of them.

pub(crate) mod html;
mod json;
mod record;
mod results;
pub mod svg;
mod tables;

use std::io::{self, Write};

pub(crate) use json::Sequence;
pub use record::Record;
pub use results::{Results, write_markdown};
pub use tables::write_csv;
pub(crate) use tables::{escaped, write_csv_rows};

use crate::{Board, Move};

/// The text that `write` gives. Writing to memory cannot fail.
pub(crate) fn in_memory(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    let _ = write(&mut bytes);
    String::from_utf8(bytes).unwrap_or_default()
}

/// `text` without the characters that a terminal would obey or that reorder what follows.
pub fn plain(text: &str) -> String {
    text.replace(
        |symbol: char| {
            symbol.is_control() || matches!(symbol, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        },
        " ",
    )
}

/// A picture of `board`, and one after each move up to the first illegal one.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, boards_along, read_levels};
///
/// let board = read_levels(b"1 2\n0 3\n", &ReadOptions::default())?.remove(0)?.board;
/// let pictures: String = boards_along(&board, &board.read_moves("R")?).collect();
/// assert_eq!(pictures, "0\n1 2\n_ 3\n\n1: R\n1 2\n3 _\n\n");
/// # Ok::<(), puzzlescope_solver::InputError>(())
/// ```
pub fn boards_along<'a>(board: &Board, moves: &'a [Move]) -> impl Iterator<Item = String> + use<'a> {
    let (start, mut board) = (format!("0\n{}\n", board.picture()), board.clone());
    let after = move |(&step, number): (&Move, u64)| {
        let written = board.write_moves(&[step]);
        board.play(step).ok().map(|_| format!("{number}: {written}\n{}\n", board.picture()))
    };
    std::iter::once(start).chain(moves.iter().zip(1..).map_while(after))
}
