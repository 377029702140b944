//! Levels and moves are read as they were written.

use puzzlescope_solver::{ReadOptions, read_decimal, read_levels, write_moves};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::{all_levels, first_levels, read, wander};

#[wasm_bindgen_test]
fn every_level_is_recognised_and_survives_writing() {
    for (file, level) in all_levels() {
        assert!(file.name.starts_with(level.board.puzzle().id()), "{}", file.name);
        assert_eq!(read(&level.to_text()), level, "{}", file.name);
    }
}

#[wasm_bindgen_test]
fn a_file_saved_on_windows_holds_the_same_level() {
    for (file, level) in all_levels() {
        assert_eq!(read(&format!("\u{feff}{}", file.text.replace('\n', "\r\n"))), level, "{}", file.name);
    }
}

#[wasm_bindgen_test]
fn moves_survive_writing() {
    for (file, level) in all_levels() {
        let moves = wander(&level.board);
        assert_eq!(level.board.read_moves(&write_moves(&moves)), Ok(moves), "{}", file.name);
    }
}

/// A panic would end the whole module, so this also shows that none happens.
#[wasm_bindgen_test]
fn a_file_cut_short_is_refused_or_holds_levels_that_survive_writing() {
    for (file, _) in first_levels(3) {
        for length in 0..file.text.len() {
            let levels = read_levels(&file.text.as_bytes()[..length], &ReadOptions::default());
            for level in levels.into_iter().flatten().flatten() {
                assert_eq!(read(&level.to_text()).board, level.board, "{} cut at {length}", file.name);
            }
        }
    }
}

#[wasm_bindgen_test]
fn the_browser_reads_decimals_as_the_standard_library_does() {
    let odd =
        ["", " 1", "0x10", "1_0", "Infinity", "inf", "NaN", "1e999", ".", "e", "+", "1e", "--1", "1.2.3"];
    let plain =
        ["0", "-0", "+1.5", ".5", "5.", "1E3", "1e-320", "0.1", "0.30000000000000004", "9007199254740993"];
    for written in odd.into_iter().chain(plain) {
        let expected = written.parse().ok().filter(|number: &f64| number.is_finite());
        assert_eq!(read_decimal(written).map(f64::to_bits), expected.map(f64::to_bits), "{written:?}");
    }
}
