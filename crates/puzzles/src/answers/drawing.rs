//! A plain drawing of a position, for pictures and printed sheets.

use crate::Cell;

/// A puzzle's picture.
pub trait Drawn {
    /// The position. Where positions are places, `tints` may have a colour for each.
    fn draw(&self, tints: &[Option<Colour>]) -> Drawing;
    /// The position and the goal as tables, where a drawing would not show the goal.
    fn tables(&self) -> Option<[Table; 2]>;
}

/// Rows of cells, some of which may be empty.
pub type Table = Vec<Vec<String>>;

/// Pixels to the right and downwards.
pub type Point = [f64; 2];

/// `0xRRGGBB`.
pub type Colour = u32;

pub const PAPER: Colour = 0xffffff;
pub const INK: Colour = 0x1c2330;
pub const FAINT: Colour = 0x8a93a3;
pub const GOAL: Colour = 0x8fdcab;
pub(crate) const WALL: Colour = 0x4a5365;
pub(crate) const FLOOR: Colour = 0xe9edf3;
pub(crate) const WOOD: Colour = 0xe8b877;
pub(crate) const PLAYER: Colour = 0x3672ee;

/// The side of a cell, and the height of text.
pub(crate) const CELL: f64 = 24.0;
pub(crate) const TEXT: f64 = 14.0;

pub enum Shape {
    Block { corner: Point, size: Point, fill: Colour, is_outlined: bool },
    Disc { centre: Point, radius: f64, fill: Colour },
    Line { points: Vec<Point>, colour: Colour, width: f64 },
    Label { centre: Point, height: f64, text: String },
}

impl Shape {
    fn moved(mut self, by: Point) -> Self {
        let points = match &mut self {
            Self::Block { corner: point, .. }
            | Self::Disc { centre: point, .. }
            | Self::Label { centre: point, .. } => std::slice::from_mut(point),
            Self::Line { points, .. } => points,
        };
        points.iter_mut().for_each(|point| *point = [point[0] + by[0], point[1] + by[1]]);
        self
    }
}

/// Shapes on white paper, the lowest first.
#[derive(Default)]
pub struct Drawing {
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Drawing {
    pub fn new(size: Point) -> Self {
        Self { size, shapes: Vec::new() }
    }

    /// A box with an outline.
    pub fn frame(&mut self, centre: Point, size: Point, fill: Colour) {
        let corner = [0, 1].map(|axis| centre[axis] - size[axis] / 2.0);
        self.shapes.push(Shape::Block { corner, size, fill, is_outlined: true });
    }

    pub fn label(&mut self, centre: Point, height: f64, text: impl ToString) {
        self.shapes.push(Shape::Label { centre, height, text: text.to_string() });
    }

    pub fn place(&mut self, other: Self, corner: Point) {
        self.shapes.extend(other.shapes.into_iter().map(|shape| shape.moved(corner)));
    }

    /// Cells of one colour that lie side by side become one shape, which keeps a large map small.
    pub(crate) fn grid(rows: usize, columns: usize, fill_of: impl Fn(usize, usize) -> Colour) -> Self {
        let mut drawing = Self::new([columns as f64 * CELL, rows as f64 * CELL]);
        for row in 0..rows {
            let fills: Vec<_> = (0..columns).map(|column| fill_of(row, column)).collect();
            let mut left = 0.0;
            for run in fills.chunk_by(Colour::eq) {
                let (corner, size) = ([left, row as f64 * CELL], [run.len() as f64 * CELL, CELL]);
                drawing.shapes.push(Shape::Block { corner, size, fill: run[0], is_outlined: false });
                left += size[0];
            }
        }
        drawing
    }

    pub(crate) fn disc(&mut self, centre: Point, fill: Colour) {
        self.shapes.push(Shape::Disc { centre, radius: CELL * 0.36, fill });
    }
}

pub(crate) fn middle(row: usize, column: usize) -> Point {
    [column, row].map(|index| (index as f64 + 0.5) * CELL)
}

pub(crate) fn middle_of(cell: Cell) -> Point {
    middle(cell.row.into(), cell.column.into())
}
