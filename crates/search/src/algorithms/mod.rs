//! The algorithms, one family a file, and the little they share.

mod annealing;
mod beam;
mod best_first;
mod bidirectional;
mod breadth_first;
mod depth_first;
mod depth_limited;
mod genetic;
mod graph;
mod hill_climbing;
mod idastar;
mod path;
mod scout;
mod walk;

pub(crate) use annealing::Annealing;
pub(crate) use beam::Beam;
pub(crate) use best_first::{BestFirst, Order};
pub(crate) use bidirectional::Bidirectional;
pub(crate) use breadth_first::BreadthFirst;
pub(crate) use depth_first::DepthFirst;
pub(crate) use depth_limited::DepthLimited;
pub use genetic::Breeding;
pub(crate) use genetic::Genetic;
pub(crate) use hill_climbing::HillClimbing;
pub(crate) use idastar::IdaStar;

use crate::{Action, Cost, End, Fate, HOPELESS, Ledger, Observer, Problem, Step, Visit};

/// A search algorithm, cut into steps of about one expansion.
pub(crate) trait Algorithm<P: Problem> {
    /// Takes one step. The first is [`Algorithm::begin`].
    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step;

    /// Takes in the start state, which is no goal and has been counted.
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step;

    /// Takes up to `budget` steps. A browser optimises a function only once it is busy, and a small one sooner,
    /// so each algorithm is kept out of its caller.
    #[inline(never)]
    fn advance<O: Observer<P>>(&mut self, budget: u64, context: &mut Context<P, O>) -> Step {
        (0..budget).try_for_each(|_| self.step(context))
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
    pub(crate) solution: &'a mut Vec<Action>,
}

impl<P: Problem, O: Observer<P>> Context<'_, P, O> {
    #[inline]
    fn expand(&mut self, state: &P::State, visit: Visit) {
        self.ledger.counters.expanded += 1;
        self.observer.expanded(self.problem, state, visit);
    }

    #[inline]
    fn report(&mut self, parent: u32, state: &P::State, visit: Visit, fate: Fate) {
        self.ledger.counters.pruned += u64::from(fate == Fate::Pruned);
        self.observer.generated(self.problem, parent, state, visit, fate);
    }

    /// The estimate of `state`, which `step` has just reached from a state estimated at `before`.
    #[inline]
    fn estimate(&self, state: &P::State, step: P::Move, before: Cost) -> Cost {
        self.problem.estimate_after(step, before).unwrap_or_else(|| self.problem.estimate(state))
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

    /// Records that no solution has fewer moves, which bounds the cost only if all moves cost the same.
    fn prove_moves(&mut self, moves: u32) {
        if self.problem.has_unit_costs() {
            self.ledger.prove_at_least(moves.into());
        }
    }

    fn solve(&mut self, actions: impl IntoIterator<Item = Action>) -> End {
        self.solution.extend(actions);
        End::Solved
    }

    /// Solves by way of the states with these keys. Finding the moves again saves storing one in
    /// every node, and names them as the start state does where keys ignore some symmetry.
    fn solve_through<'k>(&mut self, keys: impl Iterator<Item = &'k [u64]>) -> End {
        let (problem, mut state) = (self.problem, self.problem.start());
        self.solve(keys.map_while(|key| problem.move_to(&mut state, key)).map(|step| problem.action_of(step)))
    }
}
