//! A distinct level for each student of a class, of a size that can be searched by hand.

mod setter;
mod sheets;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
pub use setter::{Setter, Unset};
pub use sheets::Exercise;

use crate::{Board, Difficulty, LONGEST_TITLE, Puzzle, Recipe, Settings, Text, text};

/// What to set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assignment {
    /// The puzzle and its sizes. Another seed gives the class other levels.
    pub recipe: Recipe,
    /// The goal, where it is a position of one's choice, as [`Hints::goal`](crate::Hints::goal) takes it.
    pub goal: Option<String>,
    /// The search that students are to follow.
    pub settings: Settings,
    /// How many expansions it should take.
    pub expansions: Option<RangeInclusive<u64>>,
}

impl Assignment {
    /// Levels of any number of expansions.
    pub fn new(recipe: Recipe, settings: Settings) -> Self {
        Self { recipe, goal: None, settings, expansions: None }
    }

    /// Small levels of `puzzle`. Tiles take their size and goal from `board`, if it has tiles too.
    pub fn by_hand(puzzle: Puzzle, board: &Board, settings: Settings) -> Self {
        let mut assignment = Self::new(Recipe::new(puzzle, 0), settings);
        if let Some(goal) = board.written_goal().filter(|_| board.puzzle() == puzzle) {
            (assignment.recipe, assignment.goal) = (Recipe::like(board, 0), Some(goal));
        }
        assignment.recipe.difficulty = Difficulty::Easy;
        assignment
    }

    /// Chooses the sizes left open, where the usual ones would seldom give the expansions wanted.
    fn fit_sizes(&mut self) {
        if let Some(range) = &self.expansions {
            self.recipe.puzzle.fit_sizes(&mut self.recipe.dimensions, *range.end().clamp(&2, &5000) as u32);
        }
    }
}

/// The names in a class list, one a line, or why there are none.
pub fn class_list(bytes: &[u8]) -> Result<Vec<String>, Text> {
    const MOST: usize = 2000;
    let tidy = |line: &str| {
        line.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(LONGEST_TITLE).collect()
    };
    let list = crate::intake::decode(bytes, None)?;
    let lines = list.trim_start_matches('\u{feff}').split(['\n', '\r']).map(crate::plain);
    let names: Vec<String> = lines.map(|line| tidy(&line)).filter(|name: &String| !name.is_empty()).collect();
    match names.len() {
        1..=MOST => Ok(names),
        _ => Err(text!("a class list has from 1 to {} names, one a line", MOST)),
    }
}
