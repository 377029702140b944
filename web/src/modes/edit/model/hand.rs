//! The tool in hand, and what each puzzle does with it.

use puzzlescope_solver::bloxorz::{Action, Tile};
use puzzlescope_solver::{Cell, Direction};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tool {
    /// Swaps the tiles of the start, or places the block.
    Start,
    /// Swaps the tiles of the goal, or marks a goal for a stone.
    Goal,
    Wall,
    Stone,
    Player,
    Colour(u8),
    Tile(Tile),
    Wire,
    Erase,
}

#[derive(Clone, Debug)]
pub(crate) struct Hand {
    pub(crate) tool: Tool,
    /// Where the keyboard points.
    pub(crate) cursor: Option<Cell>,
    /// The tile to be swapped, or the switch being wired.
    pub(crate) picked: Option<Cell>,
    /// Of the next stone.
    pub(crate) weight: u32,
    /// Of the next wire.
    pub(crate) action: Action,
    /// Whether choosing a colour also puts it in the next free place.
    pub(crate) in_order: bool,
}

impl Hand {
    pub(super) fn new(tool: Tool) -> Self {
        Self { tool, cursor: None, picked: None, weight: 0, action: Action::Toggle, in_order: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Touch {
    Press,
    /// A drag has passed over the cell.
    Sweep,
    /// A drag has ended on the cell.
    Drop,
}

/// One of the numbers that size a level.
pub(crate) struct Measure {
    pub(crate) label: String,
    pub(crate) value: u8,
    pub(crate) least: u8,
    pub(crate) most: u8,
}

impl Measure {
    pub(super) fn of_grid(rows: u8, columns: u8, least: u8, most: u8) -> Vec<Self> {
        vec![
            Self { label: crate::t!("Rows"), value: rows, least, most },
            Self { label: crate::t!("Columns"), value: columns, least, most },
        ]
    }
}

/// What a puzzle's sketch can have done to it.
pub(super) trait Editable {
    /// The level file, without a title. It need not be a valid one.
    fn write(&self) -> String;
    fn tools(&self) -> Vec<Tool>;
    fn touch(&mut self, hand: &mut Hand, cell: Cell, touch: Touch);
    /// The first two also bound a cell's row and column.
    fn measures(&self) -> Vec<Measure>;
    /// Takes a value for each measure, within its bounds.
    fn resize(&mut self, values: &[u8]);
    /// Starts again at the same size.
    fn clear(&mut self);
    /// What is at a cell, for screen readers.
    fn describe(&self, cell: Cell, hand: &Hand) -> String;

    /// Moves the whole drawing by a cell. What leaves on one side comes in on the other.
    fn shift(&mut self, _way: Direction) {}

    /// The cell that an arrow key leads to, which may be off the sketch.
    fn beside(&self, cell: Cell, way: Direction) -> Cell {
        cell.neighbour(way)
    }
}

/// The neighbour of `cell` on a grid whose opposite sides meet.
pub(super) fn wrapped(cell: Cell, way: Direction, rows: u8, columns: u8) -> Cell {
    let (down, right) = way.offset();
    let step = |at: u8, by: i32, length: u8| (i32::from(at) + by).rem_euclid(length.into()) as u8;
    Cell::new(step(cell.row, down, rows), step(cell.column, right, columns))
}

pub(super) fn describe_square(cell: Cell, content: String) -> String {
    crate::t!("Row {}, column {}: {}.", cell.row + 1, cell.column + 1, content)
}
