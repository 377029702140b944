//! The frontier, or OPEN: the nodes that wait to be expanded, in a queue, a stack or a priority queue.

use std::collections::VecDeque;

use super::order::Order;
use super::tree::{Node, SearchTree};
use crate::algorithms::Context;
use crate::store::{Buckets, Heap, Stack};
use crate::{Cost, End, Ledger, Observer, Problem, Step, Ties};

enum Waiting {
    Queue(VecDeque<u32>),
    Stack(Stack),
    /// For the puzzles, whose millions of nodes share a few values of f and h.
    Buckets(Buckets),
    /// For maps, where few nodes share an f, and for the ties that buckets cannot break.
    Heap(Heap),
}

/// A replaced node is added again. Its older entry comes up later, when the node is closed, and is skipped.
pub(crate) struct Frontier {
    order: Order,
    ties: Ties,
    waiting: Waiting,
    len: usize,
}

impl Frontier {
    pub(crate) fn new(problem: &impl Problem, order: Order, ties: Ties) -> Self {
        let fits_buckets = ties == Ties::LowerH || (ties != Ties::Name && !order.is_informed());
        let newest_first = matches!(ties, Ties::LowerH | Ties::Newest);
        let waiting = match order {
            Order::Shallowest => Waiting::Queue(VecDeque::new()),
            Order::Deepest => Waiting::Stack(Stack::new(ties == Ties::Newest)),
            _ if fits_buckets && problem.key_count().is_none() => {
                Waiting::Buckets(Buckets::new(newest_first))
            }
            _ => Waiting::Heap(Heap::new(newest_first)),
        };
        Self { order, ties, waiting, len: 0 }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Adds a node that is not waiting.
    #[inline]
    pub(crate) fn add<P: Problem, O: Observer<P>>(
        &mut self,
        node: Node,
        state: &P::State,
        context: &mut Context<P, O>,
    ) -> Step {
        self.len += 1;
        context.ledger.counters.frontier = self.len as u64;
        self.replace(node, state, context)
    }

    /// Gives a node its place by its new g.
    #[inline]
    pub(crate) fn replace<P: Problem, O: Observer<P>>(
        &mut self,
        node: Node,
        state: &P::State,
        Context { problem, ledger, .. }: &mut Context<P, O>,
    ) -> Step {
        match &mut self.waiting {
            Waiting::Queue(queue) => {
                queue.reserve_exact(ledger.grant::<u32>(queue.len(), queue.capacity())?);
                queue.push_back(node.id);
                // A queue is longest at the very end, so its peak counts an expansion that is cut short.
                ledger.set_frontier(self.len);
                Ok(())
            }
            Waiting::Stack(stack) => stack.push(node.id, ledger),
            Waiting::Buckets(buckets) => buckets.push((node.f, node.h), node.id, ledger),
            Waiting::Heap(heap) => {
                let tie = match self.ties {
                    Ties::LowerH => node.h,
                    Ties::Name => problem.name_rank(state),
                    Ties::Oldest | Ties::Newest => 0,
                };
                heap.push((node.f, tie), node.id, node.h, ledger)
            }
        }
    }

    /// Takes the best node and closes it, skipping any that is closed already.
    #[inline(always)]
    pub(crate) fn pop(&mut self, tree: &mut SearchTree, ledger: &mut Ledger) -> Result<Option<Node>, End> {
        // With diagonal steps most nodes are replaced, and the older entries would soon be most of the heap.
        if let Waiting::Heap(heap) = &mut self.waiting
            && heap.len() > self.len + self.len / 2 + 64
        {
            heap.retain(|f, id, h| {
                let link = tree.link(id);
                !link.closed && f == self.order.node(id, link.g, h).f
            });
        }
        while let Some((id, h)) = self.pop_entry(ledger) {
            let link = tree.link(id);
            if link.closed {
                continue;
            }
            self.len -= 1;
            ledger.counters.frontier = self.len as u64;
            if tree.close(id, ledger)? {
                return Ok(Some(self.order.node(id, link.g, h)));
            }
        }
        Ok(None)
    }

    #[inline]
    fn pop_entry(&mut self, ledger: &mut Ledger) -> Option<(u32, Cost)> {
        match &mut self.waiting {
            Waiting::Queue(queue) => queue.pop_front().map(|id| (id, 0)),
            Waiting::Stack(stack) => stack.pop().map(|id| (id, 0)),
            Waiting::Buckets(buckets) => buckets.pop(ledger).map(|((_, h), id)| (id, h)),
            Waiting::Heap(heap) => heap.pop(),
        }
    }

    /// The waiting nodes, the next one first.
    pub(crate) fn nodes(&self, tree: &SearchTree) -> impl Iterator<Item = Node> {
        let entries: Box<dyn Iterator<Item = (u32, Cost)>> = match &self.waiting {
            Waiting::Queue(queue) => Box::new(queue.iter().map(|&id| (id, 0))),
            Waiting::Stack(stack) => Box::new(stack.iter().map(|id| (id, 0))),
            Waiting::Buckets(buckets) => Box::new(buckets.iter().map(|((_, h), id)| (id, h))),
            Waiting::Heap(heap) => Box::new(heap.iter()),
        };
        let mut listed = std::collections::BTreeSet::new();
        let live = entries.filter(move |&(id, _)| !tree.link(id).closed && listed.insert(id));
        live.map(|(id, h)| self.order.node(id, tree.link(id).g, h))
    }
}
