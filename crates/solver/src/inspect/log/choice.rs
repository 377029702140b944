//! Why a run takes one entry and not another: for marking an order, and for judging a prediction.

use serde::{Deserialize, Serialize};

use super::{Entry, List, Log, Moment, Value};
use crate::inspect::written_order::WrittenOrder;
use crate::{Argument, Text, text};

/// One thing that decides between two waiting entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Criterion {
    /// The lower value in this column.
    Least(usize),
    /// The greater depth, which is in this column.
    Deepest(usize),
    /// The one that was listed first.
    Oldest,
    /// The one that was listed last.
    Newest,
    /// The name that comes first.
    Name,
}

/// How a run takes each step's entry from a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    /// The list, whose head is next.
    pub waiting: usize,
    /// The list of those that have been taken.
    pub spent: usize,
    /// Whether one that is in both is passed over.
    pub skips_spent: bool,
    /// What orders the list, the weightiest first. With none, nobody could tell which is next.
    pub criteria: Vec<Criterion>,
}

impl Log {
    /// Why the step after `right_steps` is not the one that `rest` begins with.
    pub(in crate::inspect) fn explain(&self, right_steps: usize, rest: WrittenOrder) -> Text {
        let Some(expected) = self.steps.get(right_steps).map(|step| &self.entries[step.entry]) else {
            return text!(
                "Nothing more is expanded. {}",
                self.ending.clone().unwrap_or_else(|| text!("{}", ""))
            );
        };
        let name = &expected.name;
        let Some(before) = right_steps.checked_sub(1).map(|step| &self.steps[step]) else {
            return text!("The search begins with the start, {}.", name);
        };
        if rest.is_empty() {
            return text!("The order stops, but the search goes on to expand {}.", name);
        }
        let Some(choice) =
            self.scheme.choice.as_ref().filter(|choice| before.lists[choice.waiting].more == 0)
        else {
            return text!("The search expands {} here.", name);
        };
        let find = |list: usize| self.listed(&before.lists[list]).find(|entry| rest.after(entry).is_some());
        match (find(choice.waiting), find(choice.spent)) {
            (waiting, Some(given)) if waiting.is_none() || choice.skips_spent => {
                already_taken(given, expected)
            }
            (Some(given), _) => self.why_not_first(choice, given, expected),
            _ => {
                let is_meant = |entry: &&Entry| !entry.name.is_empty() && rest.after(entry).is_some();
                let known = self.entries.iter().find(is_meant);
                let given = Argument::excerpt(known.map_or(rest.next_word(), |entry| &entry.name));
                text!("{} is not in OPEN at this step, and {} is next.", given, name)
            }
        }
    }

    fn why_not_first(&self, choice: &Choice, given: &Entry, expected: &Entry) -> Text {
        let (theirs, ours, mut tied) = (&given.name, &expected.name, None);
        let numbers = |column: usize| match (&given.values[column], &expected.values[column]) {
            (&Value::Number(theirs), &Value::Number(ours)) => Some((theirs, ours)),
            _ => None,
        };
        for &criterion in &choice.criteria {
            match (criterion, tied) {
                (Criterion::Least(column), _) => {
                    match (numbers(column), &self.scheme.columns[column].key, tied) {
                        (Some((high, low)), key, None) if high != low => {
                            return text!(
                                "{} has {} = {}, but {} has the lower {} = {}.",
                                theirs,
                                key,
                                high,
                                ours,
                                key,
                                low
                            );
                        }
                        (Some((high, low)), key, Some(same)) if high != low => {
                            return text!(
                                "{} has the same {}, but {} has the lower {}.",
                                theirs,
                                same,
                                ours,
                                key
                            );
                        }
                        (None, _, None) => break,
                        (_, key, _) => tied = tied.or(Some(key)),
                    }
                }
                (Criterion::Deepest(column), _)
                    if numbers(column).is_some_and(|(theirs, ours)| theirs < ours) =>
                {
                    return text!("{} is in OPEN, but {} is deeper.", theirs, ours);
                }
                (Criterion::Oldest, None) => {
                    return text!("{} is in OPEN, but {} has waited longer.", theirs, ours);
                }
                (Criterion::Oldest, Some(same)) => {
                    return text!("{} has the same {}, but {} is older.", theirs, same, ours);
                }
                (Criterion::Newest, Some(same)) => {
                    return text!("{} has the same {}, but {} is newer.", theirs, same, ours);
                }
                (Criterion::Name, Some(same)) => {
                    return text!("{} has the same {}, but {} comes first by name.", theirs, same, ours);
                }
                _ => {}
            }
        }
        text!("{} is in OPEN, but {} comes before it.", theirs, ours)
    }
}

fn already_taken(given: &Entry, expected: &Entry) -> Text {
    text!("{} has been expanded already, and {} is next in OPEN.", &given.name, &expected.name)
}

impl Moment {
    /// The list that the next step chooses from, if its choice can be worked out by hand.
    pub fn candidates(&self) -> Option<&List> {
        let choice = self.log.scheme.choice.as_ref().filter(|choice| !choice.criteria.is_empty())?;
        Some(&self.step().lists[choice.waiting])
    }

    /// Whether the candidate at `picked` is the one that `next` took, and why. None if it took none.
    pub fn judge(&self, picked: usize, next: &Self) -> Option<(bool, Text)> {
        let (taken, choice) = (&next.log.entries[next.taken?], self.log.scheme.choice.as_ref()?);
        let is_taken =
            |entry: &Entry| entry.name == taken.name && entry.values.first() == taken.values.first();
        let candidates = self.candidates()?;
        let given = self.log.listed(candidates).nth(picked)?;
        let reason = match self.log.listed(candidates).position(is_taken) {
            _ if is_taken(given) => text!("{} came next.", &given.name),
            Some(place) if place < picked => self.log.why_not_first(choice, given, taken),
            _ => already_taken(given, taken),
        };
        Some((is_taken(given), reason))
    }
}
