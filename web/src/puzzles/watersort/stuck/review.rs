//! What was read, shown over the picture to be checked and corrected.

use puzzlescope_screenshot::Rect;
use puzzlescope_solver::watersort::Place;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::correction::{Correction, Filling};
use super::picture;
use super::scan::{Command, Reading, Scan};
use super::swatches::swatch;
use crate::platform::language::sentence;
use crate::puzzles::watersort::liquid::{self, HIDDEN, Liquid};
use crate::puzzles::watersort::rule::rule_field;
use crate::state::{Action, Store, send, use_slice, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, use_modal};
use crate::workers::use_task;

/// Reads each picture that is offered, and is open while one is being read or checked.
#[component]
pub(super) fn Dialog() -> Html {
    let (store, dialog, task) = (use_store(), use_node_ref(), use_task());
    let (scan, command) = use_slice::<Scan>(&store);
    let done = command.reform(|outcome| Command::Hear(Box::new(outcome)));
    use_effect_with(scan.file.clone(), |file| {
        task.take();
        if let Some(file) = file.clone() {
            spawn_local(async move { drop(task.replace(picture::read(&file, done).await)) });
        }
    });
    use_modal(&dialog, scan.is_checking || scan.file.is_some());
    let (close, undo) = (command.reform(|()| Command::Close), command.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "z" && (event.ctrl_key() || event.meta_key()) {
            undo.emit(Command::Undo);
        }
    };
    html! {
        <dialog ref={dialog} class="card review" aria-label={t!("Check the picture")} oncancel={close.reform(drop)} {onkeydown}>
            if scan.file.is_some() {
                <div class="row">
                    <p class="spacer" role="status">{ t!("Reading the picture on this device…") }</p>
                    <Button label={t!("Cancel")} on_press={close} />
                </div>
            } else if let Some(reading) = scan.reading.as_ref().filter(|_| scan.is_checking) {
                { review(reading, &command) }
            }
        </dialog>
    }
}

/// Leads back to the picture, while the level on the board is the one that was made of it.
pub(super) fn check_button(store: &Store) -> Html {
    let is_shown = store.slice::<Scan>().reading.as_ref().and_then(|it| Some(&it.accepted.as_ref()?.level))
        == Some(store.level());
    html! {
        if is_shown {
            <Button label={t!("Check the picture")} icon={Icon::PICTURE} look={Look::Compact} class="check-picture"
                on_press={send(store, |()| Action::of_slice::<Scan>(Command::Check))} />
        }
    }
}

fn review(reading: &Reading, command: &Callback<Command>) -> Html {
    let correction = &reading.correction;
    let (fault, liquids) = (correction.draft.check().err(), liquid::of_draft(&correction.draft));
    let advice = match (&fault, correction.doubts.len()) {
        (Some(fault), _) => {
            t!("{} Tap the unit that is wrong, and then its colour.", sentence(&fault.message))
        }
        (None, 0) => {
            t!("Each dot shows the colour that was read. Tap any that is wrong, and then its colour.")
        }
        (None, _) => t!("The marked units are doubtful. Tap the right colour, or go on if they match."),
    };
    html! {
        <div class="review-form">
            <div class="review-head">
                <p class={classes!(fault.is_some().then_some("error"))} role="status">{ advice }</p>
                <Button label={t!("Undo")} icon={Icon::UNDO} look={Look::IconOnly} disabled={!correction.can_undo()}
                    on_press={command.reform(|()| Command::Undo)} />
            </div>
            { overlay(reading, &liquids, command) }
            <fieldset class="shades" aria-label={t!("Colours")} data-once="" disabled={correction.chosen.is_none()}>
                { fillings(correction, &liquids, &command.reform(Command::Fill)) }
            </fieldset>
            <div class="review-buttons">
                { rule_field(correction.draft.options.rule, &command.reform(Command::Follow)) }
                <Button label={t!("Cancel")} on_press={command.reform(|()| Command::Close)} />
                <Button label={t!("Solve it")} look={Look::Primary} disabled={fault.is_some()}
                    on_press={command.reform(|()| Command::Accept)} />
            </div>
        </div>
    }
}

