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

use super::keeper;
use crate::library::{Change, Index, Trouble};
use crate::state::{Action, Notice, Store};
pub(crate) use reading::{load_collection, restore};
pub(crate) use writing::{delete, remember_collection, save_level, save_position};
pub(super) use writing::{file, keep, store_keyed};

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

pub(super) fn index() -> Rc<Index> {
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

/// Loads what is stored, and from then on hears of what other tabs store.
#[hook]
pub(crate) fn use_sync(store: &Store) {
    STORE.set(Some(store.clone()));
    use_effect_with((), |()| {
        spawn_local(reading::load());
        dispatch(Action::Rest);
        let listeners = (OTHER_TABS.with(|tabs| tabs.as_ref().map(reading::listen)), keeper::listen());
        || drop(listeners)
    });
}
