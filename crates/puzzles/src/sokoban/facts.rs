//! What a formula can know of a warehouse.

use super::{Board, Terrain};
use crate::Cell;
use crate::answers::facts::{Facts, Fields, Measured, Named, PLACE, THING, place, places, row};

impl Measured for Board {
    const NUMBERS: Fields = &[];
    const THING: Option<Named> = Some(("player", PLACE));
    const LISTS: &'static [Named] = &[("stones", &["row", "col", "weight"]), ("goals", PLACE)];
    const EXAMPLES: &'static [&'static str] = &[
        "sum(min(abs(s.row - g.row) + abs(s.col - g.col) for g in goals) for s in stones)",
        "matching + min(abs(s.row - player.row) + abs(s.col - player.col) for s in stones)",
    ];

    fn measure_level(&self, facts: &mut Facts) {
        let goals = places(self.rows(), self.columns(), |cell| self.terrain(cell) == Terrain::Goal);
        facts.lists[1] = goals.into_iter().map(row).collect();
    }

    fn measure_position(&self, facts: &mut Facts) {
        let stone =
            |(&cell, &weight): (&Cell, &u32)| row([cell.row.into(), cell.column.into(), weight.into()]);
        facts.lists[0] = self.stones().iter().zip(self.weights()).map(stone).collect();
        facts.set(THING, row(place(self.player())));
    }
}
