//! What nodes are called and what their numbers come to on one level.

use puzzlescope_search::Fate;

use super::erased_space::{DrawnState, ErasedSpace};
use super::log::{Entry, Standing};
use super::node_store::{BACKWARD, StoredNode};
use super::{Node, scheme};
use crate::{Amount, Board, Move, Unit};

pub(super) struct Wording<'a> {
    pub(super) board: &'a Board,
    pub(super) space: &'a dyn ErasedSpace,
    pub(super) g_is_depth: bool,
}

impl Wording<'_> {
    /// A node of a graph or a cell of a maze goes by its position, and any other by a number.
    pub(super) fn name(&self, name: Option<u32>) -> String {
        let Some(name) = name else { return String::new() };
        let number = name & !BACKWARD;
        if !self.space.has_names() {
            return format!("{}{number}", if name & BACKWARD == 0 { 'S' } else { 'G' });
        }
        self.position(&self.space.draw_alone(&[number.into()]).0)
    }

    pub(super) fn start(&self) -> String {
        if self.space.has_names() { self.board.position() } else { self.name(Some(0)) }
    }

    fn position(&self, snapshot: &[u8]) -> String {
        let mut board = self.board.clone();
        board.restore(snapshot);
        board.position()
    }

    /// The label of an edge of the tree. Where nodes have names, those say it all.
    pub(super) fn step(&self, step: Option<Move>) -> String {
        step.filter(|_| !self.space.has_names()).map(|step| step.to_string()).unwrap_or_default()
    }

    pub(super) fn unit_of_g(&self) -> Unit {
        if self.g_is_depth { Unit::WHOLE } else { self.board.unit() }
    }

    /// A g, or a bound.
    pub(super) fn g(&self, g: u32) -> Amount {
        self.unit_of_g().amount(g.into())
    }

    pub(super) fn h(&self, h: Option<u32>) -> Amount {
        self.board.unit().amount(h.unwrap_or(0).into())
    }

    /// Where g is a depth, the only f is a fitness, which has no unit.
    pub(super) fn f(&self, f: f64) -> f64 {
        if self.g_is_depth { (f * 1000.0).round() / 1000.0 } else { self.board.unit().fractional(f) }
    }

    /// A node as a row, with no place in the tree.
    pub(super) fn entry(&self, stored: &StoredNode) -> Entry {
        let Node { name, parent, g, h, f, fate } = self.node(stored);
        let values = [g.map(|g| self.g(g).to_f64()), h.map(|_| self.h(h).to_f64()), f.map(|f| self.f(f))];
        Entry {
            id: stored.id,
            name,
            parent_name: parent,
            values: values.map(Into::into).into(),
            fate: scheme::index_of(fate),
            standing: match fate {
                Fate::Goal => Standing::Goal,
                Fate::Duplicate | Fate::Pruned | Fate::OverBound | Fate::Rejected => Standing::Dropped,
                _ if stored.is_expanded => Standing::Taken,
                _ => Standing::Waiting,
            },
            ..Entry::default()
        }
    }

    pub(super) fn drawn_entry(
        &self,
        node: &StoredNode,
        parent: Option<usize>,
        (snapshot, step): DrawnState,
    ) -> Entry {
        Entry {
            parent,
            edge: self.step(step),
            position: self.position(&snapshot),
            snapshot,
            ..self.entry(node)
        }
    }

    pub(super) fn node(&self, node: &StoredNode) -> Node {
        Node {
            name: self.name(node.name),
            parent: self.name(node.parent.and_then(|(_, name)| name)),
            g: (node.fate != Fate::Pruned).then_some(node.g),
            h: node.h,
            f: node.f,
            fate: node.fate,
        }
    }
}
