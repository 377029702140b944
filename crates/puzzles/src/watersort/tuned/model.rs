//! What the two searches ask of the two views of a level.
//!
//! A pour lowers the `segments` bound by one or leaves it as it is, and is then *wasted*. So a
//! solution's length is the bound at the start plus its waste, and both views count only waste.

use puzzlescope_search::{End, Ledger};

use crate::Move;

/// An allowance of waste that never runs out.
pub(super) const UNLIMITED: u32 = u32::MAX;

/// The work in one step of a job, in units of roughly one tube looked at.
pub(super) const STEP_WORK: usize = 200_000;

/// About how many steps a state may coast. With room to spare it would otherwise run to the goal.
pub(super) const LONGEST_COAST: u32 = 64;

/// A decision, in two parts whose meaning is the model's own.
pub(super) type Choice = [u16; 2];

/// How a state stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Outlook {
    /// The waste still allowed.
    pub(super) allowance: u32,
    /// The pours left that are not wasted, as far as the model needs to make them: 0 at the goal.
    pub(super) steps_left: u32,
    pub(super) empty_tubes: u32,
}

/// The work of the steps that led from one state to another.
#[inline]
pub(super) fn work_between(before: Outlook, after: Outlook) -> usize {
    16 * (before.steps_left - after.steps_left) as usize
}

/// A state space in which a choice is followed at once by every move that cannot do harm.
pub(super) trait Model {
    type State: Clone;

    fn start(&self, allowance: u32) -> Self::State;
    fn outlook(state: &Self::State) -> Outlook;
    /// Lists the choices that the allowance covers, the likelier first.
    fn choices(&self, state: &Self::State, choices: &mut Vec<Choice>);
    /// Makes `child` the state that `choice` leads to.
    fn follow(&self, state: &Self::State, choice: Choice, child: &mut Self::State);
    /// Makes `ahead` the state reached by greedily playing on while that takes no empty tube.
    /// It shows what a state has in hand, and only guides beams.
    fn coast(&self, state: &Self::State, ahead: &mut Self::State);

    fn key_words(&self) -> usize;
    /// Writes everything but the allowance.
    fn pack(&self, state: &Self::State, key: &mut [u64]);
    fn unpack(&self, key: &[u64], allowance: u32, state: &mut Self::State);

    /// The solution that these choices, which lead from the start to the goal, stand for.
    fn pours(&self, allowance: u32, path: &[Choice]) -> Vec<Move>;
    /// Tubes to show for a state.
    fn snapshot(&self, state: &Self::State) -> Option<Vec<u8>>;
    /// The work of making one state.
    fn work(&self) -> usize;
}

/// How a job ended.
pub(super) enum Verdict {
    Found(Vec<Move>),
    /// It has seen every state that it meant to.
    Nothing,
}

/// A search of one model within one allowance.
pub(super) trait Job {
    /// Does one step's work, and gives the verdict once there is one.
    fn advance(&mut self, ledger: &mut Ledger) -> Result<Option<Verdict>, End>;
    /// Gives back all its memory.
    fn release(&mut self, ledger: &mut Ledger);
    /// How many states wait to be expanded.
    fn frontier(&self) -> usize;
    fn snapshot(&self) -> Option<Vec<u8>>;
}
