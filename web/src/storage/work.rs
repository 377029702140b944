//! The kinds of work that each puzzle has one of at a time, and how they are stored.

use puzzlescope_solver::{Puzzle, Text, text};

use crate::library::KeptDraft;
use crate::library::stored::{Entry, Fault, Kind};

/// The first release's one item for all drafts.
const FIRST_DRAFTS: &str = "drafts";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Work {
    Game,
    Draft,
}

impl Work {
    pub(super) const ALL: [Self; 2] = [Self::Game, Self::Draft];

    pub(super) fn key(self, puzzle: Puzzle) -> String {
        format!("{}.{}", ["game", "draft"][self as usize], puzzle.id())
    }

    /// A stored text as History would list it, unless nothing would be lost with it.
    pub(super) fn entry(self, puzzle: Puzzle, stored: &str) -> Result<Option<Entry>, Fault> {
        if self == Self::Draft {
            let draft = KeptDraft::read(stored)?;
            return Ok((!draft.text.is_empty()).then(|| Entry::of_draft(puzzle, &draft)));
        }
        let game = Entry::read(String::new(), stored)?;
        let is_under_way = !game.played.is_empty() && !game.line()?.is_finished();
        // It may still be on another tab's board, so picking its level must not go on with it here.
        Ok(is_under_way.then_some(Entry { kind: Kind::Position, ..game }))
    }

    pub(super) fn unreadable(self, puzzle: Puzzle, fault: Fault) -> Text {
        let puzzle = puzzle.name();
        match (self, fault) {
            (Self::Game, Fault::Newer) => {
                text!("The stored game of {} belongs to a newer Puzzlescope, and was left as it is.", puzzle)
            }
            (Self::Game, _) => text!("The stored game of {} is damaged, and could not be resumed.", puzzle),
            (_, Fault::Newer) => {
                text!("The stored draft of {} belongs to a newer Puzzlescope, and was left as it is.", puzzle)
            }
            _ => text!("The stored draft of {} is damaged, and could not be opened.", puzzle),
        }
    }

    pub(super) fn displaced(self) -> Text {
        match self {
            Self::Game => text!("An unfinished game from another tab or visit was saved in History."),
            Self::Draft => text!("A draft from another tab or visit was saved in History."),
        }
    }

    pub(super) fn unstored(self) -> Text {
        match self {
            Self::Game => text!(
                "This game could not be stored for the next visit, because storage is full or unavailable. Look for it in History, or keep its link."
            ),
            Self::Draft => text!(
                "Your draft could not be stored, because storage is full or unavailable. Copy its text before you close the page."
            ),
        }
    }
}

/// A puzzle's draft as the first release stored it, among the items that `item` gives by their keys.
pub(super) fn first_version_draft(
    puzzle: Puzzle,
    item: &dyn Fn(&str) -> Option<String>,
) -> Option<KeptDraft> {
    KeptDraft::read_first_version(puzzle, &item(FIRST_DRAFTS)?)
}
