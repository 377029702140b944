//! Any puzzle's state space, spoken of in keys alone, so that what uses it is compiled once.

use std::any::Any;

use puzzlescope_puzzles::Space;
use puzzlescope_search::{Action, Cost, End, Ledger};

use crate::{Move, Text};

/// A state to be drawn.
pub(super) struct StateToDraw<'a> {
    pub(super) key: &'a [u64],
    /// The earlier state that is one move away.
    pub(super) parent: Option<usize>,
    /// Whether that move leads to the parent, not from it.
    pub(super) is_backward: bool,
}

/// A state as a snapshot, and the move that joins it to its parent.
pub(super) type DrawnState = (Vec<u8>, Option<Move>);

/// The states that have been drawn, in the space's own type.
#[derive(Default)]
pub(super) struct States {
    states: Option<Box<dyn Any>>,
    /// About how much memory they hold.
    pub(super) bytes: usize,
}

pub(super) trait ErasedSpace {
    /// Builds a little more of the heuristic's tables, and says whether they are ready.
    fn get_ready(&mut self, ledger: &mut Ledger) -> Result<bool, End>;
    /// Why a formula failed, if it has.
    fn failure(&self) -> Option<Text>;
    fn start_key(&self) -> Vec<u64>;
    /// Whether a key is the number of a node or a cell, which people know by its position.
    fn has_names(&self) -> bool;
    /// Gives each successor that is no dead end to `reach`, then the estimate and whether this is a goal.
    fn explore(&self, key: &[u64], reach: &mut dyn FnMut(&[u64], Cost)) -> (Cost, bool);
    /// Follows the move from the parent, which keeps what keys leave out, such as the order of tubes.
    fn draw_next(&self, drawn: &mut States, wanted: &StateToDraw) -> DrawnState;
    /// The moves that `actions` make from the start.
    fn spell(&self, actions: &[Action]) -> Vec<Move>;
}

impl dyn ErasedSpace + '_ {
    pub(super) fn draw(&self, wanted: &[StateToDraw]) -> Vec<DrawnState> {
        let mut drawn = States::default();
        wanted.iter().map(|wanted| self.draw_next(&mut drawn, wanted)).collect()
    }

    pub(super) fn draw_alone(&self, key: &[u64]) -> DrawnState {
        self.draw_next(&mut States::default(), &StateToDraw { key, parent: None, is_backward: false })
    }
}

impl<S: Space + 'static> ErasedSpace for S {
    fn get_ready(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        self.prepare(ledger)
    }

    fn failure(&self) -> Option<Text> {
        self.fault()
    }

    fn start_key(&self) -> Vec<u64> {
        self.key_of(&self.start())
    }

    fn spell(&self, actions: &[Action]) -> Vec<Move> {
        self.notate_all(actions)
    }

    fn has_names(&self) -> bool {
        self.key_count().is_some()
    }

    fn explore(&self, key: &[u64], reach: &mut dyn FnMut(&[u64], Cost)) -> (Cost, bool) {
        let (mut state, mut reached, mut cursor) = (self.start(), key.to_vec(), 0);
        self.unpack(key, &mut state);
        while let Some(step) = self.next_move(&state, None, &mut cursor) {
            self.apply(&mut state, step);
            if !self.is_dead_end(&state, step) {
                self.pack(&state, &mut reached);
                reach(&reached, self.cost(step));
            }
            self.undo(&mut state, step);
        }
        (self.estimate(&state), self.is_goal(&state))
    }

    fn draw_next(
        &self,
        drawn: &mut States,
        &StateToDraw { key, parent, is_backward }: &StateToDraw,
    ) -> DrawnState {
        let states = drawn.states.get_or_insert_with(|| Box::new(Vec::<S::State>::new()));
        let states: &mut Vec<S::State> = states.downcast_mut().expect("one space draws them all");
        let followed = parent.filter(|_| !is_backward);
        let mut state = followed.map_or_else(|| self.start(), |parent| states[parent].clone());
        let mut step = followed.and_then(|_| self.move_to(&mut state, key));
        if self.key_of(&state) != key {
            self.unpack(key, &mut state);
        }
        if let Some(parent) = parent.filter(|_| is_backward) {
            step = self.move_to(&mut state.clone(), &self.key_of(&states[parent]));
        }
        let snapshot = self.snapshot(&state);
        drawn.bytes += size_of::<S::State>() + 4 * snapshot.len();
        states.push(state);
        (snapshot, step.map(|step| self.notate(step)))
    }
}
