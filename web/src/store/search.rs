//! The search that Solve starts.

use std::rc::Rc;

use puzzlescope_solver::{Progress, Report, Request, Text};

#[derive(Clone)]
pub(crate) struct Search {
    /// Also the search's identity: news of any other request is out of date.
    pub(crate) request: Rc<Request>,
    pub(crate) phase: Rc<Phase>,
}

pub(crate) enum Phase {
    Running(Progress),
    Ended(Report),
    /// The search could not start, or its worker died.
    Failed(Text),
}

impl Search {
    pub(crate) fn progress(&self) -> Option<&Progress> {
        match &*self.phase {
            Phase::Running(progress) => Some(progress),
            _ => None,
        }
    }
}
