//! Code that is downloaded when it is first wanted, so that a first visit waits only for what it shows.
//!
//! With the `split` feature, `cargo xtask build` moves all that can be reached only through a `part!` into a
//! file of that name. Without it, everything stays in one module and a part is there at once.

use std::pin::Pin;

use puzzlescope_solver::{Text, text};

pub(crate) type Pending<T> = Pin<Box<dyn Future<Output = T>>>;

/// A part could not be downloaded. Asking for it again tries again.
pub(crate) struct Missing;

impl From<Missing> for Text {
    fn from(_: Missing) -> Self {
        text!(
            "Part of Puzzlescope could not be downloaded. Check the connection and try again, or reload the page."
        )
    }
}

#[cfg(feature = "split")]
impl From<wasm_split_helpers::SplitLoaderError> for Missing {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        Self
    }
}

/// `part!(name: Type = value)` is a future of the value, which is mostly a function, or of `Missing`.
macro_rules! part {
    ($name:ident: $kind:ty = $value:expr) => {{
        #[cfg_attr(feature = "split", wasm_split_helpers::wasm_split($name, fallible))]
        fn $name() -> Result<$kind, $crate::part::Missing> {
            Ok($value)
        }
        #[cfg(not(feature = "split"))]
        let $name = || std::future::ready($name());
        $name()
    }};
}

pub(crate) use part;
