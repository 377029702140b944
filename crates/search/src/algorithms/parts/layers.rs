//! What a best-first search has proved so far. Some node of a cheapest path is always on the frontier, so
//! the lowest f there bounds the cost, unless the conventions lose that guarantee.

use super::order::Order;
use super::tree::Node;
use crate::algorithms::Context;
use crate::{Cost, End, GoalTest, Milestone, Observer, Problem, Repeats};

pub(crate) struct Layers {
    order: Order,
    goal_test: GoalTest,
    has_guarantee: bool,
    /// The highest f taken off the frontier.
    highest_f: Option<u64>,
}

impl Layers {
    pub(crate) fn new(problem: &impl Problem, order: Order, goal_test: GoalTest, repeats: Repeats) -> Self {
        let keeps_cheapest_paths = matches!(repeats, Repeats::Reopen | Repeats::Path)
            || !order.is_informed()
            || problem.is_consistent();
        let has_guarantee = !order.counts_cost() || (goal_test == GoalTest::Removed && keeps_cheapest_paths);
        Self { order, goal_test, has_guarantee, highest_f: None }
    }

    /// The h of the start, which is the first bound.
    pub(crate) fn estimate_start<P: Problem, O: Observer<P>>(
        &self,
        context: &mut Context<P, O>,
    ) -> Result<Cost, End> {
        if !self.order.is_informed() {
            return Ok(0);
        }
        let h = context.estimate_start();
        if !self.has_guarantee {
            context.ledger.counters.lower_bound = None;
        }
        h
    }

    /// Takes note of the node that has just been taken off the frontier.
    #[inline]
    pub(crate) fn note<P: Problem, O: Observer<P>>(&mut self, node: Node, context: &mut Context<P, O>) {
        let (order, f) = (self.order, node.f);
        if matches!(order, Order::Shallowest | Order::Deepest) {
            context.ledger.counters.depth = Some(node.g);
        }
        if Some(f) > self.highest_f && (order == Order::Shallowest || order.counts_cost()) {
            self.highest_f = Some(f);
            context.observer.milestone(Milestone::Layer);
            self.prove(node, context);
        }
    }

    #[cold]
    fn prove<P: Problem, O: Observer<P>>(&self, node: Node, context: &mut Context<P, O>) {
        let order = self.order;
        if order == Order::Shallowest {
            // With the test on generation, every state of this depth has been tested already.
            context.prove_moves(node.g + u32::from(self.goal_test == GoalTest::Generated));
        } else if self.has_guarantee && (!order.is_informed() || context.problem.is_admissible()) {
            context.ledger.prove_at_least(order.least_cost(node.f));
        }
    }
}
