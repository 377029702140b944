//! What an algorithm needs to know about a state space.

use crate::{End, Ledger};

/// The cost of a move or a path. Sums saturate, and nothing is claimed from one that has.
pub type Cost = u32;

/// The estimate of a state from which no goal can be reached.
pub const HOPELESS: Cost = Cost::MAX;

/// The name of a move apart from any state, such as "left" or "pour 3 into 1".
pub type Action = u16;

/// States that may be too many to hold at once.
pub type States<S> = Box<dyn Iterator<Item = S>>;

/// A state space. Moves are applied and undone in place; stored states are packed into keys.
pub trait Problem {
    /// A state, unpacked.
    type State: Clone;
    /// An action made concrete in one state, with all it takes to undo it.
    type Move: Copy;

    /// Whether short cycles are common, so that a depth-first search must look out for them.
    const SHORT_CYCLES: bool = true;
    /// False where [`Problem::is_dead_end`] never holds, which spares making a move in order to ask.
    #[doc(hidden)]
    const HAS_DEAD_ENDS: bool = true;

    /// Builds a little more of any tables the problem needs, and says whether they are ready.
    fn prepare(&mut self, _ledger: &mut Ledger) -> Result<bool, End> {
        Ok(true)
    }

    /// Where the search begins.
    fn start(&self) -> Self::State;
    /// Whether the search may end here.
    fn is_goal(&self, state: &Self::State) -> bool;

    /// Actions are numbered from zero up to this.
    fn action_count(&self) -> Action;
    /// What `action` does in `state`, if it is legal there.
    fn try_action(&self, state: &Self::State, action: Action) -> Option<Self::Move>;
    /// The action that `step` came from.
    fn action_of(&self, step: Self::Move) -> Action;
    /// Whether `step`, made right after `last`, restores the state before both.
    fn reverses(&self, last: Self::Move, step: Self::Move) -> bool;

    /// The next legal move in action order, leaving out the one that reverses `last`.
    /// `cursor` starts at zero and is otherwise the implementation's own.
    #[inline]
    fn next_move(
        &self,
        state: &Self::State,
        last: Option<Self::Move>,
        cursor: &mut u32,
    ) -> Option<Self::Move> {
        while *cursor < u32::from(self.action_count()) {
            let step = self.try_action(state, *cursor as Action);
            *cursor += 1;
            if step.is_some_and(|step| !last.is_some_and(|last| self.reverses(last, step))) {
                return step;
            }
        }
        None
    }

    /// Makes a move that was found in this very state.
    fn apply(&self, state: &mut Self::State, step: Self::Move);
    /// Takes back the move last applied.
    fn undo(&self, state: &mut Self::State, step: Self::Move);

    /// What a move costs.
    fn cost(&self, _step: Self::Move) -> Cost {
        1
    }
    /// What a cost of 1 is counted as, where costs have fractions. A temperature is measured against it.
    fn cost_of_one(&self) -> Cost {
        1
    }
    /// Whether every move costs 1, so that the fewest moves are also the cheapest.
    ///
    /// Override it along with [`Problem::cost`]. If you do not, a search that counts moves withdraws its lower
    /// bound on meeting any other cost; only a free move that it never met can then make the bound false.
    fn has_unit_costs(&self) -> bool {
        true
    }
    /// Whether `step` has just led to a state that provably has no solution.
    fn is_dead_end(&self, _state: &Self::State, _step: Self::Move) -> bool {
        false
    }

    /// A goal state for each way that a solution can end, for searching backwards.
    fn goals(&self) -> States<Self::State>;
    /// Every state from which one move leads to a state with the key of `state`.
    fn predecessors(&self, state: &Self::State) -> States<Self::State>;

    /// What a move adds to a genetic individual's fitness beside bringing it closer. 1 is a great deal.
    fn reward(&self, _step: Self::Move) -> f32 {
        0.0
    }

    /// The heuristic h: a guess at the cost left. It is 0 at a goal, and may be [`HOPELESS`] where
    /// there is provably no solution.
    fn estimate(&self, state: &Self::State) -> Cost;
    /// The estimate after `step`, if it follows from the estimate before without a look at the state.
    fn estimate_after(&self, _step: Self::Move, _before: Cost) -> Option<Cost> {
        None
    }
    /// Whether [`Problem::estimate`] never exceeds the true cost left.
    fn is_admissible(&self) -> bool;
    /// Whether the estimate is known never to fall by more than a move costs. Without that, a search that
    /// does not reopen states proves nothing.
    fn is_consistent(&self) -> bool {
        false
    }

    /// Where states have names, the place of this one's in their natural order.
    fn name_rank(&self, _state: &Self::State) -> u32 {
        0
    }

    /// The length of every key.
    fn key_words(&self) -> usize;
    /// A number that every key is below, where keys are one word and most such numbers are states, as on a
    /// map. States are then found by their number, without hashing.
    fn key_count(&self) -> Option<u32> {
        None
    }
    /// Writes all of `key`. States that a search need not tell apart get equal keys.
    fn pack(&self, state: &Self::State, key: &mut [u64]);
    /// The key after `step`, if keys are one word and it follows from the key before.
    fn key_after(&self, _step: Self::Move, _before: u64) -> Option<u64> {
        None
    }
    /// Turns `state` into one that packs to `key`.
    fn unpack(&self, key: &[u64], state: &mut Self::State);

    /// The key of `state` in a buffer of its own.
    fn key_of(&self, state: &Self::State) -> Vec<u64> {
        let mut key = vec![0; self.key_words()];
        self.pack(state, &mut key);
        key
    }

    /// Moves `state` on to its successor with the given key, if it has one, by the cheapest move.
    fn move_to(&self, state: &mut Self::State, key: &[u64]) -> Option<Self::Move> {
        let (mut cursor, mut reached, mut cheapest) = (0, vec![0; key.len()], None);
        while let Some(step) = self.next_move(state, None, &mut cursor) {
            self.apply(state, step);
            self.pack(state, &mut reached);
            self.undo(state, step);
            if reached == key && cheapest.is_none_or(|other| self.cost(step) < self.cost(other)) {
                cheapest = Some(step);
            }
        }
        cheapest.inspect(|&step| self.apply(state, step))
    }
}
