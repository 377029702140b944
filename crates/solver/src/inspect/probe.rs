//! The thin generic layer between a search of one puzzle and the recorder, which knows none.

use puzzlescope_puzzles::Space;
use puzzlescope_search::{Fate, Insight, Milestone, Observer, Search, Step, Visit};

use super::erased_space::ErasedSpace;
use super::ideas::Birth;
use super::recorder::Recorder;
use crate::{Counters, Move};

/// A textbook search that can be watched.
pub(super) trait Probe {
    /// Takes so many steps. One may expand nothing.
    fn advance(&mut self, steps: u64, recorder: &mut Recorder) -> Step;
    fn counters(&self) -> &Counters;
    /// The head of OPEN.
    fn open(&self, most: usize) -> Vec<(Vec<u64>, Visit)>;
    fn current_key(&self) -> Vec<u64>;
    fn moves(&self) -> Option<Vec<Move>>;
    fn space(&self) -> &dyn ErasedSpace;
}

impl<S: Space + 'static> Probe for Search<S> {
    fn advance(&mut self, steps: u64, recorder: &mut Recorder) -> Step {
        Search::advance(self, if self.has_large_steps() { 1 } else { steps }, recorder)
    }

    fn counters(&self) -> &Counters {
        Search::counters(self)
    }

    fn open(&self, most: usize) -> Vec<(Vec<u64>, Visit)> {
        self.waiting(most).iter().map(|(state, visit)| (self.problem().key_of(state), *visit)).collect()
    }

    fn current_key(&self) -> Vec<u64> {
        self.problem().key_of(self.current())
    }

    fn moves(&self) -> Option<Vec<Move>> {
        self.solution().map(|actions| self.problem().notate_all(actions))
    }

    fn space(&self) -> &dyn ErasedSpace {
        self.problem()
    }
}

impl<S: Space> Observer<S> for Recorder {
    #[inline(never)]
    fn expanded(&mut self, space: &S, state: &S::State, visit: Visit) {
        if self.is_listening {
            self.hear_expansion(&space.key_of(state), visit, space.whereabouts(state));
            self.spread.expanded(space, state, visit);
        }
    }

    #[inline(never)]
    fn generated(&mut self, space: &S, parent: u32, state: &S::State, visit: Visit, fate: Fate) {
        if self.is_listening {
            self.hear_successor(parent, &space.key_of(state), visit, fate);
            self.spread.generated(space, parent, state, visit, fate);
        }
    }

    fn milestone(&mut self, milestone: Milestone) {
        if self.is_listening {
            self.milestone = Some(milestone);
            Observer::<S>::milestone(&mut self.spread, milestone);
        }
    }

    fn insight(&mut self, space: &S, insight: Insight<S::Move>) {
        if let Insight::Chance(chance) = insight {
            self.chance = Some(chance);
        } else if let Insight::Birth { parents, mutation, genes } = insight {
            self.birth = Some(Birth {
                parents: parents.map(|pair| pair.map(|(genes, cut)| (genes.to_vec(), cut))),
                mutation: mutation.iter().map(|&step| space.notate(step)).collect(),
                genes: genes.to_vec(),
            });
        }
    }
}
