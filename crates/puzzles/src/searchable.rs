//! How a puzzle offers itself to the searches.

use std::sync::Arc;

use puzzlescope_search::{Action, Conventions, Ledger, Problem, Random};

use crate::{
    Aim, Cell, Difficulty, Dimensions, Direction, Document, Guide, InputError, Move, Objective, Rules,
    Tables, Text, Textbook, Titled, TunedSearch,
};

/// A way to estimate the cost left.
#[derive(Clone, Copy, Debug)]
pub struct Heuristic {
    pub(crate) id: &'static str,
    pub(crate) admissible: Admissible,
    pub(crate) name: fn() -> Text,
    pub(crate) summary: fn() -> Text,
}

/// Whether a heuristic never overestimates.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Admissible {
    Yes,
    No,
    /// On some levels, as these words say. [`Searchable::heuristics`] settles it for each.
    Depends(&'static str),
}

impl Heuristic {
    pub(crate) fn admissible_if(self, is_admissible: bool) -> Self {
        Self { admissible: if is_admissible { Admissible::Yes } else { Admissible::No }, ..self }
    }

    /// Where it is admissible, in a few words for a list.
    #[doc(hidden)]
    pub fn admissibility(self) -> &'static str {
        match self.admissible {
            Admissible::Yes => "admissible",
            Admissible::No => "NOT admissible",
            Admissible::Depends(words) => words,
        }
    }

    /// Its name in commands and links.
    pub fn id(self) -> &'static str {
        self.id
    }

    /// Whether it never overestimates, which a proof of optimality needs.
    pub fn is_admissible(self) -> bool {
        matches!(self.admissible, Admissible::Yes)
    }

    /// Its name for people.
    pub fn name(self) -> Text {
        (self.name)()
    }

    /// How it works and what it promises.
    pub fn summary(self) -> Text {
        (self.summary)()
    }
}

impl PartialEq for Heuristic {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The choices that shape a puzzle's state space.
#[derive(Clone)]
#[non_exhaustive]
pub struct Setup {
    /// The heuristic, if the algorithm asks for one.
    pub heuristic: Option<Heuristic>,
    /// What a solution should have least of.
    pub objective: Objective,
    /// Whether to drop Sokoban positions that are provably lost.
    pub prunes_deadlocks: bool,
    /// What textbooks leave open, apart from the order of moves.
    pub conventions: Conventions,
    /// The order in which moves on a grid are tried.
    pub directions: [Direction; 4],
    /// Whether a graph's successors are tried in the natural order of their names, and not as listed.
    pub orders_by_name: bool,
    /// Where lookup tables are kept.
    pub tables: Tables,
    /// An estimate that replaces the heuristic in the textbook algorithms.
    #[doc(hidden)]
    pub guide: Option<Arc<dyn Guide>>,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            heuristic: None,
            objective: Objective::Cost,
            prunes_deadlocks: true,
            conventions: Conventions::default(),
            directions: Direction::ALL,
            orders_by_name: false,
            tables: Tables::default(),
            guide: None,
        }
    }
}

/// A state space that can say what its moves and states are on the board.
pub trait Space: Problem {
    /// The move as it is written.
    fn notate(&self, step: Self::Move) -> Move;
    /// The state as a [`Rules::snapshot`].
    fn snapshot(&self, state: &Self::State) -> Vec<u8>;

    /// Where the player is, in a puzzle with a map.
    fn whereabouts(&self, _state: &Self::State) -> [Option<Cell>; 2] {
        [None; 2]
    }

    /// The node or the cell that the state is, in a puzzle whose states are no more than that.
    fn place(&self, _state: &Self::State) -> Option<u32> {
        None
    }

    /// Why the estimate failed, which makes whatever the search found since meaningless.
    #[doc(hidden)]
    fn fault(&self) -> Option<Text> {
        None
    }

    /// The moves that these actions make from the start.
    fn notate_all(&self, actions: &[Action]) -> Vec<Move> {
        let mut state = self.start();
        let notate = |&action| {
            let step = self.try_action(&state, action)?;
            self.apply(&mut state, step);
            Some(self.notate(step))
        };
        actions.iter().map_while(notate).collect()
    }
}

/// A puzzle's board, with its format, its generator and its state space.
pub trait Searchable: Rules + Textbook + Clone + 'static {
    /// The puzzle's heuristics, the default first.
    const HEURISTICS: &'static [Heuristic];

    /// Whether a file looks like this puzzle's, even if it has mistakes.
    fn resembles(document: &Document) -> bool;
    /// Every level in a file, or what is wrong with it. Never empty.
    fn read(document: &Document) -> Vec<Result<Titled<Self>, InputError>>;

    /// The sizes of this board, for making another like it.
    fn dimensions(&self) -> Dimensions;
    /// A solvable level, or why there is none of these sizes.
    fn generate(dimensions: &Dimensions, difficulty: Difficulty, random: &mut Random) -> Result<Self, Text>;

    /// Whether one of the puzzle's heuristics works at this board's size.
    fn supports(&self, _heuristic: Heuristic) -> bool {
        true
    }

    /// The heuristics that work on this level, its default first. Each says whether it is admissible here.
    fn heuristics(&self) -> Vec<Heuristic> {
        Self::HEURISTICS.iter().copied().filter(|&heuristic| self.supports(heuristic)).collect()
    }

    /// The state space from this position on, for the textbook algorithms.
    fn space(&self, setup: &Setup) -> impl Space + 'static;

    /// The puzzle's own solver, from this position on. The position is not solved, and
    /// [`Rules::impossibility`] has nothing against it.
    fn tuned(&self, aim: Aim, setup: &Setup, ledger: Ledger) -> TunedSearch;
}
