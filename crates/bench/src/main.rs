//! Measures native speed and peak memory, and lists the same work for the browser to repeat.

mod against_pathfinding;
mod measure;
mod workloads;

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use puzzlescope_solver::Settings;
use puzzlescope_solver::npuzzle::Goal;

/// Measures searches on one thread: on generated levels, or on the files given.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Arguments {
    /// Level files to measure instead of the generated levels
    files: Vec<PathBuf>,
    /// Settings for those files as a link writes them, such as quick or astar,time-limit:2; may be repeated
    #[arg(long, default_value = "best")]
    run: Vec<Settings>,
    /// Only the first N levels of each file
    #[arg(long, value_name = "N")]
    first: Option<usize>,
    /// The goal of sliding tiles in those files
    #[arg(long)]
    goal: Option<Goal>,
    /// Also race A* against the pathfinding crate's on those files' 15-puzzles
    #[arg(long)]
    pathfinding: bool,
    /// Where to write the work for the browser
    #[arg(long, hide = true)]
    plan: Option<PathBuf>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let workloads = if arguments.files.is_empty() {
        workloads::generated()?
    } else {
        workloads::from_files(&arguments.files, &arguments.run, arguments.first, arguments.goal.as_ref())?
    };
    println!("{}", measure::HEADINGS);
    let plan = workloads.iter().map(measure::natively).collect::<Result<Vec<_>>>()?;
    if arguments.files.is_empty() || arguments.pathfinding {
        against_pathfinding::race(&workloads[0].levels)?;
    }
    if let Some(path) = arguments.plan {
        fs::write(path, serde_json::to_string(&plan)?)?;
    }
    Ok(())
}
