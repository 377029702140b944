//! A large draft is read, written and made the present level in a pause, one piece of the work at a time.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use super::editor::{Command, Draft};

const PAUSE_MILLIS: u32 = 700;
/// Between two pieces, the page has time to draw and to hear a key.
const BREATH_MILLIS: u32 = 20;

/// `behind` is the draft, while there is work left on it.
#[hook]
pub(super) fn use_catching_up(behind: Option<Rc<Draft>>, command: &Callback<Command>) {
    let (command, is_under_way) = (command.clone(), use_mut_ref(|| false));
    use_effect_with(behind.as_ref().map(|draft| Rc::as_ptr(draft).addr()), move |_| {
        let millis = if is_under_way.take() { BREATH_MILLIS } else { PAUSE_MILLIS };
        let watch = behind.map(|draft| {
            let (next, options) = (command.clone(), EventListenerOptions::run_in_capture_phase());
            let timer = Timeout::new(millis, move || {
                is_under_way.replace(true);
                next.emit(Command::CatchUp);
            });
            // Whatever is pressed outside the editor must find the level as it is shown.
            let listener = EventListener::new_with_options(&window(), "pointerdown", options, move |event| {
                if event
                    .target_dyn_into::<Element>()
                    .is_some_and(|it| it.matches(".edit-stage *") == Ok(false))
                {
                    command.emit(Command::Finish);
                }
            });
            // The draft is held so that no other can have its address.
            (draft, timer, listener)
        });
        || drop(watch)
    });
}
