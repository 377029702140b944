//! Going on with a search that was stopped, or that reached a limit.

use puzzlescope_solver::{Algorithm, Outcome, Parameter, Progress, Request, Settings, read_decimal};

use super::{Phase, Search, was_stopped};

/// After a limit on memory the search starts again, so a smaller factor would mostly repeat its work.
const GROWTH: f64 = 4.0;
/// The solver takes no more than this in a browser.
const MOST_MEGABYTES: f64 = 2048.0;

/// What ended a search before its time.
#[derive(Clone, Copy, PartialEq)]
enum Cut {
    Stop,
    Time,
    Nodes,
    Memory,
}

fn limit(settings: &Settings, parameter: Parameter) -> Option<f64> {
    read_decimal(&settings.get(parameter))
}

/// Whether the limit is now higher. One that is not set, or can go no higher, stays as it is.
fn raise(settings: &mut Settings, parameter: Parameter, most: f64) -> bool {
    let higher = limit(settings, parameter).filter(|&now| now < most).map(|now| (now * GROWTH).min(most));
    higher.is_some_and(|higher| settings.set(parameter, &higher.to_string()).is_ok())
}

impl Search {
    /// The same search running again, with larger limits if it reached one. There is none if it is over for good.
    pub(crate) fn going_on(&self, may_take_more_memory: bool) -> Option<Self> {
        let settings = self.next_settings(may_take_more_memory)?;
        let (report, mut request) = (self.report()?, Request::clone(&self.request));
        // For a worker that no longer has the search.
        let in_hand = report.solution.as_ref().filter(|_| settings.algorithm == Algorithm::Best);
        (request.settings, request.improve) = (settings, in_hand.map(|solution| solution.moves.clone()));
        let mut progress = Progress::default();
        (progress.counters, progress.millis) = (report.counters.clone(), report.millis);
        progress.solution = report.solution.clone();
        Some(Self { request: request.into(), phase: Phase::Running(progress).into(), ..self.clone() })
    }

    pub(crate) fn can_go_on(&self, may_take_more_memory: bool) -> bool {
        self.next_settings(may_take_more_memory).is_some()
    }

    /// Whether its worker could take it up where it is, and so is worth its memory.
    pub(crate) fn is_worth_holding(&self) -> bool {
        self.cut().is_some_and(|cut| cut != Cut::Memory)
    }

    fn cut(&self) -> Option<Cut> {
        let (report, settings) = (self.report()?, &self.request.settings);
        let is_reached = |parameter, used: f64| limit(settings, parameter).is_some_and(|most| used >= most);
        let is_unproved =
            report.solution.is_some() && settings.algorithm == Algorithm::Best && !report.optimal;
        let is_limited = report.outcome == Outcome::Limit;
        if is_reached(Parameter::TimeLimit, report.millis / 1000.0) && (is_limited || is_unproved) {
            Some(Cut::Time)
        } else if was_stopped(report) {
            Some(Cut::Stop)
        } else if is_reached(Parameter::MaxNodes, report.counters.generated as f64) {
            is_limited.then_some(Cut::Nodes)
        } else {
            is_limited.then_some(Cut::Memory)
        }
    }

    fn next_settings(&self, may_take_more_memory: bool) -> Option<Settings> {
        let (cut, mut settings) = (self.cut()?, self.request.settings.clone());
        if cut != Cut::Stop {
            raise(&mut settings, Parameter::TimeLimit, f64::MAX);
            raise(&mut settings, Parameter::MaxNodes, f64::MAX);
        }
        // A search cannot change its limit on memory without starting again, so that waits until it is reached.
        (cut != Cut::Memory
            || (may_take_more_memory && raise(&mut settings, Parameter::MaxMemory, MOST_MEGABYTES)))
        .then_some(settings)
    }
}
