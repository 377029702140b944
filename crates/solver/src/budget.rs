//! The time and memory that one piece of work may take, from its first step to the last line written.

use std::cell::Cell;

use web_time::Instant;

use crate::{Parameter, Settings, Text, text};

/// How often the onlooker is told.
const NEWS_MILLIS: f64 = 100.0;

/// Why work was cut short.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cut {
    /// The limit, in seconds.
    Time(f64),
    /// The limit, in megabytes.
    Memory(f64),
    /// The onlooker had seen enough.
    Stopped,
}

impl Cut {
    /// The end of a sentence that says what was cut.
    pub fn reason(self) -> Text {
        match self {
            Self::Time(seconds) => text!("the time limit of {} s leaves room for no more", seconds),
            Self::Memory(megabytes) => text!("the memory limit of {} MB leaves room for no more", megabytes),
            Self::Stopped => text!("the search was stopped"),
        }
    }
}

/// The limits of some settings, with a clock that is running. Whatever takes long asks it between steps.
#[derive(Clone)]
pub struct Budget<'a> {
    seconds: f64,
    megabytes: f64,
    /// How much of each may be used.
    share: f64,
    /// The time that is put by for later.
    reserved_millis: f64,
    began: Instant,
    onlooker: &'a dyn Fn(&Text) -> bool,
    told_at: Cell<f64>,
}

impl<'a> Budget<'a> {
    /// A budget that nobody watches.
    pub fn new(settings: &Settings) -> Self {
        Self::watched(settings, &|_| true)
    }

    /// Ten times a second, `onlooker` is told what is being done, and says whether to go on.
    pub fn watched(settings: &Settings, onlooker: &'a dyn Fn(&Text) -> bool) -> Self {
        let [seconds, megabytes] =
            [Parameter::TimeLimit, Parameter::MaxMemory].map(|limit| settings.number(limit));
        Self {
            seconds,
            megabytes,
            share: 1.0,
            reserved_millis: 0.0,
            began: Instant::now(),
            onlooker,
            told_at: Cell::new(0.0),
        }
    }

    /// The same budget, for a part of the work that must leave room for the rest.
    pub(crate) fn part(&self, share: f64) -> Self {
        Self { share, ..self.clone() }
    }

    /// The same budget, with this much time put by.
    pub(crate) fn less_millis(&self, reserved_millis: f64) -> Self {
        Self { reserved_millis, ..self.clone() }
    }

    pub(crate) fn spent_millis(&self) -> f64 {
        self.began.elapsed().as_secs_f64() * 1000.0
    }

    pub(crate) fn millis_left(&self) -> f64 {
        self.allowed_millis() - self.spent_millis()
    }

    /// What to say of work that was left out for lack of time.
    pub(crate) fn out_of_time(&self) -> Cut {
        Cut::Time(self.seconds)
    }

    fn allowed_millis(&self) -> f64 {
        self.seconds * 1000.0 * self.share - self.reserved_millis
    }

    /// Whether work that holds `bytes` may go on.
    pub fn check(&self, bytes: u64, doing: impl FnOnce() -> Text) -> Result<(), Cut> {
        let spent = self.spent_millis();
        if spent - self.told_at.get() >= NEWS_MILLIS {
            if !(self.onlooker)(&doing()) {
                return Err(Cut::Stopped);
            }
            self.told_at.set(spent);
        }
        if bytes as f64 > self.megabytes * self.share * f64::from(1 << 20) {
            return Err(Cut::Memory(self.megabytes));
        }
        if spent >= self.allowed_millis() { Err(self.out_of_time()) } else { Ok(()) }
    }
}
