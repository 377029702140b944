//! IDA* on linear conflicts. It needs no table, so it starts at once and works at any size.

use puzzlescope_search::{End, Ledger};

use super::conflicts::Conflicts;
use super::position::{Area, Position, Ways, take_way};
use crate::Direction;

const NODES_A_STEP: u64 = 30_000;

#[derive(Clone, Copy)]
struct Frame {
    blank: u8,
    untried: u8,
    last: Option<Direction>,
    estimate: i32,
}

pub(super) struct PlainProver {
    ways: Ways,
    conflicts: Conflicts,
    root: Frame,
    tiles: Vec<u8>,
    path: Vec<Frame>,
    bound: i32,
}

impl PlainProver {
    pub(super) fn new(start: &Position) -> Self {
        let (ways, conflicts) = (Ways::new(start.shape, Area::whole(start.shape)), Conflicts::new(start));
        let (blank, estimate) = (start.blank as u8, conflicts.of_board(start).moves());
        let root = Frame { blank, untried: ways.onward(blank, None), last: None, estimate };
        Self { ways, conflicts, root, tiles: start.tiles.clone(), path: Vec::new(), bound: estimate }
    }

    pub(super) fn bound(&self) -> u64 {
        self.bound as u64
    }

    pub(super) fn tiles(&self) -> &[u8] {
        &self.tiles
    }

    /// Searches on, up to the end of a round. A solution that it gives is a shortest one.
    pub(super) fn step(&mut self, ledger: &mut Ledger) -> Result<Option<Vec<Direction>>, End> {
        if self.path.is_empty() {
            self.bound = self.bound.max(ledger.counters.lower_bound.unwrap_or(0) as i32);
            ledger.make_room(&mut self.path, self.bound as usize + 1)?;
            self.path.push(self.root);
            ledger.counters.expanded += 1;
        }
        let (mut generated, budget) = (0, NODES_A_STEP.min(ledger.nodes_left().max(1)));
        let mut is_solved = false;
        while generated < budget
            && !is_solved
            && let Some(frame) = self.path.last_mut()
        {
            let (Some(way), Frame { blank, estimate, .. }) = (take_way(&mut frame.untried), *frame) else {
                self.retreat();
                continue;
            };
            generated += 1;
            let target = self.ways.target(blank, way);
            let estimate = estimate + self.conflicts.of_slide(&self.tiles, target, blank).moves();
            if self.path.len() as i32 + estimate <= self.bound {
                self.tiles.swap(blank.into(), target.into());
                let last = Some(way);
                self.path.push(Frame {
                    blank: target,
                    untried: self.ways.onward(target, last),
                    last,
                    estimate,
                });
                is_solved = estimate == 0;
                ledger.counters.expanded += u64::from(!is_solved);
            }
        }
        ledger.generate(generated)?;
        ledger.set_frontier(self.path.len());
        if self.path.is_empty() {
            self.bound += super::ROUND;
            ledger.prove_at_least(self.bound());
        }
        Ok(is_solved.then(|| self.path.iter().filter_map(|frame| frame.last).collect()))
    }

    #[inline]
    fn retreat(&mut self) {
        if let (Some(left), Some(parent)) = (self.path.pop(), self.path.last()) {
            self.tiles.swap(left.blank.into(), parent.blank.into());
        }
    }
}
