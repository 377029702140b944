//! Runs one search, reporting as it goes, and holds it while it could go on.

use js_sys::Date;
use puzzlescope_solver::{News, Outcome, Progress, Report, Request, Run, Settings, Text};
use serde::{Deserialize, Serialize};

use super::engines::starter_for;
use super::{SLICE_MILLIS, TABLES};
use crate::workers::inside::Outbox;

const PROGRESS_MILLIS: f64 = 95.0;

#[derive(Serialize, Deserialize)]
pub(crate) enum SolveReply {
    /// Holds a solution only when it differs from the last one sent.
    Progress(Progress),
    Report(Report),
    /// For the other members of its team.
    News(News),
    Paused,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum SolveOrder {
    Hear(News),
    Pause,
    /// For a helper that has reached a limit: the others may have its work and its memory.
    Leave,
    /// Goes on within these limits. If the run cannot, it starts again from this solution.
    GoOn(Settings, Option<String>),
}

/// Whether only a limit kept the search from going further.
pub(crate) fn is_cut_short(report: &Report) -> bool {
    report.outcome == Outcome::Limit || (report.solution.is_some() && report.reason.is_some())
}

pub(super) async fn solve(mut request: Request, outbox: Outbox<SolveReply>) -> Result<(), Text> {
    let starter = starter_for(&request).await?;
    let start = |request: &Request| TABLES.with(|tables| Run::started_by(starter, request, tables));
    let (mut run, mut is_paused) = (start(&request)?, false);
    let (mut sent_at, mut sent_solution) = (0.0, None);
    let can_have_company = request.helper(1).is_some();
    let share =
        |run: &Run| if can_have_company { outbox.send(&SolveReply::News(run.news())) } else { Ok(()) };
    loop {
        while is_paused || outbox.has_message() {
            match outbox.receive().await? {
                SolveOrder::Hear(news) => run.hear(&news),
                SolveOrder::Pause => is_paused = outbox.send(&SolveReply::Paused).map(|()| true)?,
                SolveOrder::Leave => return share(&run),
                SolveOrder::GoOn(settings, improve) => {
                    (request.settings, request.improve) = (settings, improve);
                    (is_paused, sent_solution) = (false, None);
                    run.stop();
                    if !run.go_on(&request.settings) {
                        drop(run);
                        run = start(&request)?;
                    }
                }
            }
        }
        if let Some(report) = run.advance(SLICE_MILLIS) {
            // While it could go on, the others must not hear that it has left.
            is_paused = is_cut_short(&report);
            if !is_paused {
                share(&run)?;
                return outbox.send(&SolveReply::Report(report));
            }
            outbox.send(&SolveReply::Report(report))?;
        } else if (Date::now() - sent_at).abs() >= PROGRESS_MILLIS {
            let mut progress = run.progress();
            let solution = progress.solution.as_ref().map(|solution| (solution.cost, solution.length));
            progress.solution.take_if(|_| solution == sent_solution);
            outbox.send(&SolveReply::Progress(progress))?;
            share(&run)?;
            (sent_at, sent_solution) = (Date::now(), solution);
        }
        outbox.pause().await;
    }
}
