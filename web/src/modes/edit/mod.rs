//! Edit: draw a level, or type it. Each valid version becomes the present level.

mod catching_up;
mod editor;
mod keep;
mod keys;
mod panel;
mod sketch_view;
mod state;
mod text_field;
mod verdict;

use yew::prelude::*;

use self::editor::{Command, Editor};
use self::keep::Keep;
use self::sketch_view::SketchView;
use self::state::Editors;
use self::text_field::TextField;
use self::verdict::Verdict;
use super::ModeLayout;
use crate::puzzles::sketch::ToolFace;
use crate::state::{use_following, use_slice, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, use_history_keys};

pub(super) fn view() -> Html {
    html! { <Edit /> }
}

#[component]
fn Edit() -> Html {
    let store = use_store();
    let (editors, command) = use_slice::<Editors>(&store);
    use_following::<Editors>(&store);
    use_history_keys(command.reform(Command::Step));
    let editor = &editors.present(&store);
    let draft = editor.draft();
    catching_up::use_catching_up(editors.is_behind(&store).then(|| draft.clone()), &command);
    let (finish, text_lags) = (command.clone(), draft.text_lags());
    let onfocus = move |_| {
        if text_lags {
            finish.emit(Command::Finish);
        }
    };
    html! {
        <ModeLayout stage={stage(editor, editors.sitting(&store), &command)}>
            { panel::size_fields(editor, &command) }
            { panel::wholesale_buttons(draft, &command) }
            { panel::title_field(draft, &command) }
            <Keep level={draft.level.clone().ok().filter(|_| !draft.lags())} />
            <TextField text={draft.text.clone()} error={draft.level.clone().err()} on_type={command.reform(Command::Type)} {onfocus} />
            <p id="edit-keys" class="muted">
                { t!("On the board, the arrow keys move the cursor, Space uses the tool, Shift with an arrow draws, Delete erases, and the digits choose a tool.") }
            </p>
        </ModeLayout>
    }
}

/// A new `sitting` starts with no zoom.
fn stage(editor: &Editor, sitting: String, command: &Callback<Command>) -> Html {
    let step = |label: String, icon: Icon, offset| {
        let on_press = command.reform(move |()| Command::Step(offset));
        html! { <Button {label} {icon} look={Look::Compact} disabled={!editor.can_step(offset)} {on_press} /> }
    };
    html! {
        <div class="edit-stage">
            { palette(editor, command) }
            <p class="edit-advice muted" aria-live="polite">{ advice(editor) }</p>
            <div class="edit-sketch">
                <SketchView key={sitting} shown={(editor.draft().sketch.clone(), editor.tool)} fault={editor.draft().fault} described_by="edit-keys"
                    on_gesture={command.reform(Command::Point)} onkeydown={keys::on_sketch(command)} />
            </div>
            <p class="visually-hidden edit-cursor" aria-live="polite">{ editor.describe_cursor() }</p>
            <div class="edit-bar">
                <Verdict level={(!editor.draft().lags()).then(|| editor.draft().level.clone())} />
                { step(t!("Undo"), Icon::UNDO, -1) }
                { step(t!("Redo"), Icon::REDO, 1) }
            </div>
        </div>
    }
}

fn palette(editor: &Editor, command: &Callback<Command>) -> Html {
    let button = |(index, face): (usize, ToolFace)| {
        let is_pressed = face.kind == editor.tool.kind;
        face.button(is_pressed, command.reform(move |_| Command::Choose(index)))
    };
    html! {
        <div class="edit-tools" role="group" aria-label={t!("Tools")}>
            { for editor.sketch().tools().into_iter().enumerate().map(button) }
            { editor.sketch().setting_control(&editor.tool, &command.reform(Command::Adjust)) }
        </div>
    }
}

fn advice(editor: &Editor) -> String {
    if editor.draft().is_drawn {
        editor.sketch().advice(&editor.tool)
    } else {
        t!("The text cannot be drawn as it is. Drawing here replaces it, and Undo brings it back.")
    }
}
