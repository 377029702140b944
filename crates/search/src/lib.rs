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

pub use algorithms::Breeding;
pub use closures::{Answer, Plan, solve};
pub use conventions::{Climb, Conventions, GoalTest, Repeats, Ties};
#[doc(hidden)]
pub use ledger::Alarm;
pub use ledger::{Counters, End, Ledger, Limit, Setback, Step};
#[doc(hidden)]
pub use observer::Insight;
pub use observer::{Fate, Milestone, Observer, Visit};
pub use problem::{Action, Cost, HOPELESS, Problem, States};
pub use random::Random;
pub use search::{LeanSearch, Search, Strategy};
pub use store::{Arena, Entry, StateTable};
