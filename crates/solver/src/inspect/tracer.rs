//! Writes the log of the same watched search that an inspection shows.

use std::collections::BTreeMap;

use puzzlescope_search::{Fate, Milestone};

use super::erased_space::{StateToDraw, States};
use super::log::{Entry, List, Log, Marks, Standing, Step};
use super::node_store::StoredNode;
use super::scheme::{CHILDREN, CLOSED, OPEN};
use super::watched_search::WatchedSearch;
use super::{Family, Frame};
use crate::budget::{Budget, Cut};
use crate::{Board, Mark, Parameter, Request, Settings, Tables, Text, text};

/// The most nodes in a list. Once so many have been listed in all, lists are as short as a frame's.
const LONGEST_LIST: usize = 1000;
const MOST_LISTED: usize = 2_000_000;

/// The memory that an entry and a step hold in small pieces: values, sentences and their places in maps.
const ENTRY_BYTES: usize = size_of::<Entry>() + 400;
const STEP_BYTES: usize = size_of::<Step>() + 600;

pub(super) struct Tracer {
    pub(super) search: WatchedSearch,
    pub(super) log: Log,
    /// Steps before this one, counted from 0, have no OPEN and CLOSED, which are most of the work.
    pub(super) lists_from: usize,
    max_steps: usize,
    listed: usize,
    bytes: usize,
    /// The key and the state of each entry.
    keys: Vec<Vec<u64>>,
    states: States,
    /// From a stored node's id, g and key to its index. One that the store does not know has only the last two.
    indices: BTreeMap<(u32, u32, Vec<u64>), usize>,
    /// From a stored node's id to the latest step that expanded it.
    expansions: BTreeMap<u32, usize>,
    closed: Vec<u32>,
}

impl Tracer {
    /// A tracer that will keep the first `max_steps` steps.
    pub(super) fn new(request: &Request, tables: &Tables, max_steps: usize) -> Result<Self, Text> {
        let board = request.board()?;
        let search = WatchedSearch::new(&board, &request.settings, tables)?;
        let log =
            Log::new(search.scheme(), [search.notes.clone(), describe(&search.settings, &board)].concat());
        let (keys, states, indices, expansions, closed) = Default::default();
        let (lists_from, listed, bytes) = (0, 0, 0);
        Ok(Self {
            search,
            log,
            lists_from,
            max_steps,
            listed,
            bytes,
            keys,
            states,
            indices,
            expansions,
            closed,
        })
    }

    /// About how much memory the log and its making hold.
    pub(super) fn bytes(&self) -> u64 {
        (self.bytes + self.states.bytes + self.listed * size_of::<u32>()) as u64
    }

    /// Whether another step may be taken. If not, the log ends here and says why.
    pub(super) fn check(&mut self, budget: &Budget) -> Result<(), Cut> {
        let step = self.log.steps.last().map_or(0, |step| step.number);
        let doing = || match self.search.counters().table_percent {
            Some(percent) => text!("Building tables: {}%", percent),
            None => text!("Step {}", step),
        };
        budget.check(self.bytes() + self.search.bytes(), doing).inspect_err(|cut| {
            self.log.truncated = true;
            self.log.ending = Some(text!("The trace is cut after step {}: {}.", step, cut.reason()));
        })
    }

    /// Takes steps until the log is complete.
    pub(super) fn finish(&mut self, budget: &Budget) -> Result<(), Cut> {
        while self.log.ending.is_none() {
            self.check(budget)?;
            self.take_step();
        }
        Ok(())
    }

    /// Takes a step of the search or of its preparation.
    pub(super) fn take_step(&mut self) {
        self.search.advance();
        // A backtracking search makes children one at a time, on its way to the next expansion.
        let is_lazy = self.search.recorder.family == Family::Path;
        if is_lazy {
            self.add_children();
        }
        if let Some(expanded) = self.search.recorder.expanded {
            if self.log.steps.len() == self.max_steps {
                self.log.truncated = true;
                self.log.ending =
                    Some(text!("The search goes on: the trace is cut after step {}.", self.max_steps));
                return;
            }
            self.add_step(expanded);
            if !is_lazy {
                self.add_children();
            }
            self.list_open_and_closed();
        }
        self.note_the_end();
    }

    /// Goes through the whole search, and keeps at most `max_steps` evenly spaced steps, with their marks alone.
    pub(super) fn skim(&mut self, budget: &Budget) -> Result<(), Cut> {
        let (mut stride, mut may_go_on) = (1, Ok(()));
        while self.log.ending.is_none() {
            self.search.advance();

            self.note_the_end();
            if self.log.ending.is_none() {
                may_go_on = self.check(budget);
            }
            let is_due = self.search.step.is_multiple_of(stride) || self.log.ending.is_some();
            let recorder = &self.search.recorder;
            let current = recorder.store.place_of(recorder.current).map(|place| recorder.store.nodes[place]);
            if let Some(current) = current.filter(|_| is_due && self.search.marks.len() > 0) {
                self.add_step(current);
            }
            if self.log.steps.len() >= self.max_steps.next_multiple_of(2) {
                stride *= 2;
                self.halve_steps();
            }
        }
        may_go_on
    }

    /// Each second step takes over the marks of the one before it.
    fn halve_steps(&mut self) {
        let mut steps = std::mem::take(&mut self.log.steps).into_iter();
        while let Some((earlier, mut later)) = steps.next().zip(steps.next()) {
            let (mut marks, before) = (Marks::default(), earlier.marks.len() + later.marks.len());
            marks.add(earlier.marks.into_iter().chain(later.marks));
            later.marks = marks.take();
            self.bytes -= (before - later.marks.len()) * size_of::<Mark>();
            self.log.steps.push(later);
        }
    }

