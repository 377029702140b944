//! One version of a level being edited: its text, its sketch, and what the reader makes of the text.

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::{Board, InputError, Intake, Level, Puzzle, ReadOptions, text};

use crate::library::Pack;
use crate::puzzles::sketch::{Reader, Sketch, Spot};
use crate::puzzles::{read_sketch, sketch_of};
use crate::t;

/// A longer text takes too long to read or write between two keys.
const MOST_PROMPT_BYTES: usize = 50_000;

/// The next piece of work that a change has left to do.
#[derive(Clone)]
enum Chore {
    WriteSketch,
    CheckSketch,
    ReadText,
    ReadMore(Rc<RefCell<dyn Reader>>),
    DrawText,
}

#[derive(Clone)]
pub(crate) struct Draft {
    puzzle: Puzzle,
    pub(crate) title: String,
    /// The title is one that the page gave to the level that was opened, and does not suit another.
    is_title_inherited: bool,
    /// Exactly as it was typed, until the sketch is next changed.
    pub(crate) text: Rc<str>,
    pub(crate) sketch: Rc<dyn Sketch>,
    /// Whether the sketch shows the text. If not, it shows the last text that could be drawn.
    pub(crate) is_drawn: bool,
    pub(crate) level: Result<Rc<Level>, InputError>,
    /// Where the sketch is at fault.
    pub(crate) fault: Option<Spot>,
    /// While there is one, the other fields lag behind the sketch or the text, whichever was changed.
    chore: Option<Chore>,
}

impl Draft {
    pub(super) fn of_level(level: &Level) -> Self {
        Self {
            puzzle: level.board.puzzle(),
            title: level.title.clone().unwrap_or_default(),
            is_title_inherited: has_given_title(level),
            text: level.to_text().into(),
            sketch: sketch_of(&level.board),
            is_drawn: true,
            level: Ok(level.clone().into()),
            fault: None,
            chore: None,
        }
    }

    pub(crate) fn is_large(&self) -> bool {
        self.text.len() > MOST_PROMPT_BYTES
    }

    pub(crate) fn lags(&self) -> bool {
        self.chore.is_some()
    }

    pub(crate) fn text_lags(&self) -> bool {
        matches!(self.chore, Some(Chore::WriteSketch))
    }

    pub(super) fn sketch_lags(&self) -> bool {
        matches!(self.chore, Some(Chore::ReadText | Chore::ReadMore(_) | Chore::DrawText))
    }

    pub(super) fn with_sketch(&self, sketch: Rc<dyn Sketch>) -> Self {
        let title = if self.is_title_inherited { String::new() } else { self.title.clone() };
        Self { sketch, is_drawn: true, ..self.revised(title, self.text.clone(), Some(Chore::WriteSketch)) }
            .if_prompt()
    }

    pub(super) fn with_text(&self, text: Rc<str>) -> Self {
        self.revised(self.title.clone(), text, Some(Chore::ReadText)).if_prompt()
    }

    /// Leaves the rest of the text as it was typed.
    pub(super) fn with_title(&self, title: &str) -> Self {
        let title = title.replace(|symbol: char| symbol.is_control() || symbol.is_whitespace(), " ");
        let text = title_line(&title) + &split_title(&self.text).1;
        let chore = if self.sketch_lags() { Some(Chore::ReadText) } else { self.chore.clone() };
        let mut draft = self.revised(title, text.into(), chore);
        draft.level = match &self.level {
            Ok(level) if self.is_large() => Ok(draft.titled(level.board.clone())),
            Err(error) if self.is_large() => Err(error.clone()),
            _ => draft.kept(read_level(self.puzzle, &draft.text)),
        };
        draft
    }

    fn revised(&self, title: String, text: Rc<str>, chore: Option<Chore>) -> Self {
        Self { title, is_title_inherited: false, text, chore, ..self.clone() }
    }

    fn if_prompt(self) -> Self {
        if self.is_large() { self } else { self.finished() }
    }

    pub(super) fn finished(mut self) -> Self {
        while self.lags() {
            self = self.after_chore();
        }
        self
    }

