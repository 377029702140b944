//! The flags that settle a doubt about a file, and notes that name them.

use std::path::Path;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use puzzlescope_solver::watersort::Rule;
use puzzlescope_solver::{Hints, Legend, Note, Puzzle, ReadOptions, plain, read_levels};

use crate::input::read_bytes;

#[derive(Args)]
#[group(skip)]
pub(crate) struct HintFlags {
    /// For sliding tiles: blank-last, blank-first, snail, a board such as "1 2 / 0 3", a file, or next if each
    /// start is followed by its goal. For a graph: a node
    #[arg(long, allow_hyphen_values = true)]
    goal: Option<String>,
    /// The start, where the file names none
    #[arg(long)]
    start: Option<String>,
    /// Whether a maze allows diagonal moves [default: as the file has it]
    #[arg(long, value_parser = PossibleValuesParser::new(["on", "off"]).map(|word| word == "on"))]
    diagonals: Option<bool>,
    /// Tubes are listed from the top
    #[arg(long, conflicts_with = "bottom_first")]
    top_first: bool,
    /// Tubes are listed from the bottom, whatever the file suggests
    #[arg(long)]
    bottom_first: bool,
    /// For Water Sort: whether a move takes a run of one colour, or one ball [default: as the file has it]
    #[arg(long, value_parser = PossibleValuesParser::new(["water", "balls"]).map(|word| if word == "balls" { Rule::Balls } else { Rule::Water }))]
    rule: Option<Rule>,
    /// Numbers beside a Sokoban board are not weights
    #[arg(long, value_parser = ["none"])]
    weights: Option<String>,
    /// Read each symbol on the left as ours on the right, as in B=$,X=#
    #[arg(long, allow_hyphen_values = true)]
    legend: Option<Legend>,
}

impl HintFlags {
    pub(crate) fn hints(&self) -> Hints {
        let mut hints = Hints::default();
        hints.goal = self.goal.as_ref().map(|goal| goal_in_file(goal).unwrap_or_else(|| goal.clone()));
        hints.start.clone_from(&self.start);
        hints.diagonals = self.diagonals;
        hints.top_first = (self.top_first || self.bottom_first).then_some(self.top_first);
        hints.rule = self.rule;
        hints.ignores_weights = self.weights.is_some();
        hints.legend.clone_from(&self.legend);
        hints
    }
}

/// The first position in the file that `goal` names, if it names one and that can be a goal.
fn goal_in_file(goal: &str) -> Option<String> {
    if goal == Hints::NEXT_BOARD || Puzzle::ALL.iter().any(|puzzle| puzzle.takes_as_goal(goal)) {
        return None;
    }
    let levels = read_levels(&read_bytes(Path::new(goal)).ok()?, &ReadOptions::default()).ok()?;
    levels.into_iter().flatten().next()?.board.as_goal()
}

/// The flags that give these hints, as a shell takes them.
fn flags(hints: &Hints) -> String {
    let flags = [
        hints.goal.as_ref().map(|goal| format!("--goal {}", quoted(goal))),
        hints.start.as_ref().map(|start| format!("--start {}", quoted(start))),
        hints.diagonals.map(|is_on| format!("--diagonals {}", if is_on { "on" } else { "off" })),
        hints.top_first.map(|is_top| if is_top { "--top-first" } else { "--bottom-first" }.into()),
        hints.ignores_weights.then(|| "--weights none".into()),
        hints.legend.as_ref().map(|legend| format!("--legend {}", quoted(&legend.to_string()))),
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn quoted(value: &str) -> String {
    if value.chars().all(|symbol| symbol.is_alphanumeric() || "-_=,".contains(symbol)) {
        value.to_owned()
    } else {
        format!("'{}'", value.replace('\'', r"'\''"))
    }
}

/// A note, with the flags that pick its other reading.
pub(crate) fn sentence(note: &Note) -> String {
    let other = note.other.as_ref().map(|other| format!(" {}: {}", other.label, flags(&other.hints)));
    plain(&format!("{}{}", note.text, other.unwrap_or_default()))
}
