//! The mode's slice of the store. Its results outlast a visit to another mode.

use std::rc::Rc;

use puzzlescope_solver::{Mode, Settings, Text, text};

use super::contest::{Batch, Contest, Course};
use super::kept;
use super::lessons::Lesson;
use super::lineup::Lineup;
use super::measure::Views;
use super::pace::Pace;
use crate::library::stored::Entry;
use crate::state::{Action, Notice, Slice, State};
use crate::workers::jobs::race::LaneNews;

#[derive(Clone, Default)]
pub(super) struct Compare {
    /// The contest that is running, or that ran last.
    pub(super) contest: Option<Rc<Contest>>,
    /// The number of the contest that workers should be running.
    pub(super) running: Option<u32>,
    started: u32,
    /// The lane whose solution is being replayed.
    pub(super) replayed: Option<usize>,
    /// The one that was chosen, if any was.
    pub(super) pace: Option<Pace>,
    pub(super) paused: bool,
    pub(super) plan: Plan,
    pub(super) views: Views,
}

/// What the next contest is to be.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Plan {
    /// The pack that it runs over, if it is a batch.
    pub(super) pack: Option<usize>,
    pub(super) repeats: usize,
    pub(super) lineup: Lineup,
}

pub(super) enum Command {
    Race(Contest),
    Begin(&'static Lesson),
    Stop,
    TogglePause,
    SetPace(Pace),
    /// Plays a lane's solution on the big board, or with `None` goes back to the lanes.
    Replay(Option<usize>),
    View(Views),

    /// New contestants, and the one whose settings are then unfolded.
    Enter(Vec<Settings>, Option<usize>),
    Unfold(Option<usize>),
    RunOn(Option<usize>),
    Repeat(usize),

    /// News from the workers of the contest with this number.
    Heard(u32, Result<Vec<LaneNews>, Text>),
}

impl Slice for Compare {
    type Command = Command;

    fn reduce(&mut self, command: Command, state: &mut State) {
        match command {
            Command::Race(contest) if contest.course.line.is_finished() => {
                state.notify(Notice::nothing_to_solve())
            }
            Command::Race(contest) => {
                if self.replayed.is_some() && !contest.is_batch() {
                    state.apply(Action::Replay(contest.course.line.clone(), None));
                }
                self.plan.lineup.settle(state);
                state.apply(Action::Enter(contest.contestants.to_vec()));
                self.start(contest, state);
            }
            Command::Begin(lesson) => lesson.begin(self, state),
            Command::Stop => self.stop(state),
            Command::TogglePause => self.paused ^= true,
            Command::SetPace(pace) => self.pace = Some(pace),
            Command::Replay(lane) => self.replay(lane, state),
            Command::View(views) => self.views = views,
            Command::Enter(contestants, unfolded) => {
                self.plan.lineup.note_choice();
                self.plan.lineup.unfolded = unfolded;
                state.apply(Action::Enter(contestants));
            }
            Command::Unfold(unfolded) => self.plan.lineup.unfolded = unfolded,
            Command::RunOn(pack) => {
                self.plan.pack = pack;
                self.clear(state);
            }
            Command::Repeat(repeats) => self.plan.repeats = repeats,
            Command::Heard(number, _) if self.running != Some(number) => {}
            Command::Heard(_, Ok(news)) => self.hear(news, state),
            Command::Heard(_, Err(cause)) => {
                self.stop(state);
                state.apply(Action::Notify(Notice::error(cause)));
            }
        }
        self.keep_linked(state);
    }

