//! Running a workload natively.

use anyhow::Result;
use peak_alloc::PeakAlloc;
use puzzlescope_solver::{Link, Mode, Outcome, Parameter, Request, Run, Tables};
use serde_json::{Value, json};

use crate::workloads::Workload;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

pub(crate) const HEADINGS: &str = "Native                                                 levels solved proved    generated   seconds   peak MB";

/// What `work` gives, and the most heap that it held beyond what was held before.
pub(crate) fn with_peak_bytes<T>(work: impl FnOnce() -> T) -> (T, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (work(), HEAP.peak_usage().saturating_sub(before))
}

/// Prints a row of figures, and gives the links that repeat the same work. A run that was ended by the
/// clock gets a node limit instead, so that the browser does as much and no more.
pub(crate) fn natively(workload: &Workload) -> Result<Value> {
    let tables = Tables::default();
    let solve = |level| Ok(Run::new(&Request::new(level, &[], workload.settings.clone()), &tables)?.finish());
    let (reports, peak) =
        with_peak_bytes(|| workload.levels.iter().cloned().map(solve).collect::<Result<Vec<_>>>());
    let reports = reports?;
    let name = format!("{}: {}", workload.name, workload.settings);
    let solved = reports.iter().filter(|report| report.outcome == Outcome::Solved).count();
    let proved =
        reports.iter().filter(|report| report.optimal || report.outcome == Outcome::Unsolvable).count();
    let generated: u64 = reports.iter().map(|report| report.counters.generated).sum();
    let millis: f64 = reports.iter().map(|report| report.millis).sum();
    let (levels, seconds, megabytes) = (reports.len(), millis / 1000.0, peak as f64 / f64::from(1 << 20));
    println!(
        "{name:<54} {levels:>6} {solved:>6} {proved:>6} {generated:>12} {seconds:>9.3} {megabytes:>9.1}"
    );

    let mut fragments = Vec::new();
    for (level, report) in workload.levels.iter().zip(&reports) {
        let (mut link, mut settings) = (Link::new(level.clone()), workload.settings.clone());
        settings.set(Parameter::MaxNodes, &report.counters.generated.max(1).to_string())?;
        settings.set(Parameter::TimeLimit, "600")?;
        (link.mode, link.contestants) = (Mode::Solve, vec![settings]);
        fragments.push(link.to_fragment());
    }
    Ok(json!({ "name": name, "fragments": fragments }))
}

/// Runs each line's link as the page's Solve would, and gives the time and nodes of each.
pub(crate) fn links(fragments: &str) -> Result<Value> {
    let tables = Tables::default();
    let run = |fragment| {
        let mut link = Link::from_fragment(fragment)?;
        let report = Run::new(&Request::new(link.level, &[], link.contestants.remove(0)), &tables)?.finish();
        Ok(json!({ "millis": report.millis, "generated": report.counters.generated }))
    };
    fragments.lines().map(run).collect()
}
