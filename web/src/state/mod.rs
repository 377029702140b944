//! The state that every part of the page shares. It knows no browser, so its tests run natively.
//!
//! Components read it with `use_store` and change it only by dispatching an `Action`.

mod action;
mod answers;
mod contestants;
mod game;
mod hints;
mod levels;
mod limits;
mod links;
mod notice;
mod put_away;
mod puzzle_state;
mod replay;
mod resume;
mod search;
mod slice;
mod solutions;
mod table;
#[cfg(test)]
mod tests;
mod typed;
mod view;

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use puzzlescope_solver::{Mode, Puzzle, Settings};
use yew::prelude::*;

use crate::library::Index;
use crate::library::stored::Entry;
pub(crate) use action::Action;
pub(crate) use game::Game;
pub(crate) use hints::{Hint, Hints, SEARCH_SECONDS};
pub(crate) use notice::Notice;
pub(crate) use put_away::Unsaved;
pub(crate) use puzzle_state::{Place, PuzzleState};
pub(crate) use replay::{Replay, Transport};
pub(crate) use search::{Phase, Search, was_stopped};
pub(crate) use slice::{Slice, use_following, use_slice};
pub(crate) use solutions::Series;
pub(crate) use table::Table;
pub(crate) use typed::use_typed;
pub(crate) use view::{Entries, View};

/// It dereferences to the present puzzle's table. It is cloned at every action, so whatever is large sits behind an `Rc`.
#[derive(Clone)]
pub(crate) struct State {
    pub(crate) puzzle: Puzzle,
    puzzle_states: Vec<PuzzleState>,
    pub(crate) mode: Mode,
    /// Never empty. Solve uses the first.
    pub(crate) contestants: Rc<[Settings]>,
    pub(crate) hints: Hints,
    pub(crate) library: Rc<Index>,
    pub(crate) notices: Vec<Notice>,
    /// The name and the text of each box whose text is kept.
    typed: Vec<(Rc<str>, Rc<str>)>,
    pub(crate) unsaved: Vec<Unsaved>,
    /// Takes what is unsaved, before the action's result is drawn. With `true` it may put nothing off.
    pub(crate) keeper: fn(&mut State, bool),
    slices: Vec<slice::Held>,
    view: View,
    /// A batch from History, with its body, until Compare has taken it up.
    pub(crate) restored_batch: Option<Rc<Entry>>,
    /// Whether the page is going, during the one action that says so.
    pub(crate) is_leaving: bool,
    /// Whether the present level was picked before its stored game could be known.
    awaits_library: bool,
    /// Counts the searches.
    searches: u32,
    /// Counts the changes that Back should undo: a new level or mode.
    pub(crate) visit: u32,
    /// Counts the changes that may alter the link.
    pub(crate) revision: u32,
    /// Counts every action.
    version: u32,
}

impl State {
    /// The state on a first visit.
    pub(crate) fn new() -> Self {
        Self {
            puzzle: Puzzle::ALL[0],
            puzzle_states: Puzzle::ALL.iter().map(|&puzzle| PuzzleState::new(puzzle)).collect(),
            mode: Mode::Play,
            contestants: [Settings::default()].into(),
            hints: Hints::default(),
            library: Rc::default(),
            notices: Vec::new(),
            typed: Vec::new(),
            unsaved: Vec::new(),
            keeper: |_, _| {},
            slices: Vec::new(),
            view: View::default(),
            restored_batch: None,
            is_leaving: false,
            awaits_library: false,
            searches: 0,
            visit: 0,
            revision: 0,
            version: 0,
        }
    }

    pub(crate) fn state_of(&self, puzzle: Puzzle) -> &PuzzleState {
        &self.puzzle_states[puzzle as usize]
    }

    pub(crate) fn puzzle_state(&self) -> &PuzzleState {
        self.state_of(self.puzzle)
    }

    fn puzzle_state_mut(&mut self) -> &mut PuzzleState {
        &mut self.puzzle_states[self.puzzle as usize]
    }

    /// Applies an action from outside, and has what it changed stored.
    fn receive(&mut self, action: Action) {
        let is_urgent = matches!(action, Action::Rest | Action::Leave);
        self.apply(action);
        (self.keeper)(self, is_urgent);
    }
}

impl Deref for State {
    type Target = Table;

    fn deref(&self) -> &Table {
        &self.puzzle_state().table
    }
}

impl DerefMut for State {
    fn deref_mut(&mut self) -> &mut Table {
        &mut self.puzzle_state_mut().table
    }
}

impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        self.version == other.version
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).receive(action);
        self
    }
}

pub(crate) type Store = UseReducerHandle<State>;

#[hook]
pub(crate) fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

/// A callback that dispatches what `action` makes of its argument.
pub(crate) fn send<T: 'static>(store: &Store, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
    let dispatcher = store.dispatcher();
    Callback::from(move |argument| dispatcher.dispatch(action(argument)))
}
