//! Units whose colour the game hides until they come to the top.

use super::{Board, Draft};
use crate::{Text, text};

/// The name of a hidden unit.
pub(super) const UNKNOWN: &str = "?";

/// Two shades from pictures of one game are one colour if no channel differs by more.
const SAME_SHADE: u8 = 16;

/// A unit of a tube, counted from 0 at the bottom.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub tube: usize,
    pub depth: usize,
}

/// What a hidden unit turned out to be. Hidden units never move, so it holds for the level's start too.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sighting {
    pub place: Place,
    /// A colour of the level, or a new one.
    pub name: String,
    pub shade: Option<[u8; 3]>,
}

/// How many units of each colour are wanted to fill its last tube.
pub(super) struct Shortfall {
    pub(super) by_colour: Vec<usize>,
    pub(super) hidden: usize,
}

impl Shortfall {
    pub(super) fn of<'a>(units: impl Iterator<Item = &'a u8>, unknown: u8, capacity: usize) -> Self {
        let mut by_colour = vec![0_usize; 256];
        units.for_each(|&colour| by_colour[usize::from(colour)] += 1);
        let hidden = std::mem::take(&mut by_colour[usize::from(unknown)]);
        by_colour.iter_mut().for_each(|units| *units = units.next_multiple_of(capacity) - *units);
        Self { by_colour, hidden }
    }

    /// The hidden units that no short colour accounts for, unless there are too few.
    pub(super) fn surplus(&self) -> Option<usize> {
        self.hidden.checked_sub(self.by_colour.iter().sum())
    }

    pub(super) fn is_nothing(&self) -> bool {
        self.surplus() == Some(self.hidden)
    }
}

impl Draft {
    pub(super) fn unknown(&self) -> Option<u8> {
        self.colours.iter().position(|name| name == UNKNOWN).map(|colour| colour as u8)
    }

    /// Whether its hidden units can make every colour up to whole tubes.
    pub(super) fn adds_up_with_hidden_units(&self) -> bool {
        let shortfall =
            self.unknown().map(|unknown| Shortfall::of(self.tubes.iter().flatten(), unknown, self.capacity));
        shortfall
            .and_then(|shortfall| shortfall.surplus())
            .is_some_and(|surplus| surplus % self.capacity == 0)
    }

    pub(super) fn paint(&mut self, Place { tube, depth }: Place, name: &str) {
        let colour = self.colours.iter().position(|known| known == name).unwrap_or(self.colours.len());
        self.colours.extend((colour == self.colours.len()).then(|| name.to_owned()));
        self.tubes[tube][depth] = colour as u8;
    }
}

impl Board {
    /// Makes `?` hidden if some other colour is short, or if the file `insists`.
    pub(super) fn hide_unknown(&mut self, insists: bool) {
        let Some(unknown) = self.colour_names.iter().position(|name| name == UNKNOWN) else { return };
        let unknown = unknown as u8;
        let shortfall = Shortfall::of(self.tubes.iter().flatten(), unknown, self.capacity());
        match shortfall.by_colour.iter().position(|&short| short == shortfall.hidden) {
            Some(only_candidate) => self.deduce(unknown, only_candidate as u8),
            None if !shortfall.is_nothing() || insists && shortfall.hidden > self.capacity() => {
                self.tubes.hidden = Some(unknown);
            }
            None => {}
        }
    }

    fn deduce(&mut self, unknown: u8, colour: u8) {
        let renumbered = |unit: u8| {
            let unit = if unit == unknown { colour } else { unit };
            unit - u8::from(unit > unknown)
        };
        self.deduced = self.places_of(unknown).map(|place| (place, renumbered(colour))).collect();
        let padded = self.tubes.snapshot().into_iter();
        self.tubes.refill(padded.map(|unit| unit.checked_sub(1).map_or(0, |unit| renumbered(unit) + 1)));
        self.colour_names = self.colour_names.iter().filter(|&name| name != UNKNOWN).cloned().collect();
    }

    fn places_of(&self, colour: u8) -> impl Iterator<Item = Place> {
        let places = (0..self.tube_count())
            .flat_map(|tube| (0..self.capacity()).map(move |depth| Place { tube, depth }));
        places.filter(move |&place| self.colour_at(place) == Some(colour))
    }

