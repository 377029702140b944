//! A puzzle's state space, with room for an estimate from outside in the place of its own.
//!
//! Every space is wrapped, guided or not, so that the algorithms are compiled once for each puzzle.

use std::cell::RefCell;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use puzzlescope_search::{Action, Cost, End, HOPELESS, Ledger, Problem, States};

use crate::{Cell, Heuristic, Move, Setup, Space, Text};

/// From a position's snapshot, and the values there of [`Guide::heuristics`], to its estimate.
pub type Estimator = Box<dyn FnMut(&[u8], &[Cost]) -> Result<Cost, Text>>;

/// An estimate from outside the puzzle, such as a user's formula. It is never taken to be admissible.
pub trait Guide: Send + Sync + RefUnwindSafe {
    /// The puzzle's own heuristics that it draws on.
    fn heuristics(&self) -> &[Heuristic];
    /// An estimator for one search.
    fn estimator(self: Arc<Self>) -> Estimator;
}

struct Guidance<S> {
    /// The same space under each heuristic that is drawn on, and their latest values.
    sources: Vec<S>,
    values: Vec<Cost>,
    estimator: Estimator,
    fault: Option<Text>,
}

impl<S: Space> Guidance<S> {
    /// After a fault every state is hopeless, which ends the search soon.
    #[inline(never)]
    fn estimate(&mut self, space: &S, state: &S::State) -> Cost {
        self.values.clear();
        self.values.extend(self.sources.iter().map(|source| source.estimate(state)));
        if self.fault.is_some() || self.values.contains(&HOPELESS) {
            return HOPELESS;
        }
        (self.estimator)(&space.snapshot(state), &self.values).unwrap_or_else(|fault| {
            self.fault = Some(fault);
            HOPELESS
        })
    }
}

pub(crate) struct Guided<S> {
    space: S,
    guidance: Option<Box<RefCell<Guidance<S>>>>,
}

impl<S: Space> Guided<S> {
    pub(crate) fn new(setup: &Setup, make: impl Fn(&Setup) -> S) -> Self {
        let source = |&heuristic: &Heuristic| make(&Setup { heuristic: Some(heuristic), ..setup.clone() });
        let guidance = setup.guide.clone().map(|guide| {
            let sources = guide.heuristics().iter().map(source).collect();
            let guidance =
                Guidance { sources, values: Vec::new(), estimator: guide.estimator(), fault: None };
            Box::new(RefCell::new(guidance))
        });
        Self { space: make(setup), guidance }
    }
}

/// Methods that the puzzle's own space answers.
macro_rules! unchanged {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) $(-> $result:ty)?;)*) => {$(
        #[inline(always)]
        fn $name(&self, $($argument: $kind),*) $(-> $result)? {
            self.space.$name($($argument),*)
        }
    )*};
}

impl<S: Space> Problem for Guided<S> {
    type State = S::State;
    type Move = S::Move;

    const SHORT_CYCLES: bool = S::SHORT_CYCLES;
    const HAS_DEAD_ENDS: bool = S::HAS_DEAD_ENDS;

    fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        let Some(guidance) = &mut self.guidance else { return self.space.prepare(ledger) };
        let mut sources = guidance.get_mut().sources.iter_mut();
        sources.try_fold(true, |are_ready, source| Ok(are_ready && source.prepare(ledger)?))
    }

    #[inline]
    fn estimate(&self, state: &S::State) -> Cost {
        match &self.guidance {
            None => self.space.estimate(state),
            Some(guidance) => guidance.borrow_mut().estimate(&self.space, state),
        }
    }

    #[inline]
    fn estimate_after(&self, step: S::Move, before: Cost) -> Option<Cost> {
        if self.guidance.is_none() { self.space.estimate_after(step, before) } else { None }
    }

    fn is_admissible(&self) -> bool {
        self.guidance.is_none() && self.space.is_admissible()
    }

    fn is_consistent(&self) -> bool {
        self.guidance.is_none() && self.space.is_consistent()
    }

    unchanged! {
        fn start() -> S::State;
        fn is_goal(state: &S::State) -> bool;
        fn action_count() -> Action;
        fn try_action(state: &S::State, action: Action) -> Option<S::Move>;
        fn action_of(step: S::Move) -> Action;
        fn reverses(last: S::Move, step: S::Move) -> bool;
        fn next_move(state: &S::State, last: Option<S::Move>, cursor: &mut u32) -> Option<S::Move>;
        fn apply(state: &mut S::State, step: S::Move);
        fn undo(state: &mut S::State, step: S::Move);
        fn cost(step: S::Move) -> Cost;
        fn cost_of_one() -> Cost;
        fn has_unit_costs() -> bool;
        fn is_dead_end(state: &S::State, step: S::Move) -> bool;
        fn goals() -> States<S::State>;
        fn predecessors(state: &S::State) -> States<S::State>;
        fn reward(step: S::Move) -> f32;
        fn name_rank(state: &S::State) -> u32;
        fn key_words() -> usize;
        fn key_count() -> Option<u32>;
        fn pack(state: &S::State, key: &mut [u64]);
        fn key_after(step: S::Move, before: u64) -> Option<u64>;
        fn unpack(key: &[u64], state: &mut S::State);
        fn move_to(state: &mut S::State, key: &[u64]) -> Option<S::Move>;
    }
}

impl<S: Space> Space for Guided<S> {
    fn fault(&self) -> Option<Text> {
        self.guidance.as_ref()?.borrow().fault.clone()
    }

    unchanged! {
        fn notate(step: S::Move) -> Move;
        fn snapshot(state: &S::State) -> Vec<u8>;
        fn whereabouts(state: &S::State) -> [Option<Cell>; 2];
        fn place(state: &S::State) -> Option<u32>;
        fn notate_all(actions: &[Action]) -> Vec<Move>;
    }
}
