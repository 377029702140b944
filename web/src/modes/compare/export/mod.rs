//! Taking results away as files.

mod solution;

use puzzlescope_solver::{Record, Text, text, write_csv, write_markdown};
pub(in crate::modes) use solution::SolutionExport;
use yew::prelude::*;

use super::desk::{SharedContest, on};
use crate::download::save_text;
use crate::store::{Action, Notice};
use crate::t;
use crate::widgets::{Button, Icon};

const DOWNLOAD: Icon = Icon("M12 4v11M7.5 10.5 12 15l4.5-4.5M5 20h14");

struct Format {
    name: fn() -> String,
    extension: &'static str,
    media_type: &'static str,
    write: fn(&[Record]) -> String,
}

const FORMATS: [Format; 4] = [
    // Without the byte order mark, Excel misreads any title that is not plain English.
    Format {
        name: || t!("CSV"),
        extension: "csv",
        media_type: "text/csv",
        write: |records| format!("\u{feff}{}", write_csv(records, true)),
    },
    Format { name: || t!("JSON"), extension: "json", media_type: "application/json", write: write_json },
    Format { name: || t!("Markdown"), extension: "md", media_type: "text/markdown", write: write_markdown },
    Format {
        name: || t!("Lab format"),
        extension: "txt",
        media_type: "text/plain",
        write: |records| records.iter().map(Record::to_lab).collect(),
    },
];

/// One array, with a record on each line.
fn write_json(records: &[Record]) -> String {
    format!("[\n{}\n]\n", records.iter().map(Record::to_json).collect::<Vec<_>>().join(",\n"))
}

fn save(name: &str, media_type: &str, text: &str) -> Result<(), Text> {
    save_text(name, media_type, text).map_err(|_| text!("The browser could not save the file."))
}

fn download_button(label: String, on_press: Callback<()>) -> Html {
    html! { <Button {label} icon={DOWNLOAD} class="download" {on_press} /> }
}

/// The heading of a table of results, with a button for each format.
pub(super) fn table_buttons(contest: &SharedContest, hint: String) -> Html {
    let button = |format: &'static Format| {
        let contest = contest.clone();
        let on_press = on(move |desk, ()| {
            let (name, text) = (
                format!("puzzlescope-results.{}", format.extension),
                (format.write)(&contest.borrow().records()),
            );
            save(&name, format.media_type, &text)
                .unwrap_or_else(|cause| desk.dispatch(Action::Notify(Notice::error(cause))));
        });
        download_button((format.name)(), on_press)
    };
    html! {
        <div class="results-head">
            <h2>{ t!("Results") }</h2>
            <span class="muted">{ hint }</span>
            <div class="downloads" role="group" aria-label={t!("Save the results")}>{ for FORMATS.iter().map(button) }</div>
        </div>
    }
}
