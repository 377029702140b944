//! Random sliding-tile boards: several are scrambled or shuffled, and one is chosen by the moves it needs.

use puzzlescope_search::{Ledger, Problem, Random, Search, Strategy};

use super::board::{places, slide};
use super::{Board, Goal, SIDES};
use crate::grid::Shape;
use crate::recipe::{nothing_turned_up, size_within};
use crate::{Difficulty, Dimensions, Direction, Searchable, Setup, Text, text};

/// Up to this area, finding the optimum of every candidate takes no time to speak of.
const LARGEST_SOLVED: usize = 9;

pub(super) fn generate(
    dimensions: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, dimensions.columns.unwrap_or(3), SIDES)?;
    let columns = size_within(text!("columns"), dimensions.columns, rows, SIDES)?;
    let shape = Shape { rows: rows as u8, columns: columns as u8 };
    let tiles = rows * columns - 1;
    // The mean Manhattan distance of a shuffled board.
    let typical =
        tiles * ((rows * rows - 1) * columns + (columns * columns - 1) * rows) / (3 * rows * columns);
    let candidate = |_| {
        let board = match difficulty {
            Difficulty::Easy => scrambled(shape, tiles, random),
            Difficulty::Medium => scrambled(shape, (tiles + typical) / 2 + 1, random),
            Difficulty::Hard => shuffled(shape, random),
        };
        (moves_needed(&board), board)
    };
    difficulty
        .choose((0..difficulty.select([9, 9, 48])).map(candidate).collect())
        .ok_or_else(nothing_turned_up)
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    Dimensions {
        rows: Some(board.rows().into()),
        columns: Some(board.columns().into()),
        ..Dimensions::default()
    }
}

/// The blank wanders from the goal, never straight back, until the Manhattan distance is `wanted`.
fn scrambled(shape: Shape, wanted: u32, random: &mut Random) -> Board {
    let mut board = Board::new(shape, Goal::BlankLast.tiles(shape));
    let homes = places(&board.goal);
    let (mut blank, mut previous, mut distance) = (homes[0], homes[0], 0);
    while distance < wanted {
        let next = slide(shape, blank, Direction::ALL[random.below(4)]);
        let Some(next) = next.filter(|&next| next != previous) else { continue };
        let home = shape.cell(homes[usize::from(board.tiles[next])]);
        distance = distance + shape.cell(blank).distance(home) - shape.cell(next).distance(home);
        board.tiles.swap(blank, next);
        (previous, blank) = (blank, next);
    }
    board
}

/// Every solvable board is equally likely.
fn shuffled(shape: Shape, random: &mut Random) -> Board {
    let mut board = Board::new(shape, Goal::BlankLast.tiles(shape));
    loop {
        random.shuffle(&mut board.tiles);
        if board.is_solvable() {
            return board;
        }
    }
}

/// The optimum of a small board, and a lower bound for any other.
fn moves_needed(board: &Board) -> u64 {
    let heuristic = Board::HEURISTICS.iter().copied().find(|heuristic| heuristic.id == "linear-conflict");
    let space = board.space(&Setup { heuristic, ..Setup::default() });
    if board.tiles.len() > LARGEST_SOLVED {
        return space.estimate(&space.start()).into();
    }
    let mut search = Search::new(space, Strategy::AStar, Ledger::new(u64::MAX, u64::MAX));
    while search.advance(u64::MAX, &mut ()).is_ok() {}
    search.solution().map_or(0, |solution| solution.len() as u64)
}