fn fillings(correction: &Correction, liquids: &[Liquid], fill: &Callback<Filling>) -> Html {
    let with = |filling| fill.reform(move |()| filling);
    let known = correction.draft.colours.iter().enumerate().filter(|(_, name)| *name != HIDDEN);
    html! {
        <>
            { for known.map(|(colour, name)| swatch(name, &liquids[colour], with(Filling::Colour(colour)))) }
            { swatch(&t!("Hidden"), &Liquid::hidden(), with(Filling::Hidden)) }
            <Button label={t!("Add a colour")} icon={Icon("M6 12h12M12 6v12")} look={Look::IconOnly} on_press={with(Filling::NewColour)} />
            <Button label={t!("Erase")} icon={Icon::CLOSE} look={Look::IconOnly} on_press={with(Filling::Nothing)} />
        </>
    }
}

/// The part of the picture that has the tubes, with a button on each place.
fn overlay(
    Reading { picture, tubes, correction, .. }: &Reading,
    liquids: &[Liquid],
    command: &Callback<Command>,
) -> Html {
    let whole = Rect { x: 0, y: 0, width: picture.size[0], height: picture.size[1] };
    let window = around(tubes.iter().map(|tube| tube.rect), whole);
    let unit = |place: Place| {
        let colour = correction.colour_at(place);
        let content = colour.map_or_else(|| t!("empty"), |colour| correction.draft.colours[colour].clone());
        let name =
            t!("Tube {}, place {} from the bottom: {}.", place.tube + 1, place.depth + 1, content.as_str());
        let class = classes!("review-unit", correction.doubts.contains(&place).then_some("doubtful"));
        html! {
            <button type="button" {class} style={placed(tubes[place.tube].slots[place.depth], window)} aria-label={name}
                aria-pressed={(correction.chosen == Some(place)).to_string()} onclick={command.reform(move |_| Command::Choose(place))}>
                if let Some(colour) = colour {
                    <span style={format!("background: {}", liquids[colour].colour.css())}>{ (content == HIDDEN).then_some(HIDDEN) }</span>
                }
            </button>
        }
    };
    let places = tubes
        .iter()
        .enumerate()
        .flat_map(|(tube, seen)| (0..seen.slots.len()).map(move |depth| Place { tube, depth }));
    html! {
        <div class="review-picture" style={format!("--shape: {}", f64::from(window.width) / f64::from(window.height))}>
            <img src={picture.address.clone()} alt="" style={placed(whole, window)} />
            { for places.map(unit) }
        </div>
    }
}

/// The box that holds all of `rects` with a margin, within `whole`.
fn around(rects: impl Iterator<Item = Rect>, whole: Rect) -> Rect {
    let (mut left, mut top, mut right, mut bottom) = (whole.width, whole.height, 0, 0);
    for Rect { x, y, width, height } in rects {
        let margin = width / 3;
        (left, top) = (left.min(x.saturating_sub(margin)), top.min(y.saturating_sub(margin)));
        (right, bottom) = (right.max(x + width + margin), bottom.max(y + height + margin));
    }
    let (width, height) = (right.min(whole.width).abs_diff(left), bottom.min(whole.height).abs_diff(top));
    Rect { x: left, y: top, width, height }
}

/// The style that puts `rect` in an element that shows `window`.
fn placed(rect: Rect, window: Rect) -> String {
    let share = |from: u32, to: u32, whole: u32| (f64::from(to) - f64::from(from)) * 100.0 / f64::from(whole);
    let (left, top) = (share(window.x, rect.x, window.width), share(window.y, rect.y, window.height));
    let (width, height) = (share(0, rect.width, window.width), share(0, rect.height, window.height));
    format!("left: {left}%; top: {top}%; width: {width}%; height: {height}%")
}
