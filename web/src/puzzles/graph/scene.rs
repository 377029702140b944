//! The graph as it is played: tap a neighbouring node, or go round the neighbours with the arrow keys.

use puzzlescope_solver::graph::{Board, Edge};
use puzzlescope_solver::{self as solver, Direction, Move, Rules};

use super::diagram::{Accents, Diagram, LARGEST_SCALE, number, rect_of};
use crate::platform::format;
use crate::puzzles::scene::{Frame, Input, Reaction, Role, Scene, Selection};
use crate::t;
use crate::ui::canvas::colour::{Colour, HIGHLIGHT, WHITE};
use crate::ui::canvas::geometry::{Fit, Point, Size, ease};
use crate::ui::canvas::overlay::{Arrow, Overlay};
use crate::ui::canvas::painter::Painter;
use crate::ui::canvas::spread::{OPEN, PATH, Standing, closed_colour};

/// How far from a node a finger may land.
const REACH_PIXELS: f64 = 16.0;
const MOST_WAYS_TOLD: usize = 12;
const MOST_STEPS_SHOWN: usize = 1000;

impl Scene for Board {
    fn paint(&self, painter: &Painter, frame: &Frame) {
        let (diagram, spread) = (diagram(self, painter.size), frame.overlay.spread.as_deref());
        let travel =
            frame.motion.and_then(|motion| Some((end_of(*motion.moves.first()?)?, ease(motion.progress))));
        let fill = |node: usize| match spread.map(|spread| spread.standing(node)) {
            Some(Standing::Open) => Some(OPEN),
            Some(Standing::Closed(share)) => Some(closed_colour(share)),
            Some(Standing::Unseen) => (node == self.walker()).then_some(OPEN),
            None => (node == self.walker() && travel.is_none()).then(|| PATH.darker(0.12)),
        };
        let edges = singled_out(self, frame);
        diagram.paint(painter, &Accents { fill: &fill, edges: &edges });
        if let Some(node) = frame.selection.cursor.filter(|&node| node < self.nodes().len()) {
            diagram.paint_ring(painter, node, HIGHLIGHT, 0.28);
        }
        match travel.and_then(|(to, share)| on_the_way(self, &diagram, to, share)) {
            Some(centre) => {
                let radius = (diagram.fit.scale * 0.7).max(4.0);
                painter.path().circle(centre, radius).fill(PATH).stroke(WHITE, radius * 0.2);
            }
            None if spread.is_some() || diagram.fit.scale < 4.0 => {
                diagram.paint_ring(painter, self.walker(), PATH, 0.28)
            }
            None => {}
        }
    }

    fn react(&self, input: Input, size: Size, selection: &mut Selection) -> Reaction {
        let target = match (input, selection.cursor) {
            (Input::Arrow(direction), cursor) => {
                selection.cursor = next_exit(self, cursor, direction);
                return if selection.cursor.is_some() { Reaction::Select } else { Reaction::Refuse };
            }
            (Input::Tap(at), _) => node_at(&diagram(self, size), at),
            (Input::Action, Some(node)) => Some(node),
            (Input::Cancel, Some(_)) => None,
            _ => return Reaction::Ignore,
        };
        selection.cursor = None;
        target.map_or(Reaction::Select, |node| Reaction::Play(vec![Move::Node(node as u16)]))
    }

    fn arrow(&self, step: Move, size: Size) -> Option<Arrow> {
        let (diagram, edge) = (diagram(self, size), edge_between(self, self.walker(), end_of(step)?)?);
        let mut points = diagram.curve(edge);
        if self.edges()[edge].from != self.walker() {
            points.reverse();
        }
        // The part beyond the cost, which stays in view.
        Some(Arrow { points: points.split_off(points.len() * 2 / 3), width: diagram.fit.scale * 0.25 })
    }

    fn grain(&self, size: Size) -> f64 {
        // Writing is hard to read well before a node is hard to hit.
        diagram(self, size).fit.scale * 2.4
    }

    fn focus(&self, size: Size, frame: &Frame) -> Option<Point> {
        let centre = |board: &Self| {
            diagram(board, size)
                .node_box(
                    frame
                        .selection
                        .cursor
                        .filter(|&node| node < board.nodes().len())
                        .unwrap_or(board.walker()),
                )
                .centre()
        };
        Some(frame.between(self, centre))
    }

    fn needs_pad(&self) -> bool {
        false
    }

    fn drags_view(&self) -> bool {
        true
    }

