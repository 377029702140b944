//! Making a file to hand in: the steps of a search, its tree, or an animation.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Array, Uint8Array};
use puzzlescope_solver::inspect::log::{self, Log};
use puzzlescope_solver::inspect::trace;
use puzzlescope_solver::{Animation, Budget, Request, Tables, Text, search_gif, solution_gif};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;
use web_sys::{Blob, BlobPropertyBag};

use super::TABLES;
use crate::platform::download::refusal;
use crate::platform::language::Language;
use crate::workers::inside::Outbox;

/// A longer search is cut, and the file says so.
pub(crate) const MOST_STEPS: usize = 1000;

#[derive(Serialize, Deserialize)]
pub(crate) struct ExportJob(pub(crate) Request, pub(crate) Form, pub(crate) Language);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) enum Form {
    /// The steps, or their tree.
    Log(log::Form),
    /// A GIF of the search spreading over a maze or a graph, or else of the solution that it finds.
    Search,
    /// A GIF of these moves.
    Solution(String),
}

#[derive(Serialize, Deserialize)]
pub(crate) enum ExportReply {
    /// How far long work has got.
    Doing(Text),
    /// A `Blob`, which passes to the page without being copied, and what was cut from it.
    File(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue, Vec<Text>),
}

thread_local! {
    /// A search is often saved in several forms.
    static LAST_LOG: RefCell<Option<(Request, Rc<Log>)>> = const { RefCell::new(None) };
}

/// It never pauses, so to cancel it is to end its worker.
pub(super) async fn run(
    ExportJob(request, form, language): ExportJob,
    outbox: Outbox<ExportReply>,
) -> Result<(), Text> {
    language.load().await?;
    let tell = |doing: &Text| outbox.send(&ExportReply::Doing(doing.clone())).is_ok();
    let (tables, budget) = (TABLES.with(Tables::clone), Budget::watched(&request.settings, &tell));
    let gif = |Animation { gif, cuts }| ("image/gif", gif, cuts);
    let (media_type, bytes, cuts) = match form {
        Form::Log(form) => {
            let log = log_of(&request, &tables, &budget)?;
            // Without the byte order mark, Excel misreads accents.
            let (media_type, start) = match form {
                log::Form::Text => ("text/plain", ""),
                log::Form::Markdown => ("text/markdown", ""),
                log::Form::Csv => ("text/csv", "\u{feff}"),
                log::Form::Html => ("text/html", ""),
                log::Form::Svg => ("image/svg+xml", ""),
            };
            let mut bytes = Vec::from(start);
            log.write(form, &request.level, &|text| language.say(text), &mut bytes).map_err(|_| refusal())?;
            (media_type, bytes, log.ending.iter().filter(|_| log.truncated).cloned().collect())
        }
        Form::Search => gif(search_gif(&request, &tables, &budget)?.1?),
        Form::Solution(moves) => {
            let board = request.board()?;
            gif(solution_gif(&board, &board.read_moves(&moves).map_err(|error| error.text())?, &budget))
        }
    };
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob =
        Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(&bytes[..])), &options);
    outbox.send(&ExportReply::File(blob.map_err(|_| refusal())?.into(), cuts))
}

fn log_of(request: &Request, tables: &Tables, budget: &Budget) -> Result<Rc<Log>, Text> {
    let log = match LAST_LOG.take().filter(|(traced, _)| traced == request) {
        Some((_, log)) => log,
        None => trace(request, tables, MOST_STEPS, budget)?.into(),
    };
    // One that a limit cut may get further next time.
    let is_whole = !log.truncated || log.steps.len() == MOST_STEPS;
    LAST_LOG.set(is_whole.then(|| (request.clone(), log.clone())));
    Ok(log)
}
