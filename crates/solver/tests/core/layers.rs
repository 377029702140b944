//! The sources themselves: only the catalogue names a puzzle, and none is a symbolic link.

use std::fs;
use std::path::{Path, PathBuf};

use puzzlescope_solver::Puzzle;

/// The sources under `path`, without their comments and tests.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return Vec::new();
    }
    if let Ok(entries) = fs::read_dir(path) {
        return entries.flat_map(|entry| sources(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    vec![(
        path.to_owned(),
        lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n"),
    )]
}

/// Whether `word` stands in `line` as part of a path, or as a string of its own.
fn has_name(line: &str, word: &str) -> bool {
    let is_in_word = |symbol: char| symbol.is_alphanumeric() || symbol == '_';
    line.match_indices(word).map(|(at, _)| (&line[..at], &line[at + word.len()..])).any(|(before, after)| {
        let is_whole = !before.ends_with(is_in_word) && !after.starts_with(is_in_word);
        is_whole
            && (before.ends_with("::")
                || after.starts_with("::")
                || before.ends_with('"') && after.starts_with('"'))
    })
}

/// Each line under `folder` that has a puzzle's variant, module or id, after the name of its file.
fn lines_that_name_a_puzzle(folder: &str) -> Vec<String> {
    let variants = |puzzle: &Puzzle| ["Puzzle", "Board"].map(|kind| format!("{kind}::{puzzle:?}"));
    let variants: Vec<_> = Puzzle::ALL.iter().flat_map(variants).collect();
    let names_one = |line: &&str| {
        variants.iter().any(|variant| line.contains(variant))
            || Puzzle::ALL.iter().any(|puzzle| has_name(line, puzzle.id()))
    };
    let mut found = Vec::new();
    for (file, text) in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)) {
        let naming = text.lines().filter(names_one);
        found.extend(naming.map(|line| format!("{}: {}", file.file_name().unwrap().display(), line.trim())));
    }
    found
}

#[test]
fn the_solver_names_puzzles_in_its_catalogue_alone() {
    let mut lines = lines_that_name_a_puzzle("src");
    lines.retain(|line| !line.starts_with("puzzles.rs: "));
    assert!(lines.is_empty(), "{lines:#?}");
}

#[test]
fn the_command_line_names_puzzles_only_for_the_values_of_two_flags() {
    let mut lines = lines_that_name_a_puzzle("../cli/src");
    lines.sort();
    assert_eq!(
        lines,
        [
            "generate.rs: use puzzlescope_solver::maze::Style;",
            "hints.rs: use puzzlescope_solver::watersort::Rule;"
        ]
    );
}

/// Git on Windows checks a link out as a file that holds its path.
#[test]
fn no_crate_relies_on_a_symbolic_link() {
    let mut waiting = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("..")];
    while let Some(path) = waiting.pop() {
        assert!(!path.is_symlink(), "{}", path.display());
        waiting.extend(fs::read_dir(path).into_iter().flatten().map(|entry| entry.unwrap().path()));
    }
}
