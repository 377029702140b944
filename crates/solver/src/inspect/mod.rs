//! Looking inside a search.
