//! How promising a board looks to the beam. This is a guess and proves nothing, so it can weigh what a
//! lower bound cannot:
//!
//! - A tile far from home counts more than in proportion. Tiles near home are carried there on the way.
//! - A tile whose home is far from the blank's counts more, since the blank must finish there first.
//! - A linear conflict counts more than its two moves, which seldom undo it.

use puzzlescope_search::Random;

use super::conflicts::{Charges, Conflicts};
use super::position::Position;
use crate::Cell;

// Fitted to random boards. A step towards home is worth 4 at the least, and about 25 on a 5×5 board.
const PER_FURTHER_STEP: u32 = 7;
const PER_SQUARED_STEP: u32 = 4;
const PER_CONFLICT: i32 = 54;
const BASE_WEIGHT: u32 = 64;
const WEIGHT_PER_RING: u32 = 6;
const WEIGHT_JITTER: usize = 16;

pub(super) struct Scorer {
    conflicts: Conflicts,
    area: usize,
    /// The cost of each tile on each cell.
    costs: Vec<u16>,
}

fn gaps(first: Cell, second: Cell) -> (u32, u32) {
    (first.row.abs_diff(second.row).into(), first.column.abs_diff(second.column).into())
}

impl Scorer {
    pub(super) fn new(position: &Position, mut random: Option<&mut Random>) -> Self {
        let cells: Vec<_> = position.shape.cells().collect();
        let mut costs = Vec::with_capacity(cells.len().pow(2));
        for &home in &cells {
            let (rows, columns) = gaps(home, cells[position.blank_home]);
            let jitter = random.as_mut().map_or(0, |random| random.below(WEIGHT_JITTER) as u32);
            let weight = BASE_WEIGHT + WEIGHT_PER_RING * rows.max(columns) + jitter;
            costs.extend(cells.iter().map(|&cell| gaps(cell, home)).map(|(rows, columns)| {
                let cost = PER_FURTHER_STEP * (rows + columns).saturating_sub(1)
                    + PER_SQUARED_STEP * (rows * rows + columns * columns);
                (cost * weight / BASE_WEIGHT) as u16
            }));
        }
        Self { conflicts: Conflicts::new(position), area: cells.len(), costs }
    }

    pub(super) fn conflicts(&self) -> &Conflicts {
        &self.conflicts
    }

    /// What it adds to the score, and to the lower bound, when a tile slides `from` a cell `to` the blank.
    #[inline(always)]
    pub(super) fn of_slide(&self, tiles: &[u8], from: u8, to: u8) -> (i32, Charges) {
        let (charges, tile) =
            (self.conflicts.of_slide(tiles, from, to), usize::from(tiles[usize::from(from)]));
        let cost = |cell: u8| i32::from(self.costs[tile * self.area + usize::from(cell)]);
        (cost(to) - cost(from) + PER_CONFLICT * charges.conflicts, charges)
    }
}
