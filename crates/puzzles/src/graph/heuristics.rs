//! A graph's estimates, and what is wrong with the given ones.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::Network;
use crate::searchable::Admissible;
use crate::{Heuristic, Text, text};

pub(super) const GIVEN: Heuristic = Heuristic {
    id: "given",
    admissible: Admissible::Depends("admissible or not, as the level has it"),
    name: || text!("Given h"),
    summary: || text!("The estimates in the level. Whether they overestimate is worked out for each graph."),
};

pub(super) const ZERO: Heuristic = Heuristic {
    id: "zero",
    admissible: Admissible::Yes,
    name: || text!("Zero"),
    summary: || text!("No estimate at all, which makes A* a uniform-cost search."),
};

/// Where the given estimates are not admissible, or not consistent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The node whose estimate is too high.
    pub node: usize,
    /// The other end of the edge, if the fault is an inconsistency.
    pub next: Option<usize>,
    /// The fault, as a sentence.
    pub text: Text,
}

/// The overestimated node nearest a goal, by Dijkstra's algorithm from the goals.
pub(super) fn find_overestimate(network: &Network) -> Option<Fault> {
    let goals = (0..network.nodes.len()).filter(|&node| network.nodes[node].is_goal);
    let mut open: BinaryHeap<_> = goals.map(|goal| Reverse((0, goal))).collect();
    let mut is_settled = vec![false; network.nodes.len()];
    while let Some(Reverse((distance, node))) = open.pop() {
        if std::mem::replace(&mut is_settled[node], true) {
            continue;
        }
        if u64::from(network.estimates[node]) > distance {
            let (named, left) = (&network.nodes[node], network.unit.amount(distance));
            let text = text!(
                "h is not admissible: h({}) = {}, but a goal can be reached from there for {}.",
                &named.name,
                named.h.to_string(),
                left
            );
            return Some(Fault { node, next: None, text });
        }
        open.extend(
            network.entries[node]
                .iter()
                .map(|link| Reverse((distance + u64::from(link.cost), link.other.into()))),
        );
    }
    None
}

/// The first edge along which the estimate falls by more than the edge costs.
pub(super) fn find_inconsistency(network: &Network) -> Option<Fault> {
    let mut links =
        network.exits.iter().enumerate().flat_map(|(node, exits)| {
            exits.iter().map(move |link| (node, usize::from(link.other), link.cost))
        });
    let (node, next, cost) =
        links.find(|&(node, next, cost)| network.estimates[node] > cost + network.estimates[next])?;
    let (from, to) = (&network.nodes[node], &network.nodes[next]);
    let text = text!(
        "h is not consistent: from {} to {} it falls from {} to {}, but the edge costs only {}.",
        &from.name,
        &to.name,
        from.h.to_string(),
        to.h.to_string(),
        network.unit.amount(cost.into())
    );
    Some(Fault { node, next: Some(next), text })
}
