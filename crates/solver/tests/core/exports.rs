//! Exports have their fixed shapes, and keep users' text as text.

use puzzlescope_solver::{Record, Request, Run, Tables, write_csv, write_markdown};

use crate::{level, solve};

fn record(title: &str, settings: &str) -> Record {
    let text = format!("Title: {title}\n5\n########\n#@ $  .#\n########");
    Record::new(1, &level(&text), &settings.parse().unwrap(), &solve(&text, settings))
}

#[test]
fn json_has_every_key_even_without_a_solution() {
    let json: serde_json::Value = serde_json::from_str(&record("a", "bfs,max-nodes:1").to_json()).unwrap();
    let keys = "puzzle level title algorithm heuristic outcome reason moves length cost optimal lower_bound \
                expanded generated max_frontier memory_bytes millis";
    assert!(keys.split_whitespace().all(|key| json.get(key).is_some()), "{json}");
    assert_eq!(json["outcome"], "limit");
    assert_eq!(json["optimal"], false);
    assert!(json["moves"].is_null() && json["heuristic"].is_null());
}

#[test]
fn the_lab_format_gives_the_pushed_weight_alone() {
    let lab = record("a", "astar").to_lab();
    assert!(lab.starts_with("A*\nSteps: 4, Weight: 15, Nodes: ") && lab.ends_with("\nrRRR\n"), "{lab}");
}

#[test]
fn a_title_is_never_a_formula_or_markup() {
    let records = [record("=SUM(1,2)|<b>\u{1b}[2J", "bfs")];
    assert!(write_csv(&records, false).starts_with("sokoban,1,\"'=SUM(1,2)|<b> [2J\",bfs,,solved,"));
    assert!(write_markdown(&records).contains(r"=SUM(1,2)\|\<b\> \[2J"));
}

#[test]
fn a_gap_compares_only_costs_of_one_kind() {
    let table = write_markdown(&[record("a", "astar"), record("a", "astar,objective:pushes")]);
    let cost_and_gap =
        |row: &str| row.split('|').skip(7).take(2).map(str::trim).collect::<Vec<_>>().join(" ");
    assert_eq!(table.lines().skip(2).map(cost_and_gap).collect::<Vec<_>>(), ["19 0", "3 0"]);
}

#[test]
fn the_path_is_in_json_alone() {
    let path =
        |record: Record| serde_json::from_str::<serde_json::Value>(&record.to_json()).unwrap()["path"].take();
    let tiles = "1 2\n0 3";
    let solved = Record::new(1, &level(tiles), &"bfs".parse().unwrap(), &solve(tiles, "bfs"));
    assert!(!write_csv(std::slice::from_ref(&solved), true).contains("path"));
    assert_eq!(path(solved), serde_json::json!(["1 2 / 0 3", "1 2 / 3 0"]));
    assert_eq!(path(record("a", "bfs"))[4], "1,5 / 1,6");
    assert!(path(record("a", "bfs,max-nodes:1")).is_null());
}

#[test]
fn the_path_begins_at_the_position_that_was_searched() {
    let level = level("1 2 3\n0 4 5");
    let request = Request::new(level.clone(), &level.board.read_moves("R").unwrap(), "bfs".parse().unwrap());
    let record = Record::of(1, &request, &Run::new(&request, &Tables::default()).unwrap().finish()).unwrap();
    let json: serde_json::Value = serde_json::from_str(&record.to_json()).unwrap();
    assert_eq!(json["path"], serde_json::json!(["1 2 3 / 4 0 5", "1 2 3 / 4 5 0"]));
}
