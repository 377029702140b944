//! Mazes: walk from the start to a goal, round walls and over ground of different costs.
//!
//! ```
//! use puzzlescope_puzzles::{Document, Rules, Searchable, maze};
//!
//! let mut board = maze::Board::read(&Document::new("diagonals: on\nS.\n.G\n")).remove(0)?.board;
//! let step = board.read_moves("D+R")?[0];
//! let cost = board.play(step)?.cost(Default::default());
//! assert_eq!(board.unit().amount(cost).to_string(), "1.41421");
//! # Ok::<(), puzzlescope_puzzles::InputError>(())
//! ```

mod board;
mod draft;
mod drawing;
mod facts;
mod foreign;
mod format;
mod generator;
mod ground;
mod heuristics;
mod many_goals;
mod nearest;
mod profile;
mod space;
#[cfg(test)]
mod tests;
mod way;

use puzzlescope_search::{Ledger, Random};

pub use board::Board;
#[doc(hidden)]
pub use draft::Draft;
pub use generator::Style;
pub use way::Spot;

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::input::Section;
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

#[doc(hidden)]
pub const LONGEST_SIDE: u32 = 1024;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = &heuristics::ALL;

    fn resembles(document: &Document) -> bool {
        format::resembles(document) || foreign::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        format::each_maze(document, format::read)
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn heuristics(&self) -> Vec<Heuristic> {
        heuristics::for_level(self.has_diagonals())
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |setup| space::MazeSpace::new(self, setup))
    }

    fn tuned(&self, aim: Aim, _: &Setup, ledger: Ledger) -> TunedSearch {
        if let Some(solver) = many_goals::ManyGoals::new(self, &ledger) {
            return TunedSearch::new(solver, aim, ledger);
        }
        let setup = Setup { heuristic: self.heuristics().first().copied(), ..Setup::default() };
        crate::tuned::by_mapped_a_star(self.space(&setup), aim, ledger)
    }
}

impl Readable for Board {
    const EVIDENCE: Evidence = Evidence::Signature;

    fn read_own(document: &Document) -> Result<Titled<Self>, InputError> {
        let section = Section::first(document);
        Ok(Titled::new(section.title, format::read(&section)?.check()?))
    }

    fn suggests(_: &Document) -> bool {
        false
    }

    fn interpret(document: &Document, hints: &Hints) -> Reading<Self> {
        foreign::read(document, hints).into()
    }

    fn companion(document: &Document) -> Option<String> {
        foreign::map_named_in(document)
    }

    fn saved_solutions(_: &Document) -> Vec<(usize, String)> {
        Vec::new()
    }
}
