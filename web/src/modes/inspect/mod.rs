//! Inspect: step through a search, check a heuristic, or check an answer, all from the game's position.

mod answer;
mod curve;
mod hand_in;
mod heuristic;
mod map;
mod predict;
mod printing;
mod quiz;
mod state;
mod stepper;
mod stepping;
mod tables;
mod transport;
mod tree;

use std::rc::Rc;

use puzzlescope_solver::{Board, Level, Request, Settings};
use yew::prelude::*;

use super::ModeLayout;
use crate::state::{Action, use_following, use_slice, use_store};
use crate::t;
use crate::ui::widgets::{self, SettingsForm, Tabs};
use state::{Command, Inspect, Tab};

pub(super) fn view() -> Html {
    html! { <InspectMode /> }
}

/// What is being inspected, and how.
#[derive(Clone, Properties)]
struct Subject {
    request: Rc<Request>,
    level: Rc<Level>,
    /// At the game's position.
    board: Board,
    inspect: Rc<Inspect>,
    command: Callback<Command>,
    on_settings: Callback<Settings>,
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.inspect, &other.inspect)
    }
}

impl Subject {
    fn board_at(&self, position: &[u8]) -> Board {
        board_at(&self.board, position)
    }

    fn settings_form(&self) -> Html {
        html! {
            <SettingsForm level={self.level.clone()} settings={self.request.settings.clone()}
                on_change={&self.on_settings} is_textbook_only=true />
        }
    }
}

fn board_at(board: &Board, position: &[u8]) -> Board {
    let mut board = board.clone();
    board.restore(position);
    board
}

#[component]
fn InspectMode() -> Html {
    let store = use_store();
    let (inspect, command) = use_slice::<Inspect>(&store);
    use_following::<Inspect>(&store);
    let on_settings =
        use_callback(store.dispatcher(), |settings, store| store.dispatch(Action::Configure(0, settings)));
    let Some(request) = inspect.request.clone() else { return Html::default() };
    let (level, board) = (store.level().clone(), store.shown().board);
    html! { <Views {request} {level} {board} {inspect} {command} {on_settings} /> }
}

/// One component holds the workers of all three views, so that a look at another loses nothing.
#[component]
fn Views(subject: &Subject) -> Html {
    let (store, shown) = (use_store(), subject.inspect.tab);
    let stepper = stepper::use_stepper(subject);
    let survey = heuristic::use_survey(&subject.request, shown == Tab::Heuristic);
    let check = answer::use_check(subject);
    printing::use_printing((shown == Tab::Search).then(|| subject.request.clone()));
    let (stage, panel) = match shown {
        Tab::Search => stepping::view(subject, &stepper),
        Tab::Heuristic => heuristic::view(subject, survey.as_deref()),
        Tab::Answer => answer::view(subject, check.as_ref()),
    };
    let tabs = tabs([t!("Search"), t!("Heuristic check"), t!("My answer")], shown as usize);
    let on_select = subject.command.reform(|index: usize| Command::Show(Tab::ALL[index]));
    let lesson = use_memo(subject.request.clone(), |_| super::compare::inspected_lesson(&store));
    html! {
        <ModeLayout {stage} lead={(*lesson).clone()}>
            <Tabs label={t!("What to inspect")} class="inspect-tabs" {tabs} {on_select} />
            if !subject.request.played.is_empty() {
                <p class="muted">{ t!("This starts from the position that you have played to, not from the level's start.") }</p>
            }
            { panel }
        </ModeLayout>
    }
}

fn tabs(labels: impl IntoIterator<Item = String>, shown: usize) -> Vec<widgets::Tab> {
    let tab = |(index, label)| widgets::Tab { label, icon: None, selected: index == shown };
    labels.into_iter().enumerate().map(tab).collect()
}

/// For a press in the panel that is answered on the stage, which on a phone is a scroll away.
fn reveal_stage() {
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Names and values, in the look of the search's counters.
fn figures(figures: Vec<(String, String)>) -> Html {
    html! {
        <dl class="counters">
            for (name, value) in figures {
                <div><dt>{ name }</dt><dd>{ value }</dd></div>
            }
        </dl>
    }
}

/// A headline with a tone of `solved`, `unsolved`, `failed` or `running`, and sentences under it.
fn verdict(tone: &'static str, headline: String, details: Vec<String>) -> Html {
    html! {
        <div class={classes!("verdict", tone)}>
            <p class="verdict-head"><strong>{ headline }</strong></p>
            for detail in details {
                <p class="verdict-detail">{ " " }{ detail }</p>
            }
        </div>
    }
}
