//! Lookup tables that outlast a search.

/// Lookup tables kept from one search to the next. Clones share them.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Tables {}
