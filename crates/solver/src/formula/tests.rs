use puzzlescope_search::Random;

use super::{FormulaError, estimate, formula_examples};
use crate::inspect::{Survey, trace};
use crate::{
    Budget, Difficulty, Level, Link, Outcome, Puzzle, ReadOptions, Recipe, Request, Run, Tables, generate,
    read_levels,
};

const TILES: &str = "4 1 3\n7 2 6\n0 5 8\n";
const MANHATTAN: &str = "sum(abs(t.row - t.goal_row) + abs(t.col - t.goal_col) for t in tiles)";

fn level(text: &str) -> Level {
    read_levels(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0).unwrap()
}

fn request(text: &str, formula: &str) -> Request {
    Request::new(level(text), &[], format!("astar,formula:{formula}").parse().unwrap())
}

fn value(text: &str, formula: &str) -> Result<f64, FormulaError> {
    estimate(&request(text, formula), &Tables::default()).map(Option::unwrap)
}

#[test]
fn operators_mean_what_they_do_in_python() {
    for (formula, expected) in [
        ("1 + 2 * 3 - 4 / 2", 5.0),
        ("2 ** 3 ** 2", 512.0),
        ("10 + -2 ** 2", 6.0),
        ("10 + -7 // 2", 6.0),
        ("-7 % 3", 2.0),
        ("(3 > 2 > 1) + (1 < 3 < 2)", 1.0),
        ("0 or 4 and 7", 7.0),
        ("1 or 1 // 0", 1.0),
        ("not 1 == 2", 1.0),
        ("1 if 0 else 2 if 0 else 3", 3.0),
        ("sqrt(8) + .1e1", 3.0),
        ("max(1, min(5, 4), sum(1, 2))", 4.0),
        ("sum(1 for a in tiles for b in tiles if a.number < b.number) + len(tiles)", 36.0),
        ("sum(max(t.number for t in tiles) + t.number for t in tiles if t.number < 3)", 19.0),
        ("10 * gap.row + gap.goal_col + 100 * hamming", 622.0),
    ] {
        assert_eq!(value(TILES, formula), Ok(expected), "{formula}");
    }
}

#[test]
fn each_puzzle_has_its_names() {
    for (text, formula, expected) in [
        (
            "5\n######\n#@ $.#\n######\n",
            "sum(s.weight * (g.col - s.col) for s in stones for g in goals) + player.col",
            6.0,
        ),
        (
            "5\n4\nA B C A\nB C A B\nC A B C\n",
            "sum(t.runs + t.colours + t.capacity - t.units for t in tubes)",
            29.0,
        ),
        ("1 4\n0 0\n1 1 1 G\n", "goal.col - col + 10 * standing + 100 * split", 13.0),
        ("######\n#S  G#\n######\n", "goal.col - col + manhattan", 6.0),
        ("start: S\ngoal: G\nS - G 0.7\nh: S 0.3\n", "2 * given", 0.6),
    ] {
        assert_eq!(value(text, formula), Ok(expected), "{formula}");
    }
}

#[test]
fn every_example_has_a_value() {
    for &puzzle in Puzzle::ALL {
        let recipe = Recipe { difficulty: Difficulty::Easy, ..Recipe::new(puzzle, 1) };
        let text = generate(&recipe).unwrap().to_text();
        assert!(
            formula_examples(puzzle).iter().all(|example| value(&text, example).unwrap() > 0.0),
            "{puzzle:?}"
        );
    }
}

#[test]
fn a_mistake_is_named_at_its_column() {
    let (deep, long) = ("(".repeat(40) + "1", "1+".repeat(1000) + "1");
    for (formula, column, words) in [
        ("1 + manhatan", 5, "manhattan, hamming"),
        ("sum(t.rwo for t in tiles)", 7, "goal_row"),
        ("sum(t.row for t in", 19, "ends where a name"),
        ("2 ^ 3", 3, "write **"),
        ("1 2", 3, "an operator"),
        ("eval(1)", 1, "abs, sqrt"),
        (&deep, 34, "too deeply"),
        (&long, 2001, "2000 characters"),
    ] {
        let error = value(TILES, formula).unwrap_err();
        assert!(error.column == Some(column) && error.text.to_string().contains(words), "{error:?}");
    }
}

