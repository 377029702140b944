//! A maze as it is played.

use std::sync::Arc;

use super::draft::Draft;
use super::ground::Ground;
use super::way::{self, Spot, Way};
use crate::input::read_symbols;
use crate::rules::{place_in, snapshot_of};
use crate::{Effort, InputError, Move, Rules, Text, Unit, text};

/// A straight-line estimate looks at each goal, as a formula may.
const MOST_GOALS: usize = 1000;

/// A maze, and where the walker is in it.
#[derive(Clone, Debug, Eq)]
pub struct Board {
    pub(super) ground: Arc<Ground>,
    /// In reading order.
    pub(super) goals: Arc<[Spot]>,
    walker: Spot,
    start: Spot,
}

/// Where the walker set out from changes the drawing, but not the position.
impl PartialEq for Board {
    fn eq(&self, other: &Self) -> bool {
        self.walker == other.walker && self.goals == other.goals && self.ground == other.ground
    }
}

impl Board {
    pub(super) fn new(ground: Arc<Ground>, start: Spot, goals: &[Spot]) -> Result<Self, Text> {
        if let Some(spot) = goals.iter().chain([&start]).find(|&&spot| !ground.is_floor(spot)) {
            return Err(if ground.contains(*spot) {
                text!("{} is a wall, so it cannot be the start or a goal", spot.to_string())
            } else {
                text!(
                    "{} is outside the maze of {} rows and {} columns",
                    spot.to_string(),
                    ground.rows,
                    ground.columns
                )
            });
        }
        if goals.len() > MOST_GOALS {
            return Err(text!("a maze has at most {} goals", MOST_GOALS));
        }
        let mut goals = goals.to_vec();
        crate::sorting::sort_short(&mut goals, |goal| goal);
        goals.dedup();
        Ok(Self { ground, goals: goals.into(), walker: start, start })
    }

    /// The number of rows.
    pub fn rows(&self) -> u16 {
        self.ground.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> u16 {
        self.ground.columns
    }

    /// What each cell costs to enter, from 1 to 9, row by row. A wall is 0.
    pub fn costs(&self) -> &[u8] {
        &self.ground.costs
    }

    /// Whether diagonal steps are allowed.
    pub fn has_diagonals(&self) -> bool {
        self.ground.has_diagonals
    }

    /// Where the walker is.
    pub fn walker(&self) -> Spot {
        self.walker
    }

    /// Where the walker set out from.
    #[doc(hidden)]
    pub fn start(&self) -> Spot {
        self.start
    }

    /// The goals, in reading order. Any one will do.
    pub fn goals(&self) -> &[Spot] {
        &self.goals
    }

    /// The move that leads to a neighbouring cell, legal or not.
    pub fn step_to(&self, spot: Spot) -> Option<Move> {
        Way::ALL.into_iter().find(|&way| self.walker.toward(way) == spot).map(Way::notation)
    }

    #[inline]
    pub(super) fn is_goal(&self, spot: Spot) -> bool {
        self.goals.binary_search(&spot).is_ok()
    }

    fn open_way(&self, step: Move) -> Result<Way, Text> {
        let way = Way::of(step).ok_or_else(|| text!("a maze is walked by U, D, L and R"))?;
        let to = self.walker.toward(way);
        if self.ground.exits(self.walker) & way.bit() != 0 {
            Ok(way)
        } else if way.is_diagonal() && !self.has_diagonals() {
            Err(text!("this maze has no diagonal steps"))
        } else if !self.ground.contains(to) {
            Err(text!("the maze ends there"))
        } else if self.ground.is_floor(to) {
            Err(text!("a diagonal step may not cut a corner"))
        } else {
            Err(text!("a wall is in the way"))
        }
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.open_way(step).map(|way| Effort::fare(self.ground.fare(self.walker, way)))
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        let effort = self.check(step)?;
        self.walker = self.walker.toward(self.open_way(step)?);
        Ok(effort)
    }

    fn is_solved(&self) -> bool {
        self.is_goal(self.walker)
    }

    fn legal_moves(&self) -> Vec<Move> {
        Way::ALL.into_iter().map(Way::notation).filter(|&step| self.check(step).is_ok()).collect()
    }

    /// Case means nothing here, and a diagonal may be typed as `D+R`.
    fn read_moves(&self, written: &str) -> Result<Vec<Move>, InputError> {
        let mut written = written.to_ascii_uppercase();
        for (typed, arrow) in [("U+L", "↖"), ("U+R", "↗"), ("D+L", "↙"), ("D+R", "↘")] {
            written = written.replace(typed, arrow);
        }
        let symbols = Way::ALL.map(|way| (way.notation().to_string(), way.notation()));
        read_symbols(&written, &|symbol| {
            symbols.iter().find(|(known, _)| known.starts_with(symbol)).map(|&(_, step)| step)
        })
    }

    fn unit(&self) -> Unit {
        way::unit(self.has_diagonals())
    }

    fn to_text(&self) -> String {
        Draft::from(self).to_text()
    }

    fn picture(&self) -> String {
        Draft::from(self).draw(Some(self.walker), b'@')
    }

    fn position(&self) -> String {
        self.walker.to_string()
    }

    fn snapshot(&self) -> Vec<u8> {
        snapshot_of(self.ground.place(self.walker))
    }

    fn restore(&mut self, snapshot: &[u8]) {
        if let Some(place) = place_in(snapshot).filter(|&place| (place as usize) < self.costs().len()) {
            self.walker = self.ground.spot(place);
        }
    }
}
