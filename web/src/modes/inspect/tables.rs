//! A step's lists, as textbooks tabulate them.

use puzzlescope_solver::inspect::log::{Entry, List, ListKind, Listing, Log, Moment, Seat, Value};
use yew::prelude::*;

use crate::platform::format;
use crate::platform::language::show;
use crate::t;

fn written(value: &Value) -> Option<String> {
    match value {
        Value::Number(number) => Some(format::number(*number)),
        other => other.written(&show),
    }
}

/// Each value that an entry has, after its column's key.
pub(super) fn values<'a>(log: &'a Log, entry: &Entry) -> Vec<(&'a str, String)> {
    let values = log.scheme.columns.iter().zip(&entry.values);
    values.filter_map(|(column, value)| Some((column.key.as_str(), written(value)?))).collect()
}

/// A table for each list that sits there.
pub(super) fn seated(moment: &Moment, seat: Seat) -> Vec<Html> {
    let lists = moment.log.scheme.lists.iter().zip(&moment.step().lists);
    let is_shown = |(kind, list): &(&ListKind, &List)| {
        kind.seat == seat && (seat == Seat::Stage || !list.entries.is_empty())
    };
    lists.filter(is_shown).map(|(kind, list)| table(moment, kind, list)).collect()
}

fn table(moment: &Moment, kind: &ListKind, list: &List) -> Html {
    let (log, step, columns) = (&moment.log, moment.step(), moment.log.columns());
    let is_in_full = |kind: &ListKind| matches!(kind.listing, Listing::InFull(_));
    let has_fates = is_in_full(kind);
    // Before the first step it cannot be told whether entries will have parents.
    let has_parents = moment.is_first || log.entries.iter().any(|entry| !entry.parent_name.is_empty());
    let last_heading = if has_fates { Some(t!("Fate")) } else { has_parents.then(|| t!("Parent")) };
    let headings = columns.iter().map(|(_, column)| column.key.clone());
    let headings = [show(&log.scheme.subject.name)].into_iter().chain(headings).chain(last_heading.clone());
    let is_new = |index: &u32| {
        log.scheme
            .lists
            .iter()
            .zip(&step.lists)
            .any(|(kind, list)| is_in_full(kind) && list.entries.contains(index))
    };
    let row = |index: &u32| {
        let entry = &log.entries[*index as usize];
        let last =
            if has_fates { show(&log.scheme.fates[entry.fate].name) } else { entry.parent_name.clone() };
        let values = columns.iter().map(|&(at, _)| written(&entry.values[at]).unwrap_or_default());
        let cells = [entry.name.clone()].into_iter().chain(values).chain(last_heading.as_ref().map(|_| last));
        let is_current = step.number > 0 && step.entry == *index as usize;
        html! {
            <tr class={classes!((!has_fates && is_new(index)).then_some("new"), (!has_fates && is_current).then_some("current"))}>
                for cell in cells {
                    <td>{ if cell.is_empty() { "–".to_owned() } else { cell } }</td>
                }
            </tr>
        }
    };
    let mut rows: Vec<_> = list.entries.iter().map(row).collect();
    if kind.listing == Listing::History {
        rows.reverse();
    }
    let title = show(&kind.title);
    html! {
        <div class="inspect-table">
            <div class="inspect-heading">
                <h2>{ &title }{ " " }<span class="count">{ format::count(list.entries.len() as u64 + list.more) }</span></h2>
                <span class="muted">{ show(&kind.order) }</span>
            </div>
            <div class="rows" role="group" tabindex="0" aria-label={title.clone()}>
                <table aria-label={title}>
                    <thead><tr>
                        for heading in headings {
                            <th scope="col">{ heading }</th>
                        }
                    </tr></thead>
                    <tbody>{ for rows }</tbody>
                </table>
                if list.more > 0 {
                    <p class="muted">{ t!("and {} more", format::count(list.more)) }</p>
                }
            </div>
        </div>
    }
}
