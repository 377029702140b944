//! `puzzlescope verify`

use std::path::{Path, PathBuf};

use clap::Args;
use puzzlescope_solver::{
    Answer, Board, Budget, Move, Report, Request, Tables, Verdict, boards_along, check_answer, gap_in_units,
    plain, read_answers, text,
};
use serde_json::json;

use super::TextOrJson;
use crate::arguments::Search;
use crate::input::{Selection, read_bytes, refusal};
use crate::jobs::{Pool, Sharing};
use crate::output::{Failure, Status, print, remark};
use crate::watch::is_stopping;

#[derive(Args)]
pub(crate) struct Arguments {
    /// A level file, or - for stdin
    file: PathBuf,
    /// The moves, or - to read them from stdin
    #[arg(required_unless_present = "expanded")]
    moves: Vec<String>,
    /// Mark an order of expansion instead, such as "S A C", and find the conventions that it follows
    #[arg(long, value_name = "NODES", conflicts_with_all = ["moves", "lenient", "steps"])]
    expanded: Option<String>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    search: Search,
    /// Accept moves in another convention: one letter case, the way the tile goes, or tubes counted from 0
    #[arg(long)]
    lenient: bool,
    /// How to print the verdict
    #[arg(short, long, default_value = "text", help_heading = "Output")]
    format: TextOrJson,
    /// Draw the board after each move, in the text format
    #[arg(long, help_heading = "Output")]
    steps: bool,
}

/// One answer, played.
struct Marked {
    name: Option<String>,
    moves: Vec<Move>,
    verdict: Verdict,
    reached: Board,
    cost: Option<u64>,
    /// How the moves were read.
    notes: Vec<String>,
    /// How they would pass, where they do not.
    advice: Option<String>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let is_json = arguments.format == TextOrJson::Json;
    let (number, level, notes) = arguments.selection.choose_one(&arguments.file, is_json)?;
    if let Some(written) = &arguments.expanded {
        let request = Request::new(level, &[], arguments.search.settings());
        return super::verify_order::run(number, &request, written, is_json);
    }
    let answers = read_answers(&level.board, &written_moves(arguments)?);
    let answers = answers.map_err(|error| Failure::Refused(format!("the moves: {error}")))?;
    let (mut best, mut status) = (None, Status::Done);
    let go_on = |_: &_| !is_stopping();

    for answer in answers {
        let marked = mark(&level.board, answer, arguments)?;
        if marked.cost.is_some() && best.is_none() {
            best = search(Request::new(level.clone(), &[], arguments.search.settings()))?;
        }
        let best = marked.cost.and(best.as_ref());
        if is_json {
            print(format_args!("{}\n", as_json(number, &marked, best, &notes)))?;
        } else {
            marked.notes.iter().for_each(|note| remark(note));
            if arguments.steps {
                draw_steps(
                    &level.board,
                    &marked.moves,
                    &Budget::watched(&arguments.search.settings(), &go_on),
                )?;
            }
            print(describe(&marked, best))?;
        }
        status = status.max(Status::of(marked.cost.is_some()));
    }
    Ok(status)
}

pub(super) fn draw_steps(board: &Board, moves: &[Move], budget: &Budget) -> Result<(), Failure> {
    for (picture, number) in boards_along(board, moves).zip(0_usize..) {
        if let Err(cut) = budget.check(0, || text!("Step {}", number)) {
            remark(&format!("the boards are cut before move {number}: {}", cut.reason()));
            break;
        }
        print(picture)?;
    }
    Ok(())
}

fn mark(board: &Board, answer: Answer, arguments: &Arguments) -> Result<Marked, Failure> {
    let (written, note, advice) = match answer.lenient {
        Some(lenient) if arguments.lenient => (lenient.moves, Some(lenient.note), None),
        lenient => (answer.moves, None, lenient.filter(|lenient| lenient.solves)),
    };
    let moves = board.read_moves(&written).map_err(|error| error.text())?;
    let mut reached = board.clone();
    let verdict = check_answer(&mut reached, &moves);
    let objective = arguments.search.settings().objective();
    Ok(Marked {
        name: answer.name,
        cost: if let Verdict::Solves(effort) = verdict { Some(effort.cost(objective)) } else { None },
        notes: answer.note.iter().chain(&note).map(ToString::to_string).collect(),
        advice: advice.map(|lenient| format!("With --lenient they solve it: {}", lenient.note)),
        moves,
        verdict,
        reached,
    })
}

fn describe(marked: &Marked, best: Option<&Report>) -> String {
    let name = marked.name.as_deref().map(|name| format!("{}: ", plain(name))).unwrap_or_default();
    let gap = marked
        .cost
        .zip(best)
        .map(|(cost, best)| format!("{}\n", gap_in_units(cost, best, marked.reached.unit())));
    let advice = marked.advice.as_deref().map(|advice| format!("{advice}\n")).unwrap_or_default();
    format!("{name}{}\n{}{advice}", marked.verdict.text(), gap.unwrap_or_else(|| marked.reached.picture()))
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

fn as_json(number: usize, marked: &Marked, report: Option<&Report>, notes: &[String]) -> serde_json::Value {
    let (cost, length) = (marked.cost, marked.moves.len());
    let notes: Vec<_> = notes.iter().chain(&marked.notes).chain(&marked.advice).collect();
    let (name, illegal_move, reason) = match &marked.verdict {
        Verdict::Solves(_) => ("solved", None, None),
        Verdict::Unfinished(_) => ("unfinished", None, None),
        Verdict::Illegal { index, cause, .. } => ("illegal", Some(index + 1), Some(cause.to_string())),
    };
    let found = report.and_then(|report| report.solution.as_ref()).map(|solution| solution.cost);
    let (best, lower_bound) =
        (found.into_iter().chain(cost).min(), report.and_then(|report| report.counters.lower_bound));
    let amount = |ticks: Option<u64>| ticks.map(|ticks| marked.reached.unit().amount(ticks));
    json!({
        "level": number, "verdict": name, "illegal_move": illegal_move, "reason": reason, "length": length,
        "cost": amount(cost), "best_cost": amount(best), "lower_bound": amount(lower_bound),
        "gap": amount(cost.zip(best).map(|(cost, best)| cost - best)),
        "optimal": cost.is_some() && cost == lower_bound, "run": marked.name, "notes": notes,
    })
}
