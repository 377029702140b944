//! How sliding tiles are drawn.

use super::Board;
use crate::answers::drawing::{CELL, Colour, Drawing, Drawn, FAINT, PAPER, TEXT, Table, middle};

impl Drawn for Board {
    fn draw(&self, _: &[Option<Colour>]) -> Drawing {
        let columns = usize::from(self.columns());
        let mut drawing = Drawing::grid(self.rows().into(), columns, |_, _| FAINT);
        for (place, &tile) in self.tiles().iter().enumerate().filter(|&(_, &tile)| tile != 0) {
            let centre = middle(place / columns, place % columns);
            drawing.frame(centre, [CELL; 2], PAPER);
            drawing.label(centre, if tile < 100 { TEXT } else { TEXT * 0.8 }, tile);
        }
        drawing
    }

    fn tables(&self) -> Option<[Table; 2]> {
        let cell = |&tile: &u8| if tile == 0 { String::new() } else { tile.to_string() };
        let table = |tiles: &[u8]| {
            tiles.chunks(self.columns().into()).map(|row| row.iter().map(cell).collect()).collect()
        };
        Some([table(self.tiles()), table(self.goal())])
    }
}
