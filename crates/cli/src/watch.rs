//! Ctrl-C, and a line of progress for work that is not a pool of searches.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};
use std::{process, thread};

use indicatif::ProgressBar;
use puzzlescope_solver::{Budget, Settings, Text};

use crate::output::remark;

/// After Ctrl-C there is this long to write out what was done.
const GRACE: Duration = Duration::from_secs(2);

/// What a shell reports of a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Set by Ctrl-C, or when the results are no longer wanted.
static STOPPING: AtomicBool = AtomicBool::new(false);

pub(crate) fn is_stopping() -> bool {
    STOPPING.load(Relaxed)
}

pub(crate) fn stop() {
    STOPPING.store(true, Relaxed);
}

/// From now on Ctrl-C asks the work to stop, and ends the program if it has not done so soon.
pub(crate) fn hear_ctrl_c() {
    // Without a handler Ctrl-C still ends the program, only without the best so far.
    let _ = ctrlc::set_handler(|| {
        stop();
        thread::sleep(GRACE);
        remark("stopped before the output was complete");
        process::exit(INTERRUPTED);
    });
}

/// Gives `work` the limits of `settings`. Its progress is drawn only when stderr is a terminal.
pub(crate) fn within_limits<T>(settings: &Settings, subject: &str, work: impl FnOnce(&Budget) -> T) -> T {
    hear_ctrl_c();
    let (line, began) = (ProgressBar::new_spinner(), Instant::now());
    let onlooker = |doing: &Text| {
        let subject = if subject.is_empty() { String::new() } else { format!("{subject}, ") };
        line.set_message(format!("{subject}{:.1} s: {doing}", began.elapsed().as_secs_f64()));
        line.tick();
        !is_stopping()
    };
    let done = work(&Budget::watched(settings, &onlooker));
    line.finish_and_clear();
    done
}
