//! Reading from storage: every head at the start of a visit, and a body when it is wanted.

use std::rc::Rc;

use gloo::events::EventListener;
use puzzlescope_solver::{Puzzle, Text, text};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, MessageEvent};

use super::writing::write;
use super::{Breaks, dispatch, index, notify, report, store};
use crate::library::stored::{Entry, Fault, Kind, read_answer, read_members};
use crate::library::{Change, Index, Pack};
use crate::state::{Action, Notice};
use crate::storage::database::{self, Table};
use crate::storage::journal;

fn explain(fault: Fault) -> Text {
    match fault {
        Fault::Damaged => text!("This item is damaged, or was deleted in another tab, and cannot be opened."),
        Fault::Newer => text!("This item was stored by a newer Puzzlescope. Reload the page to update it."),
    }
}

pub(super) async fn load() {
    let pending = journal::read();
    if !pending.is_empty() {
        let _ = write(pending).await;
    }
    let entries = match database::all(Table::Heads).await {
        Ok(heads) => read_heads(heads).await,
        Err(trouble) => return report(Some(trouble)),
    };
    // The store shows a change only after its next render, which is too late for finding the packs.
    let mut packs = Index::default();
    let of_packs = entries.iter().filter(|entry| matches!(entry.kind, Kind::Level | Kind::Collection { .. }));
    packs.apply(Change::Added(of_packs.cloned().collect()));
    dispatch(Action::Library(Change::Loaded(entries)));
    for &puzzle in Puzzle::ALL {
        if let Some(id) = store().and_then(|store| store.state_of(puzzle).awaited_pack.clone()) {
            keep_pack(&packs, puzzle, &id).await;
        }
    }
}

async fn read_heads(texts: Vec<(String, String)>) -> Vec<Entry> {
    let (mut entries, mut faults, mut breaks) = (Vec::new(), Vec::new(), Breaks::new());
    for (key, text) in texts {
        match Entry::read(key.clone(), &text) {
            Ok(entry) => entries.push(entry),
            Err(fault) => faults.push((key, fault)),
        }
        breaks.take_if_due().await;
    }
    if !faults.is_empty() {
        dispatch(Action::Library(Change::Unreadable(faults)));
        notify(Notice::error(text!(
            "Some stored items could not be read, and were left as they are. History says more."
        )));
    }
    entries
}

/// Puts back the pack that a game came from, so that its next level is at hand.
async fn keep_pack(index: &Index, puzzle: Puzzle, id: &str) {
    let pack = match index.collection(puzzle, id) {
        Some(entry) => load_collection(entry).await.ok(),
        None => (id == Pack::MINE).then(|| index.my_levels(puzzle).0),
    };
    pack.into_iter().for_each(|pack| dispatch(Action::KeepPack(puzzle, Rc::new(pack))));
}

pub(super) fn listen(tabs: &BroadcastChannel) -> EventListener {
    EventListener::new(tabs, "message", |event| {
        let message = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
        let keys: Vec<_> = message.split('\n').skip(1).map(str::to_owned).collect();
        if message.starts_with('-') {
            return dispatch(Action::Library(Change::Deleted(keys)));
        }
        spawn_local(async {
            let mut texts = Vec::new();
            for key in keys {
                // An entry may be gone again by now.
                let head = database::get(Table::Heads, &key).await.ok().filter(|head| !head.is_empty());
                texts.extend(head.map(|head| (key, head)));
            }
            dispatch(Action::Library(Change::Added(read_heads(texts).await)));
        });
    })
}

async fn body(entry: &Entry) -> Result<Rc<str>, Text> {
    match &entry.unstored {
        Some(body) => Ok(body.clone()),
        None => {
            database::get(Table::Bodies, &entry.key).await.map(Rc::from).map_err(|trouble| trouble.text())
        }
    }
}

pub(crate) async fn load_collection(entry: &Entry) -> Result<Pack, Text> {
    let Kind::Collection { id, .. } = &entry.kind else { return Err(explain(Fault::Damaged)) };
    let (mut pack, mut fingerprints, mut breaks) =
        (Pack::new(id.clone(), Vec::new()), Vec::new(), Breaks::new());
    for (number, level) in read_members(entry.level.puzzle, &body(entry).await?).map_err(explain)? {
        pack.levels.push((number, level.read().map_err(explain)?));
        fingerprints.push(level.fingerprint);
        breaks.take_if_due().await;
    }
    pack.fingerprints = fingerprints.into();
    Ok(pack)
}

/// Puts something from History back on the page.
pub(crate) fn restore(entry: Rc<Entry>) {
    spawn_local(async move {
        match restoration(&entry).await {
            Ok(action) => {
                dispatch(action);
                restore_pack(&entry).await;
            }
            Err(cause) => notify(Notice::error(cause)),
        }
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    });
}

async fn restoration(entry: &Entry) -> Result<Action, Text> {
    let run = match &entry.kind {
        Kind::Draft(_) | Kind::Batch { .. } => {
            return Ok(Action::Reopen(Entry { unstored: Some(body(entry).await?), ..entry.clone() }.into()));
        }
        Kind::Run(run) if run.found.is_some() => {
            let moves = read_answer(&body(entry).await?).map_err(explain)?;
            Some((run.settings.clone(), run.report_with(&moves)))
        }
        Kind::Run(run) => Some((run.settings.clone(), run.report.clone())),
        _ => None,
    };
    Ok(Action::Restore(entry.line().map_err(explain)?, run.map(Box::new)))
}

/// An entry that does not have its collection's id has its name.
async fn restore_pack(entry: &Entry) {
    let (index, puzzle) = (index(), entry.level.puzzle);
    let named = index.entries.iter().rev().find_map(|other| match (&other.kind, &entry.source) {
        (Kind::Collection { id, name, .. }, Some((own, _)))
            if name == own && other.level.puzzle == puzzle =>
        {
            Some(id)
        }
        _ => None,
    });
    let id = Some(&entry.pack).filter(|id| !id.is_empty()).or(named);
    let is_at_hand =
        |id: &String| store().is_some_and(|it| it.state_of(puzzle).packs.iter().any(|pack| pack.id == *id));
    if let Some(id) = id.filter(|id| !is_at_hand(id)) {
        keep_pack(&index, puzzle, id).await;
    }
}
