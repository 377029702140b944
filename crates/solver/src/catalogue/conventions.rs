//! The conventions on which courses differ: their words, the presets, and what settings come to.

use puzzlescope_puzzles::answers::{Orders, Profile};
use puzzlescope_search::{Climb, Conventions, GoalTest, Repeats, Ties};

use super::Parameter::{self, Conventions as Preset, MoveBack, Order};
use super::with_puzzle;
use crate::{Algorithm, Direction, Puzzle, Settings, Text, text};

pub(super) const PRESETS: &[&str] = &["ours", "berkeley", "hcmus"];
pub(super) const GOAL_TESTS: &[&str] = &["generated", "removed"];
pub(super) const REPEATS: &[&str] = &["reopen", "update", "on-removal", "path"];
pub(super) const TIES: &[&str] = &["lower-h", "oldest", "newest", "name"];
pub(super) const MOVES_BACK: &[&str] = &["skip", "count"];
pub(super) const CLIMBS: &[&str] = &["steepest", "first-improvement", "stochastic"];

/// A graph's two orders, and then a grid's.
#[rustfmt::skip]
pub(super) const ORDERS: &[&str] = &[
    "listed", "name",
    "ULRD", "ULDR", "URLD", "URDL", "UDLR", "UDRL", "LURD", "LUDR", "LRUD", "LRDU", "LDUR", "LDRU",
    "RULD", "RUDL", "RLUD", "RLDU", "RDUL", "RDLU", "DULR", "DURL", "DLUR", "DLRU", "DRUL", "DRLU",
];

/// The orders of successors that a puzzle has, its usual one first.
pub(super) fn orders(puzzle: Puzzle) -> &'static [&'static str] {
    match with_puzzle!(puzzle, B => B::ORDERS) {
        Orders::Fixed => &ORDERS[..1],
        Orders::ListedOrByName => &ORDERS[..2],
        Orders::Directions => &ORDERS[2..],
    }
}

impl Algorithm {
    /// The conventions that matter to it on a puzzle: the preset, then the switches that override it.
    pub fn conventions(self, puzzle: Puzzle) -> Vec<Parameter> {
        let has_order = orders(puzzle).len() > 1;
        let matters = |switch: &Parameter| match self {
            _ if *switch == Order && !has_order => false,
            Self::Bfs => *switch != Parameter::Ties,
            Self::Dfs | Self::Ucs | Self::Greedy | Self::Astar | Self::WeightedAstar => true,
            Self::Best | Self::Quick => false,
            _ => has_order && matches!(switch, Preset | Order),
        };
        Parameter::CONVENTIONS.iter().copied().filter(matters).collect()
    }
}

impl Settings {
    /// The word in force for one of [`Parameter::CONVENTIONS`]: what is set, or else what the preset says.
    /// An order that is another puzzle's counts as not set.
    pub fn convention(&self, switch: Parameter, puzzle: Puzzle) -> &'static str {
        let own = self.word(switch).filter(|word| switch != Order || orders(puzzle).contains(word));
        own.unwrap_or_else(|| self.word_of_preset(switch, puzzle))
    }

    fn word_of_preset(&self, switch: Parameter, puzzle: Puzzle) -> &'static str {
        use Algorithm::{Bfs, Dfs, Greedy, Ucs};
        match (switch, self.word(Preset).unwrap_or_default(), self.algorithm) {
            (Parameter::GoalTest, "ours" | "hcmus", Bfs | Dfs) => "generated",
            (Parameter::GoalTest, "hcmus", Greedy) => "generated",
            (Parameter::GoalTest, ..) => "removed",
            (Parameter::Repeats, "berkeley", _) => "on-removal",
            (Parameter::Repeats, "hcmus", Dfs) => "path",
            (Parameter::Repeats, "hcmus", _) => "update",
            (Parameter::Repeats, ..) => "reopen",
            (Parameter::Ties, "hcmus", _) => "name",
            (Parameter::Ties, "berkeley", Dfs) => "newest",
            (Parameter::Ties, "berkeley", _) | (Parameter::Ties, _, Bfs | Dfs | Ucs) => "oldest",
            (Parameter::Ties, ..) => "lower-h",
            (Order, "berkeley", _) if orders(puzzle).contains(&"UDRL") => "UDRL",
            (Order, "hcmus", _) if orders(puzzle).contains(&"name") => "name",
            (Order, ..) => orders(puzzle)[0],
            (MoveBack, "berkeley", _) => "count",
            (MoveBack, ..) => "skip",
            _ => "",
        }
    }

    pub(crate) fn search_conventions(&self, puzzle: Puzzle) -> Conventions {
        let mut conventions = Conventions::default();
        conventions.goal_test = Some(match self.convention(Parameter::GoalTest, puzzle) {
            "generated" => GoalTest::Generated,
            _ => GoalTest::Removed,
        });
        conventions.repeats = match self.convention(Parameter::Repeats, puzzle) {
            "update" => Repeats::Update,
            "on-removal" => Repeats::OnRemoval,
            "path" => Repeats::Path,
            _ => Repeats::Reopen,
        };
        conventions.ties = Some(match self.convention(Parameter::Ties, puzzle) {
            "oldest" => Ties::Oldest,
            "newest" => Ties::Newest,
            "name" => Ties::Name,
            _ => Ties::LowerH,
        });
        conventions.counts_move_back = self.convention(MoveBack, puzzle) == "count";
        conventions.climb = match self.word(Parameter::Climb) {
            Some("first-improvement") => Climb::FirstImprovement,
            Some("stochastic") => Climb::Stochastic,
            _ => Climb::Steepest,
        };
        conventions
    }

    /// The order of moves on a grid.
    pub(crate) fn directions(&self, puzzle: Puzzle) -> [Direction; 4] {
        let order = self.convention(Order, puzzle).as_bytes();
        let direction = |at: usize| b"ULRD".iter().position(|letter| Some(letter) == order.get(at));
        std::array::from_fn(|at| Direction::ALL[direction(at).unwrap_or(at)])
    }
}

