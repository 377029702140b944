//! `puzzlescope generate`

use std::convert::Infallible;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::builder::BoolishValueParser;
use clap::{Arg, Args};
use puzzlescope_solver::maze::Style;
use puzzlescope_solver::{
    Assignment, Difficulty, Parameter, Puzzle, Recipe, Setter, Tables, Unset, class_list, generate,
};

use crate::arguments::{Search, puzzle_parser};
use crate::input::{counted_range, read_bytes, refusal};
use crate::output::{Failure, Status, note, print, remark};
use crate::watch::within_limits;

#[derive(Args)]
#[command(mut_arg("seed", seed_option))]
pub(crate) struct Arguments {
    /// The puzzle
    #[arg(value_parser = puzzle_parser())]
    puzzle: Puzzle,
    /// easy, medium or hard
    #[arg(long, default_value = "medium")]
    difficulty: Difficulty,
    /// Rows and columns alike
    #[arg(long, conflicts_with_all = ["rows", "columns"])]
    size: Option<u32>,
    /// Rows of the board
    #[arg(long)]
    rows: Option<u32>,
    /// Columns of the board
    #[arg(long, alias = "cols")]
    columns: Option<u32>,
    /// Sokoban's stones
    #[arg(long)]
    stones: Option<u32>,
    /// The heaviest a Sokoban stone may be; 0 for no weights
    #[arg(long)]
    max_weight: Option<u32>,
    /// Water Sort's tubes, the empty ones included
    #[arg(long)]
    tubes: Option<u32>,
    /// What a tube holds
    #[arg(long)]
    capacity: Option<u32>,
    /// Water Sort's colours
    #[arg(long, alias = "colors")]
    colours: Option<u32>,
    /// A graph's nodes
    #[arg(long)]
    nodes: Option<u32>,
    /// A maze's style: perfect, rooms, scattered or terrain [default: perfect]
    #[arg(long)]
    style: Option<Style>,
    /// Whether a maze allows diagonal steps [default: off]
    #[arg(long, value_name = "on|off", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    diagonals: Option<bool>,
    /// The tiles' goal: blank-last, blank-first, snail, or a board such as "1 2 / 0 3"
    #[arg(long)]
    goal: Option<String>,
    /// A class list, or - for stdin: each line gets a level of its own, titled with it
    #[arg(long = "for", value_name = "FILE")]
    class: Option<PathBuf>,
    /// Only levels that the search options solve in so many expansions
    #[arg(long, value_name = "A-B", value_parser = expansions)]
    expansions: Option<RangeInclusive<u64>>,
    #[command(flatten)]
    search: Search,
}

/// The search's `--seed` is the level's too. It takes any word, and leaves it as a number.
fn seed_option(option: Arg) -> Arg {
    let number = |word: &str| Ok::<_, Infallible>(Recipe::seed_of(word).to_string());
    option.value_name("SEED").value_parser(number).help_heading(None::<&str>).help(
        "A number or any word; the same seed and sizes give the same level [default: a fresh one, shown on stderr; 0 with --for]",
    )
}

fn expansions(written: &str) -> Result<RangeInclusive<u64>, String> {
    counted_range(written).ok_or_else(|| "give a number of expansions from 1, or a range such as 6-12".into())
}

fn fresh_seed() -> Result<u32, Failure> {
    let seed = getrandom::u32()
        .map_err(|error| Failure::Refused(format!("no random seed ({error}); give --seed")))?;
    note(format_args!("seed {seed}"));
    Ok(seed)
}

fn recipe(arguments: &Arguments) -> Result<Recipe, Failure> {
    let seed = arguments.search.seed().or(arguments.class.as_ref().map(|_| 0));
    let mut recipe = Recipe::new(arguments.puzzle, seed.map_or_else(fresh_seed, Ok)?);
    let sizes = &mut recipe.dimensions;
    (sizes.rows, sizes.columns) = (arguments.rows.or(arguments.size), arguments.columns.or(arguments.size));
    (sizes.stones, sizes.max_weight) = (arguments.stones, arguments.max_weight);
    (sizes.tubes, sizes.capacity, sizes.colours) = (arguments.tubes, arguments.capacity, arguments.colours);
    (sizes.nodes, sizes.style, sizes.diagonals) = (arguments.nodes, arguments.style, arguments.diagonals);
    recipe.difficulty = arguments.difficulty;
    Ok(recipe)
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let Arguments { goal, class, expansions, search, .. } = arguments;
    let recipe = recipe(arguments)?;
    if goal.is_none() && class.is_none() && expansions.is_none() {
        return print(generate(&recipe)?.board.to_text()).map(|()| Status::Done);
    }
    let mut assignment = Assignment::new(recipe, search.settings());
    (assignment.goal, assignment.expansions) = (goal.clone(), expansions.clone());
    // A key is made by `trace`, which need not be told the level's seed.
    assignment.settings.set(Parameter::Seed, "")?;
    let (settings, mut setter) = (assignment.settings.clone(), Setter::new(assignment, &Tables::default())?);
    let names = match class {
        Some(path) => {
            let list = read_bytes(path).map_err(|error| refusal(path, error))?;
            class_list(&list).map_err(|cause| refusal(path, cause))?
        }
        None => vec![String::new()],
    };
    for (index, name) in names.iter().enumerate() {
        let subject = format!("level {} of {}", index + 1, names.len());
        match within_limits(&settings, &subject, |budget| setter.set(name, budget)) {
            Ok(level) if class.is_none() => print(level.board.to_text())?,
            Ok(level) => print(format_args!("{}{}", if index == 0 { "" } else { "\n" }, level.to_text()))?,
            Err(Unset::Refused(cause)) => return Err(cause.into()),
            Err(cut) => {
                remark(&format!("{subject}: {}", cut.text(name)));
                return Ok(Status::NotSolved);
            }
        }
    }
    Ok(Status::Done)
}
