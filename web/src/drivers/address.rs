//! Keeps the address bar and the state in step, both ways.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use puzzlescope_solver::Link;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::store::{Action, State, Store};

/// Safari refuses more than 100 changes of address in 30 seconds.
const QUIET_MILLIS: u32 = 320;

/// The present address from its `#` on, or nothing.
fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The fragment as it was when this was first asked.
pub(crate) fn first_fragment() -> String {
    thread_local! {
        static FIRST: String = fragment();
    }
    FIRST.with(Clone::clone)
}

/// The full address that leads to `link`.
pub(crate) fn address_of(link: &Link) -> String {
    let present = window().location().href().unwrap_or_default();
    present.split('#').next().unwrap_or_default().to_owned() + &link.to_fragment()
}

#[derive(Default)]
struct AddressBar {
    visit: Cell<u32>,
    /// Runs after each write; changes meanwhile wait in `pending`.
    quiet: RefCell<Option<Timeout>>,
    pending: Cell<Option<State>>,
}

impl AddressBar {
    fn show(self: &Rc<Self>, state: &State) {
        if self.visit.replace(state.visit) != state.visit {
            // The entry being left must hold its last state, for Back to return to.
            self.flush();
            let _ = history().push_state_with_url(&JsValue::NULL, "", Some(&address_of(&state.link())));
        } else {
            self.pending.set(Some(state.clone()));
            if self.quiet.borrow().is_none() {
                self.flush();
            }
        }
    }

    fn flush(self: &Rc<Self>) {
        let timer = self.pending.take().map(|state| {
            let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&address_of(&state.link())));
            let bar = self.clone();
            Timeout::new(QUIET_MILLIS, move || bar.flush())
        });
        self.quiet.replace(timer);
    }
}

#[hook]
pub(super) fn use_address_bar(store: &Store) {
    let bar = use_ref(AddressBar::default);
    let (followed, dispatcher) = (bar.clone(), store.dispatcher());
    use_effect_with((), |()| {
        // The address may have changed during the first render, before anything listened.
        if fragment() != first_fragment() {
            dispatcher.dispatch(Action::Follow(fragment()));
        }
        let listener = EventListener::new(&window(), "popstate", move |_| {
            followed.pending.take();
            dispatcher.dispatch(Action::Follow(fragment()));
        });
        || drop(listener)
    });
    let state = store.clone();
    use_effect_with(store.revision, move |&revision| {
        // A link that could not be opened stays in the bar until something is done, so it can be copied or mended.
        if revision > 0 || fragment().is_empty() {
            bar.show(&state);
        }
    });
}
