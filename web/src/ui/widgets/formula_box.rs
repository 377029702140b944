//! Writing a heuristic: the text, its value on the board or its mistake, and examples.

use puzzlescope_solver::{FormulaError, Request, formula_examples, formula_names};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::heuristic_field::HeuristicFieldProps;
use crate::platform::format;
use crate::platform::language::sentence;
use crate::state::use_store;
use crate::t;
use crate::workers::Task;
use crate::workers::jobs::formula::{Estimate, FormulaJob};

/// The latest answer, with the formula that it is about. It stays until the next, so that nothing flickers.
#[hook]
fn use_estimate(request: Request) -> UseStateHandle<Option<(String, Estimate)>> {
    let heard = use_state(|| None);
    let set = heard.setter();
    use_effect_with(request, move |request| {
        let formula = request.settings.formula.clone().unwrap_or_default();
        let task = Task::start(FormulaJob(request.clone()), move |reply| {
            set.set(Some((formula.clone(), reply.unwrap_or_else(|cause| Err(cause.into())))));
        });
        || drop(task)
    });
    heard
}

#[component]
pub(super) fn FormulaBox(HeuristicFieldProps { settings, on_change, .. }: &HeuristicFieldProps) -> Html {
    let store = use_store();
    let (level, before) = (store.level(), settings.clone());
    let heard = use_estimate(store.line().request(settings.clone()));
    let write = on_change.reform(move |formula: String| {
        let mut settings = before.clone();
        settings.formula = Some(formula);
        settings
    });
    let oninput =
        write.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let is_wrong = matches!(*heard, Some((_, Err(_))));
    html! {
        <div class="stack tight formula">
            <textarea rows="3" aria-label={t!("Formula")} aria-invalid={is_wrong.to_string()} spellcheck="false"
                autocapitalize="off" autocomplete="off" value={settings.formula.clone()} {oninput} />
            <div role="status" aria-label={t!("Value of the formula")}>
                { heard.as_ref().map(|(formula, estimate)| verdict(formula, estimate)) }
            </div>
            <details class="fold">
                <summary>{ t!("Examples and names") }</summary>
                <div class="stack tight">
                    for &example in formula_examples(level.board.puzzle()) {
                        <button type="button" class="button example" onclick={write.reform(move |_| example.into())}>
                            { example }
                        </button>
                    }
                    <p><code>{ formula_names(&level.board) }</code></p>
                    <p class="muted">
                        { t!("Write it as in Python, with abs, sqrt, len, sum, min and max. An answer found with a formula is never called optimal.") }
                    </p>
                </div>
            </details>
        </div>
    }
}

fn verdict(formula: &str, estimate: &Estimate) -> Html {
    match estimate {
        Ok(h) => {
            let h = h.map_or_else(|| "∞".into(), |h| format::decimal(&h.to_string()));
            html! { <p>{ t!("On this board, h = {}", h) }</p> }
        }
        Err(FormulaError { column, text, .. }) => html! {
            <>
                <p class="error">{ sentence(text) }</p>
                { column.map(|column| around(formula, column)) }
            </>
        },
    }
}

/// The text on either side of a column, with that column marked.
fn around(formula: &str, column: usize) -> Html {
    const CONTEXT: usize = 16;
    let piece = |from, to: usize| formula.chars().chain([' ']).take(to).skip(from).collect::<String>();
    let at = column.saturating_sub(1);
    html! {
        <code aria-hidden="true">
            { piece(at.saturating_sub(CONTEXT), at) }
            <mark>{ piece(at, column) }</mark>
            { piece(column, column + CONTEXT) }
        </code>
    }
}
