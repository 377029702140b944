//! Keeps the second tap of a double tap from whatever has taken the place of the first one's control.
//!
//! A control that is still there, by its name, takes every tap. The answers to a question may be followed by others of
//! the same names, so they stand in an element marked `data-once`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent, PointerEvent};
use yew::TargetCast;

/// From the end of one tap to the beginning of the next.
const LONGEST_GAP_MILLIS: f64 = 400.0;
const FARTHEST_PIXELS: i32 = 24;

struct Tap {
    event: MouseEvent,
    /// The name of its control, if that may be pressed again.
    repeatable: Option<String>,
}

/// Without digits, since a name may count what is left.
fn name_of(element: Option<Element>) -> Option<String> {
    let control = element?.closest("button, a, label, summary").ok()??;
    let mut name = control.get_attribute("aria-label").or_else(|| control.text_content())?;
    name.retain(|symbol| !symbol.is_ascii_digit());
    Some(name)
}

impl Tap {
    fn on_control(event: &MouseEvent) -> Option<Self> {
        let target: Element = event.target_dyn_into()?;
        let is_answer = matches!(target.closest("[data-once]"), Ok(Some(_)));
        let name = name_of(Some(target))?;
        Some(Self { event: event.clone(), repeatable: (!is_answer).then_some(name) })
    }

    fn is_echoed_by(&self, next: &MouseEvent) -> bool {
        let (x, y) = (self.event.client_x(), self.event.client_y());
        let is_its_control = |element| self.repeatable.is_some() && name_of(element) == self.repeatable;
        next.time_stamp() - self.event.time_stamp() < LONGEST_GAP_MILLIS
            && (next.client_x() - x).abs().max((next.client_y() - y).abs()) <= FARTHEST_PIXELS
            && !is_its_control(next.target_dyn_into())
            && !is_its_control(document().element_from_point(x as f32, y as f32))
    }
}

/// Watches the page for as long as it is open.
pub(crate) fn guard() {
    let seen = Rc::new((RefCell::new(None::<Tap>), Cell::new(false), Cell::new(false)));
    for name in ["pointerdown", "mousedown", "click"] {
        let seen = seen.clone();
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = EventListener::new_with_options(&window(), name, options, move |event| {
            let ((first, is_echo, is_mouse), event) = (&*seen, event.unchecked_ref::<MouseEvent>());
            if name == "pointerdown" {
                is_echo.set(first.borrow().as_ref().is_some_and(|first| first.is_echoed_by(event)));
                is_mouse.set(event.unchecked_ref::<PointerEvent>().pointer_type() == "mouse");
                // Boards act on the pointer's own events.
                return if is_echo.get() { event.stop_propagation() } else { drop(first.take()) };
            }
            // A key's click has a count of 0. A mouse counts its clicks by the system's own measure, and Safari
            // counts no taps.
            if is_echo.get() && event.detail() > i32::from(is_mouse.get()) {
                event.stop_propagation();
                event.prevent_default();
            } else if name == "click" && event.detail() > 0 {
                first.replace(Tap::on_control(event));
            }
        });
        listener.forget();
    }
}
