//! A line of play: a level, legal moves from its start, who made each, and a place among them.
//!
//! The board, hints, replays, races, links and storage all take this one value. Moves are text only on their way
//! to or from a worker, a link, storage or a file, and `read` is the one way back.

mod makers;
mod path;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::rc::Rc;

use puzzlescope_solver::{Level, Link, Move, Request, Settings, Text};

use super::stored::WrittenLevel;
pub(crate) use makers::{Maker, Makers};
use path::Path;
pub(crate) use path::Position;

/// How much of a game is not the player's own.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Help {
    #[default]
    None,
    Hints,
    /// Some moves were taken over from a replay or a link.
    Borrowed,
}

/// A level with its written forms, which take a large one too long to work out twice.
struct Start {
    level: Rc<Level>,
    written: OnceCell<WrittenLevel>,
    packed: OnceCell<String>,
}

/// Copies share the level and the moves.
#[derive(Clone)]
pub(crate) struct Line {
    start: Rc<Start>,
    path: Path,
    makers: Makers,
    /// A hint stays seen, even if its move is undone.
    pub(crate) is_hinted: bool,
    place: usize,
}

impl Line {
    pub(crate) fn new(level: Level) -> Self {
        let path = Path::new(level.board.clone());
        let start = Rc::new(Start { level: level.into(), written: OnceCell::new(), packed: OnceCell::new() });
        Self { start, path, makers: Makers::default(), is_hinted: false, place: 0 }
    }

    pub(crate) fn level(&self) -> &Rc<Level> {
        &self.start.level
    }

    pub(crate) fn written(&self) -> &WrittenLevel {
        self.start.written.get_or_init(|| WrittenLevel::new(self.level()))
    }

    /// The level as a link holds it.
    pub(crate) fn packed_level(&self) -> &str {
        self.start.packed.get_or_init(|| Link::pack_level(&self.written().text))
    }

    /// Every move, those beyond the place too.
    pub(crate) fn len(&self) -> usize {
        self.path.len()
    }

    /// How many moves lead to the position.
    pub(crate) fn place(&self) -> usize {
        self.place
    }

    pub(crate) fn seek(&mut self, place: usize) {
        self.place = place.min(self.len());
    }

    pub(crate) fn position(&self) -> Position {
        self.position_at(self.place)
    }

    pub(crate) fn position_at(&self, place: usize) -> Position {
        self.path.position(place)
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.place > 0 && self.position().board.is_solved()
    }

    pub(crate) fn moves_after(&self, place: usize) -> impl Iterator<Item = Move> {
        self.path.moves_after(place)
    }

    /// The moves that lead to the position.
    pub(crate) fn played(&self) -> Vec<Move> {
        self.moves_after(0).take(self.place).collect()
    }

    pub(crate) fn makers(&self) -> &Makers {
        &self.makers
    }

    /// The help that went into the position. Undoing a borrowed move gives it back.
    pub(crate) fn help(&self) -> Help {
        match (self.makers.are_the_player(self.place), self.is_hinted) {
            (false, _) => Help::Borrowed,
            (true, true) => Help::Hints,
            (true, false) => Help::None,
        }
    }

    /// The line that ends after `count` moves.
    pub(crate) fn cut(&self, count: usize) -> Self {
        let mut line = Self { path: self.path.prefix(count), ..self.clone() };
        line.makers.truncate(count);
        line.place = line.len();
        line
    }

    /// The same level, with nothing played and no hint seen.
    pub(crate) fn afresh(&self) -> Self {
        Self { is_hinted: false, ..self.cut(0) }
    }

    /// Plays all of `moves` from the position, in place of what lay beyond it, or none if one is illegal.
    pub(crate) fn extend(&mut self, moves: &[Move], maker: Maker) -> Result<(), Text> {
        let mut line = self.cut(self.place);
        line.makers.hand_over(self.place, maker);
        line.path.extend(moves)?;
        line.place = line.len();
        *self = line;
        Ok(())
    }

    /// As `extend`. What names or numbers mean can depend on the position, so only a line reads them.
    pub(crate) fn read(&mut self, written: &str, maker: Maker) -> Result<(), Text> {
        let moves = self.position().board.read_moves(written).map_err(|error| error.text())?;
        self.extend(&moves, maker)
    }

    pub(crate) fn made_by(self, makers: Makers, is_hinted: bool) -> Self {
        Self { makers, is_hinted, ..self }
    }

    /// The moves played, by the same makers, on another level.
    pub(crate) fn on(&self, level: Level) -> Result<Self, Text> {
        let mut line = Self::new(level);
        line.extend(&self.played(), Maker::Player)?;
        Ok(line.made_by(self.cut(self.place).makers, self.is_hinted))
    }

    /// How many of the moves played begin `other` too, if the two start from one board.
    pub(crate) fn shared_with(&self, other: &Self) -> Option<usize> {
        let pairs = self.moves_after(0).take(self.place).zip(other.moves_after(0));
        let is_one_board = Rc::ptr_eq(&self.start, &other.start) || self.level().board == other.level().board;
        is_one_board.then(|| pairs.take_while(|(own, other)| own == other).count())
    }

    /// Whether `other` has come to its position by way of this one.
    pub(crate) fn leads_to(&self, other: &Self) -> bool {
        self.place <= other.place && self.shared_with(other) == Some(self.place)
    }

    /// Whether nothing of this line is lost where `other` is kept: no move, and no credit for one.
    pub(crate) fn is_within(&self, other: &Self) -> bool {
        self.leads_to(other) && (other.makers.are_the_player(self.place) || self.help() == Help::Borrowed)
    }

    pub(crate) fn is_at(&self, other: &Self) -> bool {
        self.place == other.place && self.leads_to(other)
    }

    /// This line, with the moves that it shares with `known` made by whoever made them there.
    pub(crate) fn credited(&self, known: &Self) -> Self {
        let shared = self.shared_with(known).unwrap_or(0);
        let is_hinted = self.is_hinted || (shared > 0 && known.is_hinted);
        self.clone().made_by(known.makers.then(shared, &self.makers), is_hinted)
    }

    /// Asks for a solution from the position.
    pub(crate) fn request(&self, settings: Settings) -> Request {
        Request::new(Level::clone(self.level()), &self.played(), settings)
    }
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        self.level().title == other.level().title && self.is_at(other)
    }
}
