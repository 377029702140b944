//! Keeps each puzzle's editor for as long as the page is open, and in step with the present level.

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::{Level, Puzzle};
use yew::prelude::*;

use super::model::{Command, Editor};
use crate::preference::{Preference, use_preference};
use crate::store::{Action, Store};

/// Parts the texts of [`Kept`]. It is the control character meant for that, and no part of any level.
const SEPARATOR: &str = "\u{1e}";

/// What outlasts a reload. For each puzzle in turn: the draft's text, then that of the level it stood beside.
#[derive(Clone)]
struct Kept(Vec<String>);

impl Preference for Kept {
    const KEY: &str = "drafts";

    fn initial() -> Self {
        Self(vec![String::new(); 2 * Puzzle::ALL.len()])
    }

    fn encode(&self) -> String {
        self.0.join(SEPARATOR)
    }

    fn decode(text: &str) -> Option<Self> {
        Some(Self(text.split(SEPARATOR).map(str::to_owned).collect()))
            .filter(|kept| kept.0.len() == 2 * Puzzle::ALL.len())
    }
}

pub(super) struct Session {
    pub(super) editor: Editor,
    /// The present level when last looked at, to notice when another is opened.
    seen: Rc<Level>,
    /// The draft that was last made the present level, unless another level has been opened since.
    published: Option<Rc<Level>>,
}

thread_local! {
    static SESSIONS: RefCell<Vec<Rc<RefCell<Session>>>> = const { RefCell::new(Vec::new()) };
}

impl Session {
    /// A kept draft is taken up if its level is still the present one. If not, it is one Undo away.
    fn new(level: &Rc<Level>, kept: &[String]) -> Self {
        let mut editor = Editor::new(level);
        if !kept[0].is_empty() && kept[0] != level.to_text() {
            editor.apply(Command::Type(kept[0].clone()));
            if kept[1] != level.to_text() {
                editor.open(level);
            }
        }
        Self { editor, seen: level.clone(), published: None }
    }

    fn follow(&mut self, level: &Rc<Level>) {
        if std::mem::replace(&mut self.seen, level.clone()) != *level
            && self.published.as_ref() != Some(level)
        {
            self.editor.open(level);
            self.published = None;
        }
    }

    /// What makes the draft the present level, if it is valid and is not that already.
    fn publish(&mut self) -> Option<Action> {
        let level = self.editor.draft().level.clone().ok().filter(|level| level != self.present())?;
        // The first change adds to the browser's history, so that Back leads to the level as it was; the rest do not.
        let action =
            if self.published.replace(level.clone()).is_none() { Action::Open } else { Action::Amend };
        Some(action(Level::clone(&level)))
    }

    fn present(&self) -> &Rc<Level> {
        self.published.as_ref().unwrap_or(&self.seen)
    }
}

/// The present puzzle's session, and the callback that works its editor.
#[hook]
pub(super) fn use_session(store: &Store) -> (Rc<RefCell<Session>>, Callback<Command>) {
    let ((kept, keep), update) = (use_preference::<Kept>(), use_force_update());
    let slot = 2 * store.puzzle as usize;
    let session = SESSIONS.with_borrow_mut(|sessions| {
        let found =
            sessions.iter().find(|session| session.borrow().seen.board.puzzle() == store.puzzle).cloned();
        found.unwrap_or_else(|| {
            let session = Rc::new(RefCell::new(Session::new(store.level(), &kept.0[slot..])));
            sessions.push(session.clone());
            session
        })
    });
    session.borrow_mut().follow(store.level());
    let (shared, store) = (session.clone(), store.clone());
    let command = Callback::from(move |command| {
        let mut session = shared.borrow_mut();
        session.editor.apply(command);
        let is_finished = !session.editor.is_drawing();
        let action = is_finished.then(|| session.publish()).flatten();
        let (text, beside) = (session.editor.draft().text.replace(SEPARATOR, " "), session.present().clone());
        // Rendering may begin at once, and reads the session.
        drop(session);
        action.into_iter().for_each(|action| store.dispatch(action));
        // Merely choosing a tool on an untouched level must not displace the draft that is kept.
        if is_finished
            && text != kept.0[slot]
            && (shared.borrow().published.is_some() || text != beside.to_text())
        {
            let mut kept = kept.clone();
            (kept.0[slot], kept.0[slot + 1]) = (text, beside.to_text());
            keep.emit(kept);
        }
        update.force_update();
    });
    (session, command)
}
