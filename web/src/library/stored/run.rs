//! The fields of a stored run.

use puzzlescope_solver::{Outcome, Progress, Report, Rescue, Settings, Solution};

use super::{Fault, Record, Writer, sentence};

const OUTCOMES: [Outcome; 5] =
    [Outcome::Solved, Outcome::Unsolvable, Outcome::GaveUp, Outcome::Limit, Outcome::Stopped];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Found {
    pub(crate) length: u64,
    pub(crate) cost: u64,
    pub(crate) weight: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) settings: Settings,
    /// Without its solution, whose moves are in the entry's body and whose figures are `found`.
    pub(crate) report: Report,
    pub(crate) found: Option<Found>,
}

impl Run {
    pub(crate) fn new(settings: &Settings, report: &Report) -> Self {
        let mut report = report.clone();
        let found =
            report.solution.take().map(|it| Found { length: it.length, cost: it.cost, weight: it.weight });
        Self { settings: settings.clone(), report, found }
    }

    /// The whole report again, given its solution's moves.
    pub(crate) fn report_with(&self, moves: &str) -> Report {
        let mut report = self.report.clone();
        report.solution =
            self.found.map(|found| Solution::new(moves.into(), found.length, found.cost, found.weight));
        report
    }

    pub(crate) fn write(&self, writer: &mut Writer) {
        let (report, counters) = (&self.report, &self.report.counters);
        writer
            .field("settings", &self.settings)
            .field("outcome", &report.outcome.id())
            .field("optimal", &report.optimal)
            .optional("reveal", report.reveal.as_ref())
            .field("millis", &report.millis)
            .field("expanded", &counters.expanded)
            .field("generated", &counters.generated)
            .field("frontier", &counters.frontier)
            .field("max-frontier", &counters.max_frontier)
            .field("memory-bytes", &counters.memory_bytes)
            .field("pruned", &counters.pruned)
            .optional("lower-bound", counters.lower_bound)
            .optional("depth", counters.depth)
            .optional("bound", counters.bound)
            .optional("restarts", counters.restarts)
            .optional("temperature", counters.temperature)
            .optional("generation", counters.generation)
            .optional("best-fitness", counters.best_fitness);
        sentence::write(writer, "reason", report.reason.as_ref());
        sentence::write(writer, "advice", report.advice.as_ref());
        if let Some(rescue) = &report.rescue {
            writer.field("rescue", &true);
            writer.optional("extra-tube", rescue.extra_tube).optional("take-back", rescue.take_back);
        }
        if let Some(found) = &self.found {
            writer.field("length", &found.length).field("cost", &found.cost).field("weight", &found.weight);
        }
    }

    pub(crate) fn read(record: &Record) -> Result<Self, Fault> {
        let mut report = Progress::default().into_stopped();
        report.outcome =
            record.known("outcome", |id| OUTCOMES.into_iter().find(|outcome| outcome.id() == id))?;
        report.optimal = record.needed("optimal")?;
        report.reason = sentence::read(record, "reason");
        report.advice = sentence::read(record, "advice");
        let rescue = Rescue::new(record.optional("extra-tube")?, record.optional("take-back")?);
        report.rescue = record.text("rescue").map(|_| rescue);
        report.reveal = record.text("reveal");
        report.millis = record.decimal("millis")?.ok_or(Fault::Damaged)?;
        let counters = &mut report.counters;
        counters.expanded = record.needed("expanded")?;
        counters.generated = record.needed("generated")?;
        counters.frontier = record.needed("frontier")?;
        counters.max_frontier = record.needed("max-frontier")?;
        counters.memory_bytes = record.needed("memory-bytes")?;
        counters.pruned = record.needed("pruned")?;
        counters.lower_bound = record.optional("lower-bound")?;
        counters.depth = record.optional("depth")?;
        counters.bound = record.optional("bound")?;
        counters.restarts = record.optional("restarts")?;
        counters.temperature = record.decimal("temperature")?;
        counters.generation = record.optional("generation")?;
        counters.best_fitness = record.decimal("best-fitness")?;
        let found = match record.optional("length")? {
            Some(length) => {
                Some(Found { length, cost: record.needed("cost")?, weight: record.needed("weight")? })
            }
            None => None,
        };
        Ok(Self { settings: record.known("settings", |settings| settings.parse().ok())?, report, found })
    }
}

/// The body of a run.
pub(crate) fn write_answer(moves: &str) -> String {
    let mut writer = Writer::new("answer");
    writer.field("moves", &moves);
    writer.finish()
}

pub(crate) fn read_answer(body: &str) -> Result<String, Fault> {
    Record::read_as("answer", body)?.text("moves").ok_or(Fault::Damaged)
}
