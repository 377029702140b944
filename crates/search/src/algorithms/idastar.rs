//! IDA*: depth-first search that turns back where f = g + h passes a bound, and starts over with the
//! lowest f that did. It keeps only the path it is on, and makes one child at a time.

use super::Status::{Searching, Solved};
use super::parts::path::Path;
use super::parts::tree::UNSTORED;
use super::{Algorithm, Context, Turn, estimate_ahead};
use crate::{Cost, End, Fate, HOPELESS, Limit, Milestone, Observer, Problem, Visit};

const NO_BOUND: u64 = u64::MAX;

pub(crate) struct IdaStar<P: Problem> {
    path: Path<P>,
    /// The state at the path's tip. Moves are made in it and taken back, which spares a copy.
    state: P::State,
    bound: u64,
    /// The lowest f that has passed the bound.
    next_bound: u64,
}

impl<P: Problem> Algorithm<P> for IdaStar<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.path.set_start_h(context.estimate_start()?);
        self.next_bound = self.path.tip().h.into();
        self.path.is_cycle(&self.state, 0, context.problem, context.ledger)?;
        self.start_over(context)
    }

    #[inline(always)]
    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let Self { path, state, bound, next_bound } = self;
        let problem = context.problem;
        while let Some(step) = path.next_move(problem, state) {
            context.ledger.generate(1)?;
            let (parent, depth) = (*path.tip(), path.depth() + 1);
            let g = parent.g.saturating_add(problem.cost(step));
            let h = estimate_ahead(problem, state, step, parent.h);
            let f = u64::from(g) + u64::from(h);

            if f > *bound {
                let fate = if h == HOPELESS { Fate::Pruned } else { Fate::OverBound };
                if fate == Fate::OverBound {
                    *next_bound = f.min(*next_bound);
                }
                context.report_move(depth - 1, state, step, show(depth, g, h), fate);
                continue;
            }

            problem.apply(state, step);
            let fate = if (h == 0 || !problem.is_admissible()) && problem.is_goal(state) {
                Fate::Goal
            } else if P::SHORT_CYCLES && path.is_cycle(state, depth, problem, context.ledger)? {
                Fate::Duplicate
            } else {
                Fate::Added
            };
            context.report(depth - 1, state, show(depth, g, h), fate);
            match fate {
                Fate::Goal => return Ok(Solved(path.finish(step, g, problem, context.ledger))),
                Fate::Added => {
                    context.expand(state, show(depth, g, h));
                    return path.descend(step, g, h, context.ledger).map(|()| Searching);
                }
                _ => problem.undo(state, step),
            }
        }
        self.start_over(context)
    }

    fn current(&self) -> &P::State {
        &self.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        self.path.waiting(problem, &self.state, most, show)
    }
}

impl<P: Problem> IdaStar<P> {
    pub(crate) fn new(problem: &P) -> Self {
        Self { path: Path::new(), state: problem.start(), bound: 0, next_bound: NO_BOUND }
    }

    #[cold]
    fn start_over<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        if self.next_bound == NO_BOUND {
            return Err(End::Unsolvable);
        }
        // Under a higher bound, a g that had saturated would pass for the true one.
        if self.next_bound >= Cost::MAX.into() {
            return Err(End::Limit(Limit::Cost));
        }
        (self.bound, self.next_bound) = (self.next_bound, NO_BOUND);
        context.ledger.counters.bound = Some(self.bound as Cost);
        context.prove_if_admissible(self.bound);
        context.observer.milestone(Milestone::Bound);
        context.expand(&self.state, show(0, 0, self.path.tip().h));
        Ok(Searching)
    }
}

#[inline]
fn show(depth: u32, g: Cost, h: Cost) -> Visit {
    match h {
        HOPELESS => Visit::blind(UNSTORED, g),
        _ => Visit { node: depth, g, h: Some(h), f: Some(f64::from(g) + f64::from(h)) },
    }
}
