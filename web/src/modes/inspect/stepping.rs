//! The view of a search that is being stepped.

use std::rc::Rc;

use puzzlescope_solver::inspect::log::{Moment, Seat};
use puzzlescope_solver::{Cell, Report, Unit};
use yew::prelude::*;

use super::map::Map;
use super::quiz::Feedback;
use super::stepper::{Reel, Stepper};
use super::tree::Tree;
use super::{Subject, curve, figures, hand_in, predict, tables, transport, verdict};
use crate::board::BoardView;
use crate::platform::format;
use crate::platform::language::{sentence, show};

use crate::t;
use crate::ui::canvas::overlay::Tint;

const HEAT_COLOUR: u32 = 0xb12fd6;

/// How many lists there is room for under the tree. The plot takes a seat that they leave.
const STAGE_SEATS: usize = 2;

pub(super) fn view(subject: &Subject, stepper: &Stepper) -> (Html, Html) {
    let moment = stepper.reel.moment.as_ref();
    let stage = match (moment, &stepper.reel.failure) {
        (Some(moment), _) => stage(subject, stepper, moment),
        (None, Some(cause)) => {
            html! { <div class="inspect-sheet" role="alert">{ verdict("failed", t!("Stopped"), vec![sentence(cause)]) }</div> }
        }
        (None, None) => html! { <p class="loading">{ t!("Preparing the search…") }</p> },
    };
    let panel = html! {
        <>
            { hand_in::view(subject) }
            if moment.is_some_and(|moment| moment.candidates().is_some()) {
                { predict::switch(subject) }
            }
            if let Some(moment) = moment {
                { figures(moment.figures.iter().map(|(name, value)| (show(name), format::decimal(value))).collect()) }
            }
            { subject.settings_form() }
            if subject.board.place_count() == 0 {
                { position(subject, moment.map(|moment| &**moment)) }
            }
            for table in moment.into_iter().flat_map(|moment| tables::seated(moment, Seat::Aside)) {
                { table }
            }
            if let Some(moment) = moment.filter(|moment| !has_plot_on_stage(moment) && moment.step().number > 1) {
                { curve::view(subject, &moment.plot) }
            }
        </>
    };
    (stage, panel)
}

fn has_plot_on_stage(moment: &Moment) -> bool {
    moment.log.scheme.lists.iter().filter(|kind| kind.seat == Seat::Stage).count() < STAGE_SEATS
}

fn stage(subject: &Subject, stepper: &Stepper, moment: &Rc<Moment>) -> Html {
    let tree = html! { <Tree moment={moment.clone()} board={subject.board.clone()} /> };
    let quiz = subject.inspect.quiz.as_ref().filter(|_| moment.candidates().is_some());
    let feedback = quiz.and_then(|quiz| quiz.feedback.as_ref()).filter(|_| !stepper.reel.is_moving());
    html! {
        <div class="inspect-search">
            { story(&stepper.reel, moment, subject.board.unit(), feedback) }
            if let Some(spread) = &stepper.reel.spread {
                <Map board={subject.board_at(&moment.log.entries[moment.step().entry].snapshot)} spread={spread.clone()} {tree} />
            } else {
                { tree }
            }
            { transport::view(stepper, moment) }
            { quiz.map_or_else(|| lists(subject, moment), |quiz| predict::view(subject, stepper, moment, quiz)) }
        </div>
    }
}

fn lists(subject: &Subject, moment: &Moment) -> Html {
    html! {
        <div class="inspect-lists">
            if has_plot_on_stage(moment) {
                { curve::view(subject, &moment.plot) }
            }
            for table in tables::seated(moment, Seat::Stage) {
                { table }
            }
        </div>
    }
}

fn story(reel: &Reel, moment: &Moment, unit: Unit, feedback: Option<&Feedback>) -> Html {
    let rewinding =
        reel.rewound.map(|step| t!("Running the search again to go back: step {}…", format::count(step)));
    let (step, result) = (moment.step(), moment.report.as_ref().and_then(|report| result(report, unit)));
    let notes = moment.log.preface.iter().map(sentence).chain(result);
    let live = if reel.is_moving() { "off" } else { "polite" };
    html! {
        <div class={classes!("inspect-story", moment.is_wordy.then_some("long"))} role="status" aria-label={t!("What happened")} aria-live={live}>
            <p class="inspect-step">
                <strong>{ t!("Step {}", format::count(step.number)) }</strong>{ " " }
                if let Some(round) = &step.round {
                    <span class="badge">{ show(round) }</span>
                }
                for note in notes {
                    <span class="muted">{ " " }{ note }</span>
                }
            </p>
            if let Some(feedback) = feedback {
                { predict::feedback(feedback) }
            }
            <p class="inspect-sentence">{ " " }{ rewinding.unwrap_or_else(|| show(reel.cut.as_ref().unwrap_or(&step.sentence))) }</p>
            for detail in &step.details {
                <p class="inspect-detail">{ " " }{ show(detail) }</p>
            }
        </div>
    }
}

fn result(report: &Report, unit: Unit) -> Option<String> {
    let Some(solution) = &report.solution else { return report.advice.as_ref().map(sentence) };
    let (moves, cost) = (format::moves(solution.length), format::cost(solution.cost, unit));
    Some(if report.optimal {
        t!("Solved in {} at cost {}, proved optimal.", moves, cost)
    } else {
        t!("Solved in {} at cost {}. There may be a cheaper answer.", moves, cost)
    })
}

/// The current node's board, over the heat map.
fn position(subject: &Subject, moment: Option<&Moment>) -> Html {
    let current = moment.map(|moment| &moment.log.entries[moment.step().entry]);
    let board = current.map_or_else(|| subject.board.clone(), |current| subject.board_at(&current.snapshot));
    let heat = moment.map_or(&[][..], |moment| &moment.heat);
    let most = heat.iter().map(|&(.., count)| count).max();
    let tint = |&(row, column, count): &(u8, u8, u32)| Tint {
        cell: Cell::new(row, column),
        colour: HEAT_COLOUR,
        opacity: 0.12 + 0.53 * f64::from(count) / f64::from(most.unwrap_or(1)),
        crossed: false,
    };
    let name = current.map_or("", |current| &current.name);
    html! {
        <div class="stack tight">
            <div class="inspect-heading">
                <h2>{ if name.is_empty() { t!("Current node") } else { t!("Current node: {}", name) } }</h2>
                if let Some(most) = most {
                    <span class="muted heat-scale">{ t!("Visits: 1 to {}", format::count(most.into())) }</span>
                }
            </div>
            <div class="inspect-board">
                <BoardView {board} step_millis={120.0} tints={heat.iter().map(tint).collect::<Rc<[_]>>()} />
            </div>
        </div>
    }
}
