//! Random Bloxorz levels.

use puzzlescope_search::{Random, Strategy};

use super::stage::Stage;
use super::{Board, LONGEST_SIDE, Tile};
use crate::grid::Shape;
use crate::recipe::{first_solvable, size_within};
use crate::{Cell, Difficulty, Dimensions, Text, text};

pub(super) fn generate(dimensions: &Dimensions, _: Difficulty, random: &mut Random) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, 8, 4..=LONGEST_SIDE)? as u8;
    let columns = size_within(text!("columns"), dimensions.columns, 12, 4..=LONGEST_SIDE)? as u8;
    let shape = Shape { rows, columns };
    first_solvable(Strategy::AStar, || {
        let tile = |roll| [Tile::Void, Tile::Void, Tile::Fragile].get(roll).copied().unwrap_or(Tile::Floor);
        let mut tiles: Vec<_> = shape.cells().map(|_| tile(random.below(10))).collect();
        let [start, goal] = [0, columns - 1].map(|column| Cell::new(random.below(rows.into()) as u8, column));
        (tiles[shape.at(start)], tiles[shape.at(goal)]) = (Tile::Floor, Tile::Goal);
        Stage::new(shape, tiles, start, Vec::new(), Vec::new()).ok().map(Board::new)
    })
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let side = |side: u8| Some(side.max(6).into());
    Dimensions { rows: side(board.rows()), columns: side(board.columns()), ..Dimensions::default() }
}
