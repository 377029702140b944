//! A log as a table with a row for each step, in no format yet.

use super::{Entry, List, Listing, Log, Step};
use crate::export::html::Language;
use crate::text;

/// It may hold names that a user wrote, so each format must escape it.
pub(super) enum Cell {
    /// A name, a position or a number.
    Short(String),
    /// Names with commas between them, which may need to wrap.
    Names(String),
    /// Entries that read best on a line each.
    Lines(Vec<String>),
}

impl Cell {
    pub(super) fn into_line(self) -> String {
        match self {
            Self::Short(text) | Self::Names(text) => text,
            Self::Lines(lines) => lines.join("; "),
        }
    }
}

impl Log {
    /// The headings, and the rows. A row is made when it is asked for, since all could outweigh the log.
    pub(super) fn table(&self, language: Language) -> (Vec<String>, impl Iterator<Item = Vec<Cell>>) {
        let (scheme, columns) = (&self.scheme, self.columns());
        let mut headings = vec![text!("Step"), scheme.subject.name.clone()];
        headings.extend(scheme.shows_boards.then(|| text!("Position")));
        headings.extend(columns.iter().map(|(_, column)| column.name.clone()));
        headings.extend(scheme.lists.iter().filter_map(|kind| kind.heading.clone()));
        let row = move |step: &Step| {
            let entry = &self.entries[step.entry];
            let mut cells = vec![step.number.to_string(), entry.name.clone()];
            cells.extend(scheme.shows_boards.then(|| entry.position.clone()));
            cells.extend(
                columns.iter().map(|&(at, _)| entry.values[at].written(language).unwrap_or_default()),
            );
            let lists = scheme.lists.iter().zip(&step.lists).filter(|(kind, _)| kind.heading.is_some());
            let lists = lists.map(|(kind, list)| self.list(&kind.listing, list, language));
            cells.into_iter().map(Cell::Short).chain(lists).collect()
        };
        (headings.iter().map(language).collect(), self.steps.iter().map(row))
    }

    fn list(&self, listing: &Listing, list: &List, language: Language) -> Cell {
        let (entries, more) = (self.listed(list), (list.more > 0).then(|| format!("… (+{})", list.more)));
        match listing {
            Listing::InFull(columns) => {
                Cell::Lines(entries.map(|entry| self.in_full(entry, columns, language)).chain(more).collect())
            }
            Listing::Ranked(columns) => {
                let ranked =
                    |entry: &Entry| match columns.iter().find_map(|&at| entry.values[at].written(language)) {
                        Some(rank) => format!("{}({rank})", entry.name),
                        None => entry.name.clone(),
                    };
                Cell::Names(entries.map(ranked).chain(more).collect::<Vec<_>>().join(", "))
            }
            Listing::History => {
                let names = more.as_deref().into_iter().chain(entries.map(|entry| entry.name.as_str()));
                Cell::Names(names.collect::<Vec<_>>().join(", "))
            }
        }
    }

    /// Such as `S2 (R: 1 2 / 3 0) g=1 h=0 f=1, duplicate`.
    fn in_full(&self, entry: &Entry, columns: &[usize], language: Language) -> String {
        let value = |&at: &usize| {
            Some(format!("{}={}", self.scheme.columns[at].key, entry.values[at].written(language)?))
        };
        let position = self.scheme.shows_boards.then(|| format!("({}: {})", entry.edge, entry.position));
        let parts = [entry.name.clone()].into_iter().chain(position).chain(columns.iter().filter_map(value));
        let line = parts.collect::<Vec<_>>().join(" ").trim_start().to_owned();
        match self.remark(entry) {
            Some(remark) => language(&text!("{}, {}", line, remark.clone())),
            None => line,
        }
    }
}
