//! The first release's data still reads, and no damage to it causes a panic or passes unseen.

use puzzlescope_solver::{Outcome, Request, Tables};

use super::record::seal;
use super::*;
use crate::library::index::Score;
use crate::library::{Change, Dice, Index, Line, Maker, Pack};

const SAMPLE: &str = include_str!("../../../../tests/samples/stored-v1.txt");

/// The key and the text of each item that the sample has in one place.
fn sample(place: &str) -> Vec<(String, String)> {
    let whole = SAMPLE.replace("\r\n", "\n");
    let items = whole.split("\n=== ").filter_map(|item| item.strip_prefix(place)?.trim().split_once('\n'));
    items.map(|(key, text)| (key.to_owned(), text.to_owned())).collect()
}

fn sample_entries() -> Vec<Entry> {
    sample("heads").into_iter().map(|(key, text)| Entry::read(key, &text).unwrap()).collect()
}

/// Changes a record's lines, and gives it the checksum that it then needs.
fn resealed(text: &str, from: &str, to: &str) -> String {
    seal(text.rsplit_once("check ").unwrap().0.replacen(from, to, 1))
}

#[test]
fn first_version_runs_open_whole() {
    let entries = sample_entries();
    let [Kind::Run(solved), Kind::Run(limited)] = [&entries[0].kind, &entries[1].kind] else {
        panic!("not runs")
    };
    assert_eq!(entries[0].level.title.as_deref(), Some("Bài 1 \\ <b>"));
    assert_eq!(solved.settings.to_string(), "astar,heuristic:manhattan");
    assert_eq!(
        (solved.report.optimal, solved.report.counters.generated, solved.report.millis),
        (true, 9, 1.5)
    );
    assert_eq!(
        (limited.report.outcome, limited.found, limited.report.counters.depth),
        (Outcome::Limit, None, Some(2))
    );
    let mut game = entries[0].line().unwrap();
    game.read(&read_answer(&sample("bodies")[0].1).unwrap(), Maker::Solver).unwrap();
    assert!(game.is_finished());
}

#[test]
fn first_version_levels_and_progress_open_whole() {
    let entries = sample_entries();
    for entry in &entries {
        // Progress finds its level by this, so a release that writes levels differently must convert the old ones.
        assert_eq!(fingerprint(&entry.line().unwrap().level().board), entry.level.fingerprint, "{entry:?}");
        assert_eq!(Entry::read(entry.key.clone(), &entry.write()).as_ref(), Ok(entry));
    }
    let mut index = Index::default();
    index.apply(Change::Added(entries));
    assert_eq!(index.my_levels(Puzzle::Bloxorz).0.levels.len(), 1);
    assert!(index.collection(Puzzle::NPuzzle, "0123456789abcdef").is_some());
    let members = read_members(Puzzle::NPuzzle, &sample("bodies")[1].1).unwrap();
    let names: Vec<_> = members.iter().map(|(number, level)| (*number, level.title.as_deref())).collect();
    assert_eq!(names, [(1, Some("First")), (3, None)]);
    assert_eq!(
        index.score(&Line::new(members[0].1.read().unwrap())),
        Score { own: Some(4), hinted: None, optimum: Some(2) }
    );
    let game = Entry::read(String::new(), &sample("local")[0].1).unwrap();
    assert_eq!(
        (game.line().unwrap().place(), game.kind, game.pack.as_str()),
        (1, Kind::Game, "0123456789abcdef")
    );
}

#[test]
fn every_built_in_level_and_a_run_on_it_come_back_as_they_went() {
    for &puzzle in Puzzle::ALL {
        for (_, mut level) in Pack::built_in(puzzle).levels {
            level.title = Some("a\\n\nb\r check 0".into());
            let request = Request::new(level.clone(), &[], "annealing,max-nodes:50".parse().unwrap());
            let report = puzzlescope_solver::Run::new(&request, &Tables::default()).unwrap().finish();
            let written = Entry::of_run(&Line::new(level.clone()), &request.settings, &report).write();
            let read = Entry::read(String::new(), &written).unwrap();
            assert_eq!(read.level.read(), Ok(level));
            assert!(
                matches!(&read.kind, Kind::Run(run) if run.report == Run::new(&request.settings, &report).report)
            );
            assert_eq!(read.write(), written);
        }
    }
}

#[test]
fn what_a_later_release_adds_is_skipped_or_named_as_newer() {
    let run = &sample("heads")[0].1;
    let read = |from, to| Entry::read(String::new(), &resealed(run, from, to)).map(drop);
    assert_eq!(read("time ", "mood calm\ntime "), Ok(()));
    for (from, to) in
        [(" 1 ", " 2 "), ("run", "race"), ("npuzzle", "cube"), ("astar", "oracle"), ("solved", "won")]
    {
        assert_eq!(read(from, to), Err(Fault::Newer), "{to}");
    }
}

impl Dice {
    fn mutate(&mut self, text: &str) -> String {
        const PIECES: [&str; 12] =
            ["\n", "\\", "\\n", " ", "0", "-1", "99999999999999999999", "NaN", "é", "#", "$", "R"];
        let mut symbols: Vec<_> = text.chars().collect();
        for _ in 0..=self.below(3) {
            let start = self.below(symbols.len() + 1);
            let end = (start + [0, 1, 1, 8, 1000][self.below(5)]).min(symbols.len());
            let piece = PIECES.get(self.below(PIECES.len() + 4)).unwrap_or(&"");
            symbols.splice(start..end, piece.chars());
        }
        symbols.into_iter().collect()
    }
}

/// Whether every reader that takes `text` gets to its end.
fn reads(text: &str) -> bool {
    let members = read_members(Puzzle::NPuzzle, text);
    Entry::read(String::new(), text).is_ok_and(|entry| entry.line().is_ok())
        || read_answer(text).is_ok()
        || members.is_ok_and(|members| members.iter().all(|(_, level)| level.read().is_ok()))
}

#[test]
fn mutated_records_are_refused_and_never_panic() {
    let (mut mutator, mut survivors) = (Dice(1), 0);
    for (_, text) in [sample("heads"), sample("bodies")].concat() {
        assert!(reads(&text));
        let lines = text.rsplit_once("check ").unwrap().0;
        for _ in 0..1500 {
            let mutated = mutator.mutate(&text);
            assert!(mutated == text || !reads(&mutated), "{mutated}");
            // With a right checksum, the damage reaches the readers of fields, levels and moves.
            survivors += usize::from(reads(&seal(mutator.mutate(lines))));
        }
    }
    assert!(survivors > 100, "only {survivors} mutations got past the envelope");
}
