//! Sokoban, with stones that may have weights.

mod board;
mod deadlock;
mod drawing;
mod facts;
mod foreign;
mod format;
mod generator;
mod heuristics;
mod map;
mod profile;
mod route;
mod space;
mod tuned;

use puzzlescope_search::{Ledger, Random};

pub use board::Board;
#[doc(hidden)]
pub use format::{Draft, Piece, Square};
pub use map::Terrain;
#[doc(hidden)]
pub use route::Pushes;

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

#[doc(hidden)]
pub const LONGEST_SIDE: usize = 100;
#[doc(hidden)]
pub const HEAVIEST: u32 = 1_000_000;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = heuristics::ALL;

    fn resembles(document: &Document) -> bool {
        format::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        format::read(document, &Hints::default()).levels
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |setup| space::StepSpace::new(self, setup))
    }

    fn tuned(&self, aim: Aim, setup: &Setup, ledger: Ledger) -> TunedSearch {
        TunedSearch::new(tuned::Solver::new(self, aim, setup.objective, ledger.clone()), aim, ledger)
    }
}

impl Readable for Board {
    const EVIDENCE: Evidence = Evidence::Walls;

    fn read_own(document: &Document) -> Result<Titled<Self>, InputError> {
        Draft::read(document.as_str())?.try_map(|draft| draft.check())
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

    fn saved_solutions(document: &Document) -> Vec<(usize, String)> {
        format::saved_solutions(document)
    }
}
