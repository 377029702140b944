//! Light and dark.

/// The colours in force, provided as a context so that canvases can follow the style sheets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}
