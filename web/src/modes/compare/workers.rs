//! Keeps workers on a contest for as long as the store says that it is running.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::{Interval, Timeout};
use puzzlescope_solver::{Link, Text};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::contest::Contest;
use super::pace::Pace;
use super::state::{Command, Compare};
use crate::platform::device;
use crate::workers::Task;
use crate::workers::jobs::race::{Cue, LaneNews, RaceJob};

/// News is gathered for this long, so that the page is drawn once for all the lanes.
const RACE_NEWS_MILLIS: u32 = 80;
const SPREAD_NEWS_MILLIS: u32 = 15;
const BATCH_NEWS_MILLIS: u32 = 400;

/// One for each core, but no more than a race has lanes, since each needs a useful share of the memory.
pub(super) fn most_workers() -> usize {
    device::cores().min(Link::MOST_CONTESTANTS)
}

#[hook]
pub(super) fn use_workers(compare: &Compare, command: &Callback<Command>) {
    let held = use_mut_ref(|| None);
    let (workers, running, command) =
        (held.clone(), compare.running.zip(compare.contest.clone()), command.clone());
    let contest = running.as_ref().map(|(_, contest)| contest);
    let (pace, places) =
        (contest.map(|contest| compare.pace_of(contest)), contest.and_then(|contest| contest.places()));
    use_effect_with(compare.running, move |_| {
        workers.replace(running.map(|(number, contest)| {
            Workers::start(contest, command.reform(move |news| Command::Heard(number, news)))
        }));
        move || drop(workers.take())
    });
    let pace = pace.filter(|_| !compare.paused);
    use_effect_with((compare.running, pace), move |&(_, pace)| {
        let tick = move || held.borrow().iter().for_each(|workers| workers.borrow().allow(pace));
        tick();
        let ticks = pace.and_then(|pace| pace.tick_millis(places)).map(|millis| Interval::new(millis, tick));
        || drop(ticks)
    });
}

/// Dropping it frees the workers.
struct Workers {
    this: Weak<RefCell<Self>>,
    tasks: Vec<Task>,
    /// As it began. Lanes are dealt and paced from here, so that no worker waits for the page to be drawn.
    contest: Rc<Contest>,
    next_lane: usize,
    /// Each lane that is running, and how many states it has expanded.
    running: Vec<(usize, u64)>,
    gathered: Vec<LaneNews>,
    timer: Option<Timeout>,
    on_news: Callback<Result<Vec<LaneNews>, Text>>,
}

impl Workers {
    /// Deals the first lanes out to the workers, which wait for `allow`.
    fn start(contest: Rc<Contest>, on_news: Callback<Result<Vec<LaneNews>, Text>>) -> Rc<RefCell<Self>> {
        Rc::new_cyclic(|this: &Weak<RefCell<Self>>| {
            let start = |worker| {
                let this = this.clone();
                Task::start(
                    RaceJob { sampled: !contest.is_batch(), mapped: contest.places().is_some() },
                    move |news| {
                        let this = this.clone();
                        // Deferred, since a task that fails does so inside the very call that starts or steers it.
                        spawn_local(async move { with(&this, |workers| workers.hear(worker, news)) });
                    },
                )
            };
            let tasks = (0..most_workers().min(contest.at_once)).map(start).collect();
            let (this, running, gathered) = (this.clone(), Vec::new(), Vec::new());
            let mut workers =
                Self { this, tasks, contest, next_lane: 0, running, gathered, timer: None, on_news };
            (0..workers.contest.at_once).for_each(|lane| workers.feed(lane % workers.tasks.len()));
            workers.into()
        })
    }

    /// Gives a worker the contest's next lane, if any is left.
    fn feed(&mut self, worker: usize) {
        let (lane, repeats) =
            (self.next_lane, self.contest.course.batch.as_ref().map_or(1, |batch| batch.repeats));
        if lane < self.contest.total() {
            self.next_lane += 1;
            self.running.push((lane, 0));
            self.tasks[worker].tell(&Cue::Enter(lane, self.contest.request(lane).into(), repeats));
        }
    }

    /// Lets every lane go on for one tick of `pace`, or with none makes them wait.
    fn allow(&self, pace: Option<Pace>) {
        let rear = self.running.iter().map(|&(_, expanded)| expanded).min().unwrap_or(0);
        let allowance = pace.map_or(0, |pace| pace.allowance(rear, self.contest.places()));
        self.tasks.iter().for_each(|task| task.tell(&Cue::Allow(allowance)));
    }

    fn hear(&mut self, worker: usize, news: Result<LaneNews, Text>) {
        let news = match news {
            Ok(news) => news,
            Err(cause) => return self.on_news.emit(Err(cause)),
        };
        self.running.retain(|&(lane, _)| lane != news.lane);
        match news.end {
            None => self.running.push((news.lane, news.progress.counters.expanded)),
            Some(_) => self.feed(worker),
        }
        self.gathered.push(news);
        if self.running.is_empty() {
            self.pass_on();
        } else if self.timer.is_none() {
            let millis = match self.contest.places() {
                Some(_) => SPREAD_NEWS_MILLIS,
                None if self.contest.is_batch() => BATCH_NEWS_MILLIS,
                None => RACE_NEWS_MILLIS,
            };
            let this = self.this.clone();
            self.timer = Some(Timeout::new(millis, move || with(&this, Self::pass_on)));
        }
    }

    fn pass_on(&mut self) {
        self.timer = None;
        self.on_news.emit(Ok(std::mem::take(&mut self.gathered)));
    }
}

fn with(workers: &Weak<RefCell<Workers>>, act: impl FnOnce(&mut Workers)) {
    if let Some(workers) = workers.upgrade() {
        act(&mut workers.borrow_mut());
    }
}
