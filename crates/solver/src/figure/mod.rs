//! A plain drawing of any puzzle's position, made once and then written as SVG or painted into a GIF.

mod animation;
mod gif;
mod svg;

use std::ops::{Deref, DerefMut};

pub use animation::{Animation, search_gif, solution_gif};
use puzzlescope_puzzles::answers::Drawn;
use puzzlescope_puzzles::answers::drawing::Drawing;
pub(crate) use puzzlescope_puzzles::answers::drawing::{Colour, FAINT, GOAL, INK, PAPER, Point, Shape};

use crate::Board;
use crate::catalogue::with_board;

pub(crate) const OPEN: Colour = 0xffe49a;
pub(crate) const CLOSED: Colour = 0xc5d8fb;
const PATH: Colour = 0xffab66;

/// The width of a character, as a share of its height.
pub(crate) const LETTER: f64 = 0.62;

/// A drawing that can be written out.
#[derive(Default)]
pub(crate) struct Figure(Drawing);

impl Figure {
    pub(crate) fn new(size: Point) -> Self {
        Self(Drawing::new(size))
    }

    /// The position alone.
    pub(crate) fn of(board: &Board) -> Self {
        Self::tinted(board, &[])
    }

    /// The position, with a colour for some of its places.
    pub(super) fn tinted(board: &Board, tints: &[Option<Colour>]) -> Self {
        Self(with_board!(board, board => board.draw(tints)))
    }

    pub(crate) fn place(&mut self, other: Self, corner: Point) {
        self.0.place(other.0, corner);
    }
}

impl Deref for Figure {
    type Target = Drawing;

    fn deref(&self) -> &Drawing {
        &self.0
    }
}

impl DerefMut for Figure {
    fn deref_mut(&mut self) -> &mut Drawing {
        &mut self.0
    }
}
