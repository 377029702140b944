//! The present level's name, and the ways to another.

use yew::prelude::*;

use super::open::OpenButton;
use super::random::RandomButton;
use crate::library::{LevelPicker, level_name, title};
use crate::store::{Action, Shelf, send, use_store};
use crate::t;
use crate::widgets::{Button, Icon, Look};

#[component]
pub(crate) fn LevelBar() -> Html {
    let store = use_store();
    let shelf = store.shelf();
    let step = |label: String, icon: Icon, offset| {
        let place = shelf.neighbour(offset);
        let choose = send(&store, Action::Choose);
        let on_press = move |()| place.into_iter().for_each(|place| choose.emit(place));
        html! { <Button {label} {icon} look={Look::IconOnly} disabled={place.is_none()} {on_press} /> }
    };
    html! {
        <div class="level-bar">
            { step(t!("Previous level"), Icon::LEFT, -1) }
            <div class="level-name">
                <h2>{ name(shelf) }</h2>
                <LevelPicker />
            </div>
            { step(t!("Next level"), Icon::RIGHT, 1) }
            <span class="spacer" />
            <RandomButton />
            <OpenButton />
        </div>
    }
}

fn name(shelf: &Shelf) -> String {
    let Some(place) = shelf.place else { return title(&shelf.level) };
    let pack = &shelf.packs[place.pack];
    level_name(pack, &pack.levels[place.index])
}
