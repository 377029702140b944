//! Looking inside: step through a search, write its steps down, test a heuristic against the truth, and mark an answer.
//!
//! Positions are given as snapshots, for [`Rules::restore`](crate::Rules::restore).

mod erased_space;
mod excerpt;
mod frame;
mod heuristic_check;
mod ideas;
mod inspection;
#[doc(hidden)]
pub mod log;
mod marking;
mod narration;
mod node_store;
mod order_marking;
mod present;
mod probe;
mod recorder;
mod scheme;
#[cfg(test)]
mod tests;
mod tracer;
mod tracing;
mod watched_search;
mod wording;
mod written_order;

pub use frame::{Branch, Family, Frame, Node, Sample};
pub use heuristic_check::{Counterexample, Findings, Spot, Survey};
pub use inspection::{Inspection, Target};
use log::Moment;
pub use marking::{Marking, mark_answer};
#[doc(hidden)]
pub use order_marking::{OrderMarking, mark_order};
pub use puzzlescope_search::{Fate, Milestone};
pub(crate) use tracing::skim;
#[doc(hidden)]
pub use tracing::{MOST_STEPS, Trace, trace, trace_to_the_end};
