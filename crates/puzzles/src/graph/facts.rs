//! What a formula can know of a graph: nothing but its heuristics.

use super::Board;
use crate::answers::facts::{Facts, Fields, Measured, Named};

impl Measured for Board {
    const NUMBERS: Fields = &[];
    const THING: Option<Named> = None;
    const LISTS: &'static [Named] = &[];
    const EXAMPLES: &'static [&'static str] = &["given / 2", "2 * given"];

    fn measure_level(&self, _: &mut Facts) {}

    fn measure_position(&self, _: &mut Facts) {}
}
