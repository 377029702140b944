//! How the run's numbers have gone, step by step.

use std::rc::Rc;

use puzzlescope_solver::inspect::log::{Curve, Plot};
use yew::prelude::*;

use super::Subject;
use crate::library;
use crate::platform::language::show;
use crate::t;
use crate::ui::charts::{Axis, Chart, ChartView, Series, Style};

pub(super) fn view(subject: &Subject, plot: &Plot) -> Html {
    let series = |(colour, curve): (usize, &Curve)| {
        let style = if curve.is_scattered { Style::Dots } else { Style::Line };
        Series::new(show(&curve.name), colour, style, curve.points.clone())
    };
    let all = plot.curves.iter().enumerate().map(series).collect();
    let mut chart =
        Chart::plot(show(&plot.title), Axis::new(t!("Step")).whole(), Axis::new(String::new()), all);
    chart.subject = library::title(&subject.level);
    html! { <ChartView chart={Rc::new(chart)} /> }
}
