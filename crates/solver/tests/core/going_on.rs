//! A run that goes on ends as if nothing had come between.

use puzzlescope_solver::{Algorithm, Outcome, Report, Run, Settings};

use crate::{FIFTEEN, SAMPLES, solve, start};

const MAZE: &str = "S...#...\n.##.#.#.\n.#..3.#.\n...##..G\n";

/// Each algorithm on each puzzle, under a limit that ends those that would never end.
fn every_search() -> impl Iterator<Item = (&'static str, String)> {
    let settings = |algorithm: &Algorithm| format!("{},time-limit:1000,max-nodes:3000", algorithm.id());
    let levels = SAMPLES.into_iter().chain([MAZE, "start: S\ngoal: G\nS - A 2\nA - B\nS - B 5\nB - G\n"]);
    levels.flat_map(move |level| Algorithm::ALL.iter().map(move |algorithm| (level, settings(algorithm))))
}

fn timeless(mut report: Report) -> Report {
    report.millis = 0.0;
    report
}

fn goes_on(run: &mut Run, settings: &str) -> bool {
    run.go_on(&settings.parse::<Settings>().unwrap())
}

#[test]
fn a_search_that_is_stopped_again_and_again_ends_as_one_left_alone() {
    for (level, settings) in every_search() {
        let (mut run, mut stops) = (start(level, &settings), 0);
        let report = loop {
            let stopped = run.stop();
            if !goes_on(&mut run, &settings) {
                break stopped;
            }
            assert_eq!(run.counters(), &stopped.counters);
            stops += 1;
            if let Some(report) = run.advance_within(f64::INFINITY, stopped.counters.expanded + stops) {
                break report;
            }
        };
        assert!(stops > 0);
        assert_eq!(timeless(report), timeless(solve(level, &settings)), "{settings} on {level}");
    }
}

#[test]
fn a_search_goes_on_from_its_node_limit_and_its_counters_never_fall() {
    let mut cut_short = 0;
    for (level, settings) in every_search() {
        let mut run = start(level, &settings.replace(":3000", ":4"));
        let first = run.finish();
        if first.outcome != Outcome::Limit {
            continue;
        }
        if settings.starts_with("best") || settings.starts_with("quick") {
            assert!(!goes_on(&mut run, &settings) && run.finish() == first);
            continue;
        }
        cut_short += 1;
        assert!(!goes_on(&mut run, "bfs,max-nodes:4") && goes_on(&mut run, &settings));
        while run.advance(0.0).is_none() {
            assert!(run.counters().generated >= first.counters.generated);
        }
        assert_eq!(timeless(run.finish()), timeless(solve(level, &settings)), "{settings} on {level}");
    }
    assert!(cut_short > 5 * Algorithm::ALL.len() / 2);
}

#[test]
fn a_search_goes_on_from_its_time_limit_only_under_a_longer_one() {
    let mut run = start(FIFTEEN, "bfs,time-limit:0.001,max-nodes:300000");
    let late = run.finish();
    assert!(!goes_on(&mut run, "bfs,time-limit:0.001,max-nodes:300000"));
    assert_eq!(run.finish(), late);
    assert!(goes_on(&mut run, "dfs,time-limit:1000,max-nodes:300000"));
    assert_eq!(timeless(run.finish()), timeless(solve(FIFTEEN, "bfs,time-limit:1000,max-nodes:300000")));
}

#[test]
fn a_run_that_is_over_for_good_stays_as_it_is() {
    for (level, settings) in [(SAMPLES[0], "astar"), ("2 1\n3 0", "dfs"), (FIFTEEN, "bfs,max-memory:1")] {
        let mut run = start(level, settings);
        let report = run.finish();
        assert_eq!(run.stop(), report);
        assert!(!goes_on(&mut run, "bfs,time-limit:1000"));
        assert_eq!(run.finish(), report);
    }
    assert!(!goes_on(&mut start(FIFTEEN, "bfs"), "bfs"));
}
