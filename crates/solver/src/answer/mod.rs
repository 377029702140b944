//! Reading a list of moves, and judging it.

mod runs;
mod written;

pub use written::{Answer, Lenient, read_answers};

use crate::{Board, Effort, Move, Report, Text, Unit, text};

/// What a list of moves comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every move is legal, and the last position is a goal.
    Solves(Effort),
    /// Every move is legal, but the last position is no goal.
    Unfinished(Effort),
    /// A move is illegal.
    Illegal {
        /// Which one, from 0.
        index: usize,
        /// The move itself.
        step: Move,
        /// Why it is illegal.
        cause: Text,
    },
}

impl Verdict {
    /// The verdict as a sentence.
    pub fn text(&self) -> Text {
        match self {
            Self::Solves(effort) => text!("The moves solve the level. Length: {}.", effort.moves),
            Self::Unfinished(effort) => {
                text!("The moves are legal, but do not solve the level. Length: {}.", effort.moves)
            }
            // A node's number means nothing to a reader, and the cause names it.
            Self::Illegal { index, step: Move::Node(_), cause } => {
                text!("Move {} is illegal: {}.", index + 1, cause.clone())
            }
            Self::Illegal { index, step, cause } => {
                text!("Move {} ({}) is illegal: {}.", index + 1, *step, cause.clone())
            }
        }
    }
}

/// Plays `moves` on `board`, which is left after the last legal one.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, check_answer, read_levels};
///
/// let mut board = read_levels(b"1 2\n0 3\n", &ReadOptions::default())?.remove(0)?.board;
/// let moves = board.read_moves("RR")?;
/// let verdict = check_answer(&mut board, &moves);
/// assert_eq!(verdict.text().to_string(), "Move 2 (R) is illegal: the blank is at the edge.");
/// # Ok::<(), puzzlescope_solver::InputError>(())
/// ```
pub fn check_answer(board: &mut Board, moves: &[Move]) -> Verdict {
    let mut total = Effort::default();
    for (index, &step) in moves.iter().enumerate() {
        match board.play(step) {
            Ok(effort) => total += effort,
            Err(cause) => return Verdict::Illegal { index, step, cause },
        }
    }
    if board.is_solved() { Verdict::Solves(total) } else { Verdict::Unfinished(total) }
}

/// How a solution of this cost compares with what a search of the same level found and proved.
pub fn gap_to_best(cost: u64, report: &Report) -> Text {
    gap_in_units(cost, report, Unit::WHOLE)
}

/// As [`gap_to_best`], on a level whose costs are counted in this unit.
pub fn gap_in_units(cost: u64, report: &Report, unit: Unit) -> Text {
    let bound = report.counters.lower_bound.unwrap_or(0);
    let (own, least) = (unit.amount(cost), unit.amount(bound));
    match report.solution.as_ref().map(|solution| solution.cost) {
        _ if cost <= bound => text!("Cost {}: optimal.", own),
        Some(best) if best < cost => {
            let (gap, best) = (unit.amount(cost - best), unit.amount(best));
            if report.optimal {
                text!("Cost {}: {} more than the optimum of {}.", own, gap, best)
            } else {
                text!(
                    "Cost {}: {} more than the best found, {}. The optimum is at least {}.",
                    own,
                    gap,
                    best,
                    least
                )
            }
        }
        _ => text!("Cost {}: nothing cheaper was found. The optimum is at least {}.", own, least),
    }
}
