//! How a maze is drawn.

use super::{Board, Spot};
use crate::answers::drawing::{CELL, Colour, Drawing, Drawn, FLOOR, GOAL, PLAYER, TEXT, Table, WALL, middle};

impl Drawn for Board {
    fn draw(&self, tints: &[Option<Colour>]) -> Drawing {
        /// In a larger maze the digits could not be read.
        const MOST_LABELLED: usize = 100 * 100;
        let (costs, columns) = (self.costs(), usize::from(self.columns()));
        let mut drawing = Drawing::grid(self.rows().into(), columns, |row, column| {
            let place = row * columns + column;
            let ground = [WALL, FLOOR].get(usize::from(costs[place])).copied().unwrap_or(0xe3d7bd);
            tints.get(place).copied().flatten().unwrap_or(ground)
        });
        let is_labelled = |&(_, &cost): &(usize, &u8)| cost > 1 && costs.len() <= MOST_LABELLED;
        for (place, cost) in costs.iter().enumerate().filter(is_labelled) {
            drawing.label(middle(place / columns, place % columns), TEXT, cost);
        }
        let middle_of = |spot: Spot| middle(spot.row.into(), spot.column.into());
        for &goal in self.goals() {
            drawing.frame(middle_of(goal), [CELL; 2], GOAL);
            drawing.label(middle_of(goal), TEXT, "G");
        }
        drawing.disc(middle_of(self.walker()), PLAYER);
        drawing
    }

    fn tables(&self) -> Option<[Table; 2]> {
        None
    }
}
