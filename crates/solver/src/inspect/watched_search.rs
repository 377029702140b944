//! A watched search that only goes forwards.

use puzzlescope_puzzles::Searchable;
use puzzlescope_search::{End, Fate, Limit, Milestone, Repeats, Search, Step, Strategy};

use super::log::{self, List, Marks};
use super::node_store::StoredNode;
use super::probe::Probe;
use super::recorder::{Recorder, WIDEST_BEAM};
use super::wording::Wording;
use super::{Family, Sample, ideas, narration};
use crate::budget::Cut;
use crate::catalogue::{Method, with_board};
use crate::{Algorithm, Board, Counters, Progress, Report, Settings, Solution, Tables, Text, formula, text};

const MOST_SAMPLES: usize = 240;

fn family_of(strategy: Strategy) -> (Family, Option<Milestone>) {
    match strategy {
        Strategy::DepthFirst | Strategy::Greedy => (Family::Graph, None),
        Strategy::AStarTree => (Family::Tree, Some(Milestone::Layer)),
        Strategy::DepthLimited(_) => (Family::Path, None),
        Strategy::IdaStar | Strategy::IterativeDeepening => (Family::Path, Some(Milestone::Bound)),
        Strategy::Beam(_) => (Family::Beam, Some(Milestone::Layer)),
        Strategy::HillClimbing { .. } | Strategy::Annealing { .. } => {
            (Family::Walk, Some(Milestone::Restart))
        }
        Strategy::Genetic { .. } => (Family::Population, Some(Milestone::Generation)),
        _ => (Family::Graph, Some(Milestone::Layer)),
    }
}

fn counts_cost(strategy: Strategy) -> bool {
    use Strategy::{AStar, AStarTree, Greedy, IdaStar, UniformCost, WeightedAStar};
    matches!(strategy, UniformCost | Greedy | AStar | WeightedAStar(_) | IdaStar | AStarTree)
}

pub(super) struct WatchedSearch {
    board: Board,
    pub(super) settings: Settings,
    pub(super) notes: Vec<Text>,
    g_is_depth: bool,
    pub(super) rounds: Option<Milestone>,
    probe: Box<dyn Probe>,
    pub(super) recorder: Recorder,
    /// What has changed on the board since they were last taken.
    pub(super) marks: Marks,
    pub(super) step: u64,
    /// The step of the first frame, once the search has begun: 1 where beginning expands the start.
    pub(super) first_step: Option<u64>,
    /// Every `stride`th step.
    curve: Vec<Sample>,
    stride: u64,
    pub(super) report: Option<Report>,
}

impl WatchedSearch {
    pub(super) fn new(board: &Board, settings: &Settings, tables: &Tables) -> Result<Self, Text> {
        let (mut settings, mut notes) = (settings.clone(), Vec::new());
        let strategy = match settings.algorithm.method(&settings) {
            Method::Textbook(strategy) => strategy,
            Method::Tuned(_) => {
                let tuned = std::mem::replace(&mut settings.algorithm, Algorithm::Astar);
                notes.push(text!("{} cannot be stepped through, so this is A*.", tuned.name()));
                Strategy::AStar
            }
        };
        notes.extend(board.impossibility().map(|proof| text!("No search can succeed here: {}.", proof)));
        let (mut setup, ledger) = (settings.setup(board, tables)?, settings.ledger());
        setup.guide = formula::guide(&settings, board)?;
        let probe: Box<dyn Probe> = with_board!(board, board => Box::new(Search::with_conventions(board.space(&setup), strategy, setup.conventions, ledger)));
        let (mut family, rounds) = family_of(strategy);
        if family == Family::Graph
            && strategy != Strategy::Bidirectional
            && setup.conventions.repeats == Repeats::Path
        {
            family = Family::Tree;
        }
        Ok(Self {
            board: board.clone(),
            recorder: Recorder::new(family, probe.space().start_key().len(), probe.space().has_names()),
            g_is_depth: !counts_cost(strategy),
            settings,
            notes,
            rounds,
            probe,
            marks: Marks::default(),
            step: 0,
            first_step: None,
            curve: Vec::new(),
            stride: 1,
            report: None,
        })
    }

