//! The start of a level with hidden units, with all that has been learnt of it.
//!
//! Some games leave behind a hidden unit that these rules would have poured along, and a screenshot may come from any
//! point of a game. No moves lead to such a position, so it is a level of its own. What is kept here ties it to its start.

use std::rc::Rc;

use puzzlescope_solver::Rules;
use puzzlescope_solver::watersort::{Board, Draft};

use crate::platform::hash::checksum;
use crate::platform::preference::{self, Preference};

const MOST_KEPT: usize = 300;
const SEPARATOR: char = '\u{1e}';

/// Records, the latest first: the checksum of a level's text on one line, and then its start.
#[derive(Clone)]
struct Origins(Rc<str>);

impl Preference for Origins {
    const KEY: &str = "origins";

    fn initial() -> Self {
        Self("".into())
    }

    fn encode(&self) -> String {
        self.0.to_string()
    }

    fn decode(text: &str) -> Option<Self> {
        Some(Self(text.into()))
    }
}

fn heading(level: &Board) -> String {
    format!("{:016x}\n", checksum(level.to_text().as_bytes()))
}

pub(super) fn of(level: &Board) -> Option<Board> {
    let (Origins(records), heading) = (preference::get(), heading(level));
    let start = records.split(SEPARATOR).find_map(|record| record.strip_prefix(&heading))?;
    Draft::read(start).ok()?.board.check().ok().filter(|start| start != level)
}

pub(super) fn keep(level: &Board, start: &Board) {
    // Another tab may have added to them.
    let (Origins(earlier), heading) = (preference::latest(), heading(level));
    let others = earlier.split(SEPARATOR).filter(|record| !record.starts_with(&heading));
    let latest = format!("{heading}{}", start.to_text());
    let records: Vec<_> = [&*latest].into_iter().chain(others).take(MOST_KEPT).collect();
    preference::set(Origins(records.join(&SEPARATOR.to_string()).into()));
}
