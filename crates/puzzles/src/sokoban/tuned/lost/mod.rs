//! Proofs that a position is lost. They ignore weights and walks, so they hold under every objective.
//!
//! All rest on one fact: taking stones off the board never makes the others harder to bring to targets.

mod cages;
mod matching;
mod peeling;

use puzzlescope_search::End;

use self::cages::Cages;
use self::matching::Matching;
use self::peeling::Peeler;
use super::level::{Level, Way};
use super::position::Position;
use super::regions::Regions;
use crate::sokoban::map::Square;

/// Why a position is lost, with a square to blame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Loss {
    /// This stone is off target and can never be moved to any use.
    Stuck(Square),
    /// This stone can get to no free target.
    Stranded(Square),
    /// No stone can get to this target.
    Unfillable(Square),
    /// This stone is one of a group that can get to fewer targets than it has stones.
    Outnumbered(Square),
    /// The stones that shut off this floor cannot all be brought to targets.
    Caged(Square),
}

impl Loss {
    pub(super) fn square(self) -> Square {
        let (Self::Stuck(square)
        | Self::Stranded(square)
        | Self::Unfillable(square)
        | Self::Outnumbered(square)
        | Self::Caged(square)) = self;
        square
    }
}

pub(super) struct Detector<'a> {
    level: &'a Level<'a>,
    way: Way,
    peeler: Peeler,
    matching: Matching<'a>,
    cages: Cages<'a>,
}

impl<'a> Detector<'a> {
    pub(super) fn new(level: &'a Level<'a>, way: Way) -> Result<Self, End> {
        let (matching, cages) = (Matching::new(level, way)?, Cages::new(level, way)?);
        Ok(Self { level, way, peeler: Peeler::default(), matching, cages })
    }

    /// A detector for one position, which can afford a longer look at it.
    pub(super) fn thorough(mut self) -> Self {
        self.cages.be_thorough();
        self
    }

    /// Tries the proofs, cheapest first. `regions` holds all the regions of the position.
    pub(super) fn loss(&mut self, position: &Position, regions: &Regions) -> Result<Option<Loss>, End> {
        let (level, way) = (self.level, self.way);
        let fixed = self.peeler.fixed_stones(level, way, position, regions);
        if let Some(&stone) = fixed.iter().find(|&&stone| !level.is_target(way, stone)) {
            return Ok(Some(Loss::Stuck(stone)));
        }
        match self.matching.loss(position, fixed)? {
            None => self.cages.loss(position, regions),
            loss => Ok(loss),
        }
    }
}
