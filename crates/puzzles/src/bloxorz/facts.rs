//! What a formula can know of a block on its stage.

use super::{Block, Board, Tile};
use crate::answers::facts::{Facts, Fields, Measured, Named, PLACE, place, places, row};

impl Measured for Board {
    const NUMBERS: Fields = &["row", "col", "standing", "split"];
    const THING: Option<Named> = Some(("goal", PLACE));
    const LISTS: &'static [Named] = &[];
    const EXAMPLES: &'static [&'static str] =
        &["(abs(row - goal.row) + abs(col - goal.col)) // 2", "abs(row - goal.row) + abs(col - goal.col)"];

    fn measure_level(&self, facts: &mut Facts) {
        facts.homes = places(self.rows(), self.columns(), |cell| self.tile(cell) == Tile::Goal);
    }

    fn measure_position(&self, facts: &mut Facts) {
        let (block, [down, across]) = (self.block(), place(self.block().cells()[0]));
        let (standing, split) = (matches!(block, Block::Standing(_)), matches!(block, Block::Split(..)));
        facts.set_walker(row([down, across, standing.into(), split.into()]));
    }
}
