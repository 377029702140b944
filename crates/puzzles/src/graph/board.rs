//! A graph as it is played.

use std::sync::{Arc, OnceLock};

use super::network::{Link, Network};
use super::{Draft, Edge, Fault, Layout, Node, names, notation};
use crate::rules::{place_in, snapshot_of};
use crate::{Effort, InputError, Move, Rules, Text, Unit, text};

/// A graph, and the node that the walker is on. Nodes are numbered from 0 in the natural order of their names.
#[derive(Clone, Debug)]
pub struct Board {
    pub(super) network: Arc<Network>,
    pub(super) walker: u16,
    start: u16,
    layout: Arc<OnceLock<Layout>>,
    /// The text at the start, which every request for a search sends again.
    written: Arc<OnceLock<String>>,
}

/// Where the walker set out from changes the drawing, but not the position.
impl PartialEq for Board {
    fn eq(&self, other: &Self) -> bool {
        self.walker == other.walker && self.network == other.network
    }
}

impl Eq for Board {}

impl Board {
    pub(super) fn new(network: Network, start: &str) -> Result<Self, Text> {
        let start = network.find(start).ok_or_else(|| names::unknown(start))?;
        Ok(Self {
            network: Arc::new(network),
            walker: start,
            start,
            layout: Arc::default(),
            written: Arc::default(),
        })
    }

    /// The number of the node that the walker set out from.
    #[doc(hidden)]
    pub fn start(&self) -> usize {
        self.start.into()
    }

    /// The drawing, which is worked out once for all the positions of a level.
    #[doc(hidden)]
    pub fn layout(&self) -> &Layout {
        self.layout.get_or_init(|| Layout::of(self.nodes(), self.edges(), Some(self.start())))
    }

    /// The nodes, by number.
    #[doc(hidden)]
    pub fn nodes(&self) -> &[Node] {
        &self.network.nodes
    }

    /// The edges, as listed.
    #[doc(hidden)]
    pub fn edges(&self) -> &[Edge] {
        &self.network.edges
    }

    /// The number of the node that the walker is on.
    pub fn walker(&self) -> usize {
        self.walker.into()
    }

    /// Where the given estimates are not admissible, if anywhere.
    #[doc(hidden)]
    pub fn overestimate(&self) -> Option<&Fault> {
        self.network.overestimate.as_ref()
    }

    /// Where the given estimates are not consistent, if anywhere.
    #[doc(hidden)]
    pub fn inconsistency(&self) -> Option<&Fault> {
        self.network.inconsistency.as_ref()
    }

    /// Of parallel edges, a move takes the cheapest.
    fn link_for(&self, step: Move) -> Result<Link, Text> {
        let network = &self.network;
        let to = match step {
            Move::Node(to) if usize::from(to) < network.nodes.len() => to,
            _ => return Err(names::unknown(&step.to_string())),
        };
        let links = network.exits[self.walker()].iter().filter(|link| link.other == to);
        let missing = || text!("no edge leads from {} to {}", network.name(self.walker), network.name(to));
        links.min_by_key(|link| link.cost).copied().ok_or_else(missing)
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.link_for(step).map(|link| Effort::fare(link.cost))
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        let link = self.link_for(step)?;
        self.walker = link.other;
        Ok(Effort::fare(link.cost))
    }

    fn is_solved(&self) -> bool {
        self.nodes()[self.walker()].is_goal
    }

    fn legal_moves(&self) -> Vec<Move> {
        let mut is_listed = vec![false; self.nodes().len()];
        let ends = self.network.exits[self.walker()].iter().map(|link| link.other);
        ends.filter(|&to| !std::mem::replace(&mut is_listed[usize::from(to)], true)).map(Move::Node).collect()
    }

    fn read_moves(&self, written: &str) -> Result<Vec<Move>, InputError> {
        notation::read(&self.network, self.walker, written)
    }

    fn write_moves(&self, moves: &[Move]) -> String {
        notation::write(&self.network, self.walker, moves)
    }

    fn unit(&self) -> Unit {
        self.network.unit
    }

    fn to_text(&self) -> String {
        let write = || Draft::from(self).to_text();
        if self.walker == self.start { self.written.get_or_init(write).clone() } else { write() }
    }

    /// The node, and the ways out of it.
    fn picture(&self) -> String {
        let way = |link: &Link| {
            format!("  -> {} {}\n", self.network.name(link.other), self.unit().amount(link.cost.into()))
        };
        format!(
            "{}\n{}",
            self.position(),
            self.network.exits[self.walker()].iter().map(way).collect::<String>()
        )
    }

    fn position(&self) -> String {
        self.network.name(self.walker).into()
    }

    fn snapshot(&self) -> Vec<u8> {
        snapshot_of(self.walker.into())
    }

    fn restore(&mut self, snapshot: &[u8]) {
        if let Some(node) = place_in(snapshot).filter(|&node| (node as usize) < self.nodes().len()) {
            self.walker = node as u16;
        }
    }
}
