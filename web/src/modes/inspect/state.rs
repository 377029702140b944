//! The mode's slice of the store. It outlasts a visit to another mode, and links carry it.

use std::rc::Rc;

use puzzlescope_solver::inspect::log::Moment;
use puzzlescope_solver::{Algorithm, Engine, Mode, Request};

use super::quiz::Quiz;
use crate::platform::device;
use crate::state::{Slice, State, View};
use crate::workers::jobs::inspect::{Attempt, Kind};

/// A longer answer is left out of the link.
const MOST_LINKED_BYTES: usize = 20_000;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Tab {
    #[default]
    Search,
    Heuristic,
    Answer,
}

impl Tab {
    pub(super) const ALL: [Self; 3] = [Self::Search, Self::Heuristic, Self::Answer];

    fn id(self) -> String {
        ["search", "heuristic", "answer"][self as usize].to_owned()
    }
}

fn kind_id(kind: Kind) -> String {
    ["moves", "order"][kind as usize].to_owned()
}

#[derive(Clone, Default)]
pub(super) struct Inspect {
    /// The game's position with the first contestant, once the mode has been opened.
    pub(super) request: Option<Rc<Request>>,
    pub(super) tab: Tab,
    /// Where the search last came to rest.
    pub(super) step: u64,
    /// Counts the times that something other than the search has set `step`.
    pub(super) jumps: u32,
    pub(super) quiz: Option<Quiz>,
    /// My answer as it stands in its box, and as it was last sent to be checked.
    pub(super) draft: Attempt,
    pub(super) checked: Option<Rc<Attempt>>,
}

pub(super) enum Command {
    Show(Tab),
    /// The search has come to rest.
    Rest(Rc<Moment>),
    /// Shows the search at this step.
    Jump(u64),
    TogglePredict,
    /// The moment's candidate at this index is thought to come next.
    Pick(Rc<Moment>, usize),
    Write(String),
    WriteAs(Kind),
    Check(Attempt),
}

impl Slice for Inspect {
    type Command = Command;

    fn reduce(&mut self, command: Command, state: &mut State) {
        match command {
            Command::Show(tab) => self.tab = tab,
            Command::Rest(moment) => {
                self.step = if moment.is_first { 0 } else { moment.step().number };
                self.quiz.iter_mut().for_each(|quiz| quiz.settle(&moment));
            }
            Command::Jump(step) => (self.tab, self.step, self.jumps) = (Tab::Search, step, self.jumps + 1),
            Command::TogglePredict => self.quiz = self.quiz.is_none().then(Quiz::default),
            Command::Pick(moment, index) => self.quiz.iter_mut().for_each(|quiz| quiz.pick(&moment, index)),
            Command::Write(written) => {
                state.keep_typed(&answer_box(state), &written);
                self.draft.written = written;
            }
            Command::WriteAs(kind) => (self.draft.kind, self.checked) = (kind, None),
            Command::Check(attempt) => self.checked = Some(attempt.into()),
        }
        self.keep_linked(state);
    }

    fn follow(&mut self, state: &mut State) {
        if state.mode == Mode::Inspect {
            if self.request.as_ref().is_none_or(|old| old.level.board.puzzle() != state.puzzle) {
                self.recall_answer(state);
            }
            self.set_request(textbook_request(state));
            self.keep_linked(state);
        }
    }
}

/// Each puzzle keeps its own.
fn answer_box(state: &State) -> String {
    format!("answer.{}", state.puzzle.id())
}

/// A tuned solver cannot be stepped, so A* takes its place here and nowhere else.
fn textbook_request(state: &State) -> Request {
    let mut request = state.line().request(device::within_memory(state.contestants[0].clone()));
    if Engine::of(&request) != Engine::Textbook {
        request.settings.algorithm = Algorithm::Astar;
    }
    request
}

impl Inspect {
    /// Another search starts afresh. An answer is checked again under other settings, but not on another position.
    fn set_request(&mut self, request: Request) {
        if self.request.as_deref() == Some(&request) {
            return;
        }
        if self.request.as_ref().is_none_or(|old| old.level != request.level || old.played != request.played)
        {
            self.checked = None;
        }
        (self.request, self.step) = (Some(request.into()), 0);
        self.quiz = self.quiz.as_ref().map(|_| Quiz::default());
    }

    /// Takes up what a link has brought, and then keeps the link up to date.
    fn keep_linked(&mut self, state: &mut State) {
        if state.mode != Mode::Inspect {
            return;
        }
        if let Some(view) = state.take_linked_view() {
            self.take_up(&view);
            if self.draft.written.is_empty() {
                self.recall_answer(state);
            }
        }
        state.show_view(View::changes(self.values(), Self::default().values()));
    }

    fn recall_answer(&mut self, state: &State) {
        self.draft.written = state.typed(&answer_box(state)).as_deref().unwrap_or_default().to_owned();
    }

    fn take_up(&mut self, view: &View) {
        self.tab = view.choice("tab", &Tab::ALL, Tab::id).unwrap_or_default();
        (self.step, self.jumps) = (view.get("step").unwrap_or_default(), self.jumps + 1);
        self.quiz = (view.get("predict") == Some(true)).then(Quiz::default);
        self.draft = Attempt {
            kind: view.choice("marks", &Kind::ALL, kind_id).unwrap_or_default(),
            written: view.get("answer").unwrap_or_default(),
            ..Attempt::default()
        };
        self.checked = (!self.draft.written.is_empty()).then(|| self.draft.clone().into());
    }

    fn values(&self) -> [(&'static str, String); 5] {
        let written = Some(&self.draft.written).filter(|written| written.len() <= MOST_LINKED_BYTES);
        [
            ("tab", self.tab.id()),
            ("step", self.step.to_string()),
            ("predict", self.quiz.is_some().to_string()),
            ("marks", kind_id(self.draft.kind)),
            ("answer", written.cloned().unwrap_or_default()),
        ]
    }
}
