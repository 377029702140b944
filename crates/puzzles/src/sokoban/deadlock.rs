//! Stones that can never move again.

use super::map::{Map, Square, WALL};
use crate::Direction;

/// Stones beyond this many in one clump are taken to be free, which can only miss a deadlock.
const LARGEST_CLUMP: usize = 64;

/// Whether `stone` is frozen together with some stone that is off its goal, itself included.
///
/// A stone cannot move along an axis if a wall or a frozen stone is on either side, or if both sides are
/// dead squares. Take every stone of the clump to be frozen, and free those that can move until none is
/// left to free. None of the rest can be the first of them to move, so none ever moves in a solution.
/// Corners and 2×2 blocks are the simplest cases.
pub(super) fn freezes(map: &Map, stone: Square, has_stone: impl Fn(Square) -> bool) -> bool {
    let can_move = |square: Square, is_frozen: &dyn Fn(Square) -> bool| {
        [Direction::Up, Direction::Left].into_iter().any(|way| {
            let sides = [map.next(square, way), map.next(square, way.opposite())];
            sides.iter().all(|&side| side != WALL && !is_frozen(side))
                && !sides.iter().all(|&side| map.is_dead(side))
        })
    };
    if can_move(stone, &has_stone) {
        return false;
    }
    let (mut clump, mut size, mut next) = ([stone; LARGEST_CLUMP], 1, 0);
    while next < size {
        for side in Direction::ALL.map(|way| map.next(clump[next], way)) {
            if size < LARGEST_CLUMP && has_stone(side) && !clump[..size].contains(&side) {
                clump[size] = side;
                size += 1;
            }
        }
        next += 1;
    }
    while let Some(free) = (0..size).find(|&at| can_move(clump[at], &|side| clump[..size].contains(&side))) {
        if clump[free] == stone {
            return false;
        }
        size -= 1;
        clump[free] = clump[size];
    }
    clump[..size].iter().any(|&frozen| !map.is_goal(frozen))
}
