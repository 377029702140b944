//! One contestant's algorithm, heuristic and parameters, built wholly from the catalogue.

use std::rc::Rc;

use puzzlescope_solver::{Algorithm, Level, Parameter, Settings};
use yew::prelude::*;

use super::parameter_field::ParameterField;
use super::{Choice, HeuristicField, Select, conventions};
use crate::platform::language::show;
use crate::platform::part::{part, use_part};
use crate::t;

#[derive(Clone, Properties, PartialEq)]
pub(crate) struct SettingsFormProps {
    pub(crate) level: Rc<Level>,
    pub(crate) settings: Settings,
    pub(crate) on_change: Callback<Settings>,
    /// Leaves out the tuned solvers.
    #[prop_or_default]
    pub(crate) is_textbook_only: bool,
}

#[component]
pub(crate) fn SettingsForm(props: &SettingsFormProps) -> Html {
    let SettingsFormProps { level, settings, on_change, .. } = props;
    let field = |parameter: Parameter| {
        html! { <ParameterField key={parameter.id()} {parameter} settings={settings.clone()} {on_change} /> }
    };
    // The kinds of climb are taught as algorithms of their own.
    let parameters = settings.algorithm.parameters(level.board.puzzle()).into_iter();
    let (kinds, advanced): (Vec<_>, Vec<_>) =
        parameters.partition(|&parameter| parameter == Parameter::Climb);
    html! {
        <div class="stack">
            { algorithm_field(props) }
            <>{ for kinds.into_iter().map(field) }</>
            <HeuristicField settings={settings.clone()} {on_change} disabled={!settings.algorithm.uses_heuristic()} />
            if !settings.algorithm.conventions(level.board.puzzle()).is_empty() {
                <Conventions ..props.clone() />
            }
            <details class="fold">
                <summary>{ t!("Advanced") }</summary>
                <div class="parameters">{ for advanced.into_iter().map(field) }</div>
            </details>
        </div>
    }
}

/// The default solver has none, so they are downloaded when another is chosen.
#[component]
fn Conventions(props: &SettingsFormProps) -> Html {
    let fields = use_part(part!(form_conventions: fn(&SettingsFormProps) -> Html = conventions::fields));
    fields.map_or_else(|_| Html::default(), |fields| fields(props))
}

fn algorithm_field(props: &SettingsFormProps) -> Html {
    let algorithm = props.settings.algorithm;
    let is_offered =
        |each: &&Algorithm| !(props.is_textbook_only && matches!(each, Algorithm::Best | Algorithm::Quick));
    let choices: Vec<_> = Algorithm::ALL
        .iter()
        .filter(is_offered)
        .map(|each| Choice::new(each.id(), show(&each.name())))
        .collect();
    let on_change = edit(props, |settings, id| {
        settings.algorithm = Algorithm::from_id(&id).unwrap_or(settings.algorithm);
    });
    html! {
        <div class="stack tight">
            <Select label={t!("Algorithm")} {choices} value={algorithm.id()} {on_change} />
            <p class="muted">{ show(&algorithm.summary()) }{ " " }{ show(&algorithm.promise()) }</p>
        </div>
    }
}

fn edit(props: &SettingsFormProps, change: fn(&mut Settings, String)) -> Callback<String> {
    let settings = props.settings.clone();
    props.on_change.reform(move |value| {
        let mut settings = settings.clone();
        change(&mut settings, value);
        settings
    })
}
