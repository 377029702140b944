//! A maze as a state space: a state is a cell.

use puzzlescope_search::{Action, Cost, End, Ledger, Problem, States};

use super::Board;
use super::heuristics::{Metric, for_level};
use super::nearest::NearestGoal;
use super::way::{STRAIGHT, Spot, Way};
use crate::rules::snapshot_of;
use crate::{Move, Rules, Setup, Space};

#[derive(Clone, Copy)]
pub(super) struct Stride {
    way: Way,
    cost: Cost,
}

pub(super) struct MazeSpace {
    board: Board,
    nearest: NearestGoal,
    is_informed: bool,
    /// The order in which the ways are tried.
    order: Vec<Way>,
}

impl MazeSpace {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let heuristic = setup.heuristic.unwrap_or_else(|| for_level(board.has_diagonals())[0]);
        let mut order = board.ground.ways().to_vec();
        order[..4].copy_from_slice(&setup.directions.map(|direction| Way(direction as u8)));
        Self {
            board: board.clone(),
            nearest: NearestGoal::new(Metric::of(heuristic).unwrap_or(Metric::Octile)),
            is_informed: setup.heuristic.is_some(),
            order,
        }
    }

    #[inline]
    fn stride(&self, from: Spot, way: Way) -> Stride {
        Stride { way, cost: self.board.ground.fare(from, way) }
    }
}

impl Problem for MazeSpace {
    type State = Spot;
    type Move = Stride;

    fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        if self.is_informed {
            self.nearest.prepare(&self.board, ledger);
        }
        Ok(true)
    }

    fn start(&self) -> Spot {
        self.board.walker()
    }

    #[inline]
    fn is_goal(&self, spot: &Spot) -> bool {
        self.board.is_goal(*spot)
    }

    fn action_count(&self) -> Action {
        self.order.len() as Action
    }

    fn try_action(&self, &spot: &Spot, action: Action) -> Option<Stride> {
        let way = *Way::ALL.get(usize::from(action))?;
        (self.board.ground.exits(spot) & way.bit() != 0).then(|| self.stride(spot, way))
    }

    fn action_of(&self, step: Stride) -> Action {
        step.way.0.into()
    }

    fn reverses(&self, last: Stride, step: Stride) -> bool {
        step.way == last.way.opposite()
    }

    #[inline(always)]
    fn next_move(&self, &spot: &Spot, last: Option<Stride>, cursor: &mut u32) -> Option<Stride> {
        let exits = self.board.ground.exits(spot) & !last.map_or(0, |last| last.way.opposite().bit());
        loop {
            let way = *self.order.get(*cursor as usize)?;
            *cursor += 1;
            if exits & way.bit() != 0 {
                return Some(self.stride(spot, way));
            }
        }
    }

    #[inline]
    fn apply(&self, spot: &mut Spot, step: Stride) {
        *spot = spot.toward(step.way);
    }

    #[inline]
    fn undo(&self, spot: &mut Spot, step: Stride) {
        *spot = spot.toward(step.way.opposite());
    }

    #[inline]
    fn cost(&self, step: Stride) -> Cost {
        step.cost
    }

    fn cost_of_one(&self) -> Cost {
        self.board.unit().ticks()
    }

    fn has_unit_costs(&self) -> bool {
        self.board.ground.is_level && !self.board.has_diagonals()
    }

    fn goals(&self) -> States<Spot> {
        Box::new(Vec::from(self.board.goals()).into_iter())
    }

    fn predecessors(&self, &spot: &Spot) -> States<Spot> {
        let exits = self.board.ground.exits(spot);
        Box::new(
            Way::ALL.into_iter().filter(move |way| exits & way.bit() != 0).map(move |way| spot.toward(way)),
        )
    }

    #[inline]
    fn estimate(&self, &spot: &Spot) -> Cost {
        let nearest = self.nearest.distance(&self.board, spot);
        if self.board.has_diagonals() { nearest } else { nearest / STRAIGHT }
    }

    fn is_admissible(&self) -> bool {
        self.nearest.metric != Metric::Manhattan || !self.board.has_diagonals()
    }

    /// A distance that no step beats obeys the triangle inequality, rounded down or not.
    fn is_consistent(&self) -> bool {
        self.is_admissible()
    }

    fn key_words(&self) -> usize {
        1
    }

    fn key_count(&self) -> Option<u32> {
        Some(self.board.costs().len() as u32)
    }

    #[inline]
    fn pack(&self, &spot: &Spot, key: &mut [u64]) {
        key[0] = self.board.ground.place(spot).into();
    }

    #[inline]
    fn key_after(&self, step: Stride, before: u64) -> Option<u64> {
        let (down, right) = step.way.offset();
        Some(before.wrapping_add_signed(i64::from(down) * i64::from(self.board.columns()) + i64::from(right)))
    }

    #[inline]
    fn unpack(&self, key: &[u64], spot: &mut Spot) {
        *spot = self.board.ground.spot(key[0] as u32);
    }
}

impl Space for MazeSpace {
    fn notate(&self, step: Stride) -> Move {
        step.way.notation()
    }

    fn snapshot(&self, &spot: &Spot) -> Vec<u8> {
        snapshot_of(self.board.ground.place(spot))
    }

    fn place(&self, &spot: &Spot) -> Option<u32> {
        Some(self.board.ground.place(spot))
    }
}
