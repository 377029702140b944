//! What a formula can know of sliding tiles.

use super::Board;
use crate::answers::facts::{Facts, Fields, Measured, Named, THING, places, row};

const TILE: Fields = &["row", "col", "goal_row", "goal_col", "number"];

impl Measured for Board {
    const NUMBERS: Fields = &[];
    const THING: Option<Named> = Some(("gap", TILE));
    const LISTS: &'static [Named] = &[("tiles", TILE)];
    const EXAMPLES: &'static [&'static str] = &[
        "sum(abs(t.row - t.goal_row) + abs(t.col - t.goal_col) for t in tiles)",
        "sum(t.row != t.goal_row for t in tiles) + sum(t.col != t.goal_col for t in tiles)",
        "manhattan + hamming",
    ];

    fn measure_level(&self, facts: &mut Facts) {
        facts.places = places(self.rows(), self.columns(), |_| true);
        facts.homes = facts.places.clone();
        for (&tile, &home) in self.goal().iter().zip(&facts.places) {
            facts.homes[usize::from(tile)] = home;
        }
    }

    fn measure_position(&self, facts: &mut Facts) {
        facts.lists[0].clear();
        for (at, &tile) in self.tiles().iter().enumerate() {
            let ([down, across], [goal_row, goal_col]) = (facts.places[at], facts.homes[usize::from(tile)]);
            let fields = row([down, across, goal_row, goal_col, tile.into()]);
            if tile == 0 { facts.set(THING, fields) } else { facts.lists[0].push(fields) }
        }
    }
}
