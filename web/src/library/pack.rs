//! Levels that came together: the built-in ones, "my levels", or a collection that was opened.

use std::cell::OnceCell;

use puzzlescope_solver::Level;

use super::stored::fingerprint;
use super::title;
use crate::t;

pub(crate) struct Pack {
    /// Empty for the built-in pack, `MINE`, or the checksum of a collection's file.
    pub(crate) id: String,
    /// Each level with its number in the file, which skips those that could not be read.
    pub(crate) levels: Vec<(usize, Level)>,
    pub(crate) built_in: bool,
    /// The proved optimum of each level, where the pack comes with them.
    pub(crate) optima: Vec<u64>,
    pub(crate) fingerprints: OnceCell<Vec<u64>>,
}

impl Pack {
    pub(crate) const MINE: &str = "mine";

    pub(crate) fn new(id: String, levels: Vec<(usize, Level)>) -> Self {
        Self { id, levels, built_in: false, optima: Vec::new(), fingerprints: OnceCell::new() }
    }

    pub(crate) fn fingerprints(&self) -> &[u64] {
        self.fingerprints
            .get_or_init(|| self.levels.iter().map(|(_, level)| fingerprint(&level.board)).collect())
    }

    /// The optimum of the level with this board, whatever it is called.
    pub(crate) fn optimum(&self, level: &Level) -> Option<u64> {
        let mut proved = self.levels.iter().zip(&self.optima);
        proved.find(|((_, own), _)| own.board == level.board).map(|(_, &optimum)| optimum)
    }
}

/// What a level of a pack is called.
pub(crate) fn level_name(pack: &Pack, (number, level): &(usize, Level)) -> String {
    match level.title {
        Some(_) if pack.built_in => t!("{}. {}", *number, title(level)),
        Some(_) if pack.id == Pack::MINE => title(level),
        Some(_) => t!("Level {}: {}", *number, title(level)),
        None => t!("Level {}", *number),
    }
}

/// What the pack with this id is called, where `file` is the name of a collection's file.
pub(crate) fn pack_name(id: &str, file: Option<&str>) -> String {
    match (id, file) {
        ("", _) => t!("Built-in levels"),
        (Pack::MINE, _) => t!("My levels"),
        (_, Some(file)) => file.to_owned(),
        (_, None) => t!("Opened collection"),
    }
}
