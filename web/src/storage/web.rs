//! Web Storage, which may be full or forbidden. Unlike IndexedDB, it is read and written at once.

use gloo::utils::window;
use web_sys::Storage;

pub(super) const OUR_KEYS: &str = "puzzlescope.v1.";

/// Each key that it takes and gives lacks `OUR_KEYS`.
pub(super) struct Area(Option<Storage>);

impl Area {
    pub(super) fn tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }

    pub(super) fn shared() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    pub(super) fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(&[OUR_KEYS, key].concat()).ok()?
    }

    pub(super) fn set(&self, key: &str, text: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(&[OUR_KEYS, key].concat(), text).is_ok())
    }

    /// As `set`, but a text that does not fit leaves no older one to be taken for it.
    pub(super) fn replace(&self, key: &str, text: &str) -> bool {
        self.set(key, text) || {
            self.remove(key);
            false
        }
    }

    pub(super) fn remove(&self, key: &str) {
        self.0.iter().for_each(|storage| drop(storage.remove_item(&[OUR_KEYS, key].concat())));
    }

    /// The items whose keys begin with `prefix`, each with the rest of its key.
    pub(super) fn under(&self, prefix: &str) -> Vec<(String, String)> {
        let keys = (0..).map_while(|place| self.0.as_ref()?.key(place).ok()?);
        let item = |key: String| {
            let key = key.strip_prefix(OUR_KEYS)?;
            Some((key.strip_prefix(prefix)?.to_owned(), self.get(key)?))
        };
        keys.filter_map(item).collect()
    }
}
