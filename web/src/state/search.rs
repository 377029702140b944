//! A search that the state wants a worker to run.

use std::rc::Rc;

use puzzlescope_solver::{Outcome, Progress, Report, Request, Text};

use crate::library::Line;

#[derive(Clone)]
pub(crate) struct Search {
    /// It keeps this when it is stopped and goes on. News under any other number is out of date.
    pub(crate) number: u32,
    /// It searches from this line's position, which is where its answer starts.
    pub(crate) line: Line,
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

    pub(crate) fn report(&self) -> Option<&Report> {
        match &*self.phase {
            Phase::Ended(report) => Some(report),
            _ => None,
        }
    }

    /// Says whether the news was for this search.
    pub(super) fn hear(&mut self, number: u32, news: &mut Option<Phase>) -> bool {
        let Some(before) = self.progress().filter(|_| number == self.number) else { return false };
        let Some(mut phase) = news.take() else { return false };
        if let Phase::Running(progress) = &mut phase {
            // The worker sends each solution only once.
            progress.solution = progress.solution.take().or_else(|| before.solution.clone());
        }
        self.phase = Rc::new(phase);
        true
    }
}

/// Whether a person ended the search, with or without an answer in hand.
pub(crate) fn was_stopped(report: &Report) -> bool {
    report.outcome == Outcome::Stopped || report.reason == Progress::default().into_stopped().reason
}
