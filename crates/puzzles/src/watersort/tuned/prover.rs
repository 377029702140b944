//! The exhaustive searches, in order: is there a solution at all, and then with how little waste?

use std::rc::Rc;

use puzzlescope_search::{End, Limit, Step};

use super::digs::Digs;
use super::exhaustive::Exhaustive;
use super::level::Level;
use super::model::{Job, UNLIMITED, Verdict};
use super::pours::Pours;
use crate::Move;
use crate::tuned::Findings;

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Solvable,
    /// Can the level be dug with this much waste? Far cheaper to refute than the next.
    Digs(u32),
    /// Can it be poured with this much?
    Pours(u32),
}

pub(super) struct Prover {
    level: Rc<Level>,
    question: Question,
    job: Option<Box<dyn Job>>,
    is_out_of_memory: bool,
}

impl Prover {
    pub(super) fn new(level: Rc<Level>) -> Self {
        Self { level, question: Question::Solvable, job: None, is_out_of_memory: false }
    }

    fn is_overtaken(&self, findings: &Findings) -> bool {
        self.question == Question::Solvable && findings.best_cost().is_some()
    }

    /// Whether its question is too large for the memory.
    pub(super) fn is_spent(&self, findings: &Findings) -> bool {
        self.is_out_of_memory && !self.is_overtaken(findings)
    }

    /// Does a step's work, and gives the solution if it met one.
    pub(super) fn step(&mut self, findings: &mut Findings) -> Result<Option<Vec<Move>>, End> {
        if self.is_overtaken(findings) {
            self.turn_to(Question::Digs(0), findings);
        }
        let job = self.job.get_or_insert_with(|| match self.question {
            Question::Solvable => Box::new(Exhaustive::new(Digs::new(self.level.clone()), UNLIMITED)),
            Question::Digs(waste) => Box::new(Exhaustive::new(Digs::new(self.level.clone()), waste)),
            Question::Pours(waste) => Box::new(Exhaustive::new(Pours(self.level.clone()), waste)),
        });
        match job.advance(&mut findings.ledger) {
            Ok(None) => {}
            Ok(Some(Verdict::Nothing)) => self.refute(findings)?,
            Ok(Some(Verdict::Found(moves))) => {
                // After either other question, the solution itself settles what comes next.
                if let Question::Digs(waste) = self.question {
                    self.turn_to(Question::Pours(waste), findings);
                }
                return Ok(Some(moves));
            }
            Err(End::Limit(Limit::Memory)) => {
                self.turn_to(self.question, findings);
                self.is_out_of_memory = true;
            }
            Err(end) => return Err(end),
        }
        Ok(None)
    }

    /// Draws the conclusion from an answer of no.
    fn refute(&mut self, findings: &mut Findings) -> Step {
        let (next, waste) = match self.question {
            Question::Solvable => return Err(End::Unsolvable),
            Question::Digs(waste) => (Question::Digs(waste + 1), waste + 1),
            Question::Pours(waste) => (Question::Pours(waste + 1), waste + 1),
        };
        findings.ledger.prove_at_least(self.level.bound + u64::from(waste));
        self.turn_to(next, findings);
        Ok(())
    }

    fn turn_to(&mut self, question: Question, findings: &mut Findings) {
        if let Some(mut job) = self.job.take() {
            job.release(&mut findings.ledger);
        }
        (self.question, self.is_out_of_memory) = (question, false);
    }

    pub(super) fn frontier(&self) -> usize {
        self.job.as_ref().map_or(0, |job| job.frontier())
    }

    pub(super) fn snapshot(&self) -> Option<Vec<u8>> {
        self.job.as_ref()?.snapshot()
    }
}
