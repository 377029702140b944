//! A finished graph, with its costs in ticks.

use std::collections::BTreeMap;

use puzzlescope_search::{Cost, HOPELESS};

use super::decimal::negative;
use super::heuristics::{Fault, find_inconsistency, find_overestimate};
use super::names::natural;
use super::{Decimal, Draft, Edge, MOST_NODES, Node};
use crate::{Text, Unit, text};

pub(super) const MOST_EDGES: usize = 200_000;

pub(super) fn too_many_nodes() -> Text {
    text!("a graph has at most {} nodes", MOST_NODES)
}

pub(super) fn too_many_edges() -> Text {
    text!("a graph has at most {} edges, and {} from one node", MOST_EDGES, u16::MAX)
}

/// An edge as seen from one end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Link {
    pub(super) other: u16,
    pub(super) cost: Cost,
}

/// Nodes are numbered in the natural order of their names, so that numbers outlive a rewriting of the file.
#[derive(Debug, Eq)]
pub(super) struct Network {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    pub(super) unit: Unit,
    pub(super) estimates: Vec<Cost>,
    /// The ways out of each node, as listed.
    pub(super) exits: Vec<Vec<Link>>,
    pub(super) entries: Vec<Vec<Link>>,
    /// Each node's key in the natural order.
    keys: Vec<String>,
    pub(super) overestimate: Option<Fault>,
    pub(super) inconsistency: Option<Fault>,
    /// Whether some edge costs other than 1.
    pub(super) has_costs: bool,
    pub(super) has_spaced_names: bool,
}

/// All else follows from the nodes and the edges.
impl PartialEq for Network {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.nodes == other.nodes && self.edges == other.edges)
    }
}

/// Each way that an edge can be followed.
fn ways(edge: &Edge) -> impl Iterator<Item = (usize, usize)> {
    let back = (!edge.is_one_way && edge.from != edge.to).then_some((edge.to, edge.from));
    [(edge.from, edge.to)].into_iter().chain(back)
}

/// The decimal places that a tick must stand for. The graph is refused unless f fits a `Cost` on every path that
/// leaves no node twice, so no search of it can overflow.
pub(super) fn places_for(draft: &Draft) -> Result<u32, Text> {
    let estimates = || draft.nodes.iter().map(|node| node.h);
    let numbers = || draft.edges.iter().map(|edge| edge.cost).chain(estimates());
    if let Some(cost) = numbers().find(|&cost| cost < Decimal::ZERO) {
        return Err(negative(cost));
    }
    let places = numbers().map(Decimal::places).max().unwrap_or(0);
    let mut dearest = vec![Decimal::ZERO; draft.nodes.len()];
    for edge in &draft.edges {
        ways(edge).for_each(|(from, _)| dearest[from] = dearest[from].max(edge.cost));
    }
    let most = dearest
        .into_iter()
        .chain(estimates().max())
        .map(|cost| cost.ticks(places))
        .fold(0, u64::saturating_add);
    if most >= HOPELESS.into() {
        let limit = HOPELESS / 10_u32.pow(places);
        return Err(text!(
            "with {} decimal places, costs add up exactly only to {}, which a path here might pass; round or scale them",
            places,
            limit
        ));
    }
    Ok(places)
}

impl Network {
    pub(super) fn new(draft: &Draft) -> Result<Self, Text> {
        let (places, count) = (places_for(draft)?, draft.nodes.len());
        let mut order = BTreeMap::new();
        for (index, node) in draft.nodes.iter().enumerate() {
            if order.insert(format!("{}\0\0{}", natural(&node.name), node.name), index).is_some() {
                return Err(text!("two nodes are named {}", &node.name));
            }
        }
        let mut numbers = vec![0; count];
        order.values().enumerate().for_each(|(number, &index)| numbers[index] = number);
        let nodes: Vec<_> = order.values().map(|&index| draft.nodes[index].clone()).collect();
        let mut network = Self {
            edges: draft
                .edges
                .iter()
                .map(|edge| Edge { from: numbers[edge.from], to: numbers[edge.to], ..*edge })
                .collect(),
            unit: Unit::new(10_u32.pow(places), places),
            estimates: nodes.iter().map(|node| node.h.ticks(places) as Cost).collect(),
            exits: vec![Vec::new(); count],
            entries: vec![Vec::new(); count],
            keys: nodes.iter().map(|node| natural(&node.name)).collect(),
            has_costs: draft.edges.iter().any(|edge| edge.cost != Decimal::ONE),
            has_spaced_names: nodes.iter().any(|node| node.name.contains(' ')),
            nodes,
            overestimate: None,
            inconsistency: None,
        };
        network.link(places)?;
        (network.overestimate, network.inconsistency) =
            (find_overestimate(&network), find_inconsistency(&network));
        Ok(network)
    }

    fn link(&mut self, places: u32) -> Result<(), Text> {
        for edge in &self.edges {
            let cost = edge.cost.ticks(places) as Cost;
            for (from, to) in ways(edge) {
                self.exits[from].push(Link { other: to as u16, cost });
                self.entries[to].push(Link { other: from as u16, cost });
            }
        }
        if self.nodes.len() > MOST_NODES {
            Err(too_many_nodes())
        } else if self.edges.len() > MOST_EDGES
            || self.exits.iter().any(|exits| exits.len() > u16::MAX.into())
        {
            Err(too_many_edges())
        } else {
            Ok(())
        }
    }

    /// The first node whose name is no earlier than this key.
    fn first_from(&self, key: &str) -> usize {
        self.keys.partition_point(|other| other.as_str() < key)
    }

    /// A node's place in the natural order, which names that differ only in case share.
    pub(super) fn rank(&self, node: u16) -> usize {
        self.first_from(&self.keys[usize::from(node)])
    }

    /// The node of this name, or else one whose name differs only in case.
    pub(super) fn find(&self, name: &str) -> Option<u16> {
        let key = natural(name);
        let mut alike = (self.first_from(&key)..self.keys.len()).take_while(|&node| self.keys[node] == key);
        let first = alike.clone().next();
        alike.find(|&node| self.nodes[node].name == name).or(first).map(|node| node as u16)
    }

    pub(super) fn name(&self, node: u16) -> &str {
        &self.nodes[usize::from(node)].name
    }
}
