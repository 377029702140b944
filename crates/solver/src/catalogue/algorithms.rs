//! The algorithms: their names, what they promise, and what they can be told.

use puzzlescope_puzzles::Aim;
use puzzlescope_puzzles::answers::Profile;
use puzzlescope_search::{Breeding, Strategy};
use serde::{Deserialize, Serialize};

use super::{Parameter, Puzzle, unknown_name, with_puzzle};
use crate::{Settings, Text, text};

/// What runs when an algorithm is chosen.
#[derive(Clone, Copy)]
pub(crate) enum Method {
    Textbook(Strategy),
    Tuned(Aim),
}

use Method::{Textbook, Tuned};

struct Entry {
    id: &'static str,
    /// Other names that courses teach it under.
    aliases: &'static [&'static str],
    name: fn() -> Text,
    summary: fn() -> Text,
    promise: fn() -> Text,
    uses_heuristic: bool,
    parameters: &'static [Parameter],
    method: fn(&Settings) -> Method,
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
    method: |_| Textbook(Strategy::BreadthFirst),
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
    method: |_| Textbook(Strategy::AStar),
};

const LOCAL: Entry = Entry {
    aliases: &[],
    promise: || text!("It promises nothing: it may miss a solution, or find a poor one."),
    ..INFORMED
};

