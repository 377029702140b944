//! The present level's name, and the ways to another.

use std::rc::Rc;

use puzzlescope_solver::Level;
use yew::prelude::*;

use super::open::OpenButton;
use super::random::RandomButton;
use crate::store::{Action, Pack, Place, Shelf, send, use_store};
use crate::t;
use crate::widgets::{Button, Choice, Icon, Look, Select};

/// The chooser lists this many levels on each side of the present one, so a huge collection stays quick.
const CHOOSER_REACH: usize = 500;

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
    // Built once for each level, not at every frame of a replay. The clone keeps the address from being reused.
    let chooser = use_memo(Rc::as_ptr(&shelf.level), |_| {
        (chooser(shelf, send(&store, Action::Choose)), shelf.level.clone())
    });
    html! {
        <div class="level-bar">
            { step(t!("Previous level"), Icon::LEFT, -1) }
            { chooser.0.clone() }
            { step(t!("Next level"), Icon::RIGHT, 1) }
            <span class="spacer" />
            <RandomButton />
            <OpenButton />
        </div>
    }
}

fn chooser(shelf: &Shelf, choose: Callback<Place>) -> Html {
    let loose = shelf.place.is_none().then(|| Choice::new("", title(&shelf.level)));
    let packs =
        shelf.packs.iter().enumerate().rev().flat_map(|(number, pack)| choices(number, pack, shelf.place));
    let choices: Vec<_> = loose.into_iter().chain(packs).collect();
    let on_change = choose.filter_reform(|value: String| {
        let (pack, index) = value.split_once('/')?;
        Some(Place { pack: pack.parse().ok()?, index: index.parse().ok()? })
    });
    let value = shelf.place.map(value).unwrap_or_default();
    html! { <Select label={t!("Level")} {choices} {value} on_change={move |value| { on_change.emit(value); }} /> }
}

fn choices(pack_number: usize, pack: &Pack, present: Option<Place>) -> impl Iterator<Item = Choice> {
    let centre = present.filter(|place| place.pack == pack_number).map_or(0, |place| place.index);
    let near = pack
        .levels
        .iter()
        .enumerate()
        .take(centre + CHOOSER_REACH)
        .skip(centre.saturating_sub(CHOOSER_REACH));
    near.map(move |(index, &(number, ref level))| {
        let label = match &level.title {
            Some(title) if pack.built_in => t!("{}. {}", number, title),
            Some(title) => t!("Level {}: {}", number, title),
            None => t!("Level {}", number),
        };
        Choice::new(value(Place { pack: pack_number, index }), label)
    })
}

fn value(place: Place) -> String {
    format!("{}/{}", place.pack, place.index)
}

fn title(level: &Level) -> String {
    level.title.clone().unwrap_or_else(|| t!("Untitled level"))
}
