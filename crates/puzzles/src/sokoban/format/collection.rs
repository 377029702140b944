//! Plain collections: boards with titles, comments and saved solutions around them.

use std::iter::Peekable;

use super::margin::Margin;
use super::numbers::Weigher;
use super::titles::Titler;
use super::{Draft, rows};
use crate::input::{Line, collect_levels, refuse_if_too_large};
use crate::sokoban::{Board, LONGEST_SIDE};
use crate::{Document, Hints, InputError, Reading, Titled};

struct Reader<I: Iterator> {
    lines: Peekable<I>,
}

impl<'a, I: Iterator<Item = Line<'a>> + Clone> Reader<I> {
    /// Whether the next lines are a board. A rule or a banner of `#` is not, having nothing to play with.
    fn is_at_a_board(&mut self) -> bool {
        let Some(first) = self.lines.peek().copied() else { return false };
        let is_row = |line: &Line| rows::is_row(line.text);
        if !rows::is_row_beside_another(first.text) {
            return false;
        }
        let top: Vec<_> = self
            .lines
            .clone()
            .take(3)
            .take_while(|line| rows::is_row_beside_another(line.text) || rows::is_empty_row(line.text))
            .collect();
        let has_pieces = top.iter().any(|line| line.text.contains(['@', '$', '|']));
        let is_banner =
            top.get(1).is_some_and(|line| line.text.chars().filter(char::is_ascii_alphabetic).count() > 2);
        top.iter().any(is_row) && (has_pieces || top.len() == 3 && !is_banner)
    }

    /// Reads up to the next board.
    fn margin(&mut self) -> Margin<'a> {
        Margin::read(std::iter::from_fn(|| if self.is_at_a_board() { None } else { self.lines.next() }))
    }

    fn board(&mut self) -> Result<Draft, InputError> {
        let (mut draft, mut spelled) = (Draft::default(), Ok(()));
        while let Some(line) = self.lines.peek().copied() {
            let is_between_rows = || {
                let mut below = self
                    .lines
                    .clone()
                    .skip(1)
                    .take(LONGEST_SIDE)
                    .skip_while(|next| rows::is_empty_row(next.text));
                below.next().is_some_and(|next| rows::is_row_beside_another(next.text))
            };
            let looks_like_one = rows::is_empty_row(line.text) || line.text.trim_start().starts_with('#');
            if !(rows::is_row_beside_another(line.text) || looks_like_one && is_between_rows()) {
                break;
            }
            spelled = spelled.and_then(|()| rows::spell_out(line, &mut draft));
            self.lines.next();
        }
        spelled.map(|()| draft)
    }
}

/// The moves below each board, with the board's index.
pub(in crate::sokoban) fn saved_solutions(document: &Document) -> Vec<(usize, String)> {
    let mut reader = Reader { lines: document.lines().peekable() };
    reader.margin();
    let margins = std::iter::from_fn(|| {
        reader.lines.peek()?;
        _ = reader.board();
        Some(reader.margin())
    });
    let numbered = |(index, margin): (usize, Margin)| -> Vec<_> {
        margin.solutions.iter().map(|lines| (index, lines.concat())).collect()
    };
    margins.enumerate().flat_map(numbered).collect()
}

pub(super) fn read(document: &Document, hints: &Hints) -> Reading<Board> {
    let mut reader = Reader { lines: document.lines().peekable() };
    // Each board lies between the margin of its own index and the next.
    let (mut margins, mut drafts) = (vec![reader.margin()], Vec::new());
    let areas = std::iter::from_fn(|| {
        reader.lines.peek()?;
        let draft = reader.board();
        let area = draft.as_ref().map_or(0, |draft| draft.shape().area());
        drafts.push(draft);
        margins.push(reader.margin());
        Some(area)
    });
    if let Err(error) = refuse_if_too_large(document, areas) {
        return vec![Err(error)].into();
    }
    let (titler, mut weigher) = (Titler::new(&margins), Weigher::new(&margins, &drafts, hints));
    let level = |(index, draft): (usize, Result<Draft, InputError>)| {
        let mut draft = draft?;
        let number = weigher.weigh(index, &mut draft)?;
        Ok(Titled::new(titler.title(index, number), draft.check()?))
    };
    let levels = collect_levels(drafts.into_iter().enumerate().map(level));
    Reading { levels, notes: weigher.note.into_iter().collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saved_solutions_are_joined_over_lines_and_belong_to_the_board_above() {
        let room = "#######\n#@$  .#\n#######\n";
        let file = format!("{room}\n{room}Solution 3/3\nRR\nR\nSnapshot\nR\n\n{room}Solution: 3R\n");
        let expected = [(1, "RRR"), (1, "R"), (2, "3R")].map(|(index, moves)| (index, moves.to_owned()));
        assert_eq!(saved_solutions(&Document::new(&file)), expected);
    }
}