    pub(super) fn colour_at(&self, Place { tube, depth }: Place) -> Option<u8> {
        self.tubes.iter().nth(tube)?.get(depth).copied()
    }

    /// The index in [`Board::colour_names`] that stands for hidden units, if any are left to uncover.
    /// Where they can be of one colour only, the board has that colour in their place.
    pub fn hidden_colour(&self) -> Option<u8> {
        self.tubes.hidden
    }

    /// The hidden units that lie on top, whose colours the game now shows.
    #[doc(hidden)]
    pub fn uncovered(&self) -> Vec<Place> {
        let hidden = self.hidden_colour().into_iter().flat_map(|unknown| self.places_of(unknown));
        hidden.filter(|place| place.depth + 1 == self.tube(place.tube).len()).collect()
    }

    /// The colours that fall short, and whether there are hidden units enough for a colour not yet seen.
    #[doc(hidden)]
    pub fn candidates(&self) -> (Vec<u8>, bool) {
        let Some(shortfall) = self.tubes.shortfall() else { return (Vec::new(), false) };
        let short = (0..=u8::MAX).filter(|&colour| shortfall.by_colour[usize::from(colour)] > 0);
        (short.collect(), shortfall.surplus() > Some(0))
    }

    /// This board, with one unit less hidden. A unit that is known to be of that colour changes nothing.
    #[doc(hidden)]
    pub fn learn(&self, Sighting { place, name, shade }: &Sighting) -> Result<Self, Text> {
        match self.colour_at(*place) {
            Some(colour) if self.colour_names[usize::from(colour)] == *name => return Ok(self.clone()),
            Some(colour) if Some(colour) == self.hidden_colour() => {}
            _ => return Err(text!("tube {} has no hidden unit there", place.tube.saturating_add(1))),
        }
        let mut draft = Draft::from(self);
        draft.paint(*place, name);
        draft.options.hides = true;
        draft.options.shades.extend(shade.map(|shade| (name.clone(), shade)));
        // Reading it back refuses a name that no file could hold.
        let board = Draft::read(&draft.to_text()).and_then(|read| read.board.check()).ok();
        board
            .filter(|board| board.tubes.iter().map(<[u8]>::len).eq(self.tubes.iter().map(<[u8]>::len)))
            .ok_or_else(|| text!("that colour cannot be hidden here: the colours would not fill whole tubes"))
    }

    /// [`Board::learn`], for each in turn.
    #[doc(hidden)]
    pub fn learn_all(&self, sightings: &[Sighting]) -> Result<Self, Text> {
        sightings.iter().try_fold(self.clone(), |board, sighting| board.learn(sighting))
    }

    /// The unit at a place, if its colour is known.
    #[doc(hidden)]
    pub fn sighting_at(&self, place: Place) -> Option<Sighting> {
        let colour = self.known_at(place)?;
        Some(Sighting {
            place,
            name: self.colour_names[usize::from(colour)].clone(),
            shade: self.shade(colour),
        })
    }
}

/// What a new picture of the game, `seen`, has to tell. Each picture names its colours afresh.
impl Board {
    fn known_at(&self, place: Place) -> Option<u8> {
        self.colour_at(place).filter(|&colour| Some(colour) != self.hidden_colour())
    }

    fn places(&self) -> impl Iterator<Item = Place> {
        let heights = self.tubes.iter().map(<[u8]>::len).enumerate();
        heights.flat_map(|(tube, height)| (0..height).map(move |depth| Place { tube, depth }))
    }

    /// Our colour and the picture's, at each of `places` where both are known.
    fn pairs(&self, seen: &Self, places: &[Place]) -> Vec<(u8, u8)> {
        places.iter().filter_map(|&place| self.known_at(place).zip(seen.known_at(place))).collect()
    }

