//! Puzzlescope.
