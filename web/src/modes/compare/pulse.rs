//! Drawing at a steady rate, however often the workers speak.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::{Interval, Timeout};
use yew::prelude::*;

/// Draws the component again every `millis` while that is `Some`, beginning `delay` late.
/// Components with different delays share the work out over different frames.
#[hook]
pub(super) fn use_pulse(millis: Option<u32>, delay: u32) {
    let update = use_force_update();
    use_effect_with(millis, move |&millis| {
        // The timeout lets go of its copy once it has fired, and the effect holds the other.
        let interval = Rc::new(Cell::new(None));
        let held = interval.clone();
        let begin = move |millis| interval.set(Some(Interval::new(millis, move || update.force_update())));
        let timeout = millis.map(|millis| Timeout::new(delay, move || begin(millis)));
        move || drop((timeout, held))
    });
}
