//! Traces against inspections, conventions, and the marking of orders.

use super::*;
use crate::inspect::log::{Form, List, Log, Moment};
use crate::{Budget, Parameter, Puzzle, Settings, Text};

fn trace(request: &Request, max_steps: usize) -> Log {
    super::trace(request, &Tables::default(), max_steps, &Budget::new(&request.settings)).unwrap()
}

fn written(request: &Request, max_steps: usize, form: Form) -> String {
    trace(request, max_steps).written(form, &request.level, &Text::to_string)
}

fn moment(inspection: &mut Inspection, step: u64) -> Moment {
    go(inspection, Target::Step(step));
    inspection.take_moment().unwrap()
}

#[test]
fn a_trace_has_the_steps_that_an_inspection_shows() {
    let names =
        |log: &Log, list: &List| Vec::from_iter(log.listed(list).take(40).map(|entry| entry.name.clone()));
    for request in every_request() {
        let (log, mut inspection) = (trace(&request, 12), inspect(&request));
        for step in &log.steps {
            let (shown, frame) = (moment(&mut inspection, step.number), inspection.frame().unwrap());
            let (entry, taken) = (&log.entries[step.entry], &shown.log.entries[shown.taken.unwrap()]);
            assert_eq!([&entry.name, &taken.name], [&frame.closed[0].name; 2], "{}", request.settings);
            assert_eq!((&entry.values, &step.sentence), (&taken.values, &shown.step().sentence));
            let open = Vec::from_iter(frame.open.into_iter().map(|node| node.name));
            assert_eq!(names(&log, &step.lists[1]), open, "{}", request.settings);
            assert_eq!(names(&shown.log, &shown.step().lists[1]), open, "{}", request.settings);
        }
        assert!(log.steps.len() == 12 || !log.truncated);
        for entry in log.entries.iter().filter(|entry| entry.name.starts_with('S')) {
            let Some(parent) = entry.parent else { continue };
            let mut board = board_at(&request, &log.entries[parent].snapshot);
            let step = board.read_moves(&entry.edge).unwrap()[0];
            board.play(step).unwrap();
            assert_eq!(board.position(), entry.position, "{}", request.settings);
        }
    }
}

#[test]
fn a_trace_is_cut_only_if_more_was_expanded() {
    let asked = request(TILES, "astar");
    assert_eq!([5, 6].map(|most| trace(&asked, most).truncated), [true, false]);
    let csv = written(&asked, 1, Form::Csv);
    assert!(
        csv.starts_with("Step,Node,Position,g,h,f,Successors,OPEN,CLOSED\n1,S0,4 1 3 / 7 2 6 / 0 5 8,0,6,6,"),
        "{csv}"
    );
}

fn mark(request: &Request, written: &str) -> OrderMarking {
    mark_order(request, &Tables::default(), written, &Budget::new(&request.settings)).unwrap()
}

#[test]
fn a_wrong_order_is_told_why() {
    let asked = request(TILES, "astar");
    for right in [
        "S0 S1 S3 S5 S7 S10",
        "s0 -> s1 -> s3 -> s5 -> s7 -> s10 -> s12.",
        "413726058, S1, 0 1 3 / 4 2 6 / 7 5 8, S5, S7, S10",
    ] {
        assert_eq!(mark(&asked, right).first_difference, None, "{right}");
    }
    let wrong = [
        ("", 1, "The search begins with the start, S0."),
        ("S0 S2", 2, "S2 has f = 8, but S1 has the lower f = 6."),
        ("S0 S1 S0", 3, "S0 has been expanded already, and S3 is next in OPEN."),
        ("S0 S10", 2, "S10 is not in OPEN at this step, and S1 is next."),
        ("S0 S1", 3, "The order stops, but the search goes on to expand S3."),
        (
            "S0 S1 S3 S5 S7 S10 S2",
            7,
            "Nothing more is expanded. S12 is taken from OPEN and is a goal, so the search ends.",
        ),
    ];
    for (written, step, reason) in wrong {
        let marking = mark(&asked, written);
        assert_eq!(
            (marking.first_difference, marking.reason.unwrap().to_string().as_str()),
            (Some(step), reason)
        );
    }
}

