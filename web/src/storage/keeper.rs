//! Stores what the state has changed, in the very action that changes it, and takes it up again at the next visit.

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::Reflect;
use puzzlescope_solver::Puzzle;
use wasm_bindgen::JsValue;

use super::slot::{Saved, Slot};
use super::sync::{dispatch, file};
use super::web::{Area, OUR_KEYS};
use super::work::{Work, first_version_draft};
use crate::library::KeptDraft;
use crate::library::stored::{Entry, KeptAnswer, Kind};
use crate::state::{Action, State, Unsaved};

const LAST_PUZZLE: &str = "puzzle";
const TYPED: &str = "typed.";
/// What is slow to write waits until nothing has changed for this long.
const REST_MILLIS: u32 = 1000;
const LONGEST_PROMPT_TEXT: usize = 50_000;

thread_local! {
    /// With the revision at which it began.
    static REST: Cell<Option<(u32, Timeout)>> = Cell::default();
}

fn answer_key(puzzle: Puzzle) -> String {
    format!("answer.{}", puzzle.id())
}

fn was_reloaded() -> bool {
    let navigation = window().performance().map(|it| it.get_entries_by_type("navigation").get(0));
    Reflect::get(&navigation.unwrap_or(JsValue::NULL), &"type".into()).is_ok_and(|kind| kind == "reload")
}

/// The state on arriving at an address with this fragment, with all that was stored back in its place.
pub(crate) fn resume(fragment: &str) -> State {
    let (mut state, tab, shared) = (State::new(), Area::tab(), Area::shared());
    let latest = |key: &str| tab.get(key).or_else(|| shared.get(key));
    let mut reloaded = Vec::new();
    for &puzzle in Puzzle::ALL {
        let is_own = Slot(Work::Game, puzzle).resume(&mut state, &|state, text| {
            let answer =
                latest(&answer_key(puzzle)).and_then(|stored| KeptAnswer::read(&stored, text).ok()?);
            state.resume_game(&Entry::read(String::new(), text)?, answer)
        });
        reloaded.extend((is_own && was_reloaded()).then_some(puzzle));
        state.resume_draft(puzzle, first_version_draft(puzzle, &|key| shared.get(key)).unwrap_or_default());
        Slot(Work::Draft, puzzle).resume(&mut state, &|state, text| {
            KeptDraft::read(text).map(|draft| state.resume_draft(puzzle, draft))
        });
    }
    tab.under(TYPED).iter().for_each(|(name, text)| state.keep_typed(name, text));
    let last = latest(LAST_PUZZLE).and_then(|id| id.parse().ok());
    state.arrive(last.unwrap_or(Puzzle::ALL[0]), fragment, &reloaded);
    state.keeper = keep;
    state
}

/// Has the keeper run when the page is hidden or goes, and when another tab writes.
pub(super) fn listen() -> [EventListener; 3] {
    let on_write = |event: &web_sys::Event| {
        let field = |name: &str| Reflect::get(event, &name.into()).ok()?.as_string();
        let slot = Slot::all().find(|slot| field("key") == Some([OUR_KEYS, &slot.key()].concat()));
        slot.zip(field("newValue")).into_iter().flat_map(|(slot, text)| slot.hear(&text)).for_each(dispatch);
    };
    [
        EventListener::new(&window(), "storage", on_write),
        EventListener::new(&window(), "pagehide", |_| dispatch(Action::Leave)),
        // A phone may end a hidden page without another word.
        EventListener::new(&document(), "visibilitychange", |_| dispatch(Action::Rest)),
    ]
}

fn keep(state: &mut State, is_urgent: bool) {
    let is_due = |state: &State, change: &Unsaved| is_urgent || !is_slow(state, change);
    // Saving a slot can put work away, which adds to the list.
    loop {
        file(state);
        let Some(index) = state.unsaved.iter().position(|change| is_due(state, change)) else { break };
        match state.unsaved.remove(index) {
            Unsaved::Table(puzzle) => save_table(state, puzzle),
            Unsaved::Draft(puzzle) => {
                _ = Slot(Work::Draft, puzzle).save(state, state.state_of(puzzle).draft.write())
            }
            Unsaved::Typed(name) => {
                _ = Area::tab().replace(&[TYPED, &name].concat(), &state.typed(&name).unwrap_or_default())
            }
            Unsaved::Entry(_) | Unsaved::Deletion(_) => {}
        }
    }
    let running = REST.take().filter(|&(revision, _)| revision == state.revision);
    let begin = || (state.revision, Timeout::new(REST_MILLIS, || dispatch(Action::Rest)));
    REST.set((!state.unsaved.is_empty()).then(|| running.unwrap_or_else(begin)));
}

fn is_slow(state: &State, change: &Unsaved) -> bool {
    match change {
        Unsaved::Table(puzzle) => state.state_of(*puzzle).table.is_heavy(),
        Unsaved::Draft(puzzle) => state.state_of(*puzzle).draft.text.len() > LONGEST_PROMPT_TEXT,
        Unsaved::Typed(name) => state.typed(name).is_some_and(|text| text.len() > LONGEST_PROMPT_TEXT),
        Unsaved::Entry(_) | Unsaved::Deletion(_) => false,
    }
}

fn save_table(state: &mut State, puzzle: Puzzle) {
    let game =
        state.with_source(Entry::of_line(Kind::Game, state.state_of(puzzle).table.game.line())).write();
    let (saved, answer) = (Slot(Work::Game, puzzle).save(state, game.clone()), state.kept_answer(puzzle));
    if saved == Saved::NoRoom
        && puzzle == state.puzzle
        && state.library.is_loaded
        && state.library.trouble.is_none()
    {
        state.put_game_away();
    }
    for area in [Area::tab()].into_iter().chain((saved == Saved::ForTheNextVisit).then(Area::shared)) {
        area.set(LAST_PUZZLE, state.puzzle.id());
        let write = |answer: &KeptAnswer| area.replace(&answer_key(puzzle), &answer.write(&game));
        match &answer {
            // The verdict alone tells the next visit that there was an answer.
            Some(answer) => _ = write(answer) || write(&KeptAnswer { run: answer.run.clone(), replay: None }),
            None => area.remove(&answer_key(puzzle)),
        }
    }
}
