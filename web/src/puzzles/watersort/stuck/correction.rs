//! A reading of a screenshot, as the player corrects it. It knows no browser.

use std::rc::Rc;

use puzzlescope_solver::watersort::{Draft, Place, Rule};

use crate::puzzles::watersort::editor::hidden_colour;
use crate::puzzles::watersort::liquid::new_colour_name;

/// What a place can be said to hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Filling {
    Colour(usize),
    NewColour,
    Hidden,
    Nothing,
}

#[derive(Clone)]
pub(super) struct Correction {
    pub(super) draft: Draft,
    /// The units that have yet to be checked.
    pub(super) doubts: Vec<Place>,
    pub(super) chosen: Option<Place>,
    /// What Undo leads back to.
    before: Option<Rc<Correction>>,
}

impl Correction {
    pub(super) fn new(draft: Draft, doubts: Vec<Place>) -> Self {
        Self { draft, chosen: doubts.first().copied(), doubts, before: None }
    }

    pub(super) fn colour_at(&self, Place { tube, depth }: Place) -> Option<usize> {
        self.draft.tubes[tube].get(depth).map(|&colour| colour.into())
    }

    pub(super) fn can_undo(&self) -> bool {
        self.before.is_some()
    }

    pub(super) fn undo(&mut self) {
        if let Some(before) = self.before.take() {
            *self = Rc::unwrap_or_clone(before);
        }
    }

    pub(super) fn follow(&mut self, rule: Rule) {
        self.before = Some(self.clone().into());
        self.draft.options.rule = rule;
    }

    /// Changes the chosen place. If that settles a doubt, the next one is chosen.
    pub(super) fn fill(&mut self, filling: Filling) {
        let has_room = filling != Filling::NewColour || self.draft.colours.len() < u8::MAX.into();
        let Some(place) = self.chosen.filter(|_| has_room) else { return };
        self.before = Some(self.clone().into());
        let colour = match filling {
            Filling::Colour(colour) => Some(colour),
            Filling::NewColour => {
                self.draft.colours.push(new_colour_name(&self.draft.colours));
                Some(self.draft.colours.len() - 1)
            }
            Filling::Hidden => Some(hidden_colour(&mut self.draft)),
            Filling::Nothing => None,
        };
        let units = &mut self.draft.tubes[place.tube];
        match colour {
            Some(colour) => {
                // Whatever lies between the surface and this place is taken to be of the same colour.
                units.resize(units.len().max(place.depth + 1), colour as u8);
                units[place.depth] = colour as u8;
            }
            None => units.truncate(place.depth),
        }
        if self.doubts.contains(&place) {
            self.doubts.retain(|&doubt| doubt != place);
            self.chosen = self.doubts.first().copied().or(Some(place));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(tubes: &str) -> Correction {
        Correction::new(Draft::read(&format!("3\n3\n{tubes}")).unwrap().board, Vec::new())
    }

    #[test]
    fn a_colour_changes_the_chosen_unit_alone_and_undo_takes_it_back() {
        let mut correction = read("red red blue\nblue red red\n");
        correction.doubts = vec![Place { tube: 0, depth: 0 }];
        correction.chosen = Some(Place { tube: 1, depth: 1 });
        let first = correction.draft.clone();
        correction.fill(Filling::Hidden);
        correction.fill(Filling::Colour(1));
        assert_eq!(correction.draft.tubes, [vec![0, 0, 1], vec![1, 1, 0], vec![]]);
        correction.undo();
        correction.undo();
        assert!(correction.draft == first && !correction.can_undo());
    }

    #[test]
    fn a_place_is_emptied_with_all_above_it_and_filled_with_all_below() {
        let mut correction = read("red red red\n");
        for (tube, filling) in [(0, Filling::Nothing), (1, Filling::NewColour), (2, Filling::Hidden)] {
            correction.chosen = Some(Place { tube, depth: 1 });
            correction.fill(filling);
        }
        assert_eq!(correction.draft.to_text(), "hidden: ?\n3\n3\nred\nblue blue\n? ?\n");
    }
}
