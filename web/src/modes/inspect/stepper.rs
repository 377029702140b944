//! The page's side of a search that is being stepped: orders go to the worker, and moments come back.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use puzzlescope_solver::inspect::log::Moment;
use puzzlescope_solver::{Request, Text};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Subject;
use super::state::{self, Tab};

use crate::ui::canvas::spread::Spread;
use crate::workers::jobs::inspect::{Errand, InspectJob, InspectReply, Order};
use crate::workers::{Task, use_task};

pub(super) const STEPS_A_SECOND: [u32; 9] = [1, 2, 4, 10, 30, 100, 1000, 10_000, 100_000];
const MOST_TICKS_A_SECOND: u32 = 10;

#[derive(Clone, Default)]
pub(super) struct Reel {
    /// What the rest is about. A moment of another level must never be drawn on this one.
    request: Option<Rc<Request>>,
    jumps: u32,
    pub(super) moment: Option<Rc<Moment>>,
    /// The search on the level itself, where positions are places.
    pub(super) spread: Option<Rc<Spread>>,
    pub(super) failure: Option<Text>,
    /// The steps taken so far on the way back to an earlier one.
    pub(super) rewound: Option<u64>,
    /// Why the last order was not carried out in full.
    pub(super) cut: Option<Text>,
    /// Whether the worker is on a run long enough to be worth a Pause button.
    is_running: bool,
    is_playing: bool,
    /// A slow page skips ticks, and so never falls behind.
    awaits_moment: bool,
    /// An index into `STEPS_A_SECOND`.
    pub(super) speed: usize,
}

impl Reel {
    pub(super) fn is_moving(&self) -> bool {
        self.is_playing || self.is_running
    }

    fn resting_moment(&self) -> Option<Rc<Moment>> {
        self.moment.clone().filter(|_| !self.is_moving())
    }

    fn hear(&mut self, reply: Result<InspectReply, Text>) {
        match reply {
            Ok(InspectReply::Moment(moment, has_arrived)) => {
                self.is_playing &= moment.report.is_none();
                (self.is_running, self.awaits_moment) = (!has_arrived, !has_arrived);
                (self.moment, self.rewound) = (Some(moment.into()), None);
            }
            Ok(InspectReply::Spread(patch)) => self.spread.get_or_insert_default().apply(&patch),
            Ok(InspectReply::Cut(cause)) => (self.cut, self.is_playing) = (Some(cause), false),
            Ok(InspectReply::Busy(steps)) => (self.rewound, self.is_running) = (Some(steps), true),
            Ok(_) => {}
            Err(cause) => *self = Self { failure: Some(cause), ..self.fresh() },
        }
    }

    fn fresh(&self) -> Self {
        Self { request: self.request.clone(), jumps: self.jumps, speed: self.speed, ..Self::default() }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Command {
    Order(Order),
    Play,
    Tick(i32),
    Speed(usize),
}

pub(super) const PAUSE: Command = Command::Order(Order::Move(0));

pub(super) struct Stepper {
    pub(super) reel: Reel,
    pub(super) command: Callback<Command>,
}

/// Keeps a worker on the search, and tells the slice where it rests. Playing and the keys work only on its own tab.
#[hook]
pub(super) fn use_stepper(subject: &Subject) -> Stepper {
    let Subject { request, inspect, command: tell, .. } = subject;
    let (step, jumps, is_shown) = (inspect.step, inspect.jumps, inspect.tab == Tab::Search);
    let (shared, task, update) =
        (use_mut_ref(|| Reel { speed: 1, ..Reel::default() }), use_task(), use_force_update());
    if shared.borrow().request.as_ref() != Some(request) || shared.borrow().jumps != jumps {
        shared.replace_with(|reel| Reel { request: Some(request.clone()), jumps, ..reel.fresh() });
        task.take();
    }
    let (heard, held, redraw) = (shared.clone(), task.clone(), update.clone());
    let tell = tell.clone();
    use_effect_with((request.clone(), jumps), move |(request, _)| {
        let started = Task::start(InspectJob((**request).clone(), Errand::Step(step)), move |reply| {
            let has_moment_behind = matches!(reply, Ok(InspectReply::Spread(_) | InspectReply::Cut(_)));
            heard.borrow_mut().hear(reply);
            if has_moment_behind {
                return;
            }
            let resting = heard.borrow().resting_moment();
            resting.into_iter().for_each(|moment| tell.emit(state::Command::Rest(moment)));
            redraw.force_update();
        });
        held.replace(Some(started));
    });
    let reel = shared.borrow().clone();
    let command = use_callback((), move |command, ()| {
        obey(command, &mut shared.borrow_mut(), &task);
        if !matches!(command, Command::Tick(_)) {
            update.force_update();
        }
    });
    let (on_tick, on_key) = (command.clone(), command.clone());
    use_effect_with(
        (is_shown, reel.is_playing.then_some(STEPS_A_SECOND[reel.speed])),
        move |&(is_shown, speed)| {
            let ticks = speed.filter(|_| is_shown).map(|speed| {
                let ticks = speed.min(MOST_TICKS_A_SECOND);
                Interval::new(1000 / ticks, move || on_tick.emit(Command::Tick((speed / ticks) as i32)))
            });
            let keys = is_shown.then(|| listen_for_keys(on_key));
            || drop((ticks, keys))
        },
    );
    Stepper { reel, command }
}

fn obey(command: Command, reel: &mut Reel, task: &RefCell<Option<Task>>) {
    let order = match command {
        Command::Speed(speed) => return reel.speed = speed,
        Command::Tick(_) if reel.awaits_moment || !reel.is_playing => return,
        Command::Tick(steps) => Order::Move(steps),
        Command::Play => {
            reel.is_playing = true;
            Order::Move(1)
        }
        Command::Order(order) => {
            reel.is_playing = false;
            order
        }
    };
    (reel.awaits_moment, reel.cut) = (true, None);
    task.borrow().iter().for_each(|task| task.tell(&order));
}

/// The arrow keys, and the page keys that a presenter's clicker sends.
fn listen_for_keys(command: Callback<Command>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let steps = match event.key().as_str() {
            "ArrowRight" | "PageDown" => 1,
            "ArrowLeft" | "PageUp" => -1,
            _ => return,
        };
        let owner = "input, select, textarea, dialog, [role=tab], [tabindex]";
        let is_taken =
            event.target_dyn_into::<Element>().is_some_and(|at| matches!(at.closest(owner), Ok(Some(_))));
        if !(is_taken || event.alt_key() || event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            command.emit(Command::Order(Order::Move(steps)));
        }
    })
}
