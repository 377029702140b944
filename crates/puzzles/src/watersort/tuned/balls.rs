//! The solver under the ball rule. A level can be solved with balls exactly if it can with liquid, so
//! the liquid solver settles that, and textbook searches then look for fewer moves.

use puzzlescope_search::{End, LeanSearch, Ledger, Limit, Step};

use super::Solver;
use crate::Driver;
use crate::tuned::{Findings, Tuned};
use crate::watersort::space::PourSpace;
use crate::watersort::{Board, Rule};

/// Each but the last gives way to the next after `EXPANSIONS_EACH`. Only the last proves anything.
const STAGES: [fn(PourSpace, Ledger) -> LeanSearch<PourSpace>; 5] = [
    |space, ledger| LeanSearch::beam(space, 128, ledger),
    |space, ledger| LeanSearch::a_star(space, Some(2.0), ledger),
    |space, ledger| LeanSearch::beam(space, 2048, ledger),
    |space, ledger| LeanSearch::a_star(space, Some(1.3), ledger),
    |space, ledger| LeanSearch::a_star(space, None, ledger),
];
const EXPANSIONS_EACH: u64 = 150_000;
const EXPANSIONS_A_STEP: u64 = 1024;

pub(in crate::watersort) struct BallSolver {
    board: Board,
    liquid: Solver,
    stage: usize,
    /// The present search, and the count of expansions at which it began.
    search: Option<(LeanSearch<PourSpace>, u64)>,
}

impl BallSolver {
    pub(in crate::watersort) fn new(board: &Board) -> Self {
        let mut tubes = board.tubes.clone();
        tubes.rule = Rule::Water;
        Self { board: board.clone(), liquid: Solver::new(&tubes), stage: 0, search: None }
    }

    fn shorten(&mut self, findings: &mut Findings) -> Step {
        let ledger = &findings.ledger;
        let (search, began) = self.search.get_or_insert_with(|| {
            (STAGES[self.stage](PourSpace::new(&self.board), ledger.clone()), ledger.counters.expanded)
        });
        let step = search.advance(EXPANSIONS_A_STEP, &mut ());
        findings.ledger.counters = search.counters().clone();
        if let Some(moves) = search.take_solution() {
            findings.offer(moves.len() as u64, moves);
        }
        let is_spent = findings.ledger.counters.expanded - *began > EXPANSIONS_EACH;
        if self.stage + 1 == STAGES.len() || matches!(step, Err(End::Limit(Limit::Nodes | Limit::Time))) {
            return step;
        }
        if step.is_err() || is_spent {
            (self.stage, self.search) = (self.stage + 1, None);
        }
        Ok(())
    }
}

impl Tuned for BallSolver {
    fn step(&mut self, findings: &mut Findings) -> Step {
        if findings.best_cost().is_some() {
            return self.shorten(findings);
        }
        findings.ledger.prove_at_least(PourSpace::new(&self.board).least_moves().into());
        if let Some(pours) = self.liquid.look(findings)? {
            let moves = self.board.tubes.moves_for(&pours);
            findings.offer(moves.len() as u64, moves);
        }
        Ok(())
    }

    fn position(&self) -> Option<Vec<u8>> {
        self.search.as_ref().map_or_else(|| self.liquid.position(), |(search, _)| search.position())
    }
}
