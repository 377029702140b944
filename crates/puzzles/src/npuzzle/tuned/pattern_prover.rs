//! IDA* on pattern databases, a batch of nodes at a time.
//!
//! A table lookup misses the processor's cache, and a plain depth-first search waits for each in turn.
//! Here the lookups of a whole batch are made in one tight loop, where the waits overlap.
//! The busiest functions are not inlined, since a browser optimises a small function sooner.

use std::ops::Range;
use std::sync::Arc;

use puzzlescope_search::{End, Ledger, Step};

use super::position::{Area, Position, Ways, take_way};
use super::transpositions::Transpositions;
use crate::Direction;
use crate::npuzzle::patterns::{Change, Patterns, Reading};

const BATCH: usize = 128;
const MOST_CHILDREN: usize = 3 * BATCH + 1;
const NODES_A_STEP: u64 = 25_000;

#[derive(Clone, Copy)]
struct PackedBoard {
    /// Four bits a cell.
    tiles: u64,
    readings: [Reading; 2],
    parent: u32,
    blank: u8,
    last: Option<Direction>,
}

/// A successor that is not yet known to be worth a node.
#[derive(Clone, Copy)]
struct Child {
    changes: [Change; 2],
    /// The totals of the groups that the slide leaves alone.
    others: [u8; 2],
    parent: u16,
    blank: u8,
    way: Direction,
}

impl PackedBoard {
    #[inline]
    fn tiles_after(&self, child: &Child) -> u64 {
        let (from, to) = (4 * child.blank, 4 * self.blank);
        let swap = (self.tiles >> from ^ self.tiles >> to) & 15;
        self.tiles ^ swap << from ^ swap << to
    }
}

pub(super) struct PatternProver {
    pub(super) patterns: Arc<Patterns>,
    ways: Ways,
    root: PackedBoard,
    /// The children of one batch for each depth, and those of them that wait to be expanded.
    nodes: Vec<PackedBoard>,
    waiting: Vec<Range<u32>>,
    children: Vec<Child>,
    transpositions: Transpositions,
    bound: u8,
}

impl PatternProver {
    /// What the caller must reserve beside the tables. The nodes are counted as they grow.
    pub(super) const BYTES: u64 = Transpositions::BYTES + (MOST_CHILDREN * size_of::<Child>()) as u64;

    pub(super) fn new(start: &Position, patterns: Arc<Patterns>) -> Self {
        let tiles = start.tiles.iter().rev().fold(0, |tiles, &tile| tiles << 4 | u64::from(tile));
        let readings = patterns.read(&start.tiles);
        Self {
            ways: Ways::new(start.shape, Area::whole(start.shape)),
            root: PackedBoard { tiles, readings, parent: 0, blank: start.blank as u8, last: None },
            nodes: Vec::new(),
            waiting: Vec::new(),
            children: Vec::with_capacity(MOST_CHILDREN),
            transpositions: Transpositions::new(),
            bound: patterns.estimate(&start.tiles),
            patterns,
        }
    }

    /// Gives back the memory of the search and of its tables.
    pub(super) fn close(self, ledger: &mut Ledger) {
        ledger.release(Self::BYTES + self.patterns.bytes);
        ledger.free(self.nodes);
    }

    pub(super) fn tiles(&self) -> Vec<u8> {
        let tiles = self.nodes.last().unwrap_or(&self.root).tiles;
        (0..self.patterns.recipe.shape.area()).map(|cell| (tiles >> (4 * cell) & 15) as u8).collect()
    }

    /// Searches on, up to the end of a round. A solution that it gives is a shortest one.
    pub(super) fn step(&mut self, ledger: &mut Ledger) -> Result<Option<Vec<Direction>>, End> {
        if self.waiting.is_empty() {
            self.begin_round(ledger)?;
        }
        let pause = ledger.counters.generated + NODES_A_STEP;
        while ledger.counters.generated < pause {
            let depth = self.waiting.len() as u8;
            let Some(waiting) = self.waiting.last_mut() else {
                self.bound += super::ROUND as u8;
                ledger.prove_at_least(self.bound.into());
                break;
            };
            let batch = waiting.start..waiting.end.min(waiting.start + BATCH as u32);
            if batch.is_empty() {
                self.waiting.pop();
                continue;
            }
            let end = waiting.end;
            waiting.start = batch.end;
            self.nodes.truncate(end as usize);
            self.expand(batch, depth, ledger)?;
            // Within the bound at this depth, the estimate is zero, and so every tile is home.
            if depth == self.bound && self.nodes.len() > end as usize {
                return Ok(Some(self.moves_to(end as usize)));
            }
            self.waiting.push(end..self.nodes.len() as u32);
        }
        ledger.set_frontier(self.waiting.iter().map(ExactSizeIterator::len).sum());
        Ok(None)
    }

