//! Depth-first search with a visited set: the newest waiting state first. Finds some solution.

use super::graph::{Graph, Link};
use super::{Algorithm, Context};
use crate::{End, Observer, Problem, Step, Visit};

pub(crate) struct DepthFirst<P: Problem> {
    graph: Graph<P>,
    stack: Vec<u32>,
}

impl<P: Problem> DepthFirst<P> {
    pub(crate) fn new(problem: &P) -> Self {
        Self { graph: Graph::new(problem), stack: Vec::new() }
    }
}

impl<P: Problem> Algorithm<P> for DepthFirst<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.graph.insert(Link::open(0, 0), context.ledger)?;
        context.ledger.push(&mut self.stack, 0)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let node = self.stack.pop().ok_or(End::Unsolvable)?;
        context.ledger.counters.depth = Some(self.graph.link(node).g);
        let first_child = self.graph.nodes.len();
        self.graph.expand_blindly(node, context)?;
        // Last child first, so that the first move is the first one followed.
        for child in (first_child..self.graph.nodes.len()).rev() {
            context.ledger.push(&mut self.stack, child)?;
        }
        context.ledger.set_frontier(self.stack.len());
        Ok(())
    }

    fn current(&self) -> &P::State {
        &self.graph.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let stack = self.stack.iter().rev().take(most);
        stack.map(|&node| self.graph.show(problem, self.graph.blind_visit(node))).collect()
    }
}
