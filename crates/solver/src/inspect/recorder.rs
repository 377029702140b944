//! Turns a search's events into named nodes, CLOSED and marks on the board, in bounded memory.

use puzzlescope_puzzles::Spread;
use puzzlescope_search::{Fate, Milestone, Visit};

use super::ideas::Birth;
use super::node_store::{BACKWARD, NodeStore, StoredNode};
use super::{Family, Frame};
use crate::Cell;

/// A beam this wide is too costly to list, so the candidates that it leaves out are not marked.
pub(super) const WIDEST_BEAM: usize = 20_000;

pub(super) struct Recorder {
    pub(super) family: Family,
    /// Once it is not, the search goes on at about the speed of one that nobody watches.
    pub(super) is_listening: bool,
    pub(super) spread: Spread,
    pub(super) store: NodeStore,
    /// The id of the node last expanded, or of the goal.
    pub(super) current: u32,
    /// The id of the node last expanded by the other half of a bidirectional search.
    pub(super) opposite: Option<u32>,
    /// The latest expansions, oldest first.
    pub(super) closed: Vec<StoredNode>,
    pub(super) closed_count: u64,
    /// Expansions by row and column.
    heat: Vec<Vec<u32>>,
    /// The id and name at each depth of a path search.
    path: Vec<(u32, Option<u32>)>,
    /// For the searches whose own numbers are not good for names.
    next_name: u32,
    /// Whether a node is named by its key.
    has_names: bool,

    /// The present step: what it expanded, generated and began, and the first id that it gave out.
    pub(super) expanded: Option<StoredNode>,
    pub(super) successors: Vec<StoredNode>,
    pub(super) milestone: Option<Milestone>,
    pub(super) first_new_id: u32,
    /// What only some algorithms have to tell of it. Of those that a beam dropped, the best come first.
    pub(super) dropped: Vec<StoredNode>,
    pub(super) chance: Option<f64>,
    pub(super) birth: Option<Birth>,
}

impl Recorder {
    pub(super) fn new(family: Family, key_words: usize, has_names: bool) -> Self {
        Self {
            family,
            is_listening: true,
            spread: Spread::default(),
            store: NodeStore::new(key_words),
            current: 0,
            opposite: None,
            closed: Vec::new(),
            closed_count: 0,
            heat: Vec::new(),
            path: Vec::new(),
            next_name: 0,
            has_names,
            expanded: None,
            successors: Vec::new(),
            milestone: None,
            first_new_id: 0,
            dropped: Vec::new(),
            chance: None,
            birth: None,
        }
    }

    /// The search's own number for a node, where that stays the node's for good.
    fn lasting_number(&self, visit: Visit) -> Option<u32> {
        matches!(self.family, Family::Graph | Family::Tree | Family::Population).then_some(visit.node)
    }

    /// The name that a node has without being given one.
    fn own_name(&self, key: &[u64], visit: Option<Visit>) -> Option<u32> {
        let number = visit.and_then(|visit| self.lasting_number(visit));
        let is_backward = number.is_some_and(|number| number != u32::MAX && number & BACKWARD != 0);
        if self.has_names { Some(key[0] as u32 | if is_backward { BACKWARD } else { 0 }) } else { number }
    }

    fn find(&self, key: &[u64], visit: Visit) -> Option<usize> {
        self.store.find(key, self.lasting_number(visit).unwrap_or(0))
    }

    fn fresh_name(&mut self) -> u32 {
        self.next_name += 1;
        self.next_name - 1
    }

    /// Takes in a node with no known parent: a start, a goal, an individual, or one long forgotten.
    pub(super) fn adopt(&mut self, key: &[u64], visit: Option<Visit>) -> usize {
        let number = visit.and_then(|visit| self.lasting_number(visit));
        let name = self.own_name(key, visit).unwrap_or_else(|| self.fresh_name());
        self.store.add(key, number.unwrap_or(0), StoredNode::new(Some(name), visit, Fate::Added))
    }

    /// A waiting node with its name and parent, as far as they are known.
    pub(super) fn recognise(&self, key: &[u64], visit: Visit) -> StoredNode {
        let place = match self.family {
            Family::Path => self.path.get(visit.node as usize).and_then(|&(id, _)| self.store.place_of(id)),
            Family::Population => None,
            _ => self.find(key, visit),
        };
        let stranger = || StoredNode::new(self.own_name(key, Some(visit)), Some(visit), Fate::Added);
        place.map_or_else(stranger, |place| self.store.nodes[place])
    }

    /// Clears away the last step. A tree that it finished stays in view until now.
    pub(super) fn begin_step(&mut self) {
        if let Some(milestone @ (Milestone::Bound | Milestone::Restart)) = self.milestone.take() {
            self.store.clear();
            self.closed.drain(..self.closed.len() - usize::from(milestone == Milestone::Bound));
            (self.next_name, self.closed_count) = (1, self.closed.len() as u64);
            self.current = self.store.nodes[0].id;
        }
        self.store.thin(self.current);
        self.successors.clear();
        self.dropped.clear();
        (self.chance, self.birth) = (None, None);
        (self.expanded, self.first_new_id) = (None, self.store.next_id());
    }

