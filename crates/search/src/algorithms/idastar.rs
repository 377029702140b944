//! IDA*: depth-first search that turns back where g + h passes a bound, and starts over with the
//! lowest value that did. It keeps only the path it is on, and makes one child at a time.

use super::graph::UNSTORED;
use super::{Algorithm, Context};
use crate::store::same_key;
use crate::{Cost, End, Fate, HOPELESS, Ledger, Milestone, Observer, Problem, Step, Visit};

/// A node on the path.
#[derive(Clone, Copy)]
struct Frame<M> {
    reached_by: Option<M>,
    cursor: u32,
    g: Cost,
    h: Cost,
}

impl<M> Frame<M> {
    fn visit(&self, node: u32) -> Visit {
        Visit { node, g: self.g, h: Some(self.h), f: Some(f64::from(self.g) + f64::from(self.h)) }
    }
}

pub(crate) struct IdaStar<P: Problem> {
    state: P::State,
    /// The last node of the path, and the nodes before it.
    tip: Frame<P::Move>,
    ancestors: Vec<Frame<P::Move>>,
    /// The keys of the path, where the problem has short cycles.
    keys: Vec<u64>,
    bound: Cost,
    next_bound: Cost,
}

impl<P: Problem> IdaStar<P> {
    pub(crate) fn new(problem: &P) -> Self {
        let tip = Frame { reached_by: None, cursor: 0, g: 0, h: 0 };
        Self { state: problem.start(), tip, ancestors: Vec::new(), keys: Vec::new(), bound: 0, next_bound: 0 }
    }

    fn start_over<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        if self.next_bound == HOPELESS {
            return Err(End::Unsolvable);
        }
        (self.bound, self.next_bound, self.tip.cursor) = (self.next_bound, HOPELESS, 0);
        context.ledger.counters.bound = Some(self.bound);
        context.prove_if_admissible(self.bound.into());
        context.observer.milestone(Milestone::Bound);
        context.expand(&self.state, self.tip.visit(0));
        Ok(())
    }

    /// Adds the present state's key to the path, unless it is on the path already.
    fn enter(&mut self, problem: &P, ledger: &mut Ledger) -> Result<bool, End> {
        let (words, before) = (problem.key_words(), self.keys.len());
        ledger.make_room(&mut self.keys, words)?;
        self.keys.resize(before + words, 0);
        let (path, key) = self.keys.split_at_mut(before);
        problem.pack(&self.state, key);
        let is_new = !path.rchunks_exact(words).any(|other| same_key(other, key));
        self.keys.truncate(if is_new { before + words } else { before });
        Ok(is_new)
    }

    /// Estimates a child of the tip, and moves the state on to it unless it is dropped.
    #[inline]
    fn judge<O: Observer<P>>(
        &mut self,
        step: P::Move,
        child: &mut Frame<P::Move>,
        context: &mut Context<P, O>,
    ) -> Result<Fate, End> {
        let problem = context.problem;
        let foreseen = problem.estimate_after(step, child.h);
        child.h = foreseen.unwrap_or(0);
        let mut f = child.g.saturating_add(child.h);
        // Half of all children end here, without the state being touched.
        if foreseen.is_some() && f > self.bound && !O::WATCHING {
            self.next_bound = self.next_bound.min(f);
            return Ok(Fate::OverBound);
        }
        problem.apply(&mut self.state, step);
        let is_dead_end = f <= self.bound || foreseen.is_none();
        let is_dead_end = is_dead_end && problem.is_dead_end(&self.state, step);
        if foreseen.is_none() {
            child.h = if is_dead_end { HOPELESS } else { problem.estimate(&self.state) };
            f = child.g.saturating_add(child.h);
        }
        let fate = if is_dead_end || child.h == HOPELESS {
            Fate::Pruned
        } else if f > self.bound {
            self.next_bound = self.next_bound.min(f);
            Fate::OverBound
        } else if problem.is_goal(&self.state) {
            Fate::Goal
        } else if P::SHORT_CYCLES && !self.enter(problem, context.ledger)? {
            Fate::Duplicate
        } else {
            Fate::Added
        };
        let (parent, is_kept) = (self.ancestors.len() as u32, matches!(fate, Fate::Added | Fate::Goal));
        let visit =
            if fate == Fate::Pruned { Visit::blind(UNSTORED, child.g) } else { child.visit(parent + 1) };
        context.report(parent, &self.state, visit, fate);
        if !is_kept {
            problem.undo(&mut self.state, step);
        }
        Ok(fate)
    }
}

impl<P: Problem> Algorithm<P> for IdaStar<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.tip.h = context.estimate_start()?;
        self.next_bound = self.tip.h;
        self.enter(context.problem, context.ledger)?;
        self.start_over(context)
    }

    /// Goes on until a node is expanded.
    #[inline]
    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let problem = context.problem;
        let mut tip = self.tip;
        loop {
            let Some(step) = problem.next_move(&self.state, tip.reached_by, &mut tip.cursor) else {
                let (Some(step), Some(parent)) = (tip.reached_by, self.ancestors.pop()) else {
                    self.tip = tip;
                    return self.start_over(context);
                };
                problem.undo(&mut self.state, step);
                if P::SHORT_CYCLES {
                    self.keys.truncate(self.keys.len() - problem.key_words());
                }
                tip = parent;
                continue;
            };
            context.ledger.generate(1)?;
            let g = tip.g.saturating_add(problem.cost(step));
            let mut child = Frame { reached_by: Some(step), cursor: 0, g, h: tip.h };
            match self.judge(step, &mut child, context)? {
                Fate::Added => {
                    context.ledger.push(&mut self.ancestors, tip)?;
                    context.ledger.set_frontier(self.ancestors.len() + 1);
                    context.expand(&self.state, child.visit(self.ancestors.len() as u32));
                    self.tip = child;
                    return Ok(());
                }
                Fate::Goal => {
                    let path =
                        self.ancestors.iter().chain([&tip, &child]).filter_map(|frame| frame.reached_by);
                    return Err(context.solve(path.map(|step| problem.action_of(step))));
                }
                _ => {}
            }
        }
    }

    fn current(&self) -> &P::State {
        &self.state
    }

    /// The path, tip first: these are the nodes with children still to be made.
    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let mut state = self.state.clone();
        let path = self.ancestors.iter().enumerate().chain([(self.ancestors.len(), &self.tip)]).rev();
        let shown = path.take(most).map(|(depth, frame)| {
            let shown = (state.clone(), frame.visit(depth as u32));
            frame.reached_by.inspect(|&step| problem.undo(&mut state, step));
            shown
        });
        shown.collect()
    }
}
