//! Checking a heuristic: h against the true distance, two verdicts, and a counterexample for each that fails.

use std::rc::Rc;

use puzzlescope_solver::inspect::{Counterexample, Findings};
use puzzlescope_solver::{Algorithm, Parameter, Request, Text, Unit};
use yew::prelude::*;

use super::{Subject, figures, verdict};
use crate::board::BoardView;
use crate::platform::format;
use crate::platform::language::sentence;
use crate::puzzles::ui_of;
use crate::t;
use crate::ui::charts::{Axis, Chart, ChartView, Series, Style};
use crate::ui::widgets::HeuristicField;
use crate::workers::Task;
use crate::workers::jobs::inspect::{Errand, InspectJob, InspectReply};

type News = Result<InspectReply, Text>;

/// The latest news of a survey of `request`, which runs only while it `is_shown`.
#[hook]
pub(super) fn use_survey(request: &Rc<Request>, is_shown: bool) -> Option<Rc<News>> {
    let heard = use_state(|| None::<(Rc<Request>, Rc<News>)>);
    let set = heard.setter();
    use_effect_with(is_shown.then(|| request.clone()), move |request| {
        let task = request.clone().map(|request| {
            let job = InspectJob((*request).clone(), Errand::Survey);
            Task::start(job, move |news| set.set(Some((request.clone(), news.into()))))
        });
        || drop(task)
    });
    heard.as_ref().filter(|(about, _)| about == request).map(|(_, news)| news.clone())
}

pub(super) fn view(subject: &Subject, news: Option<&News>) -> (Html, Html) {
    let findings =
        if let Some(Ok(InspectReply::Findings(findings))) = news { Some(&**findings) } else { None };
    let running = |details| verdict("running", t!("Listing every position…"), details);
    let verdicts = match news {
        Some(Ok(InspectReply::Findings(findings))) => {
            html! { <>{ admissibility(subject, findings) }{ consistency(subject, findings) }</> }
        }
        Some(Ok(InspectReply::Busy(states))) => {
            running(vec![t!("Found so far: {}.", format::count(*states))])
        }
        Some(Err(cause)) => verdict("unsolved", t!("Not checked"), vec![sentence(cause)]),
        _ => running(Vec::new()),
    };
    let stage = html! {
        <div class="inspect-sheet">
            <div class="inspect-verdicts" role="status" aria-label={t!("Heuristic verdict")}>{ verdicts }</div>
            { match findings {
                Some(findings) if findings.solvable > 0 => plot(findings, subject.board.unit()),
                _ => html! { <div class="board-frame">{ still(subject, &subject.board.snapshot()) }</div> },
            } }
        </div>
    };
    (stage, panel(subject, findings))
}

fn still(subject: &Subject, position: &[u8]) -> Html {
    html! { <BoardView board={subject.board_at(position)} step_millis={0.0} /> }
}

fn panel(subject: &Subject, findings: Option<&Findings>) -> Html {
    let settings = subject.request.settings.clone();
    let is_pruned = Algorithm::Astar.parameters(subject.board.puzzle()).contains(&Parameter::DeadlockPruning)
        && settings.get(Parameter::DeadlockPruning) == "on";
    let notes = [
        Some(t!(
            "Admissible means that h is never more than the true distance. Then A* finds a cheapest answer."
        )),
        Some(t!(
            "Consistent means that no move lowers h by more than it costs. Then A* never reopens a node."
        )),
        Some(t!("A pass holds for this level alone, but one counterexample is a proof.")),
        is_pruned.then(|| t!("Positions that deadlock pruning drops are left out.")),
    ];
    html! {
        <>
            <HeuristicField {settings} on_change={&subject.on_settings} />
            if let Some(findings) = findings {
                { summary(findings, subject.board.unit()) }
            }
            for note in notes.into_iter().flatten() {
                <p class="muted">{ note }</p>
            }
        </>
    }
}

fn summary(findings: &Findings, unit: Unit) -> Html {
    let mut all = vec![
        (t!("Positions"), format::count(findings.states.into())),
        (t!("Solvable"), format::count(findings.solvable.into())),
        (t!("Farthest"), format::cost(findings.farthest, unit)),
    ];
    all.extend(
        findings
            .accuracy
            .map(|share| (t!("h on average"), t!("{}% of true", (share * 100.0).round() as u32))),
    );
    figures(all)
}

