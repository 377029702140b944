//! The state spaces agree with the rules of play: their estimates, and their moves in reverse.

use std::collections::BTreeSet;

use puzzlescope_search::{Ledger, Problem};

use super::reference::{optimum, reachable};
use super::{on_every_puzzle, read};
use crate::{Heuristic, Objective, Searchable, Setup, Space, npuzzle, sokoban};

/// A spread of the positions that can be reached.
fn sample<B: Searchable>(board: &B, count: usize) -> Vec<B> {
    let all: Vec<_> = reachable(board, Objective::Moves).take(2000).map(|(_, board)| board).collect();
    all.iter().step_by(all.len().div_ceil(count)).cloned().collect()
}

fn estimate<B: Searchable>(board: &B, heuristic: Heuristic, objective: Objective) -> u64 {
    let mut space = board.space(&Setup { heuristic: Some(heuristic), objective, ..Setup::default() });
    while !space.prepare(&mut Ledger::new(0, u64::MAX)).expect("no limit") {}
    let (mut state, mut cursor) = (space.start(), 0);
    let before = space.estimate(&state);
    while let Some(step) = space.next_move(&state, None, &mut cursor) {
        space.apply(&mut state, step);
        assert!(space.estimate_after(step, before).is_none_or(|foreseen| foreseen == space.estimate(&state)));
        let most_before = space.estimate(&state).saturating_add(space.cost(step));
        assert!(!space.is_consistent() || before <= most_before, "{} on\n{}", heuristic.id, board.picture());
        space.undo(&mut state, step);
    }
    before.into()
}

fn admissible_heuristics_never_overestimate<B: Searchable>(board: &B) {
    for (board, objective) in
        sample(board, 8).iter().zip([Objective::Cost, Objective::Pushes].into_iter().cycle())
    {
        let Some(truth) = optimum(board, objective) else { continue };
        for heuristic in board.heuristics().into_iter().filter(|heuristic| heuristic.is_admissible()) {
            assert!(
                estimate(board, heuristic, objective) <= truth,
                "{} on\n{}",
                heuristic.id,
                board.picture()
            );
        }
    }
}
on_every_puzzle!(admissible_heuristics_never_overestimate, 30);

#[test]
fn the_inadmissible_heuristics_do_overestimate() {
    fn figures<B: Searchable>(text: &str, id: &str) -> (u64, Option<u64>) {
        let heuristic =
            *B::HEURISTICS.iter().find(|heuristic| heuristic.id == id).expect("a known heuristic");
        assert!(!heuristic.is_admissible());
        (
            estimate(&read::<B>(text), heuristic, Objective::Pushes),
            optimum(&read::<B>(text), Objective::Pushes),
        )
    }
    assert_eq!(figures::<npuzzle::Board>("1 2\n0 3", "misplaced"), (2, Some(1)));
    assert_eq!(
        figures::<sokoban::Board>("#########\n#. $.$ @#\n#       #\n#########", "greedy-matching"),
        (5, Some(3))
    );
}

fn successor_keys<S: Space>(space: &S, state: &S::State) -> BTreeSet<Vec<u64>> {
    let mut cursor = 0;
    let after = |step| {
        let mut successor = state.clone();
        space.apply(&mut successor, step);
        let key = space.key_of(&successor);
        assert!(space.key_after(step, space.key_of(state)[0]).is_none_or(|foreseen| key == [foreseen]));
        key
    };
    std::iter::from_fn(|| space.next_move(state, None, &mut cursor)).map(after).collect()
}

fn predecessors_invert_successors<B: Searchable>(board: &B) {
    for board in sample(board, 40) {
        let space = board.space(&Setup::default());
        let (mut state, key) = (space.start(), space.key_of(&space.start()));
        for before in space.predecessors(&state) {
            assert!(
                successor_keys(&space, &before).contains(&key),
                "a false predecessor of\n{}",
                board.picture()
            );
        }
        for successor in successor_keys(&space, &space.start()) {
            space.unpack(&successor, &mut state);
            let is_found = space.predecessors(&state).any(|before| space.key_of(&before) == key);
            assert!(is_found, "a move from here cannot be taken back:\n{}", board.picture());
        }
        assert!(space.goals().all(|goal| space.is_goal(&goal)));
    }
}
on_every_puzzle!(predecessors_invert_successors, 40);
