//! Every algorithm on every puzzle, under a node limit.

use puzzlescope_solver::{
    Algorithm, Level, Parameter, Puzzle, Recipe, Request, Run, Settings, Tables, generate,
};

const SEEDS: [u32; 2] = [1, 2];
const MAX_NODES: &str = "20000";
/// Long enough that the clock never decides a result.
const TIME_LIMIT_SECONDS: &str = "3600";

/// The levels are generated, so the generators are compared too.
pub(crate) fn run_all() -> Vec<String> {
    let tables = Tables::default();
    let mut lines = Vec::new();
    for &puzzle in Puzzle::ALL {
        for seed in SEEDS {
            let level = generate(&Recipe::new(puzzle, seed)).expect("a default recipe gives a level");
            lines.push(format!("{} {seed}: {:?}", puzzle.id(), level.board.to_text()));
            lines.extend(Algorithm::ALL.iter().map(|&algorithm| run(&level, algorithm, &tables)));
        }
    }
    lines
}

fn run(level: &Level, algorithm: Algorithm, tables: &Tables) -> String {
    let mut settings = Settings::new(algorithm);
    settings.set(Parameter::MaxNodes, MAX_NODES).expect("a valid limit");
    settings.set(Parameter::TimeLimit, TIME_LIMIT_SECONDS).expect("a valid limit");
    let mut run = Run::new(&Request::new(level.clone(), &[], settings), tables).expect("a valid request");
    let report = run.finish();
    let mut counters = report.counters;
    // Pointers differ in size.
    counters.memory_bytes = 0;
    let (puzzle, algorithm) = (level.board.puzzle().id(), algorithm.id());
    format!(
        "{puzzle} {algorithm}: {:?} {} {counters:?} {:?}",
        report.outcome, report.optimal, report.solution
    )
}
