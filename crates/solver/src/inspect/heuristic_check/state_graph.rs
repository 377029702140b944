//! A whole state space: found breadth-first from the start, then measured by Dijkstra from the goals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use puzzlescope_search::{Cost, End, Entry, HOPELESS, Ledger, Limit, StateTable, Step};

use crate::inspect::erased_space::ErasedSpace;

const MOST_STATES: u32 = 1_000_000;

pub(super) const UNREACHABLE: u64 = u64::MAX;
const NONE: u32 = u32::MAX;

/// What is known of one state.
#[derive(Clone, Copy)]
pub(super) struct Facts {
    pub(super) h: Cost,
    /// The lowest cost to a goal.
    pub(super) distance: u64,
    /// The next state on a cheapest way there.
    onward: u32,
    last_arrival: u32,
}

/// A move into a state, in a list of all such moves.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub(super) from: u32,
    pub(super) cost: Cost,
    earlier: u32,
}

pub(super) struct StateGraph {
    pub(super) states: StateTable,
    pub(super) facts: Vec<Facts>,
    pub(super) ledger: Ledger,
    arrivals: Vec<Arrival>,
    explored: u32,
    unsettled: BinaryHeap<Reverse<(u64, u32)>>,
}

impl StateGraph {
    pub(super) fn new(key_words: usize, megabytes: u64) -> Self {
        Self {
            states: StateTable::new(key_words, 0),
            facts: Vec::new(),
            ledger: Ledger::new(u64::MAX, megabytes << 20),
            arrivals: Vec::new(),
            explored: 0,
            unsettled: BinaryHeap::new(),
        }
    }

    /// The number of a state, which is added if it is new.
    pub(super) fn number(&mut self, key: &[u64]) -> Result<u32, End> {
        match self.states.insert(key, &[], &mut self.ledger)? {
            Entry::Known(state) => Ok(state),
            Entry::New(MOST_STATES..) => Err(End::Limit(Limit::Nodes)),
            Entry::New(state) => {
                let facts = Facts { h: 0, distance: UNREACHABLE, onward: NONE, last_arrival: NONE };
                self.ledger.push(&mut self.facts, facts).map(|()| state)
            }
        }
    }

    fn link(&mut self, from: u32, key: &[u64], cost: Cost) -> Step {
        let to = self.number(key)? as usize;
        let earlier = std::mem::replace(&mut self.facts[to].last_arrival, self.arrivals.len() as u32);
        self.ledger.push(&mut self.arrivals, Arrival { from, cost, earlier })
    }

    pub(super) fn is_explored(&self) -> bool {
        self.explored == self.states.len()
    }

    /// Explores one more state.
    pub(super) fn explore_next(&mut self, space: &dyn ErasedSpace) -> Step {
        let (state, mut linked) = (self.explored, Ok(()));

        let key = self.states.key(state).to_vec();
        let (h, is_goal) =
            space.explore(&key, &mut |key, cost| linked = linked.and_then(|()| self.link(state, key, cost)));
        linked?;
        // A heuristic that saturates stops just short of hopeless, and might hide an overestimate there.
        if h == HOPELESS - 1 {
            return Err(End::Limit(Limit::Cost));
        }
        self.facts[state as usize].h = h;
        if is_goal {
            self.facts[state as usize].distance = 0;
            self.unsettled.push(Reverse((0, state)));
        }
        self.explored += 1;
        Ok(())
    }

    /// Passes on the distance of the nearest unsettled state, and says whether there was one.
    pub(super) fn settle_next(&mut self) -> bool {
        let Some(Reverse((distance, state))) = self.unsettled.pop() else { return false };
        let facts = self.facts[state as usize];
        let mut next = if facts.distance == distance { facts.last_arrival } else { NONE };
        while let Some(&Arrival { from, cost, earlier }) = self.arrivals.get(next as usize) {
            let (before, through) = (&mut self.facts[from as usize], distance + u64::from(cost));
            if through < before.distance {
                (before.distance, before.onward) = (through, state);
                self.unsettled.push(Reverse((through, from)));
            }
            next = earlier;
        }
        true
    }

    pub(super) fn arrivals(&self, facts: &Facts) -> impl Iterator<Item = &Arrival> {
        let arrival = |number: u32| self.arrivals.get(number as usize);
        std::iter::successors(arrival(facts.last_arrival), move |last| arrival(last.earlier))
    }

    /// The states of a cheapest way from `state` to a goal.
    pub(super) fn way_home(&self, state: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(state), |&state| {
            Some(self.facts[state as usize].onward).filter(|&next| next != NONE)
        })
    }
}
