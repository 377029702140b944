//! One step of a run with what surrounds it, for a view that shows one step at a time.

use serde::{Deserialize, Serialize};

use super::{Log, Step};
use crate::{Report, Text};

/// One number, step by step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// What it is.
    pub name: Text,
    /// Whether one point has nothing to do with the next, so that no line should join them.
    pub is_scattered: bool,
    /// A step, and the number there.
    pub points: Vec<(f64, f64)>,
}

/// Curves over evenly spaced steps, from the first to the present one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    /// What they are about.
    pub title: Text,
    /// Each has a point.
    pub curves: Vec<Curve>,
}

/// A run after some number of steps. Everything in it but its marks is short, however long the run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// That step alone, with the part of the tree around it.
    pub log: Log,
    /// The entry that the step chose, if it chose one.
    pub taken: Option<usize>,
    /// Whether there is no earlier moment.
    pub is_first: bool,
    /// Whether this run's steps have several lines of details.
    pub is_wordy: bool,
    /// What going on to the next round is called, if the run has rounds.
    pub next_round: Option<Text>,
    /// How to read the tree.
    pub caption: Text,
    /// The counters, each with its name.
    pub figures: Vec<(Text, String)>,
    /// How the run has gone.
    pub plot: Plot,
    /// The row, the column and the number of visits of each cell that has had any.
    pub heat: Vec<(u8, u8, u32)>,
    /// How the run ended, if it has.
    pub report: Option<Report>,
}

impl Moment {
    /// The step.
    pub fn step(&self) -> &Step {
        &self.log.steps[0]
    }
}
