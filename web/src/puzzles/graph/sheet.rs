//! A graph that is being drawn, on a sheet where nothing moves unless it is moved.

use std::rc::Rc;

use puzzlescope_solver::graph::{Decimal, Draft, Edge, Layout, MOST_NODES, Node};

use super::diagram::{Diagram, LARGEST_SCALE, rect_of, window_of};
use crate::puzzles::sketch::Spot;
use crate::ui::canvas::geometry::{Fit, Point, Rect, Size, point};

/// Spots are one height of the text apart, and this one is in the middle of the sheet.
pub(super) const MIDDLE: Spot = Spot { row: 1 << 14, column: 1 << 14 };
/// Nodes are put down on a grid this wide, so that a quick drawing is a neat one.
pub(super) const GRID: f64 = 2.0;
const LEAST_SHEET: Point = point(32.0, 24.0);
/// How far from a node or a cost a finger may land.
const REACH: f64 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Thing {
    Node(usize),
    Edge(usize),
}

impl Thing {
    /// As a tool holds it.
    pub(super) fn number(self) -> usize {
        match self {
            Self::Node(node) => node,
            Self::Edge(edge) => MOST_NODES + edge,
        }
    }

    pub(super) fn node(self) -> Option<usize> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }
}

/// It is copied and compared at every key, so its large parts are shared.
#[derive(Clone)]
pub(crate) struct Sheet {
    pub(super) draft: Rc<Draft>,
    /// One for each node, from the middle of the sheet.
    centres: Vec<[f64; 2]>,
    layout: Rc<Layout>,
    /// Its width and height.
    extent: Point,
}

impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        self.draft == other.draft && self.centres == other.centres
    }
}

pub(super) fn position(spot: Spot) -> Point {
    point(f64::from(spot.column) - f64::from(MIDDLE.column), f64::from(spot.row) - f64::from(MIDDLE.row))
}

pub(super) fn spot_of(Point { x, y }: Point) -> Spot {
    Spot {
        row: (y + f64::from(MIDDLE.row)).round() as u16,
        column: (x + f64::from(MIDDLE.column)).round() as u16,
    }
}

fn snapped(spot: Spot) -> [f64; 2] {
    let Point { x, y } = position(spot);
    [x, y].map(|value| (value / GRID).round() * GRID)
}

impl Sheet {
    pub(super) fn new(draft: Draft, layout: &Layout) -> Self {
        let centres: Vec<_> = layout
            .nodes
            .iter()
            .map(|node| [0, 1].map(|axis| node.centre[axis] - layout.bounds.centre[axis]))
            .collect();
        Self::laid_out(draft.into(), centres)
    }

    /// The sheet grows evenly about its middle, so a new node within the view moves no other.
    fn laid_out(draft: Rc<Draft>, centres: Vec<[f64; 2]>) -> Self {
        let layout = Layout::at(&centres, &draft.nodes, &draft.edges);
        let corners = layout.nodes.iter().flat_map(|&node| rect_of(node).padded(2.0).corners());
        let extent = corners
            .fold(LEAST_SHEET, |most, at| point(most.x.max(at.x.abs() * 2.0), most.y.max(at.y.abs() * 2.0)));
        Self { draft, centres, layout: layout.into(), extent }
    }

    pub(super) fn of_draft(draft: Draft) -> Self {
        let layout = Layout::of(&draft.nodes, &draft.edges, draft.start);
        Self::new(draft, &layout)
    }

    /// Whoever changes the number of nodes must have changed `centres` to match.
    pub(super) fn revise(&mut self, change: impl FnOnce(&mut Draft)) {
        change(Rc::make_mut(&mut self.draft));
        *self = Self::laid_out(self.draft.clone(), std::mem::take(&mut self.centres));
    }

