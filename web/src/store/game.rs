//! The moves a person has played, with undo, redo and a reset that can itself be undone.

use std::rc::Rc;

use puzzlescope_solver::{Board, Move, Text};

use super::line::{Line, Position};

#[derive(Clone)]
pub(crate) struct Game {
    /// A reset begins a new attempt. Undo and redo run through them all, end to end.
    attempts: Vec<Rc<Line>>,
    attempt: usize,
    count: usize,
}

impl Game {
    pub(crate) fn new(board: Board) -> Self {
        Self { attempts: vec![Rc::new(Line::new(board))], attempt: 0, count: 0 }
    }

    fn line(&self) -> &Line {
        &self.attempts[self.attempt]
    }

    /// How many moves lead to the present position.
    pub(crate) fn count(&self) -> usize {
        self.count
    }

    /// The line that ends at the present position.
    pub(crate) fn played(&self) -> Line {
        self.line().prefix(self.count)
    }

    pub(crate) fn moves(&self) -> Vec<Move> {
        self.line().moves_after(0).take(self.count).collect()
    }

    pub(crate) fn position(&self) -> Position {
        self.line().position(self.count)
    }

    /// Plays all of `moves`, or none if one is illegal.
    pub(crate) fn play(&mut self, moves: &[Move]) -> Result<(), Text> {
        let mut line = self.played();
        line.extend(moves)?;
        self.adopt(line);
        Ok(())
    }

    /// Continues from the end of `line`, as if its moves had been played.
    pub(crate) fn adopt(&mut self, line: Line) {
        self.attempts.truncate(self.attempt);
        self.count = line.len();
        self.attempts.push(Rc::new(line));
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.count > 0 || self.attempt > 0
    }

    pub(crate) fn can_redo(&self) -> bool {
        self.count < self.line().len() || self.attempt + 1 < self.attempts.len()
    }

    pub(crate) fn undo(&mut self) {
        if self.count > 0 {
            self.count -= 1;
        } else if self.can_undo() {
            self.attempt -= 1;
            self.count = self.line().len();
        }
    }

    pub(crate) fn redo(&mut self) {
        if self.count < self.line().len() {
            self.count += 1;
        } else if self.can_redo() {
            self.attempt += 1;
            self.count = 0;
        }
    }

    pub(crate) fn reset(&mut self) {
        if self.count > 0 {
            let fresh = self.line().prefix(0);
            self.adopt(self.played());
            self.attempt += 1;
            self.adopt(fresh);
        }
    }
}
