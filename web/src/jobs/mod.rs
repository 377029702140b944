//! The kinds of work that run in a worker. A new kind is one line below and one function.

mod engines;
pub(crate) mod inspect;
pub(crate) mod race;
mod solve;

use puzzlescope_solver::{Level, Recipe, Request, Tables, Text};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::part::{Pending, part};
use crate::worker::Outbox;
pub(crate) use solve::SolveReply;

/// How long a job works before it looks for messages.
const SLICE_MILLIS: f64 = 15.0;

thread_local! {
    /// Kept for the worker's life, so that only its first search pays for them.
    static TABLES: Tables = Tables::default();
}

/// What `Task::start` accepts.
pub(crate) trait Job: Into<AnyJob> {
    type Reply: DeserializeOwned;
}

/// Ties each job's type to its reply's type and to the function that runs it, so that the two sides agree.
/// A job that names a part is downloaded when it is first run.
macro_rules! jobs {
    (@function $job:ty, $reply:ty, $run:path) => { $run };
    (@function $job:ty, $reply:ty, $run:path, $part:ident) => {
        part!($part: fn($job, Outbox<$reply>) -> Pending<Result<(), Text>> = |job, outbox| Box::pin($run(job, outbox))).await?
    };
    ($($name:ident($job:ty) -> $reply:ty = $run:path $(, in $part:ident)?;)*) => {
        #[derive(Serialize, Deserialize)]
        pub(crate) enum AnyJob {
            $($name(Box<$job>),)*
        }

        impl AnyJob {
            pub(crate) async fn run(self) -> Result<(), Text> {
                match self {
                    $(Self::$name(job) => jobs!(@function $job, $reply, $run $(, $part)?)(*job, Outbox::<$reply>::new()).await,)*
                }
            }
        }

        $(
            impl Job for $job {
                type Reply = $reply;
            }

            impl From<$job> for AnyJob {
                fn from(job: $job) -> Self {
                    Self::$name(Box::new(job))
                }
            }
        )*
    };
}

jobs! {
    Solve(Request) -> SolveReply = solve::solve;
    Inspect(inspect::InspectJob) -> inspect::InspectReply = inspect::run, in mode_inspect;
    Race(race::RaceJob) -> race::LaneNews = race::run, in mode_compare;
    Generate(Recipe) -> Level = generate, in generators;
}

async fn generate(recipe: Recipe, outbox: Outbox<Level>) -> Result<(), Text> {
    outbox.send(&puzzlescope_solver::generate(&recipe)?)
}
