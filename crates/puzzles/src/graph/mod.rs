//! Graphs: follow edges from the start to a goal.
//!
//! ```
//! use puzzlescope_puzzles::{Document, Rules, Searchable, graph};
//!
//! let document = Document::new("start: S\ngoal: G\nS - A 0.1\nA -> G 0.2\n");
//! let mut board = graph::Board::read(&document).remove(0)?.board;
//! let mut cost = 0;
//! for step in board.read_moves("S A G")? {
//!     cost += board.play(step)?.cost(Default::default());
//! }
//! assert_eq!(board.unit().amount(cost).to_string(), "0.3");
//! # Ok::<(), puzzlescope_puzzles::InputError>(())
//! ```

mod board;
mod decimal;
mod draft;
mod drawing;
mod facts;
mod foreign;
mod format;
mod gatherer;
mod generator;
mod heuristics;
mod layout;
mod names;
mod network;
mod notation;
mod profile;
mod space;
#[cfg(test)]
mod tests;

use puzzlescope_search::{Ledger, Random};

pub use board::Board;
#[doc(hidden)]
pub use {
    decimal::Decimal,
    draft::{Draft, Edge, Node},
    heuristics::Fault,
    layout::{Layout, Rect, Route},
    names::tidy_name,
};

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::input::{collect_levels, sections};
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

#[doc(hidden)]
pub const MOST_NODES: usize = 10_000;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = &[heuristics::GIVEN, heuristics::ZERO];

    fn resembles(document: &Document) -> bool {
        format::resembles(document) || foreign::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        collect_levels(
            sections(document).map(|part| Ok(Titled::new(part.title, format::read(&part)?.check()?))),
        )
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn heuristics(&self) -> Vec<Heuristic> {
        vec![heuristics::GIVEN.admissible_if(self.overestimate().is_none()), heuristics::ZERO]
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |setup| space::GraphSpace::new(self, setup))
    }

    /// An h that overestimates would lose the proof, and an inconsistent one can take exponential time.
    fn tuned(&self, aim: Aim, _: &Setup, ledger: Ledger) -> TunedSearch {
        let is_sound = self.overestimate().is_none() && self.inconsistency().is_none();
        let heuristic = Some(if is_sound { heuristics::GIVEN } else { heuristics::ZERO });
        crate::tuned::by_mapped_a_star(self.space(&Setup { heuristic, ..Setup::default() }), aim, ledger)
    }
}

impl Readable for Board {
    const EVIDENCE: Evidence = Evidence::Signature;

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
