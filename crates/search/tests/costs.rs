//! A problem that gives its moves costs, and forgets to say that they are not all 1.

use puzzlescope_search::{Action, Cost, Ledger, Problem, Search, States, Strategy};

/// From 0 to 4 by the given moves, each a stride and its cost.
struct Line(&'static [(u64, Cost)]);

impl Problem for Line {
    type State = u64;
    type Move = usize;

    fn start(&self) -> u64 {
        0
    }
    fn is_goal(&self, &at: &u64) -> bool {
        at == 4
    }
    fn action_count(&self) -> Action {
        self.0.len() as Action
    }
    fn try_action(&self, &at: &u64, action: Action) -> Option<usize> {
        Some(usize::from(action)).filter(|&step| at + self.0[step].0 <= 4)
    }
    fn action_of(&self, step: usize) -> Action {
        step as Action
    }
    fn reverses(&self, _: usize, _: usize) -> bool {
        false
    }
    fn apply(&self, at: &mut u64, step: usize) {
        *at += self.0[step].0
    }
    fn undo(&self, at: &mut u64, step: usize) {
        *at -= self.0[step].0
    }
    fn cost(&self, step: usize) -> Cost {
        self.0[step].1
    }
    fn goals(&self) -> States<u64> {
        Box::new([4].into_iter())
    }
    fn predecessors(&self, &at: &u64) -> States<u64> {
        Box::new(self.0.iter().filter_map(move |&(stride, _)| at.checked_sub(stride)))
    }
    fn estimate(&self, _: &u64) -> Cost {
        0
    }
    fn is_admissible(&self) -> bool {
        true
    }
    fn key_words(&self) -> usize {
        1
    }
    fn pack(&self, &at: &u64, key: &mut [u64]) {
        key[0] = at
    }
    fn unpack(&self, key: &[u64], at: &mut u64) {
        *at = key[0]
    }
}

/// The cost of the solution, and the bound proved.
fn outcome(moves: &'static [(u64, Cost)], strategy: Strategy) -> (Cost, Option<u64>) {
    let mut search = Search::new(Line(moves), strategy, Ledger::new(1000, 1 << 20));
    while search.advance(1, &mut ()).is_ok() {}
    let cost = search.solution().unwrap().iter().map(|&action| moves[usize::from(action)].1).sum();
    (cost, search.counters().lower_bound)
}

#[test]
fn fewest_moves_prove_a_cost_only_where_each_costs_one() {
    for strategy in [Strategy::BreadthFirst, Strategy::IterativeDeepening, Strategy::Bidirectional] {
        assert_eq!(outcome(&[(1, 1), (2, 1)], strategy), (2, Some(2)), "{strategy:?}");
        assert_eq!(outcome(&[(1, 1), (2, 9)], strategy), (18, None), "{strategy:?}");
        assert_eq!(outcome(&[(1, 0), (2, 1)], strategy), (2, None), "{strategy:?}");
    }
}

#[test]
fn of_two_moves_to_one_state_the_answer_has_the_cheaper() {
    assert_eq!(outcome(&[(1, 9), (1, 2)], Strategy::UniformCost), (8, Some(8)));
}
