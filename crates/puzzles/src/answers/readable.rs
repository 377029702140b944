//! How a puzzle is found in files that other projects wrote.

use crate::{Document, Hints, InputError, Reading, Titled};

/// What [`Searchable::resembles`](crate::Searchable::resembles) goes by, the most telling first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
    /// A header, keys or marks of the puzzle's own.
    Signature,
    /// Walls, which could be another puzzle's colours.
    Walls,
    /// Bare numbers, which nearly any file has.
    Numbers,
}

impl Evidence {
    /// Every kind, the most telling first.
    pub const ALL: [Self; 3] = [Self::Signature, Self::Walls, Self::Numbers];
}

/// A puzzle's ways of reading a file.
pub trait Readable: Sized {
    /// How much it says that a file resembles this puzzle's.
    const EVIDENCE: Evidence;

    /// One level as [`Rules::to_text`](crate::Rules::to_text) writes it. It guesses nothing, so what is stored
    /// never changes meaning.
    fn read_own(document: &Document) -> Result<Titled<Self>, InputError>;
    /// Whether a file looks like this puzzle in another project's form.
    fn suggests(document: &Document) -> bool;
    /// The likeliest reading of a file in any form, with notes on the other plausible ones.
    fn interpret(document: &Document, hints: &Hints) -> Reading<Self>;
    /// The name of a second file that this one needs, whose text belongs in [`Hints::beside`].
    fn companion(document: &Document) -> Option<String>;
    /// The moves that a file keeps beside its levels, unchecked, each with the index of its level.
    fn saved_solutions(document: &Document) -> Vec<(usize, String)>;
}
