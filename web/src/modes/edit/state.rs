//! Each puzzle's editor, kept in step with the present level.

use std::rc::Rc;

use puzzlescope_solver::{Level, Mode};

use super::editor::{Command, Editor};
use crate::library::KeptDraft;
use crate::library::stored::Entry;
use crate::state::{Action, Slice, State};

#[derive(Clone, Default)]
pub(super) struct Editors(Vec<Session>);

#[derive(Clone)]
struct Session {
    editor: Editor,
    /// The present level when last looked at, to notice when another is opened.
    seen: Rc<Level>,
    /// Whether `seen` came from this editor.
    has_published: bool,
    /// Whether the draft has changed since it was last kept.
    is_dirty: bool,
    /// How many other levels have been opened in it.
    opened: u32,
    /// How many drafts had been restored when last looked at.
    restored: u32,
}

impl Editors {
    fn position(&self, state: &State) -> Option<usize> {
        self.0.iter().position(|session| session.seen.board.puzzle() == state.puzzle)
    }

    pub(super) fn present(&self, state: &State) -> Editor {
        match self.position(state) {
            Some(index) => self.0[index].editor.clone(),
            None => Editor::new(state.level(), &state.puzzle_state().draft),
        }
    }

    /// Changes with the puzzle and when a level is opened, but not with drawing.
    pub(super) fn sitting(&self, state: &State) -> String {
        format!("{} {}", state.puzzle as u8, self.position(state).map_or(0, |index| self.0[index].opened))
    }

    /// Whether a large draft has yet to be read, made the present level, or kept.
    pub(super) fn is_behind(&self, state: &State) -> bool {
        self.position(state).is_some_and(|index| self.0[index].is_behind())
    }

    fn session(&mut self, state: &State) -> &mut Session {
        let index = self.position(state).unwrap_or_else(|| {
            let (editor, seen) = (self.present(state), state.level().clone());
            let restored = state.puzzle_state().drafts_restored;
            self.0.push(Session { editor, seen, has_published: false, is_dirty: false, opened: 0, restored });
            self.0.len() - 1
        });
        &mut self.0[index]
    }
}

impl Slice for Editors {
    type Command = Command;

    fn reduce(&mut self, command: Command, state: &mut State) {
        let session = self.session(state);
        let before = session.editor.draft().clone();
        let has_time =
            matches!(command, Command::Finish) || matches!(command, Command::CatchUp) && !before.lags();
        session.editor.apply(command);
        let draft = session.editor.draft();
        session.is_dirty |= !Rc::ptr_eq(&before, draft);
        if !session.editor.is_drawing() && !draft.lags() && (has_time || !draft.is_large()) {
            session.publish(state);
            session.keep(state);
        }
    }

    fn follow(&mut self, state: &mut State) {
        if self.is_behind(state) {
            let session = self.session(state);
            if session.seen != *state.level() {
                state.put_away(Entry::of_draft(state.puzzle, &session.unread()));
                session.editor.open(state.level());
                session.opened += 1;
                (session.seen, session.has_published, session.is_dirty) =
                    (state.level().clone(), false, false);
            } else if state.is_leaving {
                let beside = state.line().written().text.to_string();
                state.keep_draft(KeptDraft { beside, ..session.unread() });
            } else if state.mode != Mode::Edit {
                self.reduce(Command::Finish, state);
            }
        }
        if state.mode != Mode::Edit {
            return;
        }
        let session = self.session(state);
        let restored = state.puzzle_state().drafts_restored;
        if std::mem::replace(&mut session.restored, restored) != restored {
            (session.editor, session.is_dirty) =
                (Editor::new(state.level(), &state.puzzle_state().draft), false);
        } else if session.seen != *state.level() {
            session.editor.open(state.level());
        } else {
            return;
        }
        session.opened += 1;
        (session.seen, session.has_published) = (state.level().clone(), false);
    }
}

impl Session {
    fn is_behind(&self) -> bool {
        let draft = self.editor.draft();
        !self.editor.is_drawing() && (draft.lags() || draft.is_large() && self.is_dirty)
    }

    /// A draft that is behind, as it can be kept without waiting for it to be read.
    fn unread(&mut self) -> KeptDraft {
        if self.editor.draft().text_lags() {
            self.editor.apply(Command::CatchUp);
        }
        let (draft, setting) = (self.editor.draft(), Some(self.editor.tool.setting));
        let (text, memo) = (draft.text.to_string(), draft.sketch.memo());
        KeptDraft { text, memo, setting, is_unfinished: true, ..KeptDraft::default() }
    }

    /// Makes the draft the present level, if it is valid and is not that already.
    fn publish(&mut self, state: &mut State) {
        let Some(level) = self.editor.draft().level.clone().ok().filter(|level| *level != self.seen) else {
            return;
        };
        // The first change adds to the browser's history, so that Back leads to the level as it was; the rest do not.
        let action = if self.has_published { Action::Amend } else { Action::Draw };
        state.apply(action(Level::clone(&level)));
        (self.seen, self.has_published) = (level, true);
    }

    /// Merely choosing a tool on an untouched level must not displace the draft that is kept.
    fn keep(&mut self, state: &mut State) {
        if !self.is_dirty && state.puzzle_state().draft.setting == Some(self.editor.tool.setting) {
            return;
        }
        let mut kept = KeptDraft::clone(&state.puzzle_state().draft);
        kept.setting = Some(self.editor.tool.setting);
        if std::mem::take(&mut self.is_dirty) {
            let draft = self.editor.draft();
            (kept.text, kept.beside) = (draft.text.to_string(), state.line().written().text.to_string());
            (kept.memo, kept.is_unfinished) = (draft.sketch.memo(), draft.level.is_err());
        }
        state.keep_draft(kept);
    }
}
