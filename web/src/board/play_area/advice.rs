//! The line under the board: a hint, a warning that the position is lost, or the verdict on a finish.

use puzzlescope_solver::{Board, Outcome, Text};
use yew::prelude::*;

use super::finish::finish_against_optimum;
use crate::library::Help;
use crate::platform::format;
use crate::platform::language::sentence;
use crate::puzzles::ui_of;
use crate::state::{Action, Hint, Phase, SEARCH_SECONDS, Search, State, Store, send};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

/// A button's label, and what it does.
type Offer = (String, fn(&State) -> Action);

struct Advice {
    is_warning: bool,
    icon: Icon,
    headline: String,
    detail: String,
    /// The one thing to do about it.
    offer: Option<Offer>,
    can_hide: bool,
}

impl Advice {
    fn new(icon: Icon, headline: String, detail: String) -> Self {
        Self { is_warning: false, icon, headline, detail, offer: None, can_hide: false }
    }

    fn warning(headline: String, detail: String) -> Self {
        Self { is_warning: true, ..Self::new(Icon::ALERT, headline, detail) }
    }
}

pub(super) fn advice_bar(store: &Store, board: &Board, hint: Option<Hint>) -> Html {
    let advice = match (hint, store.finished_cost(), &store.hints.search) {
        (Some(hint), ..) => Some(hinted(board, hint)),
        (_, Some(cost), _) => Some(finished(store, cost)),
        _ if store.replay.is_some() => None,
        (.., search) => board
            .dead_end()
            .map(|cause| lost(store, &cause))
            .or(search.as_ref().map(|it| searched(store, it))),
    };
    let Some(Advice { is_warning, icon, headline, detail, offer, can_hide }) = advice else {
        // A live region is announced only if it was there before its text.
        return html! { <div class="advice-slot" role="status" aria-label={t!("Advice")}>{ None::<Html> }</div> };
    };
    let state = store.clone();
    let bar = html! {
        <div class={classes!("advice", is_warning.then_some("warning"))}>
            { icon.view() }
            <p><strong>{ headline }</strong>{ " " }<span>{ detail }</span></p>
            if let Some((label, action)) = offer {
                <Button {label} on_press={send(store, move |()| action(&state))} />
            }
            if can_hide {
                <Button label={t!("Hide")} icon={Icon::CLOSE} look={Look::IconOnly} on_press={send(store, |()| Action::HideHint)} />
            }
        </div>
    };
    html! { <div class="advice-slot" role="status" aria-label={t!("Advice")}>{ Some(bar) }</div> }
}

fn hinted(board: &Board, Hint { next, moves_left, optimal, finishes }: Hint) -> Advice {
    let left = format::moves(moves_left as u64);
    let detail = if !finishes {
        t!("{} to go until a hidden unit shows.", left)
    } else if optimal {
        t!("{} to go on an optimal solution.", left)
    } else {
        t!("{} to go on the best solution found.", left)
    };
    Advice {
        offer: Some((t!("Make this move"), |_| Action::FollowHint)),
        can_hide: true,
        ..Advice::new(Icon::BULB, ui_of(board).move_in_words(next), detail)
    }
}

fn lost(state: &State, cause: &Text) -> Advice {
    if state.line().place() == 0
        || state.level().board.dead_end().or(state.level().board.impossibility()).is_some()
    {
        return match ui_of(&state.level().board).origin() {
            Some(_) => Advice::warning(t!("There is no way to finish from here."), sentence(cause)),
            None => Advice::warning(t!("This level has no solution."), sentence(cause)),
        };
    }
    let offer: Option<Offer> = Some((t!("Take back"), |_| Action::TakeBack));
    Advice { offer, ..Advice::warning(t!("There is no way to finish from here."), sentence(cause)) }
}

fn searched(state: &State, search: &Search) -> Advice {
    let advice = match &*search.phase {
        Phase::Running(_) => Advice::new(Icon::BULB, t!("Looking for a solution…"), String::new()),
        Phase::Failed(cause) => Advice::warning(t!("No hint was found."), sentence(cause)),
        Phase::Ended(report) => match &report.reason {
            Some(proof) if report.outcome == Outcome::Unsolvable => lost(state, proof),
            Some(cause) if report.outcome == Outcome::GaveUp => {
                Advice::warning(t!("No hint was found."), sentence(cause))
            }
            _ => Advice::warning(
                t!("No hint was found."),
                t!("A search of up to {} s found no solution, but there may still be one.", SEARCH_SECONDS),
            ),
        },
    };
    Advice { can_hide: true, ..advice }
}

fn finished(state: &State, cost: u64) -> Advice {
    let best = state.library.score(state.line()).own.filter(|&best| best < cost);
    let headline = match (state.line().help(), best) {
        (Help::Borrowed, _) => t!("Finished with moves from a solver or a link."),
        (Help::Hints, _) => t!("Finished with hints."),
        (_, Some(best)) => t!("Finished. Your best is {}.", format::cost(best, state.level().board.unit())),
        _ if state.hints.is_at_best => t!("A new personal best!"),
        (_, None) => t!("Finished."),
    };
    let next: fn(&State) -> Action =
        |state| state.puzzle_state().neighbour(1).map_or(Action::HideHint, Action::Choose);
    Advice {
        offer: state.puzzle_state().neighbour(1).map(|_| (t!("Play the next one"), next)),
        ..Advice::new(Icon::CHECK, headline, finish_against_optimum(state, cost))
    }
}
