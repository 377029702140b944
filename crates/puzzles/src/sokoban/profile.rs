//! What sets Sokoban apart from the other puzzles.

use super::Board;
use crate::answers::{Goals, Hidden, MovesRead, Notation, Orders, Profile, Remedy};
use crate::input::{in_either_case, read_loosely};
use crate::{Dimensions, Move, Rules, Text};

impl Profile for Board {
    const ORDERS: Orders = Orders::Directions;
    const HAS_OBJECTIVES: bool = true;
    const HAS_DEADLOCKS: bool = true;
    const STATES_HAVE_NAMES: bool = false;
    const WRITES_ANY_POSITION: bool = true;
    const REMEDY: Option<Remedy<Self>> = None;
    const GOALS: Option<Goals<Self>> = None;

    fn has_costs(&self) -> bool {
        self.is_weighted()
    }

    fn dead_end(&self) -> Option<Text> {
        self.impossibility().filter(|_| !self.is_solved())
    }

    fn hidden(&self) -> Option<Hidden> {
        None
    }

    fn gains_by_helpers(&self) -> bool {
        true
    }

    fn place_count(&self) -> usize {
        0
    }

    fn place(&self) -> Option<u32> {
        None
    }

    fn fit_sizes(_: &mut Dimensions, _: u32) {}
}

impl Notation for Board {
    const MOVES_ARE_SYMBOLS: bool = true;

    fn read_any_moves(&self, written: &str) -> MovesRead {
        read_loosely(self, written, |_| None)
    }

    fn other_convention(&self, moves: &[Move]) -> Option<(Vec<Move>, Text)> {
        Some(in_either_case(self, moves))
    }
}
