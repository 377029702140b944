//! What the state needs from outside itself: workers, time, storage and the address bar.

mod address;
mod searches;

use gloo::timers::callback::Interval;
use yew::prelude::*;

use crate::state::{Action, Replay, Store, use_store};
use crate::storage::use_sync;
use searches::use_search;

#[derive(Properties, PartialEq)]
pub(crate) struct EffectsProps {
    pub(crate) first_fragment: String,
}

/// Draws nothing, and lasts as long as the page.
#[component]
pub(crate) fn Effects(props: &EffectsProps) -> Html {
    let store = use_store();
    address::use_address_bar(&store, props.first_fragment.clone());
    use_search(&store, &store.search);
    use_search(&store, &store.hints.search);
    use_search(&store, &store.hints.review);
    use_sync(&store);
    use_ticks(&store, store.replay.as_ref().is_some_and(Replay::is_reading).then_some(0), (), |()| {
        Action::ReadAnswer
    });
    Html::default()
}

/// Dispatches `action(argument)` every `millis`, for as long as that is `Some`.
#[hook]
pub(crate) fn use_ticks<T>(store: &Store, millis: Option<u32>, argument: T, action: fn(T) -> Action)
where
    T: Copy + PartialEq + 'static,
{
    let dispatcher = store.dispatcher();
    use_effect_with((millis, argument), move |_| {
        let ticks = millis.map(|millis| Interval::new(millis, move || dispatcher.dispatch(action(argument))));
        || drop(ticks)
    });
}
