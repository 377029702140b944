use std::collections::BTreeSet;

use super::{Assignment, Exercise, Setter, Unset, class_list};
use crate::{
    Budget, Cut, Level, Puzzle, ReadOptions, Recipe, Request, Run, Tables, Text, generate, read_levels,
};

fn assignment(puzzle: Puzzle) -> Assignment {
    let tiles = read_levels(b"2 8 3\n1 6 4\n7 0 5\n\n1 2 3\n8 0 4\n7 6 5\n", &ReadOptions::default());
    let board = tiles.unwrap().remove(0).unwrap().board;
    Assignment {
        expansions: Some(5..=15),
        ..Assignment::by_hand(puzzle, &board, "astar,time-limit:1000".parse().unwrap())
    }
}

fn class(assignment: &Assignment, students: usize) -> Result<Vec<Level>, Unset> {
    let mut setter = Setter::new(assignment.clone(), &Tables::default())?;
    // Even students of one name get a level each.
    (0..students)
        .map(|student| setter.set(&format!("<B21>{}", student / 2), &Budget::new(&assignment.settings)))
        .collect()
}

#[test]
fn each_student_gets_a_level_of_their_own_and_of_the_size_wanted() {
    for &puzzle in Puzzle::ALL {
        let students = if puzzle == Puzzle::NPuzzle { 30 } else { 2 };
        let assignment = assignment(puzzle);
        let levels = class(&assignment, students).unwrap();
        assert_eq!(levels.iter().map(|level| level.board.to_text()).collect::<BTreeSet<_>>().len(), students);
        assert_eq!(class(&assignment, 2).unwrap(), levels[..2]);
        let file = levels.iter().map(Level::to_text).collect::<Vec<_>>().join("\n");
        let read = read_levels(file.as_bytes(), &ReadOptions::default()).unwrap();
        assert_eq!(read.len(), students);
        for (level, set) in read.into_iter().map(Result::unwrap).zip(levels) {
            assert_eq!(level.to_text(), set.to_text());
            let request = Request::new(level, &[], assignment.settings.clone());
            let report = Run::new(&request, &Tables::default()).unwrap().finish();
            assert!(report.solution.is_some() && (5..=15).contains(&report.counters.expanded), "{puzzle:?}");
        }
    }
}

#[test]
fn a_class_too_large_for_the_range_is_refused() {
    let refusal =
        class(&Assignment { expansions: Some(1..=1), ..assignment(Puzzle::NPuzzle) }, 5).unwrap_err();
    assert!(refusal.text("").to_string().contains("wider range"));
}

#[test]
fn the_search_for_a_level_keeps_the_limit_on_time() {
    let settings = "astar,time-limit:0.05".parse().unwrap();
    let unreachable =
        Assignment { expansions: Some(50_000..=60_000), settings, ..assignment(Puzzle::NPuzzle) };
    assert!(matches!(class(&unreachable, 1), Err(Unset::Cut(Cut::Time(0.05)))));
}

#[test]
fn only_the_key_has_the_steps() {
    let assignment = assignment(Puzzle::NPuzzle);
    let budget = Budget::new(&assignment.settings);
    let work = |level| {
        Exercise::new(level, &assignment.settings, &Tables::default(), &budget, &Text::to_string).unwrap()
    };
    let all: Vec<_> = class(&assignment, 3).unwrap().into_iter().map(work).collect();
    let [sheets, key] = [Exercise::sheets, Exercise::key].map(|form| form(&all, &Text::to_string));
    assert_eq!([&sheets, &key].map(|html| html.matches("&lt;B21&gt;").count()), [3, 3]);
    assert_eq!([&sheets, &key].map(|html| html.matches("<th>OPEN").count()), [0, 3]);
}

#[test]
fn a_class_list_has_a_name_on_each_line() {
    assert_eq!(class_list("\u{feff}1\tAn\r\n\r\n 2 Bình \n".as_bytes()).unwrap(), ["1 An", "2 Bình"]);
    assert!(class_list(b" \n").is_err());
}

#[test]
fn any_word_is_a_seed_and_a_number_is_itself() {
    assert_eq!([" 42 ", "a"].map(Recipe::seed_of), [42, 0xc40b_f6cc]);
    let level = |word| generate(&Recipe::new(Puzzle::Graph, Recipe::seed_of(word)));
    assert_eq!(level("B21DCCN001"), level("b21dccn001"));
    assert_ne!(level("B21DCCN001"), level("B21DCCN002"));
}
