//! Horizontal bars, each under its name and its value, so that long names fit a phone.

use super::drawing::{Drawing, Ink};
use super::{Axis, Bar};

const ROW: f64 = 2.7;
const TICKS: f64 = 1.6;

/// In lines of text.
pub(super) fn height(bars: usize) -> f64 {
    bars as f64 * ROW + TICKS
}

pub(super) fn draw(drawing: &mut Drawing, top: f64, logarithmic: bool, bars: &[Bar]) {
    let (em, width) = (drawing.em, drawing.width);
    let axis = Axis::new(String::new()).logarithmic(logarithmic);
    let scale = axis.fit(&mut bars.iter().map(|bar| bar.value), (width / em / 6.0).min(8.0));
    let across = |share: f64| 1.0 + share * (width - 2.0);
    let bottom = top + bars.len() as f64 * ROW * em;
    let ticks = scale.ticks();
    for (index, (share, label)) in ticks.iter().enumerate() {
        let anchor = if index == 0 {
            "start"
        } else if index + 1 == ticks.len() {
            "end"
        } else {
            "middle"
        };
        drawing.line(
            &[(across(*share), bottom - em * 0.2), (across(*share), bottom + em * 0.2)],
            Ink::Muted,
            1.0,
            false,
        );
        drawing.text((across(*share), bottom + em * 0.9), anchor, Ink::Muted, label);
    }
    drawing.line(&[(across(0.0), bottom), (across(1.0), bottom)], Ink::Grid, 1.0, false);
    for (row, bar) in bars.iter().enumerate() {
        let y = top + (row as f64 * ROW + 0.7) * em;
        let name = drawing.fitted(&bar.name, width - drawing.text_width(&bar.reading) - em * 2.0);
        drawing.marker((em * 0.55, y), bar.colour, 1.0);
        drawing.text((em * 1.4, y), "start", Ink::Text, &name);
        drawing.text((width - 1.0, y), "end", Ink::Text, &bar.reading);
        let length = (across(scale.share(bar.value)) - 1.0).max(2.0);
        drawing.bar((1.0, y + em * 0.75), (length, em * 0.9), bar.colour, bar.hollow);
    }
}
