//! What every puzzle's board can do.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::{Direction, InputError, Move, Text, Unit, input};

/// What a solution should have least of. Only Sokoban tells the three apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Objective {
    /// Moves, plus the weight of each push.
    #[default]
    Cost,
    /// Moves alone.
    Moves,
    /// Pushes alone.
    Pushes,
}

/// What some moves add up to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Effort {
    /// Every move.
    pub moves: u64,
    /// The moves that shift a piece: all but Sokoban's walks.
    pub pushes: u64,
    /// The weight pushed.
    pub weight: u64,
    /// The ticks paid, where the level itself prices each move.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) fare: Option<u64>,
}

impl Effort {
    pub(crate) const WALK: Self = Self { moves: 1, pushes: 0, weight: 0, fare: None };
    pub(crate) const SHIFT: Self = Self { moves: 1, pushes: 1, weight: 0, fare: None };

    pub(crate) fn fare(ticks: u32) -> Self {
        Self { fare: Some(ticks.into()), ..Self::SHIFT }
    }

    /// The cost under an objective, in ticks of the level's [`Unit`].
    pub fn cost(self, objective: Objective) -> u64 {
        self.fare.unwrap_or(match objective {
            Objective::Cost => self.moves + self.weight,
            Objective::Moves => self.moves,
            Objective::Pushes => self.pushes,
        })
    }
}

impl AddAssign for Effort {
    fn add_assign(&mut self, other: Self) {
        self.moves += other.moves;
        self.pushes += other.pushes;
        self.weight += other.weight;
        self.fare = self.fare.into_iter().chain(other.fare).reduce(u64::saturating_add);
    }
}

/// A puzzle's rule book, applied to one position of one level.
pub trait Rules {
    /// What `step` would take, or why it is illegal here.
    fn check(&self, step: Move) -> Result<Effort, Text>;
    /// Makes a move. An illegal one leaves the board as it was.
    fn play(&mut self, step: Move) -> Result<Effort, Text>;
    /// Whether the position is a goal.
    fn is_solved(&self) -> bool;

    /// Every legal move.
    fn legal_moves(&self) -> Vec<Move> {
        let letters = Direction::ALL.into_iter().flat_map(|way| [Move::Upper(way), Move::Lower(way)]);
        letters.filter(|&step| self.check(step).is_ok()).collect()
    }

    /// Reads moves in the puzzle's notation, legal or not.
    fn read_moves(&self, written: &str) -> Result<Vec<Move>, InputError> {
        input::read_letters(written)
    }

    /// Writes moves from this position as people read them, and as [`Rules::read_moves`] does.
    fn write_moves(&self, moves: &[Move]) -> String {
        crate::write_moves(moves)
    }

    /// What the level's costs are counted in.
    fn unit(&self) -> Unit {
        Unit::WHOLE
    }

    /// Why there is no solution from here, if that can be proved without a search.
    fn impossibility(&self) -> Option<Text> {
        None
    }

    /// The board as a level file. Bloxorz's format has no way to say more than the level's start.
    fn to_text(&self) -> String;
    /// The position, drawn in characters.
    fn picture(&self) -> String;
    /// The position, on one line.
    fn position(&self) -> String {
        self.picture().lines().collect::<Vec<_>>().join(" / ")
    }

    /// The position alone, for [`Rules::restore`]. Not a format to store.
    fn snapshot(&self) -> Vec<u8>;
    /// Returns to a snapshot of a board of the same level.
    fn restore(&mut self, snapshot: &[u8]);
}

/// The items with a space between each two.
pub(crate) fn spaced(items: impl Iterator<Item = impl ToString>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// The snapshot of a position that is no more than a node or a cell.
pub(crate) fn snapshot_of(place: u32) -> Vec<u8> {
    place.to_le_bytes().into()
}

pub(crate) fn place_in(snapshot: &[u8]) -> Option<u32> {
    snapshot.try_into().ok().map(u32::from_le_bytes)
}
