//! Whether the draft is a level, and whether it can be solved.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use puzzlescope_solver::{
    Algorithm, Board, InputError, Level, Outcome, Parameter, Report, Request, Settings, Text,
};
use yew::prelude::*;

use crate::platform::format;
use crate::platform::language::{sentence, show};
use crate::t;
use crate::ui::widgets::Icon;
use crate::workers::jobs::SolveReply;
use crate::workers::{Task, use_task};

/// The search waits for a pause in the editing.
const PAUSE_MILLIS: u32 = 300;
const SECONDS: &str = "3";
const MEGABYTES: &str = "256";

#[derive(Properties, PartialEq)]
pub(super) struct VerdictProps {
    /// None until the draft has been read.
    pub(super) level: Option<Result<Rc<Level>, InputError>>,
}

#[component]
pub(super) fn Verdict(VerdictProps { level }: &VerdictProps) -> Html {
    let (task, heard) = (use_task(), use_state(|| None::<(Board, Result<Report, Text>)>));
    let board = level.iter().flatten().next().map(|level| level.board.clone());
    let hear = heard.setter();
    use_effect_with(board.clone(), move |board| {
        task.take();
        let timer = board.clone().map(|board| {
            Timeout::new(PAUSE_MILLIS, move || {
                task.replace(Some(Task::start(request(&board), move |reply| match reply {
                    Ok(SolveReply::Report(report)) => hear.set(Some((board.clone(), Ok(report)))),
                    Ok(_) => {}
                    Err(cause) => hear.set(Some((board.clone(), Err(cause)))),
                })));
            })
        });
        || drop(timer)
    });
    let answer = heard.as_ref().filter(|(asked, _)| Some(asked) == board.as_ref());
    let (tone, icon, words) = match (level, answer) {
        (None, _) => ("open", Icon::SEARCH, t!("Reading…")),
        (Some(Err(error)), _) => ("bad", Icon::ALERT, t!("Not a level yet: {}.", show(&error.message))),
        (_, None) => ("open", Icon::SEARCH, t!("Looking for a solution…")),
        (_, Some((_, Err(cause)))) => ("open", Icon::ALERT, sentence(cause)),
        (_, Some((board, Ok(report)))) => judge(report, board),
    };
    html! {
        <p class={classes!("edit-verdict", tone)} role="status" aria-label={t!("Level status")}>
            { icon.view() }<span>{ words }</span>
        </p>
    }
}

fn request(board: &Board) -> Request {
    let mut settings = Settings::new(Algorithm::Best);
    let _ = settings.set(Parameter::TimeLimit, SECONDS);
    let _ = settings.set(Parameter::MaxMemory, MEGABYTES);
    Request::new(Level::new(None, board.clone()), &[], settings)
}

fn judge(report: &Report, board: &Board) -> (&'static str, Icon, String) {
    let Some(solution) = &report.solution else {
        let reason = report.reason.as_ref().map(show).unwrap_or_default();
        return match report.outcome {
            _ if report.reveal.is_some() => (
                "open",
                Icon::SEARCH,
                t!("Playable, but whether it can be solved depends on its hidden units."),
            ),
            Outcome::GaveUp if report.reason.is_some() => ("bad", Icon::ALERT, t!("Stuck: {}.", reason)),
            Outcome::Unsolvable => ("bad", Icon::CLOSE, t!("Unsolvable: {}.", reason)),
            _ => (
                "open",
                Icon::SEARCH,
                t!("Undecided: a short search found no solution, and did not rule one out."),
            ),
        };
    };
    let (moves, cost) = (format::moves(solution.length), format::cost(solution.cost, board.unit()));
    let words = match (report.optimal, !format::is_length(solution, board)) {
        _ if solution.length == 0 => {
            return ("open", Icon::ALERT, t!("Already solved: there is nothing to play yet."));
        }
        (true, false) => t!("Solvable in {}, and no fewer.", moves),
        (true, true) => t!("Solvable in {} at a cost of {}, and no less.", moves, cost),
        (false, false) => t!("Solvable in {}; there may be a shorter way.", moves),
        (false, true) => t!("Solvable in {} at a cost of {}; there may be a cheaper way.", moves, cost),
    };
    ("good", Icon::CHECK, words)
}
