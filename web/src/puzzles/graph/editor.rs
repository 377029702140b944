//! Editing a graph: tap for a node, drag from a node for an edge, and type what is chosen into the fields.

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::graph::Draft;
use puzzlescope_solver::{Board, Direction, Text, text};
use yew::prelude::*;

use super::diagram::{Accents, Diagram, number};
use super::fields::fields;
use super::reader::GraphReader;
use super::sheet::{GRID, MIDDLE, Sheet, Thing, position, spot_of};
use crate::puzzles::sketch::{Adjustment, Measure, Reader, Sketch, Spot, Tool, ToolFace, Touch, adjustment};
use crate::t;
use crate::ui::canvas::colour::HIGHLIGHT;
use crate::ui::canvas::geometry::{Point, Size, point};
use crate::ui::canvas::painter::Painter;
use crate::ui::widgets::{Button, Icon};

#[derive(Clone, Copy, PartialEq)]
enum Pen {
    Draw,
    OneWay,
    Move,
    Start,
    Goal,
}

const PENS: [Pen; 5] = [Pen::Draw, Pen::OneWay, Pen::Move, Pen::Start, Pen::Goal];

impl Sheet {
    fn node_at(&self, spot: Spot) -> Option<usize> {
        self.thing_at(spot)?.node()
    }

    /// The node at a spot, which is made if there is none. The first node of all is the start.
    fn node_for(&mut self, spot: Spot, pen: Pen) -> Option<usize> {
        self.node_at(spot).or_else(|| {
            let is_start = pen == Pen::Start || pen != Pen::Goal && self.draft.nodes.is_empty();
            let node = self.add_node(spot, is_start.then_some("S").or((pen == Pen::Goal).then_some("G")))?;
            Rc::make_mut(&mut self.draft).start = is_start.then_some(node).or(self.draft.start);
            Some(node)
        })
    }

    /// Gives what is chosen afterwards.
    fn press(&mut self, pen: Pen, spot: Spot) -> Option<Thing> {
        let thing = self.thing_at(spot);
        if pen == Pen::Move || matches!(thing, Some(Thing::Edge(_))) {
            return thing;
        }
        let node = self.node_for(spot, pen)?;
        match pen {
            Pen::Start => Rc::make_mut(&mut self.draft).start = Some(node),
            Pen::Goal => Rc::make_mut(&mut self.draft).nodes[node].is_goal ^= true,
            _ => {}
        }
        Some(Thing::Node(node))
    }

    /// Ends a drag from the node `from`, and gives what is chosen afterwards.
    fn land(&mut self, pen: Pen, from: usize, spot: Spot) -> Option<Thing> {
        if pen != Pen::Move {
            let to = self.node_for(spot, pen)?;
            return Some(self.join(from, to, pen == Pen::OneWay));
        }
        if self.node_at(spot).is_none_or(|other| other == from) {
            self.move_node(from, spot);
        }
        Some(Thing::Node(from))
    }

    fn paint_grid(&self, painter: &Painter, diagram: &Diagram) {
        let [first, _, last, _] =
            painter.visible.corners().map(|corner| diagram.fit.locate(corner) * (1.0 / GRID));
        let (steps, dots) = (|from: f64, to: f64| (from as i32..=to as i32).map(f64::from), painter.path());
        for y in steps(first.y, last.y).take_while(|_| diagram.fit.scale > 5.0) {
            steps(first.x, last.x).for_each(|x| _ = dots.circle(diagram.fit.place(point(x, y) * GRID), 1.0));
        }
        dots.fill(painter.themed(0x566079, 0xaab3ca).faded(0.35));
    }
}

impl Sketch for Sheet {
    fn read(text: &str) -> Option<Self> {
        Some(Self::of_draft(Draft::read(text).ok()?.board))
    }

    fn write(&self) -> String {
        self.draft.to_text()
    }

    fn board(&self) -> Option<Board> {
        self.draft.check().ok().map(Into::into)
    }

    fn reader(&self, text: &Rc<str>) -> Option<Rc<RefCell<dyn Reader>>> {
        Some(Rc::new(RefCell::new(GraphReader::of(text)?)))
    }

    fn fault(&self) -> Option<(Text, Option<Spot>)> {
        match self.draft.start {
            None => Some((text!("it has no start"), None)),
            _ => self.draft.nodes.iter().all(|node| !node.is_goal).then(|| (text!("it has no goal"), None)),
        }
    }

    fn tools(&self) -> Vec<ToolFace> {
        let faces = [
            (
                t!("Draw"),
                "M3 18a3 3 0 1 0 6 0 3 3 0 0 0-6 0zM15 6a3 3 0 1 0 6 0 3 3 0 0 0-6 0zM8.2 15.8l7.6-7.6",
            ),
            (t!("One-way"), "M3 18a3 3 0 1 0 6 0 3 3 0 0 0-6 0zM8.2 15.8 20 4M13 4h7v7"),
            (t!("Drag"), "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3"),
            (t!("Start"), "M10 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0zM2 8.5 7 12l-5 3.5z"),
            (t!("Goal"), "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0zM7 12a5 5 0 1 0 10 0 5 5 0 0 0-10 0z"),
        ];
        let face = |(index, (name, outline))| ToolFace::new(index, name, Icon(outline).view());
        faces.into_iter().enumerate().map(face).chain([ToolFace::eraser()]).collect()
    }

