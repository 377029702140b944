//! The one path that a backtracking search is on.

use crate::store::same_key;
use crate::{Action, Cost, End, Ledger, Problem, Step, Visit};

/// A node on the path.
#[derive(Clone, Copy)]
pub(crate) struct Frame<M> {
    reached_by: Option<M>,
    /// How far its moves have been tried.
    cursor: u32,
    pub(crate) g: Cost,
    pub(crate) h: Cost,
}

/// Observers know a node on the path by its depth.
pub(crate) struct Path<P: Problem> {
    /// From the start, which is always there, to the tip.
    frames: Vec<Frame<P::Move>>,
    /// The keys of the path from the start down, for a search that asks [`Path::is_cycle`].
    keys: Vec<u64>,
}

impl<P: Problem> Path<P> {
    pub(crate) fn new() -> Self {
        let frames = vec![Frame { reached_by: None, cursor: 0, g: 0, h: 0 }];
        Self { frames, keys: Vec::new() }
    }

    #[inline]
    pub(crate) fn depth(&self) -> u32 {
        self.frames.len() as u32 - 1
    }

    #[inline]
    pub(crate) fn tip(&self) -> &Frame<P::Move> {
        self.frames.last().expect("the start stays on the path")
    }

    pub(crate) fn set_start_h(&mut self, h: Cost) {
        self.frames[0].h = h;
    }

    /// The tip's next untried move, after backing up, with `state`, past every node that has none. When the
    /// start has none either, its moves become untried again.
    #[inline(always)]
    pub(crate) fn next_move(&mut self, problem: &P, state: &mut P::State) -> Option<P::Move> {
        loop {
            let Frame { reached_by, cursor, .. } = self.frames.last_mut()?;
            if let Some(step) = problem.next_move(state, *reached_by, cursor) {
                return Some(step);
            }
            let Some(step) = *reached_by else {
                *cursor = 0;
                return None;
            };
            problem.undo(state, step);
            self.frames.pop();
        }
    }

    /// Makes the child that `step` has just led to the tip.
    #[inline(always)]
    pub(crate) fn descend(&mut self, step: P::Move, g: Cost, h: Cost, ledger: &mut Ledger) -> Step {
        ledger.push(&mut self.frames, Frame { reached_by: Some(step), cursor: 0, g, h })?;
        ledger.set_frontier(self.frames.len());
        Ok(())
    }

    /// Whether `state`, at `depth`, is also higher up the path. It must be asked of every node.
    pub(crate) fn is_cycle(
        &mut self,
        state: &P::State,
        depth: u32,
        problem: &P,
        ledger: &mut Ledger,
    ) -> Result<bool, End> {
        let words = problem.key_words();
        let above = depth as usize * words;
        self.keys.truncate(above);
        ledger.make_room(&mut self.keys, words)?;
        self.keys.resize(above + words, 0);
        let (path, key) = self.keys.split_at_mut(above);
        problem.pack(state, key);
        Ok(path.rchunks_exact(words).any(|other| same_key(other, key)))
    }

    /// Ends the path at the goal that `step` has just led to, and gives its actions.
    #[cold]
    pub(crate) fn finish(&mut self, step: P::Move, g: Cost, problem: &P, ledger: &mut Ledger) -> Vec<Action> {
        self.frames.push(Frame { reached_by: Some(step), cursor: 0, g, h: 0 });
        ledger.counters.frontier = self.frames.len() as u64;
        self.frames.iter().filter_map(|frame| frame.reached_by).map(|step| problem.action_of(step)).collect()
    }

    /// The path, tip first: these are the nodes with children still to be made.
    pub(crate) fn waiting(
        &self,
        problem: &P,
        tip: &P::State,
        most: usize,
        show: impl Fn(u32, Cost, Cost) -> Visit,
    ) -> Vec<(P::State, Visit)> {
        let mut state = tip.clone();
        let frames = self.frames.iter().rev().zip((0..=self.depth()).rev());
        let shown = frames.take(most).map(|(frame, depth)| {
            let shown = (state.clone(), show(depth, frame.g, frame.h));
            frame.reached_by.inspect(|&step| problem.undo(&mut state, step));
            shown
        });
        shown.collect()
    }
}
