//! Pattern databases as a textbook heuristic. Its groups have one size, whatever else is kept.

use std::sync::Arc;

use puzzlescope_search::{Cost, End, Ledger};

use crate::Tables;
use crate::npuzzle::Board;
use crate::npuzzle::board::places;
use crate::npuzzle::patterns::{Loader, MOST_CELLS, Patterns, Recipe};

const GROUP_SIZE: usize = 6;

pub(super) struct PatternDatabase {
    recipe: Recipe,
    homes: Vec<usize>,
    tables: Tables,
    loader: Option<Loader>,
    patterns: Option<Arc<Patterns>>,
}

impl PatternDatabase {
    pub(super) fn new(board: &Board, tables: &Tables) -> Self {
        let homes = places(&board.goal);
        let recipe =
            Recipe { shape: board.shape, blank_home: homes[0], group_size: GROUP_SIZE.min(homes.len() - 1) };
        Self { recipe, homes, tables: tables.clone(), loader: None, patterns: None }
    }

    pub(super) fn build_more(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        if let Some(loader) = &mut self.loader {
            self.patterns = loader.load_more(&self.tables, ledger)?;
            self.loader.take_if(|_| self.patterns.is_some());
        } else if self.patterns.is_none() {
            self.patterns = self.recipe.find(&self.tables);
            match &self.patterns {
                Some(kept) => ledger.reserve(kept.bytes)?,
                None => ledger.reserve(self.loader.insert(Loader::new(self.recipe)).peak_bytes())?,
            }
        }
        Ok(self.patterns.is_some())
    }

    pub(super) fn estimate(&self, tiles: &[u8]) -> Cost {
        let mut homes = [0; MOST_CELLS];
        homes.iter_mut().zip(tiles).for_each(|(home, &tile)| *home = self.homes[usize::from(tile)] as u8);
        self.patterns.as_ref().map_or(0, |patterns| patterns.estimate(&homes[..tiles.len()]).into())
    }
}
