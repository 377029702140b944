//! An answer as someone wrote it, read into our notation.

use puzzlescope_puzzles::answers::{MovesRead, Notation};
use puzzlescope_puzzles::{Document, MAX_MOVES};
use serde::{Deserialize, Serialize};

use super::runs::{self, Run};
use super::{Verdict, check_answer};
use crate::catalogue::with_board;
use crate::{Board, InputError, LONGEST_TITLE, Move, Text, text, write_moves};

const MOST_RUNS: usize = 100;

/// One list of moves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// The name of its run in a lab report.
    pub name: Option<String>,
    /// The moves, in our notation.
    pub moves: String,
    /// What was assumed in reading them.
    pub note: Option<Text>,
    /// The moves in another convention, if they get further that way.
    pub lenient: Option<Lenient>,
}

/// An answer's moves, taken in another convention than ours.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lenient {
    /// The moves, in our notation.
    pub moves: String,
    /// Which convention, as a sentence.
    pub note: Text,
    /// Whether they solve the level.
    pub solves: bool,
}

/// Reads moves from `board` on, in any usual notation. A lab report gives an answer for each of its runs.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, read_answers, read_levels};
///
/// let board = read_levels(b"1 2\n0 3\n", &ReadOptions::default())?.remove(0)?.board;
/// assert_eq!(read_answers(&board, "sang phải")?[0].moves, "R");
/// assert!(read_answers(&board, "L")?[0].lenient.as_ref().is_some_and(|lenient| lenient.solves));
/// # Ok::<(), puzzlescope_solver::InputError>(())
/// ```
pub fn read_answers(board: &Board, written: &str) -> Result<Vec<Answer>, InputError> {
    let document = Document::new(written);
    let runs = runs::split(document.as_str(), |line| is_moves(board, line));
    if runs.len() > MOST_RUNS {
        return Err(text!("a report may hold at most {} runs", MOST_RUNS).into());
    }
    // Run lengths could otherwise fill the memory once for each run.
    let (mut answers, mut length) = (Vec::new(), 0);
    for run in &runs {
        if length > MAX_MOVES {
            return Err(text!("there are more than {} moves", MAX_MOVES).into());
        }
        let answer = answer(board, run)?;
        length += answer.moves.len();
        answers.push(answer);
    }
    Ok(answers)
}

fn read(board: &Board, written: &str) -> MovesRead {
    with_board!(board, board => board.read_any_moves(written))
}

/// Counts are left out, since a line of them could expand to millions of moves.
fn is_moves(board: &Board, line: &str) -> bool {
    let is_counted = |symbol: char| symbol.is_ascii_digit() || "()".contains(symbol);
    !line.contains(char::is_alphabetic) || read(board, &line.replace(is_counted, " ")).is_ok()
}

fn answer(board: &Board, run: &Run) -> Result<Answer, InputError> {
    let lines: Vec<_> = run.lines.iter().map(|&(_, line)| line).collect();
    let (moves, note) = read(board, &lines.join("\n")).map_err(|error| {
        match error.line.and_then(|line| run.lines.get(line as usize - 1)) {
            Some(&(line, _)) => InputError::at(line, None, error.message),
            None => error,
        }
    })?;
    let lenient = with_board!(board, board => board.other_convention(&moves)).and_then(|(other, note)| {
        let reach = progress(board, &other);
        (reach > progress(board, &moves)).then(|| Lenient {
            moves: write_moves(&other),
            note,
            solves: reach.0,
        })
    });
    let name = run.name.map(|name| name.chars().take(LONGEST_TITLE).collect());
    Ok(Answer { name, moves: write_moves(&moves), note, lenient })
}

/// Whether the moves solve the level, and how many are legal.
fn progress(board: &Board, moves: &[Move]) -> (bool, usize) {
    match check_answer(&mut board.clone(), moves) {
        Verdict::Illegal { index, .. } => (false, index),
        verdict => (matches!(verdict, Verdict::Solves(_)), moves.len()),
    }
}
