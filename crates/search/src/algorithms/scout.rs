//! Reading ahead for A*. It changes no result and no counter, only how long the search waits for memory.
//!
//! A* takes a node off OPEN and dives through the descendants that have the same f. In a large table each
//! of their lookups misses the processor's cache, and must wait for the one before. The scout makes the
//! next few dives without the table, and then reads all their places at once, so that the waits overlap.

use super::graph::Graph;
use crate::{Cost, Problem};

/// In a smaller table the waits are shorter than the scout's own work.
pub(super) const FEWEST_NODES: u32 = 400_000;
/// The nodes of OPEN that one outing starts from.
const ROOTS: usize = 16;
/// The scout sees no duplicates, so its dives must be cut short.
const KEYS_A_DIVE: usize = 256;

/// A node on the scout's path.
#[derive(Clone, Copy)]
struct Stop<M> {
    reached_by: Option<M>,
    cursor: u32,
    key: u64,
    h: Cost,
}

pub(super) struct Scout<P: Problem> {
    state: P::State,
    path: Vec<Stop<P::Move>>,
    keys: Vec<u64>,
    /// Nodes from this number up were made after the last outing, and so belong to its dives.
    horizon: u32,
    roots_left: usize,
}

impl<P: Problem> Scout<P> {
    /// Whether keys and estimates follow from moves, so that dives are cheap.
    pub(super) fn can_serve(problem: &P) -> bool {
        let step = problem.next_move(&problem.start(), None, &mut 0);
        step.is_some_and(|step| {
            problem.key_after(step, 0).and(problem.estimate_after(step, Cost::MAX / 2)).is_some()
        })
    }

    pub(super) fn new(problem: &P) -> Self {
        Self { state: problem.start(), path: Vec::new(), keys: Vec::new(), horizon: 0, roots_left: 0 }
    }

    /// Notes that `node` has been taken off OPEN, and says whether the last outing fell short of it.
    #[inline]
    pub(super) fn is_overtaken_by(&mut self, node: u32) -> bool {
        let is_root = node < self.horizon || self.horizon == 0;
        let is_overtaken = is_root && self.roots_left == 0;
        self.roots_left -= usize::from(is_root && !is_overtaken);
        is_overtaken
    }

    /// `roots` are the node in hand and those that wait behind it, each with its estimate.
    #[inline(never)]
    pub(super) fn read_ahead(
        &mut self,
        problem: &P,
        graph: &Graph<P>,
        roots: impl Iterator<Item = (u32, Cost)>,
    ) {
        let (mut listed, mut count) = ([(0, 0); ROOTS], 0);
        for (place, root) in listed.iter_mut().zip(roots) {
            (*place, count) = (root, count + 1);
        }
        // Each root and its parent will be read when it is expanded.
        let parents = listed.map(|(node, _)| graph.link(node).parent);
        std::hint::black_box(parents.map(|parent| graph.nodes.key(parent)[0]));
        self.keys.clear();
        for &(node, h) in &listed[..count] {
            problem.unpack(graph.nodes.key(node), &mut self.state);
            self.dive(problem, Stop { reached_by: None, cursor: 0, key: graph.nodes.key(node)[0], h });
        }
        self.keys.iter().for_each(|&key| graph.nodes.warm(&[key]));
        (self.horizon, self.roots_left) = (graph.nodes.len(), count - 1);
    }

    #[inline]
    fn dive(&mut self, problem: &P, mut tip: Stop<P::Move>) -> Option<()> {
        let enough = self.keys.len() + KEYS_A_DIVE;
        self.path.clear();
        while self.keys.len() < enough {
            let Some(step) = problem.next_move(&self.state, tip.reached_by, &mut tip.cursor) else {
                problem.undo(&mut self.state, tip.reached_by?);
                tip = self.path.pop()?;
                continue;
            };
            let (key, h) = (problem.key_after(step, tip.key)?, problem.estimate_after(step, tip.h)?);
            self.keys.push(key);
            if h.saturating_add(problem.cost(step)) <= tip.h {
                problem.apply(&mut self.state, step);
                self.path
                    .push(std::mem::replace(&mut tip, Stop { reached_by: Some(step), cursor: 0, key, h }));
            }
        }
        None
    }
}
