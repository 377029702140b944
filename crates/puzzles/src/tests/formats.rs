//! Each format reads as it is written, and says what is wrong where.

use std::fmt::Debug;

use super::{on_every_puzzle, read};
use crate::{Document, Searchable, bloxorz, npuzzle, sokoban, watersort};

fn text_round_trips<B: Searchable + PartialEq + Debug>(board: &B) {
    assert!(B::resembles(&Document::new(&board.to_text())), "{}", board.to_text());
    assert_eq!(&read::<B>(&board.to_text()), board);
}
on_every_puzzle!(text_round_trips, 100);

/// Each level's title, or its error.
fn titles<B: Searchable>(text: &str) -> Vec<String> {
    let levels = B::read(&Document::new(text)).into_iter();
    levels
        .map(|level| level.map_or_else(|error| error.to_string(), |level| level.title.unwrap_or_default()))
        .collect()
}

#[track_caller]
fn assert_all_read_as<B: Searchable + PartialEq + Debug>(clean: &str, forms: &[&str]) {
    for form in forms {
        assert_eq!(titles::<B>(form).len(), 1, "{form:?}");
        assert_eq!(read::<B>(form), read::<B>(clean), "{form:?}");
    }
}

#[track_caller]
fn assert_refusals<B: Searchable>(cases: &[(&str, &str)]) {
    for (text, error) in cases {
        assert_eq!(titles::<B>(text), [*error]);
    }
}

#[test]
fn tiles_are_read_in_every_form() {
    assert_all_read_as::<npuzzle::Board>(
        "1 2 3\n4 0 5\n6 7 8\n",
        &[
            "3\n1 2 3\n4 0 5\n6 7 8",
            "3\n\n1 2 3 4 0 5 6 7 8",
            "3 3\n1 2 3\n4 0 5\n6 7 8",
            "3\n3\n1 2 3\n4 0 5\n6 7 8",
            "# easy\n03\n01 02 03 # top\n04 00 05\n06 07 08",
            "1 2 3 4 0 5 6 7 8",
            "[1, 2, 3, 4, 0, 5, 6, 7, 8]",
            "[[1, 2, 3],\n [4, 0, 5],\n [6, 7, 8]]",
            "123405678",
            "1\t2\t3\n4\t_\t5\n6\t7\t8",
            "Level 1\n1,2,3\n4,-1,5\n6,7,8",
            "1 2 3\n\n4 0 5\n\n6 7 8\n",
        ],
    );
}

#[test]
fn a_row_that_could_be_a_board_is_told_from_one() {
    assert_eq!(read::<npuzzle::Board>("1 2 3 0\n4 5 6 7").columns(), 4);
    assert_eq!(read::<npuzzle::Board>("3 2\n1 0\n4 5\n6 7").rows(), 4);
    assert_eq!(read::<npuzzle::Board>("3 2\n1 0\n4 5\n3 2").rows(), 3);
    assert_eq!(
        titles::<npuzzle::Board>("1 2 3 0\n0 1 2 3\n1 2 3\n123405678"),
        ["", "", "line 3: 3 numbers do not make a square board", ""]
    );
}

#[test]
fn mistakes_in_tiles_are_named() {
    assert_refusals::<npuzzle::Board>(&[
        ("1 2 3\n4 4 6\n7 8 0", "line 2, column 3: tile 4 appears twice and 5 is missing"),
        ("1 2 3\n4 5\n7 8 0", "line 2: this row has 2 numbers, but the board is 3 wide"),
        ("1 2 3\n4 5 6\n7 8 9", "line 3, column 5: tile 9 is too large for a 3×3 board, and 0 is missing"),
        ("1 2 3\n4 x 6\n7 8 0", "line 2, column 3: \"x\" is not a tile; write a number, and 0 for the blank"),
        ("3\n1 2 3\n4 5 0", "line 1: a 3×3 board has 9 cells, but 6 follow"),
        ("17\n1 2", "line 1: a board has from 2 to 16 rows and columns"),
        ("1 2\n3 0\ngoal: 1 2 3", "line 3: the goal must hold each tile from 0 to 3 once, as the board does"),
    ]);
}

const CORRIDOR: &str = "#####\n#@$.#\n#####\n";

#[test]
fn sokoban_is_read_in_every_form() {
    assert_all_read_as::<sokoban::Board>(
        CORRIDOR,
        &[
            "5#|#@$.#|5#",
            "5#\n#pb.#\n2(2#)#",
            "; 1\n\n#####\n#@$.#\n#####\nAuthor: nobody\n\nSolution\nR\n",
            "##########\n# a title #\n##########\n\n#####\n#@$.#\n#####\n",
            "<?xml version=\"1.0\"?><SokobanLevels><Level Id=\"1\"><L>#####</L><L>#@$.#</L><L>#####</L></Level></SokobanLevels>",
        ],
    );
}

#[test]
fn what_lies_outside_the_walls_is_decoration() {
    let board: sokoban::Board = read("9 4\n* ___\n-#####\n #@$.#\n #####");
    assert_eq!(board.weights(), [4]);
}