    fn advice(&self, tool: &Tool) -> String {
        match tool.among(&PENS) {
            Some(Pen::Draw) => {
                t!("Tap to add a node, and drag from a node for an edge. Tap a node or a cost to change it.")
            }
            Some(Pen::OneWay) => t!("Drag from a node to draw an edge that leads one way."),
            Some(Pen::Move) => t!("Drag a node to move it."),
            Some(Pen::Start) => t!("Tap where the game should start."),
            Some(Pen::Goal) => t!("Tap a node to make it a goal, and again to undo that."),
            None => t!("Tap a node or a cost to erase it. The right mouse button erases with any tool."),
        }
    }

    fn setting_control(&self, tool: &Tool, adjust: &Callback<Adjustment>) -> Option<Html> {
        Some(fields(&self.draft, tool.chosen.and_then(|number| self.thing(number)), adjust))
    }

    fn wholesale_controls(&self, adjust: &Callback<Adjustment>) -> Option<Html> {
        let on_press = adjust.reform(|()| adjustment(|sheet: &mut Self, _| sheet.tidy()));
        Some(html! { <Button label={t!("Arrange")} {on_press} /> })
    }

    /// `tool.picked` is where a drag from a node began, and `tool.cursor` where it has got to. With the keyboard,
    /// a second press ends the drag.
    fn touch(&mut self, tool: &mut Tool, spot: Spot, touch: Touch) {
        let Some(pen) = tool.among(&PENS) else {
            if let Some(thing) = self.thing_at(spot).filter(|_| touch == Touch::Press) {
                self.remove(thing);
            }
            return (tool.picked, tool.chosen) = (None, None);
        };
        let held = tool.picked.and_then(|picked| self.node_at(picked));
        match (touch, held) {
            (Touch::Press | Touch::Drop, Some(from)) if tool.cursor.is_some() => {
                tool.chosen = self.land(pen, from, spot).map(Thing::number);
                (tool.picked, tool.cursor) = (None, tool.cursor.filter(|_| touch == Touch::Press));
            }
            (Touch::Press, _) => {
                let chosen = self.press(pen, spot);
                let node = chosen.and_then(Thing::node).filter(|_| !matches!(pen, Pen::Start | Pen::Goal));
                tool.picked = node.map(|node| spot_of(self.bounds_of(Thing::Node(node)).centre()));
                tool.chosen = chosen.map(Thing::number);
            }
            // A finger that trembles on a node draws no loop.
            (Touch::Sweep, Some(from)) if tool.cursor.is_some() || self.node_at(spot) != Some(from) => {
                tool.cursor = Some(spot);
            }
            _ => {}
        }
    }

    fn measures(&self) -> Vec<Measure> {
        Vec::new()
    }

    fn resize(&mut self, _: &[u16]) {}

    fn clear(&mut self) {
        *self = Self::of_draft(Draft::default());
    }

    fn holds(&self, spot: Spot) -> bool {
        spot.row < 2 * MIDDLE.row && spot.column < 2 * MIDDLE.column
    }

    fn home(&self) -> Spot {
        MIDDLE
    }

    fn beside(&self, spot: Spot, way: Direction) -> Spot {
        spot_of(position(spot) + Point::unit(way) * GRID)
    }

    fn describe_spot(&self, spot: Spot, _: &Tool) -> String {
        let name = |node: usize| self.draft.nodes[node].name.as_str();
        match self.thing_at(spot) {
            Some(Thing::Node(node)) => t!("Node {}.", name(node)),
            Some(Thing::Edge(edge)) => {
                let edge = self.draft.edges[edge];
                t!(
                    "The edge from {} to {}, which costs {}.",
                    name(edge.from),
                    name(edge.to),
                    number(edge.cost)
                )
            }
            None => t!("Room for a node."),
        }
    }

    fn draw(&self, painter: &Painter, tool: &Tool) {
        let (diagram, chosen) =
            (self.diagram(painter.size), tool.chosen.and_then(|number| self.thing(number)));
        self.paint_grid(painter, &diagram);
        if let Some(ends) = tool.picked.zip(tool.cursor) {
            let ends = <[Spot; 2]>::from(ends).map(|spot| diagram.fit.place(self.bounds_at(spot).centre()));
            painter.path().line(&ends).stroke(HIGHLIGHT.faded(0.7), 3.0);
        }
        let edges = if let Some(Thing::Edge(edge)) = chosen { vec![(edge, HIGHLIGHT)] } else { Vec::new() };
        let fill = |node| (chosen == Some(Thing::Node(node))).then(|| painter.themed(0xcfe0ff, 0x27477e));
        diagram.paint(painter, &Accents { fill: &fill, edges: &edges });
    }

    fn outline(&self, spot: Spot, size: Size) -> [Point; 4] {
        self.diagram(size).fit.place_rect(self.bounds_at(spot)).corners()
    }

    fn spot_at(&self, pixel: Point, size: Size) -> Option<Spot> {
        let is_on_sheet = (0.0..size.width).contains(&pixel.x) && (0.0..size.height).contains(&pixel.y);
        is_on_sheet.then(|| spot_of(self.diagram(size).fit.locate(pixel)))
    }
}
