//! Play: the rules and the keys, one click from a solve.

use puzzlescope_solver::Puzzle;
use yew::prelude::*;

use super::ModeLayout;
use super::goal::GoalChooser;
use super::solve::SearchControls;
use crate::stage::{BoardStage, DeadSquaresSwitch};
use crate::store::use_store;
use crate::t;

pub(super) fn view() -> Html {
    html! {
        <ModeLayout stage={html! { <BoardStage /> }}>
            <SearchControls />
            <HowToPlay />
            <DeadSquaresSwitch />
            <GoalChooser />
        </ModeLayout>
    }
}

#[component]
fn HowToPlay() -> Html {
    let (aim, controls) = match use_store().puzzle {
        Puzzle::NPuzzle => (
            t!("Slide the tiles, one at a time, until they stand as in the goal."),
            t!("Click or tap a tile in line with the gap, or swipe. The arrow keys move the gap."),
        ),
        Puzzle::Sokoban => (
            t!(
                "Push every stone onto a goal. Stones cannot be pulled, and each push adds the stone's weight to the cost."
            ),
            t!(
                "Use the arrow keys, swipe, or click or tap where you want to go. Click a stone and then a target to push it there."
            ),
        ),
        Puzzle::WaterSort => (
            t!(
                "Pour until every tube is empty or full of one colour. A colour pours only onto itself or into an empty tube."
            ),
            t!("Click or tap a tube, then the tube to pour it into. The number keys choose tubes too."),
        ),
        Puzzle::Bloxorz => (
            t!(
                "Roll the block until it stands upright on the goal. Switches work bridges, and a fragile tile cannot bear a standing block."
            ),
            t!("Use the arrow keys, or swipe. When the block is split, Space changes cube."),
        ),
    };
    html! {
        <div class="stack tight">
            <h2>{ t!("How to play") }</h2>
            <p>{ aim }</p>
            <p class="muted">{ controls }</p>
        </div>
    }
}
