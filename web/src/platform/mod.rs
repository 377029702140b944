//! What the page asks of the browser, and how it says things in a person's language.

pub(crate) mod address;
pub(crate) mod clipboard;
pub(crate) mod device;
pub(crate) mod double_tap;
pub(crate) mod download;
pub(crate) mod format;
pub(crate) mod hash;
pub(crate) mod language;
pub(crate) mod offline;
pub(crate) mod part;
pub(crate) mod preference;
pub(crate) mod print;
pub(crate) mod raster;
pub(crate) mod share;
pub(crate) mod theme;
