//! What can be done with a finished level: play it, keep it, or pass it on.

use std::rc::Rc;

use puzzlescope_solver::{Level, Link, Mode};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::platform::address::address_of;
use crate::platform::{clipboard, download};
use crate::puzzles::ui_of;
use crate::state::{Action, Notice, use_store};
use crate::ui::widgets::{Button, Icon, Look};
use crate::{storage, t};

const LINK: Icon =
    Icon("m9.5 14.5 5-5M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11");

type Errand = Box<dyn Fn(&Rc<Level>)>;

#[derive(Properties, PartialEq)]
pub(super) struct KeepProps {
    /// None while the draft is not valid.
    pub(super) level: Option<Rc<Level>>,
}

#[component]
pub(super) fn Keep(KeepProps { level }: &KeepProps) -> Html {
    let store = use_store().dispatcher();
    // The level whose link was asked for, that link, and whether it reached the clipboard.
    let linked = use_state(|| None::<(Rc<Level>, String, bool)>);
    let button = |label: String, icon: Icon, look, act: Errand| {
        let (disabled, level) = (level.is_none(), level.clone());
        html! { <Button {label} {icon} {look} {disabled} on_press={move |()| level.iter().for_each(&act)} /> }
    };
    let (player, sharer, set_linked) = (store.clone(), store.clone(), linked.setter());
    let play = move |level: &Rc<Level>| {
        player.dispatch(Action::ShowMode(Mode::Play));
        player.dispatch(Action::Open(Level::clone(level)));
    };
    let save = move |level: &Rc<Level>| {
        if let Err(cause) = download::save_text(&file_name(level), "text/plain", &level.to_text()) {
            store.dispatch(Action::Notify(Notice::error(cause)));
        }
    };
    let copy = move |level: &Rc<Level>| {
        let (level, set_linked) = (level.clone(), set_linked.clone());
        match Link::new(Level::clone(&level)).checked_fragment().map(|fragment| address_of(&fragment)) {
            Ok(address) => spawn_local(async move {
                let copied = clipboard::copy(&address).await;
                set_linked.set(Some((level, address, copied)));
            }),
            Err(cause) => sharer.dispatch(Action::Notify(Notice::error(cause))),
        }
    };
    html! {
        <div class="edit-keep">
            { button(t!("Play it"), Icon::PLAY, Look::Primary, Box::new(play)) }
            { button(t!("Add to my levels"), Icon::BOOKMARK, Look::Plain, Box::new(|level| storage::save_level(level))) }
            { button(t!("Save as a file"), Icon::DOWNLOAD, Look::Plain, Box::new(save)) }
            { button(t!("Copy a link"), LINK, Look::Plain, Box::new(copy)) }
            if let Some((_, address, copied)) = linked.as_ref().filter(|(linked, ..)| Some(linked) == level.as_ref()) {
                <label class="field">
                    <span class="muted" role="alert">{ if *copied { t!("Link copied.") } else { t!("Copy this link:") } }</span>
                    <input type="text" readonly=true value={address.clone()}
                        onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select()} />
                </label>
            }
        </div>
    }
}

fn file_name(level: &Level) -> String {
    let title = level.title.as_deref().filter(|title| title.contains(char::is_alphanumeric));
    download::file_name(title.unwrap_or(level.board.puzzle().id()), "", ui_of(&level.board).file_extension())
}
