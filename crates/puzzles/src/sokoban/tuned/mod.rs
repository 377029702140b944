//! Sokoban's own solvers. `docs/solvers/sokoban.md` describes them.

mod best;
mod corral;
mod desk;
mod estimate;
mod hauls;
mod level;
mod lone;
mod lost;
mod obstacles;
mod position;
mod quick;
mod regions;
mod route;
mod warning;

#[cfg(test)]
mod tests;

use std::rc::Rc;
use std::task::Poll;

use puzzlescope_search::{End, Ledger, Step};

use self::desk::{Desk, Task};
use self::level::Level;
pub(super) use self::warning::impossibility;
use super::Board;
use super::board::snapshot_of;
use crate::tuned::{Findings, Tuned};
use crate::{Aim, Objective, Rules};

pub(super) struct Solver {
    board: Board,
    desk: Rc<Desk>,
    task: Task<'static>,
}

impl Solver {
    pub(super) fn new(board: &Board, aim: Aim, objective: Objective, ledger: Ledger) -> Self {
        let desk = Rc::new(Desk::new(ledger));
        Self {
            task: Box::pin(solve(board.clone(), desk.clone(), aim, objective)),
            board: board.clone(),
            desk,
        }
    }
}

async fn solve(board: Board, desk: Rc<Desk>, aim: Aim, objective: Objective) -> Step {
    desk.ledger.borrow_mut().generate(1)?;
    let level = Level::new(&board, &desk)?;
    if board.is_solved() {
        route::offer(&level, objective, Vec::new()).await;
        return Err(End::Solved);
    }
    match aim {
        Aim::Quick => quick::solve(&level, objective).await,
        Aim::Best => best::solve(&level, objective).await,
    }
}

impl Tuned for Solver {
    fn step(&mut self, findings: &mut Findings) -> Step {
        let poll = self.desk.advance(self.task.as_mut());
        findings.ledger.counters.clone_from(&self.desk.ledger.borrow().counters);
        if let Some(solution) = &mut *self.desk.solution.borrow_mut()
            && let Some(moves) = solution.moves.take()
        {
            findings.offer(solution.cost, moves);
        }
        if let Poll::Ready(end) = poll { end } else { Ok(()) }
    }

    fn position(&self) -> Option<Vec<u8>> {
        let shown = self.desk.shown.borrow();
        (!shown.is_empty()).then(|| snapshot_of(shown.iter().map(|&square| self.board.map.cell(square))))
    }
}
