//! Shows a mode that is not in the first load, or why it cannot be shown.

use std::cell::RefCell;

use puzzlescope_solver::{Mode, Text};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{Fetch, ModeLayout, View};
use crate::language::show;
use crate::t;
use crate::widgets::{Button, Icon, Look};

thread_local! {
    /// Coming back to one of these draws it in the same frame.
    static ARRIVED: RefCell<Vec<(Mode, View)>> = RefCell::default();
}

#[derive(Properties)]
pub(super) struct DownloadedProps {
    pub(super) mode: Mode,
    pub(super) fetch: Fetch,
}

impl PartialEq for DownloadedProps {
    fn eq(&self, other: &Self) -> bool {
        self.mode == other.mode
    }
}

#[component]
pub(super) fn Downloaded(&DownloadedProps { mode, fetch }: &DownloadedProps) -> Html {
    let failure = use_state(|| None::<Text>);
    let view =
        ARRIVED.with_borrow(|arrived| arrived.iter().find(|(own, _)| *own == mode).map(|&(_, view)| view));
    let settle = failure.setter();
    use_effect_with(view.is_none() && failure.is_none(), move |&is_wanted| {
        if is_wanted {
            spawn_local(async move {
                let keep = |view| ARRIVED.with_borrow_mut(|arrived| arrived.push((mode, view)));
                settle.set(fetch().await.map(keep).err().map(Text::from));
            });
        }
    });
    if let Some(view) = view {
        return view();
    }
    let retry = failure.setter();
    let stage = html! {
        <div class="awaited">
            if let Some(cause) = &*failure {
                <p role="alert">{ show(cause) }</p>
                <Button label={t!("Try again")} icon={Icon::RESET} look={Look::Primary} on_press={move |()| retry.set(None)} />
            } else {
                <p role="status">{ t!("Loading…") }</p>
            }
        </div>
    };
    html! { <ModeLayout {stage}><></></ModeLayout> }
}
