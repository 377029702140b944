//! The choice of a heuristic: a built-in one, or a formula.

use puzzlescope_solver::{Settings, formula_examples};
use yew::prelude::*;

use super::formula_box::FormulaBox;
use super::{Choice, Select, later};
use crate::platform::language::show;
use crate::platform::part::{part, use_part};
use crate::state::use_store;
use crate::t;

const FORMULA: &str = "formula";

#[derive(Clone, Properties, PartialEq)]
pub(crate) struct HeuristicFieldProps {
    pub(crate) settings: Settings,
    pub(crate) on_change: Callback<Settings>,
    #[prop_or_default]
    pub(crate) disabled: bool,
}

#[component]
pub(crate) fn HeuristicField(props: &HeuristicFieldProps) -> Html {
    let store = use_store();
    let (board, settings, disabled) = (&store.level().board, &props.settings, props.disabled);
    let (heuristics, puzzle) = (board.heuristics(), board.puzzle());
    let chosen = heuristics.iter().find(|each| Some(each.id()) == settings.heuristic.as_deref());
    let Some(chosen) = chosen.or(heuristics.first()) else { return Html::default() };
    let built_in = heuristics.iter().map(|each| Choice::new(each.id(), show(&each.name())));
    let choices: Vec<_> = built_in.chain([Choice::new(FORMULA, t!("My formula"))]).collect();
    let (value, before) = (if settings.formula.is_some() { FORMULA } else { chosen.id() }, settings.clone());
    let last = store.last_formula();
    let on_change = props.on_change.reform(move |id: String| {
        let mut settings = before.clone();
        settings.formula =
            (id == FORMULA).then(|| last.as_deref().unwrap_or(formula_examples(puzzle)[0]).into());
        settings.heuristic = settings.formula.is_none().then_some(id);
        settings
    });
    html! {
        <div class="stack tight">
            <Select label={t!("Heuristic")} {choices} {value} {disabled} {on_change} />
            if disabled {
                <p class="muted">{ t!("There is no heuristic to choose for this algorithm.") }</p>
            } else if settings.formula.is_some() {
                <Formula ..props.clone() />
            } else {
                <p class="muted">{ show(&chosen.summary()) }</p>
            }
        </div>
    }
}

#[component]
fn Formula(props: &HeuristicFieldProps) -> Html {
    let part =
        part!(form_conventions: fn(HeuristicFieldProps) -> Html = |props| html! { <FormulaBox ..props /> });
    use_part(part).map_or_else(later::waiting, |view| view(props.clone()))
}
