//! What there is to choose from. Menus, `list` and `--help` are all made from this.

mod algorithms;
mod answers;
mod conventions;
mod counters;
mod parameters;
mod puzzles;

pub use algorithms::Algorithm;
pub(crate) use algorithms::Method;
pub use counters::{extras, extras_in_units};
pub use parameters::{Parameter, ParameterKind};
pub use puzzles::{Board, Puzzle};
pub(crate) use puzzles::{with_board, with_puzzle};

use crate::{Argument, Text, text};

/// The complaint about a name that is not among `known`.
pub(crate) fn unknown_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Text {
    text!(
        "\"{}\" is not one of: {}",
        Argument::excerpt(name),
        known.into_iter().collect::<Vec<_>>().join(", ")
    )
}
