//! A chart as a file that stands alone: titled, and dark on white whatever the page's theme.

use wasm_bindgen::JsValue;

use super::Chart;
use super::drawing::{Drawing, Ink};
use crate::platform::download::{file_name, save_blob, text_blob};
use crate::platform::raster::png_of;

const MEDIA_TYPE: &str = "image/svg+xml";
const WIDTH: f64 = 900.0;
const EM: f64 = 16.0;
const MARGIN: f64 = 24.0;
/// In lines of text.
const PLOT_HEIGHT: f64 = 30.0;

fn standalone(chart: &Chart) -> String {
    let top = EM * if chart.subject.is_empty() { 2.2 } else { 3.6 };
    let lines = chart.natural_height().map_or(PLOT_HEIGHT, |least| (least * 2.0).min(PLOT_HEIGHT));
    let mut drawing = Drawing::new(WIDTH, top + lines * EM, EM);
    drawing.text((0.0, EM * 0.6), "start", Ink::Text, &drawing.fitted(&chart.title, WIDTH));
    drawing.text((0.0, EM * 2.0), "start", Ink::Muted, &drawing.fitted(&chart.subject, WIDTH));
    chart.draw(&mut drawing, top, true);
    drawing.svg.on_paper([drawing.width, drawing.height], MARGIN, &chart.title)
}

/// Saves the chart as an `svg` or a `png`.
pub(super) async fn save(chart: &Chart, extension: &str) -> Result<(), JsValue> {
    let svg = text_blob(MEDIA_TYPE, &standalone(chart))?;
    let picture = if extension == "png" { png_of(&svg).await? } else { svg };
    save_blob(&file_name(&chart.subject, &chart.title, extension), &picture)
}

#[cfg(test)]
mod tests {
    use super::super::Bar;
    use super::*;

    #[test]
    fn words_never_become_markup() {
        let words = "<b a=\"1\">&\u{7}".to_owned();
        let bar = Bar { name: words.clone(), colour: 0, value: 1.0, reading: words.clone(), hollow: false };
        let svg = standalone(&Chart { subject: words.clone(), ..Chart::bars(words, false, vec![bar]) });
        assert_eq!(svg.matches("&lt;b a=&quot;1&quot;&gt;&amp; ").count(), 6);
        assert!(!svg.contains("<b"));
    }
}
