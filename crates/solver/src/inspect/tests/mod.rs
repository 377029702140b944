//! Inspections against plain runs, and surveys against known facts and uniform-cost search.

mod coursework;
mod ideas;
mod limits;
mod marks;

use super::*;
use crate::{
    Algorithm, Board, Level, Outcome, ReadOptions, Report, Request, Run, Tables, Verdict, check_answer,
    read_levels,
};

const TILES: &str = "4 1 3\n7 2 6\n0 5 8\n";
const FARTHEST_TILES: &str = "8 6 7\n2 5 4\n3 0 1\n";
const STONES: &str = "2 9\n#######\n#  .  #\n# $ $ #\n#  @  #\n#.    #\n#######\n";
const TUBES: &str = "5\n4\nA B C A\nB C A B\nC A B C\n";
const BLOCK: &str = "4 7\n0 0\n1111111\n1111111\n1111111\n111111G\n";

fn request(text: &str, settings: &str) -> Request {
    let level = read_levels(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0).unwrap();
    Request::new(level, &[], settings.parse().unwrap())
}

fn inspect(request: &Request) -> Inspection {
    Inspection::new(request, &Tables::default()).unwrap()
}

fn go(inspection: &mut Inspection, target: Target) -> Frame {
    inspection.aim(target).unwrap();
    while !inspection.advance(0.0) {}
    inspection.frame().unwrap()
}

fn run(request: &Request) -> Report {
    Report { millis: 0.0, ..Run::new(request, &Tables::default()).unwrap().finish() }
}

fn board_at(request: &Request, position: &[u8]) -> Board {
    let mut board = request.board().unwrap();
    board.restore(position);
    board
}

/// Every textbook algorithm on every puzzle.
fn every_request() -> impl Iterator<Item = Request> {
    let textbook =
        Algorithm::ALL.iter().filter(|algorithm| !matches!(algorithm, Algorithm::Best | Algorithm::Quick));
    textbook.flat_map(|algorithm| {
        let settings = format!("{},width:3,population:8,max-nodes:4000,time-limit:1000", algorithm.id());
        [TILES, STONES, TUBES, BLOCK].map(|text| request(text, &settings))
    })
}

fn assert_well_drawn(request: &Request, frame: &Frame) {
    for (index, branch) in frame.tree.iter().enumerate() {
        let overlaps = |other: &Branch| other.y == branch.y && (other.x - branch.x).abs() < 0.999;
        assert!(branch.x >= 0.0 && !frame.tree[..index].iter().any(overlaps), "{}", request.settings);
        let Some(parent) = branch.parent.map(|parent| &frame.tree[parent]) else { continue };
        assert_eq!((&branch.node.parent, branch.y), (&parent.node.name, parent.y + 1));
        if !parent.node.name.starts_with('G') {
            let mut board = board_at(request, &parent.position);
            let step = board.read_moves(&branch.step).unwrap()[0];
            board.play(step).unwrap();
            assert_eq!(board.snapshot(), branch.position, "{}", request.settings);
        }
    }
}

#[test]
fn an_inspection_ends_as_a_plain_run_does() {
    for request in every_request() {
        let frame = go(&mut inspect(&request), Target::End);
        assert_eq!(frame.report, Some(run(&request)), "{}", request.settings);
        assert_well_drawn(&request, &frame);
        if frame.report.unwrap().outcome == Outcome::Solved
            && request.settings.algorithm != Algorithm::Bidirectional
        {
            assert!(
                board_at(&request, &frame.tree[frame.current].position).is_solved(),
                "{}",
                request.settings
            );
        }
    }
}

