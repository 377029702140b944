//! The modes. Each is a folder with a `view` that returns a `ModeLayout`, and one entry in `MODES`.

mod compare;
mod downloaded;
mod edit;
mod goal;
mod inspect;
mod play;
mod solve;

use puzzlescope_solver::Mode;
use yew::prelude::*;

use crate::part::{Missing, Pending, part};
use crate::store::{Action, send, use_store};
use crate::t;
use crate::widgets::{Tab, Tabs};
use downloaded::Downloaded;

struct Entry {
    mode: Mode,
    name: fn() -> String,
    source: Source,
}

type View = fn() -> Html;
type Fetch = fn() -> Pending<Result<View, Missing>>;

enum Source {
    FirstLoad(View),
    Part(Fetch),
}

macro_rules! in_part {
    ($name:ident, $view:path) => {
        Source::Part(|| Box::pin(part!($name: View = $view)))
    };
}

const MODES: &[Entry] = &[
    Entry { mode: Mode::Play, name: || t!("Play"), source: Source::FirstLoad(play::view) },
    Entry { mode: Mode::Solve, name: || t!("Solve"), source: Source::FirstLoad(solve::view) },
    Entry { mode: Mode::Compare, name: || t!("Compare"), source: in_part!(mode_compare, compare::view) },
    Entry { mode: Mode::Inspect, name: || t!("Inspect"), source: in_part!(mode_inspect, inspect::view) },
    Entry { mode: Mode::Edit, name: || t!("Edit"), source: in_part!(mode_edit, edit::view) },
];

#[component]
pub(crate) fn Modes() -> Html {
    let store = use_store();
    let present = MODES.iter().find(|entry| entry.mode == store.mode).unwrap_or(&MODES[0]);
    let tab = |entry: &Entry| Tab { label: (entry.name)(), icon: None, selected: entry.mode == present.mode };
    let tabs: Vec<_> = MODES.iter().map(tab).collect();
    let on_select = send(&store, |index: usize| Action::ShowMode(MODES[index].mode));
    let view = match present.source {
        Source::FirstLoad(view) => view(),
        Source::Part(fetch) => {
            html! { <Downloaded key={present.mode as usize} mode={present.mode} {fetch} /> }
        }
    };
    html! {
        <>
            <Tabs label={t!("Mode")} class="mode-tabs" {tabs} {on_select} />
            { view }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ModeLayoutProps {
    /// The big middle area: a column that fills the height of the screen.
    stage: Html,
    /// The side panel, which goes under the stage on a phone.
    children: Html,
}

#[component]
fn ModeLayout(props: &ModeLayoutProps) -> Html {
    html! {
        <>
            <section class="stage card" aria-label={t!("Stage")}>{ props.stage.clone() }</section>
            <section class="panel card" role="tabpanel" aria-label={t!("Controls")}>{ props.children.clone() }</section>
        </>
    }
}
