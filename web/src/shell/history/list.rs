//! The history's entries, the newest first and a page at a time.

use std::rc::Rc;

use yew::prelude::*;

use super::row::Row;
use crate::library::Index;
use crate::library::stored::{Entry, Kind};
use crate::platform::format;
use crate::platform::language::show;
use crate::state::{State, use_store};
use crate::storage::delete;
use crate::t;
use crate::ui::widgets::{Choice, DeleteButton, Look, Select, pager};

const PAGE_ROWS: usize = 10;
const THIS_LEVEL: &str = "level";
const POSITIONS: &str = "positions";

pub(super) fn view() -> Html {
    html! { <List /> }
}

#[component]
fn List() -> Html {
    let store = use_store();
    let (filter, wanted) = (use_state_eq(String::new), use_state_eq(|| 0));
    // Built anew only when it changes, not at every frame of a replay.
    let inputs = (store.library.revision, store.line().written().fingerprint, (*filter).clone(), *wanted);
    Html::clone(&use_memo(inputs, |_| section(&store, &filter, &wanted)))
}

fn section(state: &State, filter: &UseStateHandle<String>, wanted: &UseStateHandle<usize>) -> Html {
    let level = state.line().written().fingerprint;
    let is_listed = |entry: &&Rc<Entry>| match filter.as_str() {
        THIS_LEVEL => entry.level.fingerprint == level,
        POSITIONS => !is_run(entry),
        _ => true,
    };
    let listed: Vec<_> = state.library.history().rev().filter(is_listed).collect();
    let set_wanted = wanted.setter();
    let (page, controls) =
        pager(**wanted, listed.len(), PAGE_ROWS, (move |first| set_wanted.set(first)).into());
    html! {
        <>
            { warnings(&state.library) }
            if state.library.history().next().is_some() {
                <div class="card">
                    <div class="history-tools">{ filter_field(filter, wanted) }{ clear_button(&listed) }</div>
                    if listed.is_empty() {
                        <p class="empty muted">{ t!("Nothing here yet.") }</p>
                    }
                    <ol>
                        for &entry in &listed[page] {
                            <Row key={entry.key.clone()} entry={entry.clone()} present={state.line().clone()} />
                        }
                    </ol>
                    { controls }
                </div>
            }
        </>
    }
}

fn is_run(entry: &Entry) -> bool {
    matches!(entry.kind, Kind::Run(_) | Kind::Batch { .. })
}

fn filter_field(filter: &UseStateHandle<String>, wanted: &UseStateHandle<usize>) -> Html {
    let choices = vec![
        Choice::new("", t!("Everything")),
        Choice::new(THIS_LEVEL, t!("This level")),
        Choice::new(POSITIONS, t!("Games, positions and drafts")),
    ];
    let (set_filter, set_wanted) = (filter.setter(), wanted.setter());
    let on_change = move |chosen| {
        set_filter.set(chosen);
        set_wanted.set(0);
    };
    html! { <Select label={t!("Show")} {choices} value={(**filter).clone()} {on_change} /> }
}

/// Deletes only the runs that are listed now, never one that another tab adds meanwhile.
fn clear_button(listed: &[&Rc<Entry>]) -> Html {
    let runs: Vec<_> = listed.iter().filter(|entry| is_run(entry)).map(|&entry| entry.clone()).collect();
    let question = t!(
        "Delete the runs in this list? There are {}. Everything else is kept.",
        format::count(runs.len() as u64)
    );
    html! {
        if runs.len() > 1 {
            <DeleteButton label={t!("Delete these runs")} look={Look::Compact} {question}
                on_confirm={move |()| delete(runs.iter().map(|entry| entry.key.clone()).collect())} />
        }
    }
}

fn warnings(index: &Index) -> Html {
    let damaged = index.damaged.clone();
    html! {
        <>
            if let Some(trouble) = index.trouble {
                <p class="callout">{ show(&trouble.text()) }</p>
            }
            if index.newer > 0 {
                <p class="callout">
                    { t!("Items stored by a newer Puzzlescope: {}. They were left as they are; reload the page to update it.", index.newer) }
                </p>
            }
            if !damaged.is_empty() {
                <div class="callout row">
                    <p class="spacer">{ t!("Damaged items: {}. They were left as they are, and the rest is whole.", damaged.len()) }</p>
                    <DeleteButton label={t!("Delete damaged items")} look={Look::Compact}
                        question={t!("Delete the damaged items? Nothing else is touched.")} on_confirm={move |()| delete(damaged.clone())} />
                </div>
            }
        </>
    }
}
