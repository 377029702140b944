//! The command, run as a user would.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

const CORRIDOR: &str = "5\n########\n#@ $  .#\n########\n";

struct Finished {
    status: i32,
    stdout: String,
    stderr: String,
}

fn spawn(arguments: &str, stdin: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_puzzlescope"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments never reads.
    let _ = child.stdin.take().unwrap().write_all(stdin.as_bytes());
    child
}

fn finish(child: Child) -> Finished {
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Finished { status: output.status.code().unwrap(), stdout, stderr }
}

fn run(arguments: &str, stdin: &str) -> Finished {
    finish(spawn(arguments, stdin))
}

fn column(finished: &Finished, key: &str) -> Vec<Value> {
    finished.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()[key].take()).collect()
}

#[test]
fn solve_reports_the_solution_and_its_proof() {
    let solved = run("solve - --steps", CORRIDOR);
    assert_eq!((solved.status, solved.stderr.as_str()), (0, ""));
    assert!(solved.stdout.contains("Solved: length 4, cost 19, optimal\nrRRR\n"), "{}", solved.stdout);
    assert!(solved.stdout.contains("4: R\n########\n#    @*#"), "{}", solved.stdout);
}

#[test]
fn link_refuses_a_level_that_no_link_could_hold() {
    let name = "n".repeat(50);
    let edges: String =
        (0..20_000).map(|edge| format!("{name}{} - {name}{}\n", edge / 200, edge % 200)).collect();
    let refused = run("link -", &format!("start: {name}0\ngoal: {name}1\n{edges}"));
    assert_eq!((refused.status, refused.stdout.as_str()), (2, ""));
    assert!(refused.stderr.contains("too large for a link"), "{}", refused.stderr);
}

#[test]
fn trace_prints_the_steps_and_verify_marks_them_under_any_conventions() {
    let graph = "start: S\ngoal: G\nS -> A 0.5\nS -> G 9\nA -> G 1\n";
    let traced = run("trace - --algorithm ucs --max-steps 1 --format json", graph);
    let step = &column(&traced, "steps")[0][0];
    assert_eq!((&step["open"], &step["children"][0]["g"]), (&["A", "G"].into(), &0.5.into()));
    assert_eq!(
        (column(&traced, "truncated"), column(&traced, "cost")),
        (vec![true.into()], vec![1.5.into()])
    );
    let marked = run("verify - --algorithm ucs --expanded S,G --format json", graph);
    assert_eq!((marked.status, column(&marked, "fits")), (1, vec!["--goal-test generated".into()]));
    assert_eq!(run("verify - --algorithm ucs --expanded SG --goal-test generated", graph).status, 0);
}

#[test]
fn results_keep_the_order_of_the_file_on_many_threads() {
    let solved = run(
        "solve - --format json --threads 4 --algorithm bfs --level 2-4",
        "123456780\n867254301\n123456708\n123456078",
    );
    assert_eq!(column(&solved, "level"), [2, 3, 4]);
    assert_eq!(column(&solved, "length"), [31, 1, 2]);
}

#[test]
fn the_exit_status_tells_unsolved_from_bad_input() {
    assert_eq!(run("solve -", "2 1\n3 0").status, 1);
    for arguments in [
        "solve - --level 2",
        "solve - --weight 0",
        "solve - --heuristic manhattan -a astar",
        "solve no-such-file",
    ] {
        let refused = run(arguments, CORRIDOR);
        assert_eq!((refused.status, refused.stdout.as_str()), (2, ""), "{arguments}");
        assert!(refused.stderr.starts_with("error: "), "{}", refused.stderr);
    }
}

#[test]
fn a_bad_level_is_named_and_the_others_are_solved() {
    let solved = run("solve - --format json", "1 2 0 3\n1 1 0 3\n1 0 3 2");
    assert_eq!((solved.status, column(&solved, "level")), (2, vec![1.into(), 3.into()]));
    assert_eq!(
        solved.stderr,
        "error: stdin: level 2: line 2, column 3: tile 1 appears twice and 2 is missing (read as Sliding tiles)\n"
    );
}

