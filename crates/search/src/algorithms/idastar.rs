//! IDA*: depth-first search that turns back where g + h passes a bound, and starts over with the
//! lowest value that did. It keeps only the path it is on, and makes one child at a time.

use super::graph::UNSTORED;
use super::path::{Frame, Path};
use super::{Algorithm, Context};
use crate::store::same_key;
use crate::{Cost, End, Fate, HOPELESS, Ledger, Milestone, Observer, Problem, Step, Visit};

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

    #[inline]
    fn is_over_bound(&mut self, g: Cost, h: Cost) -> bool {
        let f = g.saturating_add(h);
        if f > self.bound {
            self.next_bound = self.next_bound.min(f);
        }
        f > self.bound
    }

    /// Makes the child that `step` leads to, and says whether it is now the tip.
    #[inline]
    fn try_child<O: Observer<P>>(&mut self, step: P::Move, context: &mut Context<P, O>) -> Result<bool, End> {
        let (problem, parent) = (context.problem, self.path.depth());
        let g = self.path.tip.g.saturating_add(problem.cost(step));
        let foreseen = problem.estimate_after(step, self.path.tip.h);
        let is_foreseen_over = foreseen.is_some_and(|h| self.is_over_bound(g, h));
        // Half of all children end here, without the state being touched.
        if is_foreseen_over && !O::WATCHING {
            return Ok(false);
        }
        problem.apply(&mut self.path.state, step);
        let is_dead_end = !is_foreseen_over && problem.is_dead_end(&self.path.state, step);
        let h = if is_dead_end {
            HOPELESS
        } else {
            foreseen.unwrap_or_else(|| problem.estimate(&self.path.state))
        };
        let fate = match () {
            _ if h == HOPELESS => Fate::Pruned,
            _ if self.is_over_bound(g, h) => Fate::OverBound,
            _ if problem.is_goal(&self.path.state) => Fate::Goal,
            _ if P::SHORT_CYCLES && !self.enter(problem, context.ledger)? => Fate::Duplicate,
            _ => Fate::Added,
        };
        let child = Frame::new(Some(step), g, h);
        let shown = if fate == Fate::Pruned { Visit::blind(UNSTORED, g) } else { visit(parent + 1, &child) };
        context.report(parent, &self.path.state, shown, fate);
        match fate {
            Fate::Goal => return Err(self.path.solve(step, context)),
            Fate::Added => {
                self.path.descend(child, context)?;
                context.expand(&self.path.state, shown);
            }
            _ => problem.undo(&mut self.path.state, step),
        }
        Ok(fate == Fate::Added)
    }
}

impl<P: Problem> Algorithm<P> for IdaStar<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.path.tip.h = context.estimate_start()?;
        self.next_bound = self.path.tip.h;
        self.enter(context.problem, context.ledger)?;
        self.start_over(context)
    }

    /// Goes on until a node is expanded.
    #[inline]
    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        loop {
            if let Some(step) = self.path.next_move(context.problem) {
                context.ledger.generate(1)?;
                if self.try_child(step, context)? {
                    return Ok(());
                }
            } else if !self.path.retreat(context.problem) {
                return self.start_over(context);
            } else if P::SHORT_CYCLES {
                self.keys.truncate(self.keys.len() - context.problem.key_words());
            }
        }
    }

    fn current(&self) -> &P::State {
        &self.path.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        self.path.waiting(problem, most, visit)
    }
}
