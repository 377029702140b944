//! Exercises as pages to print: one for each student, and a key for the teacher.

use serde::{Deserialize, Serialize};

use crate::export::html::{END, Language, beginning, element, lines, task};
use crate::export::in_memory;
use crate::inspect::trace;
use crate::{Budget, Level, Request, Settings, Tables, Text, text};

/// A student's page and its page of the key, as parts of HTML documents.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    sheet: String,
    key: String,
}

impl Exercise {
    /// The most expansions that a key shows.
    pub const MOST_STEPS: usize = 100;

    /// Works the answer out. A key that the budget cuts short says so.
    pub fn new(
        level: Level,
        settings: &Settings,
        tables: &Tables,
        budget: &Budget,
        language: Language,
    ) -> Result<Self, Text> {
        let request = Request::new(level, &[], settings.clone());
        let log = trace(&request, tables, Self::MOST_STEPS, budget)?;
        let (task, preface) = (task(&request.level.board, language), lines(&log.preface, language));
        let page = |title: Text, rest: String| {
            let heading = text!("{}: {}", title, request.level.title.as_deref().unwrap_or_default());
            format!(
                "<div class=\"page\">\n{}{task}<p>{preface}</p>\n{rest}</div>\n",
                element("h1", &language(&heading))
            )
        };
        let order = text!(
            "Search from the start to the goal. For each step, write the node expanded, its successors, OPEN and CLOSED. Then write the solution."
        );
        Ok(Self {
            sheet: page(text!("Exercise"), element("p", &language(&order))),
            key: page(text!("Answer key"), in_memory(|out| log.write_html_table(language, out))),
        })
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> u64 {
        (self.sheet.len() + self.key.len()) as u64
    }

    /// An HTML document with a page for each student.
    pub fn sheets(all: &[Self], language: Language) -> String {
        document(&language(&text!("Exercise")), all.iter().map(|exercise| exercise.sheet.as_str()))
    }

    /// The same pages, each with its table of steps.
    pub fn key(all: &[Self], language: Language) -> String {
        document(&language(&text!("Answer key")), all.iter().map(|exercise| exercise.key.as_str()))
    }
}

fn document<'a>(title: &str, pages: impl Iterator<Item = &'a str>) -> String {
    pages.fold(beginning(title), |document, page| document + page) + END
}
