//! What is kept on this device: runs, saved positions, levels, progress and games under way.
//!
//! `stored` is the format, `database` and `games` are where it goes, `keeper` does the reading and writing,
//! `holdings` is what the page knows of it all, and `view` shows it.

mod built_in;
mod database;
mod games;
mod holdings;
mod keeper;
mod pack;
mod stored;
mod view;

pub(crate) use built_in::title;
pub(crate) use games::resume;
pub(crate) use holdings::{Change, Holdings};
pub(crate) use keeper::{record_run, remember_collection, save_level, use_keeper};
pub(crate) use pack::Pack;
pub(crate) use stored::{Help, Snapshot, checksum};
pub(crate) use view::{History, LevelPicker, level_name};
