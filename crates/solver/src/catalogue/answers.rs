//! Passes a question about any puzzle on to the one at hand, whose trait says what it means.

use puzzlescope_puzzles::answers::drawing::Table;
use puzzlescope_puzzles::answers::{Drawn, Hidden, Profile};

use super::{Board, Puzzle, with_board, with_puzzle};
use crate::{Dimensions, Text};

impl Puzzle {
    pub(crate) fn states_have_names(self) -> bool {
        with_puzzle!(self, B => B::STATES_HAVE_NAMES)
    }

    pub(crate) fn fit_sizes(self, sizes: &mut Dimensions, most_expansions: u32) {
        with_puzzle!(self, B => B::fit_sizes(sizes, most_expansions));
    }

    /// Whether these words are a whole position that the puzzle takes as a goal, or the name of one.
    #[doc(hidden)]
    pub fn takes_as_goal(self, written: &str) -> bool {
        with_puzzle!(self, B => B::GOALS.is_some_and(|goals| (goals.is_one)(written)))
    }
}

impl Board {
    /// Whether a solution's cost can differ from its length.
    #[doc(hidden)]
    pub fn has_costs(&self) -> bool {
        with_board!(self, board => board.has_costs())
    }

    /// Why a player cannot finish from here, where the rules alone show it and a move may have caused it.
    #[doc(hidden)]
    pub fn dead_end(&self) -> Option<Text> {
        with_board!(self, board => board.dead_end())
    }

    /// Whether the board's text gives the position, and not only the level's start.
    #[doc(hidden)]
    pub fn writes_any_position(&self) -> bool {
        with_puzzle!(self.puzzle(), B => B::WRITES_ANY_POSITION)
    }

    /// How many places a search can mark: 0 unless positions are places.
    #[doc(hidden)]
    pub fn place_count(&self) -> usize {
        with_board!(self, board => board.place_count())
    }

    /// The place that the position is, if positions are places.
    #[doc(hidden)]
    pub fn place(&self) -> Option<u32> {
        with_board!(self, board => board.place())
    }

    /// The position, written as a goal for another board, if the puzzle takes such goals.
    #[doc(hidden)]
    pub fn as_goal(&self) -> Option<String> {
        with_board!(self, board: B => B::GOALS.map(|goals| (goals.from_position)(board)))
    }

    /// The goal for people, where one was chosen that is not the default.
    #[doc(hidden)]
    pub fn unusual_goal(&self) -> Option<String> {
        with_board!(self, board: B => B::GOALS.and_then(|goals| (goals.unusual)(board)))
    }

    pub(crate) fn written_goal(&self) -> Option<String> {
        with_board!(self, board: B => B::GOALS.map(|goals| (goals.of)(board)))
    }

    pub(crate) fn hidden(&self) -> Option<Hidden> {
        with_board!(self, board => board.hidden())
    }

    pub(crate) fn tables(&self) -> Option<[Table; 2]> {
        with_board!(self, board => board.tables())
    }
}
