//! Backing up everything that is stored, and merging a backup into it.

use std::collections::BTreeMap;

use puzzlescope_solver::{Text, text};

use super::database::{self, Table};
use super::slot::Slot;
use super::sync::{dispatch, index, keep, store_keyed};
use super::web::{Area, OUR_KEYS};
use super::work::{Work, first_version_draft};
use crate::library::KeptDraft;
use crate::library::stored::{Backup, Entry, Fault};
use crate::state::{Action, Notice};

/// Among our keys, those of games, answers, drafts and the journal. The rest are preferences.
const WORK_KEYS: [&str; 4] = ["game.", "answer.", "draft", "pending."];

/// It includes what could not be stored or read, since that is the most in need of a copy.
pub(crate) async fn make() -> Result<String, Text> {
    let (mut backup, index) = (Backup::default(), index());
    match (database::all(Table::Heads).await, database::all(Table::Bodies).await) {
        (Ok(heads), Ok(bodies)) => {
            let mut bodies = BTreeMap::from_iter(bodies);
            backup.entries.extend(heads.into_iter().map(|(key, head)| {
                let body = bodies.remove(&key).unwrap_or_default();
                [key, head, body]
            }));
        }
        _ if index.entries.iter().all(|entry| entry.unstored.is_some()) => {}
        (Err(trouble), _) | (_, Err(trouble)) => return Err(trouble.text()),
    }
    for entry in &index.entries {
        backup.entries.extend(
            entry.unstored.as_deref().map(|body| [entry.key.clone(), entry.write(), body.to_owned()]),
        );
    }
    backup.others =
        Area::shared().under("").into_iter().map(|(key, text)| [OUR_KEYS.to_owned() + &key, text]).collect();
    Ok(backup.write())
}

/// Adds whatever the backup has and this browser lacks. Nothing here is replaced.
pub(crate) async fn merge(file: &str) -> Result<Notice, Text> {
    let Backup { entries, others } = Backup::read(file).map_err(|fault| match fault {
        Fault::Damaged => text!("This file is not a backup, or it is damaged. Nothing was changed."),
        Fault::Newer => text!("This backup was made by a newer Puzzlescope. Reload the page to update it."),
    })?;
    let total = entries.len();
    let read = |[key, head, body]: [String; 3]| {
        Some(Entry { unstored: Some(body.into()), ..Entry::read(key, &head).ok()? })
    };
    let mut entries: Vec<_> = entries.into_iter().filter_map(read).collect();
    let unreadable = total - entries.len();
    let ours = |[key, text]: [String; 2]| Some((key.strip_prefix(OUR_KEYS)?.to_owned(), text));
    let others = BTreeMap::from_iter(others.into_iter().filter_map(ours));
    let mut work: Vec<_> = Slot::all().filter_map(|slot| merge_slot(slot, &others)).collect();
    for added in [&mut entries, &mut work] {
        retain_new(added);
    }
    let count = entries.len() + work.len();
    store_keyed(entries).await?;
    keep(work).await?;
    merge_preferences(&others);
    Ok(Notice::info(text!("The backup was restored. New items: {}.", count))
        .with((unreadable > 0).then(|| text!("Items in it that could not be read: {}.", unreadable))))
}

fn retain_new(entries: &mut Vec<Entry>) {
    let (index, mut by_level) = (index(), BTreeMap::<_, Vec<_>>::new());
    index.entries.iter().for_each(|held| by_level.entry(held.level.fingerprint).or_default().push(held));
    entries.retain(|entry| {
        let mut held = by_level.get(&entry.level.fingerprint).into_iter().flatten();
        !held.any(|held| held.key == entry.key || held.repeats(entry))
    });
}

/// A game or a draft for History, so that those on this browser's boards stay. A draft with no rival goes to its editor.
fn merge_slot(Slot(work, puzzle): Slot, others: &BTreeMap<String, String>) -> Option<Entry> {
    let find = |item: &dyn Fn(&str) -> Option<String>| {
        let first_version =
            || first_version_draft(puzzle, item).filter(|_| work == Work::Draft).map(|it| it.write());
        let stored = item(&work.key(puzzle)).or_else(first_version)?;
        Some((work.entry(puzzle, &stored).ok()??, stored))
    };
    let (theirs, stored) = find(&|key| others.get(key).cloned())?;
    match (find(&|key| Area::shared().get(key)), KeptDraft::read(&stored)) {
        (None, Ok(draft)) => dispatch(Action::AdoptDraft(puzzle, draft)),
        (Some((ours, _)), _) if ours.repeats(&theirs) => {}
        _ => return Some(theirs),
    }
    None
}

/// They take effect at the next visit.
fn merge_preferences(others: &BTreeMap<String, String>) {
    let shared = Area::shared();
    for (key, text) in others {
        if !WORK_KEYS.iter().any(|work| key.starts_with(work)) && shared.get(key).is_none() {
            shared.set(key, text);
        }
    }
}
