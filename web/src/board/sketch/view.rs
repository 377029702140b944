//! The components that put a sketch on the page.

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::{Marks, Sketch};
use crate::board::geometry::Point;
use crate::board::pad::{tool_button, zoom_button};
use crate::board::surface::{Surface, position_of};
use crate::board::watersort::Liquid;
use crate::t;
use crate::theme::Theme;
use crate::widgets::Icon;

const PAN: Icon = Icon("M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3");

/// What a pointer did on a sketch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    /// `erasing` with the other mouse button.
    Press {
        cell: Cell,
        erasing: bool,
    },
    Drag(Cell),
    Release,
}

/// Something for an easel to paint.
#[derive(Clone, PartialEq)]
pub(crate) enum Sample {
    Sketch(Rc<Sketch>),
    Liquid(Liquid),
}

#[derive(Clone, PartialEq)]
struct Subject {
    sample: Sample,
    marks: Marks,
    theme: Theme,
    zoomed: bool,
}

struct Easel {
    surface: Option<Surface>,
    subject: Subject,
    hovered: Option<Cell>,
    /// Where the pointer that is down was last seen.
    held: Option<Point>,
}

impl Easel {
    fn paint(&mut self) {
        let (Some(surface), Subject { sample, marks, theme, zoomed }) = (&mut self.surface, &self.subject)
        else {
            return;
        };
        if let Sample::Sketch(sketch) = sample {
            let [left, right, ..] = sketch.drawing().outline(Cell::default(), surface.lens.view);
            surface.adjust((right - left).length(), *zoomed);
            if let Some(cursor) = marks.cursor {
                surface.lens.follow(sketch.drawing().outline(cursor, surface.lens.picture())[0]);
            }
        }
        let Some(painter) = surface.begin(*theme, Point::default()) else { return };
        match sample {
            Sample::Sketch(sketch) => sketch.paint(&painter, *marks, self.hovered),
            Sample::Liquid(liquid) => liquid.paint_swatch(&painter),
        }
    }

    fn cell_at(&self, pixel: Point) -> Option<Cell> {
        let (Sample::Sketch(sketch), lens) = (&self.subject.sample, &self.surface.as_ref()?.lens) else {
            return None;
        };
        sketch.drawing().cell_at(pixel + lens.corner(), lens.picture())
    }

    /// What a pointer's event means. With `panning`, a drag moves a magnified view and draws nothing.
    fn interpret(&mut self, event: &PointerEvent, panning: bool) -> Option<Gesture> {
        let (pixel, kind) = (position_of(event), event.type_());
        let cell = self.cell_at(pixel).filter(|_| kind != "pointerleave");
        let lens = &mut self.surface.as_mut()?.lens;
        let panning = panning && lens.is_magnifying();
        let hovered = cell.filter(|_| event.pointer_type() == "mouse" && !panning);
        let mut stale = std::mem::replace(&mut self.hovered, hovered) != hovered;
        let gesture = match (kind.as_str(), self.held) {
            ("pointerdown", _) => {
                self.held = Some(pixel);
                cell.map(|cell| Gesture::Press { cell, erasing: event.button() == 2 })
            }
            ("pointermove", Some(before)) => {
                self.held = Some(pixel);
                if panning {
                    lens.drag(pixel - before);
                    stale = true;
                }
                cell.map(Gesture::Drag)
            }
            _ => self.held.take().map(|_| Gesture::Release),
        };
        if stale {
            self.paint();
        }
        gesture.filter(|_| !panning)
    }
}

/// An easel on `canvas` that follows its arguments and the theme.
#[hook]
fn use_easel(canvas: &NodeRef, sample: Sample, marks: Marks, zoomed: bool) -> Rc<RefCell<Easel>> {
    let subject = Subject { sample, marks, theme: use_context().unwrap_or_default(), zoomed };
    let easel = use_mut_ref(|| Easel { surface: None, subject: subject.clone(), hovered: None, held: None });
    let (canvas, shared) = (canvas.clone(), easel.clone());
    use_effect_with(subject, move |subject| {
        let (weak, mut easel) = (Rc::downgrade(&shared), shared.borrow_mut());
        let resize = move || {
            let Some(easel) = weak.upgrade() else { return };
            easel.borrow_mut().surface.iter_mut().for_each(Surface::measure);
            easel.borrow_mut().paint();
        };
        easel.surface = easel.surface.take().or_else(|| Surface::new(canvas.cast()?, resize));
        easel.subject = subject.clone();
        easel.paint();
    });
    easel
}

#[derive(Properties, PartialEq)]
pub(crate) struct SketchViewProps {
    pub(crate) sketch: Rc<Sketch>,
    pub(crate) marks: Marks,
    /// The id of the element that explains the keys.
    pub(crate) described_by: &'static str,
    pub(crate) on_gesture: Callback<Gesture>,
    pub(crate) onkeydown: Callback<KeyboardEvent>,
}

/// A sketch to draw on, which fills its parent's box.
#[component]
pub(crate) fn SketchView(props: &SketchViewProps) -> Html {
    let (canvas, zoomed, panning) = (use_node_ref(), use_state(|| false), use_state(|| false));
    let easel = use_easel(&canvas, Sample::Sketch(props.sketch.clone()), props.marks, *zoomed);
    let (on_gesture, pans) = (props.on_gesture.clone(), *panning);
    let pointer = Callback::from(move |event: PointerEvent| {
        if event.type_() == "pointerdown" {
            let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
            // A number that is still being typed, such as a weight, must count for this very press.
            let typing = gloo::utils::document().active_element().and_then(|field| field.dyn_into().ok());
            let _ = typing.map(|field: HtmlInputElement| field.blur());
        }
        let gesture = event.is_primary().then(|| easel.borrow_mut().interpret(&event, pans));
        gesture.flatten().into_iter().for_each(|gesture| on_gesture.emit(gesture));
    });
    html! {
        <div class="board-view board-sketch">
            <div class="board-surface">
                <canvas ref={canvas} role="application" tabindex="0" aria-label={t!("Level being edited")}
                    aria-describedby={props.described_by} onkeydown={&props.onkeydown}
                    onpointerdown={&pointer} onpointermove={&pointer} onpointerup={&pointer}
                    onpointercancel={&pointer} onpointerleave={&pointer}
                    oncontextmenu={|event: MouseEvent| event.prevent_default()} />
            </div>
            <div class="board-pad board-zoom">
                if *zoomed {
                    { tool_button(t!("Drag to move the view"), PAN, Some(pans), (move |()| panning.set(!pans)).into()) }
                }
                { zoom_button(&zoomed) }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(crate) struct SwatchProps {
    pub(crate) sample: Sample,
}

/// A small still picture, for a tool's button.
#[component]
pub(crate) fn Swatch(props: &SwatchProps) -> Html {
    let canvas = use_node_ref();
    use_easel(&canvas, props.sample.clone(), Marks::default(), false);
    html! { <span class="board-surface swatch"><canvas ref={canvas} aria-hidden="true" /></span> }
}
