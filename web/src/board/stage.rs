//! One live canvas: keeps it sharp, and paints it when, and only when, something changes.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::window;
use puzzlescope_solver::Board;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, MediaQueryList, ResizeObserver};

use super::geometry::Size;
use super::overlay::Overlay;
use super::painter::Painter;
use super::scene::{Frame, Input, Reaction, Selection};
use super::timeline::Timeline;
use super::{celebration, scene_of};
use crate::theme::Theme;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Played,
    Watched,
    Still,
}

pub(super) struct Stage {
    this: Weak<RefCell<Stage>>,
    surface: Option<Surface>,
    timeline: Timeline,
    selection: Selection,
    overlay: Overlay,
    theme: Theme,
    role: Role,
    next_frame: Option<AnimationFrame>,
    /// When the timeline was last advanced, by the clock of animation frames.
    clock: f64,
}

impl Stage {
    pub(super) fn new(board: Board, theme: Theme, role: Role) -> Rc<RefCell<Self>> {
        Rc::new_cyclic(|this| {
            RefCell::new(Self {
                this: this.clone(),
                surface: None,
                timeline: Timeline::new(board),
                selection: Selection::default(),
                overlay: Overlay::default(),
                theme,
                role,
                next_frame: None,
                clock: 0.0,
            })
        })
    }

    pub(super) fn attach(&mut self, canvas: HtmlCanvasElement) {
        self.surface = Surface::new(canvas, self.this.clone());
    }

    pub(super) fn selection(&self) -> Selection {
        self.selection
    }

    pub(super) fn show(&mut self, board: &Board, step_millis: f64, theme: Theme, role: Role) {
        let moved = board != self.timeline.board();
        if moved {
            self.timeline.show(board.clone(), step_millis);
        }
        if moved || role != self.role {
            self.selection = scene_of(board).selection_after(self.timeline.last_move());
        }
        if moved || theme != self.theme || role != self.role {
            (self.theme, self.role) = (theme, role);
            self.wake();
        }
    }

    pub(super) fn lay_over(&mut self, overlay: Overlay) {
        if overlay != self.overlay {
            self.overlay = overlay;
            self.wake();
        }
    }

    /// Acts on `input` at once, so that the next key meets the new position even if the page is busy.
    /// [`Reaction::Play`] comes back only for legal moves.
    pub(super) fn react(&mut self, input: Input) -> Reaction {
        let size = self.surface.as_ref().map(|surface| surface.size).unwrap_or_default();
        let mut reaction = scene_of(self.timeline.board()).react(input, size, &mut self.selection);
        match &reaction {
            Reaction::Ignore => return reaction,
            Reaction::Refuse => self.timeline.refuse(None),
            Reaction::Play(moves) if !self.timeline.play(moves) => reaction = Reaction::Refuse,
            Reaction::Play(_) | Reaction::Select => {}
        }
        self.wake();
        reaction
    }

    fn wake(&mut self) {
        if self.role == Role::Still || self.surface.as_ref().is_none_or(Surface::prefers_stillness) {
            self.timeline.finish();
        }
        if self.next_frame.is_none() {
            self.clock = window().performance().map_or(0.0, |performance| performance.now());
            self.request_frame();
        }
    }

    fn request_frame(&mut self) {
        let this = self.this.clone();
        self.next_frame =
            Some(request_animation_frame(move |now| with_stage(&this, |stage| stage.tick(now))));
    }

    fn tick(&mut self, now: f64) {
        self.next_frame = None;
        self.timeline.advance((now - self.clock).max(0.0));
        self.clock = now;
        self.paint();
        if self.timeline.is_moving() {
            self.request_frame();
        }
    }

    /// Paints straight away: waiting for the next frame would show a stretched picture first.
    fn resize(&mut self) {
        if let Some(surface) = &mut self.surface {
            surface.measure();
        }
        self.paint();
    }

    fn paint(&self) {
        let Some(surface) = &self.surface else { return };
        let Some(pixel_ratio) = surface.sharpen() else { return };
        let painter =
            Painter::begin(&surface.context, self.theme, surface.size, pixel_ratio, self.timeline.shift());
        let (board, motion) = self.timeline.moment();
        let (scene, selection, overlay) = (scene_of(board), self.selection, &self.overlay);
        scene.paint(&painter, &Frame { motion, last_move: self.timeline.last_move(), selection, overlay });
        let hint = overlay.hint.filter(|&step| motion.is_none() && board.check(step).is_ok());
        if let Some(arrow) = hint.and_then(|step| scene.arrow(step, painter.size)) {
            arrow.paint_as_hint(&painter);
        }
        if let Some(progress) = self.timeline.celebration() {
            celebration::paint(&painter, progress);
        }
    }
}

fn with_stage(stage: &Weak<RefCell<Stage>>, act: impl FnOnce(&mut Stage)) {
    if let Some(stage) = stage.upgrade() {
        act(&mut stage.borrow_mut());
    }
}

/// The canvas, and the watch kept on its size.
struct Surface {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    size: Size,
    reduced_motion: Option<MediaQueryList>,
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    /// Zooming changes the pixel ratio, perhaps without changing the canvas's box.
    _on_zoom: EventListener,
}

impl Surface {
    fn new(canvas: HtmlCanvasElement, stage: Weak<RefCell<Stage>>) -> Option<Self> {
        let context = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        let resize = move || with_stage(&stage, Stage::resize);
        let on_resize = Closure::<dyn Fn()>::new(resize.clone());
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(&canvas);
        Some(Self {
            canvas,
            context,
            size: Size::default(),
            reduced_motion: window().match_media("(prefers-reduced-motion: reduce)").ok().flatten(),
            observer,
            _on_resize: on_resize,
            _on_zoom: EventListener::new(&window(), "resize", move |_| resize()),
        })
    }

    fn prefers_stillness(&self) -> bool {
        self.reduced_motion.as_ref().is_some_and(MediaQueryList::matches)
    }

    fn measure(&mut self) {
        self.size =
            Size { width: self.canvas.client_width().into(), height: self.canvas.client_height().into() };
    }

    /// Gives the canvas one pixel for each of the screen's, and returns their ratio unless it is hidden.
    fn sharpen(&self) -> Option<f64> {
        let ratio = window().device_pixel_ratio();
        let [width, height] =
            [self.size.width, self.size.height].map(|length| (length * ratio).round() as u32);
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        (width > 0 && height > 0).then_some(ratio)
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
