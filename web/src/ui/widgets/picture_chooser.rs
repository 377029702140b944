//! Asking for a picture.

use gloo::events::EventListener;
use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

/// A callback that opens the browser's file chooser.
#[hook]
pub(crate) fn use_picture_chooser(on_file: Callback<File>) -> Callback<()> {
    let chooser = use_mut_ref(|| None);
    Callback::from(move |()| drop(chooser.replace(Chooser::open(on_file.clone()))))
}

/// Its input is in the document for as long as it is kept: an iPhone reports no choice to one that is not.
struct Chooser {
    input: HtmlInputElement,
    _on_change: EventListener,
}

impl Chooser {
    fn open(on_file: Callback<File>) -> Option<Self> {
        let input: HtmlInputElement = document().create_element("input").ok()?.unchecked_into();
        input.set_type("file");
        input.set_accept("image/*");
        input.set_hidden(true);
        body().append_child(&input).ok()?;
        let asked = input.clone();
        let _on_change = EventListener::new(&input, "change", move |_| {
            asked.files().and_then(|files| files.get(0)).into_iter().for_each(|file| on_file.emit(file));
            asked.remove();
        });
        input.click();
        Some(Self { input, _on_change })
    }
}

impl Drop for Chooser {
    fn drop(&mut self) {
        self.input.remove();
    }
}