    fn looks_alike(&self, seen: &Self, (ours, theirs): (u8, u8)) -> bool {
        let shades = self.shade(ours).zip(seen.shade(theirs));
        shades.is_some_and(|(a, b)| a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= SAME_SHADE))
    }

    fn has_glassware_of(&self, seen: &Self) -> bool {
        (self.tube_count(), self.capacity(), self.rule()) == (seen.tube_count(), seen.capacity(), seen.rule())
    }

    /// Whether the picture can be of this very position: its tubes are as full, and units that are alike here are alike there.
    #[doc(hidden)]
    pub fn has_pattern_of(&self, seen: &Self) -> bool {
        let mut pairs = self.pairs(seen, &self.places().collect::<Vec<_>>());
        pairs.sort_unstable();
        pairs.dedup();
        let agree = |one: &(u8, u8)| pairs.iter().all(|other| (one.0 == other.0) == (one.1 == other.1));
        self.has_glassware_of(seen) && self.places().eq(seen.places()) && pairs.iter().all(agree)
    }

    /// Whether each unit that both show has the same shade in both.
    #[doc(hidden)]
    pub fn has_shades_of(&self, seen: &Self) -> bool {
        let pairs = self.pairs(seen, &self.places().collect::<Vec<_>>());
        pairs.into_iter().all(|pair| self.looks_alike(seen, pair))
    }

    /// What a picture of this very position shows of the units that are hidden here.
    #[doc(hidden)]
    pub fn sightings(&self, seen: &Self) -> Vec<Sighting> {
        let places: Vec<_> = self.places().collect();
        if !places.iter().copied().eq(seen.places()) {
            return Vec::new();
        }
        self.sightings_at(seen, &places, &self.names_for(seen, &places))
    }

    fn sightings_at(&self, seen: &Self, places: &[Place], names: &[String]) -> Vec<Sighting> {
        let sighting = |&place: &Place| {
            let colour = seen.known_at(place).filter(|_| self.known_at(place).is_none())?;
            Some(Sighting { place, name: names[usize::from(colour)].clone(), shade: seen.shade(colour) })
        };
        places.iter().filter_map(sighting).collect()
    }

    /// If the picture is of a game that began here and went on unseen: this start and that position, each with what
    /// the other tells. A unit that lies on a hidden one has never moved, so those are compared.
    #[doc(hidden)]
    pub fn with_later(&self, seen: &Self) -> Option<(Self, Self)> {
        const LEAST_EVIDENCE: usize = 2;
        let hidden: Vec<_> = seen.places_of(seen.hidden_colour()?).collect();
        let above = hidden.iter().map(|place| Place { depth: place.depth + 1, ..*place });
        let unmoved: Vec<_> = above.filter(|&place| seen.known_at(place).is_some()).collect();
        let pairs = self.pairs(seen, &unmoved);
        let is_same_game = self.has_glassware_of(seen)
            && hidden.iter().chain(&unmoved).all(|&place| self.colour_at(place).is_some())
            && pairs.len() >= LEAST_EVIDENCE
            && pairs.into_iter().all(|pair| self.looks_alike(seen, pair));
        let names = is_same_game.then(|| self.names_for(seen, &unmoved))?;

        let mut position = Draft::from(seen);
        let shades =
            (0..=u8::MAX).zip(&names).filter_map(|(colour, name)| Some((name.clone(), seen.shade(colour)?)));
        position.options.shades = self.options.shades.iter().cloned().chain(shades).collect();
        position.colours.clone_from(&names);
        let remembered: Vec<_> = hidden.iter().filter_map(|&place| self.sighting_at(place)).collect();
        let start = self.learn_all(&self.sightings_at(seen, &unmoved, &names)).ok()?;
        Some((start, position.check().ok()?.learn_all(&remembered).ok()?))
    }

    /// Our name for each of the picture's colours, found by what lies at `places`, or else by shade, or else made up.
    fn names_for(&self, seen: &Self, places: &[Place]) -> Vec<String> {
        let (pairs, mut names) = (self.pairs(seen, places), Vec::new());
        for (theirs, name) in (0..=u8::MAX).zip(seen.colour_names.iter()) {
            let by_place = pairs.iter().find(|pair| pair.1 == theirs).map(|pair| pair.0);
            let by_shade =
                || (0..self.colour_names.len() as u8).find(|&ours| self.looks_alike(seen, (ours, theirs)));
            let mut name = name.clone();
            match by_place.or_else(by_shade) {
                _ if Some(theirs) == seen.hidden_colour() => {}
                Some(ours) => name.clone_from(&self.colour_names[usize::from(ours)]),
                None => {
                    while self.colour_names.contains(&name) || names.contains(&name) {
                        name.push('2');
                    }
                }
            }
            names.push(name);
        }
        names
    }
}