#[test]
fn each_step_expands_once_draws_real_moves_and_can_be_returned_to() {
    for request in every_request() {
        let mut inspection = inspect(&request);
        let frames: Vec<_> = (0..30).map(|step| go(&mut inspection, Target::Step(step))).collect();
        assert_eq!(frames[0].tree[0].position, request.board().unwrap().snapshot());
        for frame in
            frames.iter().filter(|frame| frame.report.is_none() && frame.family != Family::Population)
        {
            assert_eq!(frame.counters.expanded, frame.step, "{}", request.settings);
            assert!(frame.open.iter().all(|node| !node.name.is_empty()), "{}", request.settings);
            assert_well_drawn(&request, frame);
        }
        for step in [17, 4, 0] {
            assert_eq!(
                go(&mut inspection, Target::Step(step)),
                frames[step as usize],
                "{}",
                request.settings
            );
        }
    }
}

#[test]
fn the_head_of_open_is_expanded_next() {
    for settings in ["bfs", "dfs", "ucs", "greedy", "astar", "astar-tree"] {
        let mut inspection = inspect(&request(STONES, settings));
        for step in 0..12 {
            let next = go(&mut inspection, Target::Step(step)).open.remove(0);
            assert_eq!(go(&mut inspection, Target::Step(step + 1)).closed[0], next, "{settings}");
        }
    }
}

#[test]
fn rounds_are_bounds_layers_and_generations() {
    let rounds = |settings| {
        let mut inspection = inspect(&request(FARTHEST_TILES, settings));
        [(); 2].map(|()| go(&mut inspection, Target::NextRound).new_round.unwrap().to_string())
    };
    assert_eq!(rounds("idastar"), ["Bound 23", "Bound 25"]);
    assert_eq!(rounds("astar"), ["New layer: f = 23", "New layer: f = 25"]);
    assert_eq!(rounds("bfs"), ["New layer: depth 1", "New layer: depth 2"]);
    assert_eq!(rounds("hill-climbing"), ["Restart 1", "Restart 2"]);
    assert_eq!(rounds("genetic,population:10"), ["Generation 1", "Generation 2"]);
}

#[test]
fn a_long_search_shows_little_and_steps_back_to_the_same_frames() {
    for settings in ["bfs", "dfs", "iddfs"] {
        let request = request(FARTHEST_TILES, settings);
        let mut inspection = inspect(&request);
        let frames = [50_000, 50_001, 50_002].map(|step| go(&mut inspection, Target::Step(step)));
        let last = &frames[2];
        assert!(
            last.tree.len() <= 70
                && last.open.len() <= 40
                && last.closed.len() <= 40
                && last.curve.len() <= 241
        );
        assert!(!last.is_whole_tree);
        assert_well_drawn(&request, last);
        for index in [1, 0, 1, 2] {
            assert_eq!(go(&mut inspection, Target::Step(frames[index].step)), frames[index]);
        }
    }
}

#[test]
fn open_is_as_long_as_the_frontier_and_named_to_the_very_end() {
    for settings in
        ["bfs", "dfs", "ucs", "astar", "astar,conventions:berkeley", "bidirectional", "idastar", "iddfs"]
    {
        let frame = go(&mut inspect(&request("1 2 3\n0 5 6\n4 7 8\n", settings)), Target::End);
        assert_eq!(frame.open.len() as u64, frame.counters.frontier.min(40), "{settings}");
        assert!(frame.open.iter().all(|node| !node.name.is_empty()), "{settings}");
    }
}

#[test]
fn a_backward_layer_has_its_own_depth() {
    let frame = go(&mut inspect(&request(TILES, "bidirectional")), Target::Step(2));
    assert_eq!(
        (frame.closed[0].name.as_str(), frame.new_round.unwrap().to_string().as_str()),
        ("G0", "New layer: depth 0")
    );
}

#[test]
fn the_heat_map_counts_every_expansion() {
    let frame = go(&mut inspect(&request(STONES, "ucs")), Target::Step(100));
    assert_eq!(frame.heat.iter().map(|&(.., count)| count).sum::<u32>(), 100);
}

#[test]
fn a_star_stands_in_for_a_tuned_solver_and_says_so() {
    let frame = go(&mut inspect(&request(TILES, "quick")), Target::End);
    assert_eq!(frame.notes[0].to_string(), "Quick cannot be stepped through, so this is A*.");
    assert_eq!(frame.report, Some(run(&request(TILES, "astar"))));
}

