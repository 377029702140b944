//! The present level's name, and the ways to another.

use yew::prelude::*;

use super::open::OpenButton;
use super::picker::LevelPicker;
use super::random::RandomButton;
use crate::library::{level_name, title};
use crate::platform::part::use_part;
use crate::puzzles::{Slot, part_of, ui_of};
use crate::state::{Action, PuzzleState, send, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

#[component]
pub(crate) fn LevelBar() -> Html {
    let store = use_store();
    let puzzle_state = store.puzzle_state();
    let has_arrived = use_part(part_of(store.puzzle)).is_ok();
    let own = has_arrived.then(|| ui_of(&store.level().board).controls(Slot::LevelBar)).flatten();
    let step = |label: String, icon: Icon, offset| {
        let place = puzzle_state.neighbour(offset);
        let choose = send(&store, Action::Choose);
        let on_press = move |()| place.into_iter().for_each(|place| choose.emit(place));
        html! { <Button {label} {icon} look={Look::IconOnly} disabled={place.is_none()} {on_press} /> }
    };
    html! {
        <div class="level-bar">
            { step(t!("Previous level"), Icon::LEFT, -1) }
            <div class="level-name">
                <h2>{ name(puzzle_state) }</h2>
                <LevelPicker />
            </div>
            { step(t!("Next level"), Icon::RIGHT, 1) }
            <span class="spacer" />
            { own }
            <RandomButton />
            <OpenButton />
        </div>
    }
}

fn name(puzzle_state: &PuzzleState) -> String {
    let Some(place) = puzzle_state.place else { return title(puzzle_state.table.level()) };
    let pack = &puzzle_state.packs[place.pack];
    level_name(pack, &pack.levels[place.index])
}