fn estimate(example: &Counterexample, unit: Unit) -> String {
    example.h.map_or_else(|| "∞".to_owned(), |h| format::cost(h.into(), unit))
}

/// What a position is called, if it is a place.
fn name(subject: &Subject, position: &[u8]) -> Option<String> {
    ui_of(&subject.board).places().map(|_| subject.board_at(position).position())
}

fn with_boards(subject: &Subject, verdict: Html, boards: &[(&[u8], String)]) -> Html {
    html! {
        <div class="stack tight">
            { verdict }
            <div class="counterexample">
                for (position, caption) in boards {
                    <figure><div>{ still(subject, position) }</div><figcaption>{ caption }</figcaption></figure>
                }
            </div>
        </div>
    }
}

fn admissibility(subject: &Subject, findings: &Findings) -> Html {
    let solvable = format::count(findings.solvable.into());
    let Some(example) = &findings.overestimate else {
        let detail = match findings.solvable {
            0 => t!("No goal can be reached from here, so no estimate can be too high."),
            _ => t!("Positions where h is too high: 0 of {}.", solvable),
        };
        return verdict("solved", t!("Admissible here"), vec![detail]);
    };
    let unit = subject.board.unit();
    let (over, h, cost) = (
        format::count(findings.overestimated.into()),
        estimate(example, unit),
        format::cost(example.cost, unit),
    );
    let details = vec![
        t!("Positions where h is too high: {} of {}.", over, solvable),
        match name(subject, &example.position) {
            Some(name) => {
                t!("At {}, h is {}, yet the goal can be reached from there at cost {}.", name, &h, &cost)
            }
            None => t!("Below, h is {}, yet {} reaches the goal at cost {}.", &h, &example.moves, &cost),
        },
    ];
    let board = (&example.position[..], t!("h = {}, true distance {}", h, cost));
    with_boards(subject, verdict("failed", t!("Not admissible"), details), &[board])
}

fn consistency(subject: &Subject, findings: &Findings) -> Html {
    let count = t!(
        "Moves that lower h by more than they cost: {}.",
        format::count(findings.inconsistent_moves.into())
    );
    let Some(example) = &findings.inconsistency else {
        return verdict("solved", t!("Consistent here"), vec![count]);
    };
    let unit = subject.board.unit();
    let (before, after) = (estimate(example, unit), format::cost(example.h_after.into(), unit));
    let cost = format::cost(example.cost, unit);
    let detail = match name(subject, &example.position).zip(name(subject, &example.position_after)) {
        Some((from, to)) => {
            t!("From {} to {} costs {}, yet h falls from {} to {}.", from, to, cost, &before, &after)
        }
        None => t!("Below, {} costs {}, yet h falls from {} to {}.", &example.moves, cost, &before, &after),
    };
    let boards = [
        (&example.position[..], t!("Before: h = {}", before)),
        (&example.position_after[..], t!("After: h = {}", after)),
    ];
    with_boards(subject, verdict("failed", t!("Not consistent"), vec![count, detail]), &boards)
}

fn plot(findings: &Findings, unit: Unit) -> Html {
    let amount = |ticks| unit.amount(ticks).to_f64();
    let dots = |name, colour, is_over| {
        let spots = || findings.spots.iter().filter(|spot| spot.is_over == is_over);
        let points = spots().map(|spot| (amount(spot.distance), amount(spot.h))).collect();
        Series {
            weights: spots().map(|spot| spot.count.into()).collect(),
            ..Series::new(name, colour, Style::Dots, points)
        }
    };
    let end = amount(findings.farthest);
    let mut series = vec![
        Series::new(t!("A perfect heuristic"), 7, Style::Guide, vec![(0.0, 0.0), (end, end)]),
        dots(t!("Positions (larger for more)"), 1, false),
        dots(t!("Overestimated"), 0, true),
    ];
    series.retain(|series| !series.points.is_empty());
    let across = match findings.bin {
        1 => t!("True distance to the goal"),
        bin => t!("True distance to the goal, in groups of {}", format::cost(bin, unit)),
    };
    let (x, y) = (Axis::new(across).whole(), Axis::new(t!("Estimate h")).whole());
    html! { <ChartView chart={Rc::new(Chart::plot(t!("The estimate against the truth"), x, y, series))} /> }
}
