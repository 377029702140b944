//! One version of a level being edited: its text, its sketch, and what the reader makes of the text.

use std::rc::Rc;

use puzzlescope_solver::{Board, Cell, InputError, Level, Puzzle, ReadOptions, read_levels, text};

use super::hand::Editable;
use super::{bloxorz, sokoban, watersort};
use crate::board::sketch::Sketch;

#[derive(Clone)]
pub(crate) struct Draft {
    pub(crate) title: String,
    /// Exactly as it was typed, until the sketch is next changed.
    pub(crate) text: Rc<str>,
    pub(crate) sketch: Rc<Sketch>,
    /// Whether the sketch shows the text. If not, it shows the last text that could be drawn.
    pub(crate) is_drawn: bool,
    pub(crate) level: Result<Rc<Level>, InputError>,
}

impl Draft {
    pub(super) fn of_level(level: &Level) -> Self {
        Self {
            title: level.title.clone().unwrap_or_default(),
            text: level.to_text().into(),
            sketch: sketch_of(&level.board).into(),
            is_drawn: true,
            level: Ok(level.clone().into()),
        }
    }

    pub(super) fn with_sketch(&self, sketch: Sketch) -> Self {
        let text = title_line(&self.title) + &sketch.editable().write();
        let mut draft = Self::checked(self.title.clone(), text, sketch.into(), true);
        if let (Sketch::WaterSort(tubes), Err(error)) = (&*draft.sketch, &mut draft.level)
            && let Some(shortage) = tubes.shortage()
        {
            // While no tube has two units, the reader takes each letter of a name for a colour.
            *error = shortage.into();
        }
        draft
    }

    pub(super) fn with_text(&self, text: &str) -> Self {
        let (puzzle, (title, body)) = (self.sketch.puzzle(), split_title(text));
        let level = read_level(puzzle, text);
        let sketch =
            level.as_ref().map_or_else(|_| read_sketch(puzzle, &body), |level| Some(sketch_of(&level.board)));
        let title = title.map(str::to_owned).or_else(|| level.ok()?.title).unwrap_or_default();
        let is_drawn = sketch.is_some();
        Self::checked(title, text.to_owned(), sketch.map_or_else(|| self.sketch.clone(), Rc::new), is_drawn)
    }

    /// Leaves the rest of the text as it was typed.
    pub(super) fn with_title(&self, title: &str) -> Self {
        let title = title.replace(|symbol: char| symbol.is_control() || symbol.is_whitespace(), " ");
        let text = title_line(&title) + &split_title(&self.text).1;
        Self::checked(title, text, self.sketch.clone(), self.is_drawn)
    }

    fn checked(title: String, text: String, sketch: Rc<Sketch>, is_drawn: bool) -> Self {
        let level = read_level(sketch.puzzle(), &text).map(|mut level| {
            // The reader would take a stray row, or a comment, for a title.
            level.title.take_if(|_| title.trim().is_empty());
            Rc::new(level)
        });
        Self { title, text: text.into(), sketch, is_drawn, level }
    }

    /// The cell that the reader objects to, where it names one.
    pub(super) fn fault(&self) -> Option<Cell> {
        let (Sketch::Sokoban(warehouse), Err(error)) = (&*self.sketch, &self.level) else { return None };
        let heading = self.text.strip_suffix(&warehouse.write())?.lines().count() as u32;
        warehouse.written_at(error.line?.checked_sub(heading + 1)?, error.column?.checked_sub(1)?)
    }
}

fn title_line(title: &str) -> String {
    if title.trim().is_empty() { String::new() } else { format!("Title: {}\n", title.trim()) }
}

/// What the `Title:` line says, and all the other lines.
fn split_title(text: &str) -> (Option<&str>, String) {
    let (mut title, mut body) = (None, String::new());
    for line in text.split_inclusive('\n') {
        match line.split_once(':') {
            Some((key, value)) if title.is_none() && key.trim().eq_ignore_ascii_case("title") => {
                title = Some(value.trim())
            }
            _ => body += line,
        }
    }
    (title, body)
}

pub(super) fn read_level(puzzle: Puzzle, text: &str) -> Result<Level, InputError> {
    let mut options = ReadOptions::default();
    options.puzzle = Some(puzzle);
    let mut levels = read_levels(text.as_bytes(), &options)?.into_iter().collect::<Result<Vec<_>, _>>()?;
    match levels.len() {
        1 => Ok(levels.remove(0)),
        count => Err(text!("this text holds {} levels, and the editor takes one at a time", count).into()),
    }
}

fn read_sketch(puzzle: Puzzle, text: &str) -> Option<Sketch> {
    match puzzle {
        Puzzle::NPuzzle => None,
        Puzzle::Sokoban => sokoban::read(text).map(Sketch::Sokoban),
        Puzzle::WaterSort => watersort::read(text).map(Sketch::WaterSort),
        Puzzle::Bloxorz => bloxorz::read(text).map(Sketch::Bloxorz),
    }
}

fn sketch_of(board: &Board) -> Sketch {
    match board {
        Board::NPuzzle(board) => Sketch::Tiles(board.clone()),
        Board::Sokoban(board) => Sketch::Sokoban(sokoban::of_board(board)),
        Board::WaterSort(board) => Sketch::WaterSort(watersort::of_board(board)),
        Board::Bloxorz(board) => Sketch::Bloxorz(bloxorz::of_board(board)),
    }
}

impl Sketch {
    pub(crate) fn puzzle(&self) -> Puzzle {
        match self {
            Self::Tiles(_) => Puzzle::NPuzzle,
            Self::Sokoban(_) => Puzzle::Sokoban,
            Self::WaterSort(_) => Puzzle::WaterSort,
            Self::Bloxorz(_) => Puzzle::Bloxorz,
        }
    }

    pub(in crate::modes::edit::model) fn editable(&self) -> &dyn Editable {
        match self {
            Self::Tiles(board) => board,
            Self::Sokoban(warehouse) => warehouse,
            Self::WaterSort(tubes) => tubes,
            Self::Bloxorz(course) => course,
        }
    }

    pub(in crate::modes::edit::model) fn editable_mut(&mut self) -> &mut dyn Editable {
        match self {
            Self::Tiles(board) => board,
            Self::Sokoban(warehouse) => warehouse,
            Self::WaterSort(tubes) => tubes,
            Self::Bloxorz(course) => course,
        }
    }
}
