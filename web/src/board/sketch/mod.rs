//! Levels as they are being drawn, which need not be valid, painted as the game paints them.

mod plane;
mod view;

use puzzlescope_solver::bloxorz::{Action, Tile};
use puzzlescope_solver::{Cell, npuzzle};

use super::colour::{Colour, HIGHLIGHT, WHITE, rgb};
use super::geometry::{Point, Size};
use super::painter::Painter;
pub(crate) use plane::Plane;
pub(crate) use view::{Gesture, Sample, SketchView, Swatch};

const FAULT: Colour = rgb(0xe5342b);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Sketch {
    /// Swapping tiles never makes a board invalid, so the real one serves.
    Tiles(npuzzle::Board),
    Sokoban(Warehouse),
    WaterSort(Tubes),
    Bloxorz(Course),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Warehouse {
    pub(crate) squares: Plane<Square>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Square {
    pub(crate) occupant: Occupant,
    pub(crate) goal: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Occupant {
    #[default]
    Nothing,
    Wall,
    Player,
    /// With its weight.
    Stone(u32),
}

/// A [`Cell`] here is a tube as its row, and a height in that tube as its column.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tubes {
    pub(crate) capacity: u8,
    /// Bottom first, as indices into `colours`.
    pub(crate) contents: Vec<Vec<u8>>,
    pub(crate) colours: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Course {
    pub(crate) tiles: Plane<Tile>,
    pub(crate) start: Option<Cell>,
    pub(crate) wires: Vec<Wire>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wire {
    pub(crate) at: Cell,
    /// A teleport has none.
    pub(crate) action: Option<Action>,
    pub(crate) targets: Vec<Cell>,
}

/// What is singled out on a sketch.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Marks {
    pub(crate) cursor: Option<Cell>,
    /// The tile in hand, or the switch being wired.
    pub(crate) picked: Option<Cell>,
    pub(crate) fault: Option<Cell>,
}

/// What a puzzle supplies for its sketches to be shown and pointed at.
pub(super) trait Drawing {
    fn draw(&self, painter: &Painter, picked: Option<Cell>);
    /// A cell's corners on the screen, clockwise from the top left.
    fn outline(&self, cell: Cell, size: Size) -> [Point; 4];
    fn cell_at(&self, pixel: Point, size: Size) -> Option<Cell>;
}

impl Sketch {
    fn drawing(&self) -> &dyn Drawing {
        match self {
            Self::Tiles(board) => board,
            Self::Sokoban(warehouse) => warehouse,
            Self::WaterSort(tubes) => tubes,
            Self::Bloxorz(course) => course,
        }
    }

    fn paint(&self, painter: &Painter, marks: Marks, hovered: Option<Cell>) {
        let drawing = self.drawing();
        drawing.draw(painter, marks.picked);
        let frames = [
            (hovered, HIGHLIGHT.faded(0.6), 0.2),
            (marks.fault, FAULT, 0.3),
            (marks.picked, HIGHLIGHT, 0.3),
            (marks.cursor, painter.themed(0x141a2e, 0xffe14d), 0.0),
        ];
        for (cell, colour, wash) in frames {
            if let Some(cell) = cell {
                let path = painter.path();
                path.polygon(&drawing.outline(cell, painter.size)).fill(colour.faded(wash));
                path.stroke(WHITE.faded(0.7), 5.0).stroke(colour, 3.0);
            }
        }
    }
}

/// The faint lines that show where there is room to draw. `place` goes from cells to pixels.
pub(super) fn paint_graph_paper(painter: &Painter, rows: u8, columns: u8, place: impl Fn(f64, f64) -> Point) {
    // A lone cell is the picture on a button.
    if (rows, columns) == (1, 1) {
        return;
    }
    let path = painter.path();
    for y in (0..=rows).map(f64::from) {
        path.line(&[place(0.0, y), place(columns.into(), y)]);
    }
    for x in (0..=columns).map(f64::from) {
        path.line(&[place(x, 0.0), place(x, rows.into())]);
    }
    path.stroke(painter.themed(0x566079, 0xaab3ca).faded(0.25), 1.0);
}
