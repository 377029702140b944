//! What a generator is asked for.

use std::ops::RangeInclusive;

use puzzlescope_search::{Ledger, Search, Strategy};
use serde::{Deserialize, Serialize};

use crate::{Searchable, Setup, Text, text};

/// The sizes of a level to generate. Each puzzle reads those it has, and chooses any left unset.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Dimensions {
    /// Rows of the board.
    pub rows: Option<u32>,
    /// Columns of the board.
    pub columns: Option<u32>,
    /// Sokoban's stones.
    pub stones: Option<u32>,
    /// The heaviest a Sokoban stone may be; 0 for no weights.
    pub max_weight: Option<u32>,
    /// Water Sort's tubes, the empty ones included.
    pub tubes: Option<u32>,
    /// What a tube holds.
    pub capacity: Option<u32>,
    /// How many tubes' worth of liquid there is, each of its own colour.
    pub colours: Option<u32>,
}

/// How hard a generated level is, for its size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Difficulty {
    /// Short, but not trivial.
    Easy,
    /// In between.
    #[default]
    Medium,
    /// Among the hardest that turn up.
    Hard,
}

impl std::str::FromStr for Difficulty {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        match id {
            "easy" => Ok(Self::Easy),
            "medium" => Ok(Self::Medium),
            "hard" => Ok(Self::Hard),
            _ => Err(text!("the difficulty is easy, medium or hard")),
        }
    }
}

/// The size asked for or else the usual one, if it is in range.
pub(crate) fn size_within(
    name: Text,
    asked: Option<u32>,
    usual: u32,
    range: RangeInclusive<u32>,
) -> Result<u32, Text> {
    let size = asked.unwrap_or(usual);
    if range.contains(&size) {
        Ok(size)
    } else {
        Err(text!("{} must be from {} to {}", name, *range.start(), *range.end()))
    }
}

/// The first candidate that a short search solves in more than a few moves.
pub(crate) fn first_solvable<B: Searchable>(
    strategy: Strategy,
    mut candidate: impl FnMut() -> Option<B>,
) -> Result<B, Text> {
    const ATTEMPTS: usize = 2000;
    const FEW_MOVES: usize = 2;
    let mut nodes_left: u64 = 3_000_000;
    let setup = Setup { heuristic: Some(B::HEURISTICS[0]), ..Setup::default() };
    for board in (0..ATTEMPTS).filter_map(|_| candidate()) {
        let mut search = Search::new(board.space(&setup), strategy, Ledger::new(nodes_left / 8, 1 << 28));
        while search.advance(u64::MAX, &mut ()).is_ok() {}
        if search.solution().is_some_and(|solution| solution.len() > FEW_MOVES) {
            return Ok(board);
        }
        nodes_left -= search.counters().generated;
    }
    Err(text!("no solvable level of this size turned up; try other sizes or another seed"))
}
