//! Series of moves from the level's start: those that a player has, and what can be done with one.

use puzzlescope_solver::{Algorithm, Mode, Move, Settings, Text, text, write_moves};

use super::{Replay, State, Transport};
use crate::library::stored::{Entry, Kind};
use crate::library::{Help, Line, Maker};

pub(crate) struct Series {
    pub(crate) name: Text,
    /// Its place is at its end.
    pub(crate) line: Line,
}

impl State {
    pub(crate) fn series(&self) -> Vec<Series> {
        let stored = |is_wanted: &dyn Fn(&Entry) -> bool| {
            let entries = self.library.entries.iter().rev();
            entries.filter(|entry| is_wanted(entry)).find_map(|entry| entry.line_on(self.line()))
        };
        let score = self.library.score(self.line());
        let best = |cost: Option<u64>, help| {
            stored(&|entry| entry.help == help && cost.is_some_and(|cost| entry.kind == Kind::Best(cost)))
        };
        let (game, answer) = (self.game.line(), self.replay.as_ref().filter(|replay| !replay.is_reading()));
        let all = [
            (text!("Moves played"), Some(game.cut(game.place()))),
            (text!("The answer, from the start"), answer.map(|replay| replay.line().cut(usize::MAX))),
            (text!("Your best"), best(score.own, Help::None)),
            (text!("Your best with hints"), best(score.hinted, Help::Hints)),
            (text!("Saved in the level's file"), stored(&|entry| entry.kind == Kind::Solution)),
        ];
        let series = all.into_iter().filter_map(|(name, line)| Some(Series { name, line: line? }));
        series.filter(|series| series.line.place() > 0).collect()
    }

    /// Plays back the moves of `line` that follow the position on the board, or else all of them from the start.
    pub(super) fn watch(&mut self, line: &Line, is_from_start: bool) -> Result<(), Text> {
        if self.line().shared_with(line).is_none() {
            return Err(text!("These moves were read for another level."));
        }
        if self.mode != Mode::Solve {
            self.show_mode(Mode::Play);
        }
        if is_from_start || !self.line().leads_to(line) {
            self.go_to_start();
        }
        let from = self.take_over().line().clone();
        let moves: Vec<Move> = line.moves_after(from.place()).collect();
        self.replay = Some(Replay::new(&from, &moves, Maker::Other)?);
        self.control(Transport::Play);
        Ok(())
    }

    /// Searches for a cheaper solution than `line`, and answers with no dearer one.
    pub(super) fn improve(&mut self, line: &Line) {
        self.go_to_start();
        self.solve_with(Settings::new(Algorithm::Best), Some(write_moves(&line.played())));
    }

    /// The game that was under way is one Undo away, and in History.
    fn go_to_start(&mut self) {
        self.forget_answer();
        self.put_game_away();
        self.game.reset();
    }
}
