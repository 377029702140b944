//! A path as it is written: the names of its nodes, with or without the one that it starts from.

use super::names::{self, ARROWS};
use super::network::Network;
use crate::{Document, InputError, MAX_MOVES, Move, Text, text};

/// A name is too short to have more.
const MOST_WORDS: usize = 30;

/// Names are set apart by spaces, or by commas on a graph whose names have spaces.
pub(super) fn write(network: &Network, walker: u16, moves: &[Move]) -> String {
    let name = |step: &Move| match *step {
        Move::Node(node) if usize::from(node) < network.nodes.len() => network.name(node).into(),
        _ => step.to_string(),
    };
    // A first name that is the walker's own is read as the start, so a loop there needs the start before it.
    let start = moves.first().filter(|&&first| first == Move::Node(walker));
    let separator = if network.has_spaced_names { ", " } else { " " };
    start.into_iter().chain(moves).map(name).collect::<Vec<_>>().join(separator)
}

pub(super) fn read(network: &Network, walker: u16, written: &str) -> Result<Vec<Move>, InputError> {
    let mut moves = Vec::new();
    for line in Document::new(written).lines() {
        let listed = ARROWS.iter().fold(line.text.to_owned(), |text, (arrow, _)| text.replace(arrow, ","));
        for piece in listed.split([',', ';']) {
            read_piece(network, piece, &mut moves).map_err(|cause| line.error(cause))?;
        }
    }
    // Stored moves are numbers, and never include the start.
    if moves.first() == Some(&Move::Node(walker)) && !written.trim_start().starts_with('#') {
        moves.remove(0);
    }
    Ok(moves)
}

/// Takes the longest name that fits, again and again.
fn read_piece(network: &Network, piece: &str, moves: &mut Vec<Move>) -> Result<(), Text> {
    let words: Vec<_> = piece.split_whitespace().collect();
    let mut rest = &words[..];
    while let Some(&word) = rest.first() {
        let longest = if word.starts_with('#') { 1 } else { rest.len().min(MOST_WORDS) };
        let found =
            (1..=longest).rev().find_map(|count| Some((count, find(network, &rest[..count].join(" "))?)));
        let (count, nodes) = found.ok_or_else(|| names::unknown(word))?;
        moves.extend(nodes.into_iter().map(Move::Node));
        if moves.len() > MAX_MOVES {
            return Err(text!("there are more than {} moves", MAX_MOVES));
        }
        rest = &rest[count..];
    }
    Ok(())
}

/// The node of a number such as `#3` or of a name, perhaps from a Python list; or else those of `S-A-G` or `SAG`.
fn find(network: &Network, written: &str) -> Option<Vec<u16>> {
    if let Some(number) = written.strip_prefix('#') {
        return Some(vec![number.parse::<u16>().ok()?.checked_sub(1)?]);
    }
    let bare = written.trim_matches(['[', ']', '(', ')', '\'', '"']);
    let whole = network.find(written).or_else(|| network.find(bare)).map(|node| vec![node]);
    if whole.is_some() || written.contains(' ') {
        return whole;
    }
    let letters =
        || bare.matches(char::is_alphabetic).map(|letter| network.find(letter)).collect::<Option<Vec<_>>>();
    let hyphenated =
        bare.split('-').filter(|name| !name.is_empty()).map(|name| network.find(name)).collect::<Option<_>>();
    hyphenated.or_else(|| letters().filter(|nodes| nodes.len() == bare.chars().count()))
}