algorithms! {
    /// The puzzle's own solver, aiming for a proof.
    #[default]
    Best: Entry {
        id: "best",
        aliases: &[],
        name: || text!("Best"),
        summary: || text!("A solver made for this puzzle, which finds ever cheaper solutions while it proves a rising lower bound."),
        promise: || text!("When the two meet, its answer is optimal; if it is stopped first, it keeps the best so far."),
        method: |_| Tuned(Aim::Best),
        ..BLIND
    },
    /// The puzzle's own solver, aiming for any solution.
    Quick: Entry {
        id: "quick",
        name: || text!("Quick"),
        summary: || text!("A solver made for this puzzle, which stops at the first solution it can find."),
        promise: || text!("Its answer is correct, but may be far from the cheapest."),
        method: |_| Tuned(Aim::Quick),
        ..BLIND
    },
    /// Breadth-first search.
    Bfs: BLIND,
    /// Depth-first search.
    Dfs: Entry {
        id: "dfs",
        name: || text!("Depth-first"),
        summary: || text!("Follows one line of moves as far as it goes, and never returns to a position it has seen."),
        promise: || text!("It finds a solution if there is one, often a very long one."),
        method: |_| Textbook(Strategy::DepthFirst),
        ..BLIND
    },
    /// Depth-limited search.
    Dls: Entry {
        id: "dls",
        name: || text!("Depth-limited"),
        summary: || text!("Searches depth-first, but turns back at a set number of moves."),
        promise: || text!("It finds a solution if there is one within that limit, though not always the shortest."),
        parameters: &[Parameter::DepthLimit],
        method: |settings| Textbook(Strategy::DepthLimited(settings.number(Parameter::DepthLimit) as u32)),
        ..BLIND
    },
    /// Iterative deepening.
    Iddfs: Entry {
        id: "iddfs",
        aliases: &["ids"],
        name: || text!("Iterative deepening"),
        summary: || text!("Runs a depth-limited search with a limit of one move, then two, then three."),
        method: |_| Textbook(Strategy::IterativeDeepening),
        ..BLIND
    },
    /// Uniform-cost search.
    Ucs: Entry {
        id: "ucs",
        aliases: &["at", "dijkstra"],
        name: || text!("Uniform cost (AT)"),
        summary: || text!("Always expands the position that was cheapest to reach; some courses call it AT."),
        promise: || text!("It finds the lowest cost."),
        method: |_| Textbook(Strategy::UniformCost),
        ..BLIND
    },
    /// Bidirectional breadth-first search.
    Bidirectional: Entry {
        id: "bidirectional",
        name: || text!("Bidirectional"),
        summary: || text!("Searches breadth-first from the start and backwards from the goal, until the two meet."),
        method: |_| Textbook(Strategy::Bidirectional),
        ..BLIND
    },
    /// Greedy best-first search.
    Greedy: Entry {
        id: "greedy",
        aliases: &["gbfs"],
        name: || text!("Greedy best-first"),
        summary: || text!("Always expands the position that looks closest to the goal, whatever it cost to get there."),
        promise: || text!("It finds a solution if there is one, but seldom the cheapest."),
        method: |_| Textbook(Strategy::Greedy),
        ..INFORMED
    },
    /// A*.
    Astar: INFORMED,
    /// A* as a tree search.
    AstarTree: Entry {
        id: "astar-tree",
        aliases: &["akt"],
        name: || text!("A* tree search (AKT)"),
        summary: || text!("A* with no closed list, so it may expand a position many times; some courses call it AKT."),
        method: |_| Textbook(Strategy::AStarTree),
        ..INFORMED
    },
    /// Weighted A*.
    WeightedAstar: Entry {
        id: "weighted-astar",
        aliases: &["wa*"],
        name: || text!("Weighted A*"),
        summary: || text!("A* with f = g + w·h, which trusts the estimate more and so looks at fewer positions."),
        promise: || text!("Its answer costs at most w times the lowest if the heuristic never overestimates."),
        parameters: &[Parameter::Weight],
        method: |settings| Textbook(Strategy::WeightedAStar(settings.number(Parameter::Weight))),
        ..INFORMED
    },
    /// IDA*.
    Idastar: Entry {
        id: "idastar",
        aliases: &["ida*"],
        name: || text!("IDA*"),
        summary: || text!("Searches depth-first until g + h passes a bound, then raises the bound and starts over, remembering only one path."),
        method: |_| Textbook(Strategy::IdaStar),
        ..INFORMED
    },
    /// Hill climbing.
    HillClimbing: Entry {
        id: "hill-climbing",
        name: || text!("Hill climbing"),
        summary: || text!("Moves to the best neighbour while that looks closer to the goal, and when stuck restarts with a random walk."),
        parameters: &[Parameter::Climb, Parameter::Restarts, Parameter::Seed],
        method: |settings| Textbook(Strategy::HillClimbing {
            restarts: settings.number(Parameter::Restarts) as u32,
            seed: settings.number(Parameter::Seed) as u64,
        }),
        ..LOCAL
    },
    /// Simulated annealing.
    Annealing: Entry {
        id: "annealing",
        aliases: &["simulated-annealing"],
        name: || text!("Simulated annealing"),
        summary: || text!("Tries random moves and accepts worse ones too, less and less often as the temperature falls."),
        parameters: &[Parameter::Temperature, Parameter::Cooling, Parameter::Restarts, Parameter::Seed],
        method: |settings| Textbook(Strategy::Annealing {
            temperature: settings.number(Parameter::Temperature),
            cooling: settings.number(Parameter::Cooling),
            restarts: settings.number(Parameter::Restarts) as u32,
            seed: settings.number(Parameter::Seed) as u64,
        }),
        ..LOCAL
    },
    /// Beam search.
    Beam: Entry {
        id: "beam",
        name: || text!("Beam search"),
        summary: || text!("Searches breadth-first, but keeps only the positions of each layer that look closest to the goal."),
        parameters: &[Parameter::Width],
        method: |settings| Textbook(Strategy::Beam(settings.number(Parameter::Width) as u32)),
        ..LOCAL
    },
    /// A genetic algorithm.
    Genetic: Entry {
        id: "genetic",
        name: || text!("Genetic algorithm"),
        summary: || text!("Breeds strings of moves, favouring those that get close to the goal or reach somewhere new."),
        parameters: &[Parameter::Population, Parameter::ParentShare, Parameter::MutationShare, Parameter::Seed],
        method: |settings| Textbook(Strategy::Genetic {
            breeding: Breeding {
                population: settings.number(Parameter::Population) as u32,
                parent_share: settings.number(Parameter::ParentShare),
                mutation_share: settings.number(Parameter::MutationShare),
            },
            seed: settings.number(Parameter::Seed) as u64,
        }),
        ..LOCAL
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
    /// [`Algorithm::conventions`] has the rest.
    pub fn parameters(self, puzzle: Puzzle) -> Vec<Parameter> {
        let (has_objectives, has_deadlocks) =
            with_puzzle!(puzzle, B => (B::HAS_OBJECTIVES, B::HAS_DEADLOCKS));
        let objective = has_objectives.then_some(Parameter::Objective);
        // A puzzle's own solver always prunes.
        let pruning = (has_deadlocks && !matches!(self, Self::Best | Self::Quick))
            .then_some(Parameter::DeadlockPruning);
        [self.entry().parameters, objective.as_slice(), pruning.as_slice(), Parameter::LIMITS].concat()
    }

    pub(crate) fn method(self, settings: &Settings) -> Method {
        (self.entry().method)(settings)
    }
}

impl std::str::FromStr for Algorithm {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        Self::from_id(id).ok_or_else(|| unknown_name(id, Self::ALL.iter().map(|algorithm| algorithm.id())))
    }
}
