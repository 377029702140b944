//! Saving one solution: as moves, board by board, in the lab format, or as an animation.

use std::rc::Rc;

use puzzlescope_solver::{Level, Record, Report, Request, Text, boards_along, text};
use yew::prelude::*;

use crate::library::{Line, Maker, title};
use crate::platform::download::{file_name, save_text};
use crate::t;
use crate::ui::widgets::{DownloadButton, ExportButton};
use crate::workers::jobs::export::Form;

/// More pictures than this would freeze the page, and nobody could read them.
const MOST_MEGABYTES: usize = 8;

type Write = fn(&Request, &Report) -> Result<String, Text>;

#[derive(Properties, PartialEq)]
pub(in crate::modes) struct SolutionExportProps {
    pub(in crate::modes) request: Rc<Request>,
    pub(in crate::modes) report: Rc<Report>,
}

/// A button for each form, or nothing if the report has no solution.
#[component]
pub(in crate::modes) fn SolutionExport(
    SolutionExportProps { request, report }: &SolutionExportProps,
) -> Html {
    let name = |contents: &str, extension| file_name(&title(&request.level), contents, extension);
    let button = |label: String, write: Write| {
        let (request, report, name) = (request.clone(), report.clone(), name(&label, "txt"));
        html! { <DownloadButton {label} save={move |()| save_text(&name, "text/plain", &write(&request, &report)?)} /> }
    };
    html! {
        if report.solution.is_some() {
            <div class="downloads" role="group" aria-label={t!("Save the solution")}>
                { button(t!("Moves"), |_, report| Ok(format!("{}\n", moves(report)))) }
                { button(t!("Board by board"), board_by_board) }
                { button(t!("Lab format"), |request, report| {
                    Ok(Record::of(1, request, report)?.to_lab())
                }) }
                <ExportButton label={t!("GIF")} request={request.clone()} name={name(&t!("Solution"), "gif")}
                    form={Form::Solution(moves(report).to_owned())} />
            </div>
        }
    }
}

fn moves(report: &Report) -> &str {
    report.solution.as_ref().map_or("", |solution| &solution.moves)
}

fn board_by_board(request: &Request, report: &Report) -> Result<String, Text> {
    let mut line = Line::new(Level::new(None, request.board()?));
    line.read(moves(report), Maker::Solver)?;
    let mut pictures = String::new();
    for picture in boards_along(&line.level().board, &line.played()) {
        pictures += &picture;
        if pictures.len() > MOST_MEGABYTES << 20 {
            return Err(text!(
                "Board by board, this solution would take more than {} MB. Save its moves instead.",
                MOST_MEGABYTES
            ));
        }
    }
    Ok(pictures)
}
