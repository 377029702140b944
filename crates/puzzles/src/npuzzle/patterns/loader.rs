//! Getting a pattern database: from the kept tables, or by building it a step at a time.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use puzzlescope_search::{End, Ledger};

use super::layout::{Cells, Census, Layout};
use super::partition::{View, plan};
use super::table::{Table, TableBuilder};
use super::{Patterns, Recipe};
use crate::Tables;
use crate::sorting::sort_short;

/// A database in the making. Its memory is reserved whole at the outset, so no work is done in vain.
pub(in crate::npuzzle) struct Loader {
    recipe: Recipe,
    views: [View; 2],
    groups: Vec<(Cells, Census)>,
    finished: Vec<Table>,
    builder: Option<TableBuilder>,
}

impl Loader {
    pub(in crate::npuzzle) fn new(recipe: Recipe) -> Self {
        let (views, groups) = plan(recipe);
        let full = Census::new(recipe.shape, recipe.group_size);
        let census = |size| if size == full.size { full } else { Census::new(recipe.shape, size) };
        let groups = groups.into_iter().map(|homes| (homes, census(homes.count_ones() as usize))).collect();
        Self { recipe, views, groups, finished: Vec::new(), builder: None }
    }

    fn sum(&self, measure: impl Fn(Census) -> u64) -> u64 {
        self.groups.iter().map(|&(_, census)| measure(census)).sum()
    }

    pub(in crate::npuzzle) fn entries(&self) -> u64 {
        self.sum(|census| census.entries() as u64)
    }

    /// Tables of one size share a layout, and there are two sizes at most.
    fn bytes(&self) -> u64 {
        let mut layouts: Vec<_> = self.groups.iter().map(|(_, census)| census.layout_bytes()).collect();
        sort_short(&mut layouts, |bytes| bytes);
        layouts.dedup();
        self.sum(Table::bytes) + layouts.iter().sum::<u64>()
    }

    /// The memory that is free again once loading is over.
    pub(in crate::npuzzle) fn scratch_bytes(&self) -> u64 {
        self.groups.iter().map(|&(_, census)| TableBuilder::scratch_bytes(census)).max().unwrap_or(0)
    }

    /// What the caller must reserve before loading.
    pub(in crate::npuzzle) fn peak_bytes(&self) -> u64 {
        self.bytes() + self.scratch_bytes()
    }

    /// Builds some more, and gives the database once it is complete, here or in another search.
    pub(in crate::npuzzle) fn load_more(
        &mut self,
        tables: &Tables,
        ledger: &mut Ledger,
    ) -> Result<Option<Arc<Patterns>>, End> {
        let mut patterns = self.recipe.find(tables);
        if patterns.is_none() {
            tables.trim(ledger);
            patterns = self.build_more()?.map(|built| tables.keep(self.recipe.key(), built, self.bytes()));
        }
        ledger.counters.table_percent = patterns.is_none().then(|| self.percent());
        Ok(patterns)
    }

    fn build_more(&mut self) -> Result<Option<Patterns>, End> {
        let Some(&(homes, census)) = self.groups.get(self.finished.len()) else {
            let (tables, bytes) = (std::mem::take(&mut self.finished), self.bytes());
            return Ok(Some(Patterns {
                recipe: self.recipe,
                bytes,
                views: self.views,
                tables,
                wear: AtomicU64::new(0),
            }));
        };
        if self.builder.is_none() {
            let shared = self
                .finished
                .iter()
                .map(|table| &table.layout)
                .find(|layout| layout.census.size == census.size);
            let layout = shared.cloned().unwrap_or_else(|| Arc::new(Layout::new(self.recipe.shape, census)));
            self.builder = Some(TableBuilder::new(self.recipe.shape, layout, homes, self.recipe.blank_home)?);
        } else if let Some(complete) = self.builder.take_if(TableBuilder::build_more) {
            self.finished.push(complete.finish());
        }
        Ok(None)
    }

    fn percent(&self) -> u8 {
        let finished: usize = self.finished.iter().map(|table| table.layout.census.entries()).sum();
        let settled = finished + self.builder.as_ref().map_or(0, TableBuilder::settled_count);
        (settled as u64 * 100 / self.entries()) as u8
    }
}
