//! The player's line, with undo, redo and a reset that can itself be undone.

use std::ops::Range;

use puzzlescope_solver::{Move, Text};

use crate::library::{Line, Maker};

#[derive(Clone)]
struct Attempt {
    line: Line,
    /// The moves that were made together, as by one tap, and are undone together.
    gestures: Vec<Range<usize>>,
    /// The place at which it followed the attempt before, and from which Undo leads back to that.
    seam: usize,
}

impl Attempt {
    fn new(line: Line) -> Self {
        Self { seam: line.place(), line, gestures: Vec::new() }
    }
}

#[derive(Clone)]
pub(crate) struct Game {
    /// A reset, or a change to the level in mid-game, begins a new attempt.
    /// Undo and redo run through them all, end to end.
    attempts: Vec<Attempt>,
    attempt: usize,
}

impl Game {
    pub(super) fn new(line: Line) -> Self {
        Self { attempts: vec![Attempt::new(line)], attempt: 0 }
    }

    pub(crate) fn line(&self) -> &Line {
        &self.attempts[self.attempt].line
    }

    pub(super) fn line_mut(&mut self) -> &mut Line {
        &mut self.attempts[self.attempt].line
    }

    /// Plays all of `moves`, or none if one is illegal.
    pub(super) fn play(&mut self, moves: &[Move]) -> Result<(), Text> {
        let mut line = self.line().clone();
        line.extend(moves, Maker::Player)?;
        let gesture = self.line().place()..line.len();
        self.go_on_to(line);
        self.attempts[self.attempt].gestures.extend((moves.len() > 1).then_some(gesture));
        Ok(())
    }

    /// Goes on to the end of `line`, which passes through the present position. Nothing is left to redo.
    pub(super) fn go_on_to(&mut self, mut line: Line) {
        self.attempts.truncate(self.attempt + 1);
        let attempt = &mut self.attempts[self.attempt];
        attempt.gestures.retain(|gesture| gesture.end <= attempt.line.place());
        if attempt.line.place() < attempt.seam {
            attempt.seam = 0;
        }
        line.is_hinted |= attempt.line.is_hinted;
        attempt.line = line;
    }

    /// Whether any move was made, even one since undone.
    pub(super) fn is_begun(&self) -> bool {
        self.can_undo() || self.can_redo()
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.line().place() > 0 || self.attempt > 0
    }

    pub(crate) fn can_redo(&self) -> bool {
        self.line().place() < self.line().len() || self.attempt + 1 < self.attempts.len()
    }

    fn gesture_of(&self, index: usize) -> Range<usize> {
        let mut gestures = self.attempts[self.attempt].gestures.iter();
        gestures.rfind(|gesture| gesture.contains(&index)).cloned().unwrap_or(index..index + 1)
    }

    pub(super) fn undo(&mut self) {
        let place = self.line().place();
        if self.attempt > 0 && [0, self.attempts[self.attempt].seam].contains(&place) {
            self.attempt -= 1;
        } else {
            self.undo_move();
        }
    }

    /// Stays on the present level.
    pub(super) fn undo_move(&mut self) {
        let gesture = self.gesture_of(self.line().place().saturating_sub(1));
        self.line_mut().seek(gesture.start);
    }

    pub(super) fn redo(&mut self) {
        if self.line().place() < self.line().len() {
            let gesture = self.gesture_of(self.line().place());
            self.line_mut().seek(gesture.end);
        } else if self.can_redo() {
            self.attempt += 1;
        }
    }

    pub(super) fn reset(&mut self) {
        if self.line().place() > 0 {
            self.begin(self.line().afresh());
        }
    }

    /// Goes on as `line`, in one step that can be undone.
    pub(super) fn begin(&mut self, line: Line) {
        self.go_on_to(self.line().cut(self.line().place()));
        self.attempts.push(Attempt::new(line));
        self.attempt += 1;
    }
}
