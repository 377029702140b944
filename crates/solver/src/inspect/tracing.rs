//! The log of a search, made within a budget.

use super::log::Log;
use super::tracer::Tracer;
use crate::budget::{Budget, Cut};
use crate::engine::Engine;
use crate::rescue::Rescuer;
use crate::{Outcome, Report, Request, Run, Settings, Tables, Text, text};

/// The most steps that a log can keep.
pub const MOST_STEPS: usize = 100_000;

/// The steps may take this much of the time and of the memory. The rest is for writing them out, and for the search.
const SHARE_OF_STEPS: f64 = 0.5;

/// About how long to search unwatched between two looks at the budget, and the most steps that may be taken in it.
const BATCH_MILLIS: f64 = 0.5;
const LARGEST_BATCH: u64 = 4096;

/// A log, and how its search ended.
pub struct Trace {
    /// The steps that were kept.
    pub log: Log,
    /// The settings traced, with A* in the place of a solver that cannot be stepped.
    pub settings: Settings,
    /// Why fewer steps were kept than were asked for.
    pub cut: Option<Cut>,
    /// How the search ended.
    pub report: Report,
}

/// The first `max_steps` steps of a search, or as many as fit the budget.
///
/// ```
/// use puzzlescope_solver::{Budget, ReadOptions, Request, Tables, inspect::trace, read_levels};
///
/// let level = read_levels(b"1 2 3\n4 5 6\n0 7 8\n", &ReadOptions::default())?.remove(0)?;
/// let request = Request::new(level, &[], "astar".parse()?);
/// let log = trace(&request, &Tables::default(), 100, &Budget::new(&request.settings))?;
/// let expanded: Vec<_> = log.steps.iter().map(|step| &log.entries[step.entry].position).collect();
/// assert_eq!(expanded, ["1 2 3 / 4 5 6 / 0 7 8", "1 2 3 / 4 5 6 / 7 0 8"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn trace(request: &Request, tables: &Tables, max_steps: usize, budget: &Budget) -> Result<Log, Text> {
    let mut tracer = Tracer::new(request, tables, max_steps.min(MOST_STEPS))?;
    // The log says itself where and why it was cut.
    let _ = tracer.finish(&budget.part(SHARE_OF_STEPS));
    Ok(tracer.log)
}

/// As [`trace`], but the same search then goes on unwatched, and is reported as a [`Run`] would report it.
pub fn trace_to_the_end(
    request: &Request,
    tables: &Tables,
    max_steps: usize,
    budget: &Budget,
) -> Result<Trace, Text> {
    let mut tracer = Tracer::new(request, tables, max_steps.min(MOST_STEPS))?;
    let cut = tracer.finish(&budget.part(SHARE_OF_STEPS)).err();
    let (board, request) =
        (request.board()?, Request { settings: tracer.search.settings.clone(), ..request.clone() });
    if board.impossibility().is_some() {
        let report = Run::new(&request, tables)?.finish();
        return Ok(Trace { log: tracer.log, settings: request.settings, cut, report });
    }
    let mut trace = conclude(tracer, cut, budget);
    let method = request.settings.algorithm.method(&request.settings);
    Rescuer::new(Engine::Textbook.starter(), method, &request).complete(&mut trace.report, &board);
    Ok(trace)
}

/// A whole search in at most `max_steps` evenly spaced steps, which have their marks and no lists. With room for none,
/// the search is not watched at all.
pub(crate) fn skim(
    request: &Request,
    tables: &Tables,
    max_steps: usize,
    budget: &Budget,
) -> Result<Trace, Text> {
    let mut tracer = Tracer::new(request, tables, max_steps)?;
    if let Some(proof) = request.board()?.impossibility().filter(|_| max_steps == 0) {
        tracer.search.report =
            Some(tracer.search.progress().into_report(Outcome::Unsolvable, Some(proof), None));
    }
    let cut = if max_steps == 0 { None } else { tracer.skim(&budget.part(SHARE_OF_STEPS)).err() };
    cut.into_iter().for_each(|cut| tracer.search.cut_short(cut));
    Ok(conclude(tracer, cut, budget))
}

fn conclude(mut tracer: Tracer, cut: Option<Cut>, budget: &Budget) -> Trace {
    // Writing steps out takes no longer than recording them did.
    let budget = budget.less_millis(if tracer.log.steps.is_empty() { 0.0 } else { budget.spent_millis() });
    let (held, search, mut batch) = (tracer.bytes(), &mut tracer.search, 1);
    cut.into_iter().filter(|&cut| cut == Cut::Stopped).for_each(|cut| search.cut_short(cut));
    let report = loop {
        if let Some(report) = search.report.take() {
            break Report { millis: budget.spent_millis(), ..report };
        }
        let (began, generated) = (budget.spent_millis(), search.counters().generated);
        match budget.check(held + search.bytes(), || text!("{} nodes", generated)) {
            Ok(()) => search.hurry(batch),
            Err(cut) => search.cut_short(cut),
        }
        let is_quick = budget.spent_millis() - began < BATCH_MILLIS;
        batch = if is_quick { batch * 2 } else { batch / 2 }.clamp(1, LARGEST_BATCH);
    };
    Trace { log: tracer.log, settings: tracer.search.settings, cut, report }
}
