//! Best-first search: the waiting state with the lowest f first, ties to the lower h.
//!
//! The choice of f makes it uniform-cost search (g), greedy search (h), A* (g + h) or weighted A*
//! (g + w·h). The goal test is on removal. A cheaper path updates an open node and reopens a closed one.

use super::graph::{Graph, Link, UNSTORED};
use super::scout::{FEWEST_NODES, Scout};
use super::{Algorithm, Context};
use crate::store::{Buckets, same_key};
use crate::{Cost, End, Entry, Fate, HOPELESS, Ledger, Milestone, Observer, Problem, Step, Visit};

/// f is kept in thousandths, so that a fractional weight needs no floating point.
const ONE: u64 = 1000;

/// The weights of g and h in f.
#[derive(Clone, Copy)]
pub(crate) struct Order {
    g: u64,
    h: u64,
}

impl Order {
    pub(crate) const UNIFORM_COST: Self = Self { g: ONE, h: 0 };
    pub(crate) const GREEDY: Self = Self { g: 0, h: ONE };
    pub(crate) const A_STAR: Self = Self { g: ONE, h: ONE };

    pub(crate) fn weighted(weight: f64) -> Self {
        // Rounding down keeps the promise of at most `weight` times the lowest cost.
        Self { g: ONE, h: (weight.min(1e6) * ONE as f64 + 1e-6) as u64 }
    }

    #[inline]
    fn is_informed(self) -> bool {
        self.h > 0
    }

    #[inline]
    fn f(self, g: Cost, h: Cost) -> u64 {
        self.g * u64::from(g) + self.h * u64::from(h)
    }

    #[inline]
    fn visit(self, node: u32, g: Cost, h: Cost) -> Visit {
        Visit { node, g, h: self.is_informed().then_some(h), f: Some(self.f(g, h) as f64 / ONE as f64) }
    }
}

pub(crate) struct BestFirst<P: Problem> {
    graph: Graph<P>,
    order: Order,
    /// False makes it a tree search, which knows no state but those on its own path.
    remembers_states: bool,
    /// A node made cheaper is pushed again; its older entry is skipped once the node is closed.
    open: Buckets,
    open_count: usize,
    highest_f: u64,
    scout: Option<Scout<P>>,
}

impl<P: Problem> BestFirst<P> {
    pub(crate) fn new(problem: &P, order: Order, remembers_states: bool) -> Self {
        let open = Buckets::new(order.is_informed());
        let scout = (remembers_states && order.g == order.h && Scout::can_serve(problem))
            .then(|| Scout::new(problem));
        Self { graph: Graph::new(problem), order, remembers_states, open, open_count: 0, highest_f: 0, scout }
    }

    /// Takes the best node off OPEN and closes it.
    fn take_best(&mut self, ledger: &mut Ledger) -> Option<(u32, Cost, Cost)> {
        loop {
            let ((_, h), node) = self.open.pop(ledger)?;
            let link = self.graph.link(node);
            if !link.closed {
                self.graph.set_link(node, Link { closed: true, ..link });
                self.open_count -= 1;
                return Some((node, link.g, h));
            }
        }
    }

    /// Makes `node` the present state. The scout only saves time.
    #[inline]
    fn visit(&mut self, problem: &P, node: u32, h: Cost) {
        let Some(scout) = self.scout.as_mut().filter(|_| self.graph.nodes.len() > FEWEST_NODES) else {
            return self.graph.visit(problem, node);
        };
        self.graph.load(problem, node);
        if scout.is_overtaken_by(node) {
            let waiting = self.open.iter().map(|((_, h), node)| (node, h));
            scout.read_ahead(problem, &self.graph, std::iter::once((node, h)).chain(waiting));
        }
    }

    /// Stores the present state as reached by `link`, if that is news.
    #[inline]
    fn reach(&mut self, link: Link, ledger: &mut Ledger) -> Result<(u32, Fate), End> {
        let graph = &mut self.graph;
        if !self.remembers_states {
            let on_path =
                graph.lineage(link.parent).find(|&node| same_key(graph.nodes.key(node), &graph.key));
            return match on_path {
                Some(node) => Ok((node, Fate::Duplicate)),
                None => Ok((graph.append(link, ledger)?, Fate::Added)),
            };
        }
        let node = match graph.insert(link, ledger)? {
            Entry::New(node) => return Ok((node, Fate::Added)),
            Entry::Known(node) => node,
        };
        let known = graph.link(node);
        if known.g <= link.g || self.order.g == 0 {
            return Ok((node, Fate::Duplicate));
        }
        graph.set_link(node, link);
        Ok((node, if known.closed { Fate::Reopened } else { Fate::Cheaper }))
    }

    /// Some node on a cheapest path is always open, so the lowest f on OPEN bounds the cost.
    fn note_lowest_f<O: Observer<P>>(&mut self, f: u64, context: &mut Context<P, O>) {
        if self.order.g == 0 || f <= self.highest_f {
            return;
        }
        self.highest_f = f;
        context.observer.milestone(Milestone::Layer);
        if self.order.is_informed() {
            context.prove_if_admissible(f.div_ceil(self.order.h.max(ONE)));
        } else {
            context.ledger.prove_at_least(f / ONE);
        }
    }
}

impl<P: Problem> Algorithm<P> for BestFirst<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let h = if self.order.is_informed() { context.estimate_start()? } else { 0 };
        if self.remembers_states {
            self.graph.insert(Link::open(0, 0), context.ledger)?;
        } else {
            self.graph.append(Link::open(0, 0), context.ledger)?;
        }
        self.open_count = 1;
        self.open.push((self.order.f(0, h), h), 0, context.ledger)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let (problem, order) = (context.problem, self.order);
        let (node, g, h) = self.take_best(context.ledger).ok_or(End::Unsolvable)?;
        self.note_lowest_f(order.f(g, h), context);
        self.visit(problem, node, h);
        if problem.is_goal(&self.graph.state) {
            return Err(context.solve_through(self.graph.keys_down_to(node)));
        }
        context.expand(&self.graph.state, order.visit(node, g, h));
        while let Some(step) = self.graph.next_successor(context)? {
            let g = g.saturating_add(problem.cost(step));
            let h = if order.is_informed() { context.estimate(&self.graph.state, step, h) } else { 0 };
            if h == HOPELESS {
                context.report(node, &self.graph.state, Visit::blind(UNSTORED, g), Fate::Pruned);
                continue;
            }
            let (child, fate) = self.reach(Link::open(node, g), context.ledger)?;
            if fate != Fate::Duplicate {
                self.open.push((order.f(g, h), h), child, context.ledger)?;
                self.open_count += usize::from(fate != Fate::Cheaper);
            }
            context.report(node, &self.graph.state, order.visit(child, g, h), fate);
        }
        context.ledger.set_frontier(self.open_count);
        Ok(())
    }

    fn current(&self) -> &P::State {
        &self.graph.state
    }

    fn waiting(&self, problem: &P, most: usize) -> Vec<(P::State, Visit)> {
        let live = self.open.iter().filter_map(|((f, h), node)| {
            let link = self.graph.link(node);
            (!link.closed && f == self.order.f(link.g, h)).then(|| self.order.visit(node, link.g, h))
        });
        live.take(most).map(|visit| self.graph.show(problem, visit)).collect()
    }
}
