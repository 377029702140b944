//! Mazes: the formats, the diagonal, and the generators.

use proptest::proptest;
use puzzlescope_search::Random;

use super::way::{DIAGONAL, STRAIGHT};
use super::{Board, Draft, Spot, Style};
use crate::answers::Readable;
use crate::tests::reference::{optimum, replay};
use crate::tests::{read, seeded};
use crate::{Difficulty, Dimensions, Document, Hints, Objective, Rules, Searchable};

const MAP: &str = "type octile\nheight 2\nwidth 3\nmap\n..T\nG.S\n";

fn interpret(text: &str, hints: &Hints) -> Vec<Result<String, String>> {
    let document = Document::new(text);
    assert!(Board::resembles(&document), "{text}");
    let levels = Board::interpret(&document, hints).levels.into_iter();
    levels.map(|level| level.map(|level| level.board.to_text()).map_err(|error| error.to_string())).collect()
}

#[test]
fn other_formats_give_the_same_maze() {
    for text in ["#####\n#S G#\n#####", "%%%%%\n%Po.%\n%%%%%\n", "#####\n#A B#\n#####\n"] {
        assert_eq!(interpret(text, &Hints::default()), [Ok("#####\n#S.G#\n#####\n".into())]);
    }
}

#[test]
fn ends_that_no_letter_can_show_are_kept() {
    let hints = Hints {
        start: Some("0,1".into()),
        goal: Some("(0, 2)".into()),
        diagonals: Some(true),
        ..Hints::default()
    };
    let text = interpret("S35G", &hints).remove(0).unwrap();
    assert_eq!(text, "diagonals: on\nstart: 0,1\ngoal: 0,2\n.35.\n");
    assert_eq!(read::<Board>(&text).to_text(), text);
}

#[test]
fn a_scenario_is_levels_on_the_map_beside_it() {
    let scenario = "version 1\n0\tmaps/a.map\t3\t2\t1\t0\t2\t1\t2\n0 maps/a.map 3 2 2 0 0 0 2\n";
    assert_eq!(Board::companion(&Document::new(scenario)).as_deref(), Some("a.map"));
    let levels = interpret(scenario, &Hints { beside: Some(MAP.into()), ..Hints::default() });
    assert_eq!(levels[0].as_deref(), Ok("diagonals: on\n.S#\n..G\n"));
    assert_eq!(levels[1], Err("line 3: 0,2 is a wall, so it cannot be the start or a goal".into()));
}

#[test]
fn errors_name_the_line_and_the_cause() {
    for (text, error) in [
        ("#####\n#S?G#\n#####", "line 2, column 3: \"?\" is not part of a maze"),
        ("S.G\n.S.", "line 2, column 2: the start is already at 0,0"),
        ("###\n#S#\n###", "the maze has no goal"),
        ("%%%%%\n%P..%\n%%%%%", "line 2, column 4: a layout may have one dot"),
        ("version 1\n0 a.map 3 2 0 0 1 1 1.4", "line 2: the map a.map was not found"),
        (&MAP.replace("G.S", "G."), "line 6: this row has 2 cells, but the width is 3"),
        (&format!("SG\n{}", ".".repeat(1025)), "line 2: a maze has from 1 to 1024 rows and columns"),
    ] {
        let found = interpret(text, &Hints::default()).remove(0).unwrap_err();
        assert!(found.starts_with(error), "{found}");
    }
}

#[test]
fn an_unfinished_draft_is_printed_and_read_back() {
    let draft = Draft::read("# 3\n G").unwrap().board;
    assert_eq!((draft.start, &draft.goals[..]), (None, &[Spot::new(1, 1)][..]));
    assert_eq!(draft.to_text(), "#.3\n.G#\n");
}

#[test]
fn a_diagonal_costs_more_and_cuts_no_corner() {
    let board: Board = read("diagonals: on\nS.#\n.3G");
    let cost = replay(&board, &board.read_moves("d+r R").unwrap()).cost(Objective::Cost);
    assert_eq!(board.unit().amount(cost).to_string(), "5.24264");
    let corner: Board = read("diagonals: on\nS#\n.G");
    let refusal = corner.check(corner.read_moves("↘").unwrap()[0]).unwrap_err();
    assert_eq!(refusal.to_string(), "a diagonal step may not cut a corner");
}

/// Squares compare exactly, so they say which of `straights` and `diagonals`·√2 is more.
#[test]
fn every_sum_that_fits_is_ordered_as_by_the_true_root() {
    for diagonals in 1..=u64::from(u32::MAX / DIAGONAL) {
        let ticks = diagonals * u64::from(DIAGONAL);
        for straights in [0, 1].map(|more| ticks / u64::from(STRAIGHT) + more) {
            assert_eq!(
                (straights * u64::from(STRAIGHT)).cmp(&ticks),
                straights.pow(2).cmp(&(2 * diagonals.pow(2)))
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]
    #[test]
    fn generated_mazes_have_a_path(seed: u64, rows in 5..30_u32, columns in 5..30_u32) {
        for style in [Style::Perfect, Style::Rooms, Style::Scattered, Style::Terrain] {
            let sizes = Dimensions { rows: Some(rows), columns: Some(columns), style: Some(style), ..Dimensions::default() };
            let board = Board::generate(&sizes, Difficulty::Hard, &mut Random::new(seed)).unwrap();
            assert!(optimum(&board, Objective::Cost).is_some_and(|cost| cost > 0), "{}", board.to_text());
            assert_eq!(read::<Board>(&board.to_text()), board);
            if style == Style::Perfect {
                let floor: Vec<_> = board.ground.spots().filter(|&spot| board.ground.is_floor(spot)).collect();
                let doors: u32 = floor.iter().map(|&spot| board.ground.exits(spot).count_ones()).sum();
                assert_eq!(doors as usize, 2 * (floor.len() - 1), "a perfect maze is a tree");
            }
        }
    }
}
