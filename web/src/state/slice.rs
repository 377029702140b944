//! The state of a mode that is downloaded on demand. It lives in the store with the rest, but the store names
//! neither its type nor its reducer, which would pull their code into the first load.

use std::any::Any;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, Store};

pub(crate) trait Slice: Any + Clone + Default {
    type Command: 'static;

    /// It may go on to apply actions to the rest of the state.
    fn reduce(&mut self, command: Self::Command, state: &mut State);
    /// Keeps up with a change of level, position, mode or contestants.
    fn follow(&mut self, state: &mut State);
}

/// One of a slice's own commands, whose type the store does not know.
pub(crate) struct SliceCommand(Box<dyn FnOnce(&mut State)>);

impl SliceCommand {
    pub(super) fn carry_out(self, state: &mut State) {
        self.0(state)
    }
}

#[derive(Clone)]
pub(super) struct Held {
    slice: Rc<dyn Any>,
    follow: fn(&mut State),
}

impl State {
    pub(crate) fn slice<S: Slice>(&self) -> Rc<S> {
        self.slices.iter().find_map(|held| held.slice.clone().downcast().ok()).unwrap_or_default()
    }

    /// Whether it has ever been commanded. Asking pulls in none of its code.
    pub(crate) fn has_slice<S: Any>(&self) -> bool {
        self.slices.iter().any(|held| held.slice.is::<S>())
    }

    /// The slice is out of the state while it changes, so it does not hear of its own actions.
    fn change_slice<S: Slice>(&mut self, change: impl FnOnce(&mut S, &mut Self)) {
        let mut slice = self.slice::<S>();
        self.slices.retain(|held| !held.slice.is::<S>());
        change(Rc::make_mut(&mut slice), self);
        self.slices.push(Held { slice, follow: |state| state.change_slice(S::follow) });
    }

    pub(super) fn let_slices_follow(&mut self) {
        let followers: Vec<_> = self.slices.iter().map(|held| held.follow).collect();
        followers.into_iter().for_each(|follow| follow(self));
    }
}

impl Action {
    pub(crate) fn of_slice<S: Slice>(command: S::Command) -> Self {
        let reduce = |slice: &mut S, state: &mut State| slice.reduce(command, state);
        Self::Slice(SliceCommand(Box::new(|state| state.change_slice(reduce))))
    }
}

/// A slice, and the callback that commands it.
#[hook]
pub(crate) fn use_slice<S: Slice>(store: &Store) -> (Rc<S>, Callback<S::Command>) {
    let send = |command, store: &UseReducerDispatcher<State>| store.dispatch(Action::of_slice::<S>(command));
    (store.slice(), use_callback(store.dispatcher(), send))
}

/// Has a slice follow from the moment its mode opens, and not only from its first command.
#[hook]
pub(crate) fn use_following<S: Slice>(store: &Store) {
    let store = store.dispatcher();
    use_effect_with((), move |()| {
        store.dispatch(Action::Slice(SliceCommand(Box::new(|state| state.change_slice(S::follow)))))
    });
}
