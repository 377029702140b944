//! `.slc` collections: a `Level` element for each board, with an `L` element for each row.

use roxmltree::{Node, ParsingOptions};

use super::{Draft, rows};
use crate::input::{Line, collect_levels, refuse_if_too_large};
use crate::sokoban::Board;
use crate::{Document, InputError, Titled, text};

const MOST_TAGS: usize = 2_500_000;

/// The parser takes time quadratic in these, and level files have one or two.
const MOST_NAMESPACES: usize = 100;
/// And in the attributes of one tag.
const MOST_ATTRIBUTES: usize = 100;

pub(super) fn resembles(document: &Document) -> bool {
    let text = document.as_str().trim_start();
    ["<?xml", "<!DOCTYPE", "<SokobanLevels"].iter().any(|opening| text.starts_with(opening))
}

/// Finds the lines of offsets that come in rising order, reading the text once.
struct LineCounter<'a> {
    text: &'a str,
    offset: usize,
    line: u32,
}

impl LineCounter<'_> {
    fn line_at(&mut self, offset: usize) -> u32 {
        let passed = self.text.as_bytes().get(self.offset..offset).unwrap_or_default();
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count() as u32;
        self.offset += passed.len();
        self.line
    }
}

pub(super) fn read(document: &Document) -> Vec<Result<Titled<Board>, InputError>> {
    let text = document.as_str().trim_start();
    let skipped = document.as_str().len() - text.len();
    let mut counter = LineCounter { text: document.as_str(), offset: 0, line: 1 };
    let mut line_at = |offset| counter.line_at(skipped + offset);
    let refusal = |line, message| vec![Err(InputError::at(line, None, message))];
    if let Some(offset) = text.find("<!ENTITY") {
        return refusal(line_at(offset), text!("a level file may not define XML entities"));
    }
    if let Some((offset, _)) = text.match_indices('<').nth(MOST_TAGS) {
        return refusal(line_at(offset), text!("an XML file may have at most {} tags", MOST_TAGS));
    }
    if let Some((offset, _)) = text.match_indices("xmlns").nth(MOST_NAMESPACES) {
        return refusal(
            line_at(offset),
            text!("an XML file may declare at most {} namespaces", MOST_NAMESPACES),
        );
    }
    let attributes =
        |tag: &str| tag.split('=').filter(|value| value.trim_start().starts_with(['"', '\''])).count();
    if let Some(tag) = text.split('<').find(|tag| attributes(tag) > MOST_ATTRIBUTES) {
        let offset = tag.as_ptr().addr() - text.as_ptr().addr();
        return refusal(line_at(offset), text!("an XML tag may have at most {} attributes", MOST_ATTRIBUTES));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    match roxmltree::Document::parse_with_options(text, options) {
        Ok(tree) => {
            let levels = tree.descendants().filter(|node| node.has_tag_name("Level"));
            let area = |node| draft(node, &mut |_| 0).map_or(0, |draft| draft.shape().area());
            match refuse_if_too_large(document, levels.clone().map(area)) {
                Ok(()) => collect_levels(levels.map(|node| level(node, &mut line_at))),
                Err(error) => vec![Err(error)],
            }
        }
        Err(error) => {
            let cause: String =
                error.to_string().chars().filter(|symbol| !symbol.is_control()).take(120).collect();
            refusal(line_at(0) + error.pos().row - 1, text!("the XML is damaged: {}", cause))
        }
    }
}

fn draft(level: Node, line_at: &mut impl FnMut(usize) -> u32) -> Result<Draft, InputError> {
    let mut draft = Draft::default();
    for row in level.children().filter(|child| child.has_tag_name("L")) {
        rows::spell_out(
            Line { number: line_at(row.range().start), text: row.text().unwrap_or("-") },
            &mut draft,
        )?;
    }
    Ok(draft)
}

/// A column would count from the start of the row and not of the line, so errors give none.
fn level(node: Node, line_at: &mut impl FnMut(usize) -> u32) -> Result<Titled<Board>, InputError> {
    let first_line = line_at(node.range().start);
    let board = draft(node, line_at).and_then(|draft| draft.check());
    let board =
        board.map_err(|error| InputError::at(error.line.unwrap_or(first_line), None, error.message))?;
    Ok(Titled::new(node.attribute("Id"), board))
}
