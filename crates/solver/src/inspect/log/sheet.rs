//! A log as a page to hand in: the task, the preface, the table of steps and the tree.

use std::io::{self, Write};

use super::Log;
use super::table::Cell;
use crate::export::html::{END, Language, RULED, beginning, element, lines, task, tree_picture};
use crate::export::svg::markup_safe;
use crate::{Level, text};

impl Log {
    pub(super) fn write_sheet(
        &self,
        level: &Level,
        language: Language,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let title = level.title.clone().unwrap_or_else(|| language(&level.board.puzzle().name()));
        let mut start = level.board.clone();
        self.entries.iter().take(1).for_each(|root| start.restore(&root.snapshot));
        let (heading, preface) = (element("h1", &title), lines(&self.preface, language));
        writeln!(out, "{}{heading}{}<p>{preface}</p>", beginning(&title), task(&start, language))?;
        self.write_html_table(language, out)?;
        let tree = language(&text!("Search tree"));
        let picture = tree_picture(self.figure(&level.board, language), &tree);
        write!(out, "<section>\n{}{picture}</section>\n{END}", element("h2", &tree))
    }

    /// The table and the ending, as a part of a document.
    pub(crate) fn write_html_table(&self, language: Language, out: &mut dyn Write) -> io::Result<()> {
        let cell = |cell: Cell| match cell {
            // A position reads best as the rows of its board.
            Cell::Short(text) => format!("<td nowrap>{}</td>", markup_safe(&text).replace(" / ", "<br>")),
            Cell::Names(names) => element("td", &names),
            Cell::Lines(lines) => {
                format!(
                    "<td>{}</td>",
                    lines.iter().map(|line| markup_safe(line)).collect::<Vec<_>>().join("<br>")
                )
            }
        };
        let (headings, mut rows) = self.table(language);
        let headings: String = headings.iter().map(|heading| element("th", heading)).collect();
        writeln!(out, "<table class=\"steps\" {RULED}>\n<thead><tr>\n{headings}</tr></thead>\n<tbody>")?;
        rows.try_for_each(|row| writeln!(out, "<tr>{}</tr>", row.into_iter().map(cell).collect::<String>()))?;
        let ending: String = self.ending.iter().map(|ending| element("p", &language(ending))).collect();
        write!(out, "</tbody>\n</table>\n{ending}")
    }
}
