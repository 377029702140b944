//! Where the generic searches end: from here up, every search looks the same.

use puzzlescope_puzzles::{Searchable, Space};
use puzzlescope_search::{Search, Step};

use crate::catalogue::with_board;
use crate::{Board, Counters, Move, Settings, Tables, Text};

/// A search of any puzzle by any algorithm.
pub(crate) trait Driver {
    /// Takes up to `budget` steps.
    fn advance(&mut self, budget: u64) -> Step;
    /// Whether steps are expansions, so that many can be taken between two looks at the clock.
    fn has_small_steps(&self) -> bool;
    fn counters(&self) -> &Counters;
    /// A solution that is better than any taken before.
    fn take_solution(&mut self) -> Option<Vec<Move>>;
    /// A snapshot of the position being worked on.
    fn position(&self) -> Option<Vec<u8>>;
}

pub(crate) fn start(board: &Board, settings: &Settings, tables: &Tables) -> Result<Box<dyn Driver>, Text> {
    let (setup, strategy) = (settings.setup(board, tables)?, settings.algorithm.strategy(settings));
    Ok(with_board!(board, board => Box::new(Search::new(board.space(&setup), strategy, settings.ledger()))))
}

impl<S: Space> Driver for Search<S> {
    fn advance(&mut self, budget: u64) -> Step {
        Search::advance(self, budget, &mut ())
    }

    fn has_small_steps(&self) -> bool {
        !self.is_preparing()
    }

    fn counters(&self) -> &Counters {
        Search::counters(self)
    }

    fn take_solution(&mut self) -> Option<Vec<Move>> {
        self.solution().map(|actions| self.problem().notate_all(actions))
    }

    fn position(&self) -> Option<Vec<u8>> {
        Some(self.problem().snapshot(self.current()))
    }
}
