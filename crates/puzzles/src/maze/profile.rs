//! What sets mazes apart from the other puzzles.

use super::Board;
use crate::answers::{Goals, Hidden, MovesRead, Notation, Orders, Profile, Remedy};
use crate::input::read_loosely;
use crate::{Dimensions, Move, Text};

impl Profile for Board {
    const ORDERS: Orders = Orders::Directions;
    const HAS_OBJECTIVES: bool = false;
    const HAS_DEADLOCKS: bool = false;
    const STATES_HAVE_NAMES: bool = false;
    const WRITES_ANY_POSITION: bool = true;
    const REMEDY: Option<Remedy<Self>> = None;
    const GOALS: Option<Goals<Self>> = None;

    fn has_costs(&self) -> bool {
        self.has_diagonals() || !self.ground.is_level
    }

    fn dead_end(&self) -> Option<Text> {
        None
    }

    fn hidden(&self) -> Option<Hidden> {
        None
    }

    fn gains_by_helpers(&self) -> bool {
        false
    }

    fn place_count(&self) -> usize {
        self.costs().len()
    }

    fn place(&self) -> Option<u32> {
        Some(self.ground.place(self.walker()))
    }

    fn fit_sizes(_: &mut Dimensions, _: u32) {}
}

impl Notation for Board {
    const MOVES_ARE_SYMBOLS: bool = true;

    fn read_any_moves(&self, written: &str) -> MovesRead {
        read_loosely(self, written, |_| None)
    }

    fn other_convention(&self, _: &[Move]) -> Option<(Vec<Move>, Text)> {
        None
    }
}
