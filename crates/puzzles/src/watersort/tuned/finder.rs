//! The series of ever wider beams. No one kind suits every level, so the kinds take turns.

use std::rc::Rc;

use puzzlescope_search::{End, Ledger, Limit, Random};

use super::beam::{Beam, STEP_WORTH, Style};
use super::digs::Digs;
use super::level::Level;
use super::model::{Job, UNLIMITED, Verdict};
use super::pours::Pours;
use crate::Move;
use crate::tuned::Findings;

/// Once the beams can widen no more, this many may bring nothing before the series ends.
const PATIENCE: u32 = 256;

const WIDEST: u32 = 1 << 20;

pub(super) struct Finder {
    level: Rc<Level>,
    /// The shortest solution so far.
    best: Option<Vec<Move>>,
    /// The pours that lead to where the present beam starts.
    opening: Vec<Move>,
    job: Option<Box<dyn Job>>,
    random: Random,
    runs: u32,
    width: u32,
    /// The widest beam that the memory may hold.
    widest: u32,
    runs_at_widest: u32,
}

impl Finder {
    pub(super) fn new(level: Rc<Level>) -> Self {
        Self {
            level,
            best: None,
            opening: Vec::new(),
            job: None,
            random: Random::new(0),
            runs: 0,
            width: 1,
            widest: WIDEST,
            runs_at_widest: 0,
        }
    }

    /// Whether the memory allows no beam that is worth trying.
    pub(super) fn is_spent(&self) -> bool {
        self.widest == 0 || self.runs_at_widest >= PATIENCE
    }

    /// Lets the beams widen again, as memory has come free.
    pub(super) fn widen_again(&mut self) {
        (self.width, self.widest, self.runs_at_widest) = (self.width.max(1), WIDEST, 0);
    }

    /// Takes note of a new shortest solution.
    pub(super) fn improve_on(&mut self, moves: Vec<Move>, ledger: &mut Ledger) {
        self.runs_at_widest = 0;
        if self.best.replace(moves).is_none() {
            self.end_job(ledger);
            self.width = 1;
            self.widen_again();
        }
    }

    /// Does a step's work, and gives the solution if it met one.
    pub(super) fn step(&mut self, findings: &mut Findings) -> Result<Option<Vec<Move>>, End> {
        let ledger = &mut findings.ledger;
        let job = self.job.take().unwrap_or_else(|| self.next_beam(ledger));
        let found = match self.job.insert(job).advance(ledger) {
            Ok(None) => return Ok(None),
            Ok(Some(Verdict::Found(moves))) => Some([self.opening.as_slice(), &moves].concat()),
            Ok(Some(Verdict::Nothing)) => None,
            Err(End::Limit(Limit::Memory)) => {
                self.widest = self.width / 2;
                None
            }
            Err(end) => return Err(end),
        };
        self.end_job(ledger);
        self.runs += 1;
        self.runs_at_widest += u32::from(self.width == self.widest);
        let growth = self.width.div_ceil(if self.best.is_some() { 6 } else { 3 });
        self.width = (self.width + growth).min(self.widest);
        Ok(found)
    }

    fn next_style(&mut self) -> Style {
        let mut steps = |least: u32, most: u32| {
            STEP_WORTH * least + self.random.below((STEP_WORTH * (most - least)) as usize) as u32
        };
        let (empty_tube_worth, allowance_worth) = (steps(4, 12), steps(4, 20));
        Style { width: self.width, empty_tube_worth, allowance_worth, seed: self.runs.into() }
    }

    fn next_beam(&mut self, ledger: &Ledger) -> Box<dyn Job> {
        let (style, mut level) = (self.next_style(), self.level.clone());
        self.opening.clear();
        let Some(best) = self.best.as_ref().map(|best| best.len() as u64) else {
            return Box::new(Beam::new(Digs::new(level), UNLIMITED, style));
        };
        let allowance = match self.runs / 2 % 3 {
            // Meeting the lower bound ends the search, and a small allowance keeps the beam from straying.
            0 => ledger.counters.lower_bound.unwrap_or(level.bound) - level.bound,
            1 => best - 1 - level.bound,
            _ => {
                level = Rc::new(self.pick_opening());
                let most = best - 1 - self.opening.len() as u64 - level.bound;
                most >> self.random.below(most.max(1).ilog2() as usize + 3)
            }
        };
        match self.runs % 2 {
            0 => Box::new(Beam::new(Digs::new(level), allowance as u32, style)),
            _ => Box::new(Beam::new(Pours(level), allowance as u32, style)),
        }
    }

    /// Keeps the best solution's first pours, short of its last waste, and gives the level they leave.
    /// Room is scarcest early on, so a way through that part is worth finishing anew.
    fn pick_opening(&mut self) -> Level {
        let best = self.best.as_deref().unwrap_or_default();
        let mut length = self.random.below(best.len() / 2);
        loop {
            let mut tubes = self.level.start.clone();
            for &step in &best[..length] {
                let Move::Pour { from, to } = step else { continue };
                let (from, to) = (from.into(), to.into());
                tubes.transfer(from, to, tubes.amount(from, to).unwrap_or(0));
            }
            let rest = Level::new(&tubes);
            if length == 0 || rest.bound < (best.len() - length) as u64 {
                self.opening = best[..length].to_vec();
                return rest;
            }
            length /= 2;
        }
    }

    fn end_job(&mut self, ledger: &mut Ledger) {
        if let Some(mut job) = self.job.take() {
            job.release(ledger);
        }
    }

    pub(super) fn frontier(&self) -> usize {
        self.job.as_ref().map_or(0, |job| job.frontier())
    }

    pub(super) fn snapshot(&self) -> Option<Vec<u8>> {
        self.job.as_ref()?.snapshot()
    }
}