    fn describe(&self, selection: Selection) -> Vec<String> {
        let nodes = self.nodes();
        let way = |to: usize| {
            let cost = self.check(Move::Node(to as u16)).ok()?.cost(Default::default());
            Some(t!(
                "An edge that costs {} leads to {}, whose h is {}.",
                format::cost(cost, self.unit()),
                nodes[to].name.as_str(),
                number(nodes[to].h)
            ))
        };
        let goals: Vec<_> = nodes
            .iter()
            .filter(|node| node.is_goal)
            .take(MOST_WAYS_TOLD)
            .map(|node| node.name.as_str())
            .collect();
        let mut sentences = vec![
            t!("A graph of {} nodes. The arrow keys choose a neighbour, and Enter goes there.", nodes.len()),
            t!("The goal: {}.", goals.join(", ")),
            t!("The player is at {}.", self.position()),
        ];
        sentences.extend(exits(self).into_iter().take(MOST_WAYS_TOLD).filter_map(way));
        sentences.extend(
            selection
                .cursor
                .and_then(|node| nodes.get(node))
                .map(|node| t!("{} is chosen.", node.name.as_str())),
        );
        sentences
    }

    fn move_millis(&self, _: Move) -> f64 {
        320.0
    }

    fn moves_towards(&self, target: &solver::Board) -> Vec<Move> {
        let solver::Board::Graph(target) = target else { return Vec::new() };
        vec![Move::Node(target.walker() as u16)]
    }
}

pub(super) fn end_of(step: Move) -> Option<usize> {
    if let Move::Node(node) = step { Some(node.into()) } else { None }
}

fn diagram(board: &Board, size: Size) -> Diagram<'_> {
    let layout = board.layout();
    let fit = Fit::new(size, rect_of(layout.bounds), 0.3, LARGEST_SCALE);
    Diagram { nodes: board.nodes(), edges: board.edges(), start: Some(board.start()), layout, fit }
}

/// The edges of a search's best path, or else those of the trail and the ways on from here.
fn singled_out(board: &Board, frame: &Frame) -> Vec<(usize, Colour)> {
    let Overlay { spread, trail, .. } = frame.overlay;
    let along = |nodes: Vec<usize>, colour| {
        let pairs = nodes.windows(2).take(MOST_STEPS_SHOWN);
        pairs.filter_map(|pair| Some((edge_between(board, pair[0], pair[1])?, colour))).collect::<Vec<_>>()
    };
    if let Some(spread) = spread {
        return along(spread.path.iter().map(|&node| node as usize).collect(), PATH);
    }
    let mut nodes: Vec<_> =
        [board.start()].into_iter().chain(trail.moves.iter().copied().filter_map(end_of)).collect();
    let mut edges = along(nodes[trail.made.min(nodes.len() - 1)..].to_vec(), PATH.faded(0.45));
    if edges.is_empty() && frame.role == Role::Played && frame.motion.is_none() && !board.is_solved() {
        edges.extend(exits(board).into_iter().flat_map(|to| along(vec![board.walker(), to], HIGHLIGHT)));
    }
    nodes.truncate(trail.made + 1);
    edges.extend(along(nodes, PATH));
    edges
}

fn exits(board: &Board) -> Vec<usize> {
    board.legal_moves().into_iter().filter_map(end_of).collect()
}

/// Of parallel edges, a move takes the cheapest.
fn edge_between(board: &Board, from: usize, to: usize) -> Option<usize> {
    let leads = |edge: &Edge| {
        (edge.from, edge.to) == (from, to) || !edge.is_one_way && (edge.to, edge.from) == (from, to)
    };
    let [out, into] = [from, to].map(|node| board.layout().edges_at(node));
    let fewer = if out.len() < into.len() { out } else { into };
    fewer
        .iter()
        .copied()
        .filter(|&edge| leads(&board.edges()[edge]))
        .min_by_key(|&edge| board.edges()[edge].cost)
}

fn on_the_way(board: &Board, diagram: &Diagram, to: usize, share: f64) -> Option<Point> {
    let edge = edge_between(board, board.walker(), to)?;
    Some(diagram.along(edge, if board.edges()[edge].from == board.walker() { share } else { 1.0 - share }))
}

fn node_at(diagram: &Diagram, pixel: Point) -> Option<usize> {
    let gaps = (0..diagram.nodes.len()).map(|node| (node, diagram.node_box(node).distance_to(pixel)));
    gaps.filter(|&(_, gap)| gap < REACH_PIXELS)
        .min_by(|(_, one), (_, other)| one.total_cmp(other))
        .map(|(node, _)| node)
}

/// The neighbour that lies most nearly in `direction`. Pressing again goes on through the others.
fn next_exit(board: &Board, cursor: Option<usize>, direction: Direction) -> Option<usize> {
    let centre = |node: usize| rect_of(board.layout().nodes[node]).centre();
    let miss = |node: usize| {
        let way = centre(node) - centre(board.walker());
        ((way * (1.0 / way.length().max(f64::EPSILON)) - Point::unit(direction)).length().to_bits(), node)
    };
    let misses = exits(board).into_iter().map(miss);
    let after = cursor.filter(|&node| node < board.nodes().len()).map(miss);
    misses.clone().filter(|&other| Some(other) > after).min().or(misses.min()).map(|(_, node)| node)
}
