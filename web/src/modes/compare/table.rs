//! The table of results: a row for each contestant, sorted by any column.

use yew::prelude::*;

use super::contest::Contest;
use super::export::table_buttons;
use super::measure::{Measure, marked, outcome};
use super::state::Command;
use super::{Shown, reveal_stage};
use crate::platform::language::sentence;
use crate::t;
use crate::ui::charts::marker;
use crate::ui::widgets::Icon;

/// What a cell is sorted by, and what it shows. A cell without a number comes last either way.
pub(super) type Cell = (Option<f64>, Html);

pub(super) struct Row {
    pub(super) cells: Vec<Cell>,
    /// The lane that a click on the row replays.
    pub(super) replays: Option<usize>,
}

pub(super) fn race_results(shown: &Shown) -> Html {
    let contest = shown.contest;
    let headings = [t!("Outcome")].into_iter().chain(Measure::ALL.map(Measure::name)).collect();
    let rows = (0..contest.lanes.len()).map(|index| race_row(contest, index)).collect();
    let reason = |index: usize| {
        let reason = contest.lanes[index].reason()?;
        Some(html! { <p class="muted">{ t!("{}: {}", contest.label(index), sentence(reason)) }</p> })
    };
    html! {
        <section class="results">
            { table_buttons(contest, t!("Click a row to replay its solution.")) }
            { sortable(shown, t!("Results"), headings, rows) }
            for reason in (0..contest.lanes.len()).filter_map(reason) {
                { reason }
            }
        </section>
    }
}

fn race_row(contest: &Contest, index: usize) -> Row {
    let lane = &contest.lanes[index];
    let (rank, word) = outcome(lane);
    let figures = Measure::ALL.map(|measure| number_cell(measure, measure.value(contest, index)));
    let cells = [(Some(rank.into()), marked(lane, word))].into_iter().chain(figures).collect();
    Row { cells, replays: lane.solution().map(|_| index) }
}

pub(super) fn number_cell(measure: Measure, value: Option<f64>) -> Cell {
    (value, measure.reading(value).into())
}

pub(super) fn replayer(command: &Callback<Command>, lane: usize) -> Callback<MouseEvent> {
    command.reform(move |_| {
        reveal_stage();
        Command::Replay(Some(lane))
    })
}

/// A box for a table that may be wider than the screen.
pub(super) fn scroller(name: String, headings: Html, rows: Html) -> Html {
    html! {
        <div class="table-scroller" role="group" tabindex="0" aria-label={name.clone()}>
            <table aria-label={name}><thead><tr>{ headings }</tr></thead><tbody>{ rows }</tbody></table>
        </div>
    }
}

/// `rows` are in the order of the contestants, whose names make the first column.
pub(super) fn sortable(shown: &Shown, name: String, headings: Vec<String>, rows: Vec<Row>) -> Html {
    let order = shown.compare.views.order;
    let key = |index: usize| match order {
        Some((0, descending)) if descending => -(index as f64),
        Some((column @ 1.., descending)) => {
            let value = rows[index].cells.get(column - 1).and_then(|cell| cell.0);
            value.map_or(f64::INFINITY, |value| if descending { -value } else { value })
        }
        _ => index as f64,
    };
    let mut sorted: Vec<_> = (0..rows.len()).collect();
    puzzlescope_solver::sort_short(&mut sorted, key);
    let headings = [t!("Contestant")].into_iter().chain(headings).enumerate();
    let headings = headings.map(|(column, name)| heading(shown, name, column)).collect();
    scroller(name, headings, sorted.into_iter().map(|index| row(shown, index, &rows[index])).collect())
}

fn heading(shown: &Shown, name: String, column: usize) -> Html {
    let descending = shown.compare.views.order.filter(|order| order.0 == column).map(|order| order.1);
    let onclick = shown.on_view(move |views, _| views.order = Some((column, descending == Some(false))));
    html! {
        <th scope="col" aria-sort={descending.map(|descending| if descending { "descending" } else { "ascending" })}>
            <button type="button" {onclick}>{ name }</button>
        </th>
    }
}

fn row(Shown { compare, contest, command }: &Shown, index: usize, row: &Row) -> Html {
    let label = contest.label(index);
    let is_replayed = row.replays.is_some() && row.replays == compare.replayed;
    html! {
        <tr class={row.replays.map(|_| "replayable")} aria-current={is_replayed.then_some("true")} onclick={row.replays.map(|lane| replayer(command, lane))}>
            <th scope="row">
                <div class="row-name">
                    { marker(index) }{ &label }
                    if row.replays.is_some() {
                        <button type="button" aria-label={t!("Replay {}", &label)}>{ Icon::PLAY.view() }</button>
                    }
                </div>
            </th>
            for (_, cell) in &row.cells {
                <td>{ cell.clone() }</td>
            }
        </tr>
    }
}
