//! Solving the position on the board: starting, stopping and going on, and watching the answer.

use puzzlescope_solver::{Mode, Progress, Report, Settings, Text, text};

use super::{Game, Notice, Phase, Replay, Search, State, Transport};
use crate::library::Line;
use crate::library::stored::Entry;

impl State {
    /// A search from the position of `line`, which has yet to be given a place in the state.
    pub(super) fn new_search(&mut self, line: Line, settings: Settings, improve: Option<String>) -> Search {
        let mut request = line.request(settings);
        request.improve = improve;
        self.searches += 1;
        let phase = Phase::Running(Progress::default()).into();
        Search { number: self.searches, line, request: request.into(), phase }
    }

    /// The game, about to be changed. It goes on from the position on the board, even part-way through a replay.
    pub(super) fn take_over(&mut self) -> &mut Game {
        let shown = self.line().cut(self.line().place());
        if shown.place() > self.game.line().place() {
            self.game.go_on_to(shown);
        }
        self.forget_answer();
        &mut self.game
    }

    /// A search that is still running ends as Stop ends it, and so is in History.
    pub(super) fn forget_answer(&mut self) {
        self.stop();
        (self.search, self.replay, self.hints.is_at_best) = (None, None, false);
        self.hints.hide_hint();
        self.revision += 1;
    }

    /// Someone who has watched an answer to its end, and asks again, means the same question.
    pub(super) fn rewind_if_finished(&mut self) {
        self.control(if self.line().is_finished() { Transport::Seek(0) } else { Transport::Pause });
    }

    /// `improve` is a solution to start from.
    pub(crate) fn solve_with(&mut self, settings: Settings, improve: Option<String>) {
        self.rewind_if_finished();
        let is_under_way = |search: &Search| {
            search.progress().is_some()
                && (&search.request.settings, &search.request.improve) == (&settings, &improve)
        };
        if self.search.as_ref().is_some_and(is_under_way) {
            return;
        }
        self.notices.clear();
        if self.shown().board.is_solved() {
            return self.notify(Notice::nothing_to_solve());
        }
        if self.has_unfinished_draft() {
            let warning = text!("Your draft in Edit is unfinished, so this solves its last valid version.");
            self.notify(Notice { stays: false, ..Notice::error(warning) });
        }
        let line = self.take_over().line().clone();
        self.show_mode(Mode::Solve);
        self.search = Some(self.new_search(line, settings, improve));
    }

    /// Shows a search that ended earlier, from the game's position.
    pub(super) fn show_report(&mut self, settings: Settings, report: Report) {
        let search = self.new_search(self.game.line().clone(), settings, None);
        self.search = Some(Search { phase: Phase::Ended(report).into(), ..search });
    }

    pub(super) fn stop(&mut self) {
        let Some(search) = &self.search else { return };
        if let Some(progress) = search.progress() {
            self.hear(search.number, Phase::Ended(progress.clone().into_stopped()));
        }
    }

    pub(super) fn keep_searching(&mut self, may_take_more_memory: bool) {
        if let Some(search) = self.search.as_ref().and_then(|search| search.going_on(may_take_more_memory)) {
            self.forget_answer();
            self.search = Some(search);
        }
    }

    pub(super) fn hear(&mut self, number: u32, phase: Phase) {
        let has_answer = |search: &Search| {
            search.number == number && search.progress().is_some_and(|it| it.solution.is_some())
        };
        if let Phase::Failed(cause) = &phase
            && self.search.as_ref().is_some_and(has_answer)
        {
            self.stop();
            return self.notify(Notice::error(cause.clone()));
        }
        let mut news = Some(phase);
        let heard = match self.search.as_mut().is_some_and(|search| search.hear(number, &mut news)) {
            true => self.conclude(),
            false => self.hear_for_hints(number, news),
        };
        heard.unwrap_or_else(|cause| self.notify(Notice::error(cause)));
    }

    fn conclude(&mut self) -> Result<(), Text> {
        let Some(search) = self.search.clone() else { return Ok(()) };
        let Some(report) = search.report() else { return Ok(()) };
        self.put_away(Entry::of_run(&search.line, &search.request.settings, report));
        self.watch_report(report)
    }

    /// Offers a replay of the solution, or of the moves that uncover something hidden.
    pub(super) fn watch_report(&mut self, report: &Report) -> Result<(), Text> {
        self.revision += 1;
        let reveal = report.reveal.as_deref().map(|moves| (moves, moves.split_whitespace().count()));
        let solution = report.solution.as_ref().map(|found| (found.moves.as_str(), found.length as usize));
        if let Some((moves, length)) = reveal.filter(|&(_, length)| length > 0).or(solution) {
            self.replay = Some(Replay::of_answer(self.game.line(), moves, length)?);
        }
        Ok(())
    }

    pub(super) fn control(&mut self, transport: Transport) {
        let Some(replay) = &mut self.replay else { return };
        let resting_place = |replay: &Replay| (!replay.is_playing()).then(|| replay.cursor());
        let before = resting_place(replay);
        replay.control(transport);
        // Nothing follows a replay that is playing from frame to frame.
        let has_changed = resting_place(replay) != before;
        self.revision += u32::from(has_changed);
    }

    pub(super) fn read_answer(&mut self) -> Result<(), Text> {
        let Some(mut replay) = self.replay.take() else { return Ok(()) };
        replay.read_more()?;
        self.revision += u32::from(!replay.is_reading());
        self.replay = Some(replay);
        Ok(())
    }
}
