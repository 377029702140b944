//! Breadth-first search from the start and, by predecessors, from every goal.
//!
//! The end with the smaller frontier goes next, a whole layer at a time. While the two have not met at
//! depths a and b, every solution is longer than a + b, so the first meeting has the fewest moves.

use super::graph::{Graph, Link};
use super::{Algorithm, Context};
use crate::store::same_key;
use crate::{End, Entry, Fate, Milestone, Observer, Problem, States, Step, Visit};

/// Observers tell the nodes of the backward half by this bit.
const BACKWARD: u32 = 1 << 31;

/// Goals and predecessors can be very many, so one step takes in at most this many.
const STATES_A_STEP: usize = 256;

/// One of the two searches.
struct Half<P: Problem> {
    graph: Graph<P>,
    /// The queue is every node from this one on.
    next: u32,
    depth: u32,
}

impl<P: Problem> Half<P> {
    fn frontier(&self) -> u32 {
        self.graph.nodes.len() - self.next
    }

    fn is_within_a_layer(&self) -> bool {
        self.frontier() > 0 && self.graph.link(self.next).g < self.depth
    }
}

pub(crate) struct Bidirectional<P: Problem> {
    forward: Half<P>,
    backward: Half<P>,
    /// The goals not yet stored. They are taken only while they are the smaller frontier.
    goals: Option<States<P::State>>,
    /// The node being expanded backwards, and its predecessors not yet stored.
    pulling: Option<(u32, States<P::State>)>,
    last_went_forward: bool,
}

impl<P: Problem> Bidirectional<P> {
    pub(crate) fn new(problem: &P) -> Self {
        let [forward, backward] = [(); 2].map(|()| Half { graph: Graph::new(problem), next: 0, depth: 0 });
        Self { forward, backward, goals: None, pulling: None, last_went_forward: true }
    }

    /// Solves by way of two nodes of the same state, or of a forward node that is a goal itself.
    fn join<O: Observer<P>>(&self, forward: u32, backward: Option<u32>, context: &mut Context<P, O>) -> End {
        let graph = &self.backward.graph;
        let rest = backward
            .into_iter()
            .flat_map(|node| graph.lineage(node).skip(1))
            .map(|node| graph.nodes.key(node));
        context.solve_through(self.forward.graph.keys_down_to(forward).chain(rest))
    }

    fn expand_forward<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let Half { graph, next, depth } = &mut self.forward;
        let node = std::mem::replace(next, *next + 1);
        graph.visit(context.problem, node);
        context.expand(&graph.state, graph.blind_visit(node));
        while graph.next_successor(context)?.is_some() {
            let meeting = self.backward.graph.nodes.find(&graph.key);
            let (child, fate) = match graph.insert(Link::open(node, *depth), context.ledger)? {
                Entry::Known(child) => (child, Fate::Duplicate),
                Entry::New(child) if meeting.is_some() || context.problem.is_goal(&graph.state) => {
                    (child, Fate::Goal)
                }
                Entry::New(child) => (child, Fate::Added),
            };
            context.report(node, &graph.state, Visit::blind(child, *depth), fate);
            if fate == Fate::Goal {
                return Err(self.join(child, meeting, context));
            }
        }
        Ok(())
    }

    fn store_goals<O: Observer<P>>(
        &mut self,
        mut goals: States<P::State>,
        context: &mut Context<P, O>,
    ) -> Step {
        let graph = &mut self.backward.graph;
        for _ in 0..STATES_A_STEP {
            let Some(goal) = goals.next() else { return Ok(()) };
            context.ledger.generate(1)?;
            context.problem.pack(&goal, &mut graph.key);
            graph.insert(Link::open(graph.nodes.len(), 0), context.ledger)?;
        }
        self.goals = Some(goals);
        Ok(())
    }

    fn expand_backward<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let Half { graph, next, depth } = &mut self.backward;
        let (node, mut predecessors) = self.pulling.take().unwrap_or_else(|| {
            let node = std::mem::replace(next, *next + 1);
            graph.visit(context.problem, node);
            context.expand(&graph.state, Visit::blind(node | BACKWARD, *depth - 1));
            (node, context.problem.predecessors(&graph.state))
        });
        for _ in 0..STATES_A_STEP {
            let Some(state) = predecessors.next() else { return Ok(()) };
            context.problem.pack(&state, &mut graph.key);
            if same_key(&graph.key, graph.nodes.key(graph.link(node).parent)) {
                continue;
            }
            context.ledger.generate(1)?;
            let meeting = self.forward.graph.nodes.find(&graph.key);
            let (child, fate) = match graph.insert(Link::open(node, *depth), context.ledger)? {
                Entry::Known(child) => (child, Fate::Duplicate),
                Entry::New(child) => (child, if meeting.is_some() { Fate::Goal } else { Fate::Added }),
            };
            context.report(node | BACKWARD, &state, Visit::blind(child | BACKWARD, *depth), fate);
            if let Some(meeting) = meeting {
                return Err(self.join(meeting, Some(child), context));
            }
        }
        self.pulling = Some((node, predecessors));
        Ok(())
    }

    /// Between layers: takes in more goals, or begins a layer at the end with the smaller frontier.
    fn choose_an_end<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        if self.forward.frontier() == 0 || self.backward.frontier() == 0 && self.goals.is_none() {
            return Err(End::Unsolvable);
        }
        self.last_went_forward = self.forward.frontier() <= self.backward.frontier();
        if let Some(goals) = self.goals.take_if(|_| !self.last_went_forward) {
            return self.store_goals(goals, context);
        }
        let half = if self.last_went_forward { &mut self.forward } else { &mut self.backward };
        half.depth += 1;
        let depth = self.forward.depth + self.backward.depth;
        context.ledger.counters.depth = Some(depth);
        context.prove_moves(depth);
        context.observer.milestone(Milestone::Layer);
        Ok(())
    }
}

impl<P: Problem> Algorithm<P> for Bidirectional<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.goals = Some(context.problem.goals());
        self.forward.graph.insert(Link::open(0, 0), context.ledger).map(drop)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        if self.forward.is_within_a_layer() {
            self.expand_forward(context)?;
        } else if self.pulling.is_some() || self.backward.is_within_a_layer() {
            self.expand_backward(context)?;
        } else {
            self.choose_an_end(context)?;
        }
        context.ledger.set_frontier((self.forward.frontier() + self.backward.frontier()) as usize);
        Ok(())
    }

    fn current(&self) -> &P::State {
        if self.last_went_forward { &self.forward.graph.state } else { &self.backward.graph.state }
    }

    /// The queue of the end at work, then the other's.
    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let mut halves = [(&self.forward, 0), (&self.backward, BACKWARD)];
        halves.rotate_left(usize::from(!self.last_went_forward));
        let queues = halves.into_iter().flat_map(|(Half { graph, next, .. }, mark)| {
            let shown = (*next..graph.nodes.len()).map(|node| graph.show(problem, graph.blind_visit(node)));
            shown.map(move |(state, visit)| (state, Visit { node: visit.node | mark, ..visit }))
        });
        queues.take(most).collect()
    }
}
