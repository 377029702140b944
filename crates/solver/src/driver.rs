//! Where the generic searches end: from here up, every search looks the same.

use puzzlescope_puzzles::{Searchable, Space, TunedSearch};
use puzzlescope_search::{Search, Step, Strategy};

use crate::catalogue::{Method, with_board};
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
    let (setup, ledger) = (settings.setup(board, tables)?, settings.ledger());
    let strategy = match settings.algorithm.method(settings) {
        Method::Textbook(strategy) => strategy,
        Method::Tuned(aim) if !board.is_solved() && board.impossibility().is_none() => {
            return Ok(Box::new(with_board!(board, board => board.tuned(aim, &setup, ledger))));
        }
        // There is nothing to search for, and so no call for a tuned solver's tables.
        Method::Tuned(_) => Strategy::BreadthFirst,
    };
    Ok(with_board!(board, board => Box::new(Search::new(board.space(&setup), strategy, ledger))))
}

impl<S: Space> Driver for Search<S> {
    fn advance(&mut self, budget: u64) -> Step {
        Search::advance(self, budget, &mut ())
    }

    fn has_small_steps(&self) -> bool {
        !self.has_large_steps()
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

impl Driver for TunedSearch {
    fn advance(&mut self, _: u64) -> Step {
        TunedSearch::advance(self)
    }

    fn has_small_steps(&self) -> bool {
        false
    }

    fn counters(&self) -> &Counters {
        TunedSearch::counters(self)
    }

    fn take_solution(&mut self) -> Option<Vec<Move>> {
        TunedSearch::take_solution(self)
    }

    fn position(&self) -> Option<Vec<u8>> {
        TunedSearch::position(self)
    }
}
