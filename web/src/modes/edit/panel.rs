//! The side panel's fields: the title, the size, and changes to the whole level.

use puzzlescope_solver::LONGEST_TITLE;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::editor::{Command, Draft, Editor};
use crate::puzzles::sketch::Measure;
use crate::t;
use crate::ui::widgets::{Button, NumberField};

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
        let on_change = command.reform(move |value| Command::Resize(index, value as u16));
        html! { <NumberField key={label.clone()} label={label.clone()} {value} {least} {most} {on_change} /> }
    };
    html! { <div class="edit-sizes">{ for editor.sketch().measures().into_iter().enumerate().map(field) }</div> }
}

pub(super) fn wholesale_buttons(draft: &Draft, command: &Callback<Command>) -> Html {
    html! {
        <div class="row edit-wholesale">
            <Button label={t!("Clear")} on_press={command.reform(|()| Command::Clear)} />
            { draft.sketch.wholesale_controls(&command.reform(Command::Adjust)) }
        </div>
    }
}
