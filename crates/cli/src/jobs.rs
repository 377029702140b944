//! Running many searches on many cores, with results in order, a progress bar and Ctrl-C.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;
use std::thread;

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use puzzlescope_solver::{Parameter, Progress, Report, Request, Run, Tables, Text};

use crate::memory::{Claim, Memory};
use crate::output::Failure;

const SLICE_MILLIS: f64 = 10.0;
const MOST_THREADS: usize = 256;

/// Set by Ctrl-C, or when the results are no longer wanted.
static STOPPING: AtomicBool = AtomicBool::new(false);

/// Whether searches may reuse each other's lookup tables.
pub(crate) enum Sharing {
    /// Faster, but a search's counters depend on those before it.
    Tables(Tables),
    /// Each search pays for its own, so its figures can be compared and repeated.
    Nothing,
}

#[derive(Args, Default)]
pub(crate) struct Pool {
    /// Searches to run at once [default: all cores]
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
        // Without a handler Ctrl-C still ends the program, only without the best so far.
        let _ = ctrlc::set_handler(|| STOPPING.store(true, Relaxed));
        let threads = self.threads.or_else(|| thread::available_parallelism().ok()).map_or(1, usize::from);
        let (bar, next, (sender, receiver)) = (progress_bar(count), AtomicUsize::new(0), mpsc::channel());
        let memory = Memory::default();
        let delivered = thread::scope(|scope| {
            for sender in vec![sender; threads.min(count).min(MOST_THREADS)] {
                let (bar, next, request, memory) = (&bar, &next, &request, &memory);
                scope.spawn(move || {
                    while !STOPPING.load(Relaxed)
                        && let Some(job) = Some(next.fetch_add(1, Relaxed)).filter(|&job| job < count)
                        && sender.send((job, search(&request(job), sharing, &memory.claim(job), bar))).is_ok()
                    {
                        bar.inc(1);
                    }
                });
            }
            let (mut waiting, mut due) = (BTreeMap::new(), 0);
            for (job, report) in receiver {
                waiting.insert(job, report);
                while let Some(report) = waiting.remove(&due) {
                    bar.suspend(|| deliver(due, report)).inspect_err(|_| STOPPING.store(true, Relaxed))?;
                    due += 1;
                }
            }
            Ok(due == count)
        });
        bar.finish_and_clear();
        delivered
    }
}

/// It draws only when stderr is a terminal.
fn progress_bar(count: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:24} {pos}/{len} {wide_msg}");
    ProgressBar::new(count as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn describe(progress: &Progress) -> String {
    let counters = &progress.counters;
    let parts = [
        Some(format!("{:.1} s, {} nodes", progress.millis / 1000.0, counters.generated)),
        counters.table_percent.map(|percent| format!("building tables {percent}%")),
        progress.solution.as_ref().map(|solution| format!("best {}", solution.cost)),
        counters.lower_bound.map(|bound| format!("at least {bound}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn search(request: &Request, sharing: &Sharing, claim: &Claim, bar: &ProgressBar) -> Result<Report, Text> {
    let start = || match sharing {
        Sharing::Tables(tables) => Run::new(request, tables),
        Sharing::Nothing => Run::new(request, &Tables::default()),
    };
    let limit =
        request.settings.get(Parameter::MaxMemory).parse().map_or(u64::MAX, |megabytes: u64| megabytes << 20);
    let mut run = start()?;
    loop {
        if let Some(report) = run.advance(SLICE_MILLIS) {
            return Ok(report);
        }
        if STOPPING.load(Relaxed) {
            return Ok(run.stop());
        }
        if !claim.may_hold(run.counters().memory_bytes, limit) {
            drop(run);
            claim.wait_for_its_turn();
            run = start()?;
        } else if !bar.is_hidden() {
            bar.set_message(describe(&run.progress()));
        }
    }
}
