//! The one way in for level files: decode, recognise the puzzle, read.

mod encoding;

use puzzlescope_puzzles::{Document, Searchable};

pub use encoding::Encoding;

use crate::catalogue::with_puzzle;
use crate::{InputError, Level, Puzzle, text};

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// What to assume where a file does not say.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The puzzle, or none to recognise it from the content.
    pub puzzle: Option<Puzzle>,
    /// The encoding, or none to detect it.
    pub encoding: Option<Encoding>,
}

type Levels = Vec<Result<Level, InputError>>;

/// Every level of a file, each read or refused by itself. A file without one good level is an error.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, read_levels};
///
/// let levels = read_levels(b"1 2 0 3\n1 2 2 0\n", &ReadOptions::default())?;
/// assert!(levels[0].is_ok());
/// let error = levels[1].clone().unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 5: tile 2 appears twice and 3 is missing");
/// # Ok::<(), puzzlescope_solver::InputError>(())
/// ```
pub fn read_levels(bytes: &[u8], options: &ReadOptions) -> Result<Levels, InputError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(text!("the file is larger than {} MB", MAX_FILE_BYTES >> 20).into());
    }
    read_text(&encoding::decode(bytes, options.encoding)?, options.puzzle)
}

fn read_as(puzzle: Puzzle, document: &Document) -> Levels {
    with_puzzle!(puzzle, B => {
        B::read(document).into_iter().map(|read| read.map(|read| Level::new(read.title, read.board.into()))).collect()
    })
}

/// The puzzles that a file could be, the likeliest first.
fn candidates(document: &Document) -> Vec<Puzzle> {
    // A header is more telling than walls, which can be colours. Bare numbers say the least.
    const LAST: [Puzzle; 2] = [Puzzle::Sokoban, Puzzle::NPuzzle];
    let in_order = Puzzle::ALL.iter().copied().filter(|puzzle| !LAST.contains(puzzle)).chain(LAST);
    let resembles = |puzzle: &Puzzle| with_puzzle!(*puzzle, B => B::resembles(document));
    let mut candidates: Vec<_> = in_order.filter(resembles).collect();
    // To sliding tiles, a weighted Sokoban level is a line of numbers above some comments.
    if candidates.contains(&Puzzle::Sokoban) {
        candidates.retain(|&puzzle| puzzle != Puzzle::NPuzzle);
    }
    candidates
}

pub(crate) fn read_text(text: &str, puzzle: Option<Puzzle>) -> Result<Levels, InputError> {
    if text.trim().is_empty() {
        return Err(text!("the file is empty").into());
    }
    let document = Document::new(text);
    let candidates = puzzle.map_or_else(|| candidates(&document), |puzzle| vec![puzzle]);
    let mut readings = candidates.into_iter().map(|puzzle| read_as(puzzle, &document));
    let likeliest = readings.next().ok_or_else(|| {
        text!("this is not a level of any puzzle; if it should be, name the puzzle (--puzzle) to learn what is wrong")
    })?;
    match likeliest.first() {
        // A less likely reading must be flawless, or a mistake in one format would pass as another.
        Some(Err(error)) if likeliest.iter().all(Result::is_err) => {
            readings.find(|levels| levels.iter().all(Result::is_ok)).ok_or_else(|| error.clone())
        }
        _ => Ok(likeliest),
    }
}
