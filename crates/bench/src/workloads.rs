//! What is measured.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use puzzlescope_solver::npuzzle::Goal;
use puzzlescope_solver::{
    Board, Difficulty, Dimensions, Level, Puzzle, ReadOptions, Recipe, Settings, generate, read_levels,
};

/// Levels that are solved one after another with the same settings, sharing their tables.
pub(crate) struct Workload {
    pub(crate) name: String,
    pub(crate) levels: Vec<Level>,
    pub(crate) settings: Settings,
}

fn levels(
    puzzle: Puzzle,
    difficulty: Difficulty,
    count: u32,
    size: impl Fn(&mut Dimensions),
) -> Result<Vec<Level>> {
    let level = |seed| {
        let mut recipe = Recipe::new(puzzle, seed);
        recipe.difficulty = difficulty;
        size(&mut recipe.dimensions);
        Ok(generate(&recipe)?)
    };
    (1..=count).map(level).collect()
}

/// The first workload is of 15-puzzles.
pub(crate) fn generated() -> Result<Vec<Workload>> {
    use Difficulty::{Hard, Medium};
    let tiles =
        |side, difficulty, count| levels(Puzzle::NPuzzle, difficulty, count, |size| size.rows = Some(side));
    let warehouses = levels(Puzzle::Sokoban, Hard, 4, |size| {
        (size.rows, size.columns, size.stones) = (Some(13), Some(13), Some(8))
    })?;
    let tubes = levels(Puzzle::WaterSort, Hard, 3, |size| (size.tubes, size.capacity) = (Some(60), Some(5)))?;
    let stages = levels(Puzzle::Bloxorz, Hard, 5, |size| (size.rows, size.columns) = (Some(16), Some(24)))?;
    let all = [
        ("15-puzzle", tiles(4, Medium, 10)?, "astar,max-nodes:2000000"),
        ("15-puzzle", tiles(4, Hard, 3)?, "idastar,max-nodes:50000000"),
        ("15-puzzle", tiles(4, Hard, 10)?, "best"),
        ("24-puzzle", tiles(5, Hard, 2)?, "best,time-limit:1"),
        ("Sokoban, 8 stones", warehouses.clone(), "quick,time-limit:1"),
        ("Sokoban, 8 stones", warehouses, "best,time-limit:1"),
        ("Water Sort, 60 tubes", tubes, "best,time-limit:1"),
        ("Bloxorz", stages, "genetic,time-limit:1"),
    ];
    all.into_iter()
        .map(|(name, levels, settings)| {
            Ok(Workload { name: name.into(), levels, settings: settings.parse()? })
        })
        .collect()
}

pub(crate) fn from_files(
    files: &[PathBuf],
    runs: &[Settings],
    first: Option<usize>,
    goal: Option<&Goal>,
) -> Result<Vec<Workload>> {
    let mut workloads = Vec::new();
    for file in files {
        let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let bytes = fs::read(file).with_context(|| name.clone())?;
        let read = read_levels(&bytes, &ReadOptions::default()).with_context(|| name.clone())?;
        let levels = read.into_iter().take(first.unwrap_or(usize::MAX)).collect::<Result<Vec<_>, _>>();
        let mut levels = levels.with_context(|| name.clone())?;
        for level in &mut levels {
            if let (Board::NPuzzle(board), Some(goal)) = (&mut level.board, goal) {
                *board = board.with_goal(goal)?;
            }
        }
        workloads.extend(runs.iter().map(|run| Workload {
            name: name.clone(),
            levels: levels.clone(),
            settings: run.clone(),
        }));
    }
    Ok(workloads)
}
