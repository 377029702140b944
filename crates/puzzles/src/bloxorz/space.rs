//! Bloxorz as a state space.

use std::sync::Arc;

use puzzlescope_search::{Action, Cost, Problem, States};

use super::heuristics::Distances;
use super::stage::{Pose, Stage};
use super::{Block, Board, Tile, backwards};
use crate::{Cell, Direction, Move, Setup, Space};

/// The block takes half of a key's first word. This many bridges fit in the other half.
const BRIDGES_IN_FIRST_WORD: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Roll {
    action: Action,
    before: Pose,
    after: Pose,
}

pub(super) struct RollSpace {
    stage: Arc<Stage>,
    start: Pose,
    distances: Option<Distances>,
    directions: [Direction; 4],
}

impl RollSpace {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let distances = setup.heuristic.map(|_| Distances::new(&board.stage));
        Self { stage: board.stage.clone(), start: board.position, distances, directions: setup.directions }
    }

    /// Actions 0 to 3 move the block or the first cube, and 4 to 7 the second.
    #[inline]
    fn move_for(&self, action: Action) -> Move {
        let direction = self.directions[usize::from(action % 4)];
        if action < 4 { Move::Upper(direction) } else { Move::Lower(direction) }
    }
}

impl Problem for RollSpace {
    type State = Pose;
    type Move = Roll;

    fn start(&self) -> Pose {
        self.start
    }

    fn is_goal(&self, position: &Pose) -> bool {
        self.stage.is_goal(position.block)
    }

    fn action_count(&self) -> Action {
        if self.stage.teleports.is_empty() { 4 } else { 8 }
    }

    #[inline]
    fn try_action(&self, position: &Pose, action: Action) -> Option<Roll> {
        self.stage.after(position, self.move_for(action)).ok().map(|after| Roll {
            action,
            before: *position,
            after,
        })
    }

    fn action_of(&self, step: Roll) -> Action {
        step.action
    }

    fn reverses(&self, last: Roll, step: Roll) -> bool {
        step.after == last.before
    }

    fn apply(&self, position: &mut Pose, step: Roll) {
        *position = step.after;
    }

    fn undo(&self, position: &mut Pose, step: Roll) {
        *position = step.before;
    }

    fn goals(&self) -> States<Pose> {
        Box::new(backwards::goals(&self.stage))
    }

    fn predecessors(&self, position: &Pose) -> States<Pose> {
        Box::new(backwards::predecessors(&self.stage, position))
    }

    /// Rewards what a stage's designer put in the way, since the way to the goal usually needs it.
    fn reward(&self, Roll { before, after, .. }: Roll) -> f32 {
        let is_split = |position: Pose| matches!(position.block, Block::Split(..));
        let is_on = |test: &dyn Fn(Cell) -> bool| after.block.cells().into_iter().any(test);
        let opens_a_bridge =
            before.in_place.iter().zip(after.in_place).any(|(before, after)| after & !before != 0);
        let feats = [
            (opens_a_bridge, 0.5),
            (is_on(&|cell| self.stage.bridge(cell).is_some()), 0.1),
            (is_on(&|cell| self.stage.tile(cell) == Tile::Fragile), 0.05),
            (is_split(after) && !is_split(before), 0.3),
            (is_split(before) && !is_split(after), 4.0 / (4.0 + self.estimate(&after) as f32)),
        ];
        feats.into_iter().filter(|&(is_done, _)| is_done).map(|(_, reward)| reward).sum()
    }

    fn estimate(&self, position: &Pose) -> Cost {
        self.distances.as_ref().map_or(0, |distances| distances.of(position.block))
    }

    fn is_admissible(&self) -> bool {
        true
    }

    fn is_consistent(&self) -> bool {
        true
    }

    fn key_words(&self) -> usize {
        let bridges = self.stage.bridge_count;
        if bridges <= BRIDGES_IN_FIRST_WORD { 1 } else { 1 + bridges.div_ceil(64) }
    }

    #[inline]
    fn pack(&self, position: &Pose, key: &mut [u64]) {
        let [first, second] = position.block.cells();
        let block = u32::from_le_bytes([first.row, first.column, second.row, second.column]);
        key[0] = u64::from(block) | position.in_place[0] << 32;
        key[1..].iter_mut().zip(position.in_place).for_each(|(word, bridges)| *word = bridges);
    }

    #[inline]
    fn unpack(&self, key: &[u64], position: &mut Pose) {
        let [row, column, other_row, other_column, ..] = key[0].to_le_bytes();
        position.block = Block::on([Cell::new(row, column), Cell::new(other_row, other_column)]);
        position.in_place[0] = key[0] >> 32;
        position.in_place.iter_mut().zip(&key[1..]).for_each(|(bridges, &word)| *bridges = word);
    }
}

impl Space for RollSpace {
    fn notate(&self, step: Roll) -> Move {
        self.move_for(step.action)
    }

    fn snapshot(&self, position: &Pose) -> Vec<u8> {
        position.snapshot()
    }

    fn whereabouts(&self, position: &Pose) -> [Option<Cell>; 2] {
        let [first, second] = position.block.cells();
        [Some(first), (second != first).then_some(second)]
    }
}
