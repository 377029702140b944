//! Beam search: breadth-first, keeping only the states of each layer with the lowest estimates.

use super::graph::{Graph, Link, UNSTORED};
use super::{Algorithm, Context};
use crate::{
    Cost, End, Entry, Fate, HOPELESS, Milestone, Observer, Problem, Setback, StateTable, Step, Visit,
};

pub(crate) struct Beam<P: Problem> {
    /// Every state that has been in the beam. None is let in twice, so the search cannot circle.
    graph: Graph<P>,
    width: usize,
    /// The nodes of this layer still to expand, with their estimates, the best one last.
    layer: Vec<(u32, Cost)>,
    /// The successors of this layer with their parents, and their estimates above their numbers.
    candidates: StateTable,
    ranking: Vec<u64>,
    has_dropped_any: bool,
}

impl<P: Problem> Beam<P> {
    pub(crate) fn new(problem: &P, width: u32) -> Self {
        let (graph, candidates) = (Graph::new(problem), StateTable::new(problem.key_words(), 1));
        Self {
            graph,
            width: width as usize,
            layer: Vec::new(),
            candidates,
            ranking: Vec::new(),
            has_dropped_any: false,
        }
    }

    /// Makes the best candidates the next layer. The earlier candidate wins a tie.
    fn next_layer<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.ranking.sort_unstable();
        self.has_dropped_any |= self.ranking.len() > self.width;
        for rank in self.ranking.drain(..).take(self.width).rev() {
            let (h, candidate) = ((rank >> 32) as Cost, rank as u32);
            let parent = self.candidates.payload(candidate)[0] as u32;
            let link = Link::open(parent, self.graph.link(parent).g + 1);
            self.graph.key.copy_from_slice(self.candidates.key(candidate));
            if let Entry::New(node) = self.graph.insert(link, context.ledger)? {
                context.ledger.push(&mut self.layer, (node, h))?;
            }
        }
        self.candidates.clear(context.ledger);
        context.observer.milestone(Milestone::Layer);
        match (self.layer.is_empty(), self.has_dropped_any) {
            (false, _) => Ok(()),
            (true, true) => Err(End::GaveUp(Setback::EmptyBeam)),
            (true, false) => Err(End::Unsolvable),
        }
    }

    /// Takes the present state, a successor of `parent`, as a candidate if it is new.
    fn consider<O: Observer<P>>(
        &mut self,
        parent: u32,
        h: Cost,
        context: &mut Context<P, O>,
    ) -> Result<Fate, End> {
        if context.problem.is_goal(&self.graph.state) {
            return Ok(Fate::Goal);
        }
        if self.graph.nodes.find(&self.graph.key).is_none()
            && let Entry::New(candidate) =
                self.candidates.insert(&self.graph.key, &[parent.into()], context.ledger)?
        {
            context.ledger.push(&mut self.ranking, u64::from(h) << 32 | u64::from(candidate))?;
            return Ok(Fate::Added);
        }
        Ok(Fate::Duplicate)
    }
}

impl<P: Problem> Algorithm<P> for Beam<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let h = context.estimate_start()?;
        self.graph.insert(Link::open(0, 0), context.ledger)?;
        context.ledger.push(&mut self.layer, (0, h))
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let Some((node, h)) = self.layer.pop() else { return self.next_layer(context) };
        let depth = self.graph.link(node).g;
        context.ledger.counters.depth = Some(depth);
        self.graph.visit(context.problem, node);
        context.expand(&self.graph.state, Visit::estimated(node, depth, h));
        while let Some(step) = self.graph.next_successor(context)? {
            let h = context.estimate(&self.graph.state, step, h);
            let fate = if h == HOPELESS { Fate::Pruned } else { self.consider(node, h, context)? };
            context.report(node, &self.graph.state, Visit::estimated(UNSTORED, depth + 1, h), fate);
            if fate == Fate::Goal {
                return Err(context.solve_through(self.graph.keys_down_to(node).chain([&self.graph.key[..]])));
            }
        }
        context.ledger.set_frontier(self.layer.len() + self.ranking.len());
        Ok(())
    }

    fn current(&self) -> &P::State {
        &self.graph.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let visits =
            self.layer.iter().rev().map(|&(node, h)| Visit::estimated(node, self.graph.link(node).g, h));
        visits.take(most).map(|visit| self.graph.show(problem, visit)).collect()
    }
}
