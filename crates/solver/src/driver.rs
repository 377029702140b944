//! From settings to the search that they describe.

use puzzlescope_puzzles::{Driver, Searchable, Textbook};
use puzzlescope_search::Strategy;

use crate::catalogue::{Method, with_board};
use crate::{Board, Settings, Tables, Text};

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
    Ok(with_board!(board, board => board.search(strategy, &setup, ledger)))
}
