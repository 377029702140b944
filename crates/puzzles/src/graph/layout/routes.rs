//! Where the edges run and their costs stand.

use super::{Incidence, Point, Rect, Route, distance, width_of_cost};
use crate::graph::Edge;

/// How far apart the middles of parallel edges are.
const LANE: f64 = 1.5;

/// Where along its edge a label may stand, the best place first.
const STATIONS: [f64; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

/// With `is_tidy`, edges bend round the nodes in their way, and labels keep clear of nodes and of each other.
pub(super) fn of(nodes: &[Rect], edges: &[Edge], incidence: &Incidence, is_tidy: bool) -> Vec<Route> {
    const LANES_TRIED: u32 = 7;
    let (mut free_lanes, mut taken) = (vec![None; edges.len()], nodes.to_vec());
    let pulls = pulls_down(nodes, edges);
    let route = |(edge, first_parallel): (&Edge, usize)| {
        let ends = [edge.from.min(edge.to), edge.from.max(edge.to)];
        let free = free_lanes[first_parallel]
            .get_or_insert(u32::from(edge.from == edge.to && pulls[edge.from] < 0.0));
        let curve = |lane| Curve::in_lane(ends.map(|end| nodes[end]), lane);
        let is_clear = |&lane: &u32| is_tidy && curve(lane).misses(nodes, ends);
        let lane = (*free..*free + LANES_TRIED).find(is_clear).unwrap_or(*free);
        *free = lane + 1;
        let (curve, size) = (curve(lane), [width_of_cost(edge.cost) + 0.4, 1.2]);
        let mut label = Rect { centre: curve.at(0.5), size };
        if is_tidy {
            let mut stations = STATIONS.iter().map(|&share| Rect { centre: curve.at(share), size });
            label = stations
                .find(|rect| !taken.iter().any(|other| rect.overlaps(other)))
                .unwrap_or(label)
                .clear_of(&taken);
            taken.push(label);
        }
        Route { control: curve.control, label }
    };
    edges.iter().zip(incidence.first_parallels(edges)).map(route).collect()
}

/// How far each node's edges lead downwards on the whole. Its loop goes on the other side.
fn pulls_down(nodes: &[Rect], edges: &[Edge]) -> Vec<f64> {
    let mut pulls = vec![0.0; nodes.len()];
    for edge in edges.iter().filter(|edge| edge.from != edge.to) {
        let (from, to) = (nodes[edge.from].centre, nodes[edge.to].centre);
        let fall = (to[1] - from[1]) / distance(from, to).max(1.0);
        pulls[edge.from] += fall;
        pulls[edge.to] -= fall;
    }
    pulls
}

struct Curve {
    from: Point,
    control: Point,
    to: Point,
}

impl Curve {
    /// Lane 0 is straight, and the others bend further and further to either side in turn.
    fn in_lane([first, second]: [Rect; 2], lane: u32) -> Self {
        let (from, to) = (first.centre, second.centre);
        let (length, side) = (distance(from, to), if lane.is_multiple_of(2) { -1.0 } else { 1.0 });
        if length == 0.0 {
            let end = [from[0], from[1] + side * (first.size[1] / 2.0 + LANE * (f64::from(lane / 2) + 1.5))];
            return Self { from: end, control: end, to: end };
        }
        let bend = side * 2.0 * LANE * f64::from(lane.div_ceil(2)) / length;
        let control = [
            (from[0] + to[0]) / 2.0 - (to[1] - from[1]) * bend,
            (from[1] + to[1]) / 2.0 + (to[0] - from[0]) * bend,
        ];
        Self { from, control, to }
    }

    fn at(&self, share: f64) -> Point {
        let rest = 1.0 - share;
        [0, 1].map(|axis| {
            rest * rest * self.from[axis]
                + 2.0 * rest * share * self.control[axis]
                + share * share * self.to[axis]
        })
    }

    /// Whether it passes through no node but its ends.
    fn misses(&self, nodes: &[Rect], ends: [usize; 2]) -> bool {
        const SAMPLES: u32 = 32;
        let mut dots = (1..SAMPLES)
            .map(|index| Rect { centre: self.at(f64::from(index) / f64::from(SAMPLES)), size: [0.4; 2] });
        dots.all(|dot| {
            nodes.iter().enumerate().all(|(node, rect)| ends.contains(&node) || !dot.overlaps(rect))
        })
    }
}