    fn note_the_end(&mut self) {
        let Some(report) = &self.search.report else { return };
        let recorder = &self.search.recorder;
        if let Some(place) = recorder.store.place_of(recorder.current).filter(|_| report.solution.is_some()) {
            let goal = self.index_of_stored(recorder.store.nodes[place]);
            self.log.entries[goal].standing = Standing::Goal;
            self.log.tips.push(goal);
        }
        self.log.ending = Some(self.search.story());
    }

    fn add_step(&mut self, expanded: StoredNode) {
        let entry = self.index_of_stored(expanded);
        self.log.entries[entry].standing = Standing::Taken;
        if self.search.recorder.milestone == Some(Milestone::Bound) {
            self.closed.clear();
        }
        self.closed.push(entry as u32);
        self.expansions.insert(expanded.id, self.log.steps.len());
        let marks = self.search.marks.take();
        self.bytes += STEP_BYTES + marks.len() * size_of::<Mark>();
        self.log.steps.push(Step { marks, ..self.search.told(entry, vec![List::default(); 3]) });
    }

    fn add_children(&mut self) {
        for child in self.search.recorder.successors.clone() {
            let Some(&step) = child.parent.and_then(|(id, _)| self.expansions.get(&id)) else { continue };
            if self.log.steps[step].lists[CHILDREN].entries.len() >= self.longest_list() {
                self.log.steps[step].lists[CHILDREN].more += 1;
                continue;
            }
            let key = self.search.recorder.store.key_of(&child).to_vec();
            let index = self.add_entry(child, key, Some(self.log.steps[step].entry));
            self.log.steps[step].lists[CHILDREN].entries.push(index as u32);
            self.listed += 1;
            if child.fate == Fate::Reopened {
                self.closed.retain(|&closed| self.keys[closed as usize] != self.keys[index]);
            }
        }
    }

    fn longest_list(&self) -> usize {
        if self.listed < MOST_LISTED { LONGEST_LIST } else { Frame::MOST_ROWS }
    }

    fn list_open_and_closed(&mut self) {
        let (most, step) = (self.longest_list(), self.log.steps.len() - 1);
        if step < self.lists_from {
            return;
        }
        let open = self.search.open(most);
        let more =
            if open.len() < most { 0 } else { self.search.counters().frontier.saturating_sub(most as u64) };
        let mut entries = Vec::with_capacity(open.len());
        entries.extend(open.into_iter().map(|(node, key)| self.index_of(node, key) as u32));
        let unlisted = self.closed.len().saturating_sub(most);
        self.listed += entries.len() + self.closed.len() - unlisted;
        let lists = &mut self.log.steps[step].lists;
        lists[OPEN] = List { entries, more };
        lists[CLOSED] = List { entries: self.closed[unlisted..].to_vec(), more: unlisted as u64 };
    }

    fn index_of_stored(&mut self, node: StoredNode) -> usize {
        self.index_of(node, self.search.recorder.store.key_of(&node).to_vec())
    }

    /// The node as it was generated. One that never was, such as a start, becomes a root.
    fn index_of(&mut self, node: StoredNode, key: Vec<u64>) -> usize {
        let identity = (node.id, node.g, key);
        self.indices.get(&identity).copied().unwrap_or_else(|| self.add_entry(node, identity.2, None))
    }

    fn add_entry(&mut self, node: StoredNode, key: Vec<u64>, parent: Option<usize>) -> usize {
        let (wording, index) = (self.search.wording(), self.keys.len());
        let wanted = StateToDraw { key: &key, parent, is_backward: node.is_backward() };
        let entry = wording.drawn_entry(&node, parent, wording.space.draw_next(&mut self.states, &wanted));
        self.bytes +=
            ENTRY_BYTES + entry.position.capacity() + entry.snapshot.capacity() + 2 * size_of_val(&key[..]);
        self.indices.insert((node.id, node.g, key.clone()), index);
        self.keys.push(key);
        self.log.entries.push(entry);
        index
    }
}

/// The algorithm, its heuristic, and each parameter and convention that shapes its steps.
fn describe(settings: &Settings, board: &Board) -> Vec<Text> {
    let (algorithm, puzzle) = (settings.algorithm, board.puzzle());
    let mut lines = vec![text!("{}: {}", text!("Algorithm"), algorithm.name())];
    let heuristic = settings.heuristic_for(board).ok().flatten();
    lines.extend(heuristic.map(|heuristic| text!("{}: {}", text!("Heuristic"), heuristic.name())));
    let formula = settings.formula_in_use().map(|formula| text!("h = {}", formula));
    lines.extend(formula.map(|formula| text!("{}: {}", text!("Heuristic"), formula)));
    let own =
        algorithm.parameters(puzzle).into_iter().filter(|parameter| !Parameter::LIMITS.contains(parameter));
    let own =
        own.map(|parameter| (parameter, settings.get(parameter))).filter(|(_, value)| !value.is_empty());
    let conventions = algorithm.conventions(puzzle).into_iter();
    let values = own.chain(conventions.map(|switch| (switch, settings.convention(switch, puzzle).into())));
    lines.extend(
        values.map(|(parameter, value)| text!("{}: {}", parameter.name(), parameter.name_of(&value))),
    );
    lines
}
