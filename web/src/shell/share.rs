//! Copies the link to the present state, and shows it.

use js_sys::Promise;
use puzzlescope_solver::text;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::drivers::address_of;
use crate::store::{Action, Notice, Store, use_store};
use crate::t;
use crate::widgets::{Button, Icon, Look};

#[wasm_bindgen]
extern "C" {
    /// Throws on a page served without HTTPS, which has no clipboard.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_to_clipboard(text: &str) -> Result<Promise, JsValue>;
}

#[component]
pub(super) fn ShareButton() -> Html {
    let store = use_store();
    let on_press = move |()| spawn_local(share(store.clone()));
    html! { <Button label={t!("Share")} icon={Icon::SHARE} look={Look::Compact} {on_press} /> }
}

async fn share(store: Store) {
    let address = address_of(&store);
    let copied = match write_to_clipboard(&address) {
        Ok(writing) => JsFuture::from(writing).await.is_ok(),
        Err(_) => false,
    };
    let headline = if copied { text!("Link copied.") } else { text!("Copy this link:") };
    let caveat =
        store.answer_outgrows_link().then(|| text!("The answer is too long for a link, and was left out."));
    store.dispatch(Action::Notify(Notice { link: Some(address), ..Notice::info(headline).with(caveat) }));
}
