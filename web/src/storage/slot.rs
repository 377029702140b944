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
use crate::state::{Notice, State};

thread_local! {
    /// For each kind of work and each puzzle, the shared text that this tab wrote or goes on from, and so may write over.
    static OWN: RefCell<[[String; Puzzle::ALL.len()]; 2]> = RefCell::default();
    static HAS_WARNED: Cell<[bool; 2]> = Cell::default();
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
    pub(super) fn resume(self, state: &mut State, take_up: &dyn Fn(&mut State, &str) -> Result<(), Fault>) {
        let Some(text) = Area::tab().get(&self.key()).or_else(|| Area::shared().get(&self.key())) else {
            return;
        };
        match take_up(state, &text) {
            Ok(()) => self.set_own(text),
            Err(fault) => state.notices.push(Notice::error(self.0.unreadable(self.1, fault))),
        }
    }

    /// Says whether the next visit will resume `text`.
    pub(super) fn save(self, state: &mut State, text: String) -> bool {
        let (shared, key) = (Area::shared(), self.key());
        Area::tab().replace(&key, &text);
        let held = shared.get(&key);
        if self.is_own(&text) {
            return held == Some(text);
        }
        let is_blank = || matches!(self.0.entry(self.1, &text), Ok(None));
        let has_room = match held.filter(|held| !self.is_own(held)) {
            None => true,
            Some(other) => match self.0.entry(self.1, &other) {
                Err(Fault::Newer) => return false,
                Err(Fault::Damaged) => {
                    shared.set(&format!("{key}.damaged.{:016x}", checksum(other.as_bytes())), &other)
                }
                // Merely looking at a level is no reason to move other work aside.
                Ok(Some(_)) if is_blank() => return false,
                Ok(entry) => {
                    entry.into_iter().for_each(|entry| self.rescue(state, entry, &text));
                    true
                }
            },
        };
        if has_room && shared.set(&key, &text) {
            self.set_own(text);
            return true;
        }
        let mut has_warned = HAS_WARNED.get();
        if !has_warned[self.0 as usize] && !is_blank() {
            has_warned[self.0 as usize] = true;
            HAS_WARNED.set(has_warned);
            state.notify(Notice::error(self.0.unstored()));
        }
        false
    }

    /// Another tab wrote `other`. Tabs hear of each other's writes late, so this one may since have written over it unseen.
    pub(super) fn hear(self, state: &mut State, other: &str) {
        let own = Area::shared().get(&self.key()).filter(|held| held != other && self.is_own(held));
        if let Some((own, Ok(Some(entry)))) = own.map(|own| (own, self.0.entry(self.1, other))) {
            self.rescue(state, entry, &own);
        }
    }

    fn rescue(self, state: &mut State, other: Entry, own: &str) {
        let own = self.0.entry(self.1, own).ok().flatten();
        let goes_on_from_it = |own: &Entry| match other.kind {
            Kind::Position => {
                own.line().is_ok_and(|own| other.line_on(&own).is_some_and(|it| it.leads_to(&own)))
            }
            _ => own.repeats(&other),
        };
        if !own.as_ref().is_some_and(goes_on_from_it) {
            state.put_away(other);
            state.notify(Notice::info(self.0.displaced()));
        }
    }
}
