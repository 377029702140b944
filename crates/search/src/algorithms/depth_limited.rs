//! Depth-limited search, and iterative deepening, which repeats it with limits of 1, 2, 3…
//!
//! A plain visited set would lose solutions: a state first met near the limit would block a shorter
//! way through it. Where cycles are rare, nothing is remembered, as in the textbook. Where they abound,
//! each state's least depth is, and a state is expanded again only from a lesser one.

use super::Status::{Searching, Solved};
use super::parts::path::Path;
use super::{Algorithm, Context, Turn};
use crate::{End, Entry, Fate, Ledger, Milestone, Observer, Problem, Setback, StateTable, Visit};

pub(crate) struct DepthLimited<P: Problem> {
    path: Path<P>,
    state: P::State,
    limit: u32,
    deepens: bool,
    least_depths: StateTable,
    key: Vec<u64>,
    /// States met only at the limit. If a pass leaves none, it has seen every state there is.
    cut_off: u64,
}

impl<P: Problem> Algorithm<P> for DepthLimited<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.least_depths.clear(context.ledger);
        self.cut_off = 0;
        context.ledger.counters.bound = Some(self.limit);
        context.prove_moves(1);
        if self.reach(0, context.problem, context.ledger)? == Fate::OverBound {
            return Err(End::GaveUp(Setback::DepthLimit));
        }
        context.observer.milestone(Milestone::Bound);
        context.expand(&self.state, Visit::blind(0, 0));
        Ok(Searching)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let problem = context.problem;
        while let Some(step) = self.path.next_move(problem, &mut self.state) {
            context.ledger.generate(1)?;
            problem.apply(&mut self.state, step);
            let depth = self.path.depth() + context.count_as_one(step);
            let fate = if problem.is_dead_end(&self.state, step) {
                Fate::Pruned
            } else if problem.is_goal(&self.state) {
                Fate::Goal
            } else {
                self.reach(depth, problem, context.ledger)?
            };
            context.report(depth - 1, &self.state, Visit::blind(depth, depth), fate);
            match fate {
                Fate::Goal => return Ok(Solved(self.path.finish(step, depth, problem, context.ledger))),
                Fate::Added | Fate::Reopened => {
                    context.expand(&self.state, Visit::blind(depth, depth));
                    return self.path.descend(step, depth, 0, context.ledger).map(|()| Searching);
                }
                _ => problem.undo(&mut self.state, step),
            }
        }
        self.end_pass(context)
    }

    fn current(&self) -> &P::State {
        &self.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        self.path.waiting(problem, &self.state, most, |depth, _, _| Visit::blind(depth, depth))
    }
}

impl<P: Problem> DepthLimited<P> {
    pub(crate) fn new(problem: &P, limit: u32, deepens: bool) -> Self {
        let (least_depths, key) = (StateTable::new(problem.key_words(), 1), vec![0; problem.key_words()]);
        Self { path: Path::new(), state: problem.start(), limit, deepens, least_depths, key, cut_off: 0 }
    }

    /// Records that the present state is at `depth`, and says what that makes it.
    fn reach(&mut self, depth: u32, problem: &P, ledger: &mut Ledger) -> Result<Fate, End> {
        let mut fate = Fate::Added;
        if P::SHORT_CYCLES {
            problem.pack(&self.state, &mut self.key);
            if let Entry::Known(node) = self.least_depths.insert(&self.key, &[depth.into()], ledger)? {
                let least = &mut self.least_depths.payload_mut(node)[0];
                if *least <= depth.into() {
                    return Ok(Fate::Duplicate);
                }
                self.cut_off -= u64::from(std::mem::replace(least, depth.into()) == self.limit.into());
                fate = Fate::Reopened;
            }
        }
        self.cut_off += u64::from(depth == self.limit);
        Ok(if depth == self.limit { Fate::OverBound } else { fate })
    }

    fn end_pass<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        if self.cut_off == 0 {
            return Err(End::Unsolvable);
        }
        context.prove_moves(self.limit + 1);
        if !self.deepens {
            return Err(End::GaveUp(Setback::DepthLimit));
        }
        self.limit += 1;
        self.begin(context)
    }
}