#[test]
fn a_search_that_ends_at_once_still_has_a_frame() {
    for algorithm in Algorithm::ALL {
        for text in ["1 2\n3 0\n", "#####\n#$@.#\n#####\n"] {
            let frame =
                go(&mut inspect(&request(text, &format!("{},max-nodes:99", algorithm.id()))), Target::End);
            assert!(frame.report.is_some() && frame.current < frame.tree.len());
        }
    }
}

fn survey(request: &Request) -> Result<Findings, crate::Text> {
    let mut survey = Survey::new(request, &Tables::default())?;
    std::iter::repeat_with(|| survey.advance(0.0).transpose()).flatten().next().unwrap()
}

#[test]
fn manhattan_distance_passes_on_the_whole_eight_puzzle() {
    let findings = survey(&request(TILES, "bfs")).unwrap();
    assert_eq!((findings.states, findings.solvable, findings.farthest), (181_440, 181_440, 31));
    assert_eq!((findings.overestimate, findings.inconsistency), (None, None));
    assert_eq!(
        findings.spots.iter().filter(|spot| spot.distance == 31).map(|spot| spot.count).sum::<u32>(),
        2
    );
}

#[test]
fn a_counterexample_holds_up_with_weights_and_free_walks() {
    for objective in ["cost", "pushes"] {
        let corridor = "2 9\n########\n#.  $ .#\n# @  $ #\n#      #\n########\n";
        let asked = request(corridor, &format!("ucs,heuristic:greedy-matching,objective:{objective}"));
        let findings = survey(&asked).unwrap();
        let example = findings.overestimate.unwrap();
        let mut board = board_at(&asked, &example.position);
        let cheapest = run(&Request::new(Level::new(None, board.clone()), &[], asked.settings.clone()));
        assert_eq!(cheapest.solution.unwrap().cost, example.cost);
        assert!(u64::from(example.h.unwrap()) > example.cost);
        let moves = board.read_moves(&example.moves).unwrap();
        assert!(matches!(check_answer(&mut board, &moves), Verdict::Solves(_)));
        let jump = findings.inconsistency.unwrap();
        assert!(u64::from(jump.h.unwrap()) > u64::from(jump.h_after) + jump.cost);
    }
}

#[test]
fn the_default_heuristics_never_overestimate() {
    for text in [STONES, TUBES, BLOCK] {
        let findings = survey(&request(text, "astar")).unwrap();
        assert!(findings.solvable > 1 && findings.overestimated == 0);
        assert_eq!(findings.spots.iter().map(|spot| spot.count).sum::<u32>(), findings.solvable);
    }
}

/// Stones of the greatest weight, each far from its goal in a lane of its own.
fn costlier_than_a_cost_can_hold() -> String {
    let lane = |first| format!("#{first}${}.#\n# {}\n", " ".repeat(95), "#".repeat(98));
    format!(
        "{0}\n{1}\n{2}{3}{1}\n",
        ["1000000"; 48].join(" "),
        "#".repeat(100),
        lane('@'),
        lane(' ').repeat(47)
    )
}

#[test]
fn a_saturated_estimate_proves_nothing() {
    let level = costlier_than_a_cost_can_hold();
    let report = run(&request(&level, "idastar"));
    assert!(report.outcome == Outcome::Limit && report.reason.unwrap().to_string().contains("costs"));
    assert!(survey(&request(&level, "astar")).unwrap_err().to_string().contains("costs"));
    assert!(run(&request(&level, "best,max-nodes:9")).counters.lower_bound > Some(u32::MAX.into()));
}

#[test]
fn a_level_that_is_too_large_is_refused() {
    let refusal = survey(&request("1 2 3 4\n5 6 7 8\n9 10 0 11\n", "astar")).unwrap_err();
    assert!(refusal.to_string().contains("more than a million positions"), "{refusal}");
}
