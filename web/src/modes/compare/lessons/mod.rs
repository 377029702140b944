//! Lessons: one click opens a prepared race or inspection, with a few words on what to look for.

mod catalogue;
mod on_the_level;

use puzzlescope_solver::{Board, Level, Link, Mode, Puzzle, ReadOptions, Settings, Text, read_levels};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::contest::{Contest, Course};
use super::measure::{Curve, Measure, Views};
use super::pace::Pace;
use super::state::{Command, Compare};
use super::{lineup, linked, reveal_stage};
use crate::platform::language::show;
use crate::puzzles::part_of;
use crate::state::{Action, State};
use crate::t;
use crate::ui::widgets::Icon;

pub(super) struct Lesson {
    title: fn() -> Text,
    /// What the lesson answers, for its button.
    question: fn() -> Text,
    explanation: fn() -> Text,
    mode: Mode,
    level: &'static str,
    contestants: &'static str,
    /// What a race's bars and curves show.
    charts: (Measure, Curve),
}

impl Lesson {
    fn level(&self) -> Option<Level> {
        let level = read_levels(self.level.as_bytes(), &ReadOptions::default()).ok()?.pop()?.ok()?;
        Some(Level::new(Some(show(&(self.title)())), level.board))
    }

    pub(super) fn begin(&self, compare: &mut Compare, state: &mut State) {
        let Some(level) = self.level() else { return };
        let mut link = Link::new(level);
        (link.mode, link.contestants) = (self.mode, lineup::parse(self.contestants));
        let (measure, curve) = self.charts;
        link.view = linked::entries(Some(Pace::Rising), Views { measure, curve, ..Views::default() });
        state.apply(Action::OpenLink(link.to_fragment()));
        compare.plan.lineup.unfolded = None;
        if self.mode == Mode::Compare {
            compare.plan.pack = None;
            compare.start(
                Contest::new(Course::race(1, state.line().clone()), link.contestants.into(), 1),
                state,
            );
        }
    }

    /// Known by its level and contestants, so that a shared link brings the explanation along.
    fn is_set_in(&self, mode: Mode, contestants: &[Settings], start: &Board) -> bool {
        self.mode == mode
            && *contestants == lineup::parse(self.contestants)
            && self.level().is_some_and(|level| level.board == *start)
    }

    fn note(&self) -> Html {
        let (title, explanation) = (show(&(self.title)()), show(&(self.explanation)()));
        html! { <p class="lesson" role="note"><strong>{ title }</strong>{ " " }{ explanation }</p> }
    }
}

fn all() -> impl Iterator<Item = &'static Lesson> {
    catalogue::LESSONS.iter().chain(&on_the_level::LESSONS)
}

/// Puzzle by puzzle, the present one first.
pub(super) fn list(present: Puzzle, command: &Callback<Command>) -> Html {
    let entry = |puzzle: Puzzle, lesson: &'static Lesson| {
        let icon = if lesson.mode == Mode::Compare { Icon::PLAY } else { Icon::SEARCH };
        let command = command.clone();
        // Waiting for the puzzle's part later would take the mode off the page, and so stop the race.
        let onclick = move |_: MouseEvent| {
            let command = command.clone();
            spawn_local(async move {
                let _ = part_of(puzzle).load().await;
                reveal_stage();
                command.emit(Command::Begin(lesson));
            });
        };
        html! {
            <li>
                <button type="button" {onclick}>
                    { icon.view() }
                    <strong>{ show(&(lesson.title)()) }</strong>{ " " }
                    <span class="muted">{ show(&(lesson.question)()) }</span>
                </button>
            </li>
        }
    };
    let lessons: Vec<_> = all().filter_map(|lesson| Some((lesson.level()?.board.puzzle(), lesson))).collect();
    let group = |puzzle: Puzzle| {
        let own: Vec<_> =
            lessons.iter().filter(|(of, _)| *of == puzzle).map(|(_, lesson)| entry(puzzle, lesson)).collect();
        (!own.is_empty())
            .then(|| html! { <li><h3 class="muted">{ show(&puzzle.name()) }</h3><ul>{ for own }</ul></li> })
    };
    let puzzles = [present].into_iter().chain(Puzzle::ALL.iter().copied().filter(|&other| other != present));
    html! {
        <div class="stack tight">
            <h2>{ t!("Lessons") }</h2>
            <ul class="lessons" aria-label={t!("Lessons")}>{ for puzzles.filter_map(group) }</ul>
        </div>
    }
}

fn of_contest(contest: &Contest) -> Option<&'static Lesson> {
    let is_set = |lesson: &&Lesson| lesson.is_set_in(Mode::Compare, &contest.contestants, &contest.start);
    all().find(is_set).filter(|_| !contest.is_batch())
}

/// Whether `contest` is a lesson about something other than the work done, which the usual moral would drown.
pub(super) fn has_another_point(contest: &Contest) -> bool {
    of_contest(contest).is_some_and(|lesson| lesson.charts.0 != Measure::Expanded)
}

/// What there is to learn from `contest`, if it is a lesson's.
pub(super) fn explanation(contest: &Contest) -> Option<Html> {
    of_contest(contest).map(Lesson::note)
}

/// What there is to learn from the search that Inspect shows, if it is a lesson's.
pub(in crate::modes) fn inspected_lesson(state: &State) -> Option<Html> {
    let start = state.shown().board;
    let is_set = |lesson: &&Lesson| lesson.is_set_in(Mode::Inspect, &state.contestants, &start);
    all().find(is_set).map(Lesson::note)
}
