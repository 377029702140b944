//! The playable board, with the controls for the game and the replay under it.

mod advice;
mod finish;
mod game_bar;
mod replay_bar;

use std::rc::Rc;

use yew::prelude::*;

use super::BoardView;
use crate::platform::preference::use_preference;
use crate::puzzles::ui_of;
use crate::state::{Action, Replay, State, use_store};
use crate::ui::canvas::overlay::Trail;
use game_bar::GameBar;
use replay_bar::{ReplayBar, Speed};

const LONGEST_TRAIL: usize = 100_000;
const MOVE_MILLIS: f64 = 170.0;
/// However slow a replay, a move is over by then, and the rest of its time is a pause.
const SLOWEST_MOVE_MILLIS: f64 = 600.0;

#[component]
pub(crate) fn PlayArea() -> Html {
    let store = use_store();
    let (speed, _) = use_preference::<Speed>();
    let on_moves = use_callback(store.dispatcher(), |moves, store| store.dispatch(Action::Play(moves)));
    let step_millis = if store.replay.as_ref().is_some_and(Replay::is_playing) {
        speed.millis_a_move().min(SLOWEST_MOVE_MILLIS)
    } else {
        MOVE_MILLIS
    };
    let (position, hint) = (store.shown(), store.hint());
    let next = store.replay.as_ref().and_then(|replay| replay.moves_after(replay.cursor()).next());
    // Each level has a view of its own, so that it starts with no zoom and nothing in hand.
    let key = Rc::as_ptr(store.level()).addr();
    html! {
        <>
            <div class="board-frame">
                <BoardView {key} board={position.board.clone()} {step_millis} on_moves={Some(on_moves)}
                    hint={hint.as_ref().map(|hint| hint.next).or(next)} trail={trail(&store)} folds_pad={store.replay.is_some()} />
            </div>
            <div class="play-controls">
                { advice::advice_bar(&store, &position.board, hint) }
                <ReplayBar next_move={next.map(|next| ui_of(&position.board).move_in_words(next))} />
                <GameBar {position} />
            </div>
        </>
    }
}

fn trail(state: &State) -> Trail {
    if ui_of(&state.level().board).places().is_none() {
        return Trail::default();
    }
    let line = state.line();
    // The game's own moves beyond its place were undone, and are no answer.
    let count = if state.replay.is_some() { line.len() } else { line.place() };
    let moves: Rc<[_]> = line.moves_after(0).take(count.min(LONGEST_TRAIL)).collect();
    Trail { made: line.place().min(moves.len()), moves }
}
