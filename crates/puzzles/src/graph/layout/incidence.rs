//! The edges that meet at each node.

use crate::graph::Edge;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Incidence {
    /// Where each node's edges begin in `edges`, and where the last one's end.
    starts: Vec<usize>,
    edges: Vec<usize>,
}

fn ends(edge: &Edge) -> impl Iterator<Item = usize> {
    [edge.from].into_iter().chain((edge.to != edge.from).then_some(edge.to))
}

impl Incidence {
    pub(super) fn new(nodes: usize, edges: &[Edge]) -> Self {
        let mut starts = vec![0; nodes + 1];
        edges.iter().flat_map(ends).for_each(|node| starts[node + 1] += 1);
        (0..nodes).for_each(|node| starts[node + 1] += starts[node]);
        let (mut free, mut listed) = (starts.clone(), vec![0; starts[nodes]]);
        for (index, edge) in edges.iter().enumerate() {
            for node in ends(edge) {
                listed[free[node]] = index;
                free[node] += 1;
            }
        }
        Self { starts, edges: listed }
    }

    /// In the order of the graph's own list.
    pub(super) fn at(&self, node: usize) -> &[usize] {
        &self.edges[self.starts[node]..self.starts[node + 1]]
    }

    /// For each edge, the first that joins the same two nodes.
    pub(super) fn first_parallels(&self, edges: &[Edge]) -> Vec<usize> {
        let nodes = self.starts.len() - 1;
        let (mut firsts, mut met) = (vec![0; edges.len()], vec![(usize::MAX, 0); nodes]);
        for node in 0..nodes {
            for &edge in self.at(node) {
                let other = edges[edge].from + edges[edge].to - node;
                if met[other].0 != node {
                    met[other] = (node, edge);
                }
                firsts[edge] = met[other].1;
            }
        }
        firsts
    }
}
