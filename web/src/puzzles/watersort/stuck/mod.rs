//! Help for someone stuck in a game elsewhere. All but the first button is downloaded when it is wanted.

mod correction;
mod game;
mod knowledge;
mod picture;
mod rescue;
mod restart;
mod reveal;
mod review;
mod scan;
mod swatches;

use puzzlescope_solver::watersort::Board;
use puzzlescope_solver::{Algorithm, Parameter, Settings};
use web_sys::File;
use yew::prelude::*;

use self::scan::{Command, Scan};
use crate::platform::part::part;
use crate::puzzles::Slot;
use crate::state::{Action, Notice, State, Store, use_store};
use crate::t;
use crate::ui::widgets::{Button, Later, View, use_picture_chooser};

/// Someone who is stuck wants the next move soon, more than a proof that it is the best.
const PATIENCE_SECONDS: &str = "3";

#[derive(Properties, PartialEq)]
pub(super) struct ControlsProps {
    pub(super) slot: Slot,
}

#[component]
pub(super) fn Controls(ControlsProps { slot }: &ControlsProps) -> Html {
    let store = use_store();
    let ask = use_screenshot_chooser(&store);
    let has_picture = store.has_slice::<Scan>();
    if *slot == Slot::LevelBar {
        return html! {
            <>
                <Button label={t!("Solve my level")} on_press={ask} />
                if has_picture {
                    <Later part={part!(screenshots: View = || html! { <review::Dialog /> })} />
                }
            </>
        };
    }
    let has_hidden_units = tubes(&store.level().board).is_some_and(|board| board.hidden_colour().is_some());
    html! {
        if has_picture || has_hidden_units || rescue::on_offer(&store).is_some() {
            <Later part={part!(screenshots: View = || html! { <Remedies /> })} />
        }
    }
}

#[component]
fn Remedies() -> Html {
    let store = use_store();
    let ask = use_screenshot_chooser(&store);
    html! { <>{ review::check_button(&store) }{ reveal::question(&store, ask) }{ rescue::buttons(&store) }{ restart::button(&store) }</> }
}

#[hook]
fn use_screenshot_chooser(store: &Store) -> Callback<()> {
    let store = store.clone();
    use_picture_chooser(Callback::from(move |file| offer_screenshot(&store, file)))
}

/// Shows Water Sort, reads the picture, and solves the level in it.
pub(crate) fn offer_screenshot(store: &Store, file: File) {
    let store = store.dispatcher();
    let offer =
        part!(screenshots: fn(File) -> Action = |file| Action::of_slice::<Scan>(Command::Offer(file)));
    wasm_bindgen_futures::spawn_local(async move {
        store.dispatch(match offer.load().await {
            Ok(offer) => offer(file),
            Err(missing) => Action::Notify(Notice::error(missing.into())),
        });
    });
}

fn tubes(board: &puzzlescope_solver::Board) -> Option<&Board> {
    match board {
        puzzlescope_solver::Board::WaterSort(board) => Some(board),
        _ => None,
    }
}

/// Searches from the game's position, whichever algorithm is chosen in Solve.
fn advise(state: &mut State) {
    let mut settings = Settings::new(Algorithm::Best);
    settings.set(Parameter::TimeLimit, PATIENCE_SECONDS).expect("a valid limit");
    state.solve_with(settings, None);
}
