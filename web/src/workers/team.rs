//! One search on every core: a lead, whose answer counts, and helpers that pass it what they find.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use puzzlescope_solver::{Request, Text};
use wasm_bindgen_futures::spawn_local;

use super::Task;
use super::jobs::{SolveOrder, SolveReply, is_cut_short};
use crate::platform::device;

/// A search that is over sooner never pays for more workers, and can be repeated exactly.
const ALONE_MILLIS: f64 = 150.0;
/// A team whose lead has not paused by then is given up.
const PAUSE_MILLIS: u32 = 1000;

/// Dropping it cancels every member.
pub(crate) struct Team {
    request: RefCell<Request>,
    /// The lead comes first. There are none once the search cannot go on.
    members: RefCell<Vec<Task>>,
    /// The lowest number of a helper that has left.
    first_gone: Cell<usize>,
    is_paused: Cell<bool>,
    /// Runs from a pause until the lead has answered it.
    patience: Cell<Option<Timeout>>,
    on_reply: Box<dyn Fn(Result<SolveReply, Text>)>,
}

impl Team {
    /// Calls `on_reply` with the lead's replies, which include what the helpers have found.
    pub(crate) fn start(request: Request, on_reply: impl Fn(Result<SolveReply, Text>) + 'static) -> Rc<Self> {
        let team = Rc::new(Self {
            request: request.clone().into(),
            members: RefCell::default(),
            first_gone: usize::MAX.into(),
            is_paused: Cell::default(),
            patience: Cell::default(),
            on_reply: Box::new(on_reply),
        });
        team.enlist(request);
        team
    }

    /// Every member waits, with all that it has.
    pub(crate) fn pause(self: &Rc<Self>) {
        if !self.is_paused.replace(true) {
            self.members.borrow().iter().for_each(|member| member.tell(&SolveOrder::Pause));
            let team = Rc::downgrade(self);
            let give_up = move || team.upgrade().iter().for_each(|team| drop(team.members.take()));
            self.patience.set(Some(Timeout::new(PAUSE_MILLIS, give_up)));
        }
    }

    /// Goes on within the limits of `request`. Says whether the search was still there to do so.
    pub(crate) fn go_on(&self, request: &Request) -> bool {
        // Their places are filled again.
        self.members.borrow_mut().truncate(self.first_gone.replace(usize::MAX));
        let (members, order) =
            (self.members.borrow(), SolveOrder::GoOn(request.settings.clone(), request.improve.clone()));
        members.iter().for_each(|member| member.tell(&order));
        self.request.borrow_mut().settings = request.settings.clone();
        self.is_paused.set(false);
        self.patience.take();
        !members.is_empty()
    }

    fn enlist(self: &Rc<Self>, request: Request) {
        let (team, number) = (Rc::downgrade(self), self.members.borrow().len());
        let task = Task::start(request, move |reply| {
            let team = Weak::clone(&team);
            // Deferred, since a task that fails does so inside the very call that starts or steers it.
            spawn_local(async move {
                if let Some(team) = team.upgrade() {
                    team.hear(number, reply)
                }
            });
        });
        self.members.borrow_mut().push(task);
    }

    fn hear(self: &Rc<Self>, member: usize, reply: Result<SolveReply, Text>) {
        match &reply {
            Ok(SolveReply::News(news)) => {
                let (members, order) = (self.members.borrow(), SolveOrder::Hear(news.clone()));
                let others = members.iter().enumerate().filter(|&(other, _)| other != member);
                return others.for_each(|(_, other)| other.tell(&order));
            }
            Ok(SolveReply::Report(_)) | Err(_) if member > 0 => {
                self.first_gone.set(self.first_gone.get().min(member));
                return self
                    .members
                    .borrow()
                    .get(member)
                    .into_iter()
                    .for_each(|it| it.tell(&SolveOrder::Leave));
            }
            _ if member > 0 => return,
            Ok(SolveReply::Paused) => drop(self.patience.take()),
            Ok(SolveReply::Report(report)) if is_cut_short(report) => {}
            Ok(SolveReply::Report(_)) | Err(_) => drop(self.members.take()),
            _ if self.is_paused.get() => {}
            Ok(SolveReply::Progress(progress)) if progress.millis >= ALONE_MILLIS => self.fill_the_cores(),
            _ => {}
        }
        (self.on_reply)(reply);
    }

    /// Of more than two cores, one is left for drawing.
    fn fill_the_cores(self: &Rc<Self>) {
        let (cores, present) = (device::cores(), self.members.borrow().len());
        let wanted = (present..cores - usize::from(cores > 2))
            .map_while(|number| self.request.borrow().helper(number as u8));
        wanted.for_each(|helper| self.enlist(helper));
    }
}
