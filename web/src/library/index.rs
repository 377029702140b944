//! What the page knows of the stored items. It knows no browser.

use std::rc::Rc;

use puzzlescope_solver::{Objective, Puzzle, Text, text};

use super::stored::{Entry, Fault, Kind};
use super::{Help, Line, Pack};

/// What can be wrong with storage as a whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Trouble {
    Full,
    Unavailable,
    Newer,
}

impl Trouble {
    pub(crate) fn text(self) -> Text {
        match self {
            Self::Full => text!(
                "This browser's storage is full. What was stored is safe, but anything new lasts only until this page closes. Delete some history to make room."
            ),
            Self::Unavailable => text!(
                "This browser's storage is unavailable, so history, levels and progress last only until this page closes."
            ),
            Self::Newer => text!(
                "The stored history belongs to a newer Puzzlescope and was left as it is. Reload the page to update it. Until then, anything new lasts only until this page closes."
            ),
        }
    }
}

pub(crate) enum Change {
    /// Entries take the place of any with their keys.
    Added(Vec<Entry>),
    /// What storage held at the start of the visit.
    Loaded(Vec<Entry>),
    Unreadable(Vec<(String, Fault)>),
    Deleted(Vec<String>),
    /// How the last use of storage went.
    Storage(Option<Trouble>),
}

/// What is known of one level's solutions, by cost.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Score {
    pub(crate) own: Option<u64>,
    pub(crate) hinted: Option<u64>,
    pub(crate) optimum: Option<u64>,
}

impl Score {
    pub(crate) fn is_solved(self) -> bool {
        self.own.or(self.hinted).is_some()
    }

    /// Whether a finish is worth recording.
    pub(crate) fn is_beaten_by(self, cost: u64, help: Help) -> bool {
        match help {
            Help::None => self.own.is_none_or(|best| cost < best),
            Help::Hints => self.own.is_none() && self.hinted.is_none_or(|best| cost < best),
            Help::Borrowed => false,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Index {
    /// In order of key, which is the oldest first.
    pub(crate) entries: Vec<Rc<Entry>>,
    /// In order of fingerprint.
    scores: Vec<(u64, Score)>,
    pub(crate) damaged: Vec<String>,
    pub(crate) newer: usize,
    pub(crate) trouble: Option<Trouble>,
    pub(crate) is_loaded: bool,
    /// Counts the changes.
    pub(crate) revision: u32,
}

impl Index {
    pub(crate) fn apply(&mut self, change: Change) {
        self.revision += 1;
        self.is_loaded |= matches!(change, Change::Loaded(_));
        match change {
            Change::Added(entries) | Change::Loaded(entries) => {
                entries.into_iter().for_each(|entry| self.add(entry))
            }
            Change::Unreadable(faults) => {
                for (key, fault) in faults {
                    match fault {
                        Fault::Damaged => self.damaged.push(key),
                        Fault::Newer => self.newer += 1,
                    }
                }
            }
            Change::Deleted(keys) => self.delete(&keys),
            Change::Storage(trouble) => self.trouble = trouble,
        }
    }

    fn find(&self, key: &str) -> Result<usize, usize> {
        self.entries.binary_search_by(|entry| entry.key.as_str().cmp(key))
    }

    fn add(&mut self, entry: Entry) {
        let index = match self.find(&entry.key) {
            Ok(index) => return self.entries[index] = entry.into(),
            Err(index) => index,
        };
        let lower =
            |best: &mut Option<u64>, cost: u64| *best = Some(best.map_or(cost, |best| best.min(cost)));
        let level = entry.level.fingerprint;
        match &entry.kind {
            &Kind::Best(cost) if entry.help == Help::None => lower(&mut self.score_mut(level).own, cost),
            &Kind::Best(cost) => lower(&mut self.score_mut(level).hinted, cost),
            &Kind::Optimum(cost) => self.score_mut(level).optimum = Some(cost),
            Kind::Run(run)
                if run.report.optimal
                    && entry.played.is_empty()
                    && run.settings.objective() == Objective::Cost =>
            {
                self.score_mut(level).optimum = run.found.map(|found| found.cost)
            }
            _ => {}
        }
        self.entries.insert(index, Rc::new(entry));
    }

    fn delete(&mut self, keys: &[String]) {
        let mut stays = vec![true; self.entries.len()];
        keys.iter().flat_map(|key| self.find(key)).for_each(|index| stays[index] = false);
        let mut stays = stays.into_iter();
        self.entries.retain(|_| stays.next() == Some(true));
        self.damaged.retain(|key| !keys.contains(key));
    }

    fn score_index(&self, fingerprint: u64) -> Result<usize, usize> {
        self.scores.binary_search_by_key(&fingerprint, |&(own, _)| own)
    }

    fn score_mut(&mut self, fingerprint: u64) -> &mut Score {
        let index = self.score_index(fingerprint).unwrap_or_else(|index| {
            self.scores.insert(index, (fingerprint, Score::default()));
            index
        });
        &mut self.scores[index].1
    }

    pub(crate) fn score_of(&self, fingerprint: u64) -> Score {
        self.score_index(fingerprint).map(|index| self.scores[index].1).unwrap_or_default()
    }

    pub(crate) fn score(&self, line: &Line) -> Score {
        self.score_of(line.written().fingerprint)
    }

    /// What History lists, the oldest first.
    pub(crate) fn history(&self) -> impl DoubleEndedIterator<Item = &Rc<Entry>> {
        self.entries.iter().filter(|entry| {
            matches!(
                entry.kind,
                Kind::Run(_) | Kind::Batch { .. } | Kind::Position | Kind::Game | Kind::Draft(_)
            )
        })
    }

    /// The unfinished games on a line's level, the oldest first, with the key of each.
    pub(crate) fn games_on(&self, line: &Line) -> Vec<(String, Line)> {
        let games = self.entries.iter().filter(|entry| entry.kind == Kind::Game);
        games.filter_map(|entry| Some((entry.key.clone(), entry.line_on(line)?))).collect()
    }

    /// "My levels" of a puzzle, with the key of each.
    pub(crate) fn my_levels(&self, puzzle: Puzzle) -> (Pack, Vec<String>) {
        let mine =
            self.entries.iter().filter(|entry| entry.kind == Kind::Level && entry.level.puzzle == puzzle);
        let (levels, keys): (Vec<_>, _) =
            mine.filter_map(|entry| Some((entry.level.read().ok()?, entry.key.clone()))).unzip();
        (Pack::new(Pack::MINE.to_owned(), (1..).zip(levels).collect()), keys)
    }

    /// The name of the file that a pack came from.
    pub(crate) fn file_of(&self, puzzle: Puzzle, pack: &str) -> Option<&str> {
        let Kind::Collection { name, .. } = &self.collection(puzzle, pack)?.kind else { return None };
        Some(name)
    }

    pub(crate) fn collection(&self, puzzle: Puzzle, wanted: &str) -> Option<&Rc<Entry>> {
        self.entries.iter().rev().find(|entry| {
            entry.level.puzzle == puzzle && matches!(&entry.kind, Kind::Collection { id, .. } if id == wanted)
        })
    }
}
