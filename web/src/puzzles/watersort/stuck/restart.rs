//! Starting a level again, which can uncover what no move from here can.

use yew::prelude::*;

use super::advise;
use super::game::Game;
use super::knowledge::Knowledge;
use crate::state::{Action, Notice, Slice, State, Store, send};
use crate::t;
use crate::ui::widgets::Button;

/// It keeps nothing.
#[derive(Clone, Default)]
struct Restart;

impl Slice for Restart {
    type Command = ();

    fn reduce(&mut self, (): (), state: &mut State) {
        let Some(game) = Game::shown(state) else { return };
        let start = Knowledge { level: game.known.start().clone(), played: Vec::new(), origin: None };
        match game.go_on(start, state) {
            Ok(()) => advise(state),
            Err(cause) => state.apply(Action::Notify(Notice::error(cause))),
        }
    }

    fn follow(&mut self, _: &mut State) {}
}

/// Offered where a search has found no way on, in a game that has or had hidden units.
pub(super) fn button(store: &Store) -> Html {
    let mut reports =
        [&store.search, &store.hints.search].into_iter().flatten().filter_map(|search| search.report());
    let is_at_a_loss = reports.any(|report| report.solution.is_none() && report.reveal.is_none());
    let could_help = |Game { known, .. }| {
        known.origin.is_some() || known.level.hidden_colour().is_some() && !known.played.is_empty()
    };
    html! {
        if is_at_a_loss && Game::shown(store).is_some_and(could_help) {
            <div class="row rescue">
                <Button label={t!("Start again")} on_press={send(store, Action::of_slice::<Restart>)} />
            </div>
        }
    }
}
