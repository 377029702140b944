//! A sequence of legal moves from a level's start, in which any position is quick to reach.

use std::rc::Rc;

use puzzlescope_solver::{Board, Effort, Move, Text};

/// Moves between checkpoints: the most that one seek replays.
const SEGMENT_MOVES: usize = 1024;

/// A board, and what it took to get there.
#[derive(Clone, PartialEq)]
pub(crate) struct Position {
    pub(crate) board: Board,
    pub(crate) effort: Effort,
}

impl Position {
    fn play(&mut self, next: Move) -> Result<(), Text> {
        self.effort += self.board.play(next)?;
        Ok(())
    }
}

#[derive(Clone)]
struct Segment {
    checkpoint: Position,
    moves: Vec<Move>,
}

/// Copies share their segments, so cloning even millions of moves is cheap.
#[derive(Clone)]
pub(super) struct Path {
    /// All are full but the last, which never is.
    segments: Vec<Rc<Segment>>,
    end: Position,
}

impl Path {
    pub(super) fn new(board: Board) -> Self {
        let end = Position { board, effort: Effort::default() };
        Self { segments: vec![Rc::new(Segment { checkpoint: end.clone(), moves: Vec::new() })], end }
    }

    pub(super) fn len(&self) -> usize {
        let last = self.segments.len() - 1;
        last * SEGMENT_MOVES + self.segments[last].moves.len()
    }

    /// Appends moves up to the first illegal one.
    pub(super) fn extend(&mut self, moves: &[Move]) -> Result<(), Text> {
        for &next in moves {
            self.end.play(next)?;
            let last = self.segments.len() - 1;
            let segment = Rc::make_mut(&mut self.segments[last]);
            segment.moves.push(next);
            if segment.moves.len() == SEGMENT_MOVES {
                self.segments.push(Rc::new(Segment { checkpoint: self.end.clone(), moves: Vec::new() }));
            }
        }
        Ok(())
    }

    /// The position after `count` moves, or after all of them if there are fewer.
    pub(super) fn position(&self, count: usize) -> Position {
        if count >= self.len() {
            return self.end.clone();
        }
        let segment = &self.segments[count / SEGMENT_MOVES];
        let mut position = segment.checkpoint.clone();
        for &next in &segment.moves[..count % SEGMENT_MOVES] {
            position.play(next).expect("a path holds only legal moves");
        }
        position
    }

    /// The path of the first `count` moves.
    pub(super) fn prefix(&self, count: usize) -> Self {
        let count = count.min(self.len());
        let mut segments = self.segments[..=count / SEGMENT_MOVES].to_vec();
        Rc::make_mut(&mut segments[count / SEGMENT_MOVES]).moves.truncate(count % SEGMENT_MOVES);
        Self { segments, end: self.position(count) }
    }

    /// The moves that follow the first `count`.
    pub(super) fn moves_after(&self, count: usize) -> impl Iterator<Item = Move> {
        let segments = self.segments.iter().skip(count / SEGMENT_MOVES);
        segments.flat_map(|segment| &segment.moves).skip(count % SEGMENT_MOVES).copied()
    }
}
