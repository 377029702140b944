//! `puzzlescope compare`

use std::path::PathBuf;

use clap::Args;
use puzzlescope_solver::{Algorithm, Level, Outcome, Record, Request, Settings, Text, write_markdown};

use super::Format;
use crate::arguments::{Parameters, heuristic_ids};
use crate::input::{Chosen, Selection};
use crate::jobs::{Pool, Sharing};
use crate::output::{Failure, Status, complain, print, remark};

const ALL: &str = "all";

#[derive(Args)]
pub(crate) struct Arguments {
    /// Level files, or - for stdin
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Algorithms with commas between them, or all
    #[arg(short, long, alias = "algorithm", value_delimiter = ',', default_value = "bfs,ucs,greedy,astar,idastar", value_parser = algorithms)]
    algorithms: Vec<Choice>,
    /// Heuristics with commas between them, or all; each is tried with each algorithm that uses one
    #[arg(long, alias = "heuristic", value_delimiter = ',', value_parser = clap::builder::PossibleValuesParser::new(heuristic_ids().chain([ALL])))]
    heuristics: Vec<String>,
    /// A Python expression to try as a heuristic too; give it again for each further one
    #[arg(long, allow_hyphen_values = true)]
    formula: Vec<String>,
    /// Run each search this many times, and give the run with the median time
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
    repeat: u16,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    parameters: Parameters,
    /// How to print the results; text is a Markdown table
    #[arg(short, long, default_value = "text", help_heading = "Output")]
    format: Format,
    #[command(flatten)]
    pool: Pool,
}

/// One algorithm, or all of them.
#[derive(Clone)]
struct Choice(Vec<Algorithm>);

fn algorithms(id: &str) -> Result<Choice, Text> {
    Ok(Choice(if id == ALL { Algorithm::ALL.to_vec() } else { vec![id.parse()?] }))
}

/// A level with the file it came from.
struct Entry {
    file: Option<String>,
    notes: Vec<String>,
    number: usize,
    level: Level,
}

impl Arguments {
    /// The heuristics asked for that suit the level's puzzle. If none does, the search will say so.
    fn heuristics_for(&self, level: &Level) -> Vec<Option<String>> {
        let is_asked = |id: &&str| self.heuristics.iter().any(|asked| asked == id || asked == ALL);
        let suitable = level.board.heuristics().into_iter().map(|heuristic| heuristic.id()).filter(is_asked);
        let suitable: Vec<_> = suitable.map(|id| Some(id.to_owned())).collect();
        if suitable.is_empty() { vec![self.heuristics.first().cloned()] } else { suitable }
    }

    fn contestants(&self, level: &Level) -> Vec<Settings> {
        let mut contestants = Vec::new();
        for &algorithm in self.algorithms.iter().flat_map(|choice| &choice.0) {
            for heuristic in if algorithm.uses_heuristic() { self.heuristics_for(level) } else { vec![None] }
            {
                let mut settings = self.parameters.settings.clone();
                (settings.algorithm, settings.heuristic) = (algorithm, heuristic);
                contestants.push(settings);
            }
            for formula in self.formula.iter().filter(|_| algorithm.uses_heuristic()) {
                let mut settings = self.parameters.settings.clone();
                (settings.algorithm, settings.formula) = (algorithm, Some(formula.clone()));
                contestants.push(settings);
            }
        }
        contestants
    }

    fn read(&self) -> Result<(Vec<Entry>, Status), Failure> {
        let (mut entries, mut worst) = (Vec::new(), Status::Done);
        for path in &self.files {
            let Chosen { levels, status, notes } =
                self.selection.choose(path, self.format == Format::Json)?;
            let file = (self.files.len() > 1).then(|| path.display().to_string());
            entries.extend(levels.into_iter().map(|(number, level)| Entry {
                file: file.clone(),
                notes: notes.clone(),
                number,
                level,
            }));
            worst = worst.max(status);
        }
        Ok((entries, worst))
    }
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let (entries, mut status) = arguments.read()?;
    let pairs = entries.iter().flat_map(|entry| {
        arguments.contestants(&entry.level).into_iter().map(move |settings| (entry, settings))
    });
    let (pairs, repeat): (Vec<_>, _) = (pairs.collect(), usize::from(arguments.repeat));
    let request =
        |job: usize| Request::new(pairs[job / repeat].0.level.clone(), &[], pairs[job / repeat].1.clone());
    let (mut repeats, mut table, mut is_first) = (Vec::new(), Vec::new(), true);
    let (runs, mut delivered) = (pairs.len().saturating_mul(repeat), 0);
    let ran_all = arguments.pool.run(runs, &Sharing::Nothing, request, |job, report| {
        let (entry, settings) = &pairs[job / repeat];
        delivered += 1;
        let Ok(report) = report.inspect_err(|cause| complain(&format!("level {}: {cause}", entry.number)))
        else {
            status = Status::BadInput;
            return Ok(());
        };
        repeats.push(report);
        if repeats.len() < repeat {
            return Ok(());
        }
        repeats.sort_by(|one, other| one.millis.total_cmp(&other.millis));
        let mut record =
            Record::new(entry.number, &entry.level, settings, &std::mem::take(&mut repeats)[repeat / 2]);
        record.file.clone_from(&entry.file);
        record.notes.clone_from(&entry.notes);
        status = status.max(Status::of(record.outcome == Outcome::Solved));
        match arguments.format.write(&record, std::mem::take(&mut is_first)) {
            Some(written) => print(written)?,
            None => table.push(record),
        }
        Ok(())
    })?;
    if !table.is_empty() {
        print(write_markdown(&table))?;
    }
    if !ran_all {
        remark(&format!("stopped after {delivered} of {runs} runs"));
    }
    Ok(status.max(Status::of(ran_all)))
}