    pub(super) fn after_chore(mut self) -> Self {
        match self.chore.take() {
            Some(Chore::WriteSketch) => {
                self.text = (title_line(&self.title) + &self.sketch.write()).into();
                self.chore = Some(Chore::CheckSketch);
            }
            Some(Chore::CheckSketch) => {
                let (cause, spot) = self.sketch.fault().unzip();
                let board = self.is_large().then(|| self.sketch.board()).flatten();
                self.fault = spot.flatten();
                self.level = match (cause, board) {
                    (Some(cause), _) => Err(cause.into()),
                    (None, Some(board)) => Ok(self.titled(board)),
                    (None, None) => self.kept(Level::from_text(self.puzzle, &self.text)),
                };
            }
            Some(Chore::ReadText) => {
                match self.is_large().then(|| self.sketch.reader(&self.text)).flatten() {
                    Some(reader) => self.chore = Some(Chore::ReadMore(reader)),
                    None => self.take_reading(read_level(self.puzzle, &self.text)),
                }
            }
            Some(Chore::ReadMore(reader)) => match reader.clone().borrow_mut().read_more().transpose() {
                Some(board) => self.take_reading(board.map(|board| Level::new(self.typed_title(), board))),
                None => self.chore = Some(Chore::ReadMore(reader)),
            },
            // A text with a faulty line cannot be drawn, and a long one is not read again to learn that.
            Some(Chore::DrawText)
                if self.is_large() && self.level.as_ref().is_err_and(|error| error.line.is_some()) =>
            {
                self.is_drawn = false
            }
            Some(Chore::DrawText) => {
                let sketch = match &self.level {
                    Ok(level) => Some(sketch_of(&level.board)),
                    Err(_) => read_sketch(self.puzzle, &split_title(&self.text).1),
                };
                self.fault = sketch.as_ref().and_then(|sketch| sketch.fault()?.1);
                self.is_drawn = sketch.is_some();
                self.sketch = sketch.unwrap_or(self.sketch);
            }
            None => {}
        }
        self
    }

    pub(super) fn recalling(mut self, memo: &str) -> Self {
        let mut sketch = self.sketch.duplicate();
        sketch.recall(memo);
        self.sketch = sketch.into();
        self
    }

    fn typed_title(&self) -> Option<String> {
        split_title(&self.text).0.map(str::to_owned)
    }

    fn take_reading(&mut self, level: Result<Level, InputError>) {
        self.title = self.typed_title().or_else(|| level.as_ref().ok()?.title.clone()).unwrap_or_default();
        (self.level, self.chore) = (self.kept(level), Some(Chore::DrawText));
    }

    fn titled(&self, board: Board) -> Rc<Level> {
        Level::new(Some(self.title.trim().to_owned()).filter(|title| !title.is_empty()), board).into()
    }

    fn kept(&self, level: Result<Level, InputError>) -> Result<Rc<Level>, InputError> {
        level.map(|mut level| {
            // The reader would take a stray row, or a comment, for a title.
            level.title.take_if(|_| self.title.trim().is_empty());
            Rc::new(level)
        })
    }
}

/// Whether it is called as a built-in level is, or a random one.
fn has_given_title(level: &Level) -> bool {
    let Some(title) = &level.title else { return false };
    let seed = title.rsplit(' ').next().unwrap_or_default();
    *title == t!("Random level {}", seed)
        || Pack::built_in(level.board.puzzle())
            .levels
            .iter()
            .any(|(_, built_in)| built_in.title == level.title)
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

fn read_level(puzzle: Puzzle, text: &str) -> Result<Level, InputError> {
    let mut options = ReadOptions::default();
    options.puzzle = Some(puzzle);
    let intake = Intake::read(text.as_bytes(), &options).map_err(|refusal| refusal.error)?;
    // Here a strange symbol is a slip of the finger, and no sign of another legend.
    if intake.notes.iter().filter_map(|note| note.other.as_ref()).any(|other| other.hints.legend.is_some()) {
        return Level::from_text(puzzle, text);
    }
    let mut levels = intake.levels.into_iter().collect::<Result<Vec<_>, _>>()?;
    match levels.len() {
        1 => Ok(levels.remove(0)),
        count => Err(text!("this text holds {} levels, and the editor takes one at a time", count).into()),
    }
}
