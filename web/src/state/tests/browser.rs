//! What surrounds the reducer, in memory: the address bar with Back and Forward, storage, and the workers.

use std::collections::BTreeMap;

use puzzlescope_solver::{Puzzle, Run, Tables};

use crate::library::stored::{Entry, KeptAnswer, Kind, read_answer};
use crate::library::{Change, KeptDraft};
use crate::state::{Action, Phase, Search, State, Unsaved};

pub(super) struct Browser {
    pub(super) state: State,
    addresses: Vec<String>,
    address: usize,
    /// The head and the body under each key.
    library: BTreeMap<String, (String, String)>,
    keys_made: u32,
    games: BTreeMap<Puzzle, (String, Option<String>)>,
    drafts: BTreeMap<Puzzle, String>,
    tables: Tables,
}

impl Browser {
    pub(super) fn at(fragment: &str) -> Self {
        let mut browser = Self {
            state: State::new(),
            addresses: vec![fragment.to_owned()],
            address: 0,
            library: BTreeMap::new(),
            keys_made: 0,
            games: BTreeMap::new(),
            drafts: BTreeMap::new(),
            tables: Tables::default(),
        };
        browser.load();
        browser.load_library();
        browser
    }

    pub(super) fn send(&mut self, action: Action) {
        let visit = self.state.visit;
        self.state.apply(action);
        std::mem::take(&mut self.state.unsaved).into_iter().for_each(|change| self.store(change));
        if self.state.visit != visit {
            self.address += 1;
            self.addresses.resize(self.address + 1, String::new());
        }
        self.addresses[self.address] = self.state.fragment().unwrap();
    }

    fn store(&mut self, change: Unsaved) {
        let change = match change {
            Unsaved::Entry(entry) => {
                self.keys_made += 1;
                let (key, body) =
                    (format!("{:09}", self.keys_made), entry.unstored.as_deref().unwrap_or_default());
                self.library.insert(key.clone(), (entry.write(), body.to_owned()));
                Change::Added(vec![Entry::read(key, &entry.write()).unwrap()])
            }
            Unsaved::Deletion(key) => {
                self.library.remove(&key);
                Change::Deleted(vec![key])
            }
            Unsaved::Table(puzzle) => {
                let table = &self.state.state_of(puzzle).table;
                let game = Entry::of_line(Kind::Game, table.game.line()).write();
                let answer = self.state.kept_answer(puzzle).map(|answer| answer.write(&game));
                return drop(self.games.insert(puzzle, (game, answer)));
            }
            Unsaved::Draft(puzzle) => {
                return drop(self.drafts.insert(puzzle, self.state.state_of(puzzle).draft.write()));
            }
            Unsaved::Typed(_) => return,
        };
        self.state.apply(Action::Library(change));
    }

    /// Back, or with a positive offset Forward.
    pub(super) fn go(&mut self, offset: isize) {
        self.address = self.address.saturating_add_signed(offset).min(self.addresses.len() - 1);
        self.send(Action::Follow(self.address().to_owned()));
    }

    pub(super) fn address(&self) -> &str {
        &self.addresses[self.address]
    }

    pub(super) fn reload(&mut self) {
        self.reload_at(&self.state.fragment().unwrap());
        self.load_library();
    }

    /// A reload that finds this fragment in the address bar, and whose library has yet to come.
    pub(super) fn reload_at(&mut self, fragment: &str) {
        self.send(Action::Leave);
        self.addresses[self.address] = fragment.to_owned();
        self.load();
    }

    fn load(&mut self) {
        self.state = State::new();
        for (game, answer) in self.games.values() {
            let answer = answer.as_ref().and_then(|answer| KeptAnswer::read(answer, game).unwrap());
            self.state.resume_game(&Entry::read(String::new(), game).unwrap(), answer).unwrap();
        }
        for (&puzzle, draft) in &self.drafts {
            self.state.resume_draft(puzzle, KeptDraft::read(draft).unwrap());
        }
        let reloaded: Vec<_> = self.games.keys().copied().collect();
        self.state.arrive(Puzzle::ALL[0], &self.addresses[self.address], &reloaded);
        self.send(Action::Rest);
    }

    pub(super) fn load_library(&mut self) {
        self.send(Action::Library(Change::Loaded(self.stored().collect())));
    }

    pub(super) fn stored(&self) -> impl DoubleEndedIterator<Item = Entry> {
        self.library.iter().map(|(key, (head, _))| Entry::read(key.clone(), head).unwrap())
    }

    pub(super) fn restore(&mut self, entry: &Entry) {
        let run = match &entry.kind {
            Kind::Draft(_) => return self.send(Action::Reopen(entry.clone().into())),
            Kind::Run(run) => {
                let moves = read_answer(&self.library[&entry.key].1).unwrap_or_default();
                Some(Box::new((run.settings.clone(), run.report_with(&moves))))
            }
            _ => None,
        };
        self.send(Action::Restore(entry.line().unwrap(), run));
    }

    /// Does the workers' part for every search that is running. Unless they `may_end`, they tell only of progress.
    pub(super) fn work(&mut self, may_end: bool) {
        const MOST_EXPANDED: u64 = 3000;
        let searches = [&self.state.search, &self.state.hints.search, &self.state.hints.review];
        let running: Vec<_> =
            searches.into_iter().flatten().filter(|it| it.progress().is_some()).cloned().collect();
        for Search { number, request, .. } in running {
            let mut run = Run::new(&request, &self.tables).unwrap();
            let report = run.advance_within(f64::INFINITY, MOST_EXPANDED).filter(|_| may_end);
            let phase = report.map_or_else(|| Phase::Running(run.progress()), Phase::Ended);
            self.send(Action::Searched(number, phase.into()));
        }
    }
}
