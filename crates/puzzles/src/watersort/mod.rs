//! Water Sort: pour until every tube is empty or full of one colour.

mod board;
mod drawing;
mod facts;
mod foreign;
mod format;
mod generator;
mod heuristics;
mod hidden;
mod options;
mod profile;
mod space;
#[cfg(test)]
mod tests;
mod tubes;
mod tuned;

use puzzlescope_search::{Ledger, Random};

pub use board::Board;
#[doc(hidden)]
pub use format::Draft;
#[doc(hidden)]
pub use hidden::{Place, Sighting};
#[doc(hidden)]
pub use options::Options;
pub use options::Rule;

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::input::each_titled;
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

const MOST_TUBES: u32 = 255;
#[doc(hidden)]
pub const LARGEST_CAPACITY: u32 = 32;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = &[heuristics::SEGMENTS];

    fn resembles(document: &Document) -> bool {
        format::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        let (options, rest) = Options::split_from(document);
        vec![options.apply(format::read(&rest))]
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |_| space::PourSpace::new(self))
    }

    fn tuned(&self, aim: Aim, _: &Setup, ledger: Ledger) -> TunedSearch {
        match (self.hidden_colour(), self.rule()) {
            (Some(_), _) => TunedSearch::new(tuned::Adviser::new(&self.tubes), aim, ledger),
            (None, Rule::Balls) => TunedSearch::new(tuned::BallSolver::new(self), aim, ledger),
            (None, Rule::Water) => TunedSearch::new(tuned::Solver::new(&self.tubes), aim, ledger),
        }
    }
}

impl Readable for Board {
    const EVIDENCE: Evidence = Evidence::Signature;

    fn read_own(document: &Document) -> Result<Titled<Self>, InputError> {
        Self::read(document).swap_remove(0)
    }

    fn suggests(document: &Document) -> bool {
        foreign::suggests(&Options::split_from(document).1)
    }

    fn interpret(document: &Document, hints: &Hints) -> Reading<Self> {
        each_titled(document, |level| {
            let (mut options, rest) = Options::split_from(level);
            options.rule = hints.rule.unwrap_or(options.rule);
            let Reading { levels, notes } = foreign::interpret(&rest, hints);
            Reading { levels: levels.into_iter().map(|level| options.apply(level)).collect(), notes }
        })
    }

    fn companion(_: &Document) -> Option<String> {
        None
    }

    fn saved_solutions(_: &Document) -> Vec<(usize, String)> {
        Vec::new()
    }
}
