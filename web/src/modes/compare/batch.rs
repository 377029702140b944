//! A batch as it runs and when it is over: progress, a chart by level, totals, and every level's results.

use std::ops::Range;

use yew::prelude::*;

use super::contest::{Batch, Contest};
use super::export::table_buttons;
use super::measure::{Measure, Views, marked, outcome};
use super::race_charts::{chart_view, measure_chooser, scale_switch};
use super::table::{Row, number_cell, replayer, scroller, sortable};
use super::{Shown, chooser};
use crate::library::{pack_name, title};
use crate::platform::format;
use crate::platform::language::sentence;
use crate::t;
use crate::ui::charts::{Axis, Chart, Series, Style, marker};

/// The levels that are charted and listed at once, so that a huge collection stays quick.
const PAGE_LEVELS: usize = 200;
const TOTALS: [Measure; 4] = [Measure::Gap, Measure::Expanded, Measure::Generated, Measure::Time];

pub(super) fn view(shown: &Shown) -> Html {
    let &Shown { compare, contest, .. } = shown;
    let (finished, total) = (contest.finished(), contest.total());
    let name =
        contest.course.batch.as_ref().map(|Batch { pack: (id, file), .. }| pack_name(id, file.as_deref()));
    let page = compare.views.page.min((contest.course.levels.len() - 1) / PAGE_LEVELS);
    let headings = vec![
        t!("Solved"),
        t!("Proved optimal"),
        t!("Total gap"),
        t!("Total expanded"),
        t!("Total generated"),
        t!("Total time"),
    ];
    let rows = (0..contest.contestants.len()).map(|contestant| totals(contest, contestant)).collect();
    let has_ended = contest.ended() > 0 && !compare.is_running();
    html! {
        <section class="results batch">
            if compare.replayed.is_none() {
                <h2>{ name.unwrap_or_default() }</h2>
                <label class="batch-progress">
                    { t!("{} of {} searches", format::count(finished as u64), format::count(total as u64)) }
                    <progress value={finished.to_string()} max={total.to_string()} />
                </label>
                <>{ page_chooser(shown, page) }</>
                { chart(shown, levels_of(contest, page)) }
                { sortable(shown, t!("Totals"), headings, rows) }
            }
            if has_ended {
                { table_buttons(contest, t!("Click a result to replay its solution.")) }
                { by_level(shown, levels_of(contest, page)) }
            }
        </section>
    }
}

fn levels_of(contest: &Contest, page: usize) -> Range<usize> {
    page * PAGE_LEVELS..contest.course.levels.len().min((page + 1) * PAGE_LEVELS)
}

fn page_chooser(shown: &Shown, page: usize) -> Option<Html> {
    let levels = &shown.contest.course.levels;
    let name = |page: &[(usize, _)]| t!("Levels {} to {}", page[0].0, page[page.len() - 1].0);
    let names = levels.chunks(PAGE_LEVELS).map(name).collect();
    (levels.len() > PAGE_LEVELS)
        .then(|| chooser(t!("Levels shown"), names, page, shown.on_view(|views, page| views.page = page)))
}

fn chart(shown: &Shown, levels: Range<usize>) -> Html {
    let (contest, Views { measure, linear_curves, .. }) = (shown.contest, shown.compare.views);
    let width = contest.contestants.len();
    let series = |contestant: usize| {
        let point = |level: usize| {
            let index = level * width + contestant;
            contest.lanes.get(index).filter(|lane| lane.is_finished())?.report()?.solution.as_ref()?;
            // Side by side, so that equal results do not hide each other.
            let aside = (contestant as f64 + 0.5) / width as f64 * 0.5 - 0.25;
            Some((contest.level(index).0 as f64 + aside, measure.value(contest, index)?))
        };
        Series::new(
            contest.label(contestant),
            contestant,
            Style::Dots,
            levels.clone().filter_map(point).collect(),
        )
    };
    let [first, last] = [levels.start, levels.end - 1].map(|level| contest.course.levels[level].0 as f64);
    let x = Axis::new(t!("Level (only solved ones have a mark)")).whole().spanning(first, last);
    let logarithmic = !linear_curves;
    let chart = Chart::plot(
        measure.title(),
        x,
        Axis::new(String::new()).logarithmic(logarithmic),
        (0..width).map(series).collect(),
    );
    chart_view(
        contest,
        chart,
        measure_chooser(shown),
        scale_switch(shown, logarithmic, |views| views.linear_curves ^= true),
    )
}

fn totals(contest: &Contest, contestant: usize) -> Row {
    let own = (contestant..contest.lanes.len()).step_by(contest.contestants.len());
    let ended: Vec<_> = own.filter(|&index| contest.lanes[index].is_finished()).collect();
    let reports = || ended.iter().filter_map(|&index| contest.lanes[index].report());
    let share = |count: usize| {
        (
            Some(count as f64),
            t!("{} of {}", format::count(count as u64), format::count(ended.len() as u64)).into(),
        )
    };
    let counts = [
        reports().filter(|report| report.solution.is_some()).count(),
        reports().filter(|report| report.optimal).count(),
    ];
    let total = |measure: Measure| {
        let values = ended.iter().filter_map(|&index| measure.value(contest, index));
        number_cell(measure, values.reduce(|sum, value| sum + value))
    };
    Row { cells: counts.map(share).into_iter().chain(TOTALS.map(total)).collect(), replays: None }
}

fn by_level(shown: &Shown, levels: Range<usize>) -> Html {
    let (contest, measure, replayed) = (shown.contest, shown.compare.views.measure, shown.compare.replayed);
    let width = contest.contestants.len();
    let heading = |index| html! { <th scope="col">{ marker(index) }{ " " }{ contest.label(index) }</th> };
    let row = |level: usize| {
        let &(number, ref listed) = &contest.course.levels[level];
        let name =
            if listed.title.is_some() { t!("{}. {}", number, title(listed)) } else { t!("Level {}", number) };
        html! {
            <tr>
                <th scope="row">{ name }</th>
                for index in level * width..(level + 1) * width {
                    <td aria-current={(replayed == Some(index)).then_some("true")}>{ result(shown, index) }</td>
                }
            </tr>
        }
    };
    let headings =
        html! { <><th scope="col">{ measure.title() }</th><>{ for (0..width).map(heading) }</></> };
    scroller(
        t!("Results by level"),
        headings,
        levels.filter(|level| level * width < contest.lanes.len()).map(row).collect(),
    )
}

fn result(&Shown { compare, contest, command }: &Shown, index: usize) -> Option<Html> {
    let (lane, measure) = (contest.lanes.get(index)?, compare.views.measure);
    if lane.solution().is_some() {
        let reading = measure.reading(measure.value(contest, index));
        return Some(html! { <button type="button" onclick={replayer(command, index)}>{ reading }</button> });
    }
    Some(html! { <span title={lane.reason().map(sentence)}>{ marked(lane, outcome(lane).1) }</span> })
}
