//! Taking results away as files. The tables are for people; JSON and the lab format are for programs.

use std::rc::Rc;

use puzzlescope_solver::{Record, Results, text};
use yew::prelude::*;

use super::contest::Contest;
use super::measure::outcome;
use crate::library::title;
use crate::platform::download::{file_name, save_text};
use crate::platform::language::show;
use crate::t;
use crate::ui::widgets::DownloadButton;

struct Format {
    name: fn() -> String,
    extension: &'static str,
    media_type: &'static str,
    write: fn(&Contest) -> String,
}

const FORMATS: [Format; 4] = [
    Format {
        name: || t!("CSV"),
        extension: "csv",
        media_type: "text/csv", // Without the byte order mark, Excel misreads accents.
        write: |contest| format!("\u{feff}{}", results(contest, &records(contest)).to_csv(&show)),
    },
    Format { name: || t!("JSON"), extension: "json", media_type: "application/json", write: write_json },
    Format {
        name: || t!("Markdown"),
        extension: "md",
        media_type: "text/markdown",
        write: |contest| results(contest, &records(contest)).to_markdown(&show),
    },
    Format {
        name: || t!("Lab format"),
        extension: "txt",
        media_type: "text/plain",
        write: |contest| records(contest).iter().flatten().map(Record::to_lab).collect(),
    },
];

/// One for each lane, unless it has no report.
fn records(contest: &Contest) -> Vec<Option<Record>> {
    let record =
        |lane| Record::of(contest.level(lane).0, &contest.request(lane), contest.lanes[lane].report()?).ok();
    (0..contest.lanes.len()).map(record).collect()
}

fn results<'a>(contest: &Contest, records: &'a [Option<Record>]) -> Results<'a> {
    let row = |(lane, record): (usize, &'a Option<Record>)| {
        let (number, level) = contest.level(lane);
        let name = if contest.is_batch() { format!("{number}. {}", title(level)) } else { title(level) };
        (vec![name, contest.label(lane), outcome(&contest.lanes[lane]).1], record.as_ref())
    };
    let headings = vec![text!("Level"), text!("Contestant"), text!("Outcome")];
    Results { headings, rows: records.iter().enumerate().map(row).collect(), in_kilobytes: true }
}

/// One array, with a record on each line.
fn write_json(contest: &Contest) -> String {
    format!(
        "[\n{}\n]\n",
        records(contest).iter().flatten().map(Record::to_json).collect::<Vec<_>>().join(",\n")
    )
}

/// The heading of a table of results, with a button for each format.
pub(super) fn table_buttons(contest: &Rc<Contest>, hint: String) -> Html {
    let subject =
        if contest.is_batch() { show(&contest.start.puzzle().name()) } else { title(&contest.level(0).1) };
    let button = |format: &'static Format| {
        let (contest, name) = (contest.clone(), file_name(&subject, &t!("Results"), format.extension));
        let save = move |()| save_text(&name, format.media_type, &(format.write)(&contest));
        html! { <DownloadButton label={(format.name)()} {save} /> }
    };
    html! {
        <div class="results-head">
            <h2>{ t!("Results") }</h2>
            <span class="muted">{ hint }</span>
            <div class="downloads" role="group" aria-label={t!("Save the results")}>{ for FORMATS.iter().map(button) }</div>
        </div>
    }
}
