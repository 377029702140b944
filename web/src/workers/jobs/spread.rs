//! Follows a search over a level whose positions are places, and tells the page what has changed in its picture.

use js_sys::Uint32Array;
use puzzlescope_solver::{Board, Mark, Solution};
use serde::{Deserialize, Serialize};

/// A place's stamp is one of these two, or else `OPEN` plus the number of the expansion that closed it.
pub(crate) const UNSEEN: u32 = 0;
pub(crate) const OPEN: u32 = 1;

/// Typed arrays cross to the page far quicker than lists do.
#[derive(Serialize, Deserialize)]
pub(crate) struct Patch {
    pub(crate) expansions: u32,
    /// A place and then its stamp, for each that has changed.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub(crate) restamped: Uint32Array,
    /// The best path so far, from the start.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub(crate) path: Uint32Array,
}

#[derive(Clone, Copy, Default)]
struct Place {
    stamp: u32,
    /// The stamp that the page has.
    told: u32,
    parent: Option<u32>,
}

#[derive(Default)]
pub(super) struct Tracker {
    places: Vec<Place>,
    expansions: u32,
    latest: Option<u32>,
    answer: Option<Vec<u32>>,
}

impl Tracker {
    pub(super) fn hear(&mut self, marks: &[Mark]) {
        let last_clearing = marks.iter().rposition(|&mark| mark == Mark::Cleared).unwrap_or(0);
        for &mark in &marks[last_clearing..] {
            match mark {
                Mark::Opened { place, parent } => {
                    let place = self.place(place);
                    (place.stamp, place.parent) = (OPEN, Some(parent));
                }
                Mark::Closed(place) => {
                    (self.expansions, self.latest) = (self.expansions.saturating_add(1), Some(place));
                    self.place(place).stamp = OPEN.saturating_add(self.expansions);
                }
                Mark::Cleared => self.clear(),
            }
        }
    }

    fn clear(&mut self) {
        self.places.iter_mut().for_each(|place| (place.stamp, place.parent) = (UNSEEN, None));
        (self.expansions, self.latest, self.answer) = (0, None, None);
    }

    /// From now on the path is that of the search's answer, which begins at `start`.
    pub(super) fn conclude(&mut self, start: &Board, solution: &Solution) {
        let (mut board, moves) = (start.clone(), start.read_moves(&solution.moves).unwrap_or_default());
        let later = moves.into_iter().map_while(|step| board.play(step).ok().and_then(|_| board.place()));
        self.answer = Some(start.place().into_iter().chain(later).collect());
    }

    fn place(&mut self, place: u32) -> &mut Place {
        self.places.resize(self.places.len().max(place as usize + 1), Place::default());
        &mut self.places[place as usize]
    }

    fn path(&self) -> Vec<u32> {
        self.answer.clone().unwrap_or_else(|| {
            let back = std::iter::successors(self.latest, |&place| self.places.get(place as usize)?.parent);
            let mut path: Vec<_> = back.take(self.places.len()).collect();
            path.reverse();
            path
        })
    }

    fn take_changes(&mut self) -> Vec<u32> {
        let mut changes = Vec::new();
        for (place, number) in self.places.iter_mut().zip(0..).filter(|(place, _)| place.stamp != place.told)
        {
            place.told = place.stamp;
            changes.extend([number, place.stamp]);
        }
        changes
    }

    pub(super) fn take_patch(&mut self) -> Patch {
        Patch {
            expansions: self.expansions,
            restamped: self.take_changes()[..].into(),
            path: self.path()[..].into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_changes_are_told_and_the_path_follows_the_cheaper_parent() {
        let (mut tracker, opened) = (Tracker::default(), |place, parent| Mark::Opened { place, parent });
        tracker.hear(&[Mark::Closed(0), opened(1, 0), opened(2, 0)]);
        assert_eq!(tracker.take_changes(), [0, OPEN + 1, 1, OPEN, 2, OPEN]);
        tracker.hear(&[Mark::Closed(1), opened(2, 1), Mark::Closed(2)]);
        assert_eq!((tracker.take_changes(), tracker.path()), (vec![1, OPEN + 2, 2, OPEN + 3], vec![0, 1, 2]));
        tracker.hear(&[Mark::Cleared, Mark::Closed(0)]);
        assert_eq!((tracker.take_changes(), tracker.path()), (vec![1, UNSEEN, 2, UNSEEN], vec![0]));
    }
}
