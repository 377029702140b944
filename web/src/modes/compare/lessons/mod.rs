//! Lessons: one click opens a prepared race or inspection, with a few words on what to look for.

mod catalogue;

use puzzlescope_solver::{Level, Link, Mode, ReadOptions, Text, read_levels};
use yew::prelude::*;

use super::contest::{Contest, Course};
use super::desk::{Desk, on};
use super::measure::{Curve, Measure, Views};
use super::pace::Pace;
use super::{lineup, reveal_stage};
use crate::language::show;
use crate::store::{Action, Notice};
use crate::t;
use crate::widgets::Icon;
use catalogue::LESSONS;

struct Lesson {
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

    fn begin(&self, desk: &mut Desk) {
        let Some(level) = self.level() else { return };
        let mut link = Link::new(level);
        (link.mode, link.contestants) = (self.mode, lineup::parse(self.contestants));
        desk.dispatch(Action::OpenLink(link.to_fragment()));
        desk.lineup.unfolded = None;
        if self.mode == Mode::Compare {
            let (measure, curve) = self.charts;
            (desk.pace, desk.pack, desk.views) =
                (Pace::Rising, None, Views { measure, curve, ..Views::default() });
            desk.start(Course::race(1, link.level, Vec::new()), link.contestants.into());
            reveal_stage();
        } else {
            desk.dispatch(Action::Notify(Notice::info((self.title)()).with([(self.explanation)()])));
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }

    /// Known by its level and contestants, so that a shared link brings the explanation along.
    fn is_set_in(&self, contest: &Contest) -> bool {
        self.mode == Mode::Compare
            && !contest.is_batch()
            && *contest.contestants == lineup::parse(self.contestants)
            && self.level().is_some_and(|level| level.board == contest.start)
    }
}

pub(super) fn list() -> Html {
    let entry = |lesson: &'static Lesson| {
        let icon = if lesson.mode == Mode::Compare { Icon::PLAY } else { Icon::SEARCH };
        html! {
            <li>
                <button type="button" onclick={on(|desk, _| lesson.begin(desk))}>
                    { icon.view() }
                    <strong>{ show(&(lesson.title)()) }</strong>{ " " }
                    <span class="muted">{ show(&(lesson.question)()) }</span>
                </button>
            </li>
        }
    };
    html! {
        <div class="stack tight">
            <h2>{ t!("Lessons") }</h2>
            <ul class="lessons" aria-label={t!("Lessons")}>{ for LESSONS.iter().map(entry) }</ul>
        </div>
    }
}

/// Whether `contest` is a lesson about something other than the work done, which the usual moral would drown.
pub(super) fn has_another_point(contest: &Contest) -> bool {
    LESSONS.iter().any(|lesson| lesson.charts.0 != Measure::Expanded && lesson.is_set_in(contest))
}

/// What there is to learn from `contest`, if it is a lesson's.
pub(super) fn explanation(contest: &Contest) -> Option<Html> {
    let lesson = LESSONS.iter().find(|lesson| lesson.is_set_in(contest))?;
    let (title, explanation) = (show(&(lesson.title)()), show(&(lesson.explanation)()));
    Some(html! { <p class="lesson" role="note"><strong>{ title }</strong>{ " " }{ explanation }</p> })
}