#[test]
fn an_order_under_other_conventions_is_recognised() {
    let expanded = |request: &Request| {
        let trace = trace(request, 999);
        trace
            .steps
            .iter()
            .map(|step| trace.entries[step.entry].position.clone())
            .collect::<Vec<_>>()
            .join("; ")
    };
    let board = "1 2 3\n0 4 5\n";
    for theirs in ["bfs,conventions:berkeley", "ucs,ties:newest", "dfs,order:DRLU,goal-test:removed"] {
        let (written, mut asked) = (expanded(&request(board, theirs)), request(board, theirs));
        asked.settings = Settings::new(asked.settings.algorithm);
        asked.settings = mark(&asked, &written).fits.expect(theirs);
        assert_eq!(expanded(&asked), written);
    }
}

#[test]
fn a_switch_overrides_its_part_of_a_preset() {
    let in_force = |settings: &str| {
        let settings: Settings = settings.parse().unwrap();
        let word = |&switch: &Parameter| settings.convention(switch, Puzzle::NPuzzle);
        Parameter::CONVENTIONS.iter().map(word).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(in_force("astar"), "ours removed reopen lower-h ULRD skip");
    assert_eq!(in_force("dfs,conventions:berkeley"), "berkeley removed on-removal newest UDRL count");
    assert_eq!(
        in_force("greedy,conventions:hcmus,ties:oldest,order:lrud"),
        "hcmus generated update oldest LRUD skip"
    );
}

#[test]
fn optimal_is_claimed_only_under_conventions_that_keep_the_guarantee() {
    let is_optimal = |settings| run(&request(TILES, settings)).optimal;
    assert!(is_optimal("astar,conventions:berkeley") && is_optimal("bfs,goal-test:removed"));
    assert!(!is_optimal("astar,goal-test:generated"));
    assert!(!is_optimal("astar,repeats:update,heuristic:pattern-database"));
}

/// Its h is admissible but not consistent, and one name would be a formula in a spreadsheet.
const GRAPH: &str =
    "start: S\ngoal: G\nS -> A 1\nS -> =Big C| 3.5\nA -> =Big C| 1\n=Big C| -> G 5\nh: A 4.25\n";

#[test]
fn a_graph_is_traced_in_its_own_names_and_units_and_they_stay_text() {
    let [csv, markdown] = [Form::Csv, Form::Markdown].map(|form| written(&request(GRAPH, "astar"), 9, form));
    assert!(
        csv.contains("\n2,'=Big C|,3.5,0,3.5,G g=8.5 h=0 f=8.5,\"A(5.25), G(8.5)\",\"S, =Big C|\"\n"),
        "{csv}"
    );
    let reopening =
        r"| 3 | A | 1 | 4.25 | 5.25 | =Big C\| g=2 h=0 f=2, reopened | =Big C\|(2), G(8.5) | S, A |";
    assert!(markdown.contains(reopening), "{markdown}");
}

#[test]
fn an_order_that_never_reopens_is_right_under_that_convention_and_proves_nothing() {
    let marking = mark(&request(GRAPH, "astar"), "S, =Big C|, A, G");
    assert_eq!((marking.first_difference, marking.expected.as_deref()), (Some(4), Some("=Big C|")));
    assert!(marking.verdict.to_string().ends_with(": Repeated states (update, never reopen)."));
    assert_eq!(marking.fits.unwrap().to_string(), "astar,repeats:update");
    let claims = ["astar", "astar,repeats:update"].map(|settings| run(&request(GRAPH, settings)).optimal);
    assert_eq!(claims, [true, false]);
}

#[test]
fn a_wrong_prediction_is_told_the_tie_rule() {
    let fork = "start: S\ngoal: G\nS -> n10\nS -> n9\nn9 -> G\n";
    let reasons = ["oldest", "newest", "name"].map(|ties| {
        let asked = request(fork, &format!("ucs,ties:{ties}"));
        let mut inspection = inspect(&asked);
        let [before, after] = [1, 2].map(|step| moment(&mut inspection, step));
        assert_eq!([0, 1].map(|picked| before.judge(picked, &after).unwrap().0), [true, false]);
        before.judge(1, &after).unwrap().1.to_string()
    });
    assert_eq!(
        reasons,
        [
            "n9 has the same f, but n10 is older.",
            "n10 has the same f, but n9 is newer.",
            "n10 has the same f, but n9 comes first by name."
        ]
    );
}