#[test]
fn titles_are_found_above_and_below() {
    let file = format!(
        "; About\n\nFirst\n\n{CORRIDOR}\n{CORRIDOR}Title: Second\n\n3\n\n{CORRIDOR}\n{CORRIDOR}; Fourth\n"
    );
    assert_eq!(titles::<sokoban::Board>(&file), ["First", "Second", "3", "Fourth"]);
}

#[test]
fn one_bad_warehouse_spoils_no_other() {
    let file = format!("One\n{CORRIDOR}\n#####\n#@x.#\n#####\n\nThree\n{CORRIDOR}");
    let error = "line 7, column 3: \"x\" is not part of a board; use # $ . * @ + and spaces";
    assert_eq!(titles::<sokoban::Board>(&file), ["One", error, "Three"]);
}

#[test]
fn mistakes_in_sokoban_are_named() {
    assert_refusals::<sokoban::Board>(&[
        ("1 2 3\n#######\n#@$$..#\n#######", "line 1: 3 weights for 2 stones"),
        (
            "1.5 -2\n#######\n#@$$..#\n#######",
            "line 1: weights are whole numbers from 0; if this is a title, put ; before it",
        ),
        ("#####\n#@$ #\n#####", "line 1: the stones (1) and the goals (0) must be equally many"),
        ("######\n#@$.@#\n######", "line 2, column 5: this is a second player"),
        ("#####\n#@$.#\n# ###", "line 3, column 2: the player can walk off the board here; close the wall"),
        ("#####\n#@$.#\n99999999999#", "line 3: a board has at most 100 rows and columns"),
        (
            "<?xml version=\"1.0\"?>\n<!DOCTYPE a [<!ENTITY b \"c\">]><a/>",
            "line 2: a level file may not define XML entities",
        ),
        (
            &format!("<SokobanLevels>{}", "<a>".repeat(100_000)),
            "line 1: the XML is damaged: the root node was opened but never closed",
        ),
        (
            &format!("<SokobanLevels{}/>", " xmlns:a='b'".repeat(101)),
            "line 1: an XML file may declare at most 100 namespaces",
        ),
    ]);
}

#[test]
fn water_sort_is_read_in_every_form() {
    assert_all_read_as::<watersort::Board>(
        "3\n2\nA B\nB A\n\n",
        &["3\n2\nA B\nB A", "\nLevel 7\n3\n2\nA\tB\nB\tA\n\n\n\n", "3,\n2,\nA,B\nB, A\n,\n", "3\n2\nAB\nBA"],
    );
    assert_eq!(read::<watersort::Board>("3\n2\n\n# ,\n, #").colour_names(), ["#", ","]);
    assert_eq!(read::<watersort::Board>("3\n2\nred Red\nRed red").colour_names(), ["red", "Red"]);
}

#[test]
fn mistakes_in_water_sort_are_named() {
    assert_refusals::<watersort::Board>(&[
        ("3\n4\nA A A B\nA B B", "line 3, column 7: colour B has 3 units; a tube holds 4"),
        ("2\n2\nA A A", "line 3, column 5: tube 1 has too many units; a tube holds 2"),
        (
            "1\n2\nA A\nB B",
            "line 4: line 1 promises 1 tubes, but here is another; a blank line is an empty tube",
        ),
        ("256\n4\nA A A A", "line 1: a level has from 1 to 255 tubes"),
    ]);
}

#[test]
fn bloxorz_is_read_in_every_form() {
    assert_all_read_as::<bloxorz::Board>(
        "1 4\n0 0\n1 O 0 G\nO 3 0 1 0 2\n",
        &["Stage 1\n1,4\n0,0\n1,o,0,g\no,3,0,1,0,2", "\n1\t4\n\n0 0\n\n1O0G\n\nO 3 0 1 0 2\n\n"],
    );
}

#[test]
fn mistakes_in_bloxorz_are_named() {
    assert_refusals::<bloxorz::Board>(&[
        ("1 3\n0 0\n1 0 G\nO 1 0 1 0 2", "line 4: this line wires a switch at 0,1, but that tile is 0"),
        ("1 3\n0 0\n1 O G\nO 1 0 1 5 2", "line 4: 5,2 is off the 1×3 map; rows and columns count from 0"),
        ("1 3\n0 0\n1 O G\nO 4 0 1 0 2", "line 4: a switch's action is 1 (toggle), 2 (remove) or 3 (place)"),
        ("1 3\n0 1\n1 0 G", "line 2: the block cannot start at 0,1, where the tile is 0"),
        ("1 3\n0 0\n1 1 1", "line 1: the map has no goal; mark one with G"),
        ("2 3\n0 0\n1 1 G", "line 1: the map should have 2 rows, but has 1"),
        ("1 3\n0 0\n1 Z G", "line 3, column 3: \"Z\" is not a tile; use 0, 1, G, C, O, X or T"),
    ]);
}

#[test]
fn run_lengths_cannot_multiply_a_file_without_bound() {
    let vast = "100#|#@$.95-#|97(#98-#|)100#\n\n";
    assert_eq!(titles::<sokoban::Board>(&vast.repeat(2)), ["", ""]);
    assert_eq!(
        titles::<sokoban::Board>(&vast.repeat(3000)),
        ["the boards of a file of this length may have at most 4360000 cells in all"]
    );
}
