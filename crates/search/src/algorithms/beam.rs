//! Beam search: breadth-first, keeping only the states of each layer with the lowest estimates.

use super::Status::{Searching, Solved};
use super::parts::tree::{SearchTree, UNSTORED, actions_through};
use super::{Algorithm, Context, Turn, estimate_after};
use crate::{Cost, End, Entry, Fate, HOPELESS, Milestone, Observer, Problem, Setback, StateTable, Visit};

pub(crate) struct Beam<P: Problem> {
    /// Every state that has been in the beam. None is let in twice, so the search cannot circle.
    tree: SearchTree,
    state: P::State,
    width: usize,
    /// The nodes of this layer still to expand, with their estimates, the best one last.
    layer: Vec<(u32, Cost)>,
    /// The successors of this layer with their parents, and their estimates above their numbers.
    candidates: StateTable,
    ranking: Vec<u64>,
    has_dropped_any: bool,
}

impl<P: Problem> Algorithm<P> for Beam<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let h = context.estimate_start()?;
        let root = self.tree.add_root(context.ledger)?;
        context.ledger.push(&mut self.layer, (root, h)).map(|()| Searching)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let Some((node, h)) = self.layer.pop() else { return self.next_layer(context) };
        let depth = self.tree.link(node).g;
        context.ledger.counters.depth = Some(depth);
        let (problem, mut tried) = (context.problem, 0);
        self.tree.unpack(problem, node, &mut self.state);
        context.expand(&self.state, Visit::estimated(node, depth, h));
        while let Some(step) = problem.next_move(&self.state, None, &mut tried) {
            problem.apply(&mut self.state, step);
            if self.tree.generate(node, step, &self.state, context)? {
                let h = estimate_after(problem, &self.state, step, h);
                let fate = if h == HOPELESS { Fate::Pruned } else { self.consider(node, h, context)? };
                context.report(node, &self.state, Visit::estimated(UNSTORED, depth + 1, h), fate);
                if fate == Fate::Goal {
                    let keys = self.tree.keys_down_to(node).chain([self.tree.key.clone()]);
                    return Ok(Solved(actions_through(problem, keys)));
                }
            }
            problem.undo(&mut self.state, step);
        }
        context.ledger.set_frontier(self.layer.len() + self.ranking.len());
        Ok(Searching)
    }

    fn current(&self) -> &P::State {
        &self.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let visits =
            self.layer.iter().rev().map(|&(node, h)| Visit::estimated(node, self.tree.link(node).g, h));
        visits.take(most).map(|visit| self.tree.show(problem, &self.state, visit)).collect()
    }
}

impl<P: Problem> Beam<P> {
    pub(crate) fn new(problem: &P, width: u32) -> Self {
        let (tree, candidates) = (SearchTree::new(problem), StateTable::new(problem.key_words(), 1));
        Self {
            tree,
            state: problem.start(),
            width: width as usize,
            layer: Vec::new(),
            candidates,
            ranking: Vec::new(),
            has_dropped_any: false,
        }
    }

    /// Makes the best candidates the next layer. The earlier candidate wins a tie.
    fn next_layer<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.ranking.sort_unstable();
        self.has_dropped_any |= self.ranking.len() > self.width;
        for rank in self.ranking.drain(..).take(self.width).rev() {
            let (h, candidate) = ((rank >> 32) as Cost, rank as u32);
            let parent = self.candidates.payload(candidate)[0] as u32;
            let depth = self.tree.link(parent).g + 1;
            self.tree.key.copy_from_slice(self.candidates.key(candidate));
            if let Entry::New(node) = self.tree.add_unless_reached(parent, depth, context.ledger)? {
                context.ledger.push(&mut self.layer, (node, h))?;
            }
        }
        self.candidates.clear(context.ledger);
        context.observer.milestone(Milestone::Layer);
        match (self.layer.is_empty(), self.has_dropped_any) {
            (false, _) => Ok(Searching),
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
        if context.problem.is_goal(&self.state) {
            return Ok(Fate::Goal);
        }
        if self.tree.nodes.find(&self.tree.key).is_none()
            && let Entry::New(candidate) =
                self.candidates.insert(&self.tree.key, &[parent.into()], context.ledger)?
        {
            context.ledger.push(&mut self.ranking, u64::from(h) << 32 | u64::from(candidate))?;
            return Ok(Fate::Added);
        }
        Ok(Fate::Duplicate)
    }
}
