//! IDA*: depth-first search that turns back where g + h passes a bound, and starts over with the
//! lowest value that did. It keeps only the path it is on, and makes one child at a time.

use super::graph::UNSTORED;
use super::path::{Frame, Path};
use super::{Algorithm, Context};
use crate::store::same_key;
use crate::{Cost, End, Fate, HOPELESS, Ledger, Milestone, Observer, Problem, Step, Visit};

#[inline]
fn visit<M>(node: u32, frame: &Frame<M>) -> Visit {
    Visit { node, g: frame.g, h: Some(frame.h), f: Some(f64::from(frame.g) + f64::from(frame.h)) }
}

pub(crate) struct IdaStar<P: Problem> {
    path: Path<P>,
    /// The keys of the path, where the problem has short cycles.
    keys: Vec<u64>,
    bound: Cost,
    next_bound: Cost,
}

impl<P: Problem> IdaStar<P> {
    pub(crate) fn new(problem: &P) -> Self {
        Self { path: Path::new(problem), keys: Vec::new(), bound: 0, next_bound: 0 }
    }

    #[cold]
    fn start_over<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        if self.next_bound == HOPELESS {
            return Err(End::Unsolvable);
        }
        (self.bound, self.next_bound) = (self.next_bound, HOPELESS);
        context.ledger.counters.bound = Some(self.bound);
        context.prove_if_admissible(self.bound.into());
        context.observer.milestone(Milestone::Bound);
        context.expand(&self.path.state, visit(0, &self.path.tip));
        Ok(())
    }

    /// Adds the present state's key to the path, unless it is on the path already.
    fn enter(&mut self, problem: &P, ledger: &mut Ledger) -> Result<bool, End> {
        let (words, before) = (problem.key_words(), self.keys.len());
        ledger.make_room(&mut self.keys, words)?;
        self.keys.resize(before + words, 0);
        let (path, key) = self.keys.split_at_mut(before);
        problem.pack(&self.path.state, key);
        let is_new = !path.rchunks_exact(words).any(|other| same_key(other, key));
        self.keys.truncate(if is_new { before + words } else { before });
        Ok(is_new)
    }

    /// Looks at the child that `step` leads to from `tip`. If it is to be expanded, the state is left there.
    #[inline(always)]
    fn try_child<O: Observer<P>>(
        &mut self,
        tip: &mut Frame<P::Move>,
        step: P::Move,
        context: &mut Context<P, O>,
    ) -> Result<Option<Frame<P::Move>>, End> {
        let (problem, parent) = (context.problem, self.path.depth());
        let g = tip.g.saturating_add(problem.cost(step));
        let foreseen = problem.estimate_after(step, tip.h);
        let is_foreseen_over = foreseen.is_some_and(|h| self.is_over_bound(g, h));
        // Half of all children end here, without the state being touched.
        if is_foreseen_over && !O::WATCHING {
            return Ok(None);
        }
        problem.apply(&mut self.path.state, step);
        let is_dead_end = !is_foreseen_over && problem.is_dead_end(&self.path.state, step);
        let h = if is_dead_end {
            HOPELESS
        } else {
            foreseen.unwrap_or_else(|| problem.estimate(&self.path.state))
        };
        let fate = match foreseen {
            _ if is_dead_end => Fate::Pruned,
            Some(_) if is_foreseen_over => Fate::OverBound,
            None if h == HOPELESS => Fate::Pruned,
            None if self.is_over_bound(g, h) => Fate::OverBound,
            _ if h == 0 && problem.is_goal(&self.path.state) => Fate::Goal,
            _ if P::SHORT_CYCLES && !self.enter(problem, context.ledger)? => Fate::Duplicate,
            _ => Fate::Added,
        };
        let child = Frame::new(Some(step), g, h);
        let shown = if fate == Fate::Pruned { Visit::blind(UNSTORED, g) } else { visit(parent + 1, &child) };
        context.report(parent, &self.path.state, shown, fate);
        match fate {
            Fate::Goal => return Err(self.path.solve(tip, child, context)),
            Fate::Added => context.expand(&self.path.state, shown),
            _ => problem.undo(&mut self.path.state, step),
        }
        Ok((fate == Fate::Added).then_some(child))
    }

    #[inline(always)]
    fn is_over_bound(&mut self, g: Cost, h: Cost) -> bool {
        let f = u64::from(g) + u64::from(h);
        if f > self.bound.into() && f < self.next_bound.into() {
            std::hint::cold_path();
            self.next_bound = f as Cost;
        }
        f > self.bound.into()
    }

    /// Goes on from `tip` until a node is expanded, and makes that the tip.
    #[inline(always)]
    fn expand_next<O: Observer<P>>(&mut self, tip: &mut Frame<P::Move>, context: &mut Context<P, O>) -> Step {
        let problem = context.problem;
        loop {
            if let Some(step) = problem.next_move(&self.path.state, tip.reached_by, &mut tip.cursor) {
                context.ledger.generate(1)?;
                if let Some(child) = self.try_child(tip, step, context)? {
                    return self.path.descend(tip, child, context.ledger);
                }
            } else if !self.path.retreat(tip, problem) {
                self.path.tip = *tip;
                return self.start_over(context);
            } else if P::SHORT_CYCLES {
                self.keys.truncate(self.keys.len() - problem.key_words());
            }
        }
    }
}

impl<P: Problem> Algorithm<P> for IdaStar<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.path.tip.h = context.estimate_start()?;
        self.next_bound = self.path.tip.h;
        self.enter(context.problem, context.ledger)?;
        self.start_over(context)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.advance(1, context)
    }

    /// Works on a copy of the tip, which can then live in registers.
    #[inline(never)]
    fn advance<O: Observer<P>>(&mut self, budget: u64, context: &mut Context<P, O>) -> Step {
        let (mut tip, mut status, mut budget) = (self.path.tip, Ok(()), budget);
        while status.is_ok() && budget > 0 {
            status = self.expand_next(&mut tip, context);
            budget -= 1;
        }
        self.path.tip = tip;
        status
    }

    fn current(&self) -> &P::State {
        &self.path.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        self.path.waiting(problem, most, visit)
    }
}
