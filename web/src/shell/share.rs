//! Copies the link to the present state, and shows it.

use puzzlescope_solver::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::platform::address::address_of;
use crate::platform::clipboard;
use crate::state::{Action, Notice, Store, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

#[component]
pub(super) fn ShareButton() -> Html {
    let store = use_store();
    let on_press = move |()| spawn_local(share(store.clone()));
    html! { <Button label={t!("Share")} icon={Icon::SHARE} look={Look::Compact} {on_press} /> }
}

async fn share(store: Store) {
    let address = match store.fragment() {
        Ok(fragment) => address_of(&fragment),
        Err(cause) => return store.dispatch(Action::Notify(Notice::error(cause))),
    };
    let copied = clipboard::copy(&address).await;
    let headline = if copied { text!("Link copied.") } else { text!("Copy this link:") };
    let caveat =
        store.answer_outgrows_link().then(|| text!("The answer is too long for a link, and was left out."));
    let notice = Notice { link: Some(address), stays: !copied, ..Notice::info(headline).with(caveat) };
    store.dispatch(Action::Notify(notice));
}
