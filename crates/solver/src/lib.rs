//! The core that Puzzlescope's page and command line share.
//!
//! A level travels one way: a file becomes a [`Level`], which with [`Settings`] makes a [`Request`];
//! a [`Run`] of that gives [`Progress`] and at last a [`Report`].
//!
//! ```
//! use puzzlescope_solver::{Outcome, ReadOptions, Request, Run, Settings, Tables, read_levels};
//!
//! let level = read_levels(b"1 2 3\n4 5 6\n0 7 8\n", &ReadOptions::default())?.remove(0)?;
//! let request = Request::new(level, &[], Settings::default());
//! let report = Run::new(&request, &Tables::default())?.finish();
//! assert_eq!((report.outcome, report.optimal), (Outcome::Solved, true));
//! assert_eq!(report.solution.map(|solution| solution.moves).as_deref(), Some("RR"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

pub mod inspect;

mod answer;
mod budget;
mod catalogue;
mod deadline;
mod decimal;
mod engine;
mod exercises;
mod export;
mod figure;
mod formula;
mod intake;
mod level;
mod link;
mod recipe;
mod report;
mod rescue;
mod reveal;
mod run;
mod settings;
mod team;
mod workspace;

pub use answer::{Answer, Lenient, Verdict, check_answer, gap_in_units, gap_to_best, read_answers};
pub use catalogue::{Algorithm, Board, Parameter, ParameterKind, Puzzle, extras, extras_in_units};
pub use export::{Record, boards_along, plain, write_csv, write_markdown};
pub use intake::{Encoding, Intake, MAX_FILE_BYTES, ReadOptions, Refusal, read_levels};
pub use level::Level;
pub use link::{Link, Mode};
pub use puzzlescope_puzzles::{
    Alternative, Amount, Argument, Cell, Difficulty, Dimensions, Direction, Effort, Heuristic, Hints,
    InputError, Legend, Move, Note, Objective, Rules, Tables, Text, Unit, bloxorz, graph, maze, npuzzle,
    sokoban, text, watersort, write_moves,
};
pub use puzzlescope_search::Counters;
pub use recipe::{Recipe, generate};
pub use report::{Outcome, Progress, Report, Solution};
pub use rescue::Rescue;
pub use run::{Request, Run};
pub use settings::Settings;
#[doc(hidden)]
pub use workspace::*;
