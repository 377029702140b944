//! The optional shading of Sokoban's dead squares.

use std::rc::Rc;

use puzzlescope_solver::{Board, Cell, Puzzle};
use yew::prelude::*;

use crate::board::Tint;
use crate::preference::{Preference, use_preference};
use crate::store::{State, use_store};
use crate::t;

#[derive(Clone, Copy)]
struct ShadesDeadSquares(bool);

impl Preference for ShadesDeadSquares {
    const KEY: &str = "dead-squares";

    fn initial() -> Self {
        Self(false)
    }

    fn encode(&self) -> String {
        self.0.to_string()
    }

    fn decode(text: &str) -> Option<Self> {
        text.parse().ok().map(Self)
    }
}

#[hook]
pub(super) fn use_dead_squares(state: &State) -> Rc<[Tint]> {
    let (ShadesDeadSquares(is_on), _) = use_preference();
    let tints = use_memo(is_on.then(|| state.level().clone()), |level| {
        let Some(Board::Sokoban(board)) = level.as_ref().map(|level| &level.board) else {
            return Rc::default();
        };
        let cells =
            (0..board.rows()).flat_map(|row| (0..board.columns()).map(move |column| Cell::new(row, column)));
        let tint = |cell| Tint { cell, colour: 0xd1495b, opacity: 0.22, crossed: true };
        cells.filter(|&cell| board.is_dead_square(cell)).map(tint).collect::<Rc<[Tint]>>()
    });
    Rc::clone(&*tints)
}

#[component]
pub(crate) fn DeadSquaresSwitch() -> Html {
    let puzzle = use_store().puzzle;
    let (ShadesDeadSquares(is_on), set) = use_preference();
    html! {
        if puzzle == Puzzle::Sokoban {
            <label class="option">
                <input type="checkbox" checked={is_on} onchange={set.reform(move |_| ShadesDeadSquares(!is_on))} />
                <span>
                    <strong>{ t!("Shade dead squares") }</strong>{ " " }
                    <span class="muted">{ t!("A stone pushed onto one can never reach a goal.") }</span>
                </span>
            </label>
        }
    }
}
