//! Every algorithm keeps its promise on every puzzle.

use puzzlescope_search::{
    Breeding, Counters, End, GoalTest, Ledger, Random, Repeats, Search, Setback, Strategy, Ties,
};

use super::on_every_puzzle;
use super::reference::{optimum, replay};
use crate::{Move, Objective, Searchable, Setup, Space};

const MOST_NODES: u64 = 20_000;
const BREEDING: Breeding = Breeding { population: 20, parent_share: 0.5, mutation_share: 0.8 };

#[derive(Clone, Copy)]
enum Promise {
    LowestCost,
    WithinTwice,
    FewestMoves,
    /// No more than that a solution, if given, is one.
    AnySolution,
}

/// Each strategy, its promise, and whether it is sure to finish a small level within `MOST_NODES`.
const STRATEGIES: &[(Strategy, Promise, bool)] = &[
    (Strategy::BreadthFirst, Promise::FewestMoves, true),
    (Strategy::DepthFirst, Promise::AnySolution, true),
    (Strategy::UniformCost, Promise::LowestCost, true),
    (Strategy::Greedy, Promise::AnySolution, true),
    (Strategy::AStar, Promise::LowestCost, true),
    (Strategy::WeightedAStar(2.0), Promise::WithinTwice, true),
    (Strategy::IdaStar, Promise::LowestCost, false),
    (Strategy::AStarTree, Promise::LowestCost, false),
    (Strategy::IterativeDeepening, Promise::FewestMoves, false),
    (Strategy::Bidirectional, Promise::FewestMoves, true),
    (Strategy::DepthLimited(12), Promise::AnySolution, false),
    (Strategy::Beam(3), Promise::AnySolution, false),
    (Strategy::HillClimbing { restarts: 50, seed: 1 }, Promise::AnySolution, false),
    (
        Strategy::Annealing { temperature: 1.0, cooling: 0.99, restarts: 5, seed: 1 },
        Promise::AnySolution,
        false,
    ),
    (Strategy::Genetic { breeding: BREEDING, seed: 1 }, Promise::AnySolution, false),
];

/// With the first heuristic that is admissible on this level.
fn setup<B: Searchable>(board: &B, objective: Objective) -> Setup {
    Setup {
        heuristic: board.heuristics().into_iter().find(|heuristic| heuristic.is_admissible()),
        objective,
        ..Setup::default()
    }
}

fn run<B: Searchable>(
    board: &B,
    setup: &Setup,
    strategy: Strategy,
    budget: u64,
) -> (End, Option<Vec<Move>>, Counters) {
    let mut search = Search::with_conventions(
        board.space(setup),
        strategy,
        setup.conventions,
        Ledger::new(MOST_NODES, u64::MAX),
    );
    let end =
        std::iter::repeat_with(|| search.advance(budget, &mut ())).find_map(Result::err).expect("an end");
    assert!(search.waiting(50).len() <= 50);
    (end, search.solution().map(|actions| search.problem().notate_all(actions)), search.counters().clone())
}

fn promises_hold<B: Searchable>(board: &B) {
    let fewest = optimum(board, Objective::Moves);
    for objective in [Objective::Cost, Objective::Pushes] {
        let lowest = optimum(board, objective);
        for &(strategy, promise, finishes) in STRATEGIES {
            let (end, moves, counters) = run(board, &setup(board, objective), strategy, u64::MAX);
            let context = format!("{strategy:?} for {objective:?} ended {end:?} on\n{}", board.to_text());
            assert!(lowest.is_none() || counters.lower_bound <= lowest, "too high a bound: {context}");
            assert!(lowest.is_none() || end != End::Unsolvable, "{context}");
            assert!(!finishes || matches!(end, End::Solved | End::Unsolvable), "{context}");
            let Some(effort) = moves.map(|moves| replay(board, &moves)) else { continue };
            let cost = Some(effort.cost(objective));
            match promise {
                Promise::LowestCost => {
                    assert_eq!((cost, counters.lower_bound), (lowest, lowest), "{context}")
                }
                Promise::WithinTwice => assert!(cost <= lowest.map(|lowest| 2 * lowest), "{context}"),
                Promise::FewestMoves => assert_eq!(Some(effort.moves), fewest, "{context}"),
                Promise::AnySolution => {}
            }
        }
    }
}
on_every_puzzle!(promises_hold, 40);

