//! Breadth-first search from the start and, by predecessors, from every goal.
//!
//! The end with the smaller frontier goes next, a whole layer at a time. While the two have not met at
//! depths a and b, every solution is longer than a + b, so the first meeting has the fewest moves.

use super::Status::{Searching, Solved};
use super::parts::half::{BACKWARD, Half};
use super::parts::tree::moves_through;
use super::{Algorithm, Context, Status, Turn};
use crate::{End, Fate, Milestone, Observer, Problem, States, Visit};

/// Goals and predecessors can be very many, so one step takes in at most this many.
const STATES_A_STEP: usize = 256;

pub(crate) struct Bidirectional<P: Problem> {
    forward: Half<P>,
    backward: Half<P>,
    /// The goals not yet stored. They are taken only while they are the smaller frontier.
    goals: Option<States<P::State>>,
    /// The node being expanded backwards, and its predecessors not yet stored.
    pulling: Option<(u32, States<P::State>)>,
    last_went_forward: bool,
}

impl<P: Problem> Algorithm<P> for Bidirectional<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        self.goals = Some(context.problem.goals());
        self.forward.tree.add_root(context.ledger).map(|_| Searching)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let status = if self.forward.is_within_a_layer() {
            self.expand_forward(context)?
        } else if self.pulling.is_some() || self.backward.is_within_a_layer() {
            self.expand_backward(context)?
        } else {
            self.choose_an_end(context)?
        };
        let waiting = self.forward.frontier().len() + self.backward.frontier().len();
        match status {
            Searching => context.ledger.set_frontier(waiting),
            Solved(_) => context.ledger.counters.frontier = waiting as u64,
        }
        Ok(status)
    }

    fn current(&self) -> &P::State {
        if self.last_went_forward { &self.forward.state } else { &self.backward.state }
    }

    /// The frontier of the end that goes next, then the other's.
    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let is_forward_next = self.forward.is_within_a_layer()
            || (!self.backward.is_within_a_layer() && (self.is_forward_smaller() || self.goals.is_some()));
        let mut halves = [&self.forward, &self.backward];
        halves.rotate_left(usize::from(!is_forward_next));
        halves.into_iter().flat_map(|half| half.waiting(problem)).take(most).collect()
    }
}

impl<P: Problem> Bidirectional<P> {
    pub(crate) fn new(problem: &P) -> Self {
        let (forward, backward) = (Half::new(problem, 0), Half::new(problem, BACKWARD));
        Self { forward, backward, goals: None, pulling: None, last_went_forward: true }
    }

    fn is_forward_smaller(&self) -> bool {
        self.forward.frontier().len() <= self.backward.frontier().len()
    }

    /// Between layers: takes in more goals, or begins a layer at the end with the smaller frontier.
    fn choose_an_end<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        if self.forward.frontier().is_empty() || (self.backward.frontier().is_empty() && self.goals.is_none())
        {
            return Err(End::Unsolvable);
        }
        self.last_went_forward = self.is_forward_smaller();
        if let Some(mut goals) = self.goals.take_if(|_| !self.last_went_forward) {
            for _ in 0..STATES_A_STEP {
                let Some(goal) = goals.next() else { return Ok(Searching) };
                self.backward.add_goal(&goal, context)?;
            }
            self.goals = Some(goals);
            return Ok(Searching);
        }
        let half = if self.last_went_forward { &mut self.forward } else { &mut self.backward };
        half.depth += 1;
        let depth = self.forward.depth + self.backward.depth;
        context.ledger.counters.depth = Some(depth);
        context.prove_moves(depth);
        context.observer.milestone(Milestone::Layer);
        Ok(Searching)
    }

    fn expand_forward<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let (problem, half, mut tried) = (context.problem, &mut self.forward, 0);
        let node = half.expand_next(context);
        while let Some(step) = problem.next_move(&half.state, None, &mut tried) {
            problem.apply(&mut half.state, step);
            context.count_as_one(step);
            if half.tree.generate(node, step, &half.state, context)? {
                let meeting = self.backward.tree.nodes.find(&half.tree.key);
                let is_end = meeting.is_some() || problem.is_goal(&half.state);
                let (child, fate) = half.reach(node, is_end, context.ledger)?;
                context.report(node, &half.state, Visit::blind(child, half.depth), fate);
                if fate == Fate::Goal {
                    return Ok(self.join(child, meeting, context));
                }
            }
            problem.undo(&mut half.state, step);
        }
        Ok(Searching)
    }

    fn expand_backward<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let half = &mut self.backward;
        let (node, mut predecessors) = self.pulling.take().unwrap_or_else(|| {
            let node = half.expand_next(context);
            (node, context.problem.predecessors(&half.state))
        });
        for _ in 0..STATES_A_STEP {
            let Some(state) = predecessors.next() else { return Ok(Searching) };
            context.problem.pack(&state, &mut half.tree.key);
            if half.tree.nodes.has_key(half.tree.link(node).parent, &half.tree.key) {
                continue;
            }
            context.ledger.generate(1)?;
            let meeting = self.forward.tree.nodes.find(&half.tree.key);
            let (child, fate) = half.reach(node, meeting.is_some(), context.ledger)?;
            context.report(node | BACKWARD, &state, Visit::blind(child | BACKWARD, half.depth), fate);
            if let Some(meeting) = meeting {
                return Ok(self.join(meeting, Some(child), context));
            }
        }
        self.pulling = Some((node, predecessors));
        Ok(Searching)
    }

    /// Solves by way of two nodes of the same state, or of a forward node that is a goal itself.
    fn join<O: Observer<P>>(
        &self,
        forward: u32,
        backward: Option<u32>,
        context: &mut Context<P, O>,
    ) -> Status {
        let rest = backward.into_iter().flat_map(|node| self.backward.tree.keys_up_from(node).skip(1));
        let (problem, keys) = (context.problem, self.forward.tree.keys_down_to(forward).chain(rest));
        // Predecessors come without their moves, so this is the first sight of what those cost.
        let steps = moves_through(problem, keys).inspect(|&step| _ = context.count_as_one(step));
        Solved(steps.map(|step| problem.action_of(step)).collect())
    }
}
