//! What each puzzle answers for itself, beyond its [`Rules`](crate::Rules) and its state space.
//!
//! No item of these traits has a default, so the compiler asks a new puzzle for every one. They are called on
//! a known type and never through `dyn`, so a part of the page links only the answers that it asks for.

pub mod drawing;
pub mod facts;

mod notation;
mod profile;
mod readable;

pub use drawing::Drawn;
pub use facts::Measured;
pub use notation::{MovesRead, Notation};
pub use profile::{Goals, Hidden, Orders, Profile, Remedy, Reveal};
pub use readable::{Evidence, Readable};
