//! The editor, worked as a person would work it.

use super::*;
use crate::puzzles::read_board;

const TILES: &str = "1 2 3\n4 5 6\n7 0 8\n";
const ROOM: &str = "######\n#@$ .#\n#    #\n######\n";
const TUBES: &str = "3\n2\nred blue\nblue red\n\n";
const COURSE: &str = "2 6\n0 0\n1 1 1 0 1 G\n1 1 1 1 1 1\n";

fn editor(text: &str) -> Editor {
    Editor::new(&Level::new(None, read_board(text)), &KeptDraft::default())
}

/// Repeatable numbers from 0 to below 1.
fn numbers(mut state: u64) -> impl FnMut() -> f64 {
    move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 32) as f64 / (1_u64 << 32) as f64
    }
}

impl Editor {
    /// The tool whose name begins so.
    fn take(&mut self, name: &str) {
        let index = self.sketch().tools().iter().position(|face| face.name.starts_with(name));
        self.apply(Command::Choose(index.unwrap()));
    }

    fn set(&mut self, setting: u32) {
        self.apply(Command::Adjust(Box::new(move |_, tool| tool.setting = setting)));
    }

    fn drag(&mut self, cells: &[(u16, u16)]) {
        let cell = |&(row, column)| Spot { row, column };
        self.apply(Command::Point(Gesture::Press { spot: cell(&cells[0]), erasing: false }));
        cells.iter().for_each(|at| self.apply(Command::Point(Gesture::Drag(cell(at)))));
        self.apply(Command::Point(Gesture::Release));
    }

    fn tap(&mut self, cells: &[(u16, u16)]) {
        cells.iter().for_each(|&cell| self.drag(&[cell]));
    }

    fn text(&self) -> &str {
        &self.draft().text
    }

    fn error(&self) -> String {
        self.draft().level.clone().unwrap_err().to_string()
    }
}

#[test]
fn tiles_swap_in_the_start_and_in_the_goal() {
    let mut editor = editor(TILES);
    editor.tap(&[(0, 0), (2, 2)]);
    editor.take("Goal");
    editor.drag(&[(0, 0), (0, 2)]);
    assert_eq!(editor.text(), "8 2 3\n4 5 6\n7 0 1\ngoal:\n3 2 1\n4 5 6\n7 8 0\n");
}

#[test]
fn weights_follow_their_stones_and_pieces_stand_on_goals() {
    let mut editor = editor(ROOM);
    editor.take("Stone");
    editor.set(7);
    editor.tap(&[(1, 4)]);
    assert_eq!(editor.error(), "the stones (2) and the goals (1) must be equally many");
    editor.take("Goal");
    editor.tap(&[(1, 1)]);
    assert_eq!(editor.text(), "0 7\n######\n#+$ *#\n#    #\n######\n");
    assert!(editor.draft().level.is_ok());
}

#[test]
fn a_quick_drag_leaves_no_gaps_and_is_undone_at_once() {
    let mut editor = editor(ROOM);
    editor.drag(&[(2, 1), (2, 4)]);
    assert_eq!(editor.text(), "######\n#@$ .#\n######\n######\n");
    editor.apply(Command::Step(-1));
    assert!(editor.text() == ROOM && !editor.can_step(-1) && editor.can_step(1));
}

#[test]
fn the_outer_wall_moves_with_the_edge_and_a_gap_in_it_is_marked() {
    let mut editor = editor(ROOM);
    editor.apply(Command::Resize(1, 8));
    assert_eq!(editor.text(), "########\n#@$ .  #\n#      #\n########\n");
    editor.apply(Command::Name("Leaky".into()));
    editor.take("Erase");
    editor.tap(&[(3, 2)]);
    assert_eq!(editor.draft().fault, Some(Spot { row: 3, column: 2 }));
}

#[test]
fn a_colour_that_is_used_up_gives_way_to_the_next() {
    let mut editor = editor(TUBES);
    editor.apply(Command::Clear);
    editor.set(1);
    editor.tap(&[(0, 1), (1, 1), (0, 1), (2, 1)]);
    assert_eq!(editor.text(), "3\n2\nred blue\nred\nblue\n");
}

