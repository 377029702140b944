//! Compare: race algorithms side by side on one position, or run them over a whole pack.
//!
//! `state` is the mode's reducer, a `contest` is what runs, `workers` run it, and the rest draws it.

mod arena;
mod batch;
mod contest;
mod export;
mod kept;
mod lane;
mod lessons;
mod lineup;
mod linked;
mod measure;
mod pace;
mod panel;
mod race_charts;
mod state;
mod table;
mod verdict;
mod workers;

use std::rc::Rc;

use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::ModeLayout;
use crate::library::title;
use crate::platform::language::show;
use crate::state::{use_following, use_slice, use_store};
use crate::t;
use crate::ui::widgets::{Choice, Select};
use contest::Contest;
pub(super) use lessons::inspected_lesson;
use measure::Views;
use state::{Command, Compare};

pub(super) fn view() -> Html {
    html! { <CompareMode /> }
}

/// What the parts of the mode are drawn from.
struct Shown<'a> {
    compare: &'a Compare,
    /// The one that ran last, or else the one that Race would start.
    contest: &'a Rc<Contest>,
    command: &'a Callback<Command>,
}

impl Shown<'_> {
    /// A callback that changes how results are looked at.
    fn on_view<T: 'static>(&self, change: impl Fn(&mut Views, T) + 'static) -> Callback<T> {
        let views = self.compare.views;
        self.command.reform(move |argument| {
            let mut views = views;
            change(&mut views, argument);
            Command::View(views)
        })
    }
}

#[component]
fn CompareMode() -> Html {
    let store = use_store();
    let (compare, command) = use_slice::<Compare>(&store);
    use_following::<Compare>(&store);
    workers::use_workers(&compare, &command);
    // A change of language builds the mode anew, without its workers.
    use_effect_with(command.clone(), |command| {
        let command = command.clone();
        move || command.emit(Command::Stop)
    });

    // A race changes the slice many times a second, and a replay the store. Each redraws only what it touches.
    let planned = (store.revision, store.library.revision, compare.replayed, compare.plan.clone());
    let next = use_memo(planned.clone(), |(.., plan)| {
        Contest::new(compare.course(&store), plan.lineup.contestants(&store), workers::most_workers())
    });
    let panel = use_memo(planned.clone(), |(.., plan)| panel::view(plan, &store, &next, &command));
    let arena = use_memo((planned, Rc::as_ptr(&compare)), |_| {
        let shown = Shown {
            compare: &compare,
            contest: compare.contest.as_ref().unwrap_or(&next),
            command: &command,
        };
        // The clone keeps the address from being reused.
        (arena::view(&shown, &next), lessons::explanation(shown.contest), compare.clone())
    });
    html! { <ModeLayout stage={arena.0.clone()} lead={arena.1.clone()}>{ (*panel).clone() }</ModeLayout> }
}

/// What an exported chart says that it is about.
fn subject(contest: &Contest) -> String {
    let puzzle = show(&contest.start.puzzle().name());
    let level = &contest.level(0).1;
    if contest.is_batch() || level.title.is_none() { puzzle } else { t!("{}: {}", puzzle, title(level)) }
}

/// A drop-down list whose choices are known by their places.
fn chooser(label: String, names: Vec<String>, chosen: usize, choose: Callback<usize>) -> Html {
    let choices: Vec<_> =
        names.into_iter().enumerate().map(|(index, name)| Choice::new(index.to_string(), name)).collect();
    let on_change = choose.reform(|value: String| value.parse().unwrap_or(0));
    html! { <Select {label} {choices} value={chosen.to_string()} {on_change} /> }
}

/// Scrolls to just above the stage, for a click that is answered there.
fn reveal_stage() {
    let find = |selector| gloo::utils::document().query_selector(selector).ok().flatten();
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    find(".level-bar").inspect(|bar| bar.scroll_into_view_with_scroll_into_view_options(&options));
    find(".arena-body").inspect(|body| body.set_scroll_top(0));
}
