//! A rectangle of anything.

use std::ops::{Index, IndexMut};

use puzzlescope_solver::Cell;

use crate::board::geometry::cells;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plane<T> {
    pub(crate) rows: u8,
    pub(crate) columns: u8,
    items: Vec<T>,
}

impl<T: Copy> Plane<T> {
    pub(crate) fn new(rows: u8, columns: u8, item: impl FnMut(Cell) -> T) -> Self {
        Self { rows, columns, items: cells(rows, columns).map(item).collect() }
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell> + use<T> {
        cells(self.rows, self.columns)
    }

    pub(crate) fn get(&self, cell: Cell) -> Option<T> {
        (cell.row < self.rows && cell.column < self.columns).then(|| self[cell])
    }

    pub(crate) fn is_on_edge(&self, cell: Cell) -> bool {
        cell.row == 0 || cell.column == 0 || cell.row + 1 == self.rows || cell.column + 1 == self.columns
    }

    pub(crate) fn lines(&self) -> impl Iterator<Item = &[T]> {
        self.items.chunks(self.columns.into())
    }
}

impl<T> Index<Cell> for Plane<T> {
    type Output = T;
    fn index(&self, cell: Cell) -> &T {
        &self.items[usize::from(cell.row) * usize::from(self.columns) + usize::from(cell.column)]
    }
}

impl<T> IndexMut<Cell> for Plane<T> {
    fn index_mut(&mut self, cell: Cell) -> &mut T {
        &mut self.items[usize::from(cell.row) * usize::from(self.columns) + usize::from(cell.column)]
    }
}
