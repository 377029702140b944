//! Cells and directions, for the puzzles played on a grid.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A way to move. Searches try them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Direction {
    /// To the row above.
    Up,
    /// To the column before.
    Left,
    /// To the column after.
    Right,
    /// To the row below.
    Down,
}

impl Direction {
    /// All four, in order.
    pub const ALL: [Self; 4] = [Self::Up, Self::Left, Self::Right, Self::Down];

    /// The change in row and in column.
    #[inline]
    pub fn offset(self) -> (i32, i32) {
        [(-1, 0), (0, -1), (0, 1), (1, 0)][self as usize]
    }

    /// The way back.
    #[inline]
    pub fn opposite(self) -> Self {
        Self::ALL[3 - self as usize]
    }

    pub(crate) fn letter(self) -> char {
        ['U', 'L', 'R', 'D'][self as usize]
    }
}

/// A place on a grid, counted from 0 at the top left. It displays as `row,column`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cell {
    /// From the top.
    pub row: u8,
    /// From the left.
    pub column: u8,
}

impl Cell {
    /// The cell at this row and column.
    pub const fn new(row: u8, column: u8) -> Self {
        Self { row, column }
    }

    /// The next cell that way. Past the top or left edge it wraps to 255, which is off every board.
    #[inline]
    pub fn neighbour(self, direction: Direction) -> Self {
        let (down, right) = direction.offset();
        Self::new(self.row.wrapping_add(down as u8), self.column.wrapping_add(right as u8))
    }

    /// The Manhattan distance.
    #[inline]
    pub fn distance(self, other: Self) -> u32 {
        u32::from(self.row.abs_diff(other.row)) + u32::from(self.column.abs_diff(other.column))
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{},{}", self.row, self.column)
    }
}

/// The size of a grid, which turns cells into positions in reading order and back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Shape {
    pub(crate) rows: u8,
    pub(crate) columns: u8,
}

impl Shape {
    #[inline]
    pub(crate) fn area(self) -> usize {
        usize::from(self.rows) * usize::from(self.columns)
    }

    /// The position of a cell that is known to be on the grid.
    #[inline]
    pub(crate) fn at(self, cell: Cell) -> usize {
        usize::from(cell.row) * usize::from(self.columns) + usize::from(cell.column)
    }

    /// The position of a cell, if it is on the grid.
    #[inline]
    pub(crate) fn index(self, cell: Cell) -> Option<usize> {
        (cell.row < self.rows && cell.column < self.columns).then(|| self.at(cell))
    }

    #[inline]
    pub(crate) fn cell(self, index: usize) -> Cell {
        let columns = usize::from(self.columns);
        Cell::new((index / columns) as u8, (index % columns) as u8)
    }

    pub(crate) fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.area()).map(move |index| self.cell(index))
    }

    /// A line of text a row, without trailing blanks.
    pub(crate) fn draw<T: fmt::Display>(self, separator: &str, symbol: impl Fn(Cell) -> T) -> String {
        let line = |row| {
            let symbols: Vec<_> =
                (0..self.columns).map(|column| symbol(Cell::new(row, column)).to_string()).collect();
            symbols.join(separator).trim_end().to_owned() + "\n"
        };
        (0..self.rows).map(line).collect()
    }
}
