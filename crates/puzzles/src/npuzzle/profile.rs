//! What sets sliding tiles apart from the other puzzles.

use puzzlescope_search::Random;

use super::{Board, Goal};
use crate::answers::{Goals, Hidden, MovesRead, Notation, Orders, Profile, Remedy};
use crate::input::read_loosely;
use crate::{Difficulty, Dimensions, Direction, Move, Rules, Searchable, Text, text};

/// Up to this many cells, nearly all the time goes on one proof.
const LARGEST_PROVED_BOARD: usize = 16;

impl Profile for Board {
    const ORDERS: Orders = Orders::Directions;
    const HAS_OBJECTIVES: bool = false;
    const HAS_DEADLOCKS: bool = false;
    const STATES_HAVE_NAMES: bool = false;
    const WRITES_ANY_POSITION: bool = true;
    const REMEDY: Option<Remedy<Self>> = None;
    const GOALS: Option<Goals<Self>> = Some(Goals {
        is_one: |written| written.parse::<Goal>().is_ok(),
        of: |board| as_goal(board.goal()),
        from_position: |board| as_goal(board.tiles()),
        unusual: unusual_goal,
        solved,
    });

    fn has_costs(&self) -> bool {
        false
    }

    /// No move changes whether the goal can be reached.
    fn dead_end(&self) -> Option<Text> {
        None
    }

    fn hidden(&self) -> Option<Hidden> {
        None
    }

    fn gains_by_helpers(&self) -> bool {
        self.tiles().len() > LARGEST_PROVED_BOARD
    }

    fn place_count(&self) -> usize {
        0
    }

    fn place(&self) -> Option<u32> {
        None
    }

    fn fit_sizes(_: &mut Dimensions, _: u32) {}
}

impl Notation for Board {
    const MOVES_ARE_SYMBOLS: bool = true;

    fn read_any_moves(&self, written: &str) -> MovesRead {
        let by_tiles = |tiles: &[u8]| Ok((slides(self.clone(), tiles)?, None));
        read_loosely(self, written, |tiles| Some(by_tiles(tiles)))
    }

    fn other_convention(&self, moves: &[Move]) -> Option<(Vec<Move>, Text)> {
        let opposite =
            |&step: &Move| if let Move::Upper(way) = step { Move::Upper(way.opposite()) } else { step };
        let note = text!("Each move was taken as the way the tile goes, not the blank.");
        Some((moves.iter().map(opposite).collect(), note))
    }
}

/// The moves that slide these tiles in turn.
fn slides(mut board: Board, tiles: &[u8]) -> Result<Vec<Move>, Text> {
    let slide = |(number, &tile): (usize, &u8)| {
        let holds_it = |&way: &Direction| {
            let cell = board.blank().neighbour(way);
            let place = usize::from(cell.row) * usize::from(board.columns()) + usize::from(cell.column);
            cell.column < board.columns() && board.tiles().get(place) == Some(&tile)
        };
        let way = Direction::ALL.into_iter().find(holds_it);
        let step = Move::Upper(
            way.ok_or_else(|| text!("at move {}, tile {} is not beside the blank", number, tile))?,
        );
        board.play(step).map(|_| step)
    };
    (1..).zip(tiles).map(slide).collect()
}

fn as_goal(tiles: &[u8]) -> String {
    tiles.iter().map(|tile| format!("{tile} ")).collect()
}

fn at_its_goal(board: &Board) -> Board {
    Board { tiles: board.goal.clone(), ..board.clone() }
}

fn unusual_goal(board: &Board) -> Option<String> {
    let goal = Some(board.named_goal()).filter(|goal| *goal != Goal::BlankLast)?;
    Some(goal.id().map_or_else(|| at_its_goal(board).position(), String::from))
}

/// Where no size is asked for, a goal that is a board gives it.
fn solved(
    goal: Option<&str>,
    sizes: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let (goal, mut sizes) = (goal.map_or(Ok(Goal::BlankLast), str::parse)?, sizes.clone());
    if let (Goal::Custom(tiles), None, None) = (&goal, sizes.rows, sizes.columns) {
        let rows = tiles.len().isqrt().max(1);
        (sizes.rows, sizes.columns) = (Some(rows as u32), Some((tiles.len() / rows) as u32));
    }
    Ok(at_its_goal(&Board::generate(&sizes, difficulty, random)?.with_goal(&goal)?))
}
