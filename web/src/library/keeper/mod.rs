//! Moves entries between storage and the store, keeps other tabs informed, and reports what goes wrong.

mod reading;
mod writing;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use js_sys::{Date, Function, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::BroadcastChannel;
use yew::prelude::*;

use super::database::Trouble;
use super::stored::{Entry, Kind};
use super::{Change, Holdings, games};
use crate::store::{Action, Notice, Phase, Search, State, Store};
pub(super) use reading::{load_collection, restore};
pub(super) use writing::{delete, keep, save_position};
pub(crate) use writing::{record_run, remember_collection, save_level};

/// How long a long task works before it lets the page answer.
const SLICE_MILLIS: f64 = 25.0;

thread_local! {
    /// The store as it was last drawn.
    static STORE: RefCell<Option<Store>> = RefCell::default();
    static TROUBLE: Cell<Option<Trouble>> = Cell::default();
    /// Carries "+" or "-" and then the keys added or deleted, one a line.
    static OTHER_TABS: Option<BroadcastChannel> = BroadcastChannel::new("puzzlescope.v1").ok();
}

fn store() -> Option<Store> {
    STORE.with_borrow(Clone::clone)
}

fn holdings() -> Rc<Holdings> {
    store().map(|store| store.library.clone()).unwrap_or_default()
}

pub(super) fn dispatch(action: Action) {
    store().inspect(|store| store.dispatch(action));
}

pub(super) fn notify(notice: Notice) {
    dispatch(Action::Notify(notice));
}

/// A notice is given when trouble begins. The history goes on showing it until a write succeeds.
fn report(trouble: Option<Trouble>) {
    if TROUBLE.replace(trouble) != trouble {
        dispatch(Action::Library(Change::Storage(trouble)));
        trouble.inspect(|trouble| notify(Notice::error(trouble.text())));
    }
}

fn tell_other_tabs<'a>(sign: &str, keys: impl Iterator<Item = &'a String>) {
    let message = keys.fold(sign.to_owned(), |message, key| message + "\n" + key);
    OTHER_TABS.with(|tabs| tabs.as_ref().map(|tabs| tabs.post_message(&message.into())));
}

/// Cuts a long task into slices.
struct Breaks(f64);

impl Breaks {
    fn new() -> Self {
        Self(Date::now())
    }

    async fn take_if_due(&mut self) {
        if Date::now() - self.0 > SLICE_MILLIS {
            let rested = Promise::new(&mut |resolve, _| {
                let resolve: Function = resolve.unchecked_into();
                Timeout::new(0, move || drop(resolve.call0(&JsValue::NULL))).forget();
            });
            let _ = JsFuture::from(rested).await;
            *self = Self::new();
        }
    }
}

/// Loads what is stored, and from then on stores whatever the state comes to hold that should last.
#[hook]
pub(crate) fn use_keeper(store: &Store) {
    STORE.set(Some(store.clone()));
    use_effect_with((), |()| {
        spawn_local(reading::load());
        let listener = OTHER_TABS.with(|tabs| tabs.as_ref().map(reading::listen));
        || drop(listener)
    });
    let state = store.clone();
    use_effect_with(store.revision, move |_| games::save(&state));
    let (state, last) = (store.clone(), use_mut_ref(Recorded::default));
    use_effect(move || last.borrow_mut().record_news(&state));
}

/// What was stored last of each thing, held so that nothing is stored twice.
#[derive(Default)]
struct Recorded {
    run: Option<Rc<Phase>>,
    review: Option<Rc<Phase>>,
    finishes: u32,
}

impl Recorded {
    fn record_news(&mut self, state: &State) {
        let is_news = |search: &Search, last: &mut Option<Rc<Phase>>| {
            !search.restored
                && !last.replace(search.phase.clone()).is_some_and(|last| Rc::ptr_eq(&last, &search.phase))
        };
        if let Some(search) = &state.search
            && let Some(report) = search.report().filter(|_| is_news(search, &mut self.run))
        {
            record_run(&search.request, report);
        }
        if let Some(review) = &state.coach.review
            && let Some(report) = review.report().filter(|it| it.optimal && is_news(review, &mut self.review))
            && let Some(solution) = &report.solution
        {
            writing::enqueue(Entry::new(Kind::Optimum(solution.cost), &review.request.level));
        }
        if let Some(finish) = &state.coach.best_finish
            && std::mem::replace(&mut self.finishes, finish.number) != finish.number
        {
            writing::enqueue(Entry::of_game(Kind::Best(finish.cost), &finish.game));
        }
    }
}