    pub(super) fn hear_expansion(&mut self, key: &[u64], visit: Visit, cells: [Option<Cell>; 2]) {
        let known = match self.family {
            Family::Path if visit.node == 0 => self.store.place_of(0),
            Family::Population => None,
            _ => self.find(key, visit),
        };
        let place = known.unwrap_or_else(|| self.adopt(key, Some(visit)));
        self.store.nodes[place].is_expanded = true;
        let node = self.store.nodes[place];
        if self.closed.last().is_some_and(|last| last.is_backward() != node.is_backward()) {
            self.opposite = Some(self.current);
        }
        if self.family == Family::Path {
            self.path.truncate(visit.node as usize);
            self.path.push((node.id, node.name));
        }
        (self.current, self.expanded) = (node.id, Some(node));
        self.close(node);
        cells.into_iter().flatten().for_each(|cell| self.warm(cell));
    }

    fn close(&mut self, node: StoredNode) {
        // Annealing expands one node until it accepts a move.
        if self.family == Family::Walk && self.closed.last().is_some_and(|last| last.id == node.id) {
            return;
        }
        if self.closed.len() == Frame::MOST_ROWS {
            self.closed.remove(0);
        }
        self.closed.push(node);
        self.closed_count += 1;
    }

    fn warm(&mut self, cell: Cell) {
        let (row, column) = (usize::from(cell.row), usize::from(cell.column));
        self.heat.resize(self.heat.len().max(row + 1), Vec::new());
        let row = &mut self.heat[row];
        row.resize(row.len().max(column + 1), 0);
        row[column] = row[column].saturating_add(1);
    }

    pub(super) fn heat(&self) -> Vec<(u8, u8, u32)> {
        let mut heat = Vec::new();
        for (counts, row) in self.heat.iter().zip(0..=u8::MAX) {
            let cells = counts.iter().zip(0..=u8::MAX).map(|(&count, column)| (row, column, count));
            heat.extend(cells.filter(|&(.., count)| count > 0));
        }
        heat
    }

    pub(super) fn hear_successor(&mut self, parent: u32, key: &[u64], visit: Visit, fate: Fate) {
        let (number, known) = (self.lasting_number(visit), self.find(key, visit));
        let name = match fate {
            _ if self.has_names => self.own_name(key, Some(visit)),
            Fate::Pruned => None,
            Fate::Duplicate => number.or_else(|| self.store.nodes[known?].name),
            _ => Some(number.unwrap_or_else(|| self.fresh_name())),
        };
        let mut node = StoredNode::new(name, Some(visit), fate);
        node.parent = match self.family {
            Family::Path => self.path.get(parent as usize).copied(),
            _ => self.closed_parent(),
        };
        let is_improved = number.is_some() && matches!(fate, Fate::Cheaper | Fate::Reopened);
        let place = match known.filter(|_| is_improved) {
            Some(place) => {
                let old = &mut self.store.nodes[place];
                (old.parent, old.g, old.f) = (node.parent, node.g, node.f);
                (old.fate, old.is_expanded) = (fate, false);
                place
            }
            None => self.store.add(key, number.unwrap_or(0), node),
        };
        if is_improved && fate == Fate::Reopened {
            self.closed.retain(|closed| closed.name != name);
            self.closed_count -= 1;
        }
        if self.family == Family::Path && fate == Fate::Goal {
            self.path.truncate(parent as usize + 1);
            self.path.push((self.store.nodes[place].id, name));
        }
        self.successors.push(self.store.nodes[place]);
    }

    fn closed_parent(&self) -> Option<(u32, Option<u32>)> {
        self.closed.last().map(|parent| (parent.id, parent.name))
    }

    /// Marks the candidates that a beam's new layer, `kept`, left out.
    pub(super) fn narrow_beam(&mut self, kept: &[(Vec<u64>, Visit)]) {
        let Some(&(_, first)) = kept.first().filter(|_| kept.len() < WIDEST_BEAM) else { return };
        let of_layer = |node: &&mut StoredNode| node.fate == Fate::Pruned || node.g == first.g;
        for node in self.store.nodes.iter_mut().rev().take_while(of_layer) {
            if node.fate == Fate::Added {
                node.fate = Fate::Rejected;
            }
        }
        for (key, visit) in kept {
            if let Some(place) = self.find(key, *visit) {
                self.store.nodes[place].fate = Fate::Added;
            }
        }
        let layer = self.store.nodes.iter_mut().rev().take_while(of_layer);
        self.dropped = layer.filter(|node| node.fate == Fate::Rejected).map(|node| *node).collect();
        self.dropped.sort_unstable_by_key(|node| (node.h, node.id));
    }

    /// Makes the goal the current node. `key` is the state that the search ended on, after `length` moves.
    pub(super) fn mark_goal(&mut self, key: &[u64], length: u64, cost: u64) {
        let store = &self.store;
        let places = || 0..store.nodes.len();
        let generated = store.nodes.last().filter(|node| node.fate == Fate::Goal).and(places().next_back());
        let is_taken = |&place: &usize| store.key(place) == key && store.nodes[place].fate != Fate::Duplicate;
        let rank = |&place: &usize| (store.lineage(place).count() as u64 != length + 1, store.nodes[place].g);
        let taken = || places().filter(is_taken).min_by_key(rank);
        let place = generated.or_else(taken).unwrap_or_else(|| {
            let mut stranger = StoredNode::new(None, None, Fate::Goal);
            stranger.g = cost.try_into().unwrap_or(u32::MAX);
            self.store.add(key, 0, stranger)
        });
        let store = &mut self.store;
        store.nodes[place].fate = Fate::Goal;
        self.current = store.nodes[place].id;
        let is_twin = |&other: &usize| {
            store.nodes[other].is_backward() != store.nodes[place].is_backward()
                && store.key(other) == store.key(place)
        };
        let twin = (0..store.nodes.len()).find(is_twin);
        self.opposite = twin.map(|twin| store.nodes[twin].id);
    }
}
