//! The last resort against a step that overruns the time limit: one position may have 65,000 successors.

use std::sync::Mutex;

use puzzlescope_search::Alarm;
use web_time::Instant;

/// A search nearly always ends a step within this, and can then go on from where it is.
const GRACE_MILLIS: f64 = 20.0;

/// When the search was last set going, and the milliseconds that it had left.
#[derive(Debug, Default)]
pub(crate) struct Deadline(Mutex<Option<(Instant, f64)>>);

impl Deadline {
    pub(crate) fn set(&self, began: Instant, millis_left: f64) {
        if let Ok(mut deadline) = self.0.lock() {
            *deadline = Some((began, millis_left));
        }
    }
}

impl Alarm for Deadline {
    fn is_ringing(&self) -> bool {
        let deadline = self.0.lock().ok().and_then(|deadline| *deadline);
        deadline.is_some_and(|(began, millis_left)| millis_since(began) > millis_left + GRACE_MILLIS)
    }
}

pub(crate) fn millis_since(began: Instant) -> f64 {
    began.elapsed().as_secs_f64() * 1000.0
}
