//! The kinds of work that run in a worker. A new kind is one line below and one function.

mod engines;
pub(crate) mod exercises;
pub(crate) mod export;
pub(crate) mod formula;
pub(crate) mod inspect;
pub(crate) mod moves;
pub(crate) mod race;
pub(crate) mod read;
pub(crate) mod screenshot;

mod solve;
pub(crate) mod spread;

use puzzlescope_solver::{Level, Recipe, Request, Tables, Text};
use wasm_bindgen::JsValue;

use super::inside::Outbox;
use super::protocol::{Job, decode};
use crate::platform::part::{Pending, part};
pub(crate) use solve::{SolveOrder, SolveReply, is_cut_short};

/// How long a job works before it looks for messages.
const SLICE_MILLIS: f64 = 15.0;

thread_local! {
    /// Kept for the worker's life, so that only its first search pays for them.
    static TABLES: Tables = Tables::default();
}

/// Ties each job's type to its reply's type and to the function that runs it, so that the two sides agree.
/// A job that names a part is downloaded when it is first run.
macro_rules! jobs {
    (@fetch $runner:expr) => { $runner };
    (@fetch $runner:expr, $part:ident) => { part!($part: Runner = $runner).load().await? };
    ($($name:ident($job:ty) -> $reply:ty = $run:path $(, in $part:ident)?;)*) => {
        $(impl Job for $job {
            const NAME: &str = stringify!($name);
            type Reply = $reply;
        })*

        pub(super) async fn run(name: String, job: JsValue) -> Result<(), Text> {
            $(if name == <$job>::NAME {
                const RUNNER: Runner = |job| Box::pin(async { $run(decode::<$job>(job)?, Outbox::<$reply>::new()).await });
                return jobs!(@fetch RUNNER $(, $part)?)(job).await;
            })*
            unreachable!("the page and its workers are one module")
        }
    };
}

type Runner = fn(JsValue) -> Pending<Result<(), Text>>;

jobs! {
    Solve(Request) -> SolveReply = solve::solve;
    Inspect(inspect::InspectJob) -> inspect::InspectReply = inspect::run, in mode_inspect;
    Export(export::ExportJob) -> export::ExportReply = export::run, in mode_inspect;
    Race(race::RaceJob) -> race::LaneNews = race::run, in mode_compare;
    Read(read::ReadJob) -> read::ReadReply = read::run, in readers;
    Screenshot(screenshot::ScreenshotJob) -> screenshot::Seen = screenshot::run, in screenshots;
    Formula(formula::FormulaJob) -> formula::Estimate = formula::run, in textbook;
    Exercises(exercises::ExercisesJob) -> exercises::ExercisesReply = exercises::run, in mode_inspect;
    Generate(Recipe) -> Level = generate, in generators;
}

async fn generate(recipe: Recipe, outbox: Outbox<Level>) -> Result<(), Text> {
    outbox.send(&puzzlescope_solver::generate(&recipe)?)
}
