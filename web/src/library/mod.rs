//! The levels and records that a person has: lines of play, packs, runs, progress and drafts.
//!
//! `stored` is their format, and `index` is what the page knows of those in storage. It knows no browser.

mod built_in;
mod index;
mod line;
mod pack;
pub(crate) mod stored;

pub(crate) use built_in::{shown_title, title};
pub(crate) use index::{Change, Index, Trouble};
pub(crate) use line::{Help, Line, Maker, Position};
pub(crate) use pack::{Pack, level_name, pack_name};
pub(crate) use stored::KeptDraft;

/// Seeded chance, for tests.
#[cfg(test)]
pub(crate) struct Dice(pub(crate) u64);

#[cfg(test)]
impl Dice {
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 = crate::platform::hash::checksum(&self.0.to_le_bytes());
        (self.0 >> 24) as usize % bound
    }
}
