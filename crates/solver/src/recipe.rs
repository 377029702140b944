//! Asking for a generated level.

use puzzlescope_puzzles::Searchable;
use puzzlescope_puzzles::answers::Profile;
use puzzlescope_search::Random;
use serde::{Deserialize, Serialize};

use crate::catalogue::with_puzzle;
use crate::{Board, Difficulty, Dimensions, Level, Puzzle, Text, text};

/// What to generate. The same recipe always gives the same level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recipe {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The seed.
    pub seed: u32,
    /// The sizes.
    pub dimensions: Dimensions,
    /// How hard, for those sizes.
    pub difficulty: Difficulty,
}

impl Recipe {
    /// A level of the usual sizes.
    pub fn new(puzzle: Puzzle, seed: u32) -> Self {
        Self { puzzle, seed, dimensions: Dimensions::default(), difficulty: Difficulty::default() }
    }

    /// The seed that a word stands for, such as a student's number. A whole number that fits is itself.
    pub fn seed_of(word: &str) -> u32 {
        let fnv_1a =
            |hash: u32, byte: u8| (hash ^ u32::from(byte.to_ascii_uppercase())).wrapping_mul(0x0100_0193);
        word.trim().parse().unwrap_or_else(|_| word.trim().bytes().fold(0x811c_9dc5, fnv_1a))
    }

    /// A level of about the same sizes as `board`.
    pub fn like(board: &Board, seed: u32) -> Self {
        Self { dimensions: board.dimensions(), ..Self::new(board.puzzle(), seed) }
    }

    /// A board that stands at `goal` or at the default one, if the puzzle's goal is a position of one's choice.
    pub(crate) fn solved(&self, goal: Option<&str>) -> Result<Option<Board>, Text> {
        let mut random = Random::new(self.seed.into());
        with_puzzle!(self.puzzle, B => match B::GOALS {
            Some(goals) => Ok(Some((goals.solved)(goal, &self.dimensions, self.difficulty, &mut random)?.into())),
            None if goal.is_some() => Err(text!("only sliding tiles take a goal")),
            None => Ok(None),
        })
    }
}

/// A solvable level.
///
/// ```
/// use puzzlescope_solver::{Puzzle, Recipe, generate};
///
/// let level = generate(&Recipe::new(Puzzle::WaterSort, 7))?;
/// assert!(!level.board.is_solved());
/// assert_eq!(generate(&Recipe::new(Puzzle::WaterSort, 7))?, level);
/// # Ok::<(), puzzlescope_solver::Text>(())
/// ```
pub fn generate(recipe: &Recipe) -> Result<Level, Text> {
    let mut random = Random::new(recipe.seed.into());
    let board = with_puzzle!(recipe.puzzle, B => B::generate(&recipe.dimensions, recipe.difficulty, &mut random)?.into());
    Ok(Level::new(None, board))
}