#[test]
fn an_unfinished_colour_is_named_whole_and_letters_are_drawn_singly() {
    let mut editor = editor("3\n4\nAABB\nBBAA\n");
    editor.set(1);
    editor.apply(Command::Type("3\n4\nAAB\nBBAA\n".into()));
    editor.take("B");
    editor.tap(&[(0, 3)]);
    assert_eq!(editor.text(), "3\n4\nA A B B\nB B A A\n\n");
    editor.apply(Command::Clear);
    editor.tap(&[(0, 0)]);
    assert_eq!(editor.error(), "colour red has 1 unit; a tube holds 4");
}

#[test]
fn in_order_each_colour_chosen_fills_the_next_place() {
    let mut editor = editor(TUBES);
    editor.apply(Command::Clear);
    ["red", "blue", "blue", "red"].into_iter().for_each(|colour| editor.take(colour));
    assert_eq!(editor.text(), TUBES);
}

#[test]
fn hidden_units_and_the_games_options_outlast_a_change_of_size() {
    let mut editor = editor("rule: balls\ncolours: red=#aa0000\n3\n2\nred blue\nblue red\n\n");
    editor.take("Hidden");
    editor.apply(Command::Resize(2, 1));
    assert_eq!(editor.text(), "rule: balls\nhidden: ?\ncolours: red=#aa0000\n3\n2\nred\nred\n?\n");
}

#[test]
fn switches_and_teleports_are_wired_by_tapping() {
    let mut editor = editor(COURSE);
    editor.take("Soft");
    editor.tap(&[(0, 1), (0, 3), (1, 3), (1, 4), (1, 4)]);
    editor.set(1);
    editor.tap(&[(1, 3)]);
    editor.take("Teleport");
    editor.tap(&[(1, 0), (1, 5)]);
    assert_eq!(editor.error(), "line 7: a teleport sends its cubes to two different cells");
    editor.tap(&[(0, 1)]);
    assert!(editor.text().ends_with("O 1 0 1 0 3\nO 2 0 1 1 3\nT 1 1 0 1 5 0 1\n"));
    editor.take("Erase");
    editor.tap(&[(0, 1)]);
    assert!(editor.text().ends_with("1\nT 1 1 0 1 5 0 1\n") && editor.draft().level.is_ok());
}

#[test]
fn typed_text_is_kept_whatever_it_says() {
    const TYPED: &str = "; mine\n#####\n#@?.#\n";
    let mut editor = editor(ROOM);
    editor.apply(Command::Type(TYPED.into()));
    editor.apply(Command::Name("Hall".into()));
    assert!(editor.text() == format!("Title: Hall\n{TYPED}") && !editor.draft().is_drawn);
    editor.tap(&[(2, 2)]);
    editor.apply(Command::Step(-1));
    assert!(editor.text().ends_with(TYPED));
}

#[test]
fn any_run_of_commands_leaves_the_sketch_and_the_text_in_step() {
    for (seed, text) in (0..).zip([TILES, ROOM, TUBES, COURSE].repeat(5)) {
        let (mut editor, mut random) = (editor(text), numbers(seed));
        let mut below = |limit: u8| (random() * f64::from(limit)) as u8;
        for _ in 0..200 {
            let (spot, way) = (
                Spot { row: below(6).into(), column: below(7).into() },
                Direction::ALL[usize::from(below(4))],
            );
            editor.apply(match below(16) {
                0..=3 => Command::Point(Gesture::Press { spot, erasing: below(6) == 0 }),
                4 => Command::Point(Gesture::Drag(spot)),
                5 => Command::Point(Gesture::Release),
                6 | 7 => Command::Choose(below(10).into()),
                8 => Command::Resize(below(3).into(), below(9).into()),
                9 => Command::Clear,
                10 => Command::Step(isize::from(below(2)) * 2 - 1),
                11 => Command::Arrow { way, drawing: below(2) == 0 },
                12 => Command::Apply { erasing: below(2) == 0 },
                13 => Command::Adjust(Box::new(|_, tool| tool.setting ^= 1)),
                14 => Command::Type(text[..usize::from(below(text.len() as u8))].into()),
                _ => Command::Type(text.into()),
            });
            assert_eq!(editor.describe_cursor().is_some(), editor.tool.cursor.is_some());
            let written = editor.draft().with_sketch(editor.draft().sketch.clone());
            let reread = written.with_text(written.text.clone());
            assert!(reread.is_drawn || written.text.is_empty(), "{}", written.text);
            let redrawn = reread.with_sketch(reread.sketch.clone());
            assert!(written.level.is_err() || redrawn.level.is_ok(), "{}", written.text);
        }
    }
}

