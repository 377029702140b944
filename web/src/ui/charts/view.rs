//! A chart on the page, drawn at the size of its box so that its text matches the page's.

use std::rc::Rc;

use puzzlescope_solver::text;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::drawing::{Drawing, series_class, shape};
use super::{Chart, picture};
use crate::state::{Action, Notice, use_store};
use crate::t;

#[derive(Properties, PartialEq)]
pub(crate) struct ChartViewProps {
    pub(crate) chart: Rc<Chart>,
    /// Controls to go beside the title.
    #[prop_or_default]
    pub(crate) children: Html,
}

/// A chart under its title, with buttons that save it. A plot is `--chart-height` tall, or more if stretched.
#[component]
pub(crate) fn ChartView(ChartViewProps { chart, children }: &ChartViewProps) -> Html {
    let area = use_node_ref();
    let (width, height, em) = use_measures(&area);
    let picture = use_memo((chart.clone(), width, height, em), |_| {
        let mut drawing = Drawing::new(width, height, em);
        chart.draw(&mut drawing, 0.0, !chart.is_keyed_nearby);
        Html::from_html_unchecked(drawing.svg.in_page([width, height], &chart.title).into())
    });
    let dispatcher = use_store().dispatcher();
    let saver = |label: String, format: &'static str| {
        let (chart, dispatcher) = (chart.clone(), dispatcher.clone());
        let onclick = move |_| {
            let (chart, dispatcher) = (chart.clone(), dispatcher.clone());
            wasm_bindgen_futures::spawn_local(async move {
                if picture::save(&chart, &format.to_ascii_lowercase()).await.is_err() {
                    dispatcher.dispatch(Action::Notify(Notice::error(text!(
                        "The browser could not save the chart."
                    ))));
                }
            });
        };
        html! { <button type="button" class="chart-save" aria-label={label.clone()} title={label} {onclick}>{ format }</button> }
    };
    html! {
        <figure class="chart">
            <figcaption>
                <strong>{ &chart.title }</strong>
                { children.clone() }
                <span>
                    { saver(t!("Save the chart as SVG"), "SVG") }
                    { saver(t!("Save the chart as PNG"), "PNG") }
                </span>
            </figcaption>
            <div class="chart-area" ref={area} style={chart.natural_height().map(|lines| format!("flex-basis: {lines}em"))}>
                if width > 0.0 {
                    { (*picture).clone() }
                }
            </div>
        </figure>
    }
}

/// The width, height and font size of an element, kept up to date.
#[hook]
fn use_measures(node: &NodeRef) -> (f64, f64, f64) {
    let measures = use_state_eq(|| (0.0, 0.0, 14.0));
    let (node, set) = (node.clone(), measures.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        let on_resize = Closure::<dyn Fn()>::new(move || {
            let Some(element) = node.cast::<Element>() else { return };
            let style = gloo::utils::window().get_computed_style(&element).ok().flatten();
            let size = style.and_then(|style| style.get_property_value("font-size").ok());
            let em = size.and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(14.0);
            set.set((element.client_width().into(), element.client_height().into(), em));
        });
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(on_resize);
        }
    });
    *measures
}

/// The coloured shape that stands for a series, to go beside its name outside a chart.
pub(crate) fn marker(colour: usize) -> Html {
    html! {
        <svg class={classes!("marker", series_class(colour))} viewBox="-7 -7 14 14" aria-hidden="true">
            <path d={shape(colour)} />
        </svg>
    }
}
