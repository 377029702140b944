//! The state that every part of the page shares. It knows no browser, so its tests run natively.
//!
//! Components read it with `use_store` and change it only by dispatching an `Action`.

mod action;
mod coach;
mod game;
mod line;
mod links;
mod notice;
mod replay;
mod resume;
mod search;
mod shelf;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use puzzlescope_solver::{Level, Mode, Puzzle, Settings};
use yew::prelude::*;

use crate::library::Holdings;
pub(crate) use action::Action;
pub(crate) use coach::{Coach, Hint, SEARCH_SECONDS, dead_end};
pub(crate) use game::Game;
pub(crate) use line::Position;
pub(crate) use notice::Notice;
pub(crate) use replay::{Replay, Transport};
pub(crate) use search::{Phase, Search};
pub(crate) use shelf::{Place, Shelf};

/// Cloned at every action, so whatever is large sits behind an `Rc`.
#[derive(Clone)]
pub(crate) struct State {
    pub(crate) puzzle: Puzzle,
    shelves: Vec<Shelf>,
    pub(crate) mode: Mode,
    /// Never empty. Solve uses the first.
    pub(crate) contestants: Rc<[Settings]>,
    pub(crate) search: Option<Search>,
    pub(crate) replay: Option<Replay>,
    pub(crate) coach: Coach,
    pub(crate) library: Rc<Holdings>,
    pub(crate) notices: Vec<Notice>,
    /// Counts the changes that Back should undo: a new level or mode.
    pub(crate) visit: u32,
    /// Counts the changes that may alter the link.
    pub(crate) revision: u32,
    /// Counts every action.
    version: u32,
}

impl State {
    /// The state on arriving at an address with this fragment, which may be empty.
    pub(crate) fn new(fragment: &str) -> Self {
        let mut state = Self {
            puzzle: Puzzle::ALL[0],
            shelves: Puzzle::ALL.iter().map(|&puzzle| Shelf::new(puzzle)).collect(),
            mode: Mode::Play,
            contestants: [Settings::default()].into(),
            search: None,
            replay: None,
            coach: Coach::default(),
            library: Rc::default(),
            notices: Vec::new(),
            visit: 0,
            revision: 0,
            version: 0,
        };
        state.follow(fragment);
        state
    }

    pub(crate) fn shelf(&self) -> &Shelf {
        &self.shelves[self.puzzle as usize]
    }

    fn shelf_mut(&mut self) -> &mut Shelf {
        &mut self.shelves[self.puzzle as usize]
    }

    pub(crate) fn level(&self) -> &Rc<Level> {
        &self.shelf().level
    }

    pub(crate) fn game(&self) -> &Game {
        &self.shelf().game
    }

    /// The position on the board: the replay's if there is one, else the game's.
    pub(crate) fn shown(&self) -> Position {
        self.replay.as_ref().map_or_else(|| self.game().position(), Replay::position)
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
        Rc::make_mut(&mut self).apply(action);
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
