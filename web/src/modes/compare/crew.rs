//! The workers of a running contest.

use puzzlescope_solver::{Link, Text};
use wasm_bindgen_futures::spawn_local;

use super::contest::Contest;
use crate::jobs::race::{Cue, LaneNews, RaceJob};
use crate::worker::Task;

/// One for each core, but no more than a race has lanes, since each needs a useful share of the memory.
pub(super) fn most_workers() -> usize {
    (gloo::utils::window().navigator().hardware_concurrency() as usize).clamp(1, Link::MOST_CONTESTANTS)
}

/// Tells a crew's news from that of the crews before it.
pub(super) type CrewId = u32;

/// Dropping it frees the workers.
pub(super) struct Crew {
    pub(super) id: CrewId,
    tasks: Vec<Task>,
}

impl Crew {
    /// Deals the first lanes out to the workers, which wait for `allow`. `hear` is told which worker speaks.
    pub(super) fn new(
        id: CrewId,
        contest: &mut Contest,
        hear: fn(CrewId, usize, Result<LaneNews, Text>),
    ) -> Self {
        let start = |worker| {
            // Deferred, since a task that fails does so inside the very call that starts or steers it.
            let on_news = move |news| spawn_local(async move { hear(id, worker, news) });
            Task::start(RaceJob { sampled: !contest.is_batch() }, on_news)
        };
        let crew = Self { id, tasks: (0..most_workers().min(contest.at_once)).map(start).collect() };
        (0..contest.at_once).for_each(|lane| crew.feed(lane % crew.tasks.len(), contest));
        crew
    }

    /// Gives a worker the contest's next lane, if any is left.
    pub(super) fn feed(&self, worker: usize, contest: &mut Contest) {
        if let Some(lane) = contest.begin_lane() {
            let repeats = contest.course.repeats.unwrap_or(1);
            self.tasks[worker].tell(&Cue::Enter(lane, contest.request(lane).into(), repeats));
        }
    }

    /// Lets every lane go on until it has expanded this many states.
    pub(super) fn allow(&self, expanded: u64) {
        self.tasks.iter().for_each(|task| task.tell(&Cue::Allow(expanded)));
    }
}
