//! Sliding tiles, on any rectangle from 2×2 to 16×16 and towards any goal.

mod board;
mod drawing;
mod facts;
mod foreign;
mod format;
mod generator;
mod goal;
mod heuristics;
mod patterns;
mod profile;
mod space;
mod tuned;

use puzzlescope_search::{Ledger, Random};

pub use board::Board;
pub use goal::Goal;
#[cfg(feature = "fitting")]
#[doc(hidden)]
pub use tuned::fit_tile_score;

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

/// The shortest and the longest side of a board.
#[doc(hidden)]
pub const SIDES: std::ops::RangeInclusive<u32> = 2..=16;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = heuristics::ALL;

    fn resembles(document: &Document) -> bool {
        format::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        format::read(document)
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn supports(&self, heuristic: Heuristic) -> bool {
        heuristics::fits(heuristic, self)
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |setup| space::TileSpace::new(self, setup))
    }

    fn tuned(&self, aim: Aim, setup: &Setup, ledger: Ledger) -> TunedSearch {
        TunedSearch::new(tuned::Solver::new(self, &setup.tables), aim, ledger)
    }
}

impl Readable for Board {
    const EVIDENCE: Evidence = Evidence::Numbers;

    fn read_own(document: &Document) -> Result<Titled<Self>, InputError> {
        Self::read(document).swap_remove(0)
    }

    fn suggests(document: &Document) -> bool {
        foreign::suggests(document)
    }

    fn interpret(document: &Document, hints: &Hints) -> Reading<Self> {
        foreign::interpret(document, hints)
    }

    fn companion(_: &Document) -> Option<String> {
        None
    }

    fn saved_solutions(_: &Document) -> Vec<(usize, String)> {
        Vec::new()
    }
}
