//! The settings of a search that take a value.

use super::conventions::{self, CLIMBS, GOAL_TESTS, MOVES_BACK, ORDERS, PRESETS, REPEATS, TIES};
use super::unknown_name;
use crate::{Puzzle, Text, text};

/// The largest whole number that survives a trip through JavaScript.
const LARGEST_EXACT: u64 = (1 << 53) - 1;

/// What values a parameter takes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum ParameterKind {
    /// A whole number.
    Integer {
        /// The least.
        min: u64,
        /// The greatest.
        max: u64,
    },
    /// Any number.
    Decimal {
        /// The least.
        min: f64,
        /// The greatest.
        max: f64,
    },
    /// `on` or `off`.
    Switch,
    /// One of these words.
    Choice(&'static [&'static str]),
}

use ParameterKind::{Choice, Decimal, Integer, Switch};

macro_rules! parameters {
    ($($(#[$doc:meta])* $parameter:ident: $id:literal, $name:expr, $kind:expr, $default:expr;)*) => {
        /// A setting of a search, apart from its algorithm and heuristic.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Parameter {
            $($(#[$doc])* $parameter),*
        }

        impl Parameter {
            /// Every parameter.
            pub const ALL: &[Self] = &[$(Self::$parameter),*];

            /// Its name in commands and links.
            pub fn id(self) -> &'static str {
                [$($id),*][self as usize]
            }

            /// Its name for people.
            pub fn name(self) -> Text {
                match self {
                    $(Self::$parameter => $name),*
                }
            }

            /// What values it takes.
            pub fn kind(self) -> ParameterKind {
                [$($kind),*][self as usize]
            }

            /// Its value unless set, where a switch or a choice counts from 0. None means no limit,
            /// or what the preset says.
            pub(crate) fn default(self) -> Option<f64> {
                [$($default),*][self as usize]
            }
        }
    };
}

parameters! {
    /// The w of f = g + w·h.
    Weight: "weight", text!("Weight"), Decimal { min: 1.0, max: 1000.0 }, Some(3.0);
    /// Where a depth-limited search turns back.
    DepthLimit: "depth-limit", text!("Depth limit"), Integer { min: 0, max: 1_000_000 }, Some(30.0);
    /// The states that a beam keeps of each layer.
    Width: "width", text!("Beam width"), Integer { min: 1, max: 1_000_000 }, Some(100.0);
    /// Where annealing begins.
    Temperature: "temperature", text!("Temperature"), Decimal { min: 0.01, max: 1e9 }, Some(1.0);
    /// What the temperature is multiplied by after each try.
    Cooling: "cooling", text!("Cooling"), Decimal { min: 0.01, max: 1.0 }, Some(0.99);
    /// How often a local search may start over; 0 switches restarts off.
    Restarts: "restarts", text!("Limit on restarts"), Integer { min: 0, max: 1_000_000_000 }, None;
    /// The individuals that survive a generation.
    Population: "population", text!("Population"), Integer { min: 2, max: 100_000 }, Some(1000.0);
    /// The parents drawn each generation, as a share of the population.
    ParentShare: "parent-share", text!("Parent share"), Decimal { min: 0.01, max: 1.0 }, Some(0.5);
    /// The chance that a child is mutated.
    MutationShare: "mutation-share", text!("Mutation share"), Decimal { min: 0.0, max: 1.0 }, Some(0.8);
    /// The seed of a search's random choices.
    Seed: "seed", text!("Seed"), Integer { min: 0, max: LARGEST_EXACT }, Some(1.0);
    /// What a Sokoban solution should have least of.
    Objective: "objective", text!("Objective"), Choice(&["cost", "moves", "pushes"]), Some(0.0);
    /// Whether Sokoban positions that are provably lost are dropped.
    DeadlockPruning: "deadlock-pruning", text!("Deadlock pruning"), Switch, Some(1.0);
    /// Seconds of search for one level.
    TimeLimit: "time-limit", text!("Time limit (seconds)"), Decimal { min: 0.001, max: 1e6 }, Some(10.0);
    /// The most nodes generated.
    MaxNodes: "max-nodes", text!("Limit on generated nodes"), Integer { min: 1, max: LARGEST_EXACT }, None;
    /// Megabytes for the search's own structures.
    MaxMemory: "max-memory", text!("Memory limit (MB)"), Integer { min: 1, max: 1 << 20 }, Some(1024.0);
    /// Which of the better neighbours hill climbing moves to.
    Climb: "climb", text!("Kind of climb"), Choice(CLIMBS), Some(0.0);
    /// The course whose conventions hold where no switch is set.
    Conventions: "conventions", text!("Conventions"), Choice(PRESETS), Some(0.0);
    /// When a node is tested for being a goal.
    GoalTest: "goal-test", text!("Goal test"), Choice(GOAL_TESTS), None;
    /// What becomes of a state that is met again.
    Repeats: "repeats", text!("Repeated states"), Choice(REPEATS), None;
    /// Which of several equally good nodes is taken.
    Ties: "ties", text!("Ties"), Choice(TIES), None;
    /// The order of a node's successors.
    Order: "order", text!("Order of successors"), Choice(ORDERS), None;
    /// Whether the move that undoes the last counts as a successor.
    MoveBack: "move-back", text!("Move back"), Choice(MOVES_BACK), None;
}

impl Parameter {
    /// The parameters that bound every search.
    pub const LIMITS: &[Self] = &[Self::TimeLimit, Self::MaxNodes, Self::MaxMemory];

    pub(crate) fn read(self, written: &str) -> Result<f64, Text> {
        match self.kind() {
            Integer { .. } if self == Self::Restarts && written == "off" => Ok(0.0),
            Integer { min, max } => {
                let number =
                    written.replace('_', "").parse().ok().filter(|number| (min..=max).contains(number));
                number
                    .map(|number| number as f64)
                    .ok_or_else(|| text!("give a whole number from {} to {}", min, max))
            }
            Decimal { min, max } => {
                let number = crate::read_decimal(&written.replace(',', "."))
                    .filter(|number| (min..=max).contains(number));
                number.ok_or_else(|| text!("give a number from {} to {}", min, max))
            }
            Switch => match written {
                "on" | "true" | "yes" | "1" => Ok(1.0),
                "off" | "false" | "no" | "0" => Ok(0.0),
                _ => Err(unknown_name(written, ["on", "off"])),
            },
            Choice(words) => match words.iter().position(|word| word.eq_ignore_ascii_case(written)) {
                Some(index) => Ok(index as f64),
                None if self == Self::Order => {
                    Err(text!("give U, D, L and R in any order, or for a graph listed or name"))
                }
                None => Err(unknown_name(written, words.iter().copied())),
            },
        }
    }

    pub(crate) fn write(self, value: f64) -> String {
        match self.kind() {
            Integer { .. } | Decimal { .. } => value.to_string(),
            Switch => ["off", "on"][value as usize].into(),
            Choice(words) => words[value as usize].into(),
        }
    }

    /// The words that a choice has on a puzzle. Other kinds of parameter have none.
    pub fn choices(self, puzzle: Puzzle) -> &'static [&'static str] {
        match self.kind() {
            _ if self == Self::Order => conventions::orders(puzzle),
            Choice(words) => words,
            _ => &[],
        }
    }

    /// A value, as [`Settings::get`](crate::Settings::get) writes it, for people.
    pub fn name_of(self, value: &str) -> Text {
        match value {
            "on" => text!("on"),
            "off" => text!("off"),
            "cost" => text!("cost"),
            "moves" => text!("moves"),
            "pushes" => text!("pushes"),
            other => conventions::name_of(other).unwrap_or_else(|| text!("{}", other)),
        }
    }
}

impl std::str::FromStr for Parameter {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        let all = || Self::ALL.iter().copied();
        all().find(|parameter| parameter.id() == id).ok_or_else(|| unknown_name(id, all().map(Self::id)))
    }
}