    pub(super) fn wording(&self) -> Wording<'_> {
        Wording { board: &self.board, space: self.probe.space(), g_is_depth: self.g_is_depth }
    }

    pub(super) fn counters(&self) -> &Counters {
        self.probe.counters()
    }

    /// About how much memory the search and its watching hold.
    pub(super) fn bytes(&self) -> u64 {
        let watching = self.recorder.store.bytes() + self.marks.len() * size_of::<crate::Mark>();
        self.counters().memory_bytes + watching as u64
    }

    /// One sentence on what the last step did.
    pub(super) fn story(&self) -> Text {
        narration::tell(&self.recorder, &self.wording(), self.counters(), self.report.as_ref())
    }

    /// The last step for a log, which has its entries. Its marks are for the caller to take.
    pub(super) fn told(&self, entry: usize, lists: Vec<List>) -> log::Step {
        let (recorder, wording) = (&self.recorder, self.wording());
        let is_new_round = self.has_begun_a_round() && self.report.is_none();
        log::Step {
            number: self.step,
            round: is_new_round.then(|| narration::new_round(recorder, &wording, self.counters())).flatten(),
            sentence: self.story(),
            details: ideas::details(recorder, &wording),
            entry,
            lists,
            marks: Vec::new(),
        }
    }

    /// Whether the last step began a round other than the first.
    pub(super) fn has_begun_a_round(&self) -> bool {
        self.step > 1 && self.recorder.milestone.is_some()
    }

    /// Takes one step, or builds a piece of a table if the search has not begun.
    pub(super) fn advance(&mut self) {
        if self.first_step.is_none() {
            self.prepare()
        } else {
            self.take_step()
        }
        self.marks.add(self.recorder.spread.take_marks());
    }

    /// Takes up to so many steps unwatched, after which it can give nothing but its report.
    pub(super) fn hurry(&mut self, steps: u64) {
        self.recorder.is_listening = false;
        let step = self.probe.advance(steps, &mut self.recorder);
        self.conclude(step);
    }

    /// Ends the search where it stands, unless it is over.
    pub(super) fn cut_short(&mut self, cut: Cut) {
        match cut {
            _ if self.report.is_some() => {}
            Cut::Time(_) => self.end(End::Limit(Limit::Time)),
            Cut::Memory(_) => self.end(End::Limit(Limit::Memory)),
            Cut::Stopped => self.report = Some(self.progress().into_stopped()),
        }
    }

    pub(super) fn progress(&self) -> Progress {
        Progress { counters: self.counters().clone(), ..Progress::default() }
    }

    fn take_step(&mut self) {
        self.recorder.begin_step();
        self.step += 1;
        while self.recorder.expanded.is_none() && self.report.is_none() {
            let step = self.probe.advance(1, &mut self.recorder);
            if self.recorder.family == Family::Beam && self.recorder.expanded.is_none() {
                self.recorder.narrow_beam(&self.probe.open(WIDEST_BEAM));
            }
            self.conclude(step);
        }
        self.take_sample();
    }

    fn prepare(&mut self) {
        let step = self.probe.advance(1, &mut self.recorder);
        if step.is_ok() && self.probe.counters().generated == 0 {
            return;
        }
        if self.recorder.expanded.is_some() {
            self.step = 1;
            self.take_sample();
        } else {
            let visit = step.ok().and_then(|()| self.probe.open(1).pop()).map(|(_, visit)| visit);
            self.recorder.adopt(&self.probe.space().start_key(), visit);
        }
        self.first_step = Some(self.step);
        self.conclude(step);
    }

    /// Makes the report, if that step was the last.
    fn conclude(&mut self, step: Step) {
        if let Some(fault) = self.probe.space().failure() {
            self.report = Some(self.progress().into_faulted(fault));
        } else if let Err(end) = step {
            self.end(end);
        }
    }

    fn end(&mut self, end: End) {
        let solution = self
            .probe
            .moves()
            .and_then(|moves| Solution::replayed(&self.board, &moves, self.settings.objective()));
        if let Some(solution) = &solution {
            self.recorder.mark_goal(&self.probe.current_key(), solution.length, solution.cost);
        }
        let progress = Progress { solution, ..self.progress() };
        self.report =
            Some(progress.into_ended_on(&self.board, self.probe.moves().as_deref(), end, &self.settings));
    }

    fn sample(&self) -> Option<Sample> {
        let (StoredNode { g, h, f, .. }, counters) = (self.recorder.expanded?, self.probe.counters());
        Some(Sample { step: self.step, g, h, f, gauge: counters.temperature.or(counters.best_fitness) })
    }

    fn take_sample(&mut self) {
        if self.curve.len() == MOST_SAMPLES {
            self.stride *= 2;
            self.curve.retain(|sample| (sample.step - 1).is_multiple_of(self.stride));
        }
        self.curve.extend(self.sample().filter(|sample| (sample.step - 1).is_multiple_of(self.stride)));
    }

    /// The head of OPEN, each node with its key.
    pub(super) fn open(&self, most: usize) -> Vec<(StoredNode, Vec<u64>)> {
        let (recorder, waiting) = (&self.recorder, self.probe.open(most).into_iter());
        let mut open: Vec<_> = waiting.map(|(key, visit)| (recorder.recognise(&key, visit), key)).collect();
        if let Some(expanded) = recorder.expanded.filter(|_| recorder.family == Family::Beam) {
            let is_candidate = |node: &&StoredNode| node.fate == Fate::Added && node.g > expanded.g;
            let candidates = recorder.store.nodes.iter().filter(is_candidate).take(most - open.len());
            open.extend(candidates.map(|node| (*node, recorder.store.key_of(node).to_vec())));
        }
        open
    }

    /// Evenly spaced steps from the first to this one.
    pub(super) fn curve(&self) -> Vec<Sample> {
        let present = self.sample().filter(|sample| self.curve.last() != Some(sample));
        self.curve.iter().copied().chain(present).collect()
    }
}
