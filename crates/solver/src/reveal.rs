//! How a search ends on a level with a hidden part, where nothing can be proved of the whole.

use puzzlescope_puzzles::answers::Reveal;
use puzzlescope_search::End;

use crate::{Board, Move, Outcome, Progress, Report, Settings, Verdict, check_answer, write_moves};

/// Whether `moves` are legal and bring something hidden to light.
fn uncover(board: &Board, moves: &[Move]) -> bool {
    let mut board = board.clone();
    !matches!(check_answer(&mut board, moves), Verdict::Illegal { .. })
        && board.hidden().is_some_and(|hidden| hidden.is_uncovered)
}

impl Progress {
    /// The report of a search from `board`. `found` is the last series of moves that it offered.
    pub(crate) fn into_ended_on(
        mut self,
        board: &Board,
        found: Option<&[Move]>,
        end: End,
        settings: &Settings,
    ) -> Report {
        let Some(hidden) = board.hidden() else { return self.into_ended(end, settings) };
        self.counters.lower_bound = None;
        let reveal = found.filter(|moves| uncover(board, moves));
        let (reason, advice) = (hidden.explain)(match (reveal, end) {
            (Some([]), _) => Reveal::Already,
            (Some(_), _) => Reveal::AfterMoves,
            (None, End::Unsolvable) => Reveal::Never,
            (None, _) => return self.into_ended(end, settings),
        });
        Report {
            reveal: reveal.map(write_moves),
            ..self.into_report(Outcome::GaveUp, Some(reason), Some(advice))
        }
    }
}
