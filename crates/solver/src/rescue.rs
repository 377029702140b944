//! What would make an unsolvable position solvable, in a puzzle that has a remedy.

use puzzlescope_puzzles::answers::Profile;
use puzzlescope_puzzles::{Aim, Setup};
use puzzlescope_search::{End, Ledger, Strategy};
use serde::{Deserialize, Serialize};

use crate::catalogue::{Method, with_board};
use crate::engine::Starter;
use crate::{Board, Outcome, Report, Request, check_answer};

/// Each question is dropped beyond these, so that the report is hardly delayed.
const MOST_NODES: u64 = 50_000;
const MOST_BYTES: u64 = 16 << 20;

/// What would make an unsolvable Water Sort position solvable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rescue {
    /// Whether one more empty tube would do, if that was settled.
    pub extra_tube: Option<bool>,
    /// How many of the moves played to take back, to the last position that was found solvable.
    pub take_back: Option<usize>,
}

impl Rescue {
    /// One that was found earlier and kept.
    #[doc(hidden)]
    pub fn new(extra_tube: Option<bool>, take_back: Option<usize>) -> Self {
        Self { extra_tube, take_back }
    }
}

/// Asks further questions with the engine of the run itself, so that the page need download no other.
pub(crate) struct Rescuer<'a> {
    starter: Starter,
    method: Method,
    request: &'a Request,
}

impl<'a> Rescuer<'a> {
    pub(crate) fn new(starter: Starter, method: Method, request: &'a Request) -> Self {
        let method = match method {
            Method::Tuned(_) => Method::Tuned(Aim::Quick),
            Method::Textbook(_) => Method::Textbook(Strategy::Greedy),
        };
        Self { starter, method, request }
    }

    /// Adds to the report of an unsolvable `board`.
    pub(crate) fn complete(&self, report: &mut Report, board: &Board) {
        if report.outcome != Outcome::Unsolvable {
            return;
        }
        let remedy = with_board!(board, board: B => {
            B::REMEDY.map(|remedy| ((remedy.apply)(board).map(Board::from), remedy.advice))
        });
        let Some((eased, advice)) = remedy else { return };
        let (extra_tube, take_back) =
            (eased.and_then(|eased| self.is_solvable(&eased)), self.moves_to_take_back());
        report.rescue = Some(Rescue { extra_tube, take_back });
        report.advice = advice(take_back, extra_tube).or(report.advice.take());
    }

    /// Whatever leads to a solvable position is solvable, so the last such position is found by halving.
    fn moves_to_take_back(&self) -> Option<usize> {
        let start = &self.request.level.board;
        let played = start.read_moves(&self.request.played).ok()?;
        let lengths: Vec<_> = (0..played.len()).collect();
        let solvable = lengths.partition_point(|&length| {
            let mut board = start.clone();
            check_answer(&mut board, &played[..length]);
            self.is_solvable(&board) == Some(true)
        });
        solvable.checked_sub(1).map(|last| played.len() - last)
    }

    fn is_solvable(&self, board: &Board) -> Option<bool> {
        let ledger = Ledger::new(MOST_NODES, MOST_BYTES);
        let mut driver = self.starter.start(board, self.method, &Setup::default(), ledger)?;
        match std::iter::repeat_with(|| driver.advance(MOST_NODES)).find_map(Result::err)? {
            End::Solved => Some(true),
            End::Unsolvable => Some(false),
            _ => None,
        }
    }
}
