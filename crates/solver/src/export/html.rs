//! HTML that prints on A4 and pastes into a word processor, which keeps tables and pictures but little CSS.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::figure::{Figure, markup_safe};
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

/// `body` is markup, and `title` text.
pub(crate) fn document(title: &str, body: &str) -> String {
    let title = element("title", title);
    format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n{title}<style>\n{STYLE}\n</style>\n</head>\n<body>\n{body}</body>\n</html>\n"
    )
}

/// An element that holds only text.
pub(crate) fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", markup_safe(text))
}

/// Sentences, each on a line of its own.
pub(crate) fn lines(sentences: &[Text], language: Language) -> String {
    sentences.iter().map(|sentence| markup_safe(&language(sentence))).collect::<Vec<_>>().join("<br>")
}

/// `kind` is the end of the picture's media type.
pub(crate) fn image(kind: &str, bytes: &[u8], description: &str, attributes: &str) -> String {
    let (data, description) = (STANDARD.encode(bytes), markup_safe(description));
    format!("<p><img alt=\"{description}\" {attributes}src=\"data:image/{kind};base64,{data}\"></p>\n")
}

/// The start, and the goal where the start does not show it.
pub(crate) fn task(board: &Board, language: Language) -> String {
    const WIDEST: f64 = 640.0;
    let (start, goal) = (language(&text!("Start")), language(&text!("Goal")));
    let Some([start_rows, goal_rows]) = board.tables() else {
        let figure = Figure::of(board);
        let width = format!("width=\"{}\" ", figure.size[0].min(WIDEST).round());
        return image("gif", &figure.into_gif(), &start, &width);
    };
    let cell = |text: &String| {
        let number = if text.is_empty() { "&nbsp;".into() } else { markup_safe(text) };
        format!("<td width=\"22\" align=\"center\">{number}</td>")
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
