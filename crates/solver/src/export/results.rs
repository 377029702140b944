//! The table of results: a row for each run.

use std::collections::BTreeMap;

use super::html::Language;
use super::tables::{markdown_of, write_csv_rows};
use super::{Record, in_memory};
use crate::{Text, text};

/// Runs side by side: first the words that say which each is, and then its figures.
pub struct Results<'a> {
    /// The headings of the words.
    pub headings: Vec<Text>,
    /// Each run's words, and its record unless it could not start.
    pub rows: Vec<(Vec<String>, Option<&'a Record>)>,
    /// Whether memory is given in kilobytes, and not in megabytes.
    pub in_kilobytes: bool,
}

/// What a record answers. Only answers to the same question have costs that can be compared.
fn question(record: &Record) -> (&Option<String>, usize, Option<&str>) {
    (&record.file, record.level, record.settings.split(',').find(|part| part.starts_with("objective:")))
}

impl Results<'_> {
    /// The headings and the rows, with memory and time to so many places.
    fn table(&self, places: usize, language: Language) -> Vec<Vec<String>> {
        let (memory, bytes) = match self.in_kilobytes {
            true => (text!("Memory (KB)"), f64::from(1 << 10)),
            false => (text!("Memory (MB)"), f64::from(1 << 20)),
        };
        let measures = [
            text!("Length"),
            text!("Cost"),
            text!("Gap"),
            text!("Expanded"),
            text!("Generated"),
            text!("Frontier"),
            memory,
            text!("Time (ms)"),
        ];
        let mut cheapest = BTreeMap::new();
        for (record, cost) in self.rows.iter().filter_map(|&(_, record)| record.zip(record?.cost)) {
            cheapest.entry(question(record)).and_modify(|least| *least = cost.min(*least)).or_insert(cost);
        }
        let figures = |record: &Record| {
            let amount = |ticks| record.board.unit().amount(ticks).to_string();
            [
                record.length.map(|length| length.to_string()).unwrap_or_default(),
                record.cost.map(amount).unwrap_or_default(),
                record.cost.map(|cost| amount(cost - cheapest[&question(record)])).unwrap_or_default(),
                record.expanded.to_string(),
                record.generated.to_string(),
                record.max_frontier.to_string(),
                format!("{:.places$}", record.memory_bytes as f64 / bytes),
                format!("{:.places$}", record.millis),
            ]
        };
        let rows = self
            .rows
            .iter()
            .map(|(words, record)| [words, &record.map(figures).unwrap_or_default()[..]].concat());
        [self.headings.iter().chain(&measures).map(language).collect()].into_iter().chain(rows).collect()
    }

    /// Padded, so that it reads as well in a terminal.
    pub fn to_markdown(&self, language: Language) -> String {
        markdown_of(&self.table(2, language), self.headings.len())
    }

    /// With each solution, and safe to open in a spreadsheet.
    pub fn to_csv(&self, language: Language) -> String {
        let solutions = self.rows.iter().map(|&(_, record)| {
            record
                .filter(|record| record.cost.is_some())
                .and_then(|record| record.moves.clone())
                .unwrap_or_default()
        });
        let last = [language(&text!("Solution"))].into_iter().chain(solutions);
        let mut rows =
            self.table(3, language).into_iter().zip(last).map(|(row, last)| [row, vec![last]].concat());
        in_memory(|out| write_csv_rows(&mut rows, out))
    }
}

/// The records as a Markdown table, padded so that it reads as well in a terminal. The gap is the
/// cost above the cheapest solution that any of the records has for the same level and objective.
pub fn write_markdown(records: &[Record]) -> String {
    let words = |record: &Record| {
        let level = [record.file.clone(), Some(record.level.to_string()), record.title.clone()];
        let own_settings = record.settings.split(',').filter(|part| !part.starts_with("heuristic:"));
        vec![
            level.into_iter().flatten().collect::<Vec<_>>().join(" "),
            own_settings.collect::<Vec<_>>().join(" "),
            record.heuristic.unwrap_or_default().into(),
            record.outcome_id().into(),
            if record.optimal { "proved" } else { "" }.into(),
        ]
    };
    let headings =
        vec![text!("Level"), text!("Algorithm"), text!("Heuristic"), text!("Outcome"), text!("Optimal")];
    let rows = records.iter().map(|record| (words(record), Some(record))).collect();
    Results { headings, rows, in_kilobytes: false }.to_markdown(&Text::to_string)
}
