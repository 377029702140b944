//! Which node is best: all that tells one best-first search from another.

use super::tree::Node;
use crate::algorithms::Context;
use crate::{Cost, GoalTest, HOPELESS, Observer, Problem, Ties, Visit};

/// Weights are kept in thousandths, so that no floating point decides an order.
const ONE: u64 = 1000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    /// Breadth-first search.
    Shallowest,
    /// Depth-first search.
    Deepest,
    /// The lowest f, which is the sum of g and h with these weights.
    LowestF { g: u64, h: u64 },
}

/// What g and h each count for in f.
#[derive(Clone, Copy)]
pub(crate) struct Weights {
    pub(crate) g: u64,
    pub(crate) h: u64,
}

impl Order {
    pub(crate) const UNIFORM_COST: Self = Self::LowestF { g: ONE, h: 0 };
    pub(crate) const GREEDY: Self = Self::LowestF { g: 0, h: ONE };
    pub(crate) const A_STAR: Self = Self::LowestF { g: ONE, h: ONE };

    pub(crate) fn weighted_a_star(weight: f64) -> Self {
        // Rounding down keeps the promise of at most `weight` times the lowest cost.
        Self::LowestF { g: ONE, h: (weight.min(1e6) * ONE as f64 + 1e-6) as u64 }
    }

    #[inline]
    pub(crate) fn counts_cost(self) -> bool {
        matches!(self, Self::LowestF { g: 1.., .. })
    }

    #[inline]
    pub(crate) fn is_informed(self) -> bool {
        matches!(self, Self::LowestF { h: 1.., .. })
    }

    pub(crate) fn usual_goal_test(self) -> GoalTest {
        if matches!(self, Self::LowestF { .. }) { GoalTest::Removed } else { GoalTest::Generated }
    }

    pub(crate) fn usual_ties(self) -> Ties {
        if self.is_informed() { Ties::LowerH } else { Ties::Oldest }
    }

    /// Where costs are ignored, f is the depth.
    #[inline]
    pub(crate) fn weights(self) -> Weights {
        match self {
            Self::Shallowest | Self::Deepest => Weights { g: ONE, h: 0 },
            Self::LowestF { g, h } => Weights { g, h },
        }
    }

    /// A stored node, whose f is not stored with it.
    #[inline]
    pub(crate) fn node(self, id: u32, g: Cost, h: Cost) -> Node {
        let weight = self.weights();
        Node { id, g, h, f: weight.g * u64::from(g) + weight.h * u64::from(h) }
    }

    /// What every solution costs at least, if the lowest f on the frontier is `f` and h is admissible.
    pub(crate) fn least_cost(self, f: u64) -> u64 {
        f.div_ceil(if let Self::LowestF { h, .. } = self { h.max(ONE) } else { ONE })
    }

    /// What `step` adds to g.
    ///
    /// A g that saturates is too low, never too high. So a bound proved from it holds, and falls short of
    /// the solution's true cost, which is then not called optimal.
    #[inline]
    pub(crate) fn cost<P: Problem, O: Observer<P>>(self, step: P::Move, context: &mut Context<P, O>) -> Cost {
        if matches!(self, Self::LowestF { .. }) {
            context.problem.cost(step)
        } else {
            context.count_as_one(step)
        }
    }

    /// A node as observers see it.
    #[inline]
    pub(crate) fn show(self, node: Node) -> Visit {
        let blind = Visit::blind(node.id, node.g);
        if node.h == HOPELESS || !matches!(self, Self::LowestF { .. }) {
            return blind;
        }
        Visit { h: self.is_informed().then_some(node.h), f: Some(node.f as f64 / ONE as f64), ..blind }
    }
}
