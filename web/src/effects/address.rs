//! Keeps the address bar and the state in step, both ways.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::platform::address::{address_of, fragment};
use crate::state::{Action, State, Store};

/// Safari refuses more than 100 changes of address in 30 seconds.
const QUIET_MILLIS: u32 = 320;
/// A long address is written only once the keys have rested for this long.
const REST_MILLIS: u32 = 1000;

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
            let _ = history().push_state_with_url(&JsValue::NULL, "", Some(&address(state)));
        } else {
            self.pending.set(Some(state.clone()));
            if state.is_heavy() {
                self.quiet.replace(Some(self.flush_after(REST_MILLIS)));
            } else if self.quiet.borrow().is_none() {
                self.flush();
            }
        }
    }

    fn flush(self: &Rc<Self>) {
        let timer = self.pending.take().map(|state| {
            let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&address(&state)));
            self.flush_after(QUIET_MILLIS)
        });
        self.quiet.replace(timer);
    }

    fn flush_after(self: &Rc<Self>, millis: u32) -> Timeout {
        let bar = self.clone();
        Timeout::new(millis, move || bar.flush())
    }
}

/// For a level too large for a link it is the bare address, which opens whatever is stored.
fn address(state: &State) -> String {
    address_of(&state.fragment().unwrap_or_default())
}

#[hook]
pub(super) fn use_address_bar(store: &Store, first_fragment: String) {
    let bar = use_ref(AddressBar::default);
    let (followed, dispatcher) = (bar.clone(), store.dispatcher());
    use_effect_with((), move |()| {
        // The address may have changed during the first render, before anything listened.
        if fragment() != first_fragment {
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
