//! What is said of an answer, and the other ways of taking it that are one press away.

use puzzlescope_solver::inspect::{Marking, OrderMarking};
use puzzlescope_solver::{Answer, Lenient};
use yew::prelude::*;

use super::Check;
use crate::modes::inspect::state::Command;
use crate::modes::inspect::{Subject, reveal_stage, verdict};
use crate::platform::language::sentence;
use crate::t;
use crate::ui::widgets::{Button, Choice, Select};
use crate::workers::jobs::inspect::Attempt;

impl Check {
    fn answer(&self) -> Option<&Answer> {
        self.answers.get(self.attempt.run)
    }

    fn lenient(&self) -> Option<&Lenient> {
        self.answer()?.lenient.as_ref()
    }
}

pub(super) fn status(check: &Check) -> Html {
    match (&check.marking, &check.order, &check.failure) {
        (Some(marking), ..) => of_moves(check, marking),
        (_, Some(order), _) => of_order(order),
        (.., Some(cause)) => verdict("failed", t!("Not checked"), vec![sentence(cause)]),
        _ => verdict("running", t!("Checking…"), check.doing.iter().map(sentence).collect()),
    }
}

fn of_moves(check: &Check, marking: &Marking) -> Html {
    let notes = [
        check.answer().and_then(|answer| answer.note.as_ref()),
        check.lenient().map(|lenient| &lenient.note),
    ];
    let told = [Some(&marking.verdict), check.gap.as_ref(), check.failure.as_ref()];
    let mut details: Vec<_> = told.into_iter().chain(notes).flatten().map(sentence).collect();
    match marking.cost {
        _ if !marking.unplayed.is_empty() => verdict("failed", t!("Illegal move"), details),
        None => verdict("unsolved", t!("Unfinished"), details),
        Some(_) if check.gap.is_some() || check.failure.is_some() => {
            verdict("solved", t!("Correct"), details)
        }
        Some(_) => {
            details.push(t!("Searching for the optimum…"));
            verdict("running", t!("Correct"), details)
        }
    }
}

fn of_order(order: &OrderMarking) -> Html {
    let details = [&order.verdict].into_iter().chain(&order.reason).chain(&order.cut).map(sentence).collect();
    match (order.first_difference, &order.fits) {
        (None, _) if order.cut.is_some() => verdict("unsolved", t!("Not checked"), details),
        (None, _) => verdict("solved", t!("Correct"), details),
        (_, Some(_)) => verdict("unsolved", t!("Other conventions"), details),
        (_, None) => verdict("failed", t!("Wrong order"), details),
    }
}

pub(super) fn offers(subject: &Subject, check: &Check) -> Html {
    html! {
        <>
            if let Some(offer) = leniency(subject, check) {
                { offer }
            }
            if check.answers.len() > 1 {
                { runs(subject, check) }
            }
            if let Some(settings) = check.order.as_ref().and_then(|order| order.fits.clone()) {
                <Button label={t!("Use those conventions")} on_press={subject.on_settings.reform(move |()| settings.clone())} />
            }
            if let Some(step) = check.order.as_ref().and_then(|order| order.first_difference) {
                <Button label={t!("Show the search before that step")} on_press={subject.command.reform(move |()| {
                    reveal_stage();
                    Command::Jump(step as u64 - 1)
                })} />
            }
        </>
    }
}

fn leniency(subject: &Subject, check: &Check) -> Option<Html> {
    check.lenient().filter(|lenient| lenient.solves)?;
    let other = Attempt { is_lenient: !check.attempt.is_lenient, ..Attempt::clone(&check.attempt) };
    let label = if other.is_lenient { t!("Read it that way") } else { t!("Read it as written") };
    Some(
        html! { <Button {label} on_press={subject.command.reform(move |()| Command::Check(other.clone()))} /> },
    )
}

/// A lab report has an answer for each algorithm.
fn runs(subject: &Subject, check: &Check) -> Html {
    let choice = |(index, answer): (usize, &Answer)| {
        Choice::new(
            index.to_string(),
            format!("{}. {}", index + 1, answer.name.as_deref().unwrap_or_default()),
        )
    };
    let (choices, attempt): (Vec<_>, _) =
        (check.answers.iter().enumerate().map(choice).collect(), check.attempt.clone());
    let on_change = subject.command.reform(move |run: String| {
        Command::Check(Attempt {
            run: run.parse().unwrap_or(0),
            is_lenient: false,
            ..Attempt::clone(&attempt)
        })
    });
    html! { <Select label={t!("Run to check")} {choices} value={check.attempt.run.to_string()} {on_change} /> }
}
