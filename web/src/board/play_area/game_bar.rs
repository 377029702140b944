//! The move count, with Hint, Undo, Redo and Reset.

use puzzlescope_solver::{Objective, Unit};
use yew::prelude::*;

use crate::library::Position;
use crate::platform::format;
use crate::puzzles::ui_of;
use crate::state::{Action, Replay, send, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, use_history_keys};

#[derive(Properties, PartialEq)]
pub(super) struct GameBarProps {
    pub(super) position: Position,
}

#[component]
pub(super) fn GameBar(GameBarProps { position }: &GameBarProps) -> Html {
    let store = use_store();
    use_history_keys(send(&store, |offset| if offset < 0 { Action::Undo } else { Action::Redo }));
    let (game, effort) = (&store.game, position.effort);
    let cost = effort.cost(Objective::Cost);
    let replayed = store.replay.as_ref().is_some_and(|replay| replay.cursor() > 0);
    let button = |label: String, icon: Icon, enabled: bool, action: fn(()) -> Action| {
        html! { <Button {label} {icon} look={Look::Compact} disabled={!enabled} on_press={send(&store, action)} /> }
    };
    let origin = use_memo(store.level().clone(), |level| ui_of(&level.board).origin());
    let can_reset = effort.moves > 0 || origin.is_some();
    let reset = send(&store, move |()| Option::clone(&origin).map_or(Action::Reset, Action::Revise));
    // A screen reader could not keep up with a replay.
    let live = if store.replay.as_ref().is_some_and(Replay::is_playing) { "off" } else { "polite" };
    html! {
        <div class="game-bar">
            <p class="board-status" role="status" aria-label={t!("Board status")} aria-live={live}>
                <strong>{ format::moves(effort.moves) }</strong>
                if cost != effort.moves || cost > 0 && position.board.unit() != Unit::WHOLE {
                    { " " }<span class="muted">{ t!("cost {}", format::cost(cost, position.board.unit())) }</span>
                }
                if effort.pushes > 0 && ui_of(&position.board).counts_pushes() {
                    { " " }<span class="muted">{ t!("pushes: {}", format::count(effort.pushes)) }</span>
                }
                if position.board.is_solved() {
                    { " " }<span class="badge complete">{ Icon::CHECK.view() }{ t!("Complete") }</span>
                }
            </p>
            { button(t!("Hint"), Icon::BULB, !position.board.is_solved(), |()| Action::Hint) }
            { button(t!("Undo"), Icon::UNDO, replayed || game.can_undo(), |()| Action::Undo) }
            { button(t!("Redo"), Icon::REDO, !replayed && game.can_redo(), |()| Action::Redo) }
            <Button label={t!("Reset")} icon={Icon::RESET} look={Look::Compact} disabled={!can_reset} on_press={reset} />
        </div>
    }
}
