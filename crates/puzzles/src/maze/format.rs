//! Reading a maze's rows in any alphabet, and our own format.

use super::draft::{Draft, wrong_size};
use super::ground::{FLOOR, WALL};
use super::{Board, LONGEST_SIDE, Spot};
use crate::input::{Line, Section, collect_levels, refuse_if_too_large, sections};
use crate::{Argument, Document, InputError, Text, Titled, text};

const KEYS: [&str; 3] = ["diagonals", "start", "goal"];

/// What a character stands for.
#[derive(Clone, Copy)]
pub(super) enum Mark {
    Ground(u8),
    Start,
    Goal,
}

/// The characters of one format.
pub(super) struct Alphabet {
    pub(super) mark: fn(char) -> Option<Mark>,
    /// What lies beyond the end of a short row.
    pub(super) padding: u8,
    /// The characters, for someone who typed another.
    pub(super) hint: &'static str,
}

const OURS: Alphabet = Alphabet {
    mark: |symbol| match symbol {
        '#' => Some(Mark::Ground(WALL)),
        ' ' | '.' => Some(Mark::Ground(FLOOR)),
        '1'..='9' => Some(Mark::Ground(symbol as u8 - b'0')),
        'S' => Some(Mark::Start),
        'G' => Some(Mark::Goal),
        _ => None,
    },
    padding: WALL,
    hint: "# . S G 1-9",
};

impl Alphabet {
    /// Whether rows are in this alphabet, but for a few slips.
    pub(super) fn suits(&self, rows: &[Line]) -> bool {
        let symbols = || rows.iter().flat_map(|row| row.text.chars()).filter(|&symbol| symbol != ' ');
        let strays = symbols().filter(|&symbol| (self.mark)(symbol).is_none()).count();
        strays * 8 <= symbols().count()
            && !symbols().any(|symbol| matches!(symbol, '$' | '@' | '*' | '+' | '|'))
    }

    pub(super) fn read(&self, rows: &[Line]) -> Result<Draft, InputError> {
        let (longest, width) = (LONGEST_SIDE as usize, |row: &Line| row.text.chars().count());
        if let Some(row) = rows.get(longest).or_else(|| rows.iter().find(|row| width(row) > longest)) {
            return Err(row.error(wrong_size()));
        }
        let columns = rows.iter().map(width).max().unwrap_or(0);
        let mut draft = Draft { rows: rows.len() as u16, columns: columns as u16, ..Draft::default() };
        for (line, row) in rows.iter().zip(0..) {
            for (symbol, column) in line.text.chars().zip(0..) {
                let located = |cause| InputError::at(line.number, Some(u32::from(column) + 1), cause);
                self.add(symbol, Spot::new(row, column), &mut draft).map_err(located)?;
            }
            draft.costs.resize((usize::from(row) + 1) * columns, self.padding);
        }
        Ok(draft)
    }

    fn add(&self, symbol: char, spot: Spot, draft: &mut Draft) -> Result<(), Text> {
        let stray = || {
            text!("\"{}\" is not part of a maze; use {}", Argument::excerpt(&symbol.to_string()), self.hint)
        };
        let mark = (self.mark)(symbol).ok_or_else(stray)?;
        draft.costs.push(if let Mark::Ground(cost) = mark { cost } else { FLOOR });
        match mark {
            Mark::Ground(_) => {}
            Mark::Start => set_start(draft, spot)?,
            Mark::Goal => draft.goals.push(spot),
        }
        Ok(())
    }
}

fn set_start(draft: &mut Draft, spot: Spot) -> Result<(), Text> {
    draft
        .start
        .replace(spot)
        .map_or(Ok(()), |first| Err(text!("the start is already at {}", first.to_string())))
}

pub(super) fn read_spot(written: &str) -> Result<Spot, Text> {
    let numbers = Line { number: 0, text: written.trim().trim_matches(['(', ')']) }.numbers();
    match numbers.as_deref() {
        Some(&[row, column]) if row.max(column) < LONGEST_SIDE => Ok(Spot::new(row as u16, column as u16)),
        _ => Err(text!("\"{}\" is not a cell; write row,column from 0", Argument::excerpt(written))),
    }
}

/// The lines that draw the maze. Empty lines and comments are none.
pub(super) fn rows<'a>(section: &Section<'a>) -> Vec<Line<'a>> {
    let is_row =
        |line: &Line| !line.text.is_empty() && !line.text.starts_with(';') && line.keyed(&KEYS).is_none();
    section.lines.iter().copied().filter(is_row).collect()
}

/// Each maze of a file, as `read` makes it, unless together they are too large.
pub(super) fn each_maze(
    document: &Document,
    read: impl Fn(&Section) -> Result<Draft, InputError>,
) -> Vec<Result<Titled<Board>, InputError>> {
    let area = |section: Section| {
        let rows = rows(&section);
        let sides = [rows.len(), rows.iter().map(|row| row.text.chars().count()).max().unwrap_or(0)];
        // One that is too large by itself is refused by itself.
        if sides.iter().all(|&side| side <= LONGEST_SIDE as usize) { sides[0] * sides[1] } else { 0 }
    };
    match refuse_if_too_large(document, sections(document).map(area)) {
        Ok(()) => {
            collect_levels(sections(document).map(|part| Ok(Titled::new(part.title, read(&part)?.check()?))))
        }
        Err(error) => vec![Err(error)],
    }
}

pub(super) fn resembles(document: &Document) -> bool {
    let section = Section::first(document);
    let rows = rows(&section);
    let has = |symbols: &[char]| rows.iter().any(|row| row.text.contains(symbols));
    let has_key = |key| section.lines.iter().any(|line| line.keyed(&[key]).is_some());
    // Rows of spaced words are another puzzle's, whatever letters they use.
    let is_drawn = rows.first().is_some_and(|row| {
        row.text.contains(['#', '.', 'S', 'G'])
            || rows.iter().all(|other| other.text.len() == row.text.len() && !other.text.contains(' '))
    });
    let has_ends = has(&['S', 'G']) || has_key("diagonals") || has_key("start") && has(&['#', '.']);
    is_drawn && has_ends && OURS.suits(&rows)
}

pub(super) fn read(section: &Section) -> Result<Draft, InputError> {
    let mut draft = OURS.read(&rows(section))?;
    for line in &section.lines {
        if let Some((key, value)) = line.keyed(&KEYS) {
            set(&mut draft, key, value).map_err(|cause| line.error_at(value, cause))?;
        }
    }
    Ok(draft)
}

fn set(draft: &mut Draft, key: &str, value: &str) -> Result<(), Text> {
    match (key, value) {
        ("start", _) => set_start(draft, read_spot(value)?)?,
        ("goal", _) => draft.goals.push(read_spot(value)?),
        (_, "on" | "off") => draft.has_diagonals = value == "on",
        _ => return Err(text!("diagonals are on or off")),
    }
    Ok(())
}