fn no_convention_brings_a_false_claim<B: Searchable>(board: &B) {
    let (lowest, mut random) = (optimum(board, Objective::Cost), Random::new(board.to_text().len() as u64));
    for repeats in [Repeats::Reopen, Repeats::Update, Repeats::OnRemoval, Repeats::Path] {
        for &(strategy, ..) in &STRATEGIES[..6] {
            let mut setup = Setup { heuristic: Some(board.heuristics()[0]), ..Setup::default() };
            random.shuffle(&mut setup.directions);
            setup.conventions.repeats = repeats;
            setup.conventions.goal_test = random.pick(&[GoalTest::Generated, GoalTest::Removed]);
            setup.conventions.ties = random.pick(&[Ties::LowerH, Ties::Oldest, Ties::Newest, Ties::Name]);
            setup.conventions.counts_move_back = random.below(2) == 0;
            let (end, moves, counters) = run(board, &setup, strategy, u64::MAX);
            let context = format!("{strategy:?} under {:?} on\n{}", setup.conventions, board.to_text());
            assert!(
                lowest.is_none() || (counters.lower_bound <= lowest && end != End::Unsolvable),
                "{context}"
            );
            let Some(cost) = moves.map(|moves| replay(board, &moves).cost(Objective::Cost)) else { continue };
            if matches!(strategy, Strategy::UniformCost | Strategy::AStar) && cost > 0 {
                let keeps_its_promise = setup.conventions.goal_test == Some(GoalTest::Removed);
                assert!(
                    !keeps_its_promise || counters.lower_bound.is_none_or(|bound| bound == cost),
                    "{context}"
                );
                assert!(keeps_its_promise || counters.lower_bound.is_none(), "{context}");
            }
        }
    }
}
on_every_puzzle!(no_convention_brings_a_false_claim, 12);

fn a_depth_limit_hides_nothing_within_it<B: Searchable>(board: &B) {
    let Some(fewest @ 1..) = optimum(board, Objective::Moves) else { return };
    let end = |limit| run(board, &Setup::default(), Strategy::DepthLimited(limit), u64::MAX).0;
    assert_eq!(end(fewest as u32), End::Solved, "{}", board.to_text());
    assert_eq!(end(fewest as u32 - 1), End::GaveUp(Setback::DepthLimit), "{}", board.to_text());
}
on_every_puzzle!(a_depth_limit_hides_nothing_within_it, 60);

fn single_steps_change_nothing<B: Searchable>(board: &B) {
    for &(strategy, ..) in STRATEGIES {
        let [stepped, straight] =
            [1, u64::MAX].map(|budget| run(board, &setup(board, Objective::Cost), strategy, budget));
        assert_eq!(stepped, straight, "{strategy:?} on\n{}", board.to_text());
    }
}
on_every_puzzle!(single_steps_change_nothing, 8);

/// A* prefetches only in a table of some size, which the small levels never fill.
#[test]
fn a_large_a_star_search_agrees_with_ida_star() {
    let board = super::read::<crate::npuzzle::Board>("5 0 8 12\n6 1 3 11\n2 4 15 7\n9 10 14 13");
    let [a_star, ida_star] = [Strategy::AStar, Strategy::IdaStar].map(|strategy| {
        let mut search =
            Search::new(board.space(&Setup::default()), strategy, Ledger::new(u64::MAX, u64::MAX));
        while search.advance(u64::MAX, &mut ()).is_ok() {}
        let moves = search.problem().notate_all(search.solution().expect("a solution"));
        (replay(&board, &moves).moves, search.counters().expanded + search.counters().frontier)
    });
    assert_eq!(a_star.0, ida_star.0);
    assert!(a_star.1 > 500_000, "only {} states were stored", a_star.1);
}

fn proofs_without_search_are_sound<B: Searchable>(board: &B) {
    if let Some(proof) = board.impossibility() {
        assert_eq!(optimum(board, Objective::Moves), None, "{proof} in\n{}", board.to_text());
    }
}
on_every_puzzle!(proofs_without_search_are_sound, 100);
