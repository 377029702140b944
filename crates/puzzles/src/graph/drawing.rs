//! How a graph is drawn: by its layout, with a heavy frame round the walker's node.

use super::{Board, Decimal, Rect};
use crate::answers::drawing::{Colour, Drawing, Drawn, FAINT, GOAL, INK, PAPER, Point, Shape, TEXT, Table};

const PIECES_OF_A_CURVE: u8 = 24;

/// The layout counts in heights of the text.
fn pixels(point: Point) -> Point {
    point.map(|length| length * TEXT)
}

impl Drawn for Board {
    fn draw(&self, tints: &[Option<Colour>]) -> Drawing {
        let (layout, mut drawing) = (self.layout(), Drawing::default());
        for (edge, route) in self.edges().iter().zip(&layout.edges) {
            let (from, to) = (layout.nodes[edge.from], layout.nodes[edge.to]);
            let points =
                if edge.from == edge.to { ring(from, route.control) } else { curve(from, route.control, to) };
            let head = edge.is_one_way.then(|| arrowhead(&points, to)).flatten();
            for points in [points].into_iter().chain(head) {
                let points = points.into_iter().map(pixels).collect();
                drawing.shapes.push(Shape::Line { points, colour: FAINT, width: 1.5 });
            }
        }
        for (edge, route) in self.edges().iter().zip(&layout.edges) {
            let Rect { centre, size } = route.label;
            let corner = pixels([0, 1].map(|axis| centre[axis] - size[axis] / 2.0));
            drawing.shapes.push(Shape::Block { corner, size: pixels(size), fill: PAPER, is_outlined: false });
            drawing.label(pixels(centre), TEXT, edge.cost);
        }
        let has_estimates = self.nodes().iter().any(|node| node.h != Decimal::ZERO);
        for (index, (node, room)) in self.nodes().iter().zip(&layout.nodes).enumerate() {
            let ([x, y], size) = (pixels(room.centre), pixels(room.size));
            if index == self.walker() {
                drawing.frame([x, y], size.map(|side| side + 5.0), INK);
            }
            let tint = tints.get(index).copied().flatten();
            drawing.frame([x, y], size, tint.unwrap_or(if node.is_goal { GOAL } else { PAPER }));
            drawing.label([x, if has_estimates { y - TEXT * 0.5 } else { y }], TEXT, &node.name);
            if has_estimates {
                drawing.label([x, y + TEXT * 0.55], TEXT * 0.8, format_args!("h={}", node.h));
            }
        }
        let size = pixels(layout.bounds.size.map(|side| side + 1.0));
        let mut framed = Drawing::new(size);
        framed.place(drawing, [0, 1].map(|axis| size[axis] / 2.0 - layout.bounds.centre[axis] * TEXT));
        framed
    }

    fn tables(&self) -> Option<[Table; 2]> {
        None
    }
}

fn traced(point_at: impl Fn(f64) -> Point) -> Vec<Point> {
    (0..=PIECES_OF_A_CURVE).map(|piece| point_at(f64::from(piece) / f64::from(PIECES_OF_A_CURVE))).collect()
}

fn curve(from: Rect, control: Point, to: Rect) -> Vec<Point> {
    traced(|along| {
        let mix = |one: f64, other: f64| one + (other - one) * along;
        [0, 1].map(|axis| mix(mix(from.centre[axis], control[axis]), mix(control[axis], to.centre[axis])))
    })
}

/// A drop that leaves the node, turns at `far` and comes back.
fn ring(node: Rect, far: Point) -> Vec<Point> {
    let ([x, y], [right, down]) = (node.centre, [0, 1].map(|axis| far[axis] - node.centre[axis]));
    traced(|along| {
        let out = 4.0 * along * (1.0 - along);
        let aside = out * (along - 0.5) * 1.5;
        [x + right * out - down * aside, y + down * out + right * aside]
    })
}

/// Two barbs where the line enters its node.
fn arrowhead(points: &[Point], node: Rect) -> Option<Vec<Point>> {
    const BARB: f64 = 0.6;
    let is_outside = |centre: Point| !node.overlaps(&Rect { centre, size: [0.3; 2] });
    let last = points.iter().rposition(|&point| is_outside(point))?;
    let (outside, inside) = (points[last], points.get(last + 1)?);
    let [right, down] = [0, 1].map(|axis| inside[axis] - outside[axis]);
    let tip = traced(|along| [outside[0] + right * along, outside[1] + down * along]);
    let tip = tip.into_iter().rfind(|&point| is_outside(point))?;
    let [right, down] = [right, down].map(|part| part * BARB / (right * right + down * down).sqrt());
    let barb = |side: f64| [tip[0] - right - down * side, tip[1] - down + right * side];
    Some(vec![barb(0.5), tip, barb(-0.5)])
}
