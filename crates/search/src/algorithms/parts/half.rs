//! One of the two breadth-first searches of a bidirectional search.

use std::ops::Range;

use super::tree::SearchTree;
use crate::algorithms::Context;
use crate::{End, Entry, Fate, Ledger, Observer, Problem, Step, Visit};

/// Observers tell the nodes of the backward half by this bit.
pub(crate) const BACKWARD: u32 = 1 << 31;

pub(crate) struct Half<P: Problem> {
    pub(crate) tree: SearchTree,
    pub(crate) state: P::State,
    /// The depth of the layer being generated.
    pub(crate) depth: u32,
    /// Nodes are numbered in order of arrival, so the queue is every node from this one on.
    next: u32,
    /// [`BACKWARD`] or 0.
    mark: u32,
}

impl<P: Problem> Half<P> {
    pub(crate) fn new(problem: &P, mark: u32) -> Self {
        Self { tree: SearchTree::new(problem), state: problem.start(), depth: 0, next: 0, mark }
    }

    pub(crate) fn frontier(&self) -> Range<u32> {
        self.next..self.tree.nodes.len()
    }

    pub(crate) fn is_within_a_layer(&self) -> bool {
        !self.frontier().is_empty() && self.tree.link(self.next).g < self.depth
    }

    /// Makes `goal` one more root.
    pub(crate) fn add_goal<O: Observer<P>>(&mut self, goal: &P::State, context: &mut Context<P, O>) -> Step {
        context.ledger.generate(1)?;
        context.problem.pack(goal, &mut self.tree.key);
        self.tree.add_unless_reached(self.tree.nodes.len(), 0, context.ledger).map(drop)
    }

    /// Takes the oldest node off the queue, and unpacks it.
    pub(crate) fn expand_next<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> u32 {
        let node = self.next;
        self.next += 1;
        self.tree.unpack(context.problem, node, &mut self.state);
        context.expand(&self.state, Visit::blind(node | self.mark, self.depth - 1));
        node
    }

    /// Queues the tree's present key as a child of `parent`, unless it was reached before.
    pub(crate) fn reach(
        &mut self,
        parent: u32,
        is_end: bool,
        ledger: &mut Ledger,
    ) -> Result<(u32, Fate), End> {
        Ok(match self.tree.add_unless_reached(parent, self.depth, ledger)? {
            Entry::Known(child) => (child, Fate::Duplicate),
            Entry::New(child) => (child, if is_end { Fate::Goal } else { Fate::Added }),
        })
    }

    pub(crate) fn waiting(&self, problem: &P) -> impl Iterator<Item = (P::State, Visit)> {
        self.frontier().map(move |node| {
            let (state, visit) =
                self.tree.show(problem, &self.state, Visit::blind(node, self.tree.link(node).g));
            (state, Visit { node: node | self.mark, ..visit })
        })
    }
}
