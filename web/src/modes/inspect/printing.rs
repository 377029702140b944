//! Printing a search.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::Promise;
use puzzlescope_solver::inspect::log::Form;
use puzzlescope_solver::inspect::trace;
use puzzlescope_solver::{Budget, Parameter, Request, Tables};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;
use yew::prelude::*;

use crate::platform::language::show;
use crate::platform::print::{lay_sheet, print_html, remove_sheet, sheet};
use crate::ui::widgets::{Delivery, titled};
use crate::workers::jobs::export::MOST_STEPS;

/// The browser's own Print cannot wait for a worker. So its sheet has this limit, and says so if it is cut.
const MOST_SECONDS: &str = "2";

pub(super) fn print(blob: Promise, _name: String) -> Delivery {
    Box::pin(async move {
        let blob: Blob = JsFuture::from(blob).await?.unchecked_into();
        print_html(&JsFuture::from(blob.text()).await?.as_string().unwrap_or_default()).await.map(|()| None)
    })
}

fn write_at_once(request: &Request) -> Option<String> {
    let mut request = titled(request);
    request.settings.set(Parameter::TimeLimit, MOST_SECONDS).ok()?;
    let log = trace(&request, &Tables::default(), MOST_STEPS, &Budget::new(&request.settings)).ok()?;
    Some(log.written(Form::Html, &request.level, &show))
}

/// While there is a `request`, printing the page prints its sheet.
#[hook]
pub(super) fn use_printing(request: Option<Rc<Request>>) {
    use_effect_with(request, |request| {
        let listener = request.clone().map(|request| {
            EventListener::new(&window(), "beforeprint", move |_| {
                if let Some(html) = sheet().is_none().then(|| write_at_once(&request)).flatten() {
                    let _ = lay_sheet(&html);
                }
            })
        });
        || {
            drop(listener);
            remove_sheet();
        }
    });
}
