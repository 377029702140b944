//! Estimates of the moves a sliding-tile board needs.

use puzzlescope_search::Cost;

use super::Board;
use super::board::places;
use crate::{Heuristic, text};

const MANHATTAN: Heuristic = Heuristic {
    id: "manhattan",
    is_admissible: true,
    name: || text!("Manhattan distance"),
    summary: || {
        text!("Adds up how many rows and columns each tile is from its place. It never overestimates.")
    },
};

pub(super) const ALL: &[Heuristic] = &[MANHATTAN];

/// A heuristic made ready for one goal.
pub(super) struct Estimator {
    /// What each tile adds at each place. Indexing by bytes needs no bounds check.
    charges: Box<[[u8; 256]; 256]>,
}

impl Estimator {
    pub(super) fn new(board: &Board) -> Self {
        let (shape, mut charges) = (board.shape, Box::new([[0; 256]; 256]));
        for (tile, home) in places(&board.goal).into_iter().enumerate().skip(1) {
            for (place, cell) in shape.cells().enumerate() {
                charges[tile][place] = cell.distance(shape.cell(home)) as u8;
            }
        }
        Self { charges }
    }

    #[inline]
    fn charge(&self, tile: u8, place: u8) -> Cost {
        self.charges[usize::from(tile)][usize::from(place)].into()
    }

    pub(super) fn estimate(&self, tiles: &[u8]) -> Cost {
        tiles.iter().zip(0..=u8::MAX).map(|(&tile, place)| self.charge(tile, place)).sum()
    }

    /// The estimate once `tile` has slid, if the rest of the board does not matter.
    #[inline]
    pub(super) fn after_slide(&self, tile: u8, from: u8, to: u8, before: Cost) -> Option<Cost> {
        Some(before + self.charge(tile, to) - self.charge(tile, from))
    }
}
