//! Entries on their way to IndexedDB, whose writes a closing page can cut short. The next visit completes them.

use super::web::Area;
use crate::library::stored::Entry;

const HEADS: &str = "pending.head.";
const BODIES: &str = "pending.body.";
/// Of the whole journal, which must leave room for games and drafts. What is beyond it goes to IndexedDB alone.
const MOST_BYTES: usize = 1 << 20;
/// At a time, since each write holds the page.
const MOST_ENTRIES: usize = 32;

pub(super) fn note(entries: &[Entry]) {
    let shared = Area::shared();
    let mut bytes: usize =
        [HEADS, BODIES].iter().flat_map(|prefix| shared.under(prefix)).map(|(_, text)| text.len()).sum();
    for entry in entries.iter().take(MOST_ENTRIES) {
        let body = entry.unstored.as_deref().unwrap_or_default();
        let size = entry.level.text.len() + entry.played.len() + body.len();
        let fits = bytes + size <= MOST_BYTES
            && shared.set(&[BODIES, &entry.key].concat(), body)
            && shared.set(&[HEADS, &entry.key].concat(), &entry.write());
        if fits { bytes += size } else { strike(&entry.key) }
    }
}

pub(super) fn strike(key: &str) {
    let shared = Area::shared();
    [HEADS, BODIES].into_iter().for_each(|prefix| shared.remove(&[prefix, key].concat()));
}

/// What cannot be read is left as it is.
pub(super) fn read() -> Vec<Entry> {
    let shared = Area::shared();
    let entry = |(key, head): (String, String)| {
        let unstored = Some(shared.get(&[BODIES, &key].concat())?.into());
        Some(Entry { unstored, ..Entry::read(key, &head).ok()? })
    };
    shared.under(HEADS).into_iter().filter_map(entry).collect()
}
