//! Textbook search algorithms as values that can be advanced.
//!
//! Describe a state space as a [`Problem`], pick a [`Strategy`], and call [`Search::advance`] until it
//! ends. Nothing here knows a puzzle, a clock or a thread, so running, pausing, single-stepping and
//! racing are all up to the caller. [`Search`] has an example.

#![warn(missing_docs)]

mod algorithms;
mod ledger;
mod observer;
mod problem;
mod random;
mod search;
mod store;

pub use algorithms::Breeding;
pub use ledger::{Counters, End, Ledger, Limit, Setback, Step};
pub use observer::{Fate, Milestone, Observer, Visit};
pub use problem::{Action, Cost, HOPELESS, Problem, States};
pub use random::Random;
pub use search::{Search, Strategy};
pub use store::{Arena, Entry, StateTable};
