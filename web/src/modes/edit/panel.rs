//! The side panel's fields: the title, the size, changes to the whole level, and its text.

use puzzlescope_solver::Direction;
use puzzlescope_solver::LONGEST_TITLE;
use puzzlescope_solver::npuzzle::Goal;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::model::{Command, Draft, Editor, Measure};
use super::stepper::Stepper;
use crate::board::sketch::Sketch;
use crate::language::sentence;
use crate::t;
use crate::widgets::{Button, Icon, Look};

pub(super) fn title_field(draft: &Draft, command: &Callback<Command>) -> Html {
    let oninput = command
        .reform(|event: InputEvent| Command::Name(event.target_unchecked_into::<HtmlInputElement>().value()));
    html! {
        <label class="field">
            <span class="label">{ t!("Title") }</span>
            <input type="text" maxlength={LONGEST_TITLE.to_string()} autocomplete="off" placeholder={t!("Untitled level")} value={draft.title.clone()} {oninput} />
        </label>
    }
}

pub(super) fn size_fields(editor: &Editor, command: &Callback<Command>) -> Html {
    let field = |(index, Measure { label, value, least, most })| {
        let [value, least, most] = [value, least, most].map(u32::from);
        let on_change = command.reform(move |value| Command::Resize(index, value as u8));
        html! { <Stepper key={label.clone()} label={label.clone()} {value} {least} {most} {on_change} /> }
    };
    html! { <div class="edit-sizes">{ for editor.measures().into_iter().enumerate().map(field) }</div> }
}

pub(super) fn wholesale_buttons(draft: &Draft, command: &Callback<Command>) -> Html {
    let button = |label: String, icon: Option<Icon>, make: fn(()) -> Command| {
        let look = if icon.is_some() { Look::IconOnly } else { Look::Plain };
        html! { <Button {label} {icon} {look} on_press={command.reform(make)} /> }
    };
    let others = match *draft.sketch {
        Sketch::Tiles(_) => vec![
            button(t!("Shuffle"), None, |()| Command::Shuffle(Box::new(js_sys::Math::random))),
            button(t!("Goal: blank last"), None, |()| Command::SetGoal(Goal::BlankLast)),
            button(t!("Goal: blank first"), None, |()| Command::SetGoal(Goal::BlankFirst)),
            button(t!("Goal: snail"), None, |()| Command::SetGoal(Goal::Snail)),
        ],
        Sketch::WaterSort(_) => Vec::new(),
        Sketch::Sokoban(_) | Sketch::Bloxorz(_) => vec![
            html! { <span class="muted edit-shift" aria-hidden="true">{ t!("Shift all") }</span> },
            button(t!("Shift all left"), Some(Icon::LEFT), |()| Command::Shift(Direction::Left)),
            button(t!("Shift all up"), Some(Icon("m6 14.5 6-6 6 6")), |()| Command::Shift(Direction::Up)),
            button(t!("Shift all down"), Some(Icon("m6 9.5 6 6 6-6")), |()| Command::Shift(Direction::Down)),
            button(t!("Shift all right"), Some(Icon::RIGHT), |()| Command::Shift(Direction::Right)),
        ],
    };
    html! { <div class="row edit-wholesale">{ button(t!("Clear"), None, |()| Command::Clear) }{ for others }</div> }
}

pub(super) fn text_field(draft: &Draft, command: &Callback<Command>) -> Html {
    let oninput = command.reform(|event: InputEvent| {
        Command::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let rows = (draft.text.lines().count() + 1).clamp(5, 14).to_string();
    html! {
        <div class="stack tight">
            <label class="field">
                <span class="label">{ t!("Level text") }</span>
                <textarea class="edit-text" aria-label={t!("Level text")} {rows} wrap="off" spellcheck="false" autocapitalize="off"
                    autocomplete="off" aria-invalid={draft.level.is_err().to_string()} aria-describedby="edit-error"
                    value={draft.text.to_string()} {oninput} />
            </label>
            <div id="edit-error">
                if let Err(error) = &draft.level {
                    <p class="error">{ sentence(&error.text()) }</p>
                    <p class="muted">{ t!("Until this is mended, the other modes and links use the last valid version.") }</p>
                }
            </div>
        </div>
    }
}
