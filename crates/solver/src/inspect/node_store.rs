//! The nodes that are remembered for display. When there are too many, the older half is forgotten.

use puzzlescope_search::{Entry, Fate, Ledger, StateTable, Visit};

/// The searches set this bit in the numbers of nodes that were reached from a goal.
pub(super) const BACKWARD: u32 = 1 << 31;

const MOST_NODES: usize = 60_000;
const MOST_KEY_BYTES: usize = 8 << 20;

/// A node as it was heard of.
#[derive(Clone, Copy)]
pub(super) struct StoredNode {
    /// Rises with each node, and is never used again.
    pub(super) id: u32,
    pub(super) name: Option<u32>,
    /// The parent's id and name.
    pub(super) parent: Option<(u32, Option<u32>)>,
    pub(super) g: u32,
    pub(super) h: Option<u32>,
    pub(super) f: Option<f64>,
    pub(super) fate: Fate,
    pub(super) is_expanded: bool,
    /// Where the store keeps its key.
    record: u32,
}

impl StoredNode {
    /// A node with no parent, whose numbers are those of `visit`, or else of a start.
    pub(super) fn new(name: Option<u32>, visit: Option<Visit>, fate: Fate) -> Self {
        let (g, h, f) = visit.map_or((0, None, None), |visit| (visit.g, visit.h, visit.f));
        Self { id: 0, name, parent: None, g, h, f, fate, is_expanded: false, record: 0 }
    }

    pub(super) fn is_backward(&self) -> bool {
        self.name.is_some_and(|name| name & BACKWARD != 0)
    }
}

pub(super) struct NodeStore {
    /// In order of id.
    pub(super) nodes: Vec<StoredNode>,
    /// From a key followed by a tag to the id of the latest node with both.
    index: StateTable,
    /// The table insists on one. Memory is bounded by `thin`.
    ledger: Ledger,
    key_words: usize,
    next_id: u32,
    pub(super) has_forgotten: bool,
}

impl NodeStore {
    pub(super) fn new(key_words: usize) -> Self {
        let (index, ledger) = (StateTable::new(key_words + 1, 1), Ledger::new(0, u64::MAX));
        Self { nodes: Vec::new(), index, ledger, key_words, next_id: 0, has_forgotten: false }
    }

    pub(super) fn next_id(&self) -> u32 {
        self.next_id
    }

    /// About how much memory it holds.
    pub(super) fn bytes(&self) -> usize {
        self.nodes.len() * (size_of::<StoredNode>() + (self.key_words + 4) * size_of::<u64>())
    }

    pub(super) fn place_of(&self, id: u32) -> Option<usize> {
        let place = self.nodes.partition_point(|node| node.id < id);
        self.nodes.get(place).is_some_and(|node| node.id == id).then_some(place)
    }

    pub(super) fn parent_of(&self, place: usize) -> Option<usize> {
        self.place_of(self.nodes[place].parent?.0)
    }

    /// `place`, its parent, and so on for as far as they are remembered.
    pub(super) fn lineage(&self, place: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(place), |&place| self.parent_of(place))
    }

    pub(super) fn key(&self, place: usize) -> &[u64] {
        self.key_of(&self.nodes[place])
    }

    /// The key of a node that was stored since the store was last thinned or cleared.
    pub(super) fn key_of(&self, node: &StoredNode) -> &[u64] {
        &self.index.key(node.record)[..self.key_words]
    }

    /// The place of the latest node with this key and tag that is no duplicate.
    pub(super) fn find(&self, key: &[u64], tag: u32) -> Option<usize> {
        let record = self.index.find(&[key, &[tag.into()]].concat())?;
        self.place_of(self.index.payload(record)[0] as u32)
            .filter(|&place| self.nodes[place].fate != Fate::Duplicate)
    }

    /// Adds a node, and gives its place.
    pub(super) fn add(&mut self, key: &[u64], tag: u32, node: StoredNode) -> usize {
        self.next_id += 1;
        self.store(&[key, &[tag.into()]].concat(), StoredNode { id: self.next_id - 1, ..node });
        self.nodes.len() - 1
    }

    fn store(&mut self, tagged_key: &[u64], node: StoredNode) {
        let entry = self.index.insert(tagged_key, &[node.id.into()], &mut self.ledger);
        let (Entry::New(record) | Entry::Known(record)) = entry.expect("a few megabytes can be had");
        if node.fate != Fate::Duplicate {
            self.index.payload_mut(record)[0] = node.id.into();
        }
        self.nodes.push(StoredNode { record, ..node });
    }

    /// Keeps the nodes whose places are marked.
    fn keep(&mut self, marks: &[bool]) {
        let index = std::mem::replace(&mut self.index, StateTable::new(self.key_words + 1, 1));
        for (node, _) in std::mem::take(&mut self.nodes).into_iter().zip(marks).filter(|&(_, &mark)| mark) {
            self.store(index.key(node.record), node);
        }
    }

    /// Forgets all but the first node.
    pub(super) fn clear(&mut self) {
        self.keep(&[true]);
        self.has_forgotten = false;
    }

    /// If the store is full, keeps only the first node, the newer half, and the way to `spared`.
    pub(super) fn thin(&mut self, spared: u32) {
        let (count, most) = (self.nodes.len(), MOST_NODES.min(MOST_KEY_BYTES / 8 / self.key_words));
        if count <= most {
            return;
        }
        let mut marks: Vec<_> = (0..count).map(|place| place == 0 || place >= count - most / 2).collect();
        if let Some(spared) = self.place_of(spared) {
            self.lineage(spared).take(most / 4).for_each(|place| marks[place] = true);
        }
        self.keep(&marks);
        self.has_forgotten = true;
    }
}
