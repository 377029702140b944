//! What a worker makes of a source, and the actions that load it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use js_sys::Array;
use puzzlescope_solver::{Level, ReadOptions, Text, text, write_moves};
use yew::prelude::*;

use super::Source;
use crate::library::stored::{Entry, Kind, WrittenLevel};
use crate::library::{Line, Maker, Pack};
use crate::platform::download::text_blob;
use crate::state::{Action, Notice, State, use_store};
use crate::storage::remember_collection;
use crate::t;
use crate::workers::jobs::moves::{Pasted, Present};
use crate::workers::jobs::read::{ReadJob, ReadReply, Summary};
use crate::workers::{Task, use_task};

/// Typed text is read once the typing has paused.
const PAUSE_MILLIS: u32 = 250;
const MOST_LISTED_FAULTS: usize = 8;

/// What to read, and how.
#[derive(Clone, PartialEq)]
pub(super) struct Question {
    pub(super) source: Source,
    pub(super) options: ReadOptions,
}

#[derive(Default)]
pub(super) struct Reading {
    /// Each with its number in the file.
    pub(super) levels: Vec<(usize, Level)>,
    faults: Vec<Text>,
    pub(super) summary: Summary,
    /// The text as moves for the level on the board, if it is that.
    replay: Option<(Line, bool)>,
}

/// The latest reading, and whether it answers `question` and not an earlier one.
#[hook]
pub(super) fn use_reading(question: &Question, is_urgent: bool) -> Option<(Rc<Reading>, bool)> {
    let (task, heard) = (use_task(), use_state(|| None));
    let (hear, store) = (heard.setter(), use_store());
    use_effect_with(question.clone(), move |question| {
        let question = question.clone();
        let is_typed = matches!(question.source, Source::Text(_)) && !is_urgent;
        task.take();
        let timer = Timeout::new(if is_typed { PAUSE_MILLIS } else { 0 }, move || {
            let (job, reading) = (question.job(&store), RefCell::new(Reading::default()));
            let shown = store.line().clone();
            task.replace(Some(Task::start(job, move |reply| {
                let summary = match reply {
                    Ok(ReadReply::Levels(levels)) => return reading.borrow_mut().extend(levels),
                    Ok(ReadReply::End(summary)) => *summary,
                    Err(cause) => Summary { refusal: Some(cause), ..Summary::default() },
                };
                let replay = summary
                    .moves
                    .as_ref()
                    .and_then(|pasted| Some((line_of(pasted, &shown)?, pasted.is_from_start)));
                hear.set(Some((question.clone(), Rc::new(Reading { summary, replay, ..reading.take() }))));
            })));
        });
        || drop(timer)
    });
    heard.as_ref().map(|(asked, reading)| (reading.clone(), asked == question))
}

impl Question {
    fn job(&self, state: &State) -> ReadJob {
        let mut options = self.options.clone();
        let files: Array = match &self.source {
            Source::Files(files) => files.iter().collect(),
            Source::Text(text) => {
                options.encoding = None;
                text_blob("text/plain", text).into_iter().collect()
            }
        };
        let (level, played) = (Level::clone(state.level()), write_moves(&state.line().played()));
        ReadJob { files, options, present: Present { level, played } }
    }
}

impl Reading {
    fn extend(&mut self, levels: Vec<Result<Level, puzzlescope_solver::InputError>>) {
        for level in levels {
            let number = self.total() + 1;
            match level {
                Ok(level) => self.levels.push((number, level)),
                Err(error) => self.faults.push(text!("Level {}: {}", number, error.text())),
            }
        }
    }

    pub(super) fn total(&self) -> usize {
        self.levels.len() + self.faults.len()
    }

    /// The first few levels that could not be read, and why.
    pub(super) fn listed_faults(&self) -> impl Iterator<Item = Text> {
        let unlisted = self.faults.len().saturating_sub(MOST_LISTED_FAULTS);
        self.faults
            .iter()
            .take(MOST_LISTED_FAULTS)
            .cloned()
            .chain((unlisted > 0).then(|| text!("And {} more.", unlisted)))
    }

    pub(super) fn load(&self, question: &Question) -> Vec<Action> {
        match self.replay.clone() {
            Some((line, is_from_start)) => vec![Action::Watch { line, is_from_start }],
            None => self.open(question).into_iter().chain(self.keep_solutions()).collect(),
        }
    }

    fn keep_solutions(&self) -> Vec<Action> {
        let entry = |(index, moves): &(usize, String)| {
            let found = self.levels.binary_search_by_key(&(index + 1), |&(number, _)| number).ok()?;
            Some(Entry {
                played: moves.clone(),
                ..Entry::new(Kind::Solution, WrittenLevel::new(&self.levels[found].1))
            })
        };
        let entries: Vec<_> = self.summary.solutions.iter().filter_map(entry).collect();
        let told =
            text!("Levels with a saved solution: {}. Look under “Your moves and solutions”.", entries.len());
        if entries.is_empty() {
            Vec::new()
        } else {
            vec![Action::PutAway(entries), Action::Notify(Notice::info(told))]
        }
    }

    /// Also stores a collection, in place of an earlier reading of the same file if the options were changed.
    fn open(&self, question: &Question) -> Vec<Action> {
        match (&self.summary.link, &self.levels[..]) {
            (Some(address), _) => return vec![Action::OpenLink(address.clone())],
            (_, [(_, level)]) if self.total() == 1 => return vec![Action::Open(level.clone())],
            _ => {}
        }
        let pack = Rc::new(Pack::new(format!("{:016x}", self.summary.checksum), self.levels.clone()));
        let name = match &question.source {
            Source::Files(files) => files[self.summary.file].name(),
            Source::Text(_) => t!("Pasted levels"),
        };
        remember_collection(pack.clone(), name, question.options != ReadOptions::default());
        let notice = match self.faults.len() {
            0 => Notice::info(text!("Opened {} levels.", self.total())),
            _ => Notice::error(text!(
                "Opened {} of {} levels. These could not be read:",
                self.levels.len(),
                self.total()
            )),
        };
        vec![Action::OpenPack(pack, 0), Action::Notify(notice.with(self.listed_faults()))]
    }
}

fn line_of(pasted: &Pasted, shown: &Line) -> Option<Line> {
    let mut line = if pasted.is_from_start { shown.afresh() } else { shown.clone() };
    line.read(&pasted.moves, Maker::Other).ok().map(|()| line)
}
