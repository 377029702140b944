//! The estimate of the moves a Bloxorz position needs: distances over the map with every bridge in place.

use std::collections::VecDeque;

use puzzlescope_search::{Cost, HOPELESS};

use super::Block;
use super::stage::{Bridges, Stage};
use crate::grid::Shape;
use crate::searchable::Admissible;
use crate::{Cell, Direction, Heuristic, Move, text};

pub(super) const DISTANCE: Heuristic = Heuristic {
    id: "distance",
    admissible: Admissible::Yes,
    name: || text!("Distance over the map"),
    summary: || {
        text!(
            "Counts the rolls to the goal as if every bridge were in place, teleports included. Missing bridges only make the way longer, so it never overestimates."
        )
    },
};

const EVERY_BRIDGE: Bridges = [u64::MAX; 4];

/// A table for every pair of cubes would be too large, so each cube answers for half of what is left
/// once they join: its share is the least, over the cells where it might join, of twice its walk there
/// plus the rolls from there. Half the sum of two shares is then at most the true distance.
pub(super) struct Distances {
    shape: Shape,
    /// For each cell: standing on it, lying to the right of it, and lying down from it.
    rolls: Vec<[Cost; 3]>,
    shares: Vec<Cost>,
}

/// Something whose distance has just dropped, so that its neighbours' may too.
enum Lowered {
    Arrival(Block, Cost),
    Cube(Cell),
}

impl Distances {
    pub(super) fn new(stage: &Stage) -> Self {
        let shape = stage.shape;
        let mut distances =
            Self { shape, rolls: vec![[HOPELESS; 3]; shape.area()], shares: vec![HOPELESS; shape.area()] };
        let mut queue = VecDeque::new();
        for goal in shape.cells().map(Block::Standing).filter(|&block| stage.is_goal(block)) {
            distances.lower_block(stage, goal, 0, &mut queue);
        }
        let mut through_teleports = vec![HOPELESS; stage.teleports.len()];
        while !queue.is_empty() {
            distances.spread(stage, &mut queue);
            for (teleport, known) in stage.teleports.iter().zip(&mut through_teleports) {
                let distance = distances.of(Block::on(teleport.targets));
                if distance < std::mem::replace(known, distance) {
                    queue.push_back(Lowered::Arrival(Block::Standing(teleport.at), distance));
                }
            }
        }
        distances
    }

    fn spread(&mut self, stage: &Stage, queue: &mut VecDeque<Lowered>) {
        while let Some(lowered) = queue.pop_front() {
            for way in Direction::ALL {
                match lowered {
                    // Rolling is its own reverse.
                    Lowered::Arrival(block, distance) => {
                        let before = block.rolled(Move::Upper(way)).unwrap_or(block);
                        self.lower_block(stage, before, distance + 1, queue);
                    }
                    Lowered::Cube(cell) => {
                        self.lower_cube(
                            stage,
                            cell.neighbour(way),
                            self.shares[self.shape.at(cell)] + 2,
                            queue,
                        );
                    }
                }
            }
        }
    }

    fn lower_block(&mut self, stage: &Stage, block: Block, distance: Cost, queue: &mut VecDeque<Lowered>) {
        if stage.bears(block, &EVERY_BRIDGE).is_err() || distance >= self.of(block) {
            return;
        }
        let (cell, pose) = self.slot(block);
        self.rolls[cell][pose] = distance;
        // A block may start on a teleport, but one that rolls onto it does not stay.
        if stage.teleported(block).is_none() {
            queue.push_back(Lowered::Arrival(block, distance));
        }
        if matches!(block, Block::Lying(..)) && !stage.teleports.is_empty() {
            block.cells().into_iter().for_each(|cell| self.lower_cube(stage, cell, distance, queue));
        }
    }

    fn lower_cube(&mut self, stage: &Stage, cell: Cell, share: Cost, queue: &mut VecDeque<Lowered>) {
        if stage.holds(cell, &EVERY_BRIDGE) && share < self.shares[self.shape.at(cell)] {
            self.shares[self.shape.at(cell)] = share;
            queue.push_back(Lowered::Cube(cell));
        }
    }

    #[inline]
    fn slot(&self, block: Block) -> (usize, usize) {
        let [first, second] = block.cells();
        (
            self.shape.at(first),
            usize::from(second.column - first.column) + 2 * usize::from(second.row - first.row),
        )
    }

    /// At most the moves from `block` to the goal, or [`HOPELESS`].
    #[inline]
    pub(super) fn of(&self, block: Block) -> Cost {
        if let Block::Split(first, second) = block {
            let shares = [first, second].map(|cube| self.shares[self.shape.at(cube)]);
            return if shares.contains(&HOPELESS) { HOPELESS } else { (shares[0] + shares[1]).div_ceil(2) };
        }
        let (cell, pose) = self.slot(block);
        self.rolls[cell][pose]
    }
}
