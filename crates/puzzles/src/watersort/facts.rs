//! What a formula can know of tubes.

use super::Board;
use crate::answers::facts::{Facts, Fields, Measured, Named, Row, row};

fn tube_row(units: &[u8], capacity: usize) -> Row {
    let colours = (0..units.len()).filter(|&depth| !units[..depth].contains(&units[depth])).count();
    row([units.len(), units.chunk_by(u8::eq).count(), colours, capacity].map(|count| count as f64))
}

impl Measured for Board {
    const NUMBERS: Fields = &[];
    const THING: Option<Named> = None;
    const LISTS: &'static [Named] = &[("tubes", &["units", "runs", "colours", "capacity"])];
    const EXAMPLES: &'static [&'static str] =
        &["sum(t.runs - 1 for t in tubes if t.units)", "sum(t.units for t in tubes if t.colours > 1)"];

    fn measure_level(&self, _: &mut Facts) {}

    fn measure_position(&self, facts: &mut Facts) {
        facts.lists[0] =
            (0..self.tube_count()).map(|tube| tube_row(self.tube(tube), self.capacity())).collect();
    }
}
