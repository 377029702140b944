//! A move and a finish, put into words.

use puzzlescope_solver::bloxorz::Block;
use puzzlescope_solver::{Board, Cell, Direction, Move, npuzzle};

use crate::store::{Search, State};
use crate::{format, t};

pub(super) fn move_in_words(board: &Board, step: Move) -> String {
    let (direction, is_upper) = match step {
        Move::Pour { from, to } => {
            return t!("Pour tube {} into tube {}.", u16::from(from) + 1, u16::from(to) + 1);
        }
        Move::Upper(direction) => (direction, true),
        Move::Lower(direction) => (direction, false),
    };
    match board {
        Board::NPuzzle(board) => slide(board, direction),
        Board::Bloxorz(board) => match board.block() {
            Block::Split(first, second) => move_cube(if is_upper { first } else { second }, direction),
            _ => match direction {
                Direction::Up => t!("Roll the block up."),
                Direction::Down => t!("Roll the block down."),
                Direction::Left => t!("Roll the block left."),
                Direction::Right => t!("Roll the block right."),
            },
        },
        _ if is_upper => match direction {
            Direction::Up => t!("Push the stone up."),
            Direction::Down => t!("Push the stone down."),
            Direction::Left => t!("Push the stone left."),
            Direction::Right => t!("Push the stone right."),
        },
        _ => match direction {
            Direction::Up => t!("Walk up."),
            Direction::Down => t!("Walk down."),
            Direction::Left => t!("Walk left."),
            Direction::Right => t!("Walk right."),
        },
    }
}

fn move_cube(cube: Cell, direction: Direction) -> String {
    let (row, column) = (cube.row + 1, cube.column + 1);
    match direction {
        Direction::Up => t!("Move the cube on row {}, column {} up.", row, column),
        Direction::Down => t!("Move the cube on row {}, column {} down.", row, column),
        Direction::Left => t!("Move the cube on row {}, column {} left.", row, column),
        Direction::Right => t!("Move the cube on row {}, column {} right.", row, column),
    }
}

/// `direction` is the gap's, so the tile goes the other way.
fn slide(board: &npuzzle::Board, direction: Direction) -> String {
    let cell = board.blank().neighbour(direction);
    let tile =
        board.tiles().get(usize::from(cell.row) * usize::from(board.columns()) + usize::from(cell.column));
    let tile = tile.copied().unwrap_or_default();
    match direction.opposite() {
        Direction::Up => t!("Slide tile {} up.", tile),
        Direction::Down => t!("Slide tile {} down.", tile),
        Direction::Left => t!("Slide tile {} left.", tile),
        Direction::Right => t!("Slide tile {} right.", tile),
    }
}

/// The word "optimal" appears only where it was proved.
pub(super) fn finish_against_optimum(state: &State, cost: u64) -> String {
    let is_length = cost == state.game().count() as u64;
    let result = if is_length { format::moves(cost) } else { t!("Cost {}", format::count(cost)) };
    let review = state.coach.review.as_ref();
    let report = review.and_then(Search::report);
    let lower = state.known_optimum().or(report.and_then(|report| report.counters.lower_bound)).unwrap_or(0);
    let found = state.known_optimum().or(report.and_then(|report| Some(report.solution.as_ref()?.cost)));
    let count = format::count;
    match found {
        _ if cost <= lower => t!("{}: that is optimal.", result),
        Some(best) if best == lower => {
            t!("{}: {} more than the optimum of {}.", result, count(cost - best), count(best))
        }
        Some(best) if best < cost => {
            t!("{}: the solver found {}, and the optimum is at least {}.", result, count(best), count(lower))
        }
        _ if review.and_then(Search::progress).is_some() => t!("{}. Looking for the optimum…", result),
        _ if lower > 0 => {
            t!("{}: nothing better was found, and the optimum is at least {}.", result, count(lower))
        }
        _ => t!("{}. The optimum is not known.", result),
    }
}
