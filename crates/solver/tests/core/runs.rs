//! Outcomes, limits and claims.

use puzzlescope_solver::{Outcome, Request, Run, Settings, Tables, gap_to_best};

use crate::{FIFTEEN, SAMPLES, level, solve, start};

#[test]
fn known_boards_take_their_known_lengths() {
    let known = [
        ("1 2 3\n7 4 6\n5 0 8\ngoal: 1 2 3 4 5 6 7 0 8", 4),
        ("314706825", 22),
        ("376402581\ngoal: blank-first", 24),
    ];
    for (board, length) in known {
        let report = solve(board, "best");
        assert_eq!((report.solution.unwrap().length, report.optimal), (length, true));
    }
}

#[test]
fn fewest_moves_are_called_optimal_only_where_moves_are_the_cost() {
    assert!(!solve(SAMPLES[1], "bfs").optimal);
    assert!(!solve(SAMPLES[1], "bfs,objective:pushes").optimal);
    assert!(solve(SAMPLES[1], "bfs,objective:moves").optimal);
}

#[test]
fn each_limit_is_named_and_kept() {
    for (limit, word) in
        [("max-nodes:1000", "nodes"), ("max-memory:1", "memory"), ("time-limit:0.001", "time")]
    {
        let report = solve(FIFTEEN, &format!("bfs,{limit}"));
        assert_eq!(report.outcome, Outcome::Limit);
        assert!(report.reason.unwrap().to_string().contains(word) && report.advice.is_some());
    }
    assert_eq!(solve(FIFTEEN, "idastar,max-nodes:1000").counters.generated, 1000);
    assert!(solve(FIFTEEN, "astar,max-memory:2").counters.memory_bytes <= 2 << 20);
}

#[test]
fn the_time_limit_cuts_short_a_step_of_thousands_of_successors() {
    // Any of 224 tubes can be poured into any other, which makes 50,000 successors of 8 KB each.
    let tube = |number: u8| {
        let pairs = (0..8).map(|bit| if number >> bit & 1 == 1 { "A B " } else { "B A " });
        pairs.collect::<String>() + "A B A B A B A B A B A B A B A\n"
    };
    let (mixed, sorted) = ((0..224).map(tube).collect::<String>(), "B ".repeat(32) + "\n");
    let level = format!("255\n32\n{mixed}{}", sorted.repeat(7));
    for algorithm in ["bfs", "astar", "beam", "hill-climbing"] {
        let report = solve(&level, &format!("{algorithm},time-limit:0.02"));
        assert!(report.reason.unwrap().to_string().contains("time limit"), "{algorithm}");
        assert!(report.counters.generated < 45_000, "{algorithm}: {:?}", report.counters);
    }
}

#[test]
fn parity_is_decided_before_any_search() {
    let report = solve("2 1\n3 0", "dfs");
    assert_eq!((report.outcome, report.counters.generated), (Outcome::Unsolvable, 0));
}

#[test]
fn a_run_pauses_at_a_count_and_can_be_stopped() {
    let mut run = start(FIFTEEN, "bfs");
    assert_eq!(run.advance_within(f64::INFINITY, 37), None);
    let report = run.stop();
    assert_eq!((report.outcome, report.counters.expanded), (Outcome::Stopped, 37));
}

#[test]
fn a_search_starts_where_the_moves_played_lead() {
    let level = level(SAMPLES[3]);
    let request =
        |played| Request::new(level.clone(), &level.board.read_moves(played).unwrap(), Settings::default());
    assert_eq!(Run::new(&request("RR"), &Tables::default()).unwrap().finish().solution.unwrap().moves, "RR");
    assert!(Run::new(&request("L"), &Tables::default()).is_err());
}

#[test]
fn a_gap_claims_no_more_than_was_proved() {
    let proved = solve(SAMPLES[0], "astar");
    assert_eq!(gap_to_best(6, &proved).to_string(), "Cost 6: optimal.");
    assert_eq!(gap_to_best(8, &proved).to_string(), "Cost 8: 2 more than the optimum of 6.");
    let unfinished = solve(SAMPLES[0], "bfs,max-nodes:2");
    assert_eq!(
        gap_to_best(6, &unfinished).to_string(),
        "Cost 6: nothing cheaper was found. The optimum is at least 1."
    );
}
