//! Coming back: to the games of an earlier visit, or to something in History.

use puzzlescope_solver::{Link, Mode, Puzzle, Report, Settings, Text, text};

use super::{Notice, Phase, Replay, Search, State, Table, Transport};
use crate::library::stored::{Entry, Fault, KeptAnswer, Run};
use crate::library::{KeptDraft, Line};

impl State {
    /// A puzzle's verdict and replay. A search that is running is kept as Stop would leave it.
    pub(crate) fn kept_answer(&self, puzzle: Puzzle) -> Option<KeptAnswer> {
        let table = &self.state_of(puzzle).table;
        let mut replay =
            table.replay.as_ref().map(|replay| (replay.written(), replay.length(), replay.cursor()));
        // The search for a hint may have found the position lost, and a way back.
        let has_way_back =
            |search: &&Search| puzzle == self.puzzle && search.report().is_some_and(|it| it.rescue.is_some());
        let search = self.hints.search.as_ref().filter(has_way_back).or(table.search.as_ref());
        let run = search.and_then(|search| match &*search.phase {
            Phase::Ended(report) => Some(Run::new(&search.request.settings, report)),
            Phase::Running(progress) => {
                replay =
                    progress.solution.as_ref().map(|found| (found.moves.clone(), found.length as usize, 0));
                Some(Run::new(&search.request.settings, &progress.clone().into_stopped()))
            }
            Phase::Failed(_) => None,
        });
        (run.is_some() || replay.is_some()).then_some(KeptAnswer { run, replay })
    }

    /// Puts a stored game back on its puzzle's board, before the visit begins.
    pub(crate) fn resume_game(&mut self, game: &Entry, answer: Option<KeptAnswer>) -> Result<(), Fault> {
        let table = Table::new(game.line()?);
        self.puzzle = game.level.puzzle;
        self.replace_table(table, None);
        self.puzzle_state_mut().awaited_pack = Some(game.pack.clone()).filter(|id| !id.is_empty());
        if answer.is_some_and(|answer| self.resume_answer(answer).is_none()) {
            self.notify(Notice::info(text!(
                "The answer could not be kept on the board. Its run is in History."
            )));
        }
        Ok(())
    }

    fn resume_answer(&mut self, KeptAnswer { run, replay }: KeptAnswer) -> Option<()> {
        if let Some((moves, length, cursor)) = &replay {
            self.replay = Some(Replay::of_answer(self.game.line(), moves, *length).ok()?);
            self.control(Transport::Seek(*cursor));
        }
        let Some(run) = run else { return Some(()) };
        let moves = replay.map(|(moves, ..)| moves).or(run.found.is_none().then(String::new))?;
        self.show_report(run.settings.clone(), run.report_with(&moves));
        Some(())
    }

    pub(crate) fn resume_draft(&mut self, puzzle: Puzzle, draft: KeptDraft) {
        self.puzzle_states[puzzle as usize].draft = draft.into();
    }

    /// Begins the visit at an address with this fragment, or without one at `puzzle`.
    /// `reloaded` has the puzzles whose games this tab itself stored, before a reload.
    pub(crate) fn arrive(&mut self, puzzle: Puzzle, fragment: &str, reloaded: &[Puzzle]) {
        let notices = std::mem::take(&mut self.notices);
        (self.puzzle, self.revision, self.unsaved) = (puzzle, 0, Vec::new());
        let link = (!reloaded.is_empty()).then(|| Link::from_fragment(fragment).ok()).flatten();
        match link.filter(|link| reloaded.contains(&link.level.board.puzzle())) {
            // The address is written a moment after each change, so what is stored is the newer.
            Some(link) => {
                self.puzzle = link.level.board.puzzle();
                self.take_view_from(link);
                self.fit_contestants();
            }
            None => self.follow(fragment),
        }
        self.notices.extend(notices);
    }

    /// Goes back to a line, and to the run that was made from it.
    pub(super) fn go_back_to(&mut self, line: Line, run: Option<(Settings, Report)>) -> Result<(), Text> {
        self.resume(line);
        self.take_over();
        self.notices.clear();
        let Some((settings, report)) = run else {
            if self.mode == Mode::Edit {
                self.mode = Mode::Play;
            }
            return Ok(());
        };
        self.mode = Mode::Solve;
        self.configure(0, settings.clone());
        self.watch_report(&report)?;
        self.show_report(settings, report);
        Ok(())
    }
}
