//! A race's two live charts: bars of one measure, and every lane's curve on shared axes.

use std::rc::Rc;

use yew::prelude::*;

use super::contest::Contest;
use super::desk::{self, on};
use super::measure::{Curve, Measure, Views, outcome};
use super::pulse::use_pulse;
use super::{ShownProps, chooser, subject};
use crate::charts::{Axis, Bar, Chart, ChartView, Series, Style};
use crate::t;

const PULSE_MILLIS: u32 = 200;

#[component]
pub(super) fn Bars(ShownProps { shown }: &ShownProps) -> Html {
    let (Views { measure, logarithmic_bars, .. }, is_running) =
        desk::read(|desk| (desk.views, desk.is_running()));
    use_pulse(is_running.then_some(PULSE_MILLIS));
    let contest = shown.contest.borrow();
    let bar = |index: usize| {
        let value = measure.value(&contest, index);
        let failed = contest.lanes.get(index).filter(|lane| lane.end.is_some() && lane.solution().is_none());
        let name = match failed {
            Some(lane) => t!("{} ({})", contest.label(index), outcome(lane).1),
            None => contest.label(index),
        };
        let (reading, hollow) = (measure.reading(value), failed.is_some());
        Bar { name, colour: index, value: value.unwrap_or(0.0), reading, hollow }
    };
    let bars = (0..contest.contestants.len()).map(bar).collect();
    let scale = scale_switch(logarithmic_bars, |views| views.logarithmic_bars ^= true);
    chart_view(
        &contest,
        Chart::bars(measure.title(), logarithmic_bars, bars),
        measure_chooser(measure),
        scale,
    )
}

#[component]
pub(super) fn Curves(ShownProps { shown }: &ShownProps) -> Html {
    let (Views { curve, linear_curves, .. }, is_running) = desk::read(|desk| (desk.views, desk.is_running()));
    use_pulse(is_running.then_some(PULSE_MILLIS));
    let contest = shown.contest.borrow();
    let series = contest.lanes.iter().enumerate().map(|(index, lane)| {
        let points = lane
            .trail()
            .map(|sample| (sample[0], sample[curve as usize + 1]))
            .filter(|point| !point.1.is_nan());
        Series::new(contest.label(index), index, Style::Line, points.collect())
    });
    let x = Axis::new(Measure::Expanded.title()).whole().logarithmic(!linear_curves);
    // Bounds are all of a size, so a logarithm would only flatten them.
    let y = Axis::new(String::new()).whole().logarithmic(!linear_curves && curve != Curve::LowerBound);
    let mut chart = Chart::plot(curve.title(), x, y, series.collect());
    chart.is_keyed_nearby = true;
    let choose = on(|desk, index: usize| desk.views.curve = Curve::ALL[index]);
    let choice = chooser(t!("The curves show"), Curve::ALL.map(Curve::title).into(), curve as usize, choose);
    chart_view(&contest, chart, choice, scale_switch(!linear_curves, |views| views.linear_curves ^= true))
}

pub(super) fn measure_chooser(measure: Measure) -> Html {
    let choose = on(|desk, index: usize| desk.views.measure = Measure::ALL[index]);
    chooser(t!("Measure"), Measure::ALL.map(Measure::title).into(), measure as usize, choose)
}

pub(super) fn scale_switch(logarithmic: bool, switch: fn(&mut Views)) -> Html {
    html! {
        <button type="button" class="scale-switch" aria-pressed={logarithmic.to_string()}
            onclick={on(move |desk, _| switch(&mut desk.views))}>{ t!("Log scale") }</button>
    }
}

pub(super) fn chart_view(contest: &Contest, mut chart: Chart, choice: Html, scale: Html) -> Html {
    chart.subject = subject(contest);
    html! { <ChartView chart={Rc::new(chart)}>{ choice }{ scale }</ChartView> }
}
