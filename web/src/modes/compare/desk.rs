//! The mode's own state. It lives outside the components, so that results outlast a visit to another mode,
//! and so that the workers' news, many times a second, draws nothing by itself.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Interval;
use puzzlescope_solver::{Settings, Text};
use yew::Callback;

use super::contest::{Contest, Course};
use super::crew::{Crew, CrewId, most_workers};
use super::lineup::Lineup;
use super::measure::Views;
use super::pace::Pace;
use crate::jobs::race::LaneNews;
use crate::library::{Help, Snapshot};
use crate::store::{Action, Notice, Store};

pub(super) type SharedContest = Rc<RefCell<Contest>>;

#[derive(Default)]
pub(super) struct Desk {
    /// The contest that is running, or that ran last.
    pub(super) contest: Option<SharedContest>,
    /// The lane whose solution is being replayed.
    pub(super) replayed: Option<usize>,
    pub(super) pace: Pace,
    pub(super) paused: bool,
    /// The pack that the next contest runs over, if it is a batch.
    pub(super) pack: Option<usize>,
    pub(super) repeats: usize,
    pub(super) lineup: Lineup,
    pub(super) views: Views,
    /// Counts the changes that are worth drawing at once.
    pub(super) version: u32,
    crew: Option<Crew>,
    ticker: Option<Interval>,
    /// The store as it was last drawn, and what draws the mode again.
    page: Option<(Store, Callback<()>)>,
}

thread_local! {
    static DESK: RefCell<Desk> = RefCell::default();
}

pub(super) fn read<T>(look: impl FnOnce(&Desk) -> T) -> T {
    DESK.with_borrow(look)
}

pub(super) fn change(change: &dyn Fn(&mut Desk)) {
    DESK.with_borrow_mut(|desk| {
        change(desk);
        desk.redraw();
    });
}

/// A callback that changes the desk.
pub(super) fn on<T: 'static + Clone>(handle: impl Fn(&mut Desk, T) + 'static) -> Callback<T> {
    Callback::from(move |argument: T| change(&|desk| handle(desk, argument.clone())))
}

pub(super) fn attach(store: Store, redraw: Callback<()>) {
    DESK.with_borrow_mut(|desk| desk.page = Some((store, redraw)));
}

impl Desk {
    fn redraw(&mut self) {
        self.version += 1;
        self.page.iter().for_each(|(_, redraw)| redraw.emit(()));
    }

    pub(super) fn dispatch(&self, action: Action) {
        if let Some((store, _)) = &self.page {
            store.dispatch(action);
        }
    }

    pub(super) fn is_running(&self) -> bool {
        self.crew.is_some()
    }

    pub(super) fn start(&mut self, course: Course, contestants: Rc<[Settings]>) {
        self.stop();
        let mut contest = Contest::new(course, contestants, most_workers());
        self.crew = Some(Crew::new(self.version, &mut contest, hear));
        self.contest = Some(Rc::new(contest.into()));
        self.replayed = None;
        self.keep_pace();
    }

    /// Puts a new `pace` or `paused` into effect.
    pub(super) fn keep_pace(&mut self) {
        let is_batch = self.contest.as_ref().is_some_and(|contest| contest.borrow().is_batch());
        let pace = if is_batch { Pace::Full } else { self.pace };
        let millis = pace.tick_millis().filter(|_| self.is_running() && !self.paused);
        self.ticker = millis.map(|millis| Interval::new(millis, move || read(|desk| desk.tick(pace))));
        self.tick(pace);
    }

    fn tick(&self, pace: Pace) {
        if let (Some(crew), Some(contest)) = (&self.crew, &self.contest) {
            crew.allow(if self.paused { 0 } else { pace.allowance(contest.borrow().rear()) });
        }
    }

    /// Ends every lane where it stands.
    pub(super) fn stop(&mut self) {
        (self.crew, self.ticker, self.paused) = (None, None, false);
        let Some(mut contest) = self.contest.as_ref().map(|contest| contest.borrow_mut()) else { return };
        for index in 0..contest.lanes.len() {
            let lane = &mut contest.lanes[index];
            if lane.end.is_none() {
                lane.end = Some(Ok(lane.progress.clone().into_stopped().into()));
                record(&contest, index);
            }
        }
    }

    /// Forgets what the page has moved on from: another level, another position or another puzzle.
    pub(super) fn follow(&mut self, store: &Store) {
        let Some(shared) = self.contest.clone() else { return };
        let (contest, board) = (shared.borrow(), &store.level().board);
        self.replayed.take_if(|lane| contest.level(*lane).1.board != *board);
        let is_current = match contest.is_batch() {
            true => contest.start.puzzle() == store.puzzle,
            false if self.replayed.is_some() => true,
            false => contest.level(0).1.board == *board && contest.course.played == store.game().moves(),
        };
        drop(contest);
        if !is_current {
            self.clear();
        }
    }

    /// Nothing runs on while another mode is shown.
    pub(super) fn leave(&mut self) {
        self.stop();
        (self.replayed, self.page) = (None, None);
    }

    pub(super) fn clear(&mut self) {
        self.stop();
        (self.contest, self.replayed) = (None, None);
    }

    /// Plays a lane's solution on the big board, or with `None` goes back to the lanes.
    pub(super) fn replay(&mut self, lane: Option<usize>) {
        let (Some(contest), Some((store, _))) = (&self.contest, &self.page) else { return };
        let (contest, Some(shown)) = (contest.borrow(), lane.or(self.replayed)) else { return };
        let (level, played) = (contest.level(shown).1.clone(), contest.course.played.clone());
        let solution = lane.and_then(|lane| contest.lanes[lane].solution()).cloned();
        store.dispatch(Action::Replay(Box::new(Snapshot { level, played, help: Help::Borrowed }), solution));
        self.replayed = lane;
    }

    fn hear(&mut self, worker: usize, news: LaneNews) {
        let (Some(crew), Some(shared)) = (&self.crew, self.contest.clone()) else { return };
        let (mut contest, lane, has_ended) = (shared.borrow_mut(), news.lane, news.end.is_some());
        contest.hear(news);
        if !has_ended {
            return;
        }
        record(&contest, lane);
        crew.feed(worker, &mut contest);
        // What runs is among the last to have begun, so this looks at few of a long batch.
        let is_over = contest.lanes.iter().rev().all(|lane| lane.end.is_some());
        if is_over {
            (self.crew, self.ticker, self.paused) = (None, None, false);
        }
        if is_over || !contest.is_batch() {
            self.redraw();
        }
    }
}

fn hear(crew: CrewId, worker: usize, news: Result<LaneNews, Text>) {
    DESK.with_borrow_mut(|desk| match news {
        _ if desk.crew.as_ref().is_none_or(|present| present.id != crew) => {}
        Ok(news) => desk.hear(worker, news),
        Err(cause) => {
            desk.stop();
            desk.dispatch(Action::Notify(Notice::error(cause)));
            desk.redraw();
        }
    });
}

/// A race's lanes go to the history. A batch's would drown it.
fn record(contest: &Contest, lane: usize) {
    if let Some(report) = contest.lanes[lane].report().filter(|_| !contest.is_batch()) {
        crate::library::record_run(&contest.request(lane), report);
    }
}
