//! `puzzlescope list`

use clap::Args;
use puzzlescope_solver::{Algorithm, Heuristic, Puzzle};
use serde_json::{Value, json};

use super::TextOrJson;
use crate::output::{Failure, Status, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// How to print the list
    #[arg(short, long, default_value = "text")]
    format: TextOrJson,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    match arguments.format {
        TextOrJson::Text => print(as_text())?,
        TextOrJson::Json => print(format_args!("{}\n", as_json()))?,
    }
    Ok(Status::Done)
}

fn as_text() -> String {
    let mut lines = vec!["Puzzles, with their heuristics (the first is the default)".to_owned()];
    for puzzle in Puzzle::ALL {
        lines.push(format!("  {:<20}{}", puzzle.id(), puzzle.name()));
        for heuristic in puzzle.heuristics() {
            lines.push(format!(
                "    {:<18}{}, {}",
                heuristic.id(),
                heuristic.name(),
                heuristic.admissibility()
            ));
        }
    }
    lines.push("\nAlgorithms".into());
    for algorithm in Algorithm::ALL {
        let aliases = Some(algorithm.aliases().join(", ")).filter(|aliases| !aliases.is_empty());
        let aliases = aliases.map(|aliases| format!("; also: {aliases}")).unwrap_or_default();
        lines.push(format!("  {:<20}{}{aliases}", algorithm.id(), algorithm.name()));
        lines.extend(
            [algorithm.summary(), algorithm.promise()].map(|sentence| format!("{:22}{sentence}", "")),
        );
    }
    lines.join("\n") + "\n"
}

fn as_json() -> Value {
    let heuristic = |heuristic: &Heuristic| {
        json!({
            "id": heuristic.id(), "name": heuristic.name().to_string(), "summary": heuristic.summary().to_string(),
            "admissible": heuristic.is_admissible(),
        })
    };
    let puzzle = |puzzle: &Puzzle| {
        let heuristics: Value = puzzle.heuristics().iter().map(heuristic).collect();
        json!({ "id": puzzle.id(), "name": puzzle.name().to_string(), "heuristics": heuristics })
    };
    let algorithm = |algorithm: &Algorithm| {
        json!({
            "id": algorithm.id(), "aliases": algorithm.aliases(), "name": algorithm.name().to_string(),
            "summary": algorithm.summary().to_string(), "promise": algorithm.promise().to_string(),
            "uses_heuristic": algorithm.uses_heuristic(),
        })
    };
    json!({
        "puzzles": Puzzle::ALL.iter().map(puzzle).collect::<Value>(),
        "algorithms": Algorithm::ALL.iter().map(algorithm).collect::<Value>(),
    })
}
