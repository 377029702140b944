//! The single line of moves that a local search follows, and its restarts.
//!
//! A restart never reshuffles the level: it is a random walk from the start, whose moves are part of
//! the answer.

use crate::algorithms::Status::{Searching, Solved};
use crate::algorithms::{Context, Turn, estimate_ahead};
use crate::{Action, Cost, End, Fate, HOPELESS, Milestone, Observer, Problem, Random, Setback, Visit};

/// A restart's walk is up to this long at first, and may be one move longer with each restart.
const FIRST_WALKS: usize = 20;
const LONGEST_WALK: usize = 400;

/// One of the legal moves, other than the one that reverses `last`, each as likely as any other.
pub(crate) fn random_move<P: Problem>(
    problem: &P,
    state: &P::State,
    last: Option<P::Move>,
    random: &mut Random,
) -> Option<P::Move> {
    let mut cursor = 0;
    let moves = std::iter::from_fn(|| problem.next_move(state, last, &mut cursor));
    moves.zip(1..).filter(|&(_, seen)| random.below(seen) == 0).last().map(|(step, _)| step)
}

/// Observers know a node of the walk by its depth.
pub(crate) struct Walk<P: Problem> {
    pub(crate) state: P::State,
    pub(crate) h: Cost,
    pub(crate) last: Option<P::Move>,
    pub(crate) random: Random,
    actions: Vec<Action>,
    start_h: Cost,
    restarts: u32,
    most_restarts: u32,
    /// The moves left of a restart's random walk.
    random_moves: usize,
}

impl<P: Problem> Walk<P> {
    pub(crate) fn new(problem: &P, most_restarts: u32, seed: u64) -> Self {
        let (state, random, actions) = (problem.start(), Random::new(seed), Vec::new());
        Self {
            state,
            h: 0,
            last: None,
            random,
            actions,
            start_h: 0,
            restarts: 0,
            most_restarts,
            random_moves: 0,
        }
    }

    pub(crate) fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.start_h = context.estimate_start()?;
        self.h = self.start_h;
        context.ledger.counters.restarts = Some(0);
        Ok(Searching)
    }

    pub(crate) fn visit(&self) -> Visit {
        let depth = self.actions.len() as u32;
        Visit::estimated(depth, depth, self.h)
    }

    /// Only the present node waits.
    pub(crate) fn waiting(&self, most: usize) -> Vec<(P::State, Visit)> {
        [(self.state.clone(), self.visit())].into_iter().take(most).collect()
    }

    pub(crate) fn random_move(&mut self, problem: &P) -> Option<P::Move> {
        random_move(problem, &self.state, self.last, &mut self.random)
    }

    /// Generates the successor that `step` leads to, and gives its estimate. The walk stays where it is.
    pub(crate) fn peek<O: Observer<P>>(
        &mut self,
        step: P::Move,
        context: &mut Context<P, O>,
    ) -> Result<Cost, End> {
        context.ledger.generate(1)?;
        Ok(estimate_ahead(context.problem, &mut self.state, step, self.h))
    }

    /// Passes over a successor that was peeked at.
    pub(crate) fn reject<O: Observer<P>>(&mut self, step: P::Move, h: Cost, context: &mut Context<P, O>) {
        let depth = self.actions.len() as u32;
        let fate = if h == HOPELESS { Fate::Pruned } else { Fate::Rejected };
        context.report_move(depth, &mut self.state, step, Visit::estimated(depth + 1, depth + 1, h), fate);
    }

    /// Moves on to a successor that was peeked at.
    pub(crate) fn accept<O: Observer<P>>(
        &mut self,
        step: P::Move,
        h: Cost,
        context: &mut Context<P, O>,
    ) -> Turn {
        let (problem, parent) = (context.problem, self.visit());
        context.ledger.push(&mut self.actions, problem.action_of(step))?;
        problem.apply(&mut self.state, step);
        let fate = match () {
            _ if problem.is_goal(&self.state) => Fate::Goal,
            _ if h > self.h => Fate::AcceptedWorse,
            _ => Fate::Accepted,
        };
        (self.h, self.last) = (h, Some(step));
        context.report(parent.node, &self.state, self.visit(), fate);
        Ok(if fate == Fate::Goal { Solved(self.actions.clone()) } else { Searching })
    }

    /// Goes back to the start for a random walk, or gives up if no restart is left.
    pub(crate) fn restart<O: Observer<P>>(&mut self, setback: Setback, context: &mut Context<P, O>) -> Turn {
        if self.restarts == self.most_restarts {
            return Err(End::GaveUp(setback));
        }
        self.restarts += 1;
        (self.state, self.h, self.last) = (context.problem.start(), self.start_h, None);
        if self.random_move(context.problem).is_none() {
            return Err(End::Unsolvable);
        }
        self.actions.clear();
        self.random_moves = 1 + self.random.below((self.restarts as usize).min(LONGEST_WALK) + FIRST_WALKS);
        context.ledger.counters.restarts = Some(self.restarts);
        context.observer.milestone(Milestone::Restart);
        Ok(Searching)
    }

    pub(crate) fn is_restarting(&self) -> bool {
        self.random_moves > 0
    }

    /// One move of a restart's random walk.
    pub(crate) fn wander<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.random_moves -= 1;
        context.expand(&self.state, self.visit());
        let Some(step) = self.random_move(context.problem) else {
            // At the end of a corridor, the way back is allowed.
            self.last = None;
            return Ok(Searching);
        };
        match self.peek(step, context)? {
            HOPELESS => self.reject(step, HOPELESS, context),
            h => return self.accept(step, h, context),
        }
        Ok(Searching)
    }
}
