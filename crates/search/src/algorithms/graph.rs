//! The explored part of a state space, as the searches that remember states keep it.

use super::Context;
use crate::store::same_key;
use crate::{Cost, End, Entry, Fate, Ledger, Observer, Problem, StateTable, Visit};

/// The number shown to observers for a successor that is not stored.
pub(super) const UNSTORED: u32 = u32::MAX;

/// About how many nodes fit in a processor's cache.
const CACHED_NODES: u32 = 50_000;

/// The best path known to a node. A root is its own parent.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) parent: u32,
    pub(super) g: Cost,
    pub(super) closed: bool,
}

impl Link {
    pub(super) fn open(parent: u32, g: Cost) -> Self {
        Self { parent, g, closed: false }
    }

    fn packed(self) -> u64 {
        u64::from(self.g) << 32 | u64::from(self.closed) << 31 | u64::from(self.parent)
    }
}

/// Stored nodes, and one unpacked state that visits a node and then each of its successors in turn.
pub(super) struct Graph<P: Problem> {
    pub(super) nodes: StateTable,
    pub(super) state: P::State,
    /// The key of `state`, once that is a successor.
    pub(super) key: Vec<u64>,
    /// The node being expanded, the first word of its key, and the key of its parent.
    visited: u32,
    visited_word: u64,
    parent_key: Vec<u64>,
    cursor: u32,
    applied: Option<P::Move>,
}

impl<P: Problem> Graph<P> {
    pub(super) fn new(problem: &P) -> Self {
        let state = problem.start();
        let (nodes, key) = (StateTable::new(problem.key_words(), 1), problem.key_of(&state));
        Self {
            nodes,
            state,
            parent_key: key.clone(),
            key,
            visited: 0,
            visited_word: 0,
            cursor: 0,
            applied: None,
        }
    }

    #[inline]
    pub(super) fn link(&self, node: u32) -> Link {
        let word = self.nodes.payload(node)[0];
        Link { parent: word as u32 & (u32::MAX >> 1), g: (word >> 32) as Cost, closed: word >> 31 & 1 == 1 }
    }

    #[inline]
    pub(super) fn set_link(&mut self, node: u32, link: Link) {
        self.nodes.payload_mut(node)[0] = link.packed();
    }

    /// Stores the present state, unless it is stored already.
    #[inline]
    pub(super) fn insert(&mut self, link: Link, ledger: &mut Ledger) -> Result<Entry, End> {
        self.nodes.insert(&self.key, &[link.packed()], ledger)
    }

    /// Stores the present state, even if it is stored already.
    pub(super) fn append(&mut self, link: Link, ledger: &mut Ledger) -> Result<u32, End> {
        self.nodes.append(&self.key, &[link.packed()], ledger)
    }

    /// Makes `node` the present state, and reads ahead for its successors.
    #[inline]
    pub(super) fn visit(&mut self, problem: &P, node: u32) {
        self.load(problem, node);
        if self.key.len() == 1 && self.nodes.len() > CACHED_NODES {
            self.warm_successors(problem);
        }
    }

    /// Makes `node` the present state.
    #[inline]
    pub(super) fn load(&mut self, problem: &P, node: u32) {
        let key = self.nodes.key(node);
        problem.unpack(key, &mut self.state);
        (self.visited, self.visited_word, self.cursor, self.applied) = (node, key[0], 0, None);
        let parent_key = self.nodes.key(self.link(node).parent);
        self.parent_key.iter_mut().zip(parent_key).for_each(|(word, &parents)| *word = parents);
    }

    /// Making short keys twice costs less than waiting for memory once for each.
    #[inline]
    fn warm_successors(&mut self, problem: &P) {
        let (mut cursor, mut keys, mut count) = (0, [[0]; 8], 0);
        while count < keys.len()
            && let Some(step) = problem.next_move(&self.state, None, &mut cursor)
        {
            if let Some(key) = problem.key_after(step, self.visited_word) {
                keys[count] = [key];
            } else {
                problem.apply(&mut self.state, step);
                problem.pack(&self.state, &mut keys[count]);
                problem.undo(&mut self.state, step);
            }
            count += usize::from(keys[count][0] != self.parent_key[0]);
        }
        keys[..count].iter().for_each(|key| self.nodes.warm(key));
    }

    /// Makes the visited node's next successor the present state, and counts it. Skips the way back to
    /// the parent, which is no successor, and dead ends. After the last, the visited node is back.
    #[inline]
    pub(super) fn next_successor<O: Observer<P>>(
        &mut self,
        context: &mut Context<P, O>,
    ) -> Result<Option<P::Move>, End> {
        let problem = context.problem;
        loop {
            if let Some(step) = self.applied {
                problem.undo(&mut self.state, step);
            }
            self.applied = problem.next_move(&self.state, None, &mut self.cursor);
            let Some(step) = self.applied else { return Ok(None) };
            problem.apply(&mut self.state, step);
            match problem.key_after(step, self.visited_word) {
                Some(key) => self.key[0] = key,
                None => problem.pack(&self.state, &mut self.key),
            }
            if same_key(&self.key, &self.parent_key) {
                continue;
            }
            context.ledger.generate(1)?;
            if !problem.is_dead_end(&self.state, step) {
                return Ok(Some(step));
            }
            context.report(
                self.visited,
                &self.state,
                Visit::blind(UNSTORED, self.link(self.visited).g),
                Fate::Pruned,
            );
        }
    }

    /// `node`, its parent, and so on up to a root.
    pub(super) fn lineage(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| {
            Some(self.link(node).parent).filter(|&parent| parent != node)
        })
    }

    /// The keys on the way from the root to `node`, without the root's.
    pub(super) fn keys_down_to(&self, node: u32) -> impl Iterator<Item = &[u64]> {
        let lineage: Vec<u32> = self.lineage(node).collect();
        lineage.into_iter().rev().skip(1).map(|node| self.nodes.key(node))
    }

    /// A stored node, unpacked for display.
    pub(super) fn show(&self, problem: &P, visit: Visit) -> (P::State, Visit) {
        let mut state = self.state.clone();
        problem.unpack(self.nodes.key(visit.node), &mut state);
        (state, visit)
    }

    /// A node of a search that counts only depth.
    pub(super) fn blind_visit(&self, node: u32) -> Visit {
        Visit::blind(node, self.link(node).g)
    }

    /// Expands `node` for a blind search: stores each new successor, and tests it for the goal.
    pub(super) fn expand_blindly<O: Observer<P>>(
        &mut self,
        node: u32,
        context: &mut Context<P, O>,
    ) -> Result<(), End> {
        let depth = self.link(node).g + 1;
        self.visit(context.problem, node);
        context.expand(&self.state, self.blind_visit(node));
        while self.next_successor(context)?.is_some() {
            let (child, fate) = match self.insert(Link::open(node, depth), context.ledger)? {
                Entry::Known(child) => (child, Fate::Duplicate),
                Entry::New(child) if context.problem.is_goal(&self.state) => (child, Fate::Goal),
                Entry::New(child) => (child, Fate::Added),
            };
            context.report(node, &self.state, Visit::blind(child, depth), fate);
            if fate == Fate::Goal {
                return Err(context.solve_through(self.keys_down_to(child)));
            }
        }
        Ok(())
    }
}
