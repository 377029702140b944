//! Raising the lower bound, with tables that grow only as boards prove hard.
//!
//! Larger tables are built once the search with the present ones has cost about as much as building
//! would. That work is counted over all boards, so many middling boards earn larger tables too.

use std::sync::Arc;

use puzzlescope_search::{End, Ledger, Limit};

use super::pattern_prover::PatternProver;
use super::plain_prover::PlainProver;
use super::position::Position;
use crate::npuzzle::patterns::{Loader, MOST_CELLS, Patterns, Recipe};
use crate::{Direction, Tables};

const GROUP_SIZES: std::ops::RangeInclusive<usize> = 4..=7;
/// The nodes to search before the first tables are worth a thought.
const NODES_WITHOUT_TABLES: u64 = 30_000;
/// A node takes about as long to search as this many entries to build.
const ENTRIES_A_NODE: u64 = 5;
/// What a browser on a phone can be asked for.
const MOST_TABLE_BYTES: u64 = 200 << 20;

pub(super) struct Prover {
    start: Position,
    tables: Tables,
    plain: PlainProver,
    with_patterns: Option<PatternProver>,
    /// The size of group to try next, if any may fit.
    next_size: Option<usize>,
    /// The next tables once they are planned, and whether they are being built.
    loader: Option<Loader>,
    is_loading: bool,
    wear: u64,
}

impl Prover {
    pub(super) fn new(start: &Position, tables: &Tables) -> Self {
        let area = start.shape.area();
        Self {
            start: start.clone(),
            tables: tables.clone(),
            plain: PlainProver::new(start),
            with_patterns: None,
            next_size: Some(*GROUP_SIZES.start()).filter(|&size| size < area && area <= MOST_CELLS),
            loader: None,
            is_loading: false,
            wear: 0,
        }
    }

    /// The bound that takes no search.
    pub(super) fn first_bound(&self) -> u64 {
        self.plain.bound()
    }

    pub(super) fn tiles(&self) -> Vec<u8> {
        self.with_patterns.as_ref().map_or_else(|| self.plain.tiles().to_vec(), PatternProver::tiles)
    }

    /// Searches or builds some more. A solution that it gives is a shortest one.
    pub(super) fn step(&mut self, ledger: &mut Ledger) -> Result<Option<Vec<Direction>>, End> {
        match self.build_or_search(ledger) {
            Err(End::Limit(Limit::Memory)) if self.is_loading || self.with_patterns.is_some() => {
                self.do_without_larger_tables(ledger);
                Ok(None)
            }
            result => result,
        }
    }

    fn build_or_search(&mut self, ledger: &mut Ledger) -> Result<Option<Vec<Direction>>, End> {
        if self.is_loading
            && let Some(loader) = &mut self.loader
        {
            if let Some(patterns) = loader.load_more(&self.tables, ledger)? {
                ledger.release(loader.scratch_bytes());
                self.switch_to(patterns, ledger);
            }
            return Ok(None);
        }
        let before = ledger.counters.generated;
        let solution = match &mut self.with_patterns {
            Some(prover) => prover.step(ledger)?,
            None => self.plain.step(ledger)?,
        };
        let nodes = ledger.counters.generated - before;
        self.wear =
            self.with_patterns.as_ref().map_or(self.wear + nodes, |prover| prover.patterns.add_wear(nodes));
        if solution.is_none() && self.wear >= NODES_WITHOUT_TABLES {
            self.consider_larger_tables(ledger);
        }
        Ok(solution)
    }

    fn recipe(&self, group_size: usize) -> Recipe {
        Recipe { shape: self.start.shape, blank_home: self.start.blank_home, group_size }
    }

    fn consider_larger_tables(&mut self, ledger: &mut Ledger) {
        let Some(size) = self.next_size else { return self.tables.trim(ledger) };
        let mut kept =
            (size..=*GROUP_SIZES.end()).rev().filter_map(|size| self.recipe(size).find(&self.tables));
        let needs = |kept: &Patterns| kept.bytes + PatternProver::BYTES;
        if let Some(patterns) = kept.find(|kept| reserve_with_margin(needs(kept), ledger)) {
            return self.switch_to(patterns, ledger);
        }
        // Planning takes a moment too, which an easy board should not pay.
        if self.loader.is_none() && self.wear < NODES_WITHOUT_TABLES << (2 * (size - GROUP_SIZES.start())) {
            return;
        }
        let recipe = self.recipe(size);
        let loader = self.loader.get_or_insert_with(|| Loader::new(recipe));
        if self.wear * ENTRIES_A_NODE >= loader.entries() {
            let bytes = loader.peak_bytes() + PatternProver::BYTES;
            self.is_loading = bytes <= MOST_TABLE_BYTES && reserve_with_margin(bytes, ledger);
            self.next_size = self.next_size.filter(|_| self.is_loading);
        }
    }

    /// Starts the present round again with tables whose memory is reserved.
    fn switch_to(&mut self, patterns: Arc<Patterns>, ledger: &mut Ledger) {
        let next_size = patterns.recipe.group_size + 1;
        self.next_size =
            (GROUP_SIZES.contains(&next_size) && next_size < self.start.tiles.len()).then_some(next_size);
        (self.loader, self.is_loading) = (None, false);
        if let Some(old) = self.with_patterns.replace(PatternProver::new(&self.start, patterns)) {
            old.close(ledger);
        }
        self.tables.trim(ledger);
    }

    /// Gives up the tables being built, or else those in use.
    fn do_without_larger_tables(&mut self, ledger: &mut Ledger) {
        if self.is_loading
            && let Some(loader) = &self.loader
        {
            ledger.release(loader.peak_bytes() + PatternProver::BYTES);
        } else if let Some(prover) = self.with_patterns.take() {
            prover.close(ledger);
        }
        (self.next_size, self.loader, self.is_loading, ledger.counters.table_percent) =
            (None, None, false, None);
    }
}

/// Reserves memory if that leaves some for the search itself.
fn reserve_with_margin(bytes: u64, ledger: &mut Ledger) -> bool {
    const MARGIN: u64 = 1 << 20;
    bytes + MARGIN <= ledger.bytes_left() && ledger.reserve(bytes).is_ok()
}
