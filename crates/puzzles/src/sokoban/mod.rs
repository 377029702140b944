//! Sokoban, with stones that may have weights.

mod board;
mod deadlock;
mod format;
mod generator;
mod heuristics;
mod map;
mod space;

use puzzlescope_search::Random;

pub use board::Board;
pub use map::Terrain;

use crate::{Dimensions, Document, Heuristic, InputError, Searchable, Setup, Space, Text, Titled};

const LONGEST_SIDE: usize = 100;
const HEAVIEST: u32 = 1_000_000;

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

    fn generate(dimensions: &Dimensions, random: &mut Random) -> Result<Self, Text> {
        generator::generate(dimensions, random)
    }

    fn space(&self, setup: &Setup) -> impl Space + 'static {
        space::StepSpace::new(self, setup)
    }
}
