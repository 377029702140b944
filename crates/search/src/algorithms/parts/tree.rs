//! The search tree: the nodes reached, each with its state packed into a key.

use crate::algorithms::Context;
use crate::store::{Link, Nodes, same_key};
use crate::{
    Action, Conventions, Cost, End, Entry, Fate, Ledger, Observer, Problem, Repeats, StateTable, Visit,
};

/// The number shown to observers for a successor that is not stored.
pub(crate) const UNSTORED: u32 = u32::MAX;

/// About how many nodes fit in a processor's cache.
const CACHED_NODES: u32 = 50_000;

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) id: u32,
    pub(crate) g: Cost,
    pub(crate) h: Cost,
    /// The priority, in thousandths.
    pub(crate) f: u64,
}

/// A search unpacks a node, and then generates each of its successors in turn, which it may add.
pub(crate) struct SearchTree {
    pub(crate) nodes: Nodes,
    /// The key of the successor last generated, or at first of the start.
    pub(crate) key: Vec<u64>,
    pub(crate) repeats: Repeats,
    counts_move_back: bool,
    /// Used only where a state can have several nodes and yet is expanded once.
    closed_states: StateTable,
    /// Of the node last unpacked: the first word of its key, and the key of its parent.
    unpacked_word: u64,
    parent_key: Vec<u64>,
}

impl SearchTree {
    /// A tree with one node for each state, numbered in order of arrival.
    pub(crate) fn new(problem: &impl Problem) -> Self {
        let key = problem.key_of(&problem.start());
        Self {
            nodes: Nodes::hashed(key.len()),
            repeats: Repeats::Reopen,
            counts_move_back: false,
            closed_states: StateTable::new(key.len(), 0),
            parent_key: key.clone(),
            key,
            unpacked_word: 0,
        }
    }

    /// A tree that keeps repeats and the move back as `conventions` say, and numbers its nodes as suits it.
    pub(crate) fn under(
        problem: &impl Problem,
        Conventions { repeats, counts_move_back, .. }: Conventions,
    ) -> Self {
        let (tree, shares_states) =
            (Self::new(problem), matches!(repeats, Repeats::OnRemoval | Repeats::Path));
        let direct = problem.key_count().filter(|_| !shares_states).and_then(Nodes::direct);
        Self { nodes: direct.unwrap_or(tree.nodes), repeats, counts_move_back, ..tree }
    }

    #[inline]
    pub(crate) fn link(&self, node: u32) -> Link {
        self.nodes.link(node)
    }

    /// Stores the start, and gives its number.
    pub(crate) fn add_root(&mut self, ledger: &mut Ledger) -> Result<u32, End> {
        let (Entry::New(id) | Entry::Known(id)) = match self.repeats {
            Repeats::Reopen | Repeats::Update => self.add_unless_reached(0, 0, ledger)?,
            Repeats::OnRemoval | Repeats::Path => self.add(0, 0, ledger)?,
        };
        self.relink(id, id, 0);
        Ok(id)
    }

    /// Stores the successor last generated as a child of `parent`.
    #[inline]
    pub(crate) fn add(&mut self, parent: u32, g: Cost, ledger: &mut Ledger) -> Result<Entry, End> {
        self.nodes.append(&self.key, Link::open(parent, g), ledger)
    }

    /// The same, unless some node has that state.
    #[inline]
    pub(crate) fn add_unless_reached(
        &mut self,
        parent: u32,
        g: Cost,
        ledger: &mut Ledger,
    ) -> Result<Entry, End> {
        self.nodes.insert(&self.key, Link::open(parent, g), ledger)
    }

    /// The same, unless `parent` or one of its ancestors has that state.
    #[inline]
    pub(crate) fn add_unless_on_path(
        &mut self,
        parent: u32,
        g: Cost,
        ledger: &mut Ledger,
    ) -> Result<Entry, End> {
        let twin = self.lineage(parent).find(|&node| self.nodes.has_key(node, &self.key));
        twin.map_or_else(|| self.add(parent, g, ledger), |twin| Ok(Entry::Known(twin)))
    }

    /// Whether nobody is watching, and the successor is a place on a map that has been reached for `g` or less.
    /// Most of a map's successors are, and so need no h.
    #[inline(always)]
    pub(crate) fn is_plainly_no_better<P: Problem, O: Observer<P>>(&self, g: Cost) -> bool {
        !O::WATCHING
            && matches!(&self.nodes, Nodes::Direct(strips) if strips.g(self.key[0] as u32).is_some_and(|known| known <= g))
    }

    /// Opens `node` with a new path to it.
    #[inline]
    pub(crate) fn relink(&mut self, node: u32, parent: u32, g: Cost) {
        self.nodes.set_link(node, Link::open(parent, g));
    }

