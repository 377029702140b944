//! `puzzlescope solve`

use std::path::PathBuf;

use clap::Args;
use puzzlescope_solver::{
    Budget, Level, Outcome, Record, Report, Request, Settings, Tables, Unit, extras_in_units, plain,
};

use super::Format;
use super::verify::draw_steps;
use crate::arguments::Search;
use crate::input::{Chosen, Selection};
use crate::jobs::{Pool, Sharing};
use crate::output::{Failure, Status, complain, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A level file, or - for stdin
    file: PathBuf,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    search: Search,
    /// Start `best` from this solution, and never answer with a dearer one
    #[arg(long, value_name = "MOVES", help_heading = "Search")]
    improve: Option<String>,
    /// How to print the results
    #[arg(short, long, default_value = "text", help_heading = "Output")]
    format: Format,
    /// Draw the board after each move, in the text format
    #[arg(long, help_heading = "Output")]
    steps: bool,
    #[command(flatten)]
    pool: Pool,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let Chosen { levels, mut status, notes } =
        arguments.selection.choose(&arguments.file, arguments.format == Format::Json)?;
    let (settings, mut is_first) = (arguments.search.settings(), true);
    if arguments.improve.is_some() && levels.len() > 1 {
        return Err(Failure::Refused("--improve takes one level; choose it with --level".into()));
    }
    let request = |job: usize| {
        let mut request = Request::new(levels[job].1.clone(), &[], settings.clone());
        request.improve.clone_from(&arguments.improve);
        request
    };
    let ran_all =
        arguments.pool.run(levels.len(), &Sharing::Tables(Tables::default()), request, |job, report| {
            let (number, level) = &levels[job];
            let Ok(report) = report.inspect_err(|cause| complain(&format!("level {number}: {cause}"))) else {
                status = Status::BadInput;
                return Ok(());
            };
            status = status.max(Status::of(report.outcome == Outcome::Solved));
            let (mut record, is_first) =
                (Record::new(*number, level, &settings, &report), std::mem::take(&mut is_first));
            record.notes.clone_from(&notes);
            if let Some(written) = arguments.format.write(&record, is_first) {
                return print(written);
            }
            print(format_args!(
                "{}{}{}",
                if is_first { "" } else { "\n" },
                describe(&record, &report, level.board.unit()),
                level.board.unusual_goal().map(|goal| format!("Goal: {goal}\n")).unwrap_or_default()
            ))?;
            if arguments.steps { draw_solution(level, &record, &settings) } else { Ok(()) }
        })?;
    Ok(status.max(Status::of(ran_all)))
}

fn draw_solution(level: &Level, record: &Record, settings: &Settings) -> Result<(), Failure> {
    let Some(moves) = &record.moves else { return Ok(()) };
    let moves = level.board.read_moves(moves).map_err(|error| error.text())?;
    print("\n")?;
    draw_steps(&level.board, &moves, &Budget::new(settings))
}

pub(super) fn describe(record: &Record, report: &Report, unit: Unit) -> String {
    let title = record.title.as_deref().map(|title| format!(": {}", plain(title))).unwrap_or_default();
    let heuristic = record.heuristic.map(|heuristic| format!(", {heuristic}")).unwrap_or_default();
    let mut lines = vec![format!(
        "Level {}{title} ({}, {}{heuristic})",
        record.level,
        record.puzzle.id(),
        record.algorithm.id()
    )];
    let reason = record.reason.as_deref().unwrap_or_default();
    match &report.solution {
        Some(solution) => {
            let claim = match record.lower_bound {
                _ if record.optimal => "optimal".into(),
                Some(bound) => format!("not proved optimal (at least {})", unit.amount(bound)),
                None => "not proved optimal".into(),
            };
            let reason = if reason.is_empty() { String::new() } else { format!("; {reason}") };
            lines.push(format!(
                "Solved: length {}, cost {}, {claim}{reason}",
                solution.length,
                unit.amount(solution.cost)
            ));
            lines.push(solution.moves.clone());
        }
        None => {
            lines.push(format!("{}: {reason}", report.outcome_name()));
            lines.extend(report.reveal.clone().filter(|moves| !moves.is_empty()));
        }
    }
    lines.extend(report.advice.iter().map(ToString::to_string));
    let extras = extras_in_units(&report.counters, record.bound_unit())
        .into_iter()
        .map(|(name, value)| format!(", {} {value}", name.to_string().to_lowercase()));
    lines.push(format!(
        "Expanded {}, generated {}, frontier {}, memory {}, time {:.2} ms{}",
        record.expanded,
        record.generated,
        record.max_frontier,
        indicatif::BinaryBytes(record.memory_bytes),
        record.millis,
        extras.collect::<String>()
    ));
    lines.join("\n") + "\n"
}
