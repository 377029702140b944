//! What sets graphs apart from the other puzzles.

use super::Board;
use crate::answers::{Goals, Hidden, MovesRead, Notation, Orders, Profile, Remedy};
use crate::{Dimensions, Move, Rules, Text};

impl Profile for Board {
    const ORDERS: Orders = Orders::ListedOrByName;
    const HAS_OBJECTIVES: bool = false;
    const HAS_DEADLOCKS: bool = false;
    const STATES_HAVE_NAMES: bool = true;
    const WRITES_ANY_POSITION: bool = true;
    const REMEDY: Option<Remedy<Self>> = None;
    const GOALS: Option<Goals<Self>> = None;

    fn has_costs(&self) -> bool {
        self.network.has_costs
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
        self.nodes().len()
    }

    fn place(&self) -> Option<u32> {
        Some(self.walker.into())
    }

    fn fit_sizes(sizes: &mut Dimensions, most_expansions: u32) {
        sizes.nodes = sizes.nodes.or(Some(most_expansions + 2));
    }
}

impl Notation for Board {
    const MOVES_ARE_SYMBOLS: bool = false;

    /// A node's name may be any word, so none is taken for a direction.
    fn read_any_moves(&self, written: &str) -> MovesRead {
        Ok((self.read_moves(written)?, None))
    }

    fn other_convention(&self, _: &[Move]) -> Option<(Vec<Move>, Text)> {
        None
    }
}
