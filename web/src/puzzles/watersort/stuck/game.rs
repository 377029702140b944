//! The game on the board as knowledge, and the way back.

use puzzlescope_solver::{Level, Move, Text};

use super::knowledge::Knowledge;
use super::tubes;
use crate::library::Line;
use crate::puzzles::watersort::origin;
use crate::state::{Action, State};

#[derive(Clone)]
pub(super) struct Game {
    pub(super) known: Knowledge,
    /// The moves of an answer that are yet to be shown, and may have been made in the real game.
    pub(super) ahead: Vec<Move>,
    line: Line,
}

impl Game {
    pub(super) fn shown(state: &State) -> Option<Self> {
        let line = state.line().clone();
        let level = tubes(&line.level().board)?.clone();
        let known = Knowledge { origin: origin::of(&level), level, played: line.played() };
        Some(Self { known, ahead: line.moves_after(line.place()).collect(), line })
    }

    /// `known` has come of this game, so its moves are some of the line's, and are credited as they were.
    pub(super) fn go_on(&self, known: Knowledge, state: &mut State) -> Result<(), Text> {
        known.origin.inspect(|start| origin::keep(&known.level, start));
        let level = Level::new(self.line.level().title.clone(), known.level.into());
        let line = self.line.cut(known.played.len()).on(level)?;
        state.apply(Action::Carry(line));
        Ok(())
    }
}
