//! The history and the level picker.

mod history;
mod history_row;
mod level_card;
mod packs;
mod picker;

use puzzlescope_solver::Level;

use super::{Pack, title};
use crate::t;
pub(crate) use history::History;
pub(crate) use picker::LevelPicker;

/// What a level of a pack is called.
pub(crate) fn level_name(pack: &Pack, (number, level): &(usize, Level)) -> String {
    match level.title {
        Some(_) if pack.built_in => t!("{}. {}", *number, title(level)),
        Some(_) if pack.id == Pack::MINE => title(level),
        Some(_) => t!("Level {}: {}", *number, title(level)),
        None => t!("Level {}", *number),
    }
}
