//! Lookup tables that outlast a search.

use std::any::Any;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use puzzlescope_search::Ledger;

/// The most that is kept for later, beside what searches are using.
const MOST_IDLE_BYTES: u64 = 256 << 20;

/// Lookup tables kept from one search to the next. Clones share them, also between threads.
///
/// Only finished tables are kept, so no search waits for another, and one that is dropped leaves
/// nothing half built. The tables unused for longest make way for new ones.
#[derive(Clone, Default)]
pub struct Tables {
    /// The most recently used comes last.
    shelf: Arc<Mutex<Vec<Kept>>>,
}

struct Kept {
    key: u64,
    bytes: u64,
    table: Arc<dyn Any + Send + Sync>,
}

impl Tables {
    fn shelf(&self) -> MutexGuard<'_, Vec<Kept>> {
        self.shelf.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The table of this type that is kept under `key`.
    pub(crate) fn find<T: Any + Send + Sync>(&self, key: u64) -> Option<Arc<T>> {
        let mut shelf = self.shelf();
        let found = shelf.iter().position(|kept| kept.key == key && kept.table.is::<T>())?;
        shelf[found..].rotate_left(1);
        Arc::clone(&shelf.last()?.table).downcast().ok()
    }

    /// Keeps a table, in place of any like it that another search finished meanwhile.
    pub(crate) fn keep<T: Any + Send + Sync>(&self, key: u64, table: T, bytes: u64) -> Arc<T> {
        let (mut shelf, table) = (self.shelf(), Arc::new(table));
        shelf.retain(|kept| kept.key != key || !kept.table.is::<T>());
        shelf.push(Kept { key, bytes, table: table.clone() });
        table
    }

    /// Drops tables that no search is using, until they are small beside the memory `ledger` has left.
    pub(crate) fn trim(&self, ledger: &Ledger) {
        let is_idle = |kept: &Kept| Arc::strong_count(&kept.table) == 1;
        let (mut shelf, allowed) = (self.shelf(), MOST_IDLE_BYTES.min(ledger.bytes_left() / 4));
        while shelf.iter().filter(|kept| is_idle(kept)).map(|kept| kept.bytes).sum::<u64>() > allowed
            && let Some(oldest) = shelf.iter().position(is_idle)
        {
            shelf.remove(oldest);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trimming_drops_the_longest_unused_and_spares_those_in_use() {
        let tables = Tables::default();
        let _in_use = tables.keep(0, 'a', 100);
        (1..4).for_each(|key| drop(tables.clone().keep(key, 'b', 100)));
        assert_eq!((tables.find::<char>(1).as_deref(), tables.find::<u8>(1)), (Some(&'b'), None));
        tables.trim(&Ledger::new(0, 800));
        assert_eq!([0, 1, 2, 3].map(|key| tables.find::<char>(key).is_some()), [true, true, false, true]);
    }
}
