//! Breadth-first search: the oldest waiting state first. Finds the fewest moves.

use super::graph::{Graph, Link};
use super::{Algorithm, Context};
use crate::{End, Milestone, Observer, Problem, Step, Visit};

pub(crate) struct BreadthFirst<P: Problem> {
    graph: Graph<P>,
    /// Nodes are numbered in order of arrival, so the queue is every node from this one on.
    next: u32,
}

impl<P: Problem> BreadthFirst<P> {
    pub(crate) fn new(problem: &P) -> Self {
        Self { graph: Graph::new(problem), next: 0 }
    }
}

impl<P: Problem> Algorithm<P> for BreadthFirst<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.graph.insert(Link::open(0, 0), context.ledger).map(drop)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        if self.next == self.graph.nodes.len() {
            return Err(End::Unsolvable);
        }
        let depth = self.graph.link(self.next).g;
        if context.ledger.counters.depth.replace(depth) != Some(depth) {
            // Every state of this depth has been generated, and so tested.
            context.prove_moves(depth + 1);
            context.observer.milestone(Milestone::Layer);
        }
        self.next += 1;
        let expanded = self.graph.expand_blindly(self.next - 1, context);
        context.ledger.set_frontier((self.graph.nodes.len() - self.next) as usize);
        expanded
    }

    fn current(&self) -> &P::State {
        &self.graph.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let queue = (self.next..self.graph.nodes.len()).take(most);
        queue.map(|node| self.graph.show(problem, self.graph.blind_visit(node))).collect()
    }
}
