//! Hill climbing by steepest descent: move to the best successor while that is better than here.

use super::walk::Walk;
use super::{Algorithm, Context};
use crate::{Cost, Observer, Problem, Setback, Step, Visit};

pub(crate) struct HillClimbing<P: Problem> {
    walk: Walk<P>,
}

impl<P: Problem> HillClimbing<P> {
    pub(crate) fn new(problem: &P, most_restarts: u32, seed: u64) -> Self {
        Self { walk: Walk::new(problem, most_restarts, seed) }
    }
}

impl<P: Problem> Algorithm<P> for HillClimbing<P> {
    fn begin<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        self.walk.begin(context)
    }

    fn step<O: Observer<P>>(&mut self, context: &mut Context<P, O>) -> Step {
        let walk = &mut self.walk;
        if walk.is_restarting() {
            return walk.wander(context);
        }
        context.expand(&walk.state, walk.visit());
        let (mut cursor, mut best) = (0, None::<(P::Move, Cost)>);
        while let Some(step) = context.problem.next_move(&walk.state, walk.last, &mut cursor) {
            let h = walk.peek(step, context)?;
            let is_best = h < best.map_or(walk.h, |(_, best)| best);
            if let Some((loser, h)) = if is_best { best.replace((step, h)) } else { Some((step, h)) } {
                walk.reject(loser, h, context);
            }
        }
        match best {
            Some((step, h)) => walk.accept(step, h, context),
            None => walk.restart(Setback::LocalMinimum, context),
        }
    }

    fn current(&self) -> &P::State {
        &self.walk.state
    }

    fn waiting(&self, _: &P, most: usize) -> Vec<(P::State, Visit)> {
        [(self.walk.state.clone(), self.walk.visit())].into_iter().take(most).collect()
    }
}
