//! Looking inside: step through a search, test a heuristic against the truth, and mark an answer.
//!
//! Positions are given as snapshots, for [`Rules::restore`](crate::Rules::restore).

mod atlas;
mod forest;
mod frame;
mod inspection;
mod marking;
mod probe;
mod recorder;
mod story;
mod survey;
#[cfg(test)]
mod tests;
mod trace;
mod tree;

pub use frame::{Branch, Family, Frame, Node, Sample};
pub use inspection::{Inspection, Target};
pub use marking::{Marking, mark_answer};
pub use puzzlescope_search::{Fate, Milestone};
pub use survey::{Counterexample, Findings, Spot, Survey};
