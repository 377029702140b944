//! The algorithms, one family a file, and the little they share.

mod annealing;
mod beam;
mod best_first;
mod bidirectional;
mod depth_limited;
mod genetic;
mod hill_climbing;
mod idastar;
mod parts;

pub(crate) use annealing::Annealing;
pub(crate) use beam::Beam;
pub(crate) use best_first::BestFirst;
pub(crate) use bidirectional::Bidirectional;
pub(crate) use depth_limited::DepthLimited;
pub use genetic::Breeding;
pub(crate) use genetic::Genetic;
pub(crate) use hill_climbing::HillClimbing;
pub(crate) use idastar::IdaStar;
pub(crate) use parts::order::Order;

use crate::{Action, Cost, End, Fate, HOPELESS, Ledger, Observer, Problem, Visit};

/// Where a step has left a search that has not failed.
pub(crate) enum Status {
    Searching,
    Solved(Vec<Action>),
}

/// The result of one step. `Err` is the book's failure, or a limit.
pub(crate) type Turn = Result<Status, End>;

/// A search algorithm. It is the book's, with the body of the main loop as a function, so that the caller
/// can pause it.
pub(crate) trait Algorithm<P: Problem> {
    /// Takes in the start state, which is no goal and has been counted.
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn;

    /// Goes once round the main loop, which is about one expansion.
    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn;

    /// The main loop, for up to `budget` steps. A browser optimises a function only once it is busy, and a
    /// small one sooner, so each algorithm is kept out of its caller.
    #[inline(never)]
    fn advance<O: Observer<P>>(&mut self, budget: u64, context: &mut Context<P, O>) -> Turn {
        for _ in 0..budget {
            if let solved @ Status::Solved(_) = self.step(context)? {
                return Ok(solved);
            }
        }
        Ok(Status::Searching)
    }

    /// The state last worked on.
    fn current(&self) -> &P::State;

    /// Up to `most` of the waiting states, the next one first.
    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)>;
}

/// What surrounds an algorithm while it runs.
pub(crate) struct Context<'a, P, O> {
    pub(crate) problem: &'a P,
    pub(crate) ledger: &'a mut Ledger,
    pub(crate) observer: &'a mut O,
}

impl<P: Problem, O: Observer<P>> Context<'_, P, O> {
    /// Counts an expansion, and tells the observer.
    #[inline]
    fn expand(&mut self, state: &P::State, visit: Visit) {
        self.ledger.counters.expanded += 1;
        self.observer.expanded(self.problem, state, visit);
    }

    /// Tells the observer what became of a successor.
    #[inline]
    fn report(&mut self, parent: u32, state: &P::State, visit: Visit, fate: Fate) {
        self.ledger.counters.pruned += u64::from(fate == Fate::Pruned);
        self.observer.generated(self.problem, parent, state, visit, fate);
    }

    /// The same for the successor that `step` would lead to from `state`, which is left as it was.
    #[inline]
    fn report_move(&mut self, parent: u32, state: &mut P::State, step: P::Move, visit: Visit, fate: Fate) {
        self.ledger.counters.pruned += u64::from(fate == Fate::Pruned);
        if O::WATCHING {
            self.problem.apply(state, step);
            self.observer.generated(self.problem, parent, state, visit, fate);
            self.problem.undo(state, step);
        }
    }

    /// The estimate of the start, which is a lower bound if it is admissible.
    fn estimate_start(&mut self) -> Result<Cost, End> {
        let h = self.problem.estimate(&self.problem.start());
        if h == HOPELESS {
            return Err(End::Unsolvable);
        }
        self.prove_if_admissible(h.into());
        Ok(h)
    }

    #[inline]
    fn prove_if_admissible(&mut self, cost: u64) {
        if self.problem.is_admissible() {
            self.ledger.prove_at_least(cost);
        }
    }

    /// The 1 that `step` counts for in a search that ignores costs. If it costs anything else, then whatever
    /// the problem says of itself, a number of moves proves nothing.
    #[inline]
    fn count_as_one(&mut self, step: P::Move) -> Cost {
        if self.problem.cost(step) != 1 {
            (self.ledger.has_met_other_cost, self.ledger.counters.lower_bound) = (true, None);
        }
        1
    }

    /// Records that no solution has fewer moves, which bounds the cost only if all moves cost the same.
    fn prove_moves(&mut self, moves: u32) {
        if self.problem.has_unit_costs() && !self.ledger.has_met_other_cost {
            self.ledger.prove_at_least(moves.into());
        }
    }
}

/// The estimate of `state`, which `step` has just reached from a state estimated at `before`.
#[inline]
fn estimate_after<P: Problem>(problem: &P, state: &P::State, step: P::Move, before: Cost) -> Cost {
    problem.estimate_after(step, before).unwrap_or_else(|| problem.estimate(state))
}

/// The same for the state that `step` would lead to from `state`, which is left as it was. A dead end is hopeless.
#[inline(always)]
fn estimate_ahead<P: Problem>(problem: &P, state: &mut P::State, step: P::Move, before: Cost) -> Cost {
    let foreseen = problem.estimate_after(step, before);
    if let Some(h) = foreseen.filter(|_| !P::HAS_DEAD_ENDS) {
        return h;
    }
    problem.apply(state, step);
    let h = if problem.is_dead_end(state, step) {
        HOPELESS
    } else {
        foreseen.unwrap_or_else(|| problem.estimate(state))
    };
    problem.undo(state, step);
    h
}
