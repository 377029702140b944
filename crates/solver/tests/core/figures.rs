//! Trees, pages and animations.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use puzzlescope_solver::inspect::log::{Form, Log};
use puzzlescope_solver::inspect::trace;
use puzzlescope_solver::{
    Budget, Level, Puzzle, Recipe, Request, Tables, Text, generate, search_gif, solution_gif,
};

use crate::{FIFTEEN, SAMPLES, level, solve};

fn request(level: &Level, settings: &str) -> Request {
    Request::new(level.clone(), &[], settings.parse().unwrap())
}

fn traced(level: &Level, settings: &str, steps: usize) -> Log {
    trace(&request(level, settings), &Tables::default(), steps, &ample()).unwrap()
}

fn ample() -> Budget<'static> {
    Budget::new(&"bfs,time-limit:1000".parse().unwrap())
}

fn frames(gif: &[u8]) -> usize {
    gif::DecodeOptions::new().read_info(gif).unwrap().into_iter().map(Result::unwrap).count()
}

#[test]
fn a_tree_shows_each_node_with_its_numbers_and_its_turn() {
    let level = level("1 2 3\n4 5 6\n0 7 8\n");
    let trace = traced(&level, "astar", 100);
    let svg = trace.written(Form::Svg, &level, &Text::to_string);
    assert_eq!(svg.matches(">g=").count(), trace.entries.len());
    assert!(svg.contains(">#1 S0<") && svg.contains(">g=2 h=0 f=2<") && !svg.contains("cut"), "{svg}");
}

#[test]
fn a_large_tree_says_that_it_is_cut() {
    let level = level(FIFTEEN);
    let svg = traced(&level, "bfs", 250).written(Form::Svg, &level, &Text::to_string);
    assert!(svg.contains("the first 400 of") && svg.contains("cut after step 250"));
}

#[test]
fn names_and_titles_stay_text() {
    let mut level = level("start: S\ngoal: G\nS - a<b&c 1\na<b&c - G 1\n");
    level.title = Some("<script>".into());
    let trace = traced(&level, "ucs", 100);
    let [html, svg] = [Form::Html, Form::Svg].map(|form| trace.written(form, &level, &Text::to_string));
    assert!(html.contains("<h1>&lt;script&gt;</h1>") && !html.contains("<script"));
    assert!([html, svg].iter().all(|form| form.contains("a&lt;b&amp;c") && !form.contains("a<b")));
}

#[test]
fn a_solution_has_a_frame_for_each_move() {
    for text in SAMPLES {
        let board = level(text).board;
        let moves = board.read_moves(&solve(text, "bfs").solution.unwrap().moves).unwrap();
        assert_eq!(frames(&solution_gif(&board, &moves, &ample()).gif), moves.len() + 1);
    }
}

#[test]
fn a_search_of_a_graph_has_a_frame_for_each_expansion() {
    let level = generate(&Recipe::new(Puzzle::Graph, 1)).unwrap();
    let gif = search_gif(&request(&level, "ucs"), &Tables::default(), &ample()).unwrap().1.unwrap().gif;
    assert_eq!(frames(&gif), traced(&level, "ucs", 100).steps.len() + 2);
}

#[test]
fn every_picture_on_a_sheet_is_pixels_for_a_word_processor() {
    for text in SAMPLES {
        let level = level(text);
        let html = traced(&level, "astar", 5).written(Form::Html, &level, &Text::to_string);
        assert!(html.contains("<img alt=\"Search tree\""));
        for image in html.split("<img ").skip(1) {
            let (_, data) = image.split_once("src=\"data:image/gif;base64,").expect("it is a GIF");
            assert_eq!(frames(&STANDARD.decode(data.split('"').next().unwrap()).unwrap()), 1);
        }
    }
}
