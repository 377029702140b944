//! What sets a puzzle apart, where searches, links and exercises must know.

use puzzlescope_search::Random;

use crate::{Difficulty, Dimensions, Text};

/// The ways in which a puzzle differs from the others.
pub trait Profile: Sized {
    /// The orders in which successors can be generated.
    const ORDERS: Orders;
    /// Whether each [`Objective`](crate::Objective) gives a different cost.
    const HAS_OBJECTIVES: bool;
    /// Whether [`Setup::prunes_deadlocks`](crate::Setup::prunes_deadlocks) makes a difference.
    const HAS_DEADLOCKS: bool;
    /// Whether states have names, which can break ties.
    const STATES_HAVE_NAMES: bool;
    /// Whether [`Rules::to_text`](crate::Rules::to_text) gives the position, and not only the level's start.
    const WRITES_ANY_POSITION: bool;
    /// What to try when a position is unsolvable.
    const REMEDY: Option<Remedy<Self>>;
    /// How goals are written, where the goal is a position of the user's choice.
    const GOALS: Option<Goals<Self>>;

    /// Whether a solution's cost can differ from its length.
    fn has_costs(&self) -> bool;
    /// Why a player cannot finish from here, where the rules alone show it and a move may have caused it.
    fn dead_end(&self) -> Option<Text>;
    /// What the player cannot see yet, if anything.
    fn hidden(&self) -> Option<Hidden>;
    /// Whether the puzzle's own solver is faster on this level when helpers search beside it.
    fn gains_by_helpers(&self) -> bool;
    /// How many places [`Space::place`](crate::Space::place) numbers: 0 unless positions are places.
    fn place_count(&self) -> usize;
    /// The place that the position is, if positions are places.
    fn place(&self) -> Option<u32>;
    /// Chooses the sizes left open, where the usual ones would seldom be solved in so few expansions.
    fn fit_sizes(sizes: &mut Dimensions, most_expansions: u32);
}

/// The orders in which a puzzle's successors can be generated.
#[derive(Clone, Copy)]
pub enum Orders {
    /// There is only one.
    Fixed,
    /// As the level lists them, or by name.
    ListedOrByName,
    /// Any order of the four directions.
    Directions,
}

/// A change that may make an unsolvable position solvable.
pub struct Remedy<B> {
    /// The position with the change, if it can be made.
    pub apply: fn(&B) -> Option<B>,
    /// What to do, given how many moves could be taken back and whether the change helps, as far as is known.
    pub advice: fn(Option<usize>, Option<bool>) -> Option<Text>,
}

/// Goals as [`Hints::goal`](crate::Hints::goal) takes them.
pub struct Goals<B> {
    /// Whether these words are a goal.
    pub is_one: fn(&str) -> bool,
    /// The board's own goal.
    pub of: fn(&B) -> String,
    /// The board's position, as a goal for another.
    pub from_position: fn(&B) -> String,
    /// The board's goal for people, unless it is the default.
    pub unusual: fn(&B) -> Option<String>,
    /// A board that stands at the goal given, or at the default one.
    pub solved: Solved<B>,
}

type Solved<B> = fn(Option<&str>, &Dimensions, Difficulty, &mut Random) -> Result<B, Text>;

/// A level has a part that only play uncovers. A search of it aims at that, and proves nothing of the whole.
pub struct Hidden {
    /// Whether some of it has come to light, and waits to be told.
    pub is_uncovered: bool,
    /// The reason and the advice for a search that ends so.
    pub explain: fn(Reveal) -> (Text, Text),
    /// Why the level cannot be searched from its goal.
    pub lack_of_goal: fn() -> Text,
}

/// When something hidden comes to light.
#[derive(Clone, Copy)]
pub enum Reveal {
    /// Before any move.
    Already,
    /// With the last of the moves found.
    AfterMoves,
    /// After no moves whatever.
    Never,
}
