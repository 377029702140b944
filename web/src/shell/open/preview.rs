//! A level as it was read, with its goal, and what else the file could mean.

use puzzlescope_solver::{Board, Hints, Note};
use yew::prelude::*;

use super::reading::Reading;
use crate::board::Thumbnail;
use crate::library::title;
use crate::platform::format;
use crate::platform::language::{sentence, show};
use crate::platform::part::use_part;
use crate::puzzles::{part_of, ui_of};
use crate::t;
use crate::ui::widgets::Button;

/// `reread` takes the hints of another reading. It can go back to the first if `is_first` is not so.
pub(super) fn view(reading: &Reading, is_first: bool, reread: &Callback<Hints>) -> Html {
    let note = |Note { text, other, .. }: &Note| {
        let button = other.clone().map(|other| {
            html! { <Button label={show(&other.label)} on_press={reread.reform(move |()| other.hints.clone())} /> }
        });
        html! { <div class="callout open-note"><p>{ sentence(text) }</p>{ button }</div> }
    };
    html! {
        <>
            if let Some((_, level)) = reading.levels.first() {
                <p class="open-heading">
                    <strong>{ show(&level.board.puzzle().name()) }</strong>
                    if reading.total() > 1 {
                        { " · " }{ t!("the first of {} levels", format::count(reading.levels.len() as u64)) }
                    }
                    if level.title.is_some() {
                        { " · " }{ title(level) }
                    }
                </p>
                <Pictures board={level.board.clone()} />
            }
            if let Some(pasted) = &reading.summary.moves {
                <p class="open-heading"><strong>{ t!("Moves for the present level") }</strong>{ " · " }{ format::moves(pasted.length) }</p>
            }
            if let Some(refusal) = &reading.summary.refusal {
                <p class="error" role="alert">{ sentence(refusal) }</p>
            }
            <>{ for reading.summary.notes.iter().map(note) }</>
            if !is_first {
                <Button label={t!("Read it as at first")} on_press={reread.reform(|()| Hints::default())} />
            }
            for fault in reading.listed_faults() {
                <p class="error">{ sentence(&fault) }</p>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct PicturesProps {
    board: Board,
}

#[component]
fn Pictures(PicturesProps { board }: &PicturesProps) -> Html {
    let goal = use_part(part_of(board.puzzle())).ok().and_then(|_| ui_of(board).goal_picture());
    let picture = |board: &Board, caption: Option<String>| {
        html! {
            <figure>
                <div role="img" aria-label={board.picture()}><Thumbnail board={board.clone()} /></div>
                if let Some(caption) = caption {
                    <figcaption>{ caption }</figcaption>
                }
            </figure>
        }
    };
    html! {
        <div class="open-pictures">
            { picture(board, goal.is_some().then(|| t!("Start"))) }
            if let Some(goal) = goal {
                { picture(&goal, Some(t!("Goal"))) }
            }
        </div>
    }
}
