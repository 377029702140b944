//! One puzzle's game or draft in Web Storage, which can be read before the first frame.
//!
//! Each tab has its own copy in `sessionStorage`. `localStorage` holds the last one changed in any tab, for the
//! next visit, and what it held before goes to History unless this tab's work grew out of it.

use std::cell::{Cell, RefCell};

use puzzlescope_solver::Puzzle;

use super::web::Area;
use super::work::Work;
use crate::library::stored::{Entry, Fault, Kind};
use crate::platform::hash::checksum;
use crate::state::{Action, Notice, State};

thread_local! {
    /// For each kind of work and each puzzle, the shared text that this tab wrote or goes on from, and so may write over.
    static OWN: RefCell<[[String; Puzzle::ALL.len()]; 2]> = RefCell::default();
    static HAS_WARNED: Cell<[bool; 2]> = Cell::default();
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Saved {
    ForTheNextVisit,
    ForThisTab,
    NoRoom,
}

#[derive(Clone, Copy)]
pub(super) struct Slot(pub(super) Work, pub(super) Puzzle);

impl Slot {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        Puzzle::ALL.iter().flat_map(|&puzzle| Work::ALL.map(|work| Self(work, puzzle)))
    }

    pub(super) fn key(self) -> String {
        self.0.key(self.1)
    }

    fn is_own(self, text: &str) -> bool {
        OWN.with_borrow(|own| own[self.0 as usize][self.1 as usize] == text)
    }

    fn set_own(self, text: String) {
        OWN.with_borrow_mut(|own| own[self.0 as usize][self.1 as usize] = text);
    }

    /// Gives this tab's text, or else the shared one, to `take_up`. One that it refuses is reported and kept.
    /// Says whether this tab's own was taken up.
    pub(super) fn resume(
        self,
        state: &mut State,
        take_up: &dyn Fn(&mut State, &str) -> Result<(), Fault>,
    ) -> bool {
        let own = Area::tab().get(&self.key());
        let is_own = own.is_some();
        let Some(text) = own.or_else(|| Area::shared().get(&self.key())) else { return false };
        let taken = take_up(state, &text)
            .map_err(|fault| state.notices.push(Notice::error(self.0.unreadable(self.1, fault))));
        taken.map(|()| self.set_own(text)).is_ok() && is_own
    }

    pub(super) fn save(self, state: &mut State, text: String) -> Saved {
        let (shared, key) = (Area::shared(), self.key());
        Area::tab().replace(&key, &text);
        let held = shared.get(&key);
        if self.is_own(&text) {
            return if held == Some(text) { Saved::ForTheNextVisit } else { Saved::ForThisTab };
        }
        let is_blank = || matches!(self.0.entry(self.1, &text), Ok(None));
        let has_room = match held.filter(|held| !self.is_own(held)) {
            None => true,
            Some(other) => match self.0.entry(self.1, &other) {
                Err(Fault::Newer) => return Saved::NoRoom,
                Err(Fault::Damaged) => {
                    shared.set(&format!("{key}.damaged.{:016x}", checksum(other.as_bytes())), &other)
                }
                // Merely looking at a level is no reason to move other work aside.
                Ok(Some(_)) if is_blank() => return Saved::ForThisTab,
                Ok(entry) => {
                    self.rescue(entry, &text).into_iter().for_each(|action| state.apply(action));
                    true
                }
            },
        };
        if has_room && shared.set(&key, &text) {
            self.set_own(text);
            return Saved::ForTheNextVisit;
        }
        let mut has_warned = HAS_WARNED.get();
        if !has_warned[self.0 as usize] && !is_blank() {
            has_warned[self.0 as usize] = true;
            HAS_WARNED.set(has_warned);
            state.notify(Notice::error(self.0.unstored()));
        }
        Saved::NoRoom
    }

    /// Another tab wrote `other`. Tabs hear of each other's writes late, so this one may since have written over it unseen.
    pub(super) fn hear(self, other: &str) -> Vec<Action> {
        let own = Area::shared().get(&self.key()).filter(|held| held != other && self.is_own(held));
        own.map(|own| self.rescue(self.0.entry(self.1, other).ok().flatten(), &own)).unwrap_or_default()
    }

    /// What to do about work that `own` has taken the place of.
    fn rescue(self, other: Option<Entry>, own: &str) -> Vec<Action> {
        let goes_on_from = |other: &Entry| {
            self.0.entry(self.1, own).ok().flatten().is_some_and(|own| match other.kind {
                Kind::Position => {
                    own.line().is_ok_and(|own| other.line_on(&own).is_some_and(|it| it.leads_to(&own)))
                }
                _ => own.repeats(other),
            })
        };
        match other.filter(|other| !goes_on_from(other)) {
            Some(other) => {
                vec![Action::PutAway(vec![other]), Action::Notify(Notice::info(self.0.displaced()))]
            }
            None => Vec::new(),
        }
    }
}
