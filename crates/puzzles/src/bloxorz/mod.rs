//! Bloxorz: roll a 1×1×2 block until it stands on the goal.

mod backwards;
mod block;
mod board;
mod drawing;
mod facts;
mod foreign;
mod format;
mod generator;
mod heuristics;
mod profile;
mod space;
mod stage;

use puzzlescope_search::{Ledger, Random};

pub use block::Block;
pub use board::Board;
#[doc(hidden)]
pub use format::{Draft, Wire};
pub use stage::{Action, Switch, Teleport, Tile};

use crate::answers::{Evidence, Readable};
use crate::guided::Guided;
use crate::input::each_titled;
use crate::{
    Aim, Difficulty, Dimensions, Document, Heuristic, Hints, InputError, Reading, Searchable, Setup, Space,
    Text, Titled, TunedSearch,
};

#[doc(hidden)]
pub const LONGEST_SIDE: u32 = 64;

impl Searchable for Board {
    const HEURISTICS: &'static [Heuristic] = &[heuristics::DISTANCE];

    fn resembles(document: &Document) -> bool {
        format::resembles(document)
    }

    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>> {
        vec![format::read(document)]
    }

    fn dimensions(&self) -> Dimensions {
        generator::dimensions_like(self)
    }

    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, difficulty, random)
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        Guided::new(setup, |setup| space::RollSpace::new(self, setup))
    }

    fn tuned(&self, aim: Aim, setup: &Setup, ledger: Ledger) -> TunedSearch {
        let setup = Setup { heuristic: Some(Self::HEURISTICS[0]), ..setup.clone() };
        crate::tuned::by_a_star(self.space(&setup), aim, ledger)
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
        each_titled(document, |level| foreign::interpret(level, hints))
    }

    fn companion(_: &Document) -> Option<String> {
        None
    }

    fn saved_solutions(_: &Document) -> Vec<(usize, String)> {
        Vec::new()
    }
}
