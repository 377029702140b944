//! The marks of a log paint what those of a plain run paint.

use std::collections::BTreeMap;

use super::*;
use crate::{Budget, Mark, Puzzle, Recipe, generate};

/// For each place, whether it is closed, and its parent.
type Picture = BTreeMap<u32, (bool, Option<u32>)>;

fn paint(picture: &mut Picture, marks: &[Mark]) {
    for &mark in marks {
        match mark {
            Mark::Opened { place, parent } => drop(picture.insert(place, (false, Some(parent)))),
            Mark::Closed(place) => picture.entry(place).or_default().0 = true,
            _ => picture.clear(),
        }
    }
}

fn of_a_run(request: &Request, expanded: u64) -> Picture {
    let (mut run, mut picture) = (Run::new(request, &Tables::default()).unwrap(), Picture::new());
    run.take_marks();
    run.advance_within(f64::INFINITY, expanded);
    paint(&mut picture, &run.take_marks());
    picture
}

fn requests() -> impl Iterator<Item = Request> {
    let mut recipe = Recipe::new(Puzzle::Maze, 3);
    (recipe.dimensions.rows, recipe.dimensions.columns) = (Some(81), Some(81));
    recipe.dimensions.style = "terrain".parse().ok();
    let maze = generate(&recipe).unwrap();
    ["bfs", "astar", "dfs,conventions:berkeley", "idastar", "hill-climbing"].into_iter().map(
        move |settings| {
            Request::new(
                maze.clone(),
                &[],
                format!("{settings},max-nodes:60000,time-limit:1000").parse().unwrap(),
            )
        },
    )
}

#[test]
fn stepping_on_and_back_paints_the_same_board() {
    for request in requests() {
        let (mut inspection, mut picture) = (inspect(&request), Picture::new());
        for step in [1, 2, 40, 3000, 7, 2999] {
            let expanded = go(&mut inspection, Target::Step(step)).counters.expanded;
            let moment = inspection.take_moment().unwrap();
            paint(&mut picture, &moment.step().marks);
            let expanded = if moment.report.is_some() { u64::MAX } else { expanded };
            assert_eq!(picture, of_a_run(&request, expanded), "{} at {step}", request.settings);
        }
    }
}

#[test]
fn a_few_evenly_spaced_steps_paint_the_whole_search() {
    for request in requests() {
        let log = skim(&request, &Tables::default(), 20, &Budget::new(&request.settings)).unwrap().log;
        let mut picture = Picture::new();
        log.steps.iter().for_each(|step| paint(&mut picture, &step.marks));
        assert!((10..20).contains(&log.steps.len()), "{}", request.settings);
        assert_eq!(picture, of_a_run(&request, u64::MAX), "{}", request.settings);
    }
}
