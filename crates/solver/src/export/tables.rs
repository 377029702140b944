//! Rows as CSV or Markdown.

use std::io::{self, Write};

use super::{Record, plain};

/// A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first.
fn inert(text: &str) -> String {
    let text = plain(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

/// The records as CSV that is safe to open in a spreadsheet, with a header line if asked for.
pub fn write_csv(records: &[Record], with_header: bool) -> String {
    let mut writer = csv::WriterBuilder::new().has_headers(with_header).from_writer(Vec::new());
    for record in records {
        let [title, file, moves] =
            [&record.title, &record.file, &record.moves].map(|text| text.as_deref().map(inert));
        // A flat record written to memory cannot fail.
        let _ = writer.serialize(Record { title, file, moves, ..record.clone() });
    }
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

pub(crate) fn escaped(text: &str) -> String {
    let escape = |symbol: char| "\\`*_[]<>|&~!$".contains(symbol).then_some('\\').into_iter().chain([symbol]);
    plain(text).chars().flat_map(escape).collect()
}

/// Headings and then rows of as many cells, as a padded Markdown table whose first columns are aligned left.
pub(super) fn markdown_of(rows: &[Vec<String>], left_aligned: usize) -> String {
    let mut rows: Vec<Vec<_>> =
        rows.iter().map(|row| row.iter().map(|cell| escaped(cell)).collect()).collect();
    let Some(columns) = rows.first().map(Vec::len) else { return String::new() };
    let width = |at: usize| rows.iter().map(|row| row[at].chars().count()).fold(2, usize::max);
    let widths: Vec<_> = (0..columns).map(width).collect();
    let rule = |at: usize| "-".repeat(widths[at] - 1) + if at < left_aligned { "-" } else { ":" };
    rows.insert(1, (0..columns).map(rule).collect());
    let cell = |(at, text): (usize, &String)| {
        if at < left_aligned {
            format!("| {text:<0$} ", widths[at])
        } else {
            format!("| {text:>0$} ", widths[at])
        }
    };
    rows.iter().map(|row| row.iter().enumerate().map(cell).collect::<String>() + "|\n").collect()
}

/// Headings and then rows of as many cells, as CSV that is safe to open in a spreadsheet.
pub(crate) fn write_csv_rows(
    rows: &mut dyn Iterator<Item = Vec<String>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    for row in rows {
        writer.write_record(row.iter().map(|cell| inert(cell))).map_err(|error| match error.into_kind() {
            // Its own conversion would hide that a pipe was closed.
            csv::ErrorKind::Io(error) => error,
            _ => io::ErrorKind::InvalidData.into(),
        })?;
    }
    writer.flush()
}
