//! Open: a level is typed, picked, dropped or pasted, and shown as it was read before it is loaded.

mod form;
mod preview;
mod reading;
mod shared;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, Element, File};
use yew::prelude::*;

use crate::platform::part::part;
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, files_in, use_dialog};

#[derive(Clone, PartialEq)]
enum Source {
    Text(String),
    Files(Vec<File>),
}

#[derive(Clone, Properties, PartialEq)]
struct FormProps {
    /// What was dropped or pasted on the page. It is loaded at once, unless there is something to say about it.
    delivered: Option<Source>,
    on_close: Callback<()>,
}

#[component]
pub(super) fn OpenButton() -> Html {
    let (wanted, dialog) = (use_state(|| None::<Option<Source>>), use_node_ref());
    let deliver = wanted.setter();
    use_effect_with((), |()| {
        let deliver = Callback::from(move |source| deliver.set(Some(Some(source))));
        shared::collect(deliver.clone());
        let listeners = listen(deliver);
        || drop(listeners)
    });
    let on_close = use_callback(wanted.setter(), |(), wanted| wanted.set(None));
    let part = part!(open_dialog: fn(FormProps) -> Html = |props| html! { <form::Form ..props /> });
    let form = use_dialog(&dialog, part, wanted.is_some(), on_close.clone());
    let (onclose, is_awaited) = (on_close.reform(drop), wanted.is_some() && form.is_none());
    let props = FormProps { delivered: (*wanted).clone().flatten(), on_close };
    html! {
        <>
            <Button label={t!("Open")} icon={Icon::FOLDER} look={Look::Compact} class={classes!(is_awaited.then_some("busy"))}
                on_press={move |()| wanted.set(Some(None))} />
            <dialog ref={dialog} class="card open" aria-label={t!("Open a level")} {onclose}>
                { form.map(|form| form(props)) }
            </dialog>
        </>
    }
}

fn listen(deliver: Callback<Source>) -> [EventListener; 3] {
    let listen = |name, data_of: fn(&Event) -> Option<DataTransfer>| {
        let (deliver, options) = (deliver.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&window(), name, options, move |event| {
            if let Some(source) = data_of(event).and_then(|data| source_of(event, &data)) {
                event.prevent_default();
                deliver.emit(source);
            }
        })
    };
    [
        listen("dragover", |event| {
            event.prevent_default();
            None
        }),
        listen("drop", |event| event.unchecked_ref::<DragEvent>().data_transfer()),
        listen("paste", |event| event.unchecked_ref::<ClipboardEvent>().clipboard_data()),
    ]
}

/// A part of the page that takes drops or pastes of its own claims them with `prevent_default`.
fn source_of(event: &Event, data: &DataTransfer) -> Option<Source> {
    let is_in =
        |selector| event.target_dyn_into::<Element>().is_some_and(|it| it.matches(selector) == Ok(true));
    let (files, text) = (files_in(data.files()), data.get_data("text/plain").unwrap_or_default());
    let (is_paste, is_in_box) = (event.type_() == "paste", is_in("input[type=text], textarea"));
    // Word and Excel put a picture of the text beside it, and a file manager a file's name beside the file.
    let is_caption = |file: &File| !is_paste || text.trim_end().ends_with(&file.name());
    if event.default_prevented() {
        None
    } else if !text.trim().is_empty() && !files.iter().any(is_caption) {
        (!is_in_box).then_some(Source::Text(text))
    } else {
        let is_for_box = is_paste && is_in_box && !is_in("dialog.open *");
        (!files.is_empty() && !is_for_box).then_some(Source::Files(files))
    }
}
