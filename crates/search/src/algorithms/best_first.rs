//! Best-first search: take the best node off the frontier, expand it, and add its children.
//!
//! The best node has the lowest f = g + h: the cost so far plus the estimate of the rest. That is A*. Each
//! other [`Order`] weighs g and h differently, and makes this uniform-cost, greedy or weighted A* search, or
//! counts moves for breadth-first and depth-first. The [`Conventions`] settle what textbooks leave open.

use super::Status::{Searching, Solved};
use super::parts::frontier::Frontier;
use super::parts::layers::Layers;
use super::parts::order::Order;
use super::parts::tree::{Node, SearchTree, UNSTORED};
use super::{Algorithm, Context, Turn, estimate_after};
use crate::{
    Conventions, Cost, End, Entry, Fate, GoalTest, HOPELESS, Ledger, Observer, Problem, Repeats, Visit,
};

pub(crate) struct BestFirst<P: Problem> {
    order: Order,
    goal_test: GoalTest,
    frontier: Frontier,
    /// Every node reached.
    tree: SearchTree,
    /// Room for the one state that is unpacked. Moves are made in it and taken back, which spares a copy.
    state: P::State,
    layers: Layers,
}

impl<P: Problem> Algorithm<P> for BestFirst<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let h = self.layers.estimate_start(context)?;
        let id = self.tree.add_root(context.ledger)?;
        self.frontier.add(self.order.node(id, 0, h), &self.state, context)?;
        Ok(Searching)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Turn {
        let Self { order, goal_test, frontier, tree, state, layers } = self;
        let (problem, weight) = (context.problem, order.weights());

        let Some(node) = frontier.pop(tree, context.ledger)? else { return Err(End::Unsolvable) };
        layers.note(node, context);
        tree.unpack(problem, node.id, state);
        if *goal_test == GoalTest::Removed && problem.is_goal(state) {
            return Ok(Solved(tree.actions_to(problem, node.id)));
        }

        context.expand(state, order.show(node));
        let mut tried = 0;
        while let Some(step) = problem.next_move(state, None, &mut tried) {
            problem.apply(state, step);
            let g = node.g.saturating_add(order.cost(step, context));
            if tree.generate(node.id, step, state, context)? && !tree.is_plainly_no_better::<P, O>(g) {
                let h = if order.is_informed() { estimate_after(problem, state, step, node.h) } else { 0 };
                let f = weight.g * u64::from(g) + weight.h * u64::from(h);

                let (id, mut fate) = place(tree, *order, node.id, g, h, context.ledger)?;
                let child = Node { id, g, h, f };
                match fate {
                    Fate::Added | Fate::Reopened => frontier.add(child, state, context)?,
                    Fate::Cheaper => frontier.replace(child, state, context)?,
                    _ => {}
                }
                if *goal_test == GoalTest::Generated && problem.is_goal(state) {
                    fate = Fate::Goal;
                }
                context.report(node.id, state, order.show(child), fate);
                if fate == Fate::Goal {
                    return Ok(Solved(tree.actions_to(problem, child.id)));
                }
            }
            problem.undo(state, step);
        }
        context.ledger.set_frontier(frontier.len());
        Ok(Searching)
    }

    fn current(&self) -> &P::State {
        &self.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let nodes = self.frontier.nodes(&self.tree).take(most);
        nodes.map(|node| self.tree.show(problem, &self.state, self.order.show(node))).collect()
    }
}

/// Decides what becomes of the child just generated, and gives its number in the tree.
#[inline(always)]
fn place(
    tree: &mut SearchTree,
    order: Order,
    parent: u32,
    g: Cost,
    h: Cost,
    ledger: &mut Ledger,
) -> Result<(u32, Fate), End> {
    if h == HOPELESS {
        return Ok((UNSTORED, Fate::Pruned));
    }
    let entry = match tree.repeats {
        Repeats::Reopen | Repeats::Update => tree.add_unless_reached(parent, g, ledger)?,
        Repeats::Path => tree.add_unless_on_path(parent, g, ledger)?,
        Repeats::OnRemoval => tree.add(parent, g, ledger)?,
    };
    let (id, known) = match entry {
        Entry::New(id) => return Ok((id, Fate::Added)),
        Entry::Known(id) => (id, tree.link(id)),
    };
    let is_cheaper = order.counts_cost() && g < known.g;
    if !is_cheaper || (known.closed && tree.repeats != Repeats::Reopen) {
        return Ok((id, Fate::Duplicate));
    }
    tree.relink(id, parent, g);
    Ok((id, if known.closed { Fate::Reopened } else { Fate::Cheaper }))
}

impl<P: Problem> BestFirst<P> {
    pub(crate) fn new(problem: &P, order: Order, conventions: Conventions) -> Self {
        let (goal_test, repeats) =
            (conventions.goal_test.unwrap_or(order.usual_goal_test()), conventions.repeats);
        Self {
            order,
            goal_test,
            frontier: Frontier::new(problem, order, conventions.ties.unwrap_or(order.usual_ties())),
            tree: SearchTree::under(problem, conventions),
            state: problem.start(),
            layers: Layers::new(problem, order, goal_test, repeats),
        }
    }
}
