//! Running many searches on many cores, with results in order, a progress bar and Ctrl-C.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;
use std::thread;

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use puzzlescope_solver::{Parameter, Progress, Report, Request, Run, Tables, Text, Unit};

use crate::helpers::{Helpers, Noticeboard, SLICE_MILLIS, Spare};
use crate::memory::{Claim, Memory};
use crate::output::Failure;
use crate::watch;

const MOST_THREADS: usize = 256;

/// Whether searches may reuse each other's lookup tables, and take on helpers.
pub(crate) enum Sharing {
    /// Faster, but a search's counters depend on those before it.
    Tables(Tables),
    /// Each search pays for its own, so its figures can be compared and repeated.
    Nothing,
}

#[derive(Args, Default)]
pub(crate) struct Pool {
    /// Threads to use; those with no level of their own help with another [default: all cores]
    #[arg(long, value_name = "N", help_heading = "Output")]
    threads: Option<NonZeroUsize>,
}

impl Pool {
    /// Runs `request(0)` to `request(count - 1)` and hands over the reports in that order.
    /// After Ctrl-C, those under way are reported as they stand and the rest are left out.
    /// Says whether all were run.
    pub(crate) fn run(
        &self,
        count: usize,
        sharing: &Sharing,
        request: impl Fn(usize) -> Request + Sync,
        mut deliver: impl FnMut(usize, Result<Report, Text>) -> Result<(), Failure>,
    ) -> Result<bool, Failure> {
        watch::hear_ctrl_c();
        let threads = self.threads.or_else(|| thread::available_parallelism().ok()).map_or(1, usize::from);
        let (threads, next, (sender, receiver)) =
            (threads.min(MOST_THREADS), AtomicUsize::new(0), mpsc::channel());
        let spare = Spare::new(threads.saturating_sub(count));
        let place = Workplace { sharing, memory: Memory::default(), spare, bar: progress_bar(count) };
        let delivered = thread::scope(|scope| {
            for sender in vec![sender; threads.min(count)] {
                let (place, next, request) = (&place, &next, &request);
                scope.spawn(move || {
                    while !watch::is_stopping()
                        && let Some(job) = Some(next.fetch_add(1, Relaxed)).filter(|&job| job < count)
                        && sender.send((job, place.search(job, &request(job)))).is_ok()
                    {
                        place.bar.inc(1);
                    }
                    place.spare.add_one();
                });
            }
            let (mut waiting, mut due) = (BTreeMap::new(), 0);
            for (job, report) in receiver {
                waiting.insert(job, report);
                while let Some(report) = waiting.remove(&due) {
                    place.bar.suspend(|| deliver(due, report)).inspect_err(|_| watch::stop())?;
                    due += 1;
                }
            }
            Ok(due == count)
        });
        place.bar.finish_and_clear();
        delivered
    }
}

/// It draws only when stderr is a terminal.
fn progress_bar(count: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:24} {pos}/{len} {wide_msg}");
    ProgressBar::new(count as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn describe(progress: &Progress, unit: Unit) -> String {
    let counters = &progress.counters;
    let parts = [
        Some(format!("{:.1} s, {} nodes", progress.millis / 1000.0, counters.generated)),
        counters.table_percent.map(|percent| format!("building tables {percent}%")),
        progress.solution.as_ref().map(|solution| format!("best {}", unit.amount(solution.cost))),
        counters.lower_bound.map(|bound| format!("at least {}", unit.amount(bound))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// What the searches of one command have in common.
struct Workplace<'a> {
    sharing: &'a Sharing,
    memory: Memory,
    spare: Spare,
    bar: ProgressBar,
}

impl Workplace<'_> {
    fn search(&self, job: usize, request: &Request) -> Result<Report, Text> {
        let claim = self.memory.claim(job);
        loop {
            let noticeboard = Noticeboard::default();
            let report = thread::scope(|scope| {
                self.lead(request, &claim, Helpers::new(scope, &noticeboard, &self.spare))
            })?;
            match report {
                Some(report) => return Ok(report),
                None => claim.wait_for_its_turn(),
            }
        }
    }

    /// Gives no report if the search has had to give way for lack of memory.
    fn lead(&self, request: &Request, claim: &Claim, mut helpers: Helpers) -> Result<Option<Report>, Text> {
        let mut run = match self.sharing {
            Sharing::Tables(tables) => Run::new(request, tables),
            Sharing::Nothing => Run::new(request, &Tables::default()),
        }?;
        let limit = request
            .settings
            .get(Parameter::MaxMemory)
            .parse()
            .map_or(u64::MAX, |megabytes: u64| megabytes << 20);
        let mut may_go_on = true;
        while may_go_on && run.advance(SLICE_MILLIS).is_none() && !watch::is_stopping() {
            let progress = run.progress();
            may_go_on = claim.may_hold(progress.counters.memory_bytes, limit);
            if let Sharing::Tables(_) = self.sharing {
                helpers.recruit(request, progress.millis);
                helpers.exchange_news(&mut run);
            }
            if !self.bar.is_hidden() {
                self.bar.set_message(describe(&progress, request.level.board.unit()));
            }
        }
        let report = run.stop();
        helpers.exchange_news(&mut run);
        Ok(may_go_on.then_some(report))
    }
}
