//! The one path that a backtracking search is on, with its state changed in place.

use super::Context;
use crate::{Cost, End, Observer, Problem, Step, Visit};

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

    /// The tip's next untried move.
    #[inline]
    pub(super) fn next_move(&mut self, problem: &P) -> Option<P::Move> {
        problem.next_move(&self.state, self.tip.reached_by, &mut self.tip.cursor)
    }

    /// Makes `child`, whose move has been applied, the tip.
    #[inline]
    pub(super) fn descend<O: Observer<P>>(
        &mut self,
        child: Frame<P::Move>,
        context: &mut Context<P, O>,
    ) -> Step {
        context.ledger.push(&mut self.ancestors, std::mem::replace(&mut self.tip, child))?;
        context.ledger.set_frontier(self.ancestors.len() + 1);
        Ok(())
    }

    /// Goes back to the tip's parent. At the root it says no, and makes the root's moves untried again.
    #[inline]
    pub(super) fn retreat(&mut self, problem: &P) -> bool {
        let (Some(step), Some(parent)) = (self.tip.reached_by, self.ancestors.pop()) else {
            self.tip.cursor = 0;
            return false;
        };
        problem.undo(&mut self.state, step);
        self.tip = parent;
        true
    }

    /// Solves by the path and one last move.
    pub(super) fn solve<O: Observer<P>>(&self, last: P::Move, context: &mut Context<P, O>) -> End {
        let (problem, frames) = (context.problem, self.ancestors.iter().chain([&self.tip]));
        context.solve(
            frames.filter_map(|frame| frame.reached_by).chain([last]).map(|step| problem.action_of(step)),
        )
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
