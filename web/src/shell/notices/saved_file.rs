//! The notice that follows a download on a phone. The browsers inside apps such as Messenger drop downloads without a word.

use puzzlescope_solver::text;
use web_sys::File;
use yew::prelude::*;

use super::offer::{Offer, OfferProps};
use crate::platform::part::{part, use_part};
use crate::platform::{device, download};
use crate::state::{Action, Notice, Store};
use crate::ui::widgets::waiting;

#[hook]
pub(super) fn use_offers(store: &Store) {
    use_effect_with(store.dispatcher(), |store| {
        let store = store.clone();
        let offer = move |file: File| {
            let notice = Notice::info(text!("Saved {}. If it did not arrive:", file.name()));
            store.dispatch(Action::Notify(Notice { file: Some(file), stays: true, ..notice }));
        };
        let listener = device::is_phone().then(|| download::on_saved(offer));
        || drop(listener)
    });
}

#[component]
pub(super) fn SavedFile(OfferProps { file }: &OfferProps) -> Html {
    let part = part!(saved_file: fn(File) -> Html = |file| html! { <Offer {file} /> });
    use_part(part).map_or_else(waiting, |view| view(file.clone()))
}
