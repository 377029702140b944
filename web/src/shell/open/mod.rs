//! The Open dialog, where a level is typed or picked, and where a refused one waits to be mended.

mod opener;

use puzzlescope_solver::Puzzle;
use web_sys::{HtmlDialogElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::language::{sentence, show};
use crate::store::use_store;
use crate::t;
use crate::widgets::{Button, Choice, Icon, Look, Select};
use opener::Opener;

#[component]
pub(super) fn OpenButton() -> Html {
    let fault = use_state(|| None);
    let puzzle = use_state(|| None);
    let opener = Opener {
        store: use_store().dispatcher(),
        dialog: use_node_ref(),
        text_box: use_node_ref(),
        fault: fault.setter(),
        puzzle: *puzzle,
    };
    // What is dropped or pasted on the page is recognised from its content, whatever the closed dialog last said.
    let anywhere = Opener { puzzle: None, ..opener.clone() };
    use_effect_with((), |()| {
        let listeners = anywhere.listen_for_drops_and_pastes();
        || drop(listeners)
    });
    let close = with(&opener, |opener, ()| {
        opener.dialog.cast::<HtmlDialogElement>().iter().for_each(|it| it.close())
    });
    let load = with(&opener, |opener, ()| {
        let typed = opener.text_box.cast::<HtmlTextAreaElement>().map(|text_box| text_box.value());
        opener.open_text(&typed.unwrap_or_default());
    });
    html! {
        <>
            <Button label={t!("Open")} icon={Icon::FOLDER} look={Look::Compact}
                on_press={with(&opener, |opener, ()| opener.show())} />
            <dialog ref={&opener.dialog} class="card" aria-label={t!("Open a level")}>
                <div class="stack">
                    <h2>{ t!("Open a level") }</h2>
                    <p class="muted">{ t!("Type or paste a level, a collection or a link, or drop a file.") }</p>
                    <textarea ref={&opener.text_box} rows="10" wrap="off" spellcheck="false" autocapitalize="off"
                        aria-label={t!("Level text")} aria-invalid={fault.is_some().to_string()}
                        placeholder={"1 2 3\n4 0 6\n7 5 8"} />
                    if let Some(fault) = &*fault {
                        <p class="error" role="alert">{ sentence(fault) }</p>
                    }
                    { puzzle_field(&puzzle) }
                    <div class="row">
                        { file_picker(&opener) }
                        <span class="spacer" />
                        <Button label={t!("Cancel")} on_press={close} />
                        <Button label={t!("Load")} look={Look::Primary} on_press={load} />
                    </div>
                </div>
            </dialog>
        </>
    }
}

fn with<T: 'static>(opener: &Opener, handle: fn(&Opener, T)) -> Callback<T> {
    let opener = opener.clone();
    Callback::from(move |argument| handle(&opener, argument))
}

fn puzzle_field(puzzle: &UseStateHandle<Option<Puzzle>>) -> Html {
    let named = Puzzle::ALL.iter().map(|each| Choice::new(each.id(), show(&each.name())));
    let choices: Vec<_> =
        [Choice::new("", t!("Whichever puzzle it looks like"))].into_iter().chain(named).collect();
    let (value, puzzle) = (puzzle.map_or("", |puzzle| puzzle.id()), puzzle.setter());
    let on_change = move |id: String| puzzle.set(Puzzle::ALL.iter().copied().find(|each| each.id() == id));
    html! { <Select label={t!("Read as")} {choices} {value} {on_change} /> }
}

fn file_picker(opener: &Opener) -> Html {
    let onchange = with(opener, |opener, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            opener.open_file(file);
        }
        // Otherwise choosing the same file again, once mended, would go unheard.
        input.set_value("");
    });
    html! {
        <label class="button plain">
            { t!("Choose a file") }
            <input type="file" class="visually-hidden" {onchange} />
        </label>
    }
}
