//! The names that a formula may use on a level.

use puzzlescope_puzzles::answers::facts::{Fields, Measured, Named};

use crate::catalogue::with_puzzle;
use crate::{Board, Heuristic, Puzzle};

pub(super) struct Vocabulary {
    pub(super) heuristics: Vec<Heuristic>,
    pub(super) numbers: Fields,
    pub(super) thing: Option<Named>,
    pub(super) lists: &'static [Named],
}

impl Vocabulary {
    pub(super) fn of(board: &Board) -> Self {
        let (numbers, thing, lists) = with_puzzle!(board.puzzle(), B => (B::NUMBERS, B::THING, B::LISTS));
        Self { heuristics: board.heuristics(), numbers, thing, lists }
    }
}

pub(super) fn name_of(heuristic: &Heuristic) -> String {
    heuristic.id().replace('-', "_")
}

/// Formulas to start from. The last overestimates, for the heuristic check to find out.
pub fn formula_examples(puzzle: Puzzle) -> &'static [&'static str] {
    with_puzzle!(puzzle, B => B::EXAMPLES)
}

/// The names that a formula may use on `board`, each with its fields.
pub fn formula_names(board: &Board) -> String {
    let Vocabulary { heuristics, numbers, thing, lists } = Vocabulary::of(board);
    let things = lists.iter().chain(&thing).map(|(name, fields)| format!("{name} ({})", fields.join(", ")));
    let names = numbers.iter().map(ToString::to_string).chain(things);
    names.chain(heuristics.iter().map(name_of)).collect::<Vec<_>>().join(", ")
}