    /// Forgets what the page has moved on from: another level, another position or another puzzle.
    fn follow(&mut self, state: &mut State) {
        if let Some(entry) = state.restored_batch.take() {
            self.restore(&entry, state);
        }
        self.keep_linked(state);
        let Some(contest) = self.contest.clone() else { return };
        if state.mode != Mode::Compare || state.is_leaving {
            self.replayed = None;
            return self.stop(state);
        }
        let board = &state.level().board;
        self.replayed.take_if(|lane| contest.level(*lane).1.board != *board);
        let is_current = match contest.is_batch() {
            true => contest.start.puzzle() == state.puzzle,
            false if self.replayed.is_some() => true,
            false => [state.line(), state.game.line()].iter().any(|line| line.is_at(&contest.course.line)),
        };
        if !is_current {
            self.clear(state);
        }
    }
}

impl Compare {
    /// What Race would run on.
    pub(super) fn course(&self, state: &State) -> Course {
        let present = state.puzzle_state();
        let batch = self.plan.pack.and_then(|pack| present.packs.get(pack)).and_then(|pack| {
            let file = state.library.file_of(state.puzzle, &pack.id).map(str::to_owned);
            let batch = Batch {
                pack: (pack.id.clone(), file),
                size: pack.levels.len(),
                repeats: self.plan.repeats.max(1),
            };
            Course::batch(pack.levels.clone(), batch)
        });
        // After a replay to the end, Race means the same position again.
        let line = if state.line().is_finished() { state.game.line() } else { state.line() };
        let number = present.place.map_or(1, |place| present.packs[place.pack].levels[place.index].0);
        batch.unwrap_or_else(|| Course::race(number, line.cut(line.place())))
    }

    pub(super) fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub(super) fn pace_of(&self, contest: &Contest) -> Pace {
        if contest.is_batch() { Pace::Full } else { self.pace.unwrap_or(Pace::usual(contest.places())) }
    }

    pub(super) fn start(&mut self, mut contest: Contest, state: &mut State) {
        self.clear(state);
        contest.lanes.resize_with(contest.at_once, Rc::default);
        self.started += 1;
        (self.contest, self.running) = (Some(contest.into()), Some(self.started));
    }

    /// Ends every lane where it stands.
    fn stop(&mut self, state: &mut State) {
        let Some(contest) = self.contest.as_ref().filter(|_| self.is_running()) else { return };
        let running = contest.lanes.iter().enumerate().filter(|(_, lane)| lane.end.is_none());
        let stopped = running.map(|(index, lane)| LaneNews::stopped(index, lane.progress.clone())).collect();
        self.hear(stopped, state);
        self.end(state);
    }

    fn clear(&mut self, state: &mut State) {
        self.stop(state);
        (self.contest, self.replayed) = (None, None);
    }

    fn restore(&mut self, entry: &Entry, state: &mut State) {
        let Ok(contest) = kept::read(entry) else {
            return state.notify(Notice::error(text!(
                "This item is damaged, or was deleted in another tab, and cannot be opened."
            )));
        };
        self.clear(state);
        self.plan.lineup.note_choice();
        state.apply(Action::Enter(contest.contestants.to_vec()));
        self.contest = Some(contest.into());
    }

    fn replay(&mut self, lane: Option<usize>, state: &mut State) {
        let (Some(contest), Some(shown)) = (&self.contest, lane.or(self.replayed)) else { return };
        let report = lane.and_then(|lane| contest.lanes[lane].report()).cloned();
        state.apply(Action::Replay(contest.line(shown), report));
        self.replayed = lane;
    }

    fn hear(&mut self, news: Vec<LaneNews>, state: &mut State) {
        let Some(contest) = self.contest.as_mut().map(Rc::make_mut) else { return };
        for news in news {
            // A batch's lanes would drown the history, so it goes there as one entry.
            if let Some(Ok(report)) = news.end.as_ref().filter(|_| !contest.is_batch()) {
                state.put_away(Entry::of_run(&contest.course.line, &contest.settings(news.lane), report));
            }
            contest.hear(news);
        }
        if contest.ended() == contest.total() {
            self.end(state);
        }
    }

    fn end(&mut self, state: &mut State) {
        self.paused = false;
        if let Some(batch) = self.running.take().and(self.contest.as_deref()).and_then(kept::write) {
            state.put_away(batch);
        }
    }
}
