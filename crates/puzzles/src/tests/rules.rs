//! The rules, on cases small enough to follow by eye.

use proptest::proptest;
use puzzlescope_search::Random;

use super::reference::{optimum, replay};
use super::{read, seeded, small_levels};
use crate::bloxorz::Block;
use crate::npuzzle::Goal;
use crate::{Cell, Objective, Rules, bloxorz, npuzzle, sokoban, watersort};

/// The board after `moves`, or the cause of the first illegal one.
fn after<B: Rules + Clone>(board: &B, moves: &str) -> Result<B, String> {
    let mut board = board.clone();
    for step in board.read_moves(moves).unwrap() {
        board.play(step).map_err(|cause| cause.to_string())?;
    }
    Ok(board)
}

proptest! {
    #![proptest_config(seeded(100))]
    #[test]
    fn parity_decides_solvability(seed: u64) {
        let board = small_levels::npuzzle(&mut Random::new(seed));
        assert_eq!(board.is_solvable(), optimum(&board, Objective::Moves).is_some());
    }
}

#[test]
fn the_snail_winds_clockwise_on_any_rectangle() {
    let snail = |text| read::<npuzzle::Board>(text).with_goal(&Goal::Snail).unwrap().goal().to_vec();
    assert_eq!(snail("123456780"), [1, 2, 3, 8, 0, 4, 7, 6, 5]);
    assert_eq!(snail("1 2\n3 4\n5 0"), [1, 2, 0, 3, 5, 4]);
}

#[test]
fn an_unsolvable_board_is_offered_the_goals_it_can_reach() {
    let board: npuzzle::Board = read("2 1 3\n4 5 6\n7 8 0");
    assert!(board.impossibility().unwrap().to_string().ends_with("goals it can reach: snail"));
}

#[test]
fn a_push_costs_a_step_and_its_weight() {
    let board: sokoban::Board = read("5\n########\n#@ $  .#\n########");
    let effort = replay(&board, &board.read_moves("rRRR").unwrap());
    assert_eq!(
        [Objective::Cost, Objective::Moves, Objective::Pushes].map(|aim| effort.cost(aim)),
        [19, 4, 3]
    );
    assert_eq!(after(&board, "rr").unwrap_err(), "a stone is in the way; a push is written R");
    assert_eq!(after(&board, "rRRRR").unwrap_err(), "the stone has no room behind it");
}

#[test]
fn frozen_stones_are_lost_unless_all_are_on_goals() {
    let frozen = |top: &str, rest: &str| {
        read::<sokoban::Board>(&format!("########\n#{top}#\n#{rest}#\n#  @   #\n########"))
            .impossibility()
            .is_some()
    };
    assert!(frozen(". $$ .", "      "));
    assert!(frozen("  *$ .", "      "));
    assert!(!frozen("  **  ", " $ .  "));
    assert!(!frozen(".$ $ .", "      "));
}

#[test]
fn a_pour_moves_as_much_as_fits() {
    let board: watersort::Board = read("3\n3\nB A A\nB A\nB");
    assert_eq!(after(&board, "1-2").unwrap().to_text(), "3\n3\nB A\nB A A\nB\n");
    assert_eq!(after(&board, "3-1").unwrap_err(), "tube 1 is full");
    assert_eq!(after(&board, "3-2").unwrap_err(), "tubes 3 and 2 have different colours on top");
    assert_eq!(after(&board, "3-9").unwrap_err(), "there is no tube 9");
}

#[test]
fn fragile_tiles_bear_only_a_lying_block() {
    let board: bloxorz::Board = read("1 5\n0 0\n1 C C C G");
    assert_eq!(after(&board, "R").unwrap().block(), Block::Lying(Cell::new(0, 1), Cell::new(0, 2)));
    assert_eq!(after(&board, "RR").unwrap_err(), "a fragile tile breaks under a standing block");
    assert_eq!(after(&board, "L").unwrap_err(), "the block would fall over the edge");
}

#[test]
fn a_heavy_switch_needs_a_standing_block_and_lines_apply_in_order() {
    let board: bloxorz::Board =
        read("1 7\n0 0\n1 X 1 O 0 0 G\nX 3 0 1 0 4 0 5\nO 3 0 3 0 4 0 5\nO 1 0 3 0 5");
    assert!(!after(&board, "R").unwrap().holds(Cell::new(0, 4)));
    let fired = after(&board, "RR").unwrap();
    assert_eq!([4, 5].map(|column| fired.holds(Cell::new(0, column))), [true, false]);
}

#[test]
fn a_teleport_splits_the_block_and_the_cubes_join_side_by_side() {
    let board: bloxorz::Board = read("2 5\n0 0\n1 1 1 T 0\n1 1 1 1 G\nT 1 0 3 1 3 1 0");
    assert_eq!(after(&board, "RR").unwrap().block(), Block::Split(Cell::new(1, 3), Cell::new(1, 0)));
    assert_eq!(after(&board, "RRrr").unwrap().block(), Block::Lying(Cell::new(1, 2), Cell::new(1, 3)));
    assert!(!after(&board, "RRR").unwrap().is_solved(), "one cube on the goal does not win");
    assert!(after(&board, "RRrrR").unwrap().is_solved());
}
