#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod algorithms;
mod closures;
mod conventions;
mod ledger;
mod observer;
mod problem;
mod random;
mod search;
mod store;
mod workspace;

pub use algorithms::Breeding;
pub use closures::{Answer, Plan, solve};
pub use conventions::{Climb, Conventions, GoalTest, Repeats, Ties};
pub use ledger::{Counters, End, Ledger, Limit, Setback, Step};
pub use observer::{Fate, Milestone, Observer, Visit};
pub use problem::{Action, Cost, HOPELESS, Problem, States};
pub use random::Random;
pub use search::{LeanSearch, Search, Strategy};
pub use store::{Arena, Entry, StateTable};
#[doc(hidden)]
pub use workspace::*;
