//! The core, through its public surface.

mod answers;
mod exports;
mod figures;
mod forms;
mod fuzz;
mod going_on;
mod intake;
mod layers;
mod links;
mod maps;
mod runs;
mod teams;
mod variants;

use puzzlescope_solver::{Level, ReadOptions, Report, Request, Run, Tables, read_levels};

/// One small level of each puzzle.
const SAMPLES: [&str; 4] = [
    "4 1 3\n7 2 6\n0 5 8\n",
    "2 9\n#######\n#  .  #\n# $ $ #\n#  @  #\n#.    #\n#######\n",
    "5\n4\nA B C A\nB C A B\nC A B C\n",
    "2 7\n0 0\n1 O 1 1 0 0 G\n1 1 1 C 0 0 0\nO 3 0 1 0 4 0 5\n",
];

/// Far too hard for a blind search.
const FIFTEEN: &str = "0 15 14 13\n12 11 10 9\n8 7 6 5\n4 3 2 1\n";

fn level(text: impl AsRef<[u8]>) -> Level {
    read_levels(text.as_ref(), &ReadOptions::default()).unwrap().remove(0).unwrap()
}

fn start(text: &str, settings: &str) -> Run {
    Run::new(&Request::new(level(text), &[], settings.parse().unwrap()), &Tables::default()).unwrap()
}

fn solve(text: &str, settings: &str) -> Report {
    start(text, settings).finish()
}
