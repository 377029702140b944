//! Dragging, pinching, the wheel and the keyboard, as moves of the camera.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::camera::{Camera, Pair, Scene};

pub(super) const ZOOM_STEP: f64 = 1.3;
const KEY_PIXELS: f64 = 80.0;
const WHEEL_PIXELS_A_DOUBLING: f64 = 350.0;

#[derive(Default)]
pub(super) struct Rig {
    pub(super) camera: Camera,
    pub(super) scene: Scene,
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Pair)>,
}

/// Says whether the event changed anything.
type Handler = fn(&mut Rig, &Element, &Event) -> bool;

pub(super) fn listen(
    window: &Element,
    rig: &Rc<RefCell<Rig>>,
    update: &UseForceUpdateHandle,
) -> Vec<EventListener> {
    let handlers: [(_, Handler); 6] = [
        ("pointerdown", press),
        ("pointermove", slide),
        ("pointerup", lift),
        ("pointercancel", lift),
        ("wheel", wheel),
        ("keydown", key),
    ];
    let listen = |(name, handle): (&'static str, Handler)| {
        let (element, rig, update) = (window.clone(), rig.clone(), update.clone());
        EventListener::new_with_options(
            window,
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let has_changed = handle(&mut rig.borrow_mut(), &element, event);
                if has_changed {
                    event.prevent_default();
                    update.force_update();
                }
            },
        )
    };
    let resized = update.clone();
    let on_resize = EventListener::new(&gloo::utils::window(), "resize", move |_| resized.force_update());
    handlers.into_iter().map(listen).chain([on_resize]).collect()
}

/// Where a pointer is, from the middle of the window.
fn offset(window: &Element, event: &MouseEvent) -> Pair {
    let frame = window.get_bounding_client_rect();
    [
        f64::from(event.client_x()) - frame.x() - frame.width() / 2.0,
        f64::from(event.client_y()) - frame.y() - frame.height() / 2.0,
    ]
}

fn press(rig: &mut Rig, window: &Element, event: &Event) -> bool {
    let event: &PointerEvent = event.unchecked_ref();
    if event.button() == 0 {
        let _ = window.set_pointer_capture(event.pointer_id());
        rig.pointers.push((event.pointer_id(), offset(window, event)));
    }
    false
}

fn lift(rig: &mut Rig, _: &Element, event: &Event) -> bool {
    rig.pointers.retain(|&(id, _)| id != event.unchecked_ref::<PointerEvent>().pointer_id());
    false
}

/// One pointer drags. With two, the tree stretches about the one that stays still.
fn slide(rig: &mut Rig, window: &Element, event: &Event) -> bool {
    let event: &PointerEvent = event.unchecked_ref();
    let Some(index) = rig.pointers.iter().position(|&(id, _)| id == event.pointer_id()) else { return false };
    let now = offset(window, event);
    let before = std::mem::replace(&mut rig.pointers[index].1, now);
    match rig.pointers.get(usize::from(index == 0)) {
        Some(&(_, still)) => {
            let span = |[x, y]: Pair| ((x - still[0]).powi(2) + (y - still[1]).powi(2)).sqrt().max(1.0);
            rig.camera.magnify(&rig.scene, span(now) / span(before), still);
        }
        None => rig.camera.drag(&rig.scene, [now[0] - before[0], now[1] - before[1]]),
    }
    true
}

fn wheel(rig: &mut Rig, window: &Element, event: &Event) -> bool {
    let event: &WheelEvent = event.unchecked_ref();
    rig.camera.magnify(
        &rig.scene,
        2f64.powf(-event.delta_y() / WHEEL_PIXELS_A_DOUBLING),
        offset(window, event),
    );
    true
}

fn key(Rig { camera, scene, .. }: &mut Rig, _: &Element, event: &Event) -> bool {
    let event: &KeyboardEvent = event.unchecked_ref();
    match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return false,
        "ArrowLeft" => camera.drag(scene, [KEY_PIXELS, 0.0]),
        "ArrowRight" => camera.drag(scene, [-KEY_PIXELS, 0.0]),
        "ArrowUp" => camera.drag(scene, [0.0, KEY_PIXELS]),
        "ArrowDown" => camera.drag(scene, [0.0, -KEY_PIXELS]),
        "+" | "=" => camera.magnify(scene, ZOOM_STEP, [0.0; 2]),
        "-" => camera.magnify(scene, 1.0 / ZOOM_STEP, [0.0; 2]),
        _ => return false,
    }
    true
}
