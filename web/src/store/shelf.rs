//! One puzzle's levels, and the game in progress on one of them.

use std::rc::Rc;

use puzzlescope_solver::{Level, Puzzle, ReadOptions, read_levels};

use super::game::Game;

/// Every file under `levels/` as (puzzle id, text), in order of name.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/levels.rs"));

/// Levels that came together: the built-in ones, or a collection that was opened.
pub(crate) struct Pack {
    /// Each level with its number in the file, which skips those that could not be read.
    pub(crate) levels: Vec<(usize, Level)>,
    pub(crate) built_in: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    pub(crate) pack: usize,
    pub(crate) index: usize,
}

#[derive(Clone)]
pub(crate) struct Shelf {
    /// The built-in pack, then the collection opened last.
    pub(crate) packs: Vec<Rc<Pack>>,
    /// Where `level` is in `packs`, unless it came from elsewhere.
    pub(crate) place: Option<Place>,
    pub(crate) level: Rc<Level>,
    pub(crate) game: Game,
}

impl Shelf {
    pub(super) fn new(puzzle: Puzzle) -> Self {
        let mut options = ReadOptions::default();
        options.puzzle = Some(puzzle);
        let files = BUILT_IN.iter().filter(|(id, _)| *id == puzzle.id());
        let levels = files.flat_map(|(_, text)| read_levels(text.as_bytes(), &options)).flatten().flatten();
        let pack = Pack { levels: (1..).zip(levels).collect(), built_in: true };
        let (_, level) = pack.levels.first().expect("every puzzle has a built-in level").clone();
        let game = Game::new(level.board.clone());
        Self {
            packs: vec![Rc::new(pack)],
            place: Some(Place { pack: 0, index: 0 }),
            level: level.into(),
            game,
        }
    }

    /// Starts a game on `level`, and finds its place if it is in a pack.
    pub(super) fn open(&mut self, level: Level) {
        let place = self.packs.iter().enumerate().rev().find_map(|(pack, candidates)| {
            let index = candidates.levels.iter().position(|(_, candidate)| *candidate == level)?;
            Some(Place { pack, index })
        });
        self.start(level, place);
    }

    pub(super) fn open_collection(&mut self, levels: Vec<(usize, Level)>) {
        self.packs.retain(|pack| pack.built_in);
        self.packs.push(Rc::new(Pack { levels, built_in: false }));
        self.choose(Place { pack: self.packs.len() - 1, index: 0 });
    }

    pub(super) fn choose(&mut self, place: Place) {
        if let Some(level) = self.level_at(place) {
            self.start(level.clone(), Some(place));
        }
    }

    pub(super) fn start(&mut self, level: Level, place: Option<Place>) {
        self.game = Game::new(level.board.clone());
        self.level = level.into();
        self.place = place;
    }

    /// The place `offset` levels on from the present one, within its pack.
    pub(crate) fn neighbour(&self, offset: isize) -> Option<Place> {
        let Place { pack, index } = self.place?;
        let place = Place { pack, index: index.checked_add_signed(offset)? };
        self.level_at(place).map(|_| place)
    }

    fn level_at(&self, place: Place) -> Option<&Level> {
        self.packs.get(place.pack)?.levels.get(place.index).map(|(_, level)| level)
    }
}
