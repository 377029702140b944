//! `puzzlescope trace`

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{Args, ValueEnum};
use puzzlescope_solver::inspect::{MOST_STEPS, Trace, log, trace_to_the_end};
use puzzlescope_solver::{Outcome, Record, Report, Request, Tables, Text, search_gif};

use super::solve::describe;
use crate::arguments::Search;
use crate::input::{Selection, refusal};

use crate::language::Language;
use crate::output::{Failure, Status, print, remark, stream};
use crate::watch::{is_stopping, within_limits};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A level file, or - for stdin
    file: PathBuf,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    search: Search,
    /// How to print the steps
    #[arg(short, long, default_value = "text", help_heading = "Output")]
    format: Form,
    /// The most steps to keep; the search itself goes on to its end
    #[arg(long, value_name = "N", default_value = "1000", help_heading = "Output")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(..=MOST_STEPS as u64))]
    max_steps: usize,
    /// The language of headings and sentences, in every form but JSON
    #[arg(long, default_value = "en", help_heading = "Output")]
    language: Language,
    /// Has no effect: a trace is one search, on one thread
    #[arg(long = "threads", value_name = "N", help_heading = "Output")]
    _threads: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Form {
    /// For reading
    Text,
    /// The object of `solve`, with the steps
    Json,
    /// A table, under the conventions in force
    Markdown,
    /// The table alone, safe to open in a spreadsheet
    Csv,
    /// The task, the conventions, the table and the tree, to print or to paste into Word
    Html,
    /// The whole tree
    Svg,
    /// The solution, or the search spreading over a maze or a graph
    Gif,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let chosen = arguments.selection.choose(&arguments.file, arguments.format == Form::Json)?;
    if chosen.levels.len() > 1 && matches!(arguments.format, Form::Html | Form::Svg | Form::Gif) {
        return Err(refusal(&arguments.file, "this format holds one level; choose it with --level"));
    }
    if arguments.format == Form::Gif && io::stdout().is_terminal() {
        return Err(Failure::Refused("a GIF belongs in a file: add > steps.gif".into()));
    }
    let (tables, language, mut status) = (Tables::default(), arguments.language.translator(), chosen.status);
    for (index, (number, level)) in chosen.levels.iter().enumerate() {
        if is_stopping() {
            remark(&format!("stopped after {index} of {} levels", chosen.levels.len()));
            return Ok(status.max(Status::NotSolved));
        }
        print(if index == 0 || arguments.format == Form::Json { "" } else { "\n" })?;
        let request = Request::new(level.clone(), &[], arguments.search.settings());
        let report = match arguments.format {
            Form::Gif => animate(&request, &tables, &language)?,
            _ => tabulate(*number, &request, arguments, &tables, &language)?,
        };
        status = status.max(Status::of(report.outcome == Outcome::Solved));
    }
    Ok(status)
}

type Translator<'a> = &'a dyn Fn(&Text) -> String;

fn animate(request: &Request, tables: &Tables, language: Translator) -> Result<Report, Failure> {
    let (report, animation) =
        within_limits(&request.settings, "", |budget| search_gif(request, tables, budget))?;
    match animation {
        Ok(animation) => {
            animation.cuts.iter().for_each(|cut| remark(&language(cut)));
            stream(|out| out.write_all(&animation.gif))?;
        }
        // The level is not solved, which the exit status says; the input was good.
        Err(cause) => remark(&language(&cause)),
    }
    Ok(report)
}

fn tabulate(
    number: usize,
    request: &Request,
    arguments: &Arguments,
    tables: &Tables,
    language: Translator,
) -> Result<Report, Failure> {
    let (level, format) = (&request.level, arguments.format);
    let Trace { log, settings, cut, report } =
        within_limits(&request.settings, &format!("level {number}"), |budget| {
            trace_to_the_end(request, tables, arguments.max_steps, budget)
        })?;
    // CSV has no room to say that it was cut, and JSON none to say why.
    if (format == Form::Csv && log.truncated) || (format == Form::Json && cut.is_some()) {
        log.ending.iter().for_each(|ending| remark(&language(ending)));
    }
    let record = Record::new(number, level, &settings, &report);
    stream(|out| match format {
        Form::Json => log.write_json(&record, out).and_then(|()| writeln!(out)),
        Form::Markdown => log.write(log::Form::Markdown, level, language, out),
        Form::Csv => log.write(log::Form::Csv, level, language, out),
        Form::Html => log.write(log::Form::Html, level, language, out),
        Form::Svg => log.write(log::Form::Svg, level, language, out),
        _ => {
            log.write(log::Form::Text, level, language, out)?;
            write!(out, "\n{}", describe(&record, &report, level.board.unit()))
        }
    })?;
    Ok(report)
}
