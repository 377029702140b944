//! What keys mean to the editor.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use puzzlescope_solver::Direction;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::model::Command;

/// A handler for keys pressed on the sketch.
pub(super) fn on_sketch(command: &Callback<Command>) -> Callback<KeyboardEvent> {
    let command = command.clone();
    Callback::from(move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        if let Some(meaning) = meaning(&event.key(), event.shift_key()).filter(|_| is_plain) {
            event.prevent_default();
            command.emit(meaning);
        }
    })
}

fn meaning(key: &str, drawing: bool) -> Option<Command> {
    Some(match key {
        "ArrowUp" => Command::Arrow { way: Direction::Up, drawing },
        "ArrowLeft" => Command::Arrow { way: Direction::Left, drawing },
        "ArrowDown" => Command::Arrow { way: Direction::Down, drawing },
        "ArrowRight" => Command::Arrow { way: Direction::Right, drawing },
        " " | "Enter" => Command::Apply { erasing: false },
        "Delete" | "Backspace" => Command::Apply { erasing: true },
        "Escape" => Command::PutDown,
        // 0 follows 9, as on the keyboard.
        _ => Command::Choose((key.parse::<usize>().ok()? + 9) % 10),
    })
}

/// Undo and Redo from anywhere but a text field, which has its own.
#[hook]
pub(super) fn use_history_keys(command: &Callback<Command>) {
    use_effect_with(command.clone(), |command| {
        let (command, options) = (command.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if let Some(offset) = event.dyn_ref().and_then(history_offset) {
                event.prevent_default();
                command.emit(Command::Step(offset));
            }
        });
        || drop(listener)
    });
}

fn history_offset(event: &KeyboardEvent) -> Option<isize> {
    let is_elsewhere = event.target_dyn_into::<Element>()?.matches("input, textarea, dialog *") == Ok(true);
    match event.key().to_ascii_lowercase().as_str() {
        _ if is_elsewhere || !(event.ctrl_key() || event.meta_key()) => None,
        "z" if !event.shift_key() => Some(-1),
        "z" | "y" => Some(1),
        _ => None,
    }
}
