//! The geometry of rolling.

use crate::{Cell, Move};

/// Where the block is, and how it rests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Block {
    /// On end.
    Standing(Cell),
    /// On its side, with the upper or left cell first.
    Lying(Cell, Cell),
    /// Two cubes apart: the first, which `U D L R` move, and the second.
    Split(Cell, Cell),
}

impl Block {
    /// Its two cells, which are the same when it stands.
    #[inline]
    pub fn cells(self) -> [Cell; 2] {
        match self {
            Self::Standing(cell) => [cell, cell],
            Self::Lying(first, second) | Self::Split(first, second) => [first, second],
        }
    }

    #[inline]
    pub(super) fn lying(one: Cell, other: Cell) -> Self {
        Self::Lying(one.min(other), one.max(other))
    }

    /// Where a move takes it before any fall, teleport or join, if it is a move that it has.
    /// A cell past the top or left edge wraps round, as in [`Cell::neighbour`].
    #[inline]
    pub fn rolled(self, step: Move) -> Option<Self> {
        let (Move::Upper(way) | Move::Lower(way)) = step else { return None };
        let next = |cell: Cell| cell.neighbour(way);
        Some(match (self, step) {
            (Self::Split(first, second), Move::Lower(_)) => Self::Split(first, next(second)),
            (Self::Split(first, second), _) => Self::Split(next(first), second),
            (_, Move::Lower(_)) => return None,
            (Self::Standing(cell), _) if way.offset() < (0, 0) => Self::Lying(next(next(cell)), next(cell)),
            (Self::Standing(cell), _) => Self::Lying(next(cell), next(next(cell))),
            (Self::Lying(first, second), _) if next(first) == second => Self::Standing(next(second)),
            (Self::Lying(first, second), _) if next(second) == first => Self::Standing(next(first)),
            (Self::Lying(first, second), _) => Self::Lying(next(first), next(second)),
        })
    }

    /// Cubes side by side are one block again.
    #[inline]
    pub(super) fn joined(self) -> Self {
        match self {
            Self::Split(first, second) if first.distance(second) == 1 => Self::lying(first, second),
            _ => self,
        }
    }

    /// The block on these cells. Cubes never rest side by side, so the cells say it all.
    #[inline]
    pub(super) fn on([first, second]: [Cell; 2]) -> Self {
        if first == second { Self::Standing(first) } else { Self::Split(first, second).joined() }
    }
}
