//! Whatever is made from a log keeps to its budget, gives what was done, and says that it was cut.

use std::cell::Cell;

use super::*;
use crate::inspect::log::Form;
use crate::{Budget, Cut, Puzzle, Recipe, Text, generate, search_gif, solution_gif};

/// Iterative deepening does not finish it in a lifetime.
const ENDLESS: &str = "0 12 9 13\n15 11 10 14\n3 7 2 5\n4 8 6 1\n";

fn to_the_end(request: &Request, max_steps: usize) -> Trace {
    trace_to_the_end(request, &Tables::default(), max_steps, &Budget::new(&request.settings)).unwrap()
}

fn ending(trace: &Trace) -> String {
    trace.log.ending.as_ref().unwrap().to_string()
}

#[test]
fn the_search_that_was_traced_goes_on_to_the_report_of_a_plain_run() {
    let unsolvable = ["2 1\n3 0\n", "3\n2\nA B\nB A\nC C\n"].map(|text| request(text, "bfs"));
    for request in every_request().chain(unsolvable) {
        let report = Report { millis: 0.0, ..to_the_end(&request, 3).report };
        assert_eq!(report, run(&request), "{}", request.settings);
    }
}

#[test]
fn the_steps_count_towards_the_limit_on_memory() {
    let asked = request(FARTHEST_TILES, "bfs,max-memory:4,time-limit:1000");
    let trace = to_the_end(&asked, MOST_STEPS);
    let listed: usize =
        trace.log.steps.iter().flat_map(|step| &step.lists).map(|list| list.entries.len()).sum();
    assert!(trace.log.steps.len() > 100 && listed * 4 + trace.log.entries.len() * 200 < 2 << 20);
    assert_eq!(
        (trace.cut, trace.log.truncated, trace.report.outcome),
        (Some(Cut::Memory(4.0)), true, Outcome::Limit)
    );
    for form in [Form::Text, Form::Markdown, Form::Html, Form::Svg] {
        assert!(
            trace.log.written(form, &asked.level, &Text::to_string).contains("memory limit of 4 MB"),
            "{form:?}"
        );
    }
}

#[test]
fn the_limit_on_time_ends_the_steps_and_the_search() {
    let trace = to_the_end(&request(ENDLESS, "iddfs,time-limit:0.01"), MOST_STEPS);
    assert!(ending(&trace).contains("time limit of 0.01 s"), "{}", ending(&trace));
    assert_eq!(trace.report.outcome, Outcome::Limit);
}

#[test]
fn an_onlooker_is_told_how_far_it_has_got_and_can_stop_it() {
    let (asked, told) = (request(ENDLESS, "iddfs,time-limit:100000"), Cell::new(String::new()));
    let onlooker = |doing: &Text| {
        told.set(doing.to_string());
        false
    };
    let trace = trace_to_the_end(&asked, &Tables::default(), 0, &Budget::watched(&asked.settings, &onlooker))
        .unwrap();
    assert_eq!(trace.report.outcome, Outcome::Stopped);
    assert!(told.take().contains(|symbol: char| symbol.is_ascii_digit()));
}

#[test]
fn an_order_that_could_not_be_followed_to_its_end_is_not_called_right() {
    let whole = to_the_end(&request(FARTHEST_TILES, "bfs,time-limit:1000"), 2000).log;
    let written: Vec<_> = whole.steps.iter().map(|step| whole.entries[step.entry].name.as_str()).collect();
    let asked = request(FARTHEST_TILES, "bfs,max-memory:1,time-limit:1000");
    let marking =
        mark_order(&asked, &Tables::default(), &written.join(" "), &Budget::new(&asked.settings)).unwrap();
    assert!(marking.first_difference.is_none() && marking.verdict.to_string().starts_with("The first "));
    assert!(marking.cut.unwrap().to_string().contains("memory limit of 1 MB"));
}

#[test]
fn an_animation_without_time_keeps_its_first_and_last_frames() {
    let asked = request(FARTHEST_TILES, "astar");
    let moves = asked.level.board.read_moves(&run(&asked).solution.unwrap().moves).unwrap();
    let animation = solution_gif(&asked.level.board, &moves, &Budget::new(&asked.settings).part(0.0));
    assert!(animation.cuts[0].to_string().starts_with("The animation has 2 of its 32 frames"));

    let asked = Request::new(generate(&Recipe::new(Puzzle::Maze, 1)).unwrap(), &[], asked.settings);
    let spent = Budget::new(&asked.settings).less_millis(1e9);
    let (report, animation) = search_gif(&asked, &Tables::default(), &spent).unwrap();
    assert_eq!(report.outcome, Outcome::Limit);
    assert!(animation.unwrap().cuts[0].to_string().starts_with("The trace is cut"));
}

#[test]
fn a_check_of_a_heuristic_keeps_the_limit_on_memory() {
    let refusal = survey(&request(TILES, "astar,max-memory:2")).unwrap_err();
    assert!(refusal.to_string().contains("more than 2 MB"), "{refusal}");
}
