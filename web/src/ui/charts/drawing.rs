//! A chart's shapes. Each has the colour of an exported picture, and a class by which the page's theme overrides it.

use puzzlescope_solver::svg::{Edge, Paint, Svg};

const SERIES: [(u32, &str); 8] = [
    (0xc8501a, "series-0"),
    (0x1769c2, "series-1"),
    (0x12805c, "series-2"),
    (0x9442b8, "series-3"),
    (0xa87400, "series-4"),
    (0xcc3377, "series-5"),
    (0x0a8a9e, "series-6"),
    (0x5d6877, "series-7"),
];

/// Around the origin, with a radius of about 6.
const SHAPES: [&str; 8] = [
    "M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0z",
    "M-5-5h10v10h-10z",
    "M0-6.5l6.5 11.5h-13z",
    "M0-7l7 7l-7 7l-7-7z",
    "M0 6.5l6.5-11.5h-13z",
    "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
    "M0-7l2 4.5l5 .5l-3.7 3.3l1 5l-4.3-2.5l-4.3 2.5l1-5l-3.7-3.3l5-.5z",
    "M-6-5.5l6 3.5l6-3.5v11l-6-3.5l-6 3.5z",
];

/// The width of an average letter, as a share of the font's size.
const LETTER: f64 = 0.56;

pub(super) fn shape(colour: usize) -> &'static str {
    SHAPES[colour % SHAPES.len()]
}

#[derive(Clone, Copy)]
pub(super) enum Ink {
    Text,
    Muted,
    Grid,
    Series(usize),
}

impl Ink {
    fn paint(self) -> Paint {
        let (colour, class) = match self {
            Self::Text => (0x1b2530, "ink-text"),
            Self::Muted => (0x535e6b, "ink-muted"),
            Self::Grid => (0xd9d5c8, "ink-grid"),
            Self::Series(colour) => SERIES[colour % SERIES.len()],
        };
        Paint(colour, Some(class))
    }
}

pub(super) fn series_class(colour: usize) -> &'static str {
    SERIES[colour % SERIES.len()].1
}

pub(super) struct Drawing {
    pub(super) width: f64,
    pub(super) height: f64,
    /// The size of the font, by which everything else is measured.
    pub(super) em: f64,
    pub(super) svg: Svg,
}

impl Drawing {
    pub(super) fn new(width: f64, height: f64, em: f64) -> Self {
        Self { width, height, em, svg: Svg::default() }
    }

    pub(super) fn text_width(&self, text: &str) -> f64 {
        text.chars().count() as f64 * self.em * LETTER
    }

    /// `text`, cut short if it is wider than `room`.
    pub(super) fn fitted(&self, text: &str, room: f64) -> String {
        let most = (room / self.em / LETTER + 0.01) as usize;
        if text.chars().count() <= most {
            return text.to_owned();
        }
        text.chars().take(most.saturating_sub(1)).chain(['…']).collect()
    }

    /// Writes `text` with its middle at height `y`. `anchor` is `start`, `middle` or `end`.
    pub(super) fn text(&mut self, at: (f64, f64), anchor: &'static str, ink: Ink, text: &str) {
        self.svg.text(at.into(), self.em, anchor, ink.paint(), text);
    }

    pub(super) fn line(&mut self, points: &[(f64, f64)], ink: Ink, width: f64, dashed: bool) {
        self.svg.line(
            &points.iter().map(|&point| point.into()).collect::<Vec<_>>(),
            ink.paint(),
            width,
            dashed,
        );
    }

    pub(super) fn bar(&mut self, corner: (f64, f64), size: (f64, f64), colour: usize, hollow: bool) {
        let edge = if hollow { Edge::Hollow } else { Edge::Round };
        self.svg.block(corner.into(), size.into(), Ink::Series(colour).paint(), edge);
    }

    /// A series' marker, where `size` 1 matches the text.
    pub(super) fn marker(&mut self, at: (f64, f64), colour: usize, size: f64) {
        self.svg.symbol(at.into(), size * self.em / 15.0, shape(colour), Ink::Series(colour).paint());
    }
}
