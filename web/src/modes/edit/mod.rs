//! Edit: draw a level, or type it. Each valid version becomes the present level.

mod keep;
mod keys;
mod model;
mod palette;
mod panel;
mod session;
mod stepper;
mod verdict;

use yew::prelude::*;

use self::keep::Keep;
use self::model::{Command, Editor};
use self::verdict::Verdict;
use super::ModeLayout;
use crate::board::sketch::SketchView;
use crate::store::use_store;
use crate::t;
use crate::widgets::{Button, Icon, Look, use_history_keys};

pub(super) fn view() -> Html {
    html! { <Edit /> }
}

#[component]
fn Edit() -> Html {
    let store = use_store();
    let (session, command) = session::use_session(&store);
    use_history_keys(command.reform(Command::Step));
    let session = session.borrow();
    let (editor, draft) = (&session.editor, session.editor.draft());
    html! {
        <ModeLayout stage={stage(editor, &command)}>
            { panel::size_fields(editor, &command) }
            { panel::wholesale_buttons(draft, &command) }
            { panel::title_field(draft, &command) }
            <Keep level={draft.level.clone().ok()} />
            { panel::text_field(draft, &command) }
            <p id="edit-keys" class="muted">
                { t!("On the board, the arrow keys move the cursor, Space uses the tool, Shift with an arrow draws, Delete erases, and the digits choose a tool.") }
            </p>
        </ModeLayout>
    }
}

fn stage(editor: &Editor, command: &Callback<Command>) -> Html {
    let step = |label: String, icon: Icon, offset| {
        let on_press = command.reform(move |()| Command::Step(offset));
        html! { <Button {label} {icon} look={Look::Compact} disabled={!editor.can_step(offset)} {on_press} /> }
    };
    html! {
        <>
            { palette::palette(editor, command) }
            <p class="edit-advice muted" aria-live="polite">{ palette::advice(editor) }</p>
            <div class="edit-sketch">
                <SketchView sketch={editor.shown()} marks={editor.marks()} described_by="edit-keys"
                    on_gesture={command.reform(Command::Point)} onkeydown={keys::on_sketch(command)} />
            </div>
            <p class="visually-hidden edit-cursor" aria-live="polite">{ editor.describe_cursor() }</p>
            <div class="edit-bar">
                <Verdict level={editor.draft().level.clone()} />
                { step(t!("Undo"), Icon::UNDO, -1) }
                { step(t!("Redo"), Icon::REDO, 1) }
            </div>
        </>
    }
}
