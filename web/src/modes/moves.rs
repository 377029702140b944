//! The player's moves and solutions, to copy, save, replay and improve.

use puzzlescope_solver::text;
use yew::prelude::*;

use crate::library::{Line, title};
use crate::platform::download::{file_name, save_text};
use crate::platform::language::show;
use crate::platform::part::part;
use crate::platform::{clipboard, format};
use crate::puzzles::ui_of;
use crate::state::{Action, Notice, Series, State, Store, send, use_store};
use crate::t;
use crate::ui::widgets::{Button, DownloadButton, Later, View};

/// A fold whose contents are downloaded when it is opened.
#[component]
pub(super) fn MovesFold() -> Html {
    let is_open = use_state_eq(|| false);
    let set_open = is_open.setter();
    let ontoggle = move |event: Event| {
        set_open.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"))
    };
    html! {
        <details class="fold" {ontoggle}>
            <summary>{ t!("Your moves and solutions") }</summary>
            if *is_open {
                <Later part={part!(details: View = || html! { <Moves /> })} />
            }
        </details>
    }
}

#[component]
fn Moves() -> Html {
    let store = use_store();
    // Built anew only when it changes, not at every frame of a replay.
    let list = use_memo((store.revision, store.library.revision), |_| {
        html! { for series in store.series() { { row(&store, series) } } }
    });
    html! {
        <div class="stack tight series-list">
            { Html::clone(&list) }
            <p class="muted">{ t!("To replay other moves, paste them on the page or into Open.") }</p>
        </div>
    }
}

fn row(store: &Store, Series { name, line }: Series) -> Html {
    let (board, effort) = (&line.level().board, line.position().effort);
    let button = |label: String, action: fn(Line) -> Action| {
        let line = line.clone();
        html! { <Button {label} on_press={send(store, move |()| action(line.clone()))} /> }
    };
    let file = file_name(&title(store.level()), &t!("Moves"), "txt");
    let (copied, saved, dispatcher) = (line.clone(), line.clone(), store.dispatcher());
    html! {
        <div class="series" role="group" aria-label={show(&name)}>
            <p>
                <strong>{ show(&name) }</strong>{ " " }
                <span class="muted">
                    { format::moves(effort.moves) }
                    if ui_of(board).counts_pushes() { { " · " }{ t!("pushes: {}", format::count(effort.pushes)) } }
                </span>
            </p>
            <div class="row">
                { button(t!("Replay"), |line| Action::Watch { line, is_from_start: true }) }
                if line.is_finished() { { button(t!("Improve"), Action::Improve) } }
                <Button label={t!("Copy")} on_press={move |()| copy(written(&copied), dispatcher.clone())} />
                <DownloadButton label={t!("Save")} save={move |()| save_text(&file, "text/plain", &(written(&saved) + "\n"))} />
            </div>
        </div>
    }
}

/// As people read them: on a graph, by the names of its nodes.
fn written(line: &Line) -> String {
    line.level().board.write_moves(&line.played())
}

fn copy(moves: String, store: UseReducerDispatcher<State>) {
    wasm_bindgen_futures::spawn_local(async move {
        store.dispatch(Action::Notify(if clipboard::copy(&moves).await {
            Notice::info(text!("The moves were copied."))
        } else {
            Notice::error(text!("The browser did not allow copying. Save the moves instead."))
        }));
    });
}
