//! What a puzzle supplies to be edited: a level as it is being drawn, which need not be valid.

mod plane;
mod tool;

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::{Board, Cell, Direction, InputError, Text};
use yew::prelude::*;

pub(crate) use self::plane::{Plane, paint_graph_paper, shift_buttons, wrapped};
pub(crate) use self::tool::{Tool, ToolFace, ToolKind, Touch};
use crate::t;
use crate::ui::canvas::geometry::{Point, Size};
use crate::ui::canvas::painter::Painter;

pub(crate) trait Sketch: Value {
    /// Reads a level file without a title, whether or not it is a valid level.
    fn read(text: &str) -> Option<Self>
    where
        Self: Sized;
    fn write(&self) -> String;

    /// The board that its text would be read as, if that can be had sooner than by reading.
    fn board(&self) -> Option<Board> {
        None
    }

    /// A way to read a long text of this puzzle in pieces, if it needs one and the text allows it.
    fn reader(&self, _text: &Rc<str>) -> Option<Rc<RefCell<dyn Reader>>> {
        None
    }

    /// What is wrong with the sketch and where, if that can be said better than of its text.
    fn fault(&self) -> Option<(Text, Option<Spot>)> {
        None
    }

    /// What the text leaves out and a reload should keep.
    fn memo(&self) -> String {
        String::new()
    }

    fn recall(&mut self, _memo: &str) {}

    fn tools(&self) -> Vec<ToolFace>;
    /// A line on how to use the tool.
    fn advice(&self, tool: &Tool) -> String;
    /// The control for `Tool::setting`, if the tools have one.
    fn setting_control(&self, tool: &Tool, adjust: &Callback<Adjustment>) -> Option<Html>;
    /// Controls that change the sketch as a whole.
    fn wholesale_controls(&self, adjust: &Callback<Adjustment>) -> Option<Html>;

    fn touch(&mut self, tool: &mut Tool, spot: Spot, touch: Touch);

    /// A tool has just been chosen.
    fn take_up(&mut self, _tool: &mut Tool) {}

    /// The sketch has changed other than by a touch.
    fn settle(&self, _tool: &mut Tool) {}

    /// Whether the cursor marks a place of its own, which a pointer's press leaves alone.
    fn keeps_cursor(&self, _tool: &Tool) -> bool {
        false
    }

    /// Undo or Redo has led here from the sketch `left`.
    fn retrace(&self, _left: &dyn Any, _tool: &mut Tool) {}

    fn measures(&self) -> Vec<Measure>;
    /// Takes a value for each measure, within its bounds.
    fn resize(&mut self, values: &[u16]);
    /// Starts again at the same size.
    fn clear(&mut self);

    fn holds(&self, spot: Spot) -> bool {
        let measures = self.measures();
        spot.row < measures[0].value && spot.column < measures[1].value
    }

    /// Where the keyboard's cursor first appears.
    fn home(&self) -> Spot {
        Spot::default()
    }

    /// Where an arrow key leads, which may be off the sketch.
    fn beside(&self, spot: Spot, way: Direction) -> Spot {
        spot.neighbour(way)
    }

    /// What is at a spot, for screen readers.
    fn describe_spot(&self, spot: Spot, tool: &Tool) -> String;
    fn draw(&self, painter: &Painter, tool: &Tool);
    /// A spot's corners on the screen, clockwise from the top left.
    fn outline(&self, spot: Spot, size: Size) -> [Point; 4];
    fn spot_at(&self, pixel: Point, size: Size) -> Option<Spot>;
}

pub(crate) trait Reader {
    /// Does a little of the work, and with the last of it gives the board.
    fn read_more(&mut self) -> Result<Option<Board>, InputError>;
}

/// `Clone` and `PartialEq`, for a sketch of any puzzle.
pub(crate) trait Value: Any {
    fn duplicate(&self) -> Box<dyn Sketch>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<S: Sketch + Clone + PartialEq> Value for S {
    fn duplicate(&self) -> Box<dyn Sketch> {
        Box::new(self.clone())
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl PartialEq for dyn Sketch {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}

/// A change that one of a puzzle's own controls makes.
pub(crate) type Adjustment = Box<dyn FnOnce(&mut dyn Sketch, &mut Tool)>;

pub(crate) fn adjustment<S: Sketch>(change: impl FnOnce(&mut S, &mut Tool) + 'static) -> Adjustment {
    Box::new(|sketch, tool| {
        if let Some(sketch) = (sketch as &mut dyn Any).downcast_mut() {
            change(sketch, tool);
        }
    })
}

/// A place on a sketch that can be pointed at.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Spot {
    pub(crate) row: u16,
    pub(crate) column: u16,
}

impl Spot {
    /// For a sketch of at most 256 spots a side.
    pub(crate) fn cell(self) -> Cell {
        Cell::new(self.row as u8, self.column as u8)
    }

    pub(crate) fn neighbour(self, way: Direction) -> Self {
        let (down, right) = way.offset();
        let step = |at: u16, by: i32| at.wrapping_add_signed(by as i16);
        Self { row: step(self.row, down), column: step(self.column, right) }
    }

    pub(crate) fn describe(self, content: String) -> String {
        t!("Row {}, column {}: {}.", self.row + 1, self.column + 1, content)
    }
}

impl From<Cell> for Spot {
    fn from(cell: Cell) -> Self {
        Self { row: cell.row.into(), column: cell.column.into() }
    }
}

/// One of the numbers that size a level.
pub(crate) struct Measure {
    pub(crate) label: String,
    pub(crate) value: u16,
    pub(crate) least: u16,
    pub(crate) most: u16,
}

impl Measure {
    pub(crate) fn of_grid(rows: u16, columns: u16, least: u16, most: u16) -> Vec<Self> {
        vec![
            Self { label: t!("Rows"), value: rows, least, most },
            Self { label: t!("Columns"), value: columns, least, most },
        ]
    }
}
