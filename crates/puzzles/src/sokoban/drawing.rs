//! How a warehouse is drawn.

use super::{Board, Terrain};
use crate::Cell;
use crate::answers::drawing::{
    CELL, Colour, Drawing, Drawn, FLOOR, GOAL, PAPER, PLAYER, TEXT, Table, WALL, WOOD, middle_of,
};

impl Drawn for Board {
    fn draw(&self, _: &[Option<Colour>]) -> Drawing {
        let mut drawing = Drawing::grid(self.rows().into(), self.columns().into(), |row, column| match self
            .terrain(Cell::new(row as u8, column as u8))
        {
            Terrain::Wall => WALL,
            Terrain::Floor => FLOOR,
            Terrain::Goal => GOAL,
            _ => PAPER,
        });
        for (&stone, weight) in self.stones().iter().zip(self.weights()) {
            drawing.frame(middle_of(stone), [CELL * 0.72; 2], WOOD);
            if self.is_weighted() {
                drawing.label(middle_of(stone), TEXT * 0.8, weight);
            }
        }
        drawing.disc(middle_of(self.player()), PLAYER);
        drawing
    }

    fn tables(&self) -> Option<[Table; 2]> {
        None
    }
}
