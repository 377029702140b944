//! Mazes as courses and benchmarks write them. Only what opens a file links this.

mod moving_ai;

pub(super) use moving_ai::map_named_in;

use super::Board;
use super::draft::Draft;
use super::format::{self, Alphabet, Mark, read_spot};
use super::ground::{FLOOR, WALL};
use crate::input::{Line, Section};
use crate::{Document, Hints, InputError, Text, Titled, text};

/// Capsules and ghosts are floor, as they are to the course's search problems.
const PACMAN: Alphabet = Alphabet {
    mark: |symbol| match symbol {
        '%' => Some(Mark::Ground(WALL)),
        ' ' | 'o' | 'G' | '1'..='4' => Some(Mark::Ground(FLOOR)),
        'P' => Some(Mark::Start),
        '.' => Some(Mark::Goal),
        _ => None,
    },
    padding: WALL,
    hint: "% P .",
};

const CS50: Alphabet = Alphabet {
    mark: |symbol| match symbol {
        '#' | '█' => Some(Mark::Ground(WALL)),
        ' ' => Some(Mark::Ground(FLOOR)),
        'A' => Some(Mark::Start),
        'B' => Some(Mark::Goal),
        _ => None,
    },
    padding: FLOOR,
    hint: "# A B",
};

/// The rows of a layout, which a test file has among its other lines.
fn pacman_rows(document: &Document) -> Option<Vec<Line<'_>>> {
    let rows: Vec<_> = document.lines().filter(|line| line.text.starts_with('%')).collect();
    let is_fenced =
        rows.len() >= 3 && rows[0].text.len() >= 3 && rows[0].text.bytes().all(|byte| byte == b'%');
    (is_fenced && rows.iter().any(|row| row.text.contains('P')) && PACMAN.suits(&rows)).then_some(rows)
}

fn is_cs50(section: &Section) -> bool {
    let rows = format::rows(section);
    let count = |symbols: &[char]| rows.iter().map(|row| row.text.matches(symbols).count()).sum::<usize>();
    let is_numbered = rows.first().is_some_and(|row| row.numbers().is_some());
    count(&['A']) == 1 && count(&['B']) == 1 && count(&['#', '█']) > 0 && !is_numbered && CS50.suits(&rows)
}

pub(super) fn resembles(document: &Document) -> bool {
    moving_ai::is_map(document)
        || moving_ai::is_scenario(document)
        || pacman_rows(document).is_some()
        || is_cs50(&Section::first(document))
}

/// Every maze in a file of any format, or what is wrong with it. Never empty.
pub(super) fn read(document: &Document, hints: &Hints) -> Vec<Result<Titled<Board>, InputError>> {
    let level = |draft: Result<Draft, InputError>| Ok(Titled::new(None, hinted(draft?, hints)?.check()?));
    if moving_ai::is_scenario(document) {
        moving_ai::read_scenario(document, hints).unwrap_or_else(|error| vec![Err(error)])
    } else if moving_ai::is_map(document) {
        vec![level(moving_ai::read_map(document))]
    } else if let Some(rows) = pacman_rows(document) {
        vec![level(read_pacman(&rows, hints))]
    } else {
        let read =
            |part: &Section| if is_cs50(part) { CS50.read(&format::rows(part)) } else { format::read(part) };
        format::each_maze(document, |part| Ok(hinted(read(part)?, hints)?))
    }
}

fn read_pacman(rows: &[Line], hints: &Hints) -> Result<Draft, InputError> {
    let draft = PACMAN.read(rows)?;
    match draft.goals.get(1).filter(|_| hints.goal.is_none()) {
        Some(second) => {
            let cause = text!(
                "a layout may have one dot, but this has {}; name the goal (--goal)",
                draft.goals.len()
            );
            Err(InputError::at(
                rows[usize::from(second.row)].number,
                Some(u32::from(second.column) + 1),
                cause,
            ))
        }
        None => Ok(draft),
    }
}

fn hinted(mut draft: Draft, hints: &Hints) -> Result<Draft, Text> {
    if let Some(start) = &hints.start {
        draft.start = Some(read_spot(start)?);
    }
    if let Some(goal) = &hints.goal {
        draft.goals = vec![read_spot(goal)?];
    }
    draft.has_diagonals = hints.diagonals.unwrap_or(draft.has_diagonals);
    Ok(draft)
}
