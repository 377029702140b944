//! The move count, with Hint, Undo, Redo and Reset.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use puzzlescope_solver::Objective;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::store::{Action, Position, Replay, send, use_store};
use crate::widgets::{Button, Icon, Look};
use crate::{format, t};

#[derive(Properties, PartialEq)]
pub(super) struct GameBarProps {
    pub(super) position: Position,
}

#[component]
pub(super) fn GameBar(GameBarProps { position }: &GameBarProps) -> Html {
    let store = use_store();
    use_effect_with(store.dispatcher(), |store| {
        let (store, options) = (store.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if let Some(action) = event.dyn_ref().and_then(shortcut) {
                event.prevent_default();
                store.dispatch(action);
            }
        });
        || drop(listener)
    });
    let (game, effort) = (store.game(), position.effort);
    let replayed = store.replay.as_ref().is_some_and(|replay| replay.cursor() > 0);
    let button = |label: String, icon: Icon, enabled: bool, action: fn(()) -> Action| {
        html! { <Button {label} {icon} look={Look::Compact} disabled={!enabled} on_press={send(&store, action)} /> }
    };
    // A screen reader could not keep up with a replay.
    let live = if store.replay.as_ref().is_some_and(Replay::is_playing) { "off" } else { "polite" };
    html! {
        <div class="game-bar">
            <p class="board-status" role="status" aria-label={t!("Board status")} aria-live={live}>
                <strong>{ format::moves(effort.moves) }</strong>
                if effort.weight > 0 {
                    { " " }<span class="muted">{ t!("cost {}", format::count(effort.cost(Objective::Cost))) }</span>
                }
                if position.board.is_solved() {
                    { " " }<span class="badge complete">{ Icon::CHECK.view() }{ t!("Complete") }</span>
                }
            </p>
            { button(t!("Hint"), Icon::BULB, !position.board.is_solved(), |()| Action::Hint) }
            { button(t!("Undo"), Icon::UNDO, replayed || game.can_undo(), |()| Action::Undo) }
            { button(t!("Redo"), Icon::REDO, !replayed && game.can_redo(), |()| Action::Redo) }
            { button(t!("Reset"), Icon::RESET, effort.moves > 0, |()| Action::Reset) }
        </div>
    }
}

fn shortcut(event: &KeyboardEvent) -> Option<Action> {
    let typing = event.target_dyn_into::<Element>()?.matches("input[type=text], textarea") == Ok(true);
    if typing || !(event.ctrl_key() || event.meta_key()) {
        return None;
    }
    match (event.key().as_str(), event.shift_key()) {
        ("z" | "Z", false) => Some(Action::Undo),
        ("z" | "Z", true) | ("y" | "Y", false) => Some(Action::Redo),
        _ => None,
    }
}
