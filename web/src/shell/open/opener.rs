//! Takes in a level from a file, a drop, a paste or the dialog's box.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use js_sys::Uint8Array;
use puzzlescope_solver::{MAX_FILE_BYTES, Puzzle, Text, text};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, DataTransfer, Element, File, HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::intake;
use crate::store::State;

/// A longer refused file is not put in the box, which would freeze the page.
const MAX_BOXED_BYTES: usize = 256 * 1024;

#[derive(Clone)]
pub(super) struct Opener {
    pub(super) store: UseReducerDispatcher<State>,
    pub(super) dialog: NodeRef,
    pub(super) text_box: NodeRef,
    pub(super) fault: UseStateSetter<Option<Text>>,
    pub(super) puzzle: Option<Puzzle>,
}

impl Opener {
    pub(super) fn show(&self) {
        if let Some(dialog) = self.dialog.cast::<HtmlDialogElement>().filter(|dialog| !dialog.open()) {
            let _ = dialog.show_modal();
        }
    }

    pub(super) fn open_text(&self, text: &str) {
        self.open(text.as_bytes());
    }

    pub(super) fn open_file(&self, file: File) {
        if file.size() > MAX_FILE_BYTES as f64 {
            return self.refuse(text!(
                "{} is larger than the limit of {} MB.",
                file.name(),
                MAX_FILE_BYTES >> 20
            ));
        }
        let opener = self.clone();
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => opener.open(&Uint8Array::new(&buffer).to_vec()),
                Err(_) => opener.refuse(text!("{} could not be read.", file.name())),
            }
        });
    }

    fn open(&self, bytes: &[u8]) {
        match intake::open(bytes, self.puzzle) {
            Ok(actions) => {
                self.fault.set(None);
                self.dialog.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
                actions.into_iter().for_each(|action| self.store.dispatch(action));
            }
            Err(fault) => {
                let text_box =
                    self.text_box.cast::<HtmlTextAreaElement>().filter(|_| bytes.len() <= MAX_BOXED_BYTES);
                text_box.inspect(|text_box| text_box.set_value(&String::from_utf8_lossy(bytes)));
                self.refuse(fault);
            }
        }
    }

    fn refuse(&self, fault: Text) {
        self.fault.set(Some(fault));
        self.show();
    }

    pub(super) fn listen_for_drops_and_pastes(self) -> [EventListener; 3] {
        let listen = |name, handle: fn(&Self, &Event)| {
            let (opener, options) = (self.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&window(), name, options, move |event| handle(&opener, event))
        };
        [
            listen("dragover", |_, event| event.prevent_default()),
            listen("drop", |opener, event| {
                opener.receive(event, event.unchecked_ref::<DragEvent>().data_transfer())
            }),
            listen("paste", |opener, event| {
                opener.receive(event, event.unchecked_ref::<ClipboardEvent>().clipboard_data())
            }),
        ]
    }

    /// A part of the page that takes drops or pastes of its own claims them with `prevent_default`.
    fn receive(&self, event: &Event, data: Option<DataTransfer>) {
        let Some(data) = data.filter(|_| !event.default_prevented()) else { return };
        let in_field = event
            .target_dyn_into::<Element>()
            .is_some_and(|it| it.matches("input[type=text], textarea") == Ok(true));
        let text = data.get_data("text/plain").unwrap_or_default();
        if let Some(file) = data.files().and_then(|files| files.get(0)) {
            event.prevent_default();
            self.open_file(file);
        } else if !in_field && !text.trim().is_empty() {
            event.prevent_default();
            self.open_text(&text);
        }
    }
}
