//! What helps a player: hints, the way back from a lost position, and the verdict on a finish.

use puzzlescope_solver::{Algorithm, Move, Objective, Parameter, Settings, Text};

use super::{Phase, Search, State};
use crate::library::stored::{Entry, Kind};
use crate::library::{Line, Maker};

/// How long a hint, or the optimum of a finished level, is looked for.
pub(crate) const SEARCH_SECONDS: u32 = 10;
/// After this long, any solution will do for a hint.
const HINT_PATIENCE_MILLIS: f64 = 1500.0;
/// A longer replay is a blind search's wandering, and no guide for a player.
const LONGEST_GUIDE: usize = 2000;
const MOST_MOVES_TAKEN_BACK: usize = 1000;

/// A solution that hints are taken from while the player stays on it.
#[derive(Clone)]
struct Plan {
    /// Its place is where the solution begins.
    line: Line,
    optimal: bool,
}

pub(crate) struct Hint {
    pub(crate) next: Move,
    pub(crate) moves_left: usize,
    pub(crate) optimal: bool,
    /// If not, the moves end where something hidden is uncovered.
    pub(crate) finishes: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Hints {
    plan: Option<Plan>,
    pub(crate) is_hinting: bool,
    /// Looks for a hint from the game's position.
    pub(crate) search: Option<Search>,
    /// Looks for the optimum of a finished level.
    pub(crate) review: Option<Search>,
    /// Whether the position on the board is a finish that beat the player's record.
    pub(crate) is_at_best: bool,
}

impl Hints {
    pub(super) fn hide_hint(&mut self) {
        (self.is_hinting, self.search) = (false, None);
    }
}

fn short_search() -> Settings {
    let mut settings = Settings::new(Algorithm::Best);
    settings.set(Parameter::TimeLimit, &SEARCH_SECONDS.to_string()).expect("a valid limit");
    settings
}

impl State {
    fn planned(&self) -> Option<Hint> {
        let (Plan { line, optimal }, place) = (self.hints.plan.as_ref()?, self.line().place());
        let is_followed = place >= line.place() && line.position_at(place).board == self.shown().board;
        let next = line.moves_after(place).next().filter(|_| is_followed)?;
        let finishes = line.position_at(line.len()).board.is_solved();
        Some(Hint { next, moves_left: line.len() - place, optimal: *optimal, finishes })
    }

    /// The hint on show.
    pub(crate) fn hint(&self) -> Option<Hint> {
        self.hints.is_hinting.then(|| self.planned())?
    }

    pub(super) fn ask_for_hint(&mut self) {
        self.stop();
        self.plan_from_replay();
        if self.planned().is_some() {
            return self.show_hint();
        }
        if self.hints.search.as_ref().and_then(Search::progress).is_none() {
            if self.replay.is_some() {
                self.take_over();
            }
            self.hints.search = Some(self.new_search(self.line().clone(), short_search(), None));
        }
    }

    /// Takes the replay's answer as the plan, unless the plan in hand is better.
    fn plan_from_replay(&mut self) {
        let Some(replay) = self.replay.as_ref().filter(|it| it.length() <= LONGEST_GUIDE && !it.is_reading())
        else {
            return;
        };
        let (mut line, rival) = (replay.line().clone(), self.planned().and(self.hints.plan.as_ref()));
        let end = |line: &Line| line.position_at(line.len());
        let cost = |line: &Line| end(line).effort.cost(Objective::Cost);
        if end(&line).board.is_solved() && rival.is_none_or(|plan| cost(&line) < cost(&plan.line)) {
            let optimal = self.search.as_ref().is_some_and(|search| {
                search.request.settings.objective() == Objective::Cost
                    && search.report().is_some_and(|it| it.optimal)
            });
            line.seek(self.game.line().place());
            self.hints.plan = Some(Plan { line, optimal });
        }
    }

    fn show_hint(&mut self) {
        (self.hints.is_hinting, self.hints.search) = (true, None);
        self.game.line_mut().is_hinted = true;
        self.revision += 1;
    }

    /// Plays the hinted move, and shows the next.
    pub(super) fn follow_hint(&mut self) -> Result<(), Text> {
        let Some(hint) = self.hint() else { return Ok(()) };
        self.play(&[hint.next])?;
        self.hints.is_hinting = true;
        Ok(())
    }

    pub(super) fn hear_for_hints(&mut self, number: u32, mut news: Option<Phase>) -> Result<(), Text> {
        if self.hints.search.as_mut().is_some_and(|search| search.hear(number, &mut news)) {
            self.revision += u32::from(self.hints.search.as_ref().and_then(Search::report).is_some());
            return self.settle_hint();
        }
        if let Some(review) = &mut self.hints.review
            && review.hear(number, &mut news)
            && let Some(found) = review.report().filter(|it| it.optimal).and_then(|it| it.solution.as_ref())
        {
            let optimum = Entry::of_line(Kind::Optimum(found.cost), &review.line);
            self.put_away(optimum);
        }
        Ok(())
    }

    fn settle_hint(&mut self) -> Result<(), Text> {
        let Some(search) = &self.hints.search else { return Ok(()) };
        let (moves, optimal) = match &*search.phase {
            Phase::Running(progress) if progress.millis >= HINT_PATIENCE_MILLIS => {
                (progress.solution.as_ref().map(|found| &found.moves), false)
            }
            Phase::Ended(report) => (
                report.solution.as_ref().map(|found| &found.moves).or(report.reveal.as_ref()),
                report.optimal,
            ),
            _ => return Ok(()),
        };
        let Some(moves) = moves else { return Ok(()) };
        let mut line = search.line.clone();
        line.read(moves, Maker::Solver)?;
        line.seek(search.line.place());
        self.hints.plan = Some(Plan { line, optimal });
        self.show_hint();
        Ok(())
    }

    /// Undoes a move, and then as many more as lead out of a position that is plainly lost.
    pub(super) fn take_back(&mut self) {
        let game = self.take_over();
        for _ in 0..game.line().place().min(MOST_MOVES_TAKEN_BACK) {
            game.undo_move();
            if game.line().place() == 0 || game.line().position().board.dead_end().is_none() {
                break;
            }
        }
    }

    pub(super) fn play(&mut self, moves: &[Move]) -> Result<(), Text> {
        self.take_over().play(moves)?;
        let Some(cost) = self.finished_cost() else { return Ok(()) };
        if self.library.score(self.line()).is_beaten_by(cost, self.line().help()) {
            self.put_away(Entry::of_line(Kind::Best(cost), self.line()));
            self.hints.is_at_best = true;
        }
        Ok(())
    }

    /// What the game cost, if it is over and on the board.
    pub(crate) fn finished_cost(&self) -> Option<u64> {
        (self.replay.is_none() && self.line().is_finished())
            .then(|| self.shown().effort.cost(Objective::Cost))
    }

    /// The present level's optimum, if it was proved before.
    pub(crate) fn known_optimum(&self) -> Option<u64> {
        self.puzzle_state().packs[0].optimum(self.level()).or_else(|| self.library.score(self.line()).optimum)
    }

    /// Has a worker look for the optimum of a level that has been finished.
    pub(super) fn review_finish(&mut self) {
        if self.hints.review.is_none() && self.finished_cost().is_some() && self.known_optimum().is_none() {
            self.hints.review = Some(self.new_search(self.line().afresh(), short_search(), None));
        }
    }
}
