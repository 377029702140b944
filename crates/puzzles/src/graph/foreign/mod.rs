//! Graphs as courses and other tools write them. Only what opens a file links this.

mod berkeley;
mod dot;
mod dot_tokens;
mod edge_list;
mod matrix;

use super::{Board, Draft, format, names};
use crate::input::{Section, collect_levels, sections};
use crate::{Document, Hints, InputError, Note, Reading, Text, Titled};

type Format = (fn(&Document) -> bool, fn(&Document) -> Result<Draft, InputError>);

/// The formats that hold one graph and are told at a glance.
const FORMATS: [Format; 3] =
    [(berkeley::resembles, berkeley::read), (dot::resembles, dot::read), (matrix::resembles, matrix::read)];

pub(super) fn resembles(document: &Document) -> bool {
    FORMATS.iter().any(|(resembles, _)| resembles(document))
        || edge_list::is_labelled(&Section::first(document))
}

pub(super) fn suggests(document: &Document) -> bool {
    edge_list::repeats_nodes(&Section::first(document))
}

pub(super) fn interpret(document: &Document, hints: &Hints) -> Reading<Board> {
    let level =
        |title, draft: Result<Draft, InputError>| Ok(Titled::new(title, hinted(draft?, hints)?.check()?));
    let mut notes = Vec::new();
    let levels = match FORMATS.iter().find(|(resembles, _)| resembles(document)) {
        Some((_, read)) => vec![level(None, read(document))],
        None => {
            collect_levels(sections(document).map(|part| level(part.title, read_section(&part, &mut notes))))
        }
    };
    notes.dedup();
    if let [Ok(Titled { board, .. })] = &levels[..] {
        notes.extend(
            board.overestimate().or(board.inconsistency()).map(|fault| Note::new(fault.text.clone())),
        );
    }
    Reading { levels, notes }
}

fn read_section(section: &Section, notes: &mut Vec<Note>) -> Result<Draft, InputError> {
    if matrix::has_shape(&section.lines) {
        matrix::read_lines(&section.lines)
    } else if edge_list::resembles(section) {
        edge_list::read(section, notes)
    } else {
        format::read(section)
    }
}

fn hinted(mut draft: Draft, hints: &Hints) -> Result<Draft, Text> {
    let find = |name: &str| {
        draft
            .nodes
            .iter()
            .position(|node| node.name == name.trim())
            .ok_or_else(|| names::unknown(name.trim()))
    };
    let start = hints.start.as_deref().map(find).transpose()?;
    let goals = hints
        .goal
        .as_deref()
        .map(|goals| goals.split(',').map(find).collect::<Result<Vec<_>, _>>())
        .transpose()?;
    draft.start = start.or(draft.start);
    if let Some(goals) = goals {
        draft.nodes.iter_mut().for_each(|node| node.is_goal = false);
        goals.into_iter().for_each(|goal| draft.nodes[goal].is_goal = true);
    }
    Ok(draft)
}
