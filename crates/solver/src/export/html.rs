//! HTML that prints on A4 and pastes into a word processor, which keeps tables and pictures but little CSS.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::svg::markup_safe;
use crate::figure::Figure;
use crate::{Board, Text, text};

/// Puts a sentence into the reader's language. `&Text::to_string` gives English.
pub(crate) type Language<'a> = &'a dyn Fn(&Text) -> String;

const STYLE: &str = "@page { size: A4; margin: 15mm }
body { font: 11pt Arial, sans-serif; color: #000; background: #fff }
h1 { font-size: 16pt } h2 { font-size: 13pt } h1, h2 { break-after: avoid }
table { border-collapse: collapse } tr, section { break-inside: avoid }
img { max-width: 100%; max-height: 240mm; object-fit: contain; height: auto } .printed-tree { width: auto }
.steps { font-size: 9pt } .steps td { vertical-align: top } .page + .page { break-before: page }";

/// The attributes that give a table its rules wherever it is pasted.
pub(crate) const RULED: &str = "border=\"1\" cellspacing=\"0\" cellpadding=\"4\"";

/// A document up to its body, after which comes [`END`].
pub(crate) fn beginning(title: &str) -> String {
    let title = element("title", title);
    format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n{title}<style>\n{STYLE}\n</style>\n</head>\n<body>\n"
    )
}

pub(crate) const END: &str = "</body>\n</html>\n";

/// An element that holds only text.
pub(crate) fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", markup_safe(text))
}

/// Sentences, each on a line of its own.
pub(crate) fn lines(sentences: &[Text], language: Language) -> String {
    sentences.iter().map(|sentence| markup_safe(&language(sentence))).collect::<Vec<_>>().join("<br>")
}

/// The room on A4, in pixels.
const PAGE: [f64; 2] = [640.0, 900.0];

/// Pixels, since a word processor shows no SVG in HTML. It is told a size that fits its page.
fn image(figure: Figure, description: &str, is_tree: bool) -> String {
    let attributes = if is_tree { "class=\"printed-tree\" " } else { "" };
    let scale = (PAGE[0] / figure.size[0]).min(PAGE[1] / figure.size[1]).min(1.0);
    let [width, height] = figure.size.map(|side| (side * scale).ceil());
    let (data, description) = (STANDARD.encode(figure.into_gif(is_tree)), markup_safe(description));
    format!(
        "<img alt=\"{description}\" {attributes}width=\"{width}\" height=\"{height}\" src=\"data:image/gif;base64,{data}\">"
    )
}

/// A tree, which may be printed small. A browser takes the SVG, which stays sharp.
pub(crate) fn tree_picture(figure: Figure, description: &str) -> String {
    let svg = STANDARD.encode(figure.to_svg(description));
    let image = image(figure, description, true);
    format!(
        "<p><picture><source type=\"image/svg+xml\" srcset=\"data:image/svg+xml;base64,{svg}\">{image}</picture></p>\n"
    )
}

/// The start, and the goal where the start does not show it.
pub(crate) fn task(board: &Board, language: Language) -> String {
    let (start, goal) = (language(&text!("Start")), language(&text!("Goal")));
    let Some([start_rows, goal_rows]) = board.tables() else {
        return format!("<p>{}</p>\n", image(Figure::of(board), &start, false));
    };
    let cell = |text: &String| {
        let text = if text.is_empty() { "&nbsp;".into() } else { markup_safe(text) };
        format!("<td width=\"22\" align=\"center\">{text}</td>")
    };
    let side = |heading: &str, rows: &[Vec<String>]| {
        let rows: String = rows
            .iter()
            .map(|row| format!("<tr>{}</tr>\n", row.iter().map(cell).collect::<String>()))
            .collect();
        format!("<td>{}<table {RULED}>\n{rows}</table></td>\n", element("b", heading))
    };
    format!(
        "<table cellpadding=\"8\"><tr>\n{}{}</tr></table>\n",
        side(&start, &start_rows),
        side(&goal, &goal_rows)
    )
}
