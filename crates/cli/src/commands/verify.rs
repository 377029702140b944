//! `puzzlescope verify`

use std::path::{Path, PathBuf};

use clap::Args;
use puzzlescope_solver::{Report, Request, Tables, Verdict, boards_along, check_answer, gap_to_best};
use serde_json::json;

use super::TextOrJson;
use crate::arguments::Search;
use crate::input::{Selection, read_bytes, refusal};
use crate::jobs::{Pool, Sharing};
use crate::output::{Failure, Status, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A level file, or - for stdin
    file: PathBuf,
    /// The moves, or - to read them from stdin
    #[arg(required = true)]
    moves: Vec<String>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    search: Search,
    /// How to print the verdict
    #[arg(short, long, default_value = "text", help_heading = "Output")]
    format: TextOrJson,
    /// Draw the board after each move, in the text format
    #[arg(long, help_heading = "Output")]
    steps: bool,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let (number, level) = arguments.selection.read_one(&arguments.file)?;
    let moves = level.board.read_moves(&written_moves(arguments)?);
    let moves = moves.map_err(|error| Failure::Refused(format!("the moves: {error}")))?;
    let (settings, mut reached) = (arguments.search.settings(), level.board.clone());
    let verdict = check_answer(&mut reached, &moves);
    let cost =
        if let Verdict::Solves(effort) = verdict { Some(effort.cost(settings.objective())) } else { None };
    let best = cost.map(|_| search(Request::new(level.clone(), &[], settings))).transpose()?.flatten();
    if arguments.format == TextOrJson::Json {
        print(format_args!("{}\n", as_json(number, &verdict, moves.len(), cost, best.as_ref())))?;
    } else {
        if arguments.steps {
            boards_along(&level.board, &moves).try_for_each(print)?;
        }
        let detail = cost
            .zip(best)
            .map_or_else(|| reached.picture(), |(cost, best)| format!("{}\n", gap_to_best(cost, &best)));
        print(format_args!("{}\n{detail}", verdict.text()))?;
    }
    Ok(Status::of(cost.is_some()))
}

fn written_moves(arguments: &Arguments) -> Result<String, Failure> {
    let stdin = Path::new("-");
    match arguments.moves.join(" ") {
        written if written != "-" => Ok(written),
        _ if arguments.file == stdin => Err(refusal(stdin, "it can hold the level or the moves, not both")),
        _ => {
            Ok(String::from_utf8_lossy(&read_bytes(stdin).map_err(|error| refusal(stdin, error))?)
                .into_owned())
        }
    }
}

fn search(request: Request) -> Result<Option<Report>, Failure> {
    let mut best = None;
    Pool::default().run(
        1,
        &Sharing::Tables(Tables::default()),
        |_| request.clone(),
        |_, report| {
            best = Some(report?);
            Ok(())
        },
    )?;
    Ok(best)
}

fn as_json(
    number: usize,
    verdict: &Verdict,
    length: usize,
    cost: Option<u64>,
    report: Option<&Report>,
) -> serde_json::Value {
    let (name, illegal_move, reason) = match verdict {
        Verdict::Solves(_) => ("solved", None, None),
        Verdict::Unfinished(_) => ("unfinished", None, None),
        Verdict::Illegal { index, cause, .. } => ("illegal", Some(index + 1), Some(cause.to_string())),
    };
    let found = report.and_then(|report| report.solution.as_ref()).map(|solution| solution.cost);
    let (best, lower_bound) =
        (found.into_iter().chain(cost).min(), report.and_then(|report| report.counters.lower_bound));
    json!({
        "level": number, "verdict": name, "illegal_move": illegal_move, "reason": reason, "length": length, "cost": cost,
        "best_cost": best, "gap": cost.zip(best).map(|(cost, best)| cost - best), "lower_bound": lower_bound,
        "optimal": cost.is_some() && cost == lower_bound,
    })
}
