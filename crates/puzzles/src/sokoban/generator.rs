//! Random Sokoban levels.

use puzzlescope_search::{Random, Strategy};

use super::format::{Sketch, build};
use super::{Board, HEAVIEST};
use crate::recipe::{first_solvable, size_within};
use crate::{Difficulty, Dimensions, Text, text};

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    Dimensions {
        rows: Some(board.rows().clamp(7, 10).into()),
        columns: Some(board.columns().clamp(7, 10).into()),
        stones: Some(board.stones.len().clamp(2, 4) as u32),
        max_weight: board.weights.iter().copied().max(),
        ..Dimensions::default()
    }
}

pub(super) fn generate(dimensions: &Dimensions, _: Difficulty, random: &mut Random) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, 8, 6..=20)? as usize;
    let columns = size_within(text!("columns"), dimensions.columns, 8, 6..=20)? as usize;
    let stones = size_within(text!("stones"), dimensions.stones, 3, 1..=8)? as usize;
    let heaviest = size_within(text!("the heaviest weight"), dimensions.max_weight, 9, 0..=HEAVIEST)?;
    first_solvable(Strategy::Greedy, || {
        let mut grid = vec![vec![b'#'; columns]; rows];
        for (margin, symbol, count) in [(1, b'.', stones), (2, b'$', stones), (1, b'@', 1)] {
            for _ in 0..count {
                grid[margin + random.below(rows - 2 * margin)][margin + random.below(columns - 2 * margin)] =
                    symbol;
            }
        }
        let inner = grid[1..rows - 1].iter_mut().flat_map(|row| &mut row[1..columns - 1]);
        inner.filter(|symbol| **symbol == b'#' && random.below(5) > 0).for_each(|symbol| *symbol = b' ');
        let weights = (0..stones).map(|_| heaviest.min(1 + random.below(heaviest as usize) as u32)).collect();
        build(&Sketch { rows: (1..).zip(grid).collect(), weights: Some((0, weights)) }).ok()
    })
}
