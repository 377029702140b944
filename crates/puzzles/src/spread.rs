//! How a search spreads over a graph or a maze, for drawing OPEN, CLOSED and the best path on the level itself.

use puzzlescope_search::{Cost, Counters, Fate, Milestone, Observer, Search, Step, Visit};
use serde::{Deserialize, Serialize};

use crate::{Driver, Move, Space, Text};

/// A change to the picture of a search. A place is a node's number, or a cell's in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Mark {
    /// The place joins OPEN, or is reached more cheaply.
    Opened {
        /// The place reached.
        place: u32,
        /// The place before it on the best path known.
        parent: u32,
    },
    /// The place is expanded.
    Closed(u32),
    /// The search starts over, so the picture does too.
    Cleared,
}

/// Turns the events of a search into marks. Where positions are not places, it makes none.
#[derive(Default)]
pub struct Spread {
    marks: Vec<Mark>,
    /// The place of each node expanded, by the search's number for it.
    places: Vec<u32>,
    last_place: u32,
    /// The lowest g of each place so far. Some conventions add dearer copies to OPEN, which change no picture.
    lowest: Vec<Option<Cost>>,
}

impl Spread {
    /// The marks made since the last call.
    pub fn take_marks(&mut self) -> Vec<Mark> {
        std::mem::take(&mut self.marks)
    }

    fn improves(&mut self, place: u32, g: Cost) -> bool {
        let place = place as usize;
        self.lowest.resize(self.lowest.len().max(place + 1), None);
        let is_lower = self.lowest[place].is_none_or(|lowest| g < lowest);
        if is_lower {
            self.lowest[place] = Some(g);
        }
        is_lower
    }
}

impl<S: Space> Observer<S> for Spread {
    fn expanded(&mut self, space: &S, state: &S::State, visit: Visit) {
        const MOST_NUMBERED: usize = 1 << 22;
        let (Some(place), node) = (space.place(state), visit.node as usize) else { return };
        if node < MOST_NUMBERED {
            self.places.resize(self.places.len().max(node + 1), place);
            self.places[node] = place;
        }
        self.last_place = place;
        self.improves(place, visit.g);
        self.marks.push(Mark::Closed(place));
    }

    fn generated(&mut self, space: &S, parent: u32, state: &S::State, visit: Visit, fate: Fate) {
        let is_dropped = matches!(fate, Fate::Duplicate | Fate::Pruned | Fate::OverBound | Fate::Rejected);
        let parent = self.places.get(parent as usize).copied().unwrap_or(self.last_place);
        if let Some(place) = space.place(state).filter(|&place| !is_dropped && self.improves(place, visit.g))
        {
            self.marks.push(Mark::Opened { place, parent });
        }
    }

    fn milestone(&mut self, milestone: Milestone) {
        if milestone != Milestone::Layer && !self.lowest.is_empty() {
            self.lowest.clear();
            self.marks.push(Mark::Cleared);
        }
    }
}

/// A search of places, which pays for marks only once they have been asked for.
pub(crate) struct Mapped<S: Space> {
    search: Search<S>,
    spread: Option<Spread>,
}

impl<S: Space> From<Search<S>> for Mapped<S> {
    fn from(search: Search<S>) -> Self {
        Self { search, spread: None }
    }
}

impl<S: Space> Driver for Mapped<S> {
    fn advance(&mut self, budget: u64) -> Step {
        match &mut self.spread {
            Some(spread) => self.search.advance(budget, spread),
            None => self.search.advance(budget, &mut ()),
        }
    }

    fn has_small_steps(&self) -> bool {
        self.search.has_small_steps()
    }

    fn counters(&self) -> &Counters {
        self.search.counters()
    }

    fn take_solution(&mut self) -> Option<Vec<Move>> {
        self.search.take_solution()
    }

    fn position(&self) -> Option<Vec<u8>> {
        self.search.position()
    }

    fn fault(&self) -> Option<Text> {
        self.search.fault()
    }

    fn take_marks(&mut self) -> Vec<Mark> {
        self.spread.get_or_insert_default().take_marks()
    }
}
