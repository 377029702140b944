//! How a stage and its block are drawn.

use super::{Board, Tile};
use crate::Cell;
use crate::answers::drawing::{
    CELL, Colour, Drawing, Drawn, FLOOR, GOAL, PLAYER, TEXT, Table, WOOD, middle_of,
};

impl Drawn for Board {
    fn draw(&self, _: &[Option<Colour>]) -> Drawing {
        let mut drawing = Drawing::new([self.columns(), self.rows()].map(|side| f64::from(side) * CELL));
        let cells = (0..self.rows()).flat_map(|row| (0..self.columns()).map(move |at| Cell::new(row, at)));
        for cell in cells.filter(|&cell| self.holds(cell)) {
            let (fill, sign) = match self.tile(cell) {
                Tile::Goal => (GOAL, Some("G")),
                Tile::Fragile => (WOOD, None),
                Tile::SoftSwitch => (FLOOR, Some("O")),
                Tile::HeavySwitch => (FLOOR, Some("X")),
                Tile::Teleport => (FLOOR, Some("T")),
                _ => (FLOOR, self.is_bridge(cell).then_some("=")),
            };
            drawing.frame(middle_of(cell), [CELL; 2], fill);
            if let Some(sign) = sign {
                drawing.label(middle_of(cell), TEXT, sign);
            }
        }
        for cell in self.block().cells() {
            drawing.frame(middle_of(cell), [CELL; 2], PLAYER);
        }
        drawing
    }

    fn tables(&self) -> Option<[Table; 2]> {
        None
    }
}
