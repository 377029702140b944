//! Random sliding-tile boards.

use puzzlescope_search::Random;

use super::{Board, Goal, SIDES};
use crate::grid::Shape;
use crate::recipe::size_within;
use crate::{Difficulty, Dimensions, Rules, Text, text};

/// Every solvable, unsolved board is equally likely.
pub(super) fn generate(dimensions: &Dimensions, _: Difficulty, random: &mut Random) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, dimensions.columns.unwrap_or(3), SIDES)?;
    let columns = size_within(text!("columns"), dimensions.columns, rows, SIDES)?;
    let shape = Shape { rows: rows as u8, columns: columns as u8 };
    let mut board = Board::new(shape, Goal::BlankLast.tiles(shape));
    while board.is_solved() || !board.is_solvable() {
        random.shuffle(&mut board.tiles);
    }
    Ok(board)
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    Dimensions {
        rows: Some(board.rows().into()),
        columns: Some(board.columns().into()),
        ..Dimensions::default()
    }
}