    /// Closes `node`, and says whether it is to be expanded: not if that was done for another node of its state.
    #[inline]
    pub(crate) fn close(&mut self, node: u32, ledger: &mut Ledger) -> Result<bool, End> {
        self.nodes.set_link(node, Link { closed: true, ..self.link(node) });
        if self.repeats != Repeats::OnRemoval {
            return Ok(true);
        }
        let entry = self.nodes.with_key(node, |key| self.closed_states.insert(key, &[], ledger))?;
        Ok(matches!(entry, Entry::New(_)))
    }

    /// Makes `state` that of `node`, whose successors are to be generated next.
    #[inline]
    pub(crate) fn unpack<P: Problem>(&mut self, problem: &P, node: u32, state: &mut P::State) {
        self.unpacked_word = self.nodes.with_key(node, |key| {
            problem.unpack(key, state);
            key[0]
        });
        self.nodes.with_key(self.link(node).parent, |key| {
            self.parent_key.iter_mut().zip(key).for_each(|(word, &parents)| *word = parents);
        });
        self.prefetch_successors(problem, state);
    }

    /// In a large table each lookup waits for memory. Making short keys twice lets those waits overlap.
    #[inline]
    fn prefetch_successors<P: Problem>(&self, problem: &P, state: &mut P::State) {
        let Nodes::Hashed(table) = &self.nodes else { return };
        if self.key.len() > 1 || table.len() <= CACHED_NODES {
            return;
        }
        let (mut cursor, mut keys, mut count) = (0, [[0]; 8], 0);
        while count < keys.len()
            && let Some(step) = problem.next_move(state, None, &mut cursor)
        {
            if let Some(key) = problem.key_after(step, self.unpacked_word) {
                keys[count] = [key];
            } else {
                problem.apply(state, step);
                problem.pack(state, &mut keys[count]);
                problem.undo(state, step);
            }
            count += usize::from(keys[count][0] != self.parent_key[0]);
        }
        keys[..count].iter().for_each(|key| table.prefetch(key));
    }

    /// Counts `state`, which `step` has just reached from `parent`, and says whether it is worth a look. A dead
    /// end is not. Nor is the way back, which is not even counted unless the conventions say so.
    #[inline(always)]
    pub(crate) fn generate<P: Problem, O: Observer<P>>(
        &mut self,
        parent: u32,
        step: P::Move,
        state: &P::State,
        context: &mut Context<P, O>,
    ) -> Result<bool, End> {
        let problem = context.problem;
        match problem.key_after(step, self.unpacked_word) {
            Some(key) => self.key[0] = key,
            None => problem.pack(state, &mut self.key),
        }
        if same_key(&self.key, &self.parent_key) && !self.counts_move_back {
            return Ok(false);
        }
        context.ledger.generate(1)?;
        let is_dead_end = problem.is_dead_end(state, step);
        if is_dead_end {
            context.report(parent, state, Visit::blind(UNSTORED, self.link(parent).g), Fate::Pruned);
        }
        Ok(!is_dead_end)
    }

    /// `node`, its parent, and so on up to a root.
    fn lineage(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| {
            Some(self.link(node).parent).filter(|&parent| parent != node)
        })
    }

    /// The keys of `node`, its parent, and so on up to a root.
    pub(crate) fn keys_up_from(&self, node: u32) -> impl Iterator<Item = Vec<u64>> {
        self.lineage(node).map(|node| self.nodes.with_key(node, <[u64]>::to_vec))
    }

    /// The keys on the way from the root to `node`, without the root's.
    pub(crate) fn keys_down_to(&self, node: u32) -> impl Iterator<Item = Vec<u64>> {
        let lineage: Vec<u32> = self.lineage(node).collect();
        lineage.into_iter().rev().skip(1).map(|node| self.nodes.with_key(node, <[u64]>::to_vec))
    }

    /// The actions that lead from the start to `node`.
    #[cold]
    pub(crate) fn actions_to<P: Problem>(&self, problem: &P, node: u32) -> Vec<Action> {
        actions_through(problem, self.keys_down_to(node))
    }

    /// A stored node, unpacked for display into a copy of `any` state.
    pub(crate) fn show<P: Problem>(&self, problem: &P, any: &P::State, visit: Visit) -> (P::State, Visit) {
        let mut state = any.clone();
        self.nodes.with_key(visit.node, |key| problem.unpack(key, &mut state));
        (state, visit)
    }
}

/// The moves from the start by way of the states with these keys. Finding the moves again saves storing
/// one in every node, and names them as the start state does where keys ignore some symmetry.
pub(crate) fn moves_through<P: Problem>(
    problem: &P,
    keys: impl Iterator<Item = Vec<u64>>,
) -> impl Iterator<Item = P::Move> {
    let mut state = problem.start();
    keys.map_while(move |key| problem.move_to(&mut state, &key))
}

pub(crate) fn actions_through<P: Problem>(problem: &P, keys: impl Iterator<Item = Vec<u64>>) -> Vec<Action> {
    moves_through(problem, keys).map(|step| problem.action_of(step)).collect()
}
