//! The translations, as the build script compiles them from `crates/cli/locales`, where that crate's package needs them.

use crate::platform::hash::sentence_key;

pub(super) struct Catalogue {
    keys: &'static [u32],
    /// 0, and then where each translation ends in `text`.
    ends: &'static [u32],
    text: &'static str,
}

pub(super) static VIETNAMESE: Catalogue = include!(concat!(env!("OUT_DIR"), "/vi.rs"));

impl Catalogue {
    pub(super) fn get(&self, template: &str) -> Option<&'static str> {
        let wanted = sentence_key(template);
        let index = self.keys.iter().position(|&key| key == wanted)?;
        self.text.get(self.ends[index] as usize..self.ends[index + 1] as usize)
    }
}
