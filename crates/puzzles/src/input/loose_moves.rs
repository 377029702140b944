//! What the puzzles share in reading moves as students write them: in words, in arrows, or in the wrong case.

use super::fold;
use crate::answers::MovesRead;
use crate::{Move, Rules, Text, text};

/// Folded words for each direction, after its letter.
const DIRECTIONS: [(&str, [&str; 3]); 4] = [
    ("U", ["up", "north", "len"]),
    ("D", ["down", "south", "xuong"]),
    ("L", ["left", "west", "trai"]),
    ("R", ["right", "east", "phai"]),
];

const ARROWS: [(char, &str); 7] =
    [('↑', "U"), ('⬆', "U"), ('↓', "D"), ('⬇', "D"), ('←', "L"), ('⬅', "L"), ('➡', "R")];

/// Folded words that say nothing about which move is meant.
const FILLERS: [&str; 32] = [
    "move", "go", "push", "walk", "slide", "then", "and", "blank", "tile", "pour", "from", "to", "into",
    "tube", "bottle", "di", "chuyen", "day", "sang", "qua", "ben", "tren", "duoi", "roi", "va", "do", "rot",
    "tu", "vao", "ong", "binh", "lo",
];

/// Reads moves in our notation, or else as `by_numbers` takes them if they are all numbers, or else in words.
pub(crate) fn read_loosely(
    board: &(impl Rules + Clone),
    written: &str,
    by_numbers: impl FnOnce(&[u8]) -> Option<MovesRead>,
) -> MovesRead {
    if let Ok(moves) = board.read_moves(written) {
        return Ok((moves, None));
    }
    let (tidy, has_words) = tidied(written);
    numbers(&tidy).and_then(|numbers| by_numbers(&numbers)).unwrap_or_else(|| {
        // A count may end one line, and its move begin the next.
        let moves = board
            .read_moves(&tidy)
            .or_else(|error| board.read_moves(&tidy.replace('\n', " ")).or(Err(error)))?;
        Ok((if has_words { with_cases_fitted(&mut board.clone(), &moves) } else { moves }, None))
    })
}

/// The other convention of a puzzle whose moves are letters in two cases.
pub(crate) fn in_either_case(board: &(impl Rules + Clone), moves: &[Move]) -> (Vec<Move>, Text) {
    (with_cases_fitted(&mut board.clone(), moves), text!("Upper and lower case were taken to mean the same."))
}

/// The same directions, each in the case that is legal where it is played.
fn with_cases_fitted(board: &mut dyn Rules, moves: &[Move]) -> Vec<Move> {
    let fitted = |&step: &Move| match step {
        Move::Upper(way) | Move::Lower(way) => [Move::Upper(way), Move::Lower(way)]
            .into_iter()
            .find(|&step| board.play(step).is_ok())
            .unwrap_or(step),
        _ => step,
    };
    moves.iter().map(fitted).collect()
}

fn numbers(tidy: &str) -> Option<Vec<u8>> {
    let words = tidy.split(|symbol: char| !symbol.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| word.parse().ok()).collect()
}

/// The text with letters for words and arrows, and spaces for what stands between moves; and whether any
/// direction was written in a way that has no case.
fn tidied(written: &str) -> (String, bool) {
    let is_letter = |symbol: char| symbol.is_alphabetic() || ('\u{300}'..='\u{36f}').contains(&symbol);
    let right_arrow_is_a_move = !written.contains(char::is_alphanumeric) || written.contains(['↑', '↓', '←']);
    let (mut tidy, mut has_words, mut rest) = (String::new(), false, written);
    while let Some(first) = rest.chars().next() {
        let end =
            if is_letter(first) { rest.find(|symbol| !is_letter(symbol)) } else { Some(first.len_utf8()) };
        let (piece, after) = rest.split_at(end.unwrap_or(rest.len()));
        let word = if is_letter(first) { fold(piece) } else { String::new() };
        let by_word =
            DIRECTIONS.iter().find(|(_, words)| words.contains(&word.as_str())).map(|&(letter, _)| letter);
        let by_arrow = ARROWS.iter().find(|&&(arrow, _)| arrow == first).map(|&(_, letter)| letter);
        let direction = by_word.or(by_arrow).or((first == '→' && right_arrow_is_a_move).then_some("R"));
        let is_between = FILLERS.contains(&word.as_str()) || "-=>→⇒–—*.|/{}\u{fe0f}".contains(first);
        tidy += direction.unwrap_or(if is_between { " " } else { piece });
        (has_words, rest) = (has_words || direction.is_some(), after);
    }
    (tidy, has_words)
}
