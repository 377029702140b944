//! A graph on the canvas: its edges with their costs and arrows, and its nodes with their names and estimates.

use std::f64::consts::TAU;

use puzzlescope_solver::graph::{self, Decimal, Edge, Layout, Node};

use super::haze;
use crate::platform::format;
use crate::ui::canvas::colour::{Colour, SUCCESS};
use crate::ui::canvas::geometry::{Fit, Point, Rect, point};
use crate::ui::canvas::painter::{Painter, SMALLEST_TEXT};

/// The tallest that writing gets, in pixels.
pub(super) const LARGEST_SCALE: f64 = 30.0;
/// Under this scale nothing can be read, so edges are plain lines and nodes are dots.
const DETAILED_SCALE: f64 = 2.5;
/// Under this scale, nodes and writing take some of the room between them, up to `MOST_SWELL` times their size.
const EASY_SCALE: f64 = 12.0;
const MOST_SWELL: f64 = 1.3;
/// The height of a name that has its node to itself, in pixels.
const SMALL_NAME: f64 = 8.0;
const CURVE_PIECES: u32 = 24;
/// More edges, costs or nodes than this in view cannot be told apart, and would take too long to draw one by one.
const MOST_SHAPES: usize = 1000;
/// The time to stroke a path grows faster than its length.
const EDGES_A_PATH: usize = 50;

pub(super) fn rect_of(graph::Rect { centre: [x, y], size: [width, height] }: graph::Rect) -> Rect {
    Rect::around(point(x, y), width, height)
}

pub(super) fn window_of(rect: Rect) -> graph::Rect {
    graph::Rect { centre: [rect.centre().x, rect.centre().y], size: [rect.width, rect.height] }
}

pub(super) fn number(value: Decimal) -> String {
    format::decimal(&value.to_string())
}

pub(super) struct Diagram<'a> {
    pub(super) nodes: &'a [Node],
    pub(super) edges: &'a [Edge],
    pub(super) start: Option<usize>,
    pub(super) layout: &'a Layout,
    pub(super) fit: Fit,
}

/// What is singled out in a diagram.
pub(super) struct Accents<'a> {
    pub(super) fill: &'a dyn Fn(usize) -> Option<Colour>,
    pub(super) edges: &'a [(usize, Colour)],
}

