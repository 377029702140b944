//! Small settings that are kept on this device.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::{Event, Storage};
use yew::prelude::*;

pub(crate) trait Preference: Clone + 'static {
    const KEY: &str;

    /// The value until a person chooses one.
    fn initial() -> Self;
    fn encode(&self) -> String;
    fn decode(text: &str) -> Option<Self>;
}

thread_local! {
    /// The values in force, which outlast a storage that is full or forbidden.
    static VALUES: RefCell<BTreeMap<&'static str, Box<dyn Any>>> = RefCell::default();
}

/// A preference, and the callback that sets it. Every component that uses it renders again when it is set.
#[hook]
pub(crate) fn use_preference<P: Preference>() -> (P, Callback<P>) {
    let update = use_force_update();
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), name::<P>(), move |_| update.force_update());
        || drop(listener)
    });
    (get(), use_callback((), |value, ()| set(value)))
}

fn get<P: Preference>() -> P {
    VALUES.with_borrow_mut(|values| {
        let value = values.entry(P::KEY).or_insert_with(|| Box::new(load::<P>().unwrap_or_else(P::initial)));
        value.downcast_ref::<P>().expect("each preference has its own key").clone()
    })
}

fn load<P: Preference>() -> Option<P> {
    P::decode(&storage()?.get_item(&name::<P>()).ok()??)
}

fn set<P: Preference>(value: P) {
    let _ = storage().map(|storage| storage.set_item(&name::<P>(), &value.encode()));
    VALUES.with_borrow_mut(|values| values.insert(P::KEY, Box::new(value)));
    let _ = Event::new(&name::<P>()).map(|changed| window().dispatch_event(&changed));
}

/// Names both the stored item and the event that announces a change.
fn name<P: Preference>() -> String {
    format!("puzzlescope.v1.{}", P::KEY)
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}
