//! Estimates of the moves a sliding-tile board needs.

mod linear_conflict;
mod pattern_database;
mod walking_distance;

use puzzlescope_search::{Cost, End, Ledger};

use super::Board;
use super::board::places;
use super::patterns::MOST_CELLS;
use crate::searchable::Admissible;
use crate::{Heuristic, Setup, text};
use linear_conflict::LinearConflict;
pub(super) use linear_conflict::Piles;
use pattern_database::PatternDatabase;
use walking_distance::WalkingDistance;

const MANHATTAN: Heuristic = Heuristic {
    id: "manhattan",
    admissible: Admissible::Yes,
    name: || text!("Manhattan distance"),
    summary: || {
        text!("Adds up how many rows and columns each tile is from its place. It never overestimates.")
    },
};

const HAMMING: Heuristic = Heuristic {
    id: "hamming",
    admissible: Admissible::Yes,
    name: || text!("Misplaced tiles (Hamming)"),
    summary: || {
        text!(
            "Counts the tiles that are out of place, but not the blank. It never overestimates, though it says little."
        )
    },
};

const MISPLACED: Heuristic = Heuristic {
    id: "misplaced",
    admissible: Admissible::No,
    name: || text!("Wrong cells with the blank (overestimates)"),
    summary: || {
        text!(
            "Counts the cells that differ from the goal, the blank's too. It says 2 when one move is left, so it is not admissible and proves nothing."
        )
    },
};

const LINEAR_CONFLICT: Heuristic = Heuristic {
    id: "linear-conflict",
    admissible: Admissible::Yes,
    name: || text!("Linear conflict"),
    summary: || {
        text!(
            "Manhattan distance, plus two for each tile that must leave its row or column to let others pass. It counts the fewest such tiles, so it never overestimates."
        )
    },
};

const WALKING_DISTANCE: Heuristic = Heuristic {
    id: "walking-distance",
    admissible: Admissible::Yes,
    name: || text!("Walking distance"),
    summary: || {
        text!(
            "Looks up the moves that bring every tile to its row if order within rows is ignored, and adds the same for columns. It never overestimates."
        )
    },
};

const PATTERN_DATABASE: Heuristic = Heuristic {
    id: "pattern-database",
    admissible: Admissible::Yes,
    name: || text!("Pattern database"),
    summary: || {
        text!(
            "Splits the tiles into groups, looks up the moves each group needs if the other tiles look alike, and adds them. It never overestimates."
        )
    },
};

pub(super) const ALL: &[Heuristic] =
    &[MANHATTAN, HAMMING, MISPLACED, LINEAR_CONFLICT, WALKING_DISTANCE, PATTERN_DATABASE];

pub(super) fn fits(heuristic: Heuristic, board: &Board) -> bool {
    (heuristic != WALKING_DISTANCE || WalkingDistance::fits(board.shape))
        && (heuristic != PATTERN_DATABASE || board.shape.area() <= MOST_CELLS)
}

/// What a heuristic does beside summing the charges of the tiles.
enum Method {
    ChargesAlone,
    /// The blank is charged too, so a slide changes two charges.
    ChargesWithBlank,
    LinearConflict(LinearConflict),
    WalkingDistance(Box<WalkingDistance>),
    PatternDatabase(Box<PatternDatabase>),
}

/// A heuristic made ready for one goal.
pub(super) struct Estimator {
    /// What each tile adds at each place. Indexing by bytes needs no bounds check.
    charges: Box<[[u8; 256]; 256]>,
    method: Method,
}

impl Estimator {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let heuristic = setup.heuristic.unwrap_or(MANHATTAN);
        let most = if heuristic == HAMMING || heuristic == MISPLACED { 1 } else { u32::MAX };
        let (shape, mut charges) = (board.shape, Box::new([[0; 256]; 256]));
        let homes: Vec<_> = places(&board.goal).into_iter().map(|home| shape.cell(home)).collect();
        for (tile, &home) in homes.iter().enumerate().skip(usize::from(heuristic != MISPLACED)) {
            for (place, cell) in shape.cells().enumerate() {
                charges[tile][place] = cell.distance(home).min(most) as u8;
            }
        }
        let method = match heuristic {
            _ if heuristic == MISPLACED => Method::ChargesWithBlank,
            _ if heuristic == LINEAR_CONFLICT => Method::LinearConflict(LinearConflict::new(shape, homes)),
            _ if heuristic == WALKING_DISTANCE => {
                Method::WalkingDistance(Box::new(WalkingDistance::new(shape, &homes)))
            }
            _ if heuristic == PATTERN_DATABASE => {
                Method::PatternDatabase(Box::new(PatternDatabase::new(board, &setup.tables)))
            }
            _ => Method::ChargesAlone,
        };
        Self { charges, method }
    }

    /// Whether a slide changes an admissible estimate by one at most. A pattern database's can jump.
    pub(super) fn is_smooth(&self) -> bool {
        !matches!(self.method, Method::PatternDatabase(_))
    }

    pub(super) fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        match &mut self.method {
            Method::WalkingDistance(tables) => tables.build_more(ledger),
            Method::PatternDatabase(tables) => tables.build_more(ledger),
            _ => Ok(true),
        }
    }

    #[inline]
    fn charge(&self, tile: u8, place: u8) -> Cost {
        self.charges[usize::from(tile)][usize::from(place)].into()
    }

    pub(super) fn estimate(&self, tiles: &[u8]) -> Cost {
        let charges =
            || tiles.iter().zip(0..=u8::MAX).map(|(&tile, place)| self.charge(tile, place)).sum::<Cost>();
        match &self.method {
            Method::ChargesAlone | Method::ChargesWithBlank => charges(),
            Method::LinearConflict(lines) => charges() + 2 * lines.tiles_to_remove(tiles),
            Method::WalkingDistance(tables) => tables.estimate(tiles),
            Method::PatternDatabase(tables) => tables.estimate(tiles),
        }
    }

    /// The estimate once `tile` has slid, if the rest of the board does not matter.
    #[inline]
    pub(super) fn after_slide(&self, tile: u8, from: u8, to: u8, before: Cost) -> Option<Cost> {
        matches!(self.method, Method::ChargesAlone)
            .then(|| before + self.charge(tile, to) - self.charge(tile, from))
    }
}
