//! The on-screen buttons: one for each key that a board takes.

use puzzlescope_solver::Direction;
use yew::prelude::*;

use super::scene::{Action, Input};
use crate::t;

pub(super) fn pad(action: Option<Action>, on_input: &Callback<Input>) -> Html {
    // A clicked button must not take the focus, or Space would press it again instead of reaching the board.
    let keep_focus = Callback::from(|event: MouseEvent| event.prevent_default());
    let arrow = |direction, label: String, outline: &'static str| {
        html! {
            <button type="button" aria-label={label.clone()} title={label}
                onclick={on_input.reform(move |_| Input::Arrow(direction))}>
                <svg viewBox="0 0 24 24" aria-hidden="true"><path d={outline} /></svg>
            </button>
        }
    };
    html! {
        <div class="board-pad" role="group" aria-label={t!("Board controls")} onmousedown={keep_focus}>
            { arrow(Direction::Left, t!("Move left"), "M19 12H5m6-6-6 6 6 6") }
            { arrow(Direction::Up, t!("Move up"), "M12 19V5m-6 6 6-6 6 6") }
            { arrow(Direction::Down, t!("Move down"), "M12 5v14m-6-6 6 6 6-6") }
            { arrow(Direction::Right, t!("Move right"), "M5 12h14m-6-6 6 6-6 6") }
            if let Some(Action { label, enabled }) = action {
                <button type="button" class="board-action" disabled={!enabled}
                    onclick={on_input.reform(|_| Input::Action)}>{ label }</button>
            }
        </div>
    }
}
