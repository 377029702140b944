//! Tiles that are in their own row or column, but in the wrong order.

use puzzlescope_search::Cost;

use crate::Cell;
use crate::grid::Shape;

pub(super) struct LinearConflict {
    shape: Shape,
    homes: Vec<Cell>,
}

/// Patience sorting, with a bit for the top of each pile. A place that starts no pile is one to remove.
#[derive(Clone, Copy, Default)]
pub(in crate::npuzzle) struct Piles {
    tops: u32,
    pub(in crate::npuzzle) removed: Cost,
}

impl Piles {
    /// Deals the next place, given as a bit. No bit is no place, which spares the caller a branch.
    #[inline]
    pub(in crate::npuzzle) fn deal(self, place: u32) -> Self {
        let higher = self.tops & place.wrapping_neg();
        let tops = self.tops & !(higher & higher.wrapping_neg()) | place;
        Self { tops, removed: self.removed + Cost::from(higher != 0) }
    }
}

/// How many of `places`, which are distinct and below 32, must go for the rest to be in rising order.
/// Counting the pairs out of order instead would overestimate: 3 2 1 has three, and two tiles must go.
fn fewest_to_remove(places: impl Iterator<Item = u8>) -> Cost {
    places.fold(Piles::default(), |piles, place| piles.deal(1 << place)).removed
}

impl LinearConflict {
    pub(super) fn new(shape: Shape, homes: Vec<Cell>) -> Self {
        Self { shape, homes }
    }

    /// Each such tile takes two moves across its line, which Manhattan distance does not count.
    pub(super) fn tiles_to_remove(&self, tiles: &[u8]) -> Cost {
        let Shape { rows, columns } = self.shape;
        let home_of_tile_at = |row, column| {
            let tile = tiles[self.shape.at(Cell::new(row, column))];
            (tile != 0).then(|| self.homes[usize::from(tile)])
        };
        let in_row = |row| {
            let homes = (0..columns).filter_map(|column| home_of_tile_at(row, column));
            fewest_to_remove(homes.filter(|home| home.row == row).map(|home| home.column))
        };
        let in_column = |column| {
            let homes = (0..rows).filter_map(|row| home_of_tile_at(row, column));
            fewest_to_remove(homes.filter(|home| home.column == column).map(|home| home.row))
        };
        (0..rows).map(in_row).chain((0..columns).map(in_column)).sum()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn counts_tiles_and_not_pairs() {
        let removed = [[0, 1, 2, 3], [1, 0, 3, 2], [3, 0, 1, 2], [3, 2, 1, 0]]
            .map(|line| super::fewest_to_remove(line.into_iter()));
        assert_eq!(removed, [0, 2, 1, 3]);
    }
}
