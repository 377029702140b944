//! Keeps workers on the store's searches.

use std::rc::Rc;

use puzzlescope_solver::{Mode, Puzzle, Request};
use yew::prelude::*;

use crate::platform::device;
use crate::state::{Action, Phase, Search, State, Store};
use crate::workers::Team;
use crate::workers::jobs::SolveReply;

/// Workers run `search` while the store says that it is running. They then hold it for as long as it could go on.
#[hook]
pub(super) fn use_search(store: &Store, search: &Option<Search>) {
    let held = use_mut_ref(|| None::<(u32, Rc<Team>)>);
    let running = search.clone().filter(|search| search.progress().is_some());
    let is_wanted = held.borrow().as_ref().is_some_and(|&(number, _)| is_worth_holding(store, number));
    let dispatcher = store.dispatcher();
    use_effect_with((running.as_ref().map(|search| Rc::as_ptr(&search.request)), is_wanted), move |_| {
        let Some(Search { number, request, .. }) = running else {
            held.borrow_mut().take_if(|_| !is_wanted);
            return held.borrow().iter().for_each(|(_, team)| team.pause());
        };
        let mut request = Request::clone(&request);
        request.settings = device::within_memory(request.settings);
        let paused = held.take().filter(|(own, team)| *own == number && team.go_on(&request));
        held.replace(Some(paused.unwrap_or_else(|| (number, start(number, request, dispatcher)))));
    });
}

/// A race, an inspection or a hint may take all the memory that searches are allowed.
fn is_worth_holding(state: &State, number: u32) -> bool {
    let mut searches = Puzzle::ALL.iter().flat_map(|&puzzle| &state.state_of(puzzle).table.search);
    let has_rival = matches!(state.mode, Mode::Compare | Mode::Inspect) || state.hints.search.is_some();
    !has_rival && searches.any(|search| search.number == number && search.is_worth_holding())
}

fn start(number: u32, request: Request, store: UseReducerDispatcher<State>) -> Rc<Team> {
    Team::start(request, move |reply| {
        let phase = match reply {
            Ok(SolveReply::Progress(progress)) => Phase::Running(progress),
            Ok(SolveReply::Report(report)) => Phase::Ended(report),
            Ok(SolveReply::News(_) | SolveReply::Paused) => return,
            Err(cause) => Phase::Failed(cause),
        };
        store.dispatch(Action::Searched(number, phase.into()));
    })
}
