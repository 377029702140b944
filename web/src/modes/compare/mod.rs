//! Compare: race algorithms side by side on one position, or run them over a whole pack.
//!
//! `desk` holds the state, a `contest` is what runs, its `crew` are the workers, and the rest draws it.

mod batch;
mod contest;
mod crew;
mod desk;
pub(super) mod export;
mod lane;
mod lessons;
mod lineup;
mod measure;
mod pace;
mod panel;
mod pulse;
mod race_charts;
mod stage;
mod table;
mod verdict;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::ModeLayout;
use crate::language::show;
use crate::library::title;
use crate::store::{Store, use_store};
use crate::t;
use crate::widgets::{Choice, Select};
use contest::{Contest, Course};
use desk::{Desk, SharedContest};

pub(super) fn view() -> Html {
    html! { <Compare /> }
}

/// A contest as a property: what shows it is drawn again when the desk changes, not when the store does.
#[derive(Clone)]
struct Shown {
    contest: SharedContest,
    version: u32,
}

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.contest, &other.contest) && self.version == other.version
    }
}

#[derive(Properties, PartialEq)]
struct ShownProps {
    shown: Shown,
}

#[component]
fn Compare() -> Html {
    let (store, update) = (use_store(), use_force_update());
    desk::attach(store.clone(), Callback::from(move |()| update.force_update()));
    let followed = store.clone();
    use_effect_with(store.revision, move |_| desk::change(&|desk| desk.follow(&followed)));
    use_effect_with((), |()| || desk::change(&Desk::leave));

    let version = desk::read(|desk| desk.version);
    let inputs = (store.revision, store.shelf().packs.len(), version);
    let next = use_memo(inputs, |_| {
        let contest = |desk: &Desk| {
            Contest::new(course(desk, &store), desk.lineup.contestants(&store), crew::most_workers())
        };
        RefCell::new(desk::read(contest))
    });
    // A replay changes the store at every move, and none of this.
    let drawn = use_memo(inputs, |_| {
        desk::read(|desk| {
            let shown = Shown { contest: desk.contest.clone().unwrap_or_else(|| next.clone()), version };
            html! {
                <ModeLayout stage={stage::view(desk, &store, &shown)}>{ panel::view(desk, &store, &next.borrow()) }</ModeLayout>
            }
        })
    });
    (*drawn).clone()
}

/// What Race would run on.
fn course(desk: &Desk, store: &Store) -> Course {
    let shelf = store.shelf();
    if let Some(pack) =
        desk.pack.and_then(|pack| shelf.packs.get(pack)).filter(|pack| !pack.levels.is_empty())
    {
        return Course {
            levels: pack.levels.clone(),
            played: Vec::new(),
            repeats: Some(desk.repeats.max(1)),
        };
    }
    let number = shelf.place.map_or(1, |place| shelf.packs[place.pack].levels[place.index].0);
    Course::race(number, (*shelf.level).clone(), store.game().moves())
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

/// Scrolls to the top of the stage, for a click that is answered there.
fn reveal_stage() {
    let find = |selector| gloo::utils::document().query_selector(selector).ok().flatten();
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    find(".arena-controls")
        .inspect(|controls| controls.scroll_into_view_with_scroll_into_view_options(&options));
    find(".arena-body").inspect(|body| body.set_scroll_top(0));
}