#[test]
fn a_value_that_is_no_estimate_ends_the_run_and_shows_the_position() {
    let endless = format!("sum(1 {})", "for t in tiles ".repeat(12));
    for (formula, words) in [
        ("1 // (gap.row - 1) ** 2", "at 4 1 3 / 0 2 6 / 7 5 8: it divides by zero"),
        ("manhattan - 9", "cannot be negative"),
        ("sqrt(-1)", "root of a negative"),
        ("9 ** 9 ** 9", "too large"),
        ("min(1 for t in tiles if 0)", "nothing to choose"),
        (&endless, "operations"),
    ] {
        let report = Run::new(&request(TILES, formula), &Tables::default()).unwrap().finish();
        assert!(
            report.outcome == Outcome::GaveUp && report.reason.unwrap().to_string().contains(words),
            "{formula}"
        );
    }
    let asked = request(TILES, "1 // 0");
    let trace = trace(&asked, &Tables::default(), 10, &Budget::new(&asked.settings)).unwrap();
    assert!(trace.ending.unwrap().to_string().contains("divides by zero"));
}

#[test]
fn a_formula_searches_as_its_built_in_twin_does_but_proves_nothing() {
    let built_in = Request::new(level("867254301"), &[], "astar".parse().unwrap());
    let [built_in, typed] = [built_in, request("867254301", MANHATTAN)]
        .map(|request| Run::new(&request, &Tables::default()).unwrap().finish());
    assert_eq!((&typed.solution, typed.counters.expanded), (&built_in.solution, built_in.counters.expanded));
    assert!(built_in.optimal && !typed.optimal);
}

#[test]
fn the_heuristic_check_finds_a_formula_out() {
    let check = |formula| {
        Survey::new(&request("1 2 3\n0 4 5\n", formula), &Tables::default())?.advance(f64::INFINITY)
    };
    assert!(check(MANHATTAN).unwrap().unwrap().overestimate.is_none());
    assert!(check("2 * manhattan").unwrap().unwrap().overestimate.is_some());
    assert!(check("1 // manhattan").is_err());
}

#[test]
fn a_formula_travels_in_a_link() {
    let mut link = Link::new(level(TILES));
    link.contestants.push(request(TILES, "max(1, 7 % 4) + 2").settings);
    assert_eq!(Link::from_fragment(&link.to_fragment()), Ok(link));
}

#[test]
fn no_mangled_formula_panics() {
    const PIECES: &str = "( ) , . + - * ** // % < == not and or if else for in t tiles gap row sum min len sqrt 0 2 1e308 .5 é \u{0} 1e";
    let (pieces, mut random, mut valued): (Vec<_>, _, _) = (PIECES.split(' ').collect(), Random::new(1), 0);
    let mut request = request("1 2\n0 3\n", "0");
    for _ in 0..3000 {
        let mut words: Vec<_> =
            "max ( 2 , sum ( t . row ** 2 for t in tiles if not t . col ) ) // 2".split(' ').collect();
        for _ in 0..=random.below(3) {
            let (at, inserted) = (random.below(words.len()), random.below(3));
            let removed = at..at + random.below(2);
            words.splice(removed, (0..inserted).filter_map(|_| random.pick(&pieces)).collect::<Vec<_>>());
        }
        let written = words.join(if random.below(8) == 0 { "" } else { " " });
        let length = written.chars().count();
        request.settings.formula = Some(written);
        match estimate(&request, &Tables::default()) {
            Ok(_) => valued += 1,
            Err(error) => assert!(error.column.is_none_or(|column| (1..=length + 1).contains(&column))),
        }
    }
    assert!(valued > 50, "{valued}");
}
