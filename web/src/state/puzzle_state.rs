//! One puzzle's levels, and the game in progress on one of them.

use std::rc::Rc;

use puzzlescope_solver::{Level, Puzzle, Settings};

use super::Table;
use crate::library::{KeptDraft, Line, Pack};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    pub(crate) pack: usize,
    pub(crate) index: usize,
}

#[derive(Clone)]
pub(crate) struct PuzzleState {
    /// The built-in pack, then the other pack that was used last.
    pub(crate) packs: Vec<Rc<Pack>>,
    /// Where the table's level is in `packs`, unless it came from elsewhere.
    pub(crate) place: Option<Place>,
    /// The id of the pack that a stored game came from, until that has been loaded.
    pub(crate) awaited_pack: Option<String>,
    pub(crate) table: Table,
    /// The latest tables that were left for others. History has their games, but not their Undo or their replays.
    pub(super) left: Vec<Rc<Table>>,
    pub(crate) draft: Rc<KeptDraft>,
    /// Counts the times that `draft` came from elsewhere than the editor.
    pub(crate) drafts_restored: u32,
    /// Contestants with formulas for this puzzle, while another is on show.
    pub(super) contestants: Option<Rc<[Settings]>>,
}

impl PuzzleState {
    pub(super) fn new(puzzle: Puzzle) -> Self {
        let pack = Pack::built_in(puzzle);
        let (_, level) = pack.levels.first().expect("every puzzle has a built-in level").clone();
        Self {
            packs: vec![Rc::new(pack)],
            place: Some(Place { pack: 0, index: 0 }),
            awaited_pack: None,
            table: Table::new(Line::new(level)),
            left: Vec::new(),
            draft: Rc::default(),
            drafts_restored: 0,
            contestants: None,
        }
    }

    pub(super) fn find(&self, level: &Level) -> Option<Place> {
        self.packs.iter().enumerate().rev().find_map(|(pack, candidates)| {
            let index = candidates.levels.iter().position(|(_, candidate)| candidate == level)?;
            Some(Place { pack, index })
        })
    }

    /// The present table, and then those that were left, the latest first.
    pub(super) fn tables(&self) -> impl Iterator<Item = &Table> {
        [&self.table].into_iter().chain(self.left.iter().map(Rc::as_ref))
    }

    /// Keeps `pack` beside the built-in one, without leaving the present level.
    pub(super) fn keep_pack(&mut self, pack: Rc<Pack>) {
        self.packs.truncate(1);
        self.packs.push(pack);
        self.place = self.place.filter(|place| place.pack == 0).or_else(|| self.find(self.table.level()));
    }

    /// The place `offset` levels on from the present one, within its pack.
    pub(crate) fn neighbour(&self, offset: isize) -> Option<Place> {
        let Place { pack, index } = self.place?;
        let place = Place { pack, index: index.checked_add_signed(offset)? };
        self.level_at(place).map(|_| place)
    }

    pub(super) fn level_at(&self, place: Place) -> Option<&Level> {
        self.packs.get(place.pack)?.levels.get(place.index).map(|(_, level)| level)
    }

    /// Whether the table's level is the draft, or the draft's last valid version.
    pub(super) fn is_draft_present(&self) -> bool {
        self.draft.is_beside(&self.table.line().written().text)
    }
}
