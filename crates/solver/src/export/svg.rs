//! SVG as text, for figures and for charts. Every word passes through `markup_safe`.

use std::fmt::Write;

use crate::figure::Point;
use crate::plain;

/// `text` as it must be written in HTML or XML to stay text, in an attribute too.
pub(crate) fn markup_safe(text: &str) -> String {
    let text = plain(text).replace(['\u{fffe}', '\u{ffff}'], " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A colour as `0xRRGGBB`, and perhaps a class whose `color` a page's theme may put in its place.
#[derive(Clone, Copy)]
pub struct Paint(pub u32, pub Option<&'static str>);

impl Paint {
    fn on(self, properties: &[&str]) -> String {
        let (start, colour) = match self {
            Self(colour, None) => (String::new(), format!("#{colour:06x}")),
            Self(colour, Some(class)) => {
                (format!(" class=\"{class}\" color=\"#{colour:06x}\""), "currentColor".into())
            }
        };
        properties.iter().fold(start, |all, property| format!("{all} {property}=\"{colour}\""))
    }
}

/// How a rectangle ends.
#[derive(Clone, Copy)]
pub enum Edge {
    /// On whole pixels, so that no seam shows between neighbours.
    Crisp,
    /// In a line of this colour.
    Ruled(u32),
    /// With round corners.
    Round,
    /// In dashes round a pale inside.
    Hollow,
}

/// Elements, the lowest first.
#[derive(Default)]
pub struct Svg(String);

impl Svg {
    /// Words with their middle at the height of `at`. `anchor` is `start`, `middle` or `end`.
    pub fn text(&mut self, [x, y]: Point, height: f64, anchor: &'static str, paint: Paint, text: &str) {
        // Office programs ignore `dominant-baseline`.
        let (y, paint, text) = (y + height * 0.36, paint.on(&["fill"]), markup_safe(text));
        let _ = writeln!(
            self.0,
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{height:.1}" text-anchor="{anchor}"{paint}>{text}</text>"#
        );
    }

    /// A line through `points`.
    pub fn line(&mut self, points: &[Point], paint: Paint, width: f64, is_dashed: bool) {
        let points = points.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ");
        let (paint, dashes) =
            (paint.on(&["stroke"]), if is_dashed { r#" stroke-dasharray="6 6""# } else { "" });
        let _ = writeln!(
            self.0,
            r#"<polyline points="{points}" fill="none"{paint} stroke-width="{width:.1}"{dashes}/>"#
        );
    }

    /// A filled rectangle.
    pub fn block(&mut self, [x, y]: Point, [width, height]: Point, paint: Paint, edge: Edge) {
        let look = match edge {
            Edge::Crisp => paint.on(&["fill"]) + r#" shape-rendering="crispEdges""#,
            Edge::Ruled(colour) => paint.on(&["fill"]) + &Paint(colour, None).on(&["stroke"]),
            Edge::Round => paint.on(&["fill"]) + r#" rx="3""#,
            Edge::Hollow => {
                paint.on(&["fill", "stroke"]) + r#" rx="3" fill-opacity=".15" stroke-dasharray="4 3""#
            }
        };
        let _ = writeln!(
            self.0,
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}"{look}/>"#
        );
    }

    /// A filled circle.
    pub fn disc(&mut self, [x, y]: Point, radius: f64, paint: Paint) {
        let _ =
            writeln!(self.0, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"{}/>"#, paint.on(&["fill"]));
    }

    /// A filled path that was drawn around the origin.
    pub fn symbol(&mut self, [x, y]: Point, scale: f64, path: &'static str, paint: Paint) {
        let paint = paint.on(&["fill"]);
        let _ = writeln!(
            self.0,
            r#"<path transform="translate({x:.1} {y:.1}) scale({scale:.2})" d="{path}"{paint}/>"#
        );
    }

    /// A picture for a page, whose background and font it takes.
    pub fn in_page(&self, size: Point, name: &str) -> String {
        format!("{}>{}</svg>", opening(size, 0.0, name), self.0)
    }

    /// A document of its own, on a white sheet with a margin.
    pub fn on_paper(&self, size: Point, margin: f64, name: &str) -> String {
        let (size, mut paper) = (size.map(|side| side.ceil() + 2.0 * margin), Self::default());
        paper.block([-margin; 2], size, Paint(0xffffff, None), Edge::Crisp);
        let (opening, title) = (opening(size, margin, name), markup_safe(name));
        format!(
            "{opening} font-family=\"Arial, sans-serif\">\n<title>{title}</title>\n{}{}</svg>\n",
            paper.0, self.0
        )
    }
}

fn opening([width, height]: Point, margin: f64, name: &str) -> String {
    let (corner, name) = (0.0 - margin, markup_safe(name));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
         viewBox=\"{corner} {corner} {width:.0} {height:.0}\" role=\"img\" aria-label=\"{name}\" stroke-linejoin=\"round\""
    )
}
