//! My answer: checks moves, or an order of expansion, as a student wrote them.

mod board;
mod verdicts;

use std::rc::Rc;

use puzzlescope_solver::inspect::{Marking, OrderMarking};
use puzzlescope_solver::{Answer, Request, Text};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::state::Command;
use super::{Subject, tabs};
use crate::puzzles::ui_of;
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, Tabs};
use crate::workers::Task;
use crate::workers::jobs::inspect::{Attempt, Errand, InspectJob, InspectReply, Kind};

/// What has come back about one attempt.
#[derive(Clone)]
pub(super) struct Check {
    request: Rc<Request>,
    attempt: Rc<Attempt>,
    /// One for each run that the attempt holds.
    answers: Rc<[Answer]>,
    marking: Option<Marking>,
    gap: Option<Text>,
    order: Option<Rc<OrderMarking>>,
    /// What the worker is doing, once that has taken a while.
    doing: Option<Text>,
    failure: Option<Text>,
}

impl Check {
    fn new(request: Rc<Request>, attempt: Rc<Attempt>) -> Self {
        Self {
            request,
            attempt,
            answers: Rc::default(),
            marking: None,
            gap: None,
            order: None,
            doing: None,
            failure: None,
        }
    }

    fn hear(&mut self, reply: Result<InspectReply, Text>) {
        match reply {
            Ok(InspectReply::Answers(answers)) => self.answers = answers.into(),
            Ok(InspectReply::Marking(marking)) => self.marking = Some(marking),
            Ok(InspectReply::Gap(gap)) => self.gap = Some(gap),
            Ok(InspectReply::Order(order)) => self.order = Some(order.into()),
            Ok(InspectReply::Doing(doing)) => self.doing = Some(doing),
            Ok(_) => {}
            Err(cause) => self.failure = Some(cause),
        }
    }
}

/// Keeps a worker on the attempt that was last sent, and gives what it has said so far.
#[hook]
pub(super) fn use_check(subject: &Subject) -> Option<Check> {
    let Subject { request, inspect, .. } = subject;
    let (shared, update) = (use_mut_ref(|| None::<Check>), use_force_update());
    let (wanted, heard) = (inspect.checked.clone().map(|attempt| (request.clone(), attempt)), shared.clone());
    use_effect_with(wanted.clone(), move |wanted| {
        heard.replace(wanted.clone().map(|(request, attempt)| Check::new(request, attempt)));
        let task = wanted.as_ref().map(|(request, attempt)| {
            Task::start(InspectJob((**request).clone(), Errand::Mark((**attempt).clone())), move |reply| {
                if let Some(check) = heard.borrow_mut().as_mut() {
                    check.hear(reply);
                }
                update.force_update();
            })
        });
        || drop(task)
    });
    let (request, attempt) = wanted?;
    let check = shared.borrow().clone().filter(|check| check.request == request && check.attempt == attempt);
    check.or_else(|| Some(Check::new(request, attempt)))
}

pub(super) fn view(subject: &Subject, check: Option<&Check>) -> (Html, Html) {
    let (draft, command) = (subject.inspect.draft.clone(), &subject.command);
    let (kind, value) = (draft.kind, draft.written.clone());
    let (label, notation) = match kind {
        Kind::Moves => (t!("Your moves"), ui_of(&subject.board).guide().notation),
        Kind::Order => (
            t!("Your order of expansion"),
            t!(
                "List the nodes as they are expanded, by name or by position. The goal at the end is optional."
            ),
        ),
    };
    let tabs = tabs([t!("Moves"), t!("Order of expansion")], kind as usize);
    let on_select = command.reform(|index: usize| Command::WriteAs(Kind::ALL[index]));
    let oninput = command.reform(|event: InputEvent| {
        Command::Write(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    // Choosing the kind of answer again drops the check, and keeps the text.
    let is_slow =
        check.is_some_and(|check| check.doing.is_some() && check.order.is_none() && check.failure.is_none());
    let on_press = command
        .reform(move |()| if is_slow { Command::WriteAs(kind) } else { Command::Check(draft.clone()) });
    let (action, icon) =
        if is_slow { (t!("Stop"), Icon::STOP) } else { (t!("Check my answer"), Icon::CHECK) };
    let panel = html! {
        <>
            <Tabs label={t!("What to check")} class="answer-kinds" {tabs} {on_select} />
            <div class="stack tight">
                <label class="field">
                    <span class="label">{ label }</span>
                    <textarea rows="3" spellcheck="false" autocapitalize="off" autocomplete="off" {value} {oninput} />
                </label>
                <p class="muted">{ notation }</p>
            </div>
            <div class="stack tight">
                <div class="search-buttons">
                    <Button label={action} {icon} look={Look::Primary} {on_press} />
                </div>
                <div role="status" aria-label={t!("Answer verdict")}>{ check.map(verdicts::status) }</div>
                if let Some(check) = check {
                    { verdicts::offers(subject, check) }
                }
            </div>
            if kind == Kind::Order {
                { subject.settings_form() }
            }
        </>
    };
    (board::view(subject, check.and_then(|check| check.marking.as_ref())), panel)
}
