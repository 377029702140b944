//! Files as people really save them.

use puzzlescope_solver::{MAX_FILE_BYTES, Puzzle, ReadOptions, read_levels};

use crate::{SAMPLES, level};

fn refusal(bytes: &[u8]) -> String {
    read_levels(bytes, &ReadOptions::default()).unwrap_err().to_string()
}

#[test]
fn the_puzzle_is_recognised_from_the_content() {
    let tricky = [
        ("1 2\n3 4\n5 0", Puzzle::NPuzzle),
        ("2 3\n4 5\n1 0", Puzzle::NPuzzle),
        ("3\n3\n1 2 3\n4 5 6\n7 8 0", Puzzle::NPuzzle),
        ("123405678\n123450678", Puzzle::NPuzzle),
        ("##########\n# mine\n##########\n1 2\n3 0", Puzzle::NPuzzle),
        ("1 2 3 0\n###########\n#@$$$$....#\n###########", Puzzle::Sokoban),
        ("***\n*@*\n###", Puzzle::Sokoban),
        ("3\n2\n# @\n@ #", Puzzle::WaterSort),
        ("3\n2\n0 1\n1 0", Puzzle::WaterSort),
        ("4 2\n0 0\n1 1\n1 1\n1 1\nG 1", Puzzle::Bloxorz),
    ];
    for (text, puzzle) in SAMPLES.into_iter().zip(Puzzle::ALL.iter().copied()).chain(tricky) {
        assert_eq!(level(text).board.puzzle(), puzzle, "{text}");
    }
}

#[test]
fn a_mistake_in_one_format_does_not_pass_as_another() {
    assert_eq!(refusal(b"1 2 3 0\n########\n#@$$..#\n########"), "line 1: 4 weights for 2 stones");
    assert!(refusal(b"5\n4\n0 1 2 3\n3 2 1 0\n1 0 3 2").contains("has 3 units"));
}

#[test]
fn every_way_of_saving_gives_the_same_board() {
    for clean in SAMPLES {
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        let marked = format!("\u{feff}{clean}");
        let forms = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(clean, u16::to_le_bytes),
            marked.chars().flat_map(|symbol| u32::from(symbol).to_le_bytes()).collect(),
            clean.bytes().map(|byte| if byte == b' ' { 0xA0 } else { byte }).collect(),
            marked.into(),
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.replace('\n', " \t\n").into(),
            clean.replace(' ', "\u{a0}").into(),
            format!("\n\nBài 1\n{clean}\n\n\u{1a}").into(),
        ];
        for form in forms {
            assert_eq!(level(&form).board, level(clean).board, "{form:?}");
        }
    }
}

#[test]
fn titles_survive_legacy_code_pages() {
    let title = |bytes: &[u8]| level([bytes, b"\n1 2\n3 0"].concat()).title.unwrap();
    assert_eq!(title(b"Caf\xE9"), "Café");
    assert_eq!(title(b"\xD0\xEA\xCC thi"), "Đê\u{300} thi");
    assert_eq!(title(b"\xD3\xF0\xEE\xE2\xE5\xED\xFC"), "Уровень");
}

#[test]
fn a_saved_level_keeps_any_title() {
    for (clean, title) in SAMPLES
        .into_iter()
        .flat_map(|clean| ["12", "3 4", "#####", "1 2 3 0", "goal: x"].map(|title| (clean, title)))
    {
        let mut titled = level(clean);
        titled.title = Some(title.into());
        assert_eq!(level(titled.to_text()), titled);
    }
}

#[test]
fn what_is_no_level_is_refused_with_its_cause() {
    assert_eq!(refusal(b" \n"), "the file is empty");
    assert!(refusal(b"hello").contains("choose the puzzle"));
    assert!(refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR........................").contains("not a text file"));
    assert_eq!(refusal(&vec![b'#'; MAX_FILE_BYTES + 1]), "the file is larger than 16 MB");
}

/// Each took time quadratic in its length: at this size, many minutes.
#[test]
fn reading_takes_time_in_proportion_to_the_file() {
    let (blanks, edges) = (" ".repeat(1_000_000), "a->b;b->a;".repeat(25_000));
    let dot = |body: String| format!("digraph{{start=a;goal=b;{body}}}");
    let attributes: String = (0..200_000).map(|number| format!(" a{number}='1'")).collect();
    for (file, is_good) in [
        (dot(format!("edge[{}];{edges}", "x=1,".repeat(250_000))), true),
        (dot(format!("{}{edges}", "edge[weight=2];".repeat(70_000))), true),
        (dot(format!("edge[label=\"{blanks}1\"];{edges}")), true),
        (dot(format!("\"a{blanks}\"->{{{}}}", "b ".repeat(50_000))), true),
        (format!("<SokobanLevels{attributes}></SokobanLevels>"), false),
    ] {
        let began = std::time::Instant::now();
        let read = puzzlescope_solver::read_levels(file.as_bytes(), &Default::default());
        assert_eq!((read.is_ok(), began.elapsed().as_secs() < 30), (is_good, true), "{}", &file[..60]);
    }
}