#[test]
fn verify_names_the_illegal_move_or_the_gap() {
    let verdict = |moves: &str| {
        let finished = run(&format!("verify - {moves}"), CORRIDOR);
        (finished.status, finished.stdout)
    };
    assert!(
        matches!(verdict("rlrRRR"), (0, text) if text.contains("Cost 21: 2 more than the optimum of 19."))
    );
    assert!(matches!(verdict("rRR"), (1, text) if text.contains("do not solve")));
    assert!(
        matches!(verdict("ru"), (1, text) if text.starts_with("Move 2 (u) is illegal: a wall is in the way."))
    );
    assert_eq!(verdict("rx").0, 2);
    assert_eq!(column(&run("verify - rlr3R --format json", CORRIDOR), "gap"), [2]);
}

#[test]
fn link_starts_from_the_base_and_carries_the_settings() {
    let link = run("link - --base http://localhost/a/ --algorithm AT --objective pushes", CORRIDOR).stdout;
    assert!(
        link.starts_with("http://localhost/a/#v=1&puzzle=sokoban&mode=solve&run=ucs,objective:pushes&level="),
        "{link}"
    );
}

#[test]
fn compare_tries_each_heuristic_with_each_algorithm_that_uses_one() {
    let compared =
        run("compare - --algorithms bfs,astar --heuristics all --repeat 3 --format json", CORRIDOR);
    assert_eq!(
        column(&compared, "heuristic"),
        [Value::Null, "matching".into(), "nearest".into(), "greedy-matching".into()]
    );
    assert_eq!(column(&compared, "optimal"), [false, true, true, false]);
    assert_eq!(run("compare - --algorithms all", CORRIDOR).stdout.matches("| solved").count(), 17);
}

#[test]
fn generate_repeats_itself_and_gives_levels_that_solve() {
    for puzzle in ["npuzzle --size 3", "sokoban --stones 2", "watersort --tubes 6", "bloxorz"] {
        let [level, again] =
            [(); 2].map(|()| run(&format!("generate {puzzle} --seed 5 --difficulty easy"), "").stdout);
        assert_eq!((run("solve -", &level).status, &level), (0, &again));
    }
    assert_eq!(run("generate npuzzle --size 17", "").status, 2);
}

#[test]
fn list_names_the_whole_catalogue() {
    let list = run("list", "").stdout;
    assert!(["bloxorz", "idastar", "segments"].iter().all(|name| list.contains(name)));
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let mut child = spawn("solve - --steps --algorithm dfs", "867254301");
    drop(child.stdout.take());
    let finished = finish(child);
    assert_eq!((finished.status, finished.stderr.as_str()), (0, ""));
}

#[cfg(unix)]
#[test]
fn an_interrupt_prints_what_there_is() {
    use std::io::{BufRead, BufReader};

    let boards = "1 2 0 3\n\n0 15 14 13\n12 11 10 9\n8 7 6 5\n4 3 2 1";
    let mut child = spawn("solve - --format json --algorithm idastar --time-limit 600 --threads 2", boards);
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().contains("\"solved\""));
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    // The second search may not have begun, in which case it is left out.
    assert!(lines.all(|line| line.contains("\"stopped\"")));
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
#[cfg(unix)]
fn an_interrupted_trace_prints_its_steps() {
    use std::io::{BufRead, BufReader};

    let boards = "1 2 0 3\n\n0 15 14 13\n12 11 10 9\n8 7 6 5\n4 3 2 1";
    let mut child = spawn("trace - --format json --algorithm idastar --max-steps 5 --time-limit 600", boards);
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().contains("\"solved\""));
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    assert!(lines.all(|line| line.contains("\"stopped\"") && line.ends_with("\"truncated\":true}")));
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn what_a_limit_cuts_is_said_and_is_no_bad_input() {
    let traced = run("trace - --algorithm bfs --max-steps 100000 --max-memory 2 --format json", "867254301");
    assert_eq!((traced.status, column(&traced, "truncated")), (1, vec![true.into()]));
    assert!(traced.stderr.contains("the memory limit of 2 MB"), "{}", traced.stderr);
    let set =
        run("generate npuzzle --for - --expansions 50000-60000 --algorithm astar --time-limit 0.1", "An\n");
    assert!(set.status == 1 && set.stderr.contains("\"An\": the time limit of 0.1 s"), "{}", set.stderr);
}

