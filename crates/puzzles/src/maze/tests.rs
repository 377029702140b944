//! Mazes: the formats, the diagonal, and the generators.

use proptest::proptest;
use puzzlescope_search::{Ledger, Random, Strategy};

use super::heuristics::Metric;
use super::nearest::NearestGoal;
use super::way::{DIAGONAL, STRAIGHT};
use super::{Board, Draft, Spot, Style};
use crate::answers::Readable;
use crate::tests::reference::{optimum, replay};
use crate::tests::{read, seeded};
use crate::{
    Aim, Difficulty, Dimensions, Document, Driver, Hints, Objective, Rules, Searchable, Setup, Textbook,
};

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

#[test]
fn a_short_file_cannot_describe_vast_mazes() {
    let ragged = format!("Title: a\nSG{}\n{}", ".".repeat(1022), "#\n".repeat(1023));
    assert!(interpret(&ragged.repeat(3), &Hints::default()).iter().all(Result::is_ok));
    let refused = interpret(&ragged.repeat(50), &Hints::default());
    assert!(matches!(&refused[..], [Err(error)] if error.ends_with("cells in all")), "{}", refused.len());
}

#[test]
fn a_generated_maze_is_known_for_its_style() {
    let styles = [Style::Perfect, Style::Rooms, Style::Scattered, Style::Terrain];
    for (style, (rows, columns)) in
        styles.into_iter().flat_map(|style| [(5, 5), (6, 40), (21, 21), (70, 9)].map(|size| (style, size)))
    {
        for seed in 0..12 {
            let sizes = Dimensions {
                rows: Some(rows),
                columns: Some(columns),
                style: Some(style),
                diagonals: Some(false),
                ..Dimensions::default()
            };
            let difficulty = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard][seed as usize % 3];
            let board = Board::generate(&sizes, difficulty, &mut Random::new(seed)).unwrap();
            // Hills may all be too low to show.
            let is_bare = board.costs().iter().all(|&cost| cost == 1);
            assert!(is_bare || board.dimensions() == sizes, "{style:?}\n{}", board.to_text());
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]
    #[test]
    fn the_table_of_many_goals_agrees_with_a_look_at_each(seed: u64, rows in 1..20_u16, columns in 1..20_u16) {
        let mut random = Random::new(seed);
        let mut spot = || Spot::new(random.below(rows.into()) as u16, random.below(columns.into()) as u16);
        let (start, goals) = (Some(spot()), (0..9).map(|_| spot()).collect());
        let costs = vec![1; usize::from(rows * columns)];
        let board = Draft { rows, columns, costs, start, goals, has_diagonals: true }.check().unwrap();
        for metric in [Metric::Manhattan, Metric::Euclidean, Metric::Octile, Metric::Chebyshev] {
            let mut nearest = NearestGoal::new(metric);
            nearest.prepare(&board, &mut Ledger::new(0, u64::MAX));
            // By the second round the table is in use.
            for spot in board.ground.spots().chain(board.ground.spots()) {
                let least = board.goals().iter().map(|&goal| metric.distance(spot, goal)).min();
                assert_eq!(Some(nearest.distance(&board, spot)), least);
            }
        }
    }

    #[test]
    fn many_goals_are_solved_exactly_and_with_no_more_work_than_by_uniform_cost(seed: u64) {
        let mut random = Random::new(seed);
        for (has_diagonals, dearest) in [(false, 1), (false, 9), (true, 1), (true, 9)] {
            let costs = (0..400).map(|_| if random.below(3) == 0 { 0 } else { 1 + random.below(dearest) as u8 }).collect();
            let goals = (0..8).map(|column| Spot::new(12 + random.below(8) as u16, 5 + column)).collect();
            let mut draft = Draft { rows: 20, columns: 20, costs, start: Some(Spot::new(2, 3)), goals, has_diagonals };
            for spot in draft.goals.clone().into_iter().chain(draft.start) {
                let place = draft.place(spot);
                draft.costs[place] = 1;
            }
            let (board, setup, ledger) = (draft.check().unwrap(), Setup::default(), Ledger::new(u64::MAX, u64::MAX));
            let mut best = board.tuned(Aim::Best, &setup, ledger.clone());
            let mut uniform = board.search(Strategy::UniformCost, &setup, ledger);
            let ends = [&mut best, &mut *uniform as &mut dyn Driver].map(|search| std::iter::repeat_with(|| search.advance(100)).find_map(Result::err));
            let cost = best.take_solution().map(|moves| replay(&board, &moves).cost(Objective::Cost));
            assert_eq!((cost, ends[0]), (optimum(&board, Objective::Cost), ends[1]), "{}", board.to_text());
            assert!(cost.is_none() || cost == best.counters().lower_bound);
            // Ties at the goal's own cost may be taken in another order.
            assert!(best.counters().expanded <= uniform.counters().expanded + 8);
        }
    }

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