#[test]
fn a_kept_draft_brings_back_its_palette_and_its_setting() {
    let mut editor = editor(TUBES);
    editor.apply(Command::Resize(2, 4));
    editor.apply(Command::Clear);
    editor.take("yellow");
    editor.tap(&[(0, 0)]);
    let level = Level::new(None, read_board(TUBES));
    let (text, memo) = (editor.text().to_owned(), editor.sketch().memo());
    let kept = KeptDraft { text, beside: level.to_text(), is_unfinished: true, memo, setting: Some(1) };
    let reloaded = Editor::new(&level, &kept);
    let state = |editor: &Editor| (editor.sketch().write(), editor.sketch().memo());
    assert_eq!(state(&reloaded), state(&editor));
    assert_eq!(reloaded.tool.setting, 1);
}

#[test]
fn drawing_drops_a_title_that_the_page_gave_and_keeps_any_other() {
    let built_in =
        crate::library::Pack::built_in(puzzlescope_solver::Puzzle::Sokoban).levels[0].1.title.clone();
    for (title, is_kept) in
        [(built_in, false), (Some("Random level 7".into()), false), (Some("Mine".into()), true)]
    {
        let mut editor = Editor::new(&Level::new(title.clone(), read_board(ROOM)), &KeptDraft::default());
        editor.tap(&[(2, 1)]);
        assert_eq!(editor.draft().level.as_ref().unwrap().title, title.filter(|_| is_kept));
        editor.apply(Command::Name("New".into()));
        editor.tap(&[(2, 2)]);
        assert_eq!(editor.draft().level.as_ref().unwrap().title.as_deref(), Some("New"));
    }
}

#[test]
fn the_marker_stays_in_its_tube_behind_one_that_is_part_filled() {
    let detours: [fn(&mut Editor); 4] = [
        |editor| {
            editor.take("blue");
            editor.apply(Command::Step(-1));
        },
        |editor| {
            editor.take("Erase");
            editor.tap(&[(1, 0)]);
            editor.take("blue");
        },
        |editor| editor.apply(Command::Resize(2, 3)),
        |editor| *editor = Editor::new(&Level::new(None, read_board(TUBES)), &kept(editor)),
    ];
    for detour in detours {
        let mut editor = editor(TUBES);
        editor.apply(Command::Clear);
        editor.take("red");
        editor.tap(&[(1, 0)]);
        editor.take("blue");
        detour(&mut editor);
        editor.take("red");
        assert_eq!(editor.text(), "3\n2\nred\nblue red\n\n");
    }
}

fn kept(editor: &Editor) -> KeptDraft {
    KeptDraft { text: editor.text().into(), beside: TUBES.into(), ..KeptDraft::default() }
}

#[test]
fn a_large_draft_is_read_later_and_comes_to_the_same() {
    let edges: String = (0..5000).map(|node| format!("N{node} - N{} 2\n", node + 1)).collect();
    let text = format!("start: N0\ngoal: N9\n{edges}");
    let mut editor = editor(&text);
    let is_in_step = |editor: &Editor| {
        let read = Level::from_text(puzzlescope_solver::Puzzle::Graph, editor.text()).unwrap();
        !editor.draft().lags() && **editor.draft().level.as_ref().unwrap() == read
    };
    editor.apply(Command::Type(text.replace("goal: N9", "goal: N7").into()));
    assert!(editor.draft().lags());
    editor.apply(Command::Name("Long".into()));
    editor.apply(Command::Finish);
    assert!(is_in_step(&editor) && editor.sketch().write().contains("goal: N7"));
    let typed = editor.text().to_owned();
    editor.apply(Command::Apply { erasing: true });
    assert_eq!(editor.text(), typed);
    while editor.draft().lags() {
        editor.apply(Command::CatchUp);
    }
    assert!(is_in_step(&editor) && editor.text().starts_with("Title: Long\n") && editor.text() != typed);
}
