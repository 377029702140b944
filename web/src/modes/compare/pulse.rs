//! Live parts of the page take turns to be drawn, one in each frame, however often the workers speak.
//! So a frame costs one board or one chart, and a slow device draws less often instead of stalling.

use std::cell::RefCell;

use gloo::render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

struct Part {
    draw: Callback<()>,
    /// The least time between two of its turns.
    millis: f64,
    due: f64,
}

thread_local! {
    /// The one that has waited longest comes first.
    static PARTS: RefCell<Vec<Part>> = RefCell::default();
    static FRAME: RefCell<Option<AnimationFrame>> = RefCell::default();
}

/// Draws the component again, every `millis` at most, for as long as that is `Some`.
#[hook]
pub(super) fn use_pulse(millis: Option<u32>) {
    let update = use_force_update();
    use_effect_with(millis, move |&millis| {
        let draw = Callback::from(move |()| update.force_update());
        if let Some(millis) = millis {
            PARTS.with_borrow_mut(|parts| {
                parts.push(Part { draw: draw.clone(), millis: millis.into(), due: 0.0 })
            });
            await_frame();
        }
        move || PARTS.with_borrow_mut(|parts| parts.retain(|part| part.draw != draw))
    });
}

fn await_frame() {
    FRAME.set(Some(request_animation_frame(give_turn)));
}

fn give_turn(now: f64) {
    PARTS.with_borrow_mut(|parts| {
        if let Some(next) = parts.iter().position(|part| part.due <= now) {
            let part = parts.remove(next);
            part.draw.emit(());
            parts.push(Part { due: now + part.millis, ..part });
        }
        if !parts.is_empty() {
            await_frame();
        }
    });
}
