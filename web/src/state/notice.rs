//! Messages that float over the page.

use puzzlescope_solver::{Text, text};

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Notice {
    pub(crate) is_error: bool,
    /// Whether it waits to be dismissed. Otherwise it goes once there has been time to read it.
    pub(crate) stays: bool,
    /// The first is the headline; the rest give its details.
    pub(crate) lines: Vec<Text>,
    /// An address, shown ready to copy for as long as it leads to what is on the page.
    pub(crate) link: Option<String>,
    /// A file that was saved, offered for sharing and copying too.
    pub(crate) file: Option<web_sys::File>,
}

impl Notice {
    pub(crate) fn info(headline: Text) -> Self {
        Self { lines: vec![headline], ..Self::default() }
    }

    pub(crate) fn error(headline: Text) -> Self {
        Self { is_error: true, stays: true, ..Self::info(headline) }
    }

    pub(crate) fn nothing_to_solve() -> Self {
        Self::info(text!("This board is finished, so there is nothing to solve."))
    }

    pub(crate) fn with(mut self, details: impl IntoIterator<Item = Text>) -> Self {
        self.lines.extend(details);
        self
    }
}
