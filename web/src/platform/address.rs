//! The page's address.

use gloo::utils::window;

/// The present address from its `#` on, or nothing.
pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The full address with this fragment.
pub(crate) fn address_of(fragment: &str) -> String {
    let present = window().location().href().unwrap_or_default();
    present.split('#').next().unwrap_or_default().to_owned() + fragment
}
