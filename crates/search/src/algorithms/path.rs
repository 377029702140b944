//! The one path that a backtracking search is on, with its state changed in place.

use super::Context;
use crate::{Cost, End, Ledger, Observer, Problem, Step, Visit};

/// A node on the path.
#[derive(Clone, Copy)]
pub(super) struct Frame<M> {
    pub(super) reached_by: Option<M>,
    /// How far its moves have been tried.
    pub(super) cursor: u32,
    pub(super) g: Cost,
    pub(super) h: Cost,
}

impl<M> Frame<M> {
    #[inline]
    pub(super) fn new(reached_by: Option<M>, g: Cost, h: Cost) -> Self {
        Self { reached_by, cursor: 0, g, h }
    }
}

/// Observers know a node on the path by its depth.
pub(super) struct Path<P: Problem> {
    pub(super) state: P::State,
    pub(super) tip: Frame<P::Move>,
    ancestors: Vec<Frame<P::Move>>,
}

impl<P: Problem> Path<P> {
    pub(super) fn new(problem: &P) -> Self {
        Self { state: problem.start(), tip: Frame::new(None, 0, 0), ancestors: Vec::new() }
    }

    #[inline]
    pub(super) fn depth(&self) -> u32 {
        self.ancestors.len() as u32
    }

    /// Replaces the caller's copy of the tip with `child`, whose move has been applied.
    #[inline(always)]
    pub(super) fn descend(
        &mut self,
        tip: &mut Frame<P::Move>,
        child: Frame<P::Move>,
        ledger: &mut Ledger,
    ) -> Step {
        ledger.push(&mut self.ancestors, *tip)?;
        *tip = child;
        ledger.set_frontier(self.ancestors.len() + 1);
        Ok(())
    }

    /// Replaces the caller's copy of the tip with its parent. At the root it says no, and makes the
    /// root's moves untried again.
    #[inline(always)]
    pub(super) fn retreat(&mut self, tip: &mut Frame<P::Move>, problem: &P) -> bool {
        let (Some(step), Some(parent)) = (tip.reached_by, self.ancestors.pop()) else {
            tip.cursor = 0;
            return false;
        };
        problem.undo(&mut self.state, step);
        *tip = parent;
        true
    }

    /// Solves by the path and one last move, which has been applied and becomes part of the path.
    #[inline(always)]
    pub(super) fn solve<O: Observer<P>>(
        &mut self,
        tip: &mut Frame<P::Move>,
        goal: Frame<P::Move>,
        context: &mut Context<P, O>,
    ) -> End {
        self.ancestors.push(std::mem::replace(tip, goal));
        let (problem, steps) =
            (context.problem, self.ancestors.iter().chain([&goal]).filter_map(|frame| frame.reached_by));
        context.solve(steps.map(|step| problem.action_of(step)))
    }

    /// The path, tip first: these are the nodes with children still to be made.
    pub(super) fn waiting(
        &self,
        problem: &P,
        most: usize,
        visit: impl Fn(u32, &Frame<P::Move>) -> Visit,
    ) -> Vec<(P::State, Visit)> {
        let mut state = self.state.clone();
        let frames = [&self.tip].into_iter().chain(self.ancestors.iter().rev()).zip((0..=self.depth()).rev());
        let shown = frames.take(most).map(|(frame, depth)| {
            let shown = (state.clone(), visit(depth, frame));
            frame.reached_by.inspect(|&step| problem.undo(&mut state, step));
            shown
        });
        shown.collect()
    }
}
