//! Walking distance: solve exactly, but see only how many tiles of each home row are in each row.
//! That counts moves up and down alone, so the same for columns can be added.

use puzzlescope_search::{Cost, End, Ledger, StateTable};

use crate::Cell;
use crate::grid::Shape;

const MOST_LINES: u8 = 5;
const TALLIES_A_STEP: u32 = 2000;

/// Four bits for each line and each home line.
type Tally = u128;

fn one_tile(line: u8, home: u8) -> Tally {
    1 << (4 * (line * MOST_LINES + home))
}

fn key(tally: Tally) -> [u64; 2] {
    [tally as u64, (tally >> 64) as u64]
}

/// The distances along one axis, found breadth-first from the goal.
struct Axis {
    lines: u8,
    /// The line of each place, and the home line of each tile.
    line_of_place: Vec<u8>,
    home_of_tile: Vec<u8>,
    /// With each tally, its distance and the line of the blank.
    distances: StateTable,
    expanded: u32,
}

impl Axis {
    fn new(lines: u8, shape: Shape, homes: &[Cell], line_of: fn(Cell) -> u8) -> Self {
        let (line_of_place, home_of_tile) =
            (shape.cells().map(line_of).collect(), homes.iter().copied().map(line_of).collect());
        Self { lines, line_of_place, home_of_tile, distances: StateTable::new(2, 2), expanded: 0 }
    }

    fn build_more(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        if self.distances.is_empty() {
            let goal = self.home_of_tile[1..].iter().map(|&home| one_tile(home, home)).sum();
            self.distances.insert(&key(goal), &[0, self.home_of_tile[0].into()], ledger)?;
        }
        for _ in 0..TALLIES_A_STEP {
            if self.expanded == self.distances.len() {
                return Ok(true);
            }
            let (words, facts) = (self.distances.key(self.expanded), self.distances.payload(self.expanded));
            let (tally, distance, blank) =
                (Tally::from(words[0]) | Tally::from(words[1]) << 64, facts[0], facts[1] as u8);
            for line in [blank.wrapping_sub(1), blank + 1].into_iter().filter(|&line| line < self.lines) {
                for home in (0..self.lines).filter(|&home| tally & (15 * one_tile(line, home)) != 0) {
                    let next = tally - one_tile(line, home) + one_tile(blank, home);
                    self.distances.insert(&key(next), &[distance + 1, line.into()], ledger)?;
                }
            }
            self.expanded += 1;
        }
        Ok(false)
    }

    fn distance(&self, tiles: &[u8]) -> Cost {
        let placed = tiles.iter().zip(&self.line_of_place).filter(|&(&tile, _)| tile != 0);
        let tally = placed.map(|(&tile, &line)| one_tile(line, self.home_of_tile[usize::from(tile)])).sum();
        self.distances.find(&key(tally)).map_or(0, |found| self.distances.payload(found)[0] as Cost)
    }
}

pub(super) struct WalkingDistance([Axis; 2]);

impl WalkingDistance {
    /// The tables of a 4×4 board have 25,000 entries; those of a 5×5 board would have 65 million.
    pub(super) fn fits(shape: Shape) -> bool {
        shape.area() <= 16 && shape.rows.max(shape.columns) <= MOST_LINES
    }

    pub(super) fn new(shape: Shape, homes: &[Cell]) -> Self {
        Self([
            Axis::new(shape.rows, shape, homes, |cell| cell.row),
            Axis::new(shape.columns, shape, homes, |cell| cell.column),
        ])
    }

    pub(super) fn build_more(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        Ok(self.0[0].build_more(ledger)? && self.0[1].build_more(ledger)?)
    }

    pub(super) fn estimate(&self, tiles: &[u8]) -> Cost {
        self.0.iter().map(|axis| axis.distance(tiles)).sum()
    }
}
