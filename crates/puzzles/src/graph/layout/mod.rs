//! Where to draw a graph's nodes, edges and labels. Lengths are in heights of the text, and y runs downwards.
//!
//! It uses only arithmetic and square roots, so a graph is drawn the same everywhere.

mod incidence;
mod places;
mod routes;
mod window;

use self::incidence::Incidence;
use super::{Decimal, Edge, Node};

/// Beyond these, a graph is drawn in time that grows only with its size, and its edges' labels may touch.
const MOST_TIDY_NODES: usize = 200;
const MOST_TIDY_EDGES: usize = 600;

/// The room that a character is given.
const LETTER: f64 = 0.66;

type Point = [f64; 2];

/// An upright box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// Its middle.
    pub centre: Point,
    /// Its width and height.
    pub size: Point,
}

impl Rect {
    /// Whether the two share some area.
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|axis| {
            (self.centre[axis] - other.centre[axis]).abs() * 2.0 < self.size[axis] + other.size[axis]
        })
    }

    fn padded(self, margin: f64) -> Self {
        Self { size: self.size.map(|side| side + 2.0 * margin), ..self }
    }

    fn around(rects: impl Iterator<Item = Self>) -> Self {
        let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
        for Self { centre, size } in rects {
            low = [0, 1].map(|axis| low[axis].min(centre[axis] - size[axis] / 2.0));
            high = [0, 1].map(|axis| high[axis].max(centre[axis] + size[axis] / 2.0));
        }
        Self {
            centre: [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0),
            size: [0, 1].map(|axis| (high[axis] - low[axis]).max(0.0)),
        }
    }

    /// The same box, moved no further than it takes to be clear of the others.
    fn clear_of(self, others: &[Self]) -> Self {
        let ring = |radius: i32| {
            let sides = move |along| [[along, -radius], [-along, radius], [radius, along], [-radius, -along]];
            (-radius..radius.max(1)).flat_map(sides)
        };
        let moved = |by: [i32; 2]| Self {
            centre: [0, 1].map(|axis| self.centre[axis] + f64::from(by[axis]) * self.size[axis] / 2.0),
            ..self
        };
        (0..)
            .flat_map(ring)
            .map(moved)
            .find(|rect| !others.iter().any(|other| rect.overlaps(other)))
            .unwrap_or(self)
    }
}

/// How an edge is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    /// The control point of a quadratic curve between the centres of its nodes. For a loop, its far end.
    pub control: Point,
    /// The room for its cost.
    pub label: Rect,
}

/// A drawing of a graph.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    /// The room for each node: its name and, if the graph has any estimate, a line such as `h=2.5` below.
    pub nodes: Vec<Rect>,
    /// One for each edge.
    pub edges: Vec<Route>,
    /// A box around it all.
    pub bounds: Rect,
    /// A node's centre is its `at` times this, unless it had to make way for another.
    pub scale: f64,
    /// A hash of where the edges begin and end, by which a picture of them is known again.
    pub fingerprint: u64,
    incidence: Incidence,
}

fn width_of(label: &str) -> f64 {
    label.chars().count() as f64 * LETTER
}

/// Without writing it, which for every edge of a large graph would be most of the work.
fn width_of_cost(cost: Decimal) -> f64 {
    let (digits, places) = (cost.ticks(0).checked_ilog10().unwrap_or(0) + 1, cost.places());
    f64::from(digits + places + u32::from(places > 0)) * LETTER
}

fn distance(from: Point, to: Point) -> f64 {
    let [across, down] = [to[0] - from[0], to[1] - from[1]];
    (across * across + down * down).sqrt()
}

fn sizes_of(nodes: &[Node]) -> Vec<Point> {
    let shows_h = nodes.iter().any(|node| node.h != Decimal::ZERO);
    let size = |node: &Node| {
        let (below, height) = if shows_h { (width_of(&format!("h={}", node.h)), 3.2) } else { (0.0, 2.2) };
        [(width_of(&node.name).max(below) + 1.0).max(2.2), height]
    };
    nodes.iter().map(size).collect()
}

impl Layout {
    /// Nodes go where the graph puts them, and otherwise run from `start` on the left to a goal on the right.
    pub fn of(nodes: &[Node], edges: &[Edge], start: Option<usize>) -> Self {
        let sizes = sizes_of(nodes);
        let widest_node = sizes.iter().map(|size| size[0]).fold(3.2, f64::max);
        let widest_cost = edges.iter().map(|edge| width_of_cost(edge.cost)).fold(0.0, f64::max);
        let (centres, scale) = places::of(nodes, edges, start.unwrap_or(0), widest_node + widest_cost + 3.0);
        let mut rects: Vec<_> =
            sizes.into_iter().zip(centres).map(|(size, centre)| Rect { centre, size }).collect();
        for index in (0..rects.len()).filter(|_| nodes.len() <= MOST_TIDY_NODES) {
            rects[index].centre = rects[index].padded(1.0).clear_of(&rects[..index]).centre;
        }
        Self::joining(rects, edges, scale)
    }

    /// Nodes stay exactly at `centres`, as they must while a graph is being drawn by hand.
    pub fn at(centres: &[Point], nodes: &[Node], edges: &[Edge]) -> Self {
        let rects = sizes_of(nodes).into_iter().zip(centres).map(|(size, &centre)| Rect { centre, size });
        Self::joining(rects.collect(), edges, 1.0)
    }

    fn joining(nodes: Vec<Rect>, edges: &[Edge], scale: f64) -> Self {
        let incidence = Incidence::new(nodes.len(), edges);
        let centres = nodes.iter().flat_map(|node| node.centre.map(f64::to_bits));
        let words = centres.chain(edges.iter().map(|edge| (edge.from as u64) << 32 | edge.to as u64));
        let fingerprint =
            words.fold(0_u64, |hash, word| (hash ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29));
        let is_tidy = nodes.len() <= MOST_TIDY_NODES && edges.len() <= MOST_TIDY_EDGES;
        let edges = routes::of(&nodes, edges, &incidence, is_tidy);
        let bounds =
            Rect::around(nodes.iter().copied().chain(edges.iter().map(|route| route.label))).padded(1.0);
        Self { nodes, edges, bounds, scale, fingerprint, incidence }
    }
}
