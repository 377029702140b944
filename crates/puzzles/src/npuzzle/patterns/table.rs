//! The table of one group of tiles, and the breadth-first search that fills it.

use std::sync::Arc;

use puzzlescope_search::{End, Limit};

use super::layout::{Cells, Census, Layout, Placing, Spreader, Zone, members};
use crate::grid::Shape;

/// Roughly in nanoseconds.
const WORK_A_STEP: usize = 1_000_000;
const WORK_A_SLIDE: usize = 40;

/// For each placing and zone of the blank, the fewest moves of the group's tiles that bring them home.
pub(super) struct Table {
    pub(super) layout: Arc<Layout>,
    distances: Vec<u8>,
    /// The second lowest bit of each distance. A slide changes a distance by exactly one, and this bit tells
    /// up from down, so a search that follows its slides reads an eighth of the memory.
    twos: Vec<u64>,
    zone_words: usize,
}

impl Table {
    /// Its memory, without the layout's.
    pub(super) fn bytes(census: Census) -> u64 {
        (census.entries() + census.zones * census.zone_words() * 8) as u64
    }

    pub(super) fn distance(&self, placing: Placing, blank: usize) -> u8 {
        self.distances
            [self.layout.zone(placing.taken, blank) * self.layout.census.orders + usize::from(placing.order)]
    }

    /// The placing and the entry once a tile has slid `from` one cell `to` another.
    #[inline]
    pub(super) fn slide(&self, placing: Placing, from: usize, to: usize) -> (Placing, u32) {
        let (zone, positions) = self.layout.slide(placing.taken, from, to);
        let order = self.layout.reordered(positions, placing.order);
        let entry = (zone * self.zone_words * 64) as u32 + u32::from(order);
        (Placing { taken: placing.taken ^ 1 << from ^ 1 << to, order }, entry)
    }

    /// The distance of an entry that is one slide from an entry with the distance `before`.
    #[inline]
    pub(super) fn distance_after(&self, entry: u32, before: u8) -> u8 {
        let two = ((self.twos[entry as usize / 64] >> (entry % 64)) as u8) << 1;
        before + 1 - (((before + 1) ^ two) & 2)
    }
}

/// Fills a table a zone at a time, with a bit for each order. The bits fit in the processor's cache where
/// the table does not, and a slide that passes no other tile of the group moves 64 orders at once.
///
/// A slide changes the chessboard colour of one taken cell, so a zone's distances are all even or all
/// odd. A layer therefore never marks a zone that it also reads, and one set of marks serves all layers.
pub(super) struct TableBuilder {
    table: Table,
    spreader: Spreader,
    /// The words of one zone in `reached` and `settled`.
    words: usize,
    reached: Vec<u64>,
    settled: Vec<u64>,
    /// The layer in which each zone next has something to settle.
    due: Vec<u8>,
    layer: u8,
    next_zone: usize,
    settled_count: usize,
    /// The orders being settled, as bits and as a list.
    fresh_bits: Vec<u64>,
    fresh: Vec<u16>,
}

impl TableBuilder {
    /// The memory needed beside the table.
    pub(super) fn scratch_bytes(census: Census) -> u64 {
        ((2 * census.zones + 1) * census.zone_words() * 8 + census.zones + 2 * census.orders) as u64
    }

    pub(super) fn new(
        shape: Shape,
        layout: Arc<Layout>,
        homes: Cells,
        blank_home: usize,
    ) -> Result<Self, End> {
        let (census, words, mut distances) = (layout.census, layout.census.zone_words(), Vec::new());
        distances.try_reserve_exact(census.entries()).map_err(|_| End::Limit(Limit::Memory))?;
        let (mut reached, mut due) = (vec![0; census.zones * words], vec![u8::MAX; census.zones]);
        let goal = layout.zone(homes, blank_home);
        (reached[goal * words], due[goal]) = (1, 0);
        Ok(Self {
            table: Table { layout, distances, twos: vec![0; census.zones * words], zone_words: words },
            spreader: Spreader::new(shape),
            words,
            reached,
            settled: vec![0; census.zones * words],
            due,
            layer: 0,
            next_zone: 0,
            settled_count: 0,
            fresh_bits: vec![0; words],
            fresh: Vec::with_capacity(census.orders),
        })
    }

    pub(super) fn settled_count(&self) -> usize {
        self.settled_count
    }

    pub(super) fn finish(self) -> Table {
        self.table
    }

    /// Fills in some more, and says whether the table is complete.
    pub(super) fn build_more(&mut self) -> bool {
        let (census, filled) = (self.table.layout.census, self.table.distances.len());
        // Touching new memory takes time too. What stays zero belongs to boards with no solution.
        let mut work = (census.entries() - filled).min(WORK_A_STEP);
        self.table.distances.resize(filled + work, 0);
        while work < WORK_A_STEP {
            if self.next_zone == census.zones {
                (self.layer, self.next_zone) = (self.layer + 1, 0);
                if !self.due.contains(&self.layer) {
                    return true;
                }
            }
            if self.due[self.next_zone] == self.layer && self.settle(self.next_zone) {
                work += self.spread(self.table.layout.zones[self.next_zone]);
            }
            (self.next_zone, work) = (self.next_zone + 1, work + 2 + self.words / 2);
        }
        false
    }

    /// Gives the orders newly reached in a zone their distance, and says whether there were any.
    /// Like `spread`, it is not inlined, since a browser optimises a small function sooner.
    #[inline(never)]
    fn settle(&mut self, zone: usize) -> bool {
        let distances = &mut self.table.distances[zone * self.table.layout.census.orders..];
        let marks = self.reached[zone * self.words..].iter().zip(&mut self.settled[zone * self.words..]);
        self.fresh.clear();
        for (word, (fresh, (&reached, settled))) in self.fresh_bits.iter_mut().zip(marks).enumerate() {
            (*fresh, *settled) = (reached & !*settled, reached);
            for order in members(*fresh).map(|bit| word * 64 + bit) {
                distances[order] = self.layer;
                self.fresh.push(order as u16);
            }
        }
        if self.layer & 2 != 0 {
            let twos = &mut self.table.twos[zone * self.words..];
            twos.iter_mut().zip(&self.fresh_bits).for_each(|(twos, fresh)| *twos |= fresh);
        }
        self.settled_count += self.fresh.len();
        !self.fresh.is_empty()
    }

    /// Marks all that one slide makes of the fresh orders, and gives the work done.
    #[inline(never)]
    fn spread(&mut self, Zone { taken, free }: Zone) -> usize {
        let (layout, mut work) = (&self.table.layout, 0);
        for from in members((self.spreader.neighbours(free) & taken).into()) {
            for to in members((self.spreader.neighbours(1 << from) & free).into()) {
                let (zone, positions) = layout.slide(taken, from, to);
                let reached = &mut self.reached[zone * self.words..][..self.words];
                if positions[0] == positions[1] {
                    reached.iter_mut().zip(&self.fresh_bits).for_each(|(reached, fresh)| *reached |= fresh);
                } else {
                    let reordering = layout.reordering(positions);
                    for order in self.fresh.iter().map(|&order| reordering[usize::from(order)]) {
                        reached[usize::from(order / 64)] |= 1 << (order % 64);
                    }
                }
                self.due[zone] = self.layer + 1;
                work += WORK_A_SLIDE + self.fresh.len() * 2;
            }
        }
        work
    }
}
