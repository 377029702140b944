//! Reading the levels that a command is about.

use std::fs::File;
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::Path;

use clap::Args;
use puzzlescope_solver::npuzzle::Goal;
use puzzlescope_solver::{Board, Encoding, Level, MAX_FILE_BYTES, Puzzle, ReadOptions, read_levels};

use crate::arguments::puzzle_parser;
use crate::output::{Failure, Status, complain};

/// Which levels of a file to take, and how to read them.
#[derive(Args)]
#[command(next_help_heading = "Levels")]
pub(crate) struct Selection {
    /// Only level N, or levels A-B, counted from 1
    #[arg(short, long, value_name = "N|A-B", value_parser = level_range)]
    level: Option<RangeInclusive<usize>>,
    /// The puzzle [default: recognised from the file]
    #[arg(long, value_parser = puzzle_parser())]
    puzzle: Option<Puzzle>,
    /// The goal of sliding tiles: blank-last, blank-first, snail, a board such as "1 2 / 0 3", or a file
    #[arg(long, value_parser = goal, allow_hyphen_values = true)]
    goal: Option<Goal>,
    /// The file's encoding, such as windows-1258 [default: detected]
    #[arg(long)]
    encoding: Option<Encoding>,
}

fn level_range(written: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = written.split_once('-').unwrap_or((written, written));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first @ 1..), Ok(last)) if first <= last => Ok(first..=last),
        _ => Err("give a level such as 3, or a range such as 3-7, counting from 1".into()),
    }
}

fn goal(written: &str) -> Result<Goal, String> {
    written.parse().or_else(|unknown: puzzlescope_solver::Text| {
        let bytes = read_bytes(Path::new(written)).map_err(|_| unknown.to_string())?;
        let levels = read_levels(&bytes, &ReadOptions::default()).map_err(|error| error.to_string())?;
        match levels.into_iter().flatten().next().map(|level| level.board) {
            Some(Board::NPuzzle(board)) => Ok(Goal::Custom(board.tiles().to_vec())),
            _ => Err("that file holds no board of sliding tiles".into()),
        }
    })
}

/// A file, or stdin for `-`. It stops one byte past the limit, which is enough to be refused.
pub(crate) fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn refusal(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::Refused(located(path, cause))
}

fn located(path: &Path, cause: impl std::fmt::Display) -> String {
    if path == "-" { format!("stdin: {cause}") } else { format!("{}: {cause}", path.display()) }
}

impl Selection {
    /// The good levels chosen, with their numbers. The bad ones are reported, and show in the status.
    pub(crate) fn read(&self, path: &Path) -> Result<(Vec<(usize, Level)>, Status), Failure> {
        let mut options = ReadOptions::default();
        (options.puzzle, options.encoding) = (self.puzzle, self.encoding);
        let bytes = read_bytes(path).map_err(|error| refusal(path, error))?;
        let levels = read_levels(&bytes, &options).map_err(|error| refusal(path, error))?;
        let range = self.level.clone().unwrap_or(1..=levels.len());
        if *range.end() > levels.len() {
            return Err(refusal(
                path,
                format!("there is no level {}; the last is {}", range.end(), levels.len()),
            ));
        }
        let (mut good, mut status) = (Vec::new(), Status::Done);
        for (number, level) in (1..).zip(levels).filter(|(number, _)| range.contains(number)) {
            match level.map_err(|error| error.text()).and_then(|level| self.with_goal(level)) {
                Ok(level) => good.push((number, level)),
                Err(cause) => {
                    complain(&located(path, format!("level {number}: {cause}")));
                    status = Status::BadInput;
                }
            }
        }
        Ok((good, status))
    }

    /// The level chosen, for a command that takes one.
    pub(crate) fn read_one(&self, path: &Path) -> Result<(usize, Level), Failure> {
        match self.read(path)? {
            (mut levels, Status::Done) if levels.len() == 1 => Ok(levels.remove(0)),
            _ => Err(refusal(path, "this command takes one good level; choose it with --level")),
        }
    }

    fn with_goal(&self, mut level: Level) -> Result<Level, puzzlescope_solver::Text> {
        if let (Board::NPuzzle(board), Some(goal)) = (&mut level.board, &self.goal) {
            *board = board.with_goal(goal)?;
        }
        Ok(level)
    }
}
