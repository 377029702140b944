//! Additive pattern databases, for boards of up to 16 cells and any goal.
//!
//! The tiles are split into groups. A group's table holds the fewest moves *of its own tiles* that bring
//! them home when all other tiles look alike. A solution brings every group home and each of its moves
//! belongs to one group, so the sum over the groups never overestimates; nor does the larger of two sums.
//!
//! Tiles are named by their home cells here, so goals with the blank in the same place share tables.

mod layout;
mod loader;
mod partition;
mod table;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

pub(super) use loader::Loader;

use crate::Tables;
use crate::grid::Shape;
use layout::{Placing, rank};
use partition::View;
use table::Table;

pub(super) const MOST_CELLS: usize = 16;
/// Enough for groups of four tiles or more.
const MOST_GROUPS: usize = 4;

/// All that a database depends on.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub(super) shape: Shape,
    pub(super) blank_home: usize,
    /// From 4 to 7, and less than the area.
    pub(super) group_size: usize,
}

impl Recipe {
    fn key(self) -> u64 {
        let Self { shape, blank_home, group_size } = self;
        u32::from_le_bytes([shape.rows, shape.columns, blank_home as u8, group_size as u8]).into()
    }

    pub(super) fn find(self, tables: &Tables) -> Option<Arc<Patterns>> {
        tables.find(self.key())
    }
}

/// What one view makes of a board.
#[derive(Clone, Copy, Default)]
pub(super) struct Reading {
    pub(super) placings: [Placing; MOST_GROUPS],
    pub(super) distances: [u8; MOST_GROUPS],
}

impl Reading {
    /// The multiplication adds the four bytes up in the top one. No solution is long enough to overflow it.
    #[inline]
    pub(super) fn total(&self) -> u8 {
        (u32::from_le_bytes(self.distances).wrapping_mul(0x0101_0101) >> 24) as u8
    }
}

/// What a slide changes in one view. The distance is left to look up, as that is a slow trip to memory.
#[derive(Clone, Copy, Default)]
pub(super) struct Change {
    pub(super) placing: Placing,
    entry: u32,
    table: u8,
    group: u8,
    /// The group's distance: before the slide at first, and after it once looked up.
    pub(super) distance: u8,
}

impl Change {
    #[inline]
    pub(super) fn group(self) -> usize {
        usize::from(self.group) % MOST_GROUPS
    }
}

pub(super) struct Patterns {
    pub(super) recipe: Recipe,
    pub(super) bytes: u64,
    views: [View; 2],
    tables: Vec<Table>,
    /// The nodes searched with these tables, by all searches together.
    wear: AtomicU64,
}

impl Patterns {
    /// Counts nodes searched with these tables, and gives the count so far.
    pub(super) fn add_wear(&self, nodes: u64) -> u64 {
        self.wear.fetch_add(nodes, Ordering::Relaxed) + nodes
    }

    /// Looks a whole board up. `tiles` has the home of the tile on each cell.
    pub(super) fn read(&self, tiles: &[u8]) -> [Reading; 2] {
        self.views.each_ref().map(|view| {
            let (mut reading, mut seen) = (Reading::default(), [0; MOST_CELLS]);
            tiles.iter().zip(view.image).for_each(|(&tile, image)| seen[usize::from(image)] = tile);
            let (mut orders, mut sizes, mut blank) = ([[0; MOST_CELLS]; MOST_GROUPS], [0; MOST_GROUPS], 0);
            for (cell, tile) in seen[..tiles.len()].iter().map(|&tile| usize::from(tile)).enumerate() {
                if tile == self.recipe.blank_home {
                    blank = cell;
                    continue;
                }
                let group = usize::from(view.group_of[tile]);
                orders[group][sizes[group]] = view.image[tile];
                sizes[group] += 1;
                reading.placings[group].taken |= 1 << cell;
            }
            for group in (0..MOST_GROUPS).filter(|&group| sizes[group] > 0) {
                let table = &self.tables[view.first_table + group];
                reading.placings[group].order = rank(&orders[group][..sizes[group]]);
                reading.distances[group] = table.distance(reading.placings[group], blank);
            }
            reading
        })
    }

    /// A lower bound on the moves a board needs.
    pub(super) fn estimate(&self, tiles: &[u8]) -> u8 {
        let [first, second] = self.read(tiles);
        first.total().max(second.total())
    }

    /// For the other groups the blank stays in its zone, so a slide changes one distance in each view.
    #[inline(always)]
    pub(super) fn slide(&self, view: usize, before: &Reading, tile: usize, from: usize, to: usize) -> Change {
        let view = &self.views[view];
        let [from, to] = [from, to].map(|cell| usize::from(view.image[cell % MOST_CELLS]) % MOST_CELLS);
        let group = usize::from(view.group_of[tile % MOST_CELLS]) % MOST_GROUPS;
        let table = view.first_table + group;
        let (placing, entry) = self.tables[table].slide(before.placings[group], from, to);
        Change { placing, entry, table: table as u8, group: group as u8, distance: before.distances[group] }
    }

    #[inline]
    pub(super) fn look_up(&self, change: &mut Change) {
        change.distance =
            self.tables[usize::from(change.table)].distance_after(change.entry, change.distance);
    }
}
