//! Predict: the candidates without their order, and the question of which node comes next.

use std::rc::Rc;

use puzzlescope_solver::inspect::Target;
use puzzlescope_solver::inspect::log::{Entry, Moment};
use yew::prelude::*;

use super::quiz::{Feedback, Quiz};
use super::state::Command;
use super::stepper::{self, Stepper};
use super::tables::values;
use super::{Subject, reveal_stage};
use crate::platform::language::show;
use crate::t;
use crate::ui::widgets::Icon;
use crate::workers::jobs::inspect::Order;

pub(super) fn switch(subject: &Subject) -> Html {
    let onclick = subject.command.reform(|_| {
        reveal_stage();
        Command::TogglePredict
    });
    html! {
        <button type="button" class="button plain" aria-pressed={subject.inspect.quiz.is_some().to_string()} {onclick}>
            { Icon::BULB.view() }<span class="label">{ t!("Predict") }</span>
        </button>
    }
}

pub(super) fn view(subject: &Subject, stepper: &Stepper, moment: &Rc<Moment>, quiz: &Quiz) -> Html {
    let candidates = moment.candidates().filter(|_| moment.report.is_none());
    let mut order: Vec<_> =
        candidates.into_iter().flat_map(|list| moment.log.listed(list)).enumerate().collect();
    order.sort_unstable_by_key(|(_, entry)| (entry.name.len(), &entry.name, &entry.parent_name));
    let question = if order.is_empty() { t!("The search has ended.") } else { t!("Which node comes next?") };
    html! {
        <div class="inspect-lists predict">
            <div class="inspect-heading">
                <h2>{ &question }</h2>
                <span role="status" aria-label={t!("Score")}>{ t!("Score: {} of {}", quiz.right, quiz.asked) }</span>
            </div>
            <div class="choices" data-once="" role="group" aria-label={question}>
                { for order.into_iter().map(|candidate| choice(subject, stepper, moment, candidate)) }
            </div>
        </div>
    }
}

/// What is said of the pick that led to this step.
pub(super) fn feedback(Feedback { is_right, reason }: &Feedback) -> Html {
    let (tone, headline) = if *is_right { ("right", t!("Right.")) } else { ("wrong", t!("Not quite.")) };
    html! { <p class={classes!("predict-feedback", tone)}><strong>{ headline }</strong>{ " " }{ show(reason) }</p> }
}

fn choice(
    subject: &Subject,
    stepper: &Stepper,
    moment: &Rc<Moment>,
    (index, entry): (usize, &Entry),
) -> Html {
    let values: Vec<_> =
        values(&moment.log, entry).into_iter().map(|(key, value)| format!("{key}={value}")).collect();
    let (command, step, moment) = (subject.command.clone(), stepper.command.clone(), moment.clone());
    let onclick = move |_| {
        command.emit(Command::Pick(moment.clone(), index));
        step.emit(stepper::Command::Order(Order::Aim(Target::Step(moment.step().number + 1))));
    };
    html! {
        <button type="button" {onclick}><b>{ &entry.name }</b>{ " " }<span>{ values.join(" ") }</span></button>
    }
}