impl Parameter {
    /// The preset, and the five switches that each override a part of it.
    pub const CONVENTIONS: &[Self] = &[Preset, Self::GoalTest, Self::Repeats, Self::Ties, Order, MoveBack];

    /// One sentence on what a convention decides.
    pub fn summary(self) -> Option<Text> {
        Some(match self {
            Preset => text!(
                "Courses differ on the details of a search, so choose your course's to get its answer key."
            ),
            Self::GoalTest => text!(
                "Whether a node is tested for the goal when it is generated, or when it is taken off OPEN."
            ),
            Self::Repeats => text!("What becomes of a successor whose state has been met before."),
            Self::Ties => text!("Which node is taken when several are equally good."),
            Order => text!("The order in which a node's successors are generated."),
            MoveBack => text!("Whether the move that undoes the last one counts as a successor."),
            Self::Climb => text!("Which of the better neighbours hill climbing moves to."),
            _ => return None,
        })
    }

    /// One sentence on what one of a convention's words means.
    pub fn explain(self, word: &str) -> Option<Text> {
        Some(match (self, word) {
            (Preset, "ours") => text!("Cheaper paths reopen nodes, and ties go to the lower h."),
            (Preset, "berkeley") => {
                text!("Every successor is added, and nodes are tested when they are taken.")
            }
            (Preset, "hcmus") => text!("Nothing is reopened, and successors and ties go by name."),
            (_, "generated") => {
                text!("The search ends as soon as it generates a goal, perhaps by a costly path.")
            }
            (_, "removed") => text!("The search ends when it takes a goal off OPEN."),
            (_, "reopen") => text!(
                "A known state is dropped, but a cheaper path replaces an open node or reopens a closed one."
            ),
            (_, "update") => text!("A known state is dropped, but a cheaper path replaces an open node."),
            (_, "on-removal") => {
                text!("Every successor is added, and a node whose state is closed is skipped when taken.")
            }
            (_, "path") => text!("Only a state that lies on the node's own path is dropped."),
            (_, "lower-h") => text!("The node with the lower h is taken, and of those the newest."),
            (_, "oldest") => text!("The node that has waited longest is taken."),
            (_, "newest") => text!("The node that was added last is taken."),
            (Self::Ties, "name") => {
                text!("The node whose name comes first is taken, or the oldest where there are no names.")
            }
            _ => return None,
        })
    }
}

/// A convention's word as people read it.
pub(super) fn name_of(word: &str) -> Option<Text> {
    Some(match word {
        "ours" => text!("{}", "Puzzlescope"),
        "berkeley" => text!("{}", "Berkeley CS188"),
        "hcmus" => text!("{}", "HCMUS CSC14003"),
        "generated" => text!("when generated"),
        "removed" => text!("when taken off OPEN"),
        "reopen" => text!("update and reopen"),
        "update" => text!("update, never reopen"),
        "on-removal" => text!("skip when taken"),
        "path" => text!("check the path only"),
        "lower-h" => text!("lower h"),
        "oldest" => text!("oldest"),
        "newest" => text!("newest"),
        "name" => text!("by name"),
        "listed" => text!("as listed"),
        "skip" => text!("skipped"),
        "count" => text!("counted"),
        "steepest" => text!("steepest"),
        "first-improvement" => text!("first improvement"),
        "stochastic" => text!("stochastic"),
        _ => return None,
    })
}
