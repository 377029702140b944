//! A log written out for people, a row at a time.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::Log;
use super::table::Cell;
use crate::export::html::Language;
use crate::export::{escaped, write_csv_rows};
use crate::{Level, plain, text};

/// A form in which a log is handed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    /// A paragraph for each step, since lists are too wide for a terminal's columns.
    Text,
    /// The preface as a list, the table, and the ending.
    Markdown,
    /// The headings and the rows alone, safe to open in a spreadsheet.
    Csv,
    /// The task, the preface, the table and the tree.
    Html,
    /// The tree.
    Svg,
}

impl Log {
    /// `level` is the one that was searched.
    pub fn write(
        &self,
        form: Form,
        level: &Level,
        language: Language,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match form {
            Form::Text => self.write_text(language, out),
            Form::Markdown => self.write_markdown(language, out),
            Form::Csv => {
                let (headings, rows) = self.table(language);
                let rows = rows.map(|row| row.into_iter().map(Cell::into_line).collect());
                write_csv_rows(&mut [headings].into_iter().chain(rows), out)
            }
            Form::Html => self.write_sheet(level, language, out),
            Form::Svg => {
                let svg = self.figure(&level.board, language).to_svg(&language(&text!("Search tree")));
                out.write_all(svg.as_bytes())
            }
        }
    }

    /// The same, where it is known to be small.
    pub fn written(&self, form: Form, level: &Level, language: Language) -> String {
        crate::export::in_memory(|out| self.write(form, level, language, out))
    }

    fn write_text(&self, language: Language, out: &mut dyn Write) -> io::Result<()> {
        let mut line = |line: &str| writeln!(out, "{}", plain(line.trim_end()));
        self.preface.iter().try_for_each(|text| line(&language(text)))?;
        let (headings, rows) = self.table(language);
        for row in rows {
            let (mut title, mut lists) = (Vec::new(), Vec::new());
            for (heading, cell) in headings.iter().zip(row) {
                match cell {
                    Cell::Short(text) => title.push(format!("{heading} {text}")),
                    Cell::Names(names) => lists.push(format!("  {heading}: {names}")),
                    Cell::Lines(entries) => lists.extend(entries.iter().map(|entry| format!("  + {entry}"))),
                }
            }
            [String::new(), title.join("   ")].iter().chain(&lists).try_for_each(|each| line(each))?;
        }
        self.ending.iter().try_for_each(|ending| line("").and_then(|()| line(&language(ending))))
    }

    fn write_markdown(&self, language: Language, out: &mut dyn Write) -> io::Result<()> {
        self.preface.iter().try_for_each(|text| writeln!(out, "- {}", escaped(&language(text))))?;
        let (headings, rows) = self.table(language);
        let line =
            |cells: Vec<String>| cells.iter().map(|cell| escaped(cell)).collect::<Vec<_>>().join(" | ");
        let rule = vec!["---"; headings.len()].join(" | ");
        writeln!(out, "\n| {} |\n| {rule} |", line(headings))?;
        for row in rows {
            writeln!(out, "| {} |", line(row.into_iter().map(Cell::into_line).collect()))?;
        }
        self.ending.iter().try_for_each(|ending| writeln!(out, "\n{}", escaped(&language(ending))))
    }
}
