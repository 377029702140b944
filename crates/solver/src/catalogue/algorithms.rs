//! The algorithms: their names, what they promise, and what they can be told.

use puzzlescope_search::Strategy;
use serde::{Deserialize, Serialize};

use super::{Parameter, Puzzle, unknown_name};
use crate::{Settings, Text, text};

struct Entry {
    id: &'static str,
    /// Other names that courses teach it under.
    aliases: &'static [&'static str],
    name: fn() -> Text,
    summary: fn() -> Text,
    promise: fn() -> Text,
    uses_heuristic: bool,
    parameters: &'static [Parameter],
    strategy: fn(&Settings) -> Strategy,
}

macro_rules! algorithms {
    ($($(#[$attribute:meta])* $algorithm:ident: $entry:expr,)*) => {
        /// One of the algorithms.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$attribute])* $algorithm),*
        }

        impl Algorithm {
            /// Every algorithm.
            pub const ALL: &[Self] = &[$(Self::$algorithm),*];
        }

        const ENTRIES: &[Entry] = &[$($entry),*];
    };
}

const BLIND: Entry = Entry {
    id: "bfs",
    aliases: &[],
    name: || text!("Breadth-first"),
    summary: || text!("Looks at every position one move away, then two, then three."),
    promise: || text!("It finds the fewest moves, which are not the cheapest when stones have weights."),
    uses_heuristic: false,
    parameters: &[],
    strategy: |_| Strategy::BreadthFirst,
};

const INFORMED: Entry = Entry {
    id: "astar",
    aliases: &["a*", "a-star"],
    name: || text!("A*"),
    summary: || {
        text!(
            "Always expands the position with the lowest f = g + h: the cost so far plus the estimate of the rest."
        )
    },
    promise: || text!("It finds the lowest cost if the heuristic never overestimates."),
    uses_heuristic: true,
    parameters: &[],
    strategy: |_| Strategy::AStar,
};

algorithms! {
    /// The puzzle's own solver, aiming for a proof.
    #[default]
    Best: Entry {
        id: "best",
        aliases: &[],
        name: || text!("Best"),
        summary: || text!("The most suitable of the algorithms for this puzzle."),
        promise: || text!("It finds the lowest cost."),
        ..INFORMED
    },
    /// Breadth-first search.
    Bfs: BLIND,
    /// Depth-first search.
    Dfs: Entry {
        id: "dfs",
        name: || text!("Depth-first"),
        summary: || text!("Follows one line of moves as far as it goes, and never returns to a position it has seen."),
        promise: || text!("It finds a solution if there is one, often a very long one."),
        strategy: |_| Strategy::DepthFirst,
        ..BLIND
    },
    /// Uniform-cost search.
    Ucs: Entry {
        id: "ucs",
        aliases: &["at", "dijkstra"],
        name: || text!("Uniform cost (AT)"),
        summary: || text!("Always expands the position that was cheapest to reach; some courses call it AT."),
        promise: || text!("It finds the lowest cost."),
        strategy: |_| Strategy::UniformCost,
        ..BLIND
    },
    /// Greedy best-first search.
    Greedy: Entry {
        id: "greedy",
        aliases: &["gbfs"],
        name: || text!("Greedy best-first"),
        summary: || text!("Always expands the position that looks closest to the goal, whatever it cost to get there."),
        promise: || text!("It finds a solution if there is one, but seldom the cheapest."),
        strategy: |_| Strategy::Greedy,
        ..INFORMED
    },
    /// A*.
    Astar: INFORMED,
    /// Weighted A*.
    WeightedAstar: Entry {
        id: "weighted-astar",
        aliases: &["wa*"],
        name: || text!("Weighted A*"),
        summary: || text!("A* with f = g + w·h, which trusts the estimate more and so looks at fewer positions."),
        promise: || text!("Its answer costs at most w times the lowest if the heuristic never overestimates."),
        parameters: &[Parameter::Weight],
        strategy: |settings| Strategy::WeightedAStar(settings.number(Parameter::Weight)),
        ..INFORMED
    },
    /// IDA*.
    Idastar: Entry {
        id: "idastar",
        aliases: &["ida*"],
        name: || text!("IDA*"),
        summary: || text!("Searches depth-first until g + h passes a bound, then raises the bound and starts over, remembering only one path."),
        strategy: |_| Strategy::IdaStar,
        ..INFORMED
    },
}

impl Algorithm {
    fn entry(self) -> &'static Entry {
        &ENTRIES[self as usize]
    }

    /// Its name in commands and links.
    pub fn id(self) -> &'static str {
        self.entry().id
    }

    /// Other names that [`Algorithm::from_id`] knows it by.
    pub fn aliases(self) -> &'static [&'static str] {
        self.entry().aliases
    }

    /// The algorithm with this id or alias, in either case.
    pub fn from_id(id: &str) -> Option<Self> {
        let id = id.trim().to_ascii_lowercase();
        Self::ALL
            .iter()
            .copied()
            .find(|algorithm| algorithm.id() == id || algorithm.aliases().contains(&id.as_str()))
    }

    /// Its name for people.
    pub fn name(self) -> Text {
        (self.entry().name)()
    }

    /// One sentence on how it works.
    pub fn summary(self) -> Text {
        (self.entry().summary)()
    }

    /// One sentence on what it promises.
    pub fn promise(self) -> Text {
        (self.entry().promise)()
    }

    /// Whether the choice of heuristic matters to it.
    pub fn uses_heuristic(self) -> bool {
        self.entry().uses_heuristic
    }

    /// The parameters that matter to it on a puzzle: its own, the puzzle's, then the limits.
    pub fn parameters(self, puzzle: Puzzle) -> Vec<Parameter> {
        let of_puzzle: &[_] = match puzzle {
            Puzzle::Sokoban => &[Parameter::Objective, Parameter::DeadlockPruning],
            _ => &[],
        };
        [self.entry().parameters, of_puzzle, Parameter::LIMITS].concat()
    }

    pub(crate) fn strategy(self, settings: &Settings) -> Strategy {
        (self.entry().strategy)(settings)
    }
}

impl std::str::FromStr for Algorithm {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        Self::from_id(id).ok_or_else(|| unknown_name(id, Self::ALL.iter().map(|algorithm| algorithm.id())))
    }
}
