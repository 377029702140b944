//! A figure as SVG.

use super::{Figure, INK, Shape};
use crate::export::svg::{Edge, Paint, Svg};

impl Figure {
    pub(crate) fn to_svg(&self, title: &str) -> String {
        let (mut svg, paint) = (Svg::default(), |colour| Paint(colour, None));
        for shape in &self.shapes {
            match *shape {
                Shape::Block { corner, size, fill, is_outlined } => {
                    svg.block(
                        corner,
                        size,
                        paint(fill),
                        if is_outlined { Edge::Ruled(INK) } else { Edge::Crisp },
                    );
                }
                Shape::Disc { centre, radius, fill } => svg.disc(centre, radius, paint(fill)),
                Shape::Line { ref points, colour, width } => svg.line(points, paint(colour), width, false),
                Shape::Label { centre, height, ref text } => {
                    svg.text(centre, height, "middle", paint(INK), text)
                }
            }
        }
        svg.on_paper(self.size, 1.0, title)
    }
}
