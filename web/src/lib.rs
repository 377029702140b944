//! The Puzzlescope playground: the page and its workers, in one WebAssembly module.
//!
//! Each module imports only those declared above it, which a test checks.

// What the browser offers: language, theme, clipboard, downloads, and code fetched on demand.
mod platform;

// The levels and records that a person has, and the format they are stored in.
mod library;

// The reducer.
mod state;

mod storage;
mod workers;

// What the state needs from outside itself: workers, time, storage and the address bar.
mod effects;

// Widgets, charts and the canvas.
mod ui;

// A folder for each puzzle. Nothing below names one.
mod puzzles;

// The live board, and the controls for playing on it.
mod board;

mod modes;
mod shell;

mod app;

/// Shows the page. In a worker it does nothing: `worker.js` brings the orders.
pub fn start() {
    if web_sys::window().is_some() {
        platform::double_tap::guard();
        wasm_bindgen_futures::spawn_local(app::show());
    }
}
