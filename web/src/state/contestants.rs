//! The algorithms that are chosen. They follow from level to level, but a formula stays with its puzzle.

use std::rc::Rc;

use puzzlescope_solver::{Puzzle, Settings};

use super::State;

impl State {
    fn formula_box(&self) -> String {
        format!("formula.{}", self.puzzle.id())
    }

    /// The formula that was last written for the present puzzle.
    pub(crate) fn last_formula(&self) -> Option<Rc<str>> {
        self.typed(&self.formula_box())
    }

    /// An empty list is ignored.
    pub(super) fn enter(&mut self, contestants: Vec<Settings>) {
        if contestants.is_empty() {
            return;
        }
        let only_in = |these: &[Settings], those: &[Settings]| {
            let mut formulas = these.iter().filter_map(|settings| settings.formula.clone());
            formulas.find(|formula| those.iter().all(|other| other.formula.as_ref() != Some(formula)))
        };
        let before = std::mem::replace(&mut self.contestants, contestants.into());
        if let Some(formula) =
            only_in(&self.contestants, &before).or_else(|| only_in(&before, &self.contestants))
        {
            self.keep_typed(&self.formula_box(), &formula);
        }
        self.revision += 1;
    }

    pub(super) fn configure(&mut self, index: usize, settings: Settings) {
        let mut contestants = self.contestants.to_vec();
        contestants.get_mut(index).into_iter().for_each(|contestant| *contestant = settings.clone());
        self.enter(contestants);
    }

    pub(super) fn carry_contestants_to(&mut self, puzzle: Puzzle) {
        let (before, mut carried) = (self.contestants.clone(), self.contestants.to_vec());
        carried.iter_mut().for_each(|settings| settings.formula = None);
        self.enter(carried);
        self.puzzle_state_mut().contestants = (before != self.contestants).then_some(before);
        if let Some(own) = self.puzzle_states[puzzle as usize].contestants.take() {
            self.contestants = own;
        }
    }

    /// Drops any heuristic that does not work on the present level.
    pub(super) fn fit_contestants(&mut self) {
        let heuristics = self.level().board.heuristics();
        for settings in Rc::make_mut(&mut self.contestants) {
            settings.heuristic.take_if(|id| heuristics.iter().all(|heuristic| heuristic.id() != id));
        }
    }
}