impl Diagram<'_> {
    pub(super) fn node_box(&self, node: usize) -> Rect {
        self.swollen(self.layout.nodes[node])
    }

    /// The height of the writing, in pixels.
    fn letter(&self) -> f64 {
        EASY_SCALE.clamp(self.fit.scale, self.fit.scale * MOST_SWELL)
    }

    fn swollen(&self, rect: graph::Rect) -> Rect {
        let rect = rect_of(rect);
        Rect::around(self.fit.place(rect.centre()), rect.width * self.letter(), rect.height * self.letter())
    }

    fn is_detailed(&self) -> bool {
        self.fit.scale >= DETAILED_SCALE
    }

    /// The pixel that is `share` of the way along an edge, from the centre of one end to that of the other.
    pub(super) fn along(&self, edge: usize, share: f64) -> Point {
        let (Edge { from, to, .. }, [x, y]) = (self.edges[edge], self.layout.edges[edge].control);
        let (first, control, last) =
            (self.node_box(from).centre(), self.fit.place(point(x, y)), self.node_box(to).centre());
        if from == to {
            let (middle, turned) = (first.towards(control, 0.5), (first - control).turned(share * TAU) * 0.5);
            return middle + point(turned.x * 0.7, turned.y);
        }
        first.towards(control, share).towards(control.towards(last, share), share)
    }

    /// An edge's curve, from the rim of one end to the rim of the other.
    pub(super) fn curve(&self, edge: usize) -> Vec<Point> {
        let Edge { from, to, .. } = self.edges[edge];
        let rim = |node: usize, mut inside: f64| {
            let (rect, mut outside) = (self.node_box(node).padded(self.fit.scale * 0.1), 0.5);
            for _ in 0..10 {
                let middle = (inside + outside) / 2.0;
                *if rect.distance_to(self.along(edge, middle)) < 0.0 { &mut inside } else { &mut outside } =
                    middle;
            }
            outside
        };
        let (first, last) = (rim(from, 0.0), rim(to, 1.0));
        (0..=CURVE_PIECES)
            .map(|piece| {
                self.along(edge, first + (last - first) * f64::from(piece) / f64::from(CURVE_PIECES))
            })
            .collect()
    }

    /// The part of the layout that is in view, with `margin` heights of the text around it.
    fn window(&self, painter: &Painter, margin: f64) -> graph::Rect {
        let (Rect { corner, width, height }, scale) = (painter.visible, self.fit.scale);
        window_of(Rect::new(self.fit.locate(corner), width / scale, height / scale).padded(margin))
    }

    pub(super) fn paint(&self, painter: &Painter, accents: &Accents) {
        self.paint_all_edges(painter);
        for alike in accents.edges.chunk_by(|one, other| one.1 == other.1) {
            let edges: Vec<_> = alike.iter().map(|&(edge, _)| edge).collect();
            self.paint_edges(painter, &edges, alike[0].1, (self.fit.scale * 0.24).max(2.0));
        }
        if self.letter() >= SMALLEST_TEXT {
            let mut costs = self.layout.costs_in(self.window(painter, 2.0));
            if costs.len() > MOST_SHAPES {
                costs = accents.edges.iter().map(|&(edge, _)| edge).take(MOST_SHAPES).collect();
            }
            costs.into_iter().for_each(|edge| self.paint_cost(painter, edge));
        }
        let mut nodes = self.layout.nodes_in(self.window(painter, 4.0));
        if nodes.len() > MOST_SHAPES {
            self.paint_dots(painter, &nodes, accents);
            nodes.retain(|&node| self.nodes[node].is_goal);
        }
        nodes
            .into_iter()
            .take(MOST_SHAPES)
            .for_each(|node| self.paint_node(painter, node, (accents.fill)(node)));
        self.start.inspect(|&start| self.paint_entrance(painter, start));
    }

    fn paint_all_edges(&self, painter: &Painter) {
        let (colour, window, size) =
            (painter.themed(0x7d879c, 0x76839b), self.window(painter, 0.0), pixels_of(painter));
        let view = haze::View { drawing: self.layout.fingerprint, window, size, colour: colour.bytes() };
        if let Some(pixels) = haze::recall(&view) {
            return painter.pixels(&pixels, size[0] as u32, painter.visible);
        }
        let edges = self.layout.edges_in(self.edges, self.window(painter, 8.0));
        if let Some(pixels) = self.paint_edges(painter, &edges, colour, (self.fit.scale * 0.11).max(0.6)) {
            haze::keep(view, pixels);
        }
    }

    /// Each node as a square of pixels, all in one picture.
    fn paint_dots(&self, painter: &Painter, nodes: &[usize], accents: &Accents) {
        let ([columns, rows], plain) = (pixels_of(painter), painter.themed(0x4a5570, 0x9aa7bd));
        let mut pixels = vec![[0; 4]; columns * rows];
        for &node in nodes {
            let (rect, fill) = (self.node_box(node), (accents.fill)(node));
            let side = (rect.height * 0.7).round().max(if fill.is_some() { 3.0 } else { 1.0 });
            let corner = rect.centre() - painter.visible.corner - point(side, side) * 0.5;
            let span = |from: f64, most: usize| (from as usize).min(most)..((from + side) as usize).min(most);
            for row in span(corner.y.round(), rows) {
                pixels[row * columns..][span(corner.x.round(), columns)].fill(fill.unwrap_or(plain).bytes());
            }
        }
        painter.pixels(&pixels, columns as u32, painter.visible);
    }

    /// Gives the picture that was made of them, if they were too many to stroke.
    fn paint_edges(
        &self,
        painter: &Painter,
        edges: &[usize],
        colour: Colour,
        width: f64,
    ) -> Option<haze::Pixels> {
        if edges.len() <= MOST_SHAPES {
            edges.chunks(EDGES_A_PATH).for_each(|edges| self.stroke_edges(painter, edges, colour, width));
            return None;
        }
        let (window, size) = (self.window(painter, 0.0), pixels_of(painter));
        let pixels = self.layout.haze(self.edges, edges, window, size, colour.bytes());
        painter.pixels(&pixels, size[0] as u32, painter.visible);
        Some(pixels.into())
    }

    fn stroke_edges(&self, painter: &Painter, edges: &[usize], colour: Colour, width: f64) {
        let (mut heads, path) = (Vec::new(), painter.path());
        for &edge in edges {
            if !self.is_detailed() {
                path.line(&[self.along(edge, 0.0), self.along(edge, 1.0)]);
                continue;
            }
            let curve = self.curve(edge);
            path.line(&curve);
            if let (true, &[.., before, _, tip]) = (self.edges[edge].is_one_way, &curve[..]) {
                heads.push(self.head(before, tip));
            }
        }
        path.stroke(colour, width);
        let path = painter.path();
        heads.iter().fold(&path, |path, head| path.polygon(head)).fill(colour).stroke(colour, width);
    }

    fn head(&self, before: Point, tip: Point) -> [Point; 3] {
        let back = (before - tip) * (self.letter() * 0.7 / (before - tip).length().max(f64::EPSILON));
        [tip + back.turned(0.42), tip, tip + back.turned(-0.42)]
    }

    fn paint_cost(&self, painter: &Painter, edge: usize) {
        let label = self.swollen(self.layout.edges[edge].label);
        painter
            .path()
            .rounded(label.padded(self.fit.scale * 0.1), label.roundest())
            .fill(painter.themed(0xfffefb, 0x181f28));
        painter.text(
            &number(self.edges[edge].cost),
            label.centre(),
            self.letter(),
            painter.themed(0x3d4759, 0xc9d2de),
        );
    }

    fn paint_node(&self, painter: &Painter, node: usize, fill: Option<Colour>) {
        let (rect, scale, Node { name, h, is_goal, .. }) =
            (self.node_box(node), self.letter(), &self.nodes[node]);
        let plain =
            if *is_goal { painter.themed(0xd6f3e5, 0x17453a) } else { painter.themed(0xf1f3f8, 0x2a3444) };
        let (fill, rim) =
            (fill.unwrap_or(plain), if *is_goal { SUCCESS } else { painter.themed(0x4a5570, 0x9aa7bd) });
        if *is_goal {
            self.paint_ring(painter, node, SUCCESS, 0.11);
        }
        painter.path().rounded(rect, rect.roundest()).fill(fill).stroke(rim, scale * 0.11);
        // A box is higher than one line needs only when the graph has estimates.
        let (ink, estimate) = (fill.legible_ink(), scale * 0.85);
        if rect.height > scale * 3.0 && estimate >= SMALLEST_TEXT {
            let line = |down: f64| rect.centre() + point(0.0, down * scale);
            painter.text(name, line(-0.5), scale * 1.1, ink);
            painter.text(&format!("h={}", number(*h)), line(0.65), estimate, ink.faded(0.85));
        } else {
            paint_name_alone(painter, name, rect, (scale * 1.1).max(SMALL_NAME), ink);
        }
    }

    /// `width` is in heights of the text.
    pub(super) fn paint_ring(&self, painter: &Painter, node: usize, colour: Colour, width: f64) {
        let ring = self.node_box(node).padded((self.fit.scale * 0.3).max(3.0));
        painter.path().rounded(ring, ring.roundest()).stroke(colour, (self.fit.scale * width).max(1.2));
    }

    /// The arrowhead that points at the start, as in a lecture.
    fn paint_entrance(&self, painter: &Painter, start: usize) {
        let rect = self.node_box(start);
        let tip = rect.centre() - point(rect.width / 2.0 + self.fit.scale * 0.45, 0.0);
        let colour = painter.themed(0x4a5570, 0x9aa7bd);
        painter
            .path()
            .polygon(&self.head(tip - point(1.0, 0.0), tip))
            .fill(colour)
            .stroke(colour, self.fit.scale * 0.2);
    }
}

fn pixels_of(painter: &Painter) -> [usize; 2] {
    [painter.visible.width, painter.visible.height].map(|length| length as usize)
}

/// As much of the name as fits, if a line of writing does.
fn paint_name_alone(painter: &Painter, name: &str, rect: Rect, height: f64, ink: Colour) {
    let letters = (rect.width / (height * 0.6)) as usize;
    if rect.height > height {
        painter.text(&name.chars().take(letters).collect::<String>(), rect.centre(), height, ink);
    }
}
