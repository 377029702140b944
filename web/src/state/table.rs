//! A game, with the search that was made from its position and the replay of that search's answer.

use std::rc::Rc;

use puzzlescope_solver::Level;

use super::{Game, Replay, Search, Transport};
use crate::library::{Line, Position};

/// In bytes of level and moves.
const HEAVY: usize = 50_000;

#[derive(Clone)]
pub(crate) struct Table {
    pub(crate) game: Game,
    pub(crate) search: Option<Search>,
    pub(crate) replay: Option<Replay>,
}

impl Table {
    pub(super) fn new(line: Line) -> Self {
        Self { game: Game::new(line), search: None, replay: None }
    }

    /// The line on the board: the replay's if there is one, else the game's.
    pub(crate) fn line(&self) -> &Line {
        self.replay.as_ref().map_or(self.game.line(), Replay::line)
    }

    pub(crate) fn level(&self) -> &Rc<Level> {
        self.line().level()
    }

    pub(crate) fn shown(&self) -> Position {
        self.line().position()
    }

    /// Whether writing it at every key press would be felt.
    pub(crate) fn is_heavy(&self) -> bool {
        let answer = self.replay.as_ref().map_or(0, Replay::length);
        self.line().written().text.len() + self.game.line().len() + answer > HEAVY
    }

    pub(super) fn is_untouched(&self) -> bool {
        !self.game.is_begun() && self.search.is_none() && self.replay.is_none()
    }

    /// This table showing the position of `wanted`, if its game is there or its replay passes it.
    pub(super) fn turned_to(&self, wanted: &Line) -> Option<Self> {
        let cursor = wanted.place().checked_sub(self.game.line().place())?;
        let mut table = self.clone();
        table.replay.iter_mut().for_each(|replay| replay.control(Transport::Seek(cursor)));
        (table.line() == wanted).then_some(table)
    }
}
