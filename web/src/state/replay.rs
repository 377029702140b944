//! An answer being watched: a line that goes on beyond the game's position.

use std::rc::Rc;

use puzzlescope_solver::{Move, Text, write_moves};

use crate::library::{Line, Maker};

/// How much of an answer's text is read at once: a few milliseconds' work.
const READ_BYTES: usize = 16 * 1024;

#[derive(Clone, Copy)]
pub(crate) enum Transport {
    Play,
    Pause,
    /// Pauses, and shows the position after this many of the answer's moves.
    Seek(usize),
    /// Pauses, and goes this many moves forward or back.
    Step(isize),
    /// Time has passed: goes forward this many moves if playing.
    Tick(usize),
}

#[derive(Clone)]
pub(crate) struct Replay {
    /// The moves that were played before the answer, then as much of the answer as has been read.
    line: Line,
    /// The place in the line at which the answer begins.
    from: usize,
    /// The answer as a solver wrote it, and how many of its bytes have been read.
    written: Option<(Rc<str>, usize)>,
    length: usize,
    cursor: usize,
    playing: bool,
}

impl Replay {
    /// A paused replay of `moves`, which follow the position of `line`.
    pub(super) fn new(line: &Line, moves: &[Move], maker: Maker) -> Result<Self, Text> {
        let (mut line, from) = (line.clone(), line.place());
        line.extend(moves, maker)?;
        line.seek(from);
        Ok(Self { line, from, written: None, length: moves.len(), cursor: 0, playing: false })
    }

    /// The same for a solver's answer of `length` moves.
    pub(super) fn of_answer(line: &Line, answer: &str, length: usize) -> Result<Self, Text> {
        let mut replay =
            Self { written: Some((answer.into(), 0)), length, ..Self::new(line, &[], Maker::Solver)? };
        replay.read_more()?;
        Ok(replay)
    }

    /// A long answer is read a piece at a time, between which the page goes on answering.
    pub(crate) fn is_reading(&self) -> bool {
        self.written.as_ref().is_some_and(|(answer, read)| *read < answer.len())
    }

    pub(super) fn read_more(&mut self) -> Result<(), Text> {
        let Some((answer, read)) = &mut self.written else { return Ok(()) };
        let rest = &answer[*read..];
        let mut piece = &rest[..rest.floor_char_boundary(READ_BYTES)];
        if piece.len() < rest.len() {
            // Pours and names must not be cut in two. Where names have spaces, commas part them.
            piece = piece.rfind(',').or(piece.rfind(' ')).map_or(piece, |mark| &piece[..=mark]);
        }
        *read += piece.len();
        self.line.seek(usize::MAX);
        self.line.read(piece, Maker::Solver)?;
        if !self.is_reading() {
            self.length = self.line.len() - self.from;
        }
        self.control(if self.playing { Transport::Tick(0) } else { Transport::Step(0) });
        Ok(())
    }

    pub(super) fn control(&mut self, transport: Transport) {
        let (cursor, playing) = match transport {
            Transport::Play if self.cursor == self.length => (0, true),
            Transport::Play => (self.cursor, true),
            Transport::Pause => (self.cursor, false),
            Transport::Seek(cursor) => (cursor, false),
            Transport::Step(moves) => (self.cursor.saturating_add_signed(moves), false),
            Transport::Tick(moves) if self.playing => (self.cursor + moves, true),
            Transport::Tick(_) => return,
        };
        self.cursor = cursor.min(self.length);
        self.playing = playing && self.cursor < self.length;
        self.line.seek(self.from.saturating_add(self.cursor));
    }

    pub(crate) fn line(&self) -> &Line {
        &self.line
    }

    /// The answer's moves, for storage.
    pub(super) fn written(&self) -> String {
        match &self.written {
            Some((answer, _)) => answer.to_string(),
            None => write_moves(&self.moves_after(0).collect::<Vec<_>>()),
        }
    }

    pub(crate) fn length(&self) -> usize {
        self.length
    }

    /// How many of the answer's moves have been shown.
    pub(crate) fn cursor(&self) -> usize {
        self.cursor
    }

    pub(crate) fn is_playing(&self) -> bool {
        self.playing
    }

    /// The answer's moves that follow its first `count`.
    pub(crate) fn moves_after(&self, count: usize) -> impl Iterator<Item = Move> {
        self.line.moves_after(self.from + count)
    }
}