    pub(super) fn diagram(&self, size: Size) -> Diagram<'_> {
        let fit =
            Fit::new(size, Rect::around(Point::default(), self.extent.x, self.extent.y), 0.0, LARGEST_SCALE);
        Diagram {
            nodes: &self.draft.nodes,
            edges: &self.draft.edges,
            start: self.draft.start,
            layout: &self.layout,
            fit,
        }
    }

    pub(super) fn thing(&self, number: usize) -> Option<Thing> {
        match number.checked_sub(MOST_NODES) {
            Some(edge) => (edge < self.draft.edges.len()).then_some(Thing::Edge(edge)),
            None => (number < self.draft.nodes.len()).then_some(Thing::Node(number)),
        }
    }

    pub(super) fn bounds_of(&self, thing: Thing) -> Rect {
        rect_of(match thing {
            Thing::Node(node) => self.layout.nodes[node],
            Thing::Edge(edge) => self.layout.edges[edge].label,
        })
    }

    /// The node or the edge's cost that is nearest, if it is within reach.
    pub(super) fn thing_at(&self, spot: Spot) -> Option<Thing> {
        let near = window_of(Rect::around(position(spot), 2.0 * REACH, 2.0 * REACH));
        let (nodes, costs) = (self.layout.nodes_in(near), self.layout.costs_in(near));
        let things = nodes.into_iter().map(Thing::Node).chain(costs.into_iter().map(Thing::Edge));
        let gaps = things.map(|thing| (thing, self.bounds_of(thing).distance_to(position(spot))));
        gaps.filter(|&(_, gap)| gap < REACH)
            .min_by(|(_, one), (_, other)| one.total_cmp(other))
            .map(|(thing, _)| thing)
    }

    /// What is at a spot, or else the room that a new node would take.
    pub(super) fn bounds_at(&self, spot: Spot) -> Rect {
        let [x, y] = snapped(spot);
        self.thing_at(spot)
            .map_or(Rect::around(point(x, y), 2.4, 2.4), |thing| self.bounds_of(thing).padded(0.3))
    }

    /// Takes `name` if it is free, and otherwise the next free letter.
    pub(super) fn add_node(&mut self, spot: Spot, name: Option<&str>) -> Option<usize> {
        let node = Some(self.draft.nodes.len()).filter(|&count| count < MOST_NODES)?;
        let letters = ('A'..='Z').filter(|letter| !matches!(letter, 'G' | 'S')).map(String::from);
        let mut names = name
            .map(str::to_owned)
            .into_iter()
            .chain(letters)
            .chain((node..).map(|number| format!("N{number}")));
        let name = names.find(|name| self.draft.nodes.iter().all(|node| node.name != *name))?;
        Rc::make_mut(&mut self.draft).nodes.push(Node { name, ..Node::default() });
        self.centres.push([0.0; 2]);
        self.move_node(node, spot);
        Some(node)
    }

    /// From now on the text says where every node is.
    pub(super) fn move_node(&mut self, node: usize, spot: Spot) {
        self.centres[node] = snapped(spot);
        for (node, centre) in Rc::make_mut(&mut self.draft).nodes.iter_mut().zip(&self.centres) {
            node.at = Some(centre.map(|value| Decimal::near(value.round() / GRID)));
        }
        self.revise(|_| ());
    }

    /// The edge that joins them already, or else a new one. A one-way edge may be added against another.
    pub(super) fn join(&mut self, from: usize, to: usize, is_one_way: bool) -> Thing {
        let serves = |&&edge: &&usize| {
            let edge = self.draft.edges[edge];
            (edge.from, edge.to) == (from, to)
                || (edge.to, edge.from) == (from, to) && !(is_one_way && edge.is_one_way)
        };
        if let Some(&edge) = self.layout.edges_at(from).iter().find(serves) {
            return Thing::Edge(edge);
        }
        self.revise(|draft| draft.edges.push(Edge { from, to, cost: Decimal::ONE, is_one_way }));
        Thing::Edge(self.draft.edges.len() - 1)
    }

    pub(super) fn remove(&mut self, thing: Thing) {
        match thing {
            Thing::Node(node) => {
                self.centres.remove(node);
                self.revise(|draft| draft.remove_node(node));
            }
            Thing::Edge(edge) => self.revise(|draft| _ = draft.edges.remove(edge)),
        }
    }

    /// Forgets where the nodes were put.
    pub(super) fn tidy(&mut self) {
        let mut draft = Draft::clone(&self.draft);
        draft.nodes.iter_mut().for_each(|node| node.at = None);
        *self = Self::of_draft(draft);
    }
}