#[test]
fn improve_shortens_a_solution_and_refuses_anything_else() {
    assert_eq!(column(&run("solve - --format json --improve rlrRRRl", CORRIDOR), "moves"), ["rRRR"]);
    let unfinished = run("solve - --improve rR", CORRIDOR);
    assert!(unfinished.status == 2 && unfinished.stderr.contains("do not solve"), "{}", unfinished.stderr);
}

#[test]
fn helpers_leave_when_their_level_is_over() {
    let board = "24 23 22 21 20\n19 18 17 16 15\n14 13 12 11 10\n9 8 7 6 5\n4 3 2 1 0\n";
    assert_eq!(
        column(&run("solve - --format json --threads 3 --time-limit 0.3", board), "outcome"),
        ["solved"]
    );
}

#[test]
fn a_note_names_the_flag_that_picks_the_other_reading() {
    let pair = "1 2\n0 3\n\n0 2\n1 3\n";
    assert!(run("read -", pair).stderr.ends_with(": --goal next\n"));
    let json = run("solve - --format json", pair);
    assert!(json.stdout.contains("--goal next") && json.stderr.is_empty(), "{}", json.stderr);
    assert!(run("solve - --goal next", pair).stdout.contains("Goal: 0 2 / 1 3\n"));
}

#[test]
fn verify_says_when_it_would_pass_leniently() {
    assert!(run("verify - L", "1 2\n0 3\n").stdout.contains("With --lenient"));
    assert!(run("verify - L --lenient", "1 2\n0 3\n").stdout.starts_with("The moves solve the level."));
}

#[test]
fn csv_has_a_byte_order_mark_only_on_request() {
    assert!(run("solve - --format csv --bom", "1 2\n0 3\n").stdout.starts_with("\u{feff}puzzle,"));
    assert!(run("solve - --format csv", "1 2\n0 3\n").stdout.starts_with("puzzle,"));
}

#[test]
fn a_trace_is_handed_in_in_vietnamese() {
    let page = run("trace - --algorithm astar --format html --language vi", CORRIDOR);
    assert!(
        page.stdout.contains("<th>Bước</th>") && page.stdout.contains("Thuật toán: A*"),
        "{}",
        page.stdout
    );
}

#[test]
fn a_formula_races_the_built_in_heuristic_and_a_bad_one_is_bad_input() {
    let race = run("compare - --algorithms astar --formula 2*nearest --format json", CORRIDOR);
    assert_eq!(column(&race, "heuristic"), ["matching", "formula"]);
    assert_eq!(column(&race, "optimal"), [true, false]);
    let refused = run("solve - --algorithm astar --formula 2*nearset", CORRIDOR);
    assert!(refused.status == 2 && refused.stderr.contains("column 3"), "{}", refused.stderr);
}

#[test]
fn a_class_list_gives_a_file_of_titled_levels() {
    let file = run("generate npuzzle --for - --goal snail --expansions 7 --algorithm astar", "An\nBình\n");
    let solved = run("solve - --algorithm astar --format json", &file.stdout);
    assert_eq!(column(&solved, "title"), ["An", "Bình"]);
    assert_eq!(column(&solved, "expanded"), [7, 7]);
    let [first, again] = [(); 2].map(|()| run("generate npuzzle --seed B21DCCN001", ""));
    assert!(first.status == 0 && first.stdout == again.stdout);
}
