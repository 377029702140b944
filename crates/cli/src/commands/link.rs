//! `puzzlescope link`

use std::path::PathBuf;

use clap::Args;
use puzzlescope_solver::{Link, Mode, Settings, Verdict, check_answer};

use crate::arguments::Search;
use crate::input::Selection;
use crate::output::{Failure, Status, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A level file, or - for stdin; each level chosen gets a line
    file: PathBuf,
    /// Where the playground is served
    #[arg(long, value_name = "URL", default_value = "http://localhost:8080/")]
    base: String,
    /// play, solve, compare, inspect or edit [default: solve if there are settings or a solution, else play]
    #[arg(long)]
    mode: Option<Mode>,
    /// A solution to replay
    #[arg(long, value_name = "MOVES")]
    solution: Option<String>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    search: Search,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let (levels, status) = arguments.selection.read(&arguments.file)?;
    let (base, settings) =
        (arguments.base.split('#').next().unwrap_or_default(), arguments.search.settings());
    for (_, level) in levels {
        let mut link = Link::new(level);
        link.contestants.extend(Some(settings.clone()).filter(|settings| *settings != Settings::default()));
        if let Some(written) = &arguments.solution {
            let moves = link.level.board.read_moves(written).map_err(|error| error.text())?;
            match check_answer(&mut link.level.board.clone(), &moves) {
                Verdict::Solves(_) => link.solution = Some(moves),
                verdict => return Err(verdict.text().into()),
            }
        }
        let is_bare = link.contestants.is_empty() && link.solution.is_none();
        link.mode = arguments.mode.unwrap_or(if is_bare { Mode::Play } else { Mode::Solve });
        print(format_args!("{base}{}\n", link.checked_fragment()?))?;
    }
    Ok(status)
}
