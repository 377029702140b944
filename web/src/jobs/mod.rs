//! The kinds of work that run in a worker. A new kind is one line below and one function.

pub(crate) mod inspect;
pub(crate) mod race;
mod solve;

use puzzlescope_solver::{Level, Recipe, Request, Tables, Text};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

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
macro_rules! jobs {
    ($($name:ident($job:ty) -> $reply:ty = $run:path;)*) => {
        #[derive(Serialize, Deserialize)]
        pub(crate) enum AnyJob {
            $($name(Box<$job>),)*
        }

        impl AnyJob {
            pub(crate) async fn run(self) -> Result<(), Text> {
                match self {
                    $(Self::$name(job) => $run(*job, Outbox::<$reply>::new()).await,)*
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
    Inspect(inspect::InspectJob) -> inspect::InspectReply = inspect::run;
    Race(race::RaceJob) -> race::LaneNews = race::run;
    Generate(Recipe) -> Level = generate;
}

async fn generate(recipe: Recipe, outbox: Outbox<Level>) -> Result<(), Text> {
    outbox.send(&puzzlescope_solver::generate(&recipe)?)
}
