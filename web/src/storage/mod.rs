//! Where things last from one visit to the next: IndexedDB for the library, Web Storage for what is on the boards.

pub(crate) mod backup;
mod database;
mod journal;
mod keeper;
mod slot;
mod sync;
mod web;
mod work;

pub(crate) use keeper::resume;
pub(crate) use sync::{
    delete, load_collection, remember_collection, restore, save_level, save_position, use_sync,
};
