//! Small settings that are kept on this device.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::{Event, Storage};
use yew::prelude::*;

const CHANGED: &str = "puzzlescope-preference";

pub(crate) trait Preference: Clone + 'static {
    const KEY: &str;
    /// If not, it lasts only until the page closes.
    const IS_STORED: bool = true;

    /// The value until a person chooses one.
    fn initial() -> Self;
    fn encode(&self) -> String;
    fn decode(text: &str) -> Option<Self>;
}

thread_local! {
    /// The values in force, which outlast a storage that is full or forbidden.
    static VALUES: RefCell<BTreeMap<&'static str, Box<dyn Any>>> = RefCell::default();
}

/// A preference, and the callback that sets it.
#[hook]
pub(crate) fn use_preference<P: Preference>() -> (P, Callback<P>) {
    use_preference_changes();
    (get(), use_callback((), |value, ()| set(value)))
}

/// Renders the component again whenever any preference is set, and counts those times.
#[hook]
pub(crate) fn use_preference_changes() -> u32 {
    let changes = use_state(|| 0);
    let setter = changes.setter();
    use_effect_with((), |()| {
        let mut count = 0;
        let listener = EventListener::new(&window(), CHANGED, move |_| {
            count += 1;
            setter.set(count);
        });
        || drop(listener)
    });
    *changes
}

pub(crate) fn get<P: Preference>() -> P {
    VALUES.with_borrow_mut(|values| {
        let value = values.entry(P::KEY).or_insert_with(|| Box::new(load::<P>().unwrap_or_else(P::initial)));
        value.downcast_ref::<P>().expect("each preference has its own key").clone()
    })
}

/// The value as it is stored, which another tab may have set.
pub(crate) fn latest<P: Preference>() -> P {
    load().unwrap_or_else(get)
}

fn load<P: Preference>() -> Option<P> {
    P::decode(&storage()?.get_item(&name::<P>()).ok()??)
}

pub(crate) fn set<P: Preference>(value: P) {
    let _ = storage().filter(|_| P::IS_STORED).map(|storage| storage.set_item(&name::<P>(), &value.encode()));
    VALUES.with_borrow_mut(|values| values.insert(P::KEY, Box::new(value)));
    let _ = Event::new(CHANGED).map(|changed| window().dispatch_event(&changed));
}

fn name<P: Preference>() -> String {
    format!("puzzlescope.v1.{}", P::KEY)
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}
