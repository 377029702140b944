//! The Puzzlescope playground: the page and its workers, in one WebAssembly module.
//!
//! `store` holds the state, `drivers` connect it to time, workers and the address bar, and the rest draws it:
//! `shell` is the frame, `modes` fill it, `stage` is the playable board, and `widgets` are shared by all.
//! `library` keeps and shows what lasts from one visit to the next.

mod app;
mod board;
mod charts;
mod clipboard;
mod download;
mod drivers;
mod format;
mod intake;
mod jobs;
mod language;
mod library;
mod modes;
mod offline;
mod part;
mod preference;
mod shell;
mod stage;
mod store;
mod theme;
mod widgets;
mod worker;

/// Shows the page. In a worker it does nothing: `worker.js` brings the orders.
pub fn start() {
    let Some(document) = web_sys::window().and_then(|window| window.document()) else { return };
    let root = document.get_element_by_id("app").expect("index.html has a place for the app");
    root.set_text_content(None);
    yew::Renderer::<app::App>::with_root(root).render();
    worker::warm_up();
    offline::keep_a_copy();
}
