//! Adding to storage, and deleting from it.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Date;
use puzzlescope_solver::{Level, Text, text};
use wasm_bindgen_futures::spawn_local;

use super::{Breaks, dispatch, index, notify, report, store, tell_other_tabs};
use crate::library::stored::{Entry, Kind, Writer, WrittenLevel, write_member};
use crate::library::{Change, Pack};
use crate::state::{Action, Notice, State, Unsaved};
use crate::storage::{database, journal};

thread_local! {
    static ENTRIES_MADE: Cell<u32> = const { Cell::new(0) };
    /// Keeps two tabs from making the same key in the same millisecond.
    static TAB: u32 = getrandom::u32().unwrap_or_default();
}

/// Adds a level to "my levels". The outcome is reported to the user here.
pub(crate) fn save_level(level: &Level) {
    let already = text!("This level is already in My levels.");
    save(Entry::new(Kind::Level, WrittenLevel::new(level)), text!("Saved to My levels."), already);
}

/// Adds the position on the board to the history.
pub(crate) fn save_position() {
    let Some(store) = store() else { return };
    let entry = store.with_source(Entry::of_line(Kind::Position, store.line()));
    save(entry, text!("The position was saved in History."), text!("This position is already in History."));
}

fn save(entry: Entry, saved: Text, already: Text) {
    if index().entries.iter().any(|other| other.unstored.is_none() && other.repeats(&entry)) {
        return notify(Notice::info(already));
    }
    spawn_local(async move {
        notify(keep(vec![entry]).await.map_or_else(Notice::error, |()| Notice::info(saved)));
    });
}

/// Stores an opened collection. One that was stored before is replaced only if `anew`.
pub(crate) fn remember_collection(pack: Rc<Pack>, name: String, anew: bool) {
    spawn_local(async move {
        let Some((_, first)) = pack.levels.first() else { return };
        let before = index().collection(first.board.puzzle(), &pack.id).cloned();
        if before.as_ref().is_some_and(|before| before.unstored.is_none()) && !anew {
            return;
        }
        let (mut body, mut fingerprints, mut breaks) = (Writer::new("levels"), Vec::new(), Breaks::new());
        for (number, level) in &pack.levels {
            fingerprints.push(write_member(&mut body, *number, level));
            breaks.take_if_due().await;
        }
        let _ = pack.fingerprints.set(fingerprints);
        let kind = Kind::Collection { id: pack.id.clone(), name, count: pack.levels.len() as u64 };
        match keep(vec![Entry {
            unstored: Some(body.finish().into()),
            ..Entry::new(kind, WrittenLevel::new(first))
        }])
        .await
        {
            Ok(()) => before.into_iter().for_each(|before| delete(vec![before.key.clone()])),
            Err(cause) => notify(Notice::error(cause)),
        }
    });
}

/// Adds and deletes entries as the state asks. It sees the change at once, and the journal makes that safe.
pub(crate) fn file(state: &mut State) {
    let (mut entries, mut deletions) = (Vec::new(), Vec::new());
    for change in std::mem::take(&mut state.unsaved) {
        match change {
            Unsaved::Entry(entry) => entries.push(Rc::unwrap_or_clone(entry)),
            Unsaved::Deletion(key) => deletions.push(key),
            other => state.unsaved.push(other),
        }
    }
    if entries.is_empty() && deletions.is_empty() {
        return;
    }
    entries.iter_mut().for_each(stamp);
    journal::note(&entries);
    let library = Rc::make_mut(&mut state.library);
    library.apply(Change::Added(
        entries.iter().map(|entry| Entry { unstored: None, ..entry.clone() }).collect(),
    ));
    library.apply(Change::Deleted(deletions.clone()));
    spawn_local(async {
        // What is deleted may be safe only in what is added.
        if (entries.is_empty() || write(entries).await.is_ok()) && !deletions.is_empty() {
            delete(deletions);
        }
    });
}

fn stamp(entry: &mut Entry) {
    entry.time = Date::now() as u64;
    let number = ENTRIES_MADE.replace(ENTRIES_MADE.get() + 1);
    entry.key = format!("{:014}-{number:08x}-{:08x}", entry.time, TAB.with(|&tab| tab));
}

/// Stores entries, or says why not.
pub(crate) async fn keep(mut entries: Vec<Entry>) -> Result<(), Text> {
    entries.iter_mut().for_each(stamp);
    store_keyed(entries).await
}

/// As `keep`, for entries that have their keys.
pub(crate) async fn store_keyed(entries: Vec<Entry>) -> Result<(), Text> {
    write(entries).await.map(|heads| dispatch(Action::Library(Change::Added(heads))))
}

/// Gives the entries without their bodies. Those that cannot be stored are held whole until the page closes.
pub(super) async fn write(mut entries: Vec<Entry>) -> Result<Vec<Entry>, Text> {
    database::ask_to_persist();
    let stored = database::add(&entries).await;
    report(stored.err());
    for entry in &mut entries {
        entry.unstored = stored.is_err().then(|| entry.unstored.take().unwrap_or_default());
    }
    if let Err(trouble) = stored {
        dispatch(Action::Library(Change::Added(entries)));
        return Err(trouble.text());
    }
    entries.iter().for_each(|entry| journal::strike(&entry.key));
    tell_other_tabs("+", entries.iter().map(|entry| &entry.key));
    Ok(entries)
}

pub(crate) fn delete(keys: Vec<String>) {
    keys.iter().for_each(|key| journal::strike(key));
    spawn_local(async move {
        let deleted = database::delete(&keys).await;
        let index = index();
        let unstored = index.entries.iter().filter(|entry| entry.unstored.is_some());
        let held: Vec<_> = unstored.map(|entry| entry.key.clone()).filter(|key| keys.contains(key)).collect();
        if deleted.is_ok() {
            tell_other_tabs("-", keys.iter());
        } else if held.len() < keys.len() {
            notify(Notice::error(text!("Storage could not be changed, so nothing was deleted from it.")));
        }
        dispatch(Action::Library(Change::Deleted(if deleted.is_ok() { keys } else { held })));
    });
}
