//! Nothing is lost: a game, a draft, a search or a batch that a change would replace goes to History.

use std::rc::Rc;

use puzzlescope_solver::{Mode, Puzzle};

use super::State;
use crate::library::stored::{Entry, Kind, read_level};
use crate::library::{Help, KeptDraft, Line};

/// What has changed since storage last took it.
#[derive(Clone, PartialEq)]
pub(crate) enum Unsaved {
    Entry(Rc<Entry>),
    /// The key of an entry to delete.
    Deletion(String),
    Table(Puzzle),
    Draft(Puzzle),
    /// The name of a box.
    Typed(Rc<str>),
}

impl State {
    pub(super) fn mark_unsaved(&mut self, change: Unsaved) {
        if !self.unsaved.contains(&change) {
            self.unsaved.push(change);
        }
    }

    /// Adds an entry to the library, unless the same thing is there.
    pub(crate) fn put_away(&mut self, entry: Entry) {
        let waiting = self.unsaved.iter().filter_map(|change| match change {
            Unsaved::Entry(entry) => Some(entry),
            _ => None,
        });
        if !self.library.entries.iter().chain(waiting).any(|kept| kept.repeats(&entry)) {
            self.unsaved.push(Unsaved::Entry(self.with_source(entry).into()));
        }
    }

    /// Names the pack and the collection, if the entry is about its puzzle's present level and that is in one.
    pub(crate) fn with_source(&self, entry: Entry) -> Entry {
        let present = self.state_of(entry.level.puzzle);
        if entry.level != *present.table.line().written() || !entry.pack.is_empty() {
            return entry;
        }
        let Some(place) = present.place else {
            return Entry { pack: present.awaited_pack.clone().unwrap_or_default(), ..entry };
        };
        let pack = &present.packs[place.pack];
        let file = self.library.file_of(entry.level.puzzle, &pack.id);
        let source = file.map(|file| (file.to_owned(), pack.levels[place.index].0));
        Entry { pack: pack.id.clone(), source, ..entry }
    }

    /// A game takes the place of its own earlier stages, and yields to a later one. Of a finished one, nothing is kept.
    pub(crate) fn put_game_away(&mut self) {
        let line = self.game.line().clone();
        if line.place() == 0 || self.library.games_on(&line).iter().any(|(_, game)| line.is_within(game)) {
            return;
        }
        if !line.is_finished() {
            self.put_away(Entry::of_line(Kind::Game, &line));
        } else if line.help() == Help::Borrowed {
            return;
        }
        self.drop_stages_of(&line);
    }

    pub(super) fn drop_stages_of(&mut self, line: &Line) {
        let stages = self.library.games_on(line).into_iter().filter(|(_, game)| game.is_within(line));
        stages.for_each(|(key, _)| self.mark_unsaved(Unsaved::Deletion(key)));
    }

    /// A game that comes back on the board leaves History.
    pub(super) fn take_out(&mut self, line: &Line) {
        let same = self
            .library
            .games_on(line)
            .into_iter()
            .filter(|(_, game)| game.is_at(line) && game.is_within(line));
        same.for_each(|(key, _)| self.mark_unsaved(Unsaved::Deletion(key)));
    }

    /// Unless it is a finished level that a pack has.
    pub(super) fn put_draft_away(&mut self, puzzle: Puzzle) {
        let (own, draft) = (self.state_of(puzzle), self.state_of(puzzle).draft.clone());
        let is_saved = |entry: &Rc<Entry>| entry.kind == Kind::Level && draft.is_beside(&entry.level.text);
        let is_in_a_pack =
            (own.place.is_some() && own.is_draft_present()) || self.library.entries.iter().any(is_saved);
        if !draft.text.is_empty() && (draft.is_unfinished || !is_in_a_pack) {
            self.put_away(Entry::of_draft(puzzle, &draft));
        }
    }

    /// The present level is about to go.
    pub(super) fn leave_draft(&mut self) {
        if self.puzzle_state().is_draft_present() {
            self.put_draft_away(self.puzzle);
        }
    }

    /// A draft of the present level grows into `draft`. Any other is replaced by it.
    pub(crate) fn keep_draft(&mut self, draft: KeptDraft) {
        if self.puzzle_state().draft.text != draft.text && !self.puzzle_state().is_draft_present() {
            self.put_draft_away(self.puzzle);
        }
        self.puzzle_state_mut().draft = draft.into();
        self.mark_unsaved(Unsaved::Draft(self.puzzle));
    }

    /// Whether the present level is only the last valid version of what is in the editor.
    pub(crate) fn has_unfinished_draft(&self) -> bool {
        self.puzzle_state().draft.is_unfinished && self.puzzle_state().is_draft_present()
    }

    /// Opens the editor on a draft from History.
    pub(super) fn restore_draft(&mut self, entry: &Entry, memo: &str) {
        let (written, puzzle) = (&entry.level, entry.level.puzzle);
        self.turn_to(puzzle);
        self.adopt_draft(
            puzzle,
            KeptDraft { setting: self.puzzle_state().draft.setting, ..KeptDraft::default() },
        );
        let level = read_level(puzzle, written.title.clone(), &written.text).ok();
        let is_unfinished = level.is_none();
        level.into_iter().for_each(|level| self.draw(level));
        let (text, beside, memo) = (written.text.to_string(), self.level().to_text(), memo.to_owned());
        let setting = self.puzzle_state().draft.setting;
        self.adopt_draft(puzzle, KeptDraft { text, beside, is_unfinished, memo, setting });
        self.mode = Mode::Edit;
    }

    pub(super) fn adopt_draft(&mut self, puzzle: Puzzle, draft: KeptDraft) {
        self.put_draft_away(puzzle);
        self.resume_draft(puzzle, draft);
        self.puzzle_states[puzzle as usize].drafts_restored += 1;
        self.mark_unsaved(Unsaved::Draft(puzzle));
        self.revision += 1;
    }
}
