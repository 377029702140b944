//! Text that outlasts the box it was typed in, and a reload of its tab.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, Unsaved, use_store};

impl State {
    pub(crate) fn typed(&self, name: &str) -> Option<Rc<str>> {
        self.typed.iter().find(|(own, _)| **own == *name).map(|(_, text)| text.clone())
    }

    pub(crate) fn keep_typed(&mut self, name: &str, text: &str) {
        self.typed.retain(|(own, _)| **own != *name);
        self.typed.push((name.into(), text.into()));
        self.mark_unsaved(Unsaved::Typed(name.into()));
    }
}

/// The text of the box with this name, and the callback that sets it.
#[hook]
pub(crate) fn use_typed(name: &'static str) -> (Rc<str>, Callback<String>) {
    let store = use_store();
    let set = use_callback(store.dispatcher(), move |text, store| store.dispatch(Action::Type(name, text)));
    (store.typed(name).unwrap_or_default(), set)
}
