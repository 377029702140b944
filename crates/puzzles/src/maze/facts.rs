//! What a formula can know of a maze.

use super::{Board, Spot};
use crate::answers::facts::{Facts, Fields, Measured, Named, PLACE, row};

fn place(spot: &Spot) -> [f64; 2] {
    [spot.row.into(), spot.column.into()]
}

impl Measured for Board {
    const NUMBERS: Fields = PLACE;
    const THING: Option<Named> = Some(("goal", PLACE));
    const LISTS: &'static [Named] = &[("goals", PLACE)];
    const EXAMPLES: &'static [&'static str] = &[
        "min(sqrt((row - g.row) ** 2 + (col - g.col) ** 2) for g in goals)",
        "2 * (abs(row - goal.row) + abs(col - goal.col))",
    ];

    fn measure_level(&self, facts: &mut Facts) {
        facts.homes = self.goals().iter().map(place).collect();
        facts.lists[0] = facts.homes.iter().copied().map(row).collect();
    }

    fn measure_position(&self, facts: &mut Facts) {
        facts.set_walker(row(place(&self.walker())));
    }
}
