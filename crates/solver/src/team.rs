//! Several runs on one request: a lead, which is an ordinary run, and helpers that search in other ways.
//!
//! They share nothing but [`News`], so they may be threads or workers. Helpers may come and go at any time.
//! The lead ends as soon as what it has heard meets its aim, and its report is the team's.

use puzzlescope_puzzles::Member;
use puzzlescope_puzzles::answers::Profile;
use serde::{Deserialize, Serialize};

use crate::catalogue::{Method, with_board};
use crate::{Counters, Parameter, Request, Solution};

/// The searches have no more ways to differ.
const MOST_MEMBERS: u8 = 8;

/// Members with less memory each would do worse than fewer with more.
const LEAST_MEGABYTES_EACH: f64 = 128.0;

/// All that one member has found so far. Later news from the same member replaces it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct News {
    pub(crate) member: u8,
    pub(crate) counters: Counters,
    pub(crate) solution: Option<Solution>,
    pub(crate) has_left: bool,
}

impl Request {
    /// For this workspace alone: the request of helper `number`, counted from 1, if it would be of use.
    #[doc(hidden)]
    pub fn helper(&self, number: u8) -> Option<Self> {
        let settings = &self.settings;
        let megabytes = (settings.number(Parameter::MaxMemory) / (f64::from(number) + 1.0)).floor();
        let is_of_use = with_board!(&self.level.board, board => board.gains_by_helpers())
            && matches!(settings.algorithm.method(settings), Method::Tuned(_))
            // A node limit asks for a result that can be repeated.
            && settings.number(Parameter::MaxNodes).is_infinite()
            && (1..MOST_MEMBERS).contains(&number)
            && megabytes >= LEAST_MEGABYTES_EACH;
        is_of_use.then(|| Self { member: number, ..self.clone() })
    }
}

/// What one member knows of the others.
pub(crate) struct Team {
    own_number: u8,
    /// The last news of each, without its solution.
    others: Vec<News>,
    memory_limit: u64,
    peak_bytes: u64,
}

impl Team {
    pub(crate) fn new(own_number: u8, memory_limit: u64) -> Self {
        Self { own_number, others: Vec::new(), memory_limit, peak_bytes: 0 }
    }

    /// Forgets that the lead had left, since the whole team goes on.
    pub(crate) fn go_on(&mut self, memory_limit: u64) {
        self.memory_limit = memory_limit;
        self.others.retain(|other| other.member != 0);
    }

    pub(crate) fn note(&mut self, news: &News, own: &Counters) {
        self.peak_bytes = self.peak_bytes.max(own.memory_bytes + self.bytes_before(MOST_MEMBERS));
        self.others.retain(|other| other.member != news.member);
        self.others.push(News { solution: None, counters: news.counters.clone(), ..*news });
    }

    fn present(&self) -> impl Iterator<Item = &News> {
        self.others.iter().filter(|other| !other.has_left)
    }

    fn bytes_before(&self, number: u8) -> u64 {
        self.present().filter(|other| other.member < number).map(|other| other.counters.memory_bytes).sum()
    }

    pub(crate) fn member(&self) -> Member {
        let last = self.present().map(|other| other.member).fold(self.own_number, u8::max);
        Member::new(self.own_number, last.saturating_add(1))
    }

    /// Whether this is a helper that must leave: the lead has, or those before it will soon need its memory.
    pub(crate) fn is_dismissed(&self, own: &Counters) -> bool {
        let is_over = self.others.iter().any(|other| other.member == 0 && other.has_left);
        let bytes = own.memory_bytes + self.bytes_before(self.own_number);
        self.own_number > 0 && (is_over || bytes > self.memory_limit / 8 * 7)
    }

    /// The counters of all members together.
    pub(crate) fn total(&self, own: &Counters) -> Counters {
        let mut total = own.clone();
        for News { counters, .. } in &self.others {
            total.expanded += counters.expanded;
            total.generated += counters.generated;
            total.pruned += counters.pruned;
        }
        total.memory_bytes = self.peak_bytes.max(own.memory_bytes + self.bytes_before(MOST_MEMBERS));
        total
    }
}