    fn begin_round(&mut self, ledger: &mut Ledger) -> Step {
        self.bound = self.bound.max(ledger.counters.lower_bound.unwrap_or(0) as u8);
        ledger.prove_at_least(self.bound.into());
        self.nodes.clear();
        self.waiting.push(0..1);
        ledger.push(&mut self.nodes, self.root)
    }

    /// Adds the children of a batch that are within the bound at `depth`.
    #[inline(never)]
    fn expand(&mut self, batch: Range<u32>, depth: u8, ledger: &mut Ledger) -> Step {
        self.list_children(batch.clone());
        ledger.counters.expanded += batch.len() as u64;
        ledger.generate(self.children.len() as u64)?;
        let patterns = &*self.patterns;
        for child in &mut self.children {
            child.changes.iter_mut().for_each(|change| patterns.look_up(change));
        }
        // Half the children fail, at random, so they are sifted without a branch.
        let (mut passed, mut count) = ([0_u16; MOST_CHILDREN], 0);
        for (child, number) in self.children.iter().zip(0..) {
            let estimate = (child.others[0] + child.changes[0].distance)
                .max(child.others[1] + child.changes[1].distance);
            passed[count] = number;
            count += usize::from(estimate <= self.bound - depth);
        }
        // These lookups are slow too, so they get a loop of their own.
        let mut is_new = [false; MOST_CHILDREN];
        for (is_new, &number) in is_new.iter_mut().zip(&passed[..count]) {
            let child = &self.children[usize::from(number)];
            let tiles = self.nodes[batch.start as usize + usize::from(child.parent)].tiles_after(child);
            *is_new = self.transpositions.admit(tiles, depth, self.bound);
        }
        ledger.make_room(&mut self.nodes, count)?;
        for (&number, _) in passed[..count].iter().zip(&is_new).filter(|&(_, &is_new)| is_new) {
            self.add_node(batch.start, number.into());
        }
        Ok(())
    }

    #[inline(never)]
    fn list_children(&mut self, batch: Range<u32>) {
        let patterns = &*self.patterns;
        self.children.clear();
        for (node, parent) in self.nodes[batch.start as usize..batch.end as usize].iter().zip(0..) {
            let ([first, second], to) = (&node.readings, usize::from(node.blank));
            let (mut ways, totals) =
                (self.ways.onward(node.blank, node.last), [first.total(), second.total()]);
            while let Some(way) = take_way(&mut ways) {
                let from = usize::from(self.ways.target(node.blank, way));
                let tile = (node.tiles >> (4 * from)) as usize & 15;
                let changes =
                    [patterns.slide(0, first, tile, from, to), patterns.slide(1, second, tile, from, to)];
                let others = [totals[0] - changes[0].distance, totals[1] - changes[1].distance];
                self.children.push(Child { changes, others, parent, blank: from as u8, way });
            }
        }
    }

    #[inline]
    fn add_node(&mut self, batch_start: u32, child: usize) {
        let child = &self.children[child];
        let parent = batch_start + u32::from(child.parent);
        let (tiles, blank, last) =
            (self.nodes[parent as usize].tiles_after(child), child.blank, Some(child.way));
        // The readings go straight from node to node: by way of the stack, a browser stalls on reading them back.
        self.nodes.push(PackedBoard { tiles, parent, blank, last, readings: Default::default() });
        let Some((node, earlier)) = self.nodes.split_last_mut() else { return };
        node.readings = earlier[parent as usize].readings;
        for (reading, change) in node.readings.iter_mut().zip(&child.changes) {
            reading.placings[change.group()] = change.placing;
            reading.distances[change.group()] = change.distance;
        }
    }

    fn moves_to(&self, node: usize) -> Vec<Direction> {
        let back =
            std::iter::successors(Some(&self.nodes[node]), |node| Some(&self.nodes[node.parent as usize]));
        let mut moves: Vec<_> = back.map_while(|node| node.last).collect();
        moves.reverse();
        moves
    }
}
