//! An editor's state and everything that can be done to it. It knows no browser, so its tests run natively.

mod draft;
mod history;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use puzzlescope_solver::{Direction, Level};

pub(super) use self::draft::Draft;
use self::history::{History, Run};
use crate::library::KeptDraft;
use crate::puzzles::sketch::{Adjustment, Sketch, Spot, Tool, ToolKind, Touch};

/// What a pointer did on a sketch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Gesture {
    /// `erasing` with the other mouse button.
    Press {
        spot: Spot,
        erasing: bool,
    },
    Drag(Spot),
    Release,
}

pub(super) enum Command {
    Point(Gesture),
    /// Moves the cursor, and with `drawing` uses the tool on the way.
    Arrow {
        way: Direction,
        drawing: bool,
    },
    /// Uses the tool, or the eraser, at the cursor.
    Apply {
        erasing: bool,
    },
    PutDown,
    /// The tool at this place in the list.
    Choose(usize),
    Adjust(Adjustment),
    /// A new value for the measure at this place in the list.
    Resize(usize, u16),
    Clear,
    Type(Rc<str>),
    Name(String),
    /// Back through the history if negative, else forward.
    Step(isize),
    /// Does the next piece of the work that a large draft has put off.
    CatchUp,
    /// Does all of it.
    Finish,
}

/// A drag that is under way.
#[derive(Clone, Copy)]
struct Stroke {
    last: Spot,
    has_moved: bool,
    erasing: bool,
}

#[derive(Clone)]
pub(super) struct Editor {
    history: History,
    pub(super) tool: Tool,
    stroke: Option<Stroke>,
}

impl Editor {
    /// A kept draft is taken up if its level is still the present one. If not, it is one Undo away.
    pub(super) fn new(level: &Level, kept: &KeptDraft) -> Self {
        let (tool, level_text) =
            (Tool { setting: kept.setting.unwrap_or(0), ..Tool::default() }, level.to_text());
        let mut editor = Self { history: History::new(Draft::of_level(level)), tool, stroke: None };
        if !kept.text.is_empty() {
            let draft = editor.draft().with_text(kept.text.as_str().into()).finished().recalling(&kept.memo);
            if kept.text == level_text {
                editor.history = History::new(draft);
            } else {
                editor.history.record(draft, None);
                if !kept.is_beside(&level.board.to_text()) {
                    editor.open(level);
                }
            }
        }
        editor.settle();
        editor
    }

    /// Turns to another level. Undo leads back to the draft before it.
    pub(super) fn open(&mut self, level: &Level) {
        self.history.record(Draft::of_level(level), None);
        self.tool.cursor = None;
        self.settle();
    }

    pub(super) fn draft(&self) -> &Rc<Draft> {
        self.history.present()
    }

    pub(super) fn can_step(&self, offset: isize) -> bool {
        self.history.beside(offset).is_some()
    }

    pub(super) fn is_drawing(&self) -> bool {
        self.stroke.is_some()
    }

    pub(super) fn sketch(&self) -> &dyn Sketch {
        &*self.draft().sketch
    }

    pub(super) fn describe_cursor(&self) -> Option<String> {
        self.tool.cursor.map(|spot| self.sketch().describe_spot(spot, &self.tool))
    }

    pub(super) fn apply(&mut self, command: Command) {
        let needs_sketch = !matches!(
            command,
            Command::Type(_)
                | Command::Name(_)
                | Command::Step(_)
                | Command::CatchUp
                | Command::Arrow { drawing: false, .. }
        );
        if needs_sketch && self.draft().sketch_lags() {
            self.catch_up(Draft::finished);
        }
        match command {
            Command::CatchUp => self.catch_up(Draft::after_chore),
            Command::Finish => self.catch_up(Draft::finished),
            Command::Point(gesture) => self.point(gesture),
            Command::Arrow { way, drawing } => self.move_cursor(way, drawing),
            Command::Apply { erasing } => {
                let spot = self.tool.cursor.unwrap_or_else(|| self.sketch().home());
                self.tool.cursor = Some(spot);
                self.history.end_run();
                self.touch(&[spot], Touch::Press, erasing);
            }
            Command::PutDown => self.tool.picked = None,
            Command::Choose(index) => self.choose(index),
            Command::Adjust(adjustment) => self.rework(adjustment),
            Command::Resize(index, value) => self.resize(index, value),
            Command::Clear => {
                self.tool = Tool { setting: self.tool.setting, ..Tool::default() };
                self.change(None, |sketch, _| sketch.clear());
                self.settle();
            }
            Command::Type(text) => self.take_text(text),
            Command::Name(title) => self.history.record(self.draft().with_title(&title), Some(Run::Title)),
            Command::Step(offset) => {
                let left = self.draft().sketch.clone();
                self.history.step(offset);
                self.history.present().sketch.retrace(&*left, &mut self.tool);
                self.tool.chosen = None;
                self.settle();
            }
        }
    }

    fn catch_up(&mut self, work: fn(Draft) -> Draft) {
        let was_typed = self.draft().sketch_lags();
        if self.draft().lags() {
            self.history.amend(work);
        }
        if was_typed {
            self.settle();
        }
    }

    fn point(&mut self, gesture: Gesture) {
        match (gesture, self.stroke) {
            (Gesture::Press { spot, erasing }, _) => {
                self.history.end_run();
                self.stroke = Some(Stroke { last: spot, has_moved: false, erasing });
                self.tool.cursor = self.tool.cursor.filter(|_| self.sketch().keeps_cursor(&self.tool));
                self.touch(&[spot], Touch::Press, erasing);
            }
            (Gesture::Drag(spot), Some(stroke)) if spot != stroke.last => {
                self.stroke = Some(Stroke { last: spot, has_moved: true, ..stroke });
                self.touch(&line(stroke.last, spot), Touch::Sweep, stroke.erasing);
            }
            (Gesture::Release, Some(stroke)) => {
                self.stroke = None;
                if stroke.has_moved {
                    self.touch(&[stroke.last], Touch::Drop, stroke.erasing);
                }
            }
            _ => {}
        }
    }

    fn move_cursor(&mut self, way: Direction, drawing: bool) {
        let Some(from) = self.tool.cursor else { return self.tool.cursor = Some(self.sketch().home()) };
        let to = self.sketch().beside(from, way);
        if self.sketch().holds(to) {
            self.tool.cursor = Some(to);
            if drawing { self.touch(&[from, to], Touch::Sweep, false) } else { self.history.end_run() }
        }
    }

    fn choose(&mut self, index: usize) {
        let Some(kind) = self.sketch().tools().get(index).map(|face| face.kind) else { return };
        (self.tool.kind, self.tool.picked) = (kind, None);
        self.change(None, |sketch, tool| sketch.take_up(tool));
    }

    fn resize(&mut self, index: usize, value: u16) {
        let measures = self.sketch().measures();
        let mut values: Vec<_> = measures.iter().map(|measure| measure.value).collect();
        if measures.get(index).is_some_and(|it| value != it.value && (it.least..=it.most).contains(&value)) {
            values[index] = value;
            self.rework(|sketch, _| sketch.resize(&values));
        }
    }

    /// Typing within a line is one step. A new line, a paste or a cut is a step of its own.
    fn take_text(&mut self, text: Rc<str>) {
        let before = &self.draft().text;
        let is_slight =
            before.len().abs_diff(text.len()) <= 3 && before.lines().count() == text.lines().count();
        self.history.record(self.draft().with_text(text), is_slight.then_some(Run::Text));
        self.tool.chosen = None;
        self.settle();
    }

    fn touch(&mut self, spots: &[Spot], touch: Touch, erasing: bool) {
        if !spots.iter().all(|&spot| self.sketch().holds(spot)) {
            return;
        }
        let held = erasing.then(|| std::mem::replace(&mut self.tool.kind, ToolKind::Eraser));
        self.change(Some(Run::Stroke), |sketch, tool| {
            spots.iter().for_each(|&spot| sketch.touch(tool, spot, touch))
        });
        self.tool.kind = held.unwrap_or(self.tool.kind);
    }

    /// A change to the sketch as a whole.
    fn rework(&mut self, work: impl FnOnce(&mut dyn Sketch, &mut Tool)) {
        if self.change(None, work) {
            self.settle();
        }
    }

    /// Says whether the sketch is now another.
    fn change(&mut self, run: Option<Run>, work: impl FnOnce(&mut dyn Sketch, &mut Tool)) -> bool {
        let mut sketch = self.sketch().duplicate();
        work(&mut *sketch, &mut self.tool);
        let has_changed = *sketch != *self.sketch();
        if has_changed {
            self.history.record(self.draft().with_sketch(sketch.into()), run);
        }
        has_changed
    }

    /// Lets go of whatever the sketch may no longer have.
    fn settle(&mut self) {
        let (sketch, tool) = (&self.history.present().sketch, &mut self.tool);
        (self.stroke, tool.picked) = (None, None);
        tool.cursor.take_if(|spot| !sketch.holds(*spot));
        sketch.settle(tool);
        if sketch.tools().iter().all(|face| face.kind != tool.kind) {
            tool.kind = Tool::default().kind;
        }
    }
}

/// The spots after `from` on the straight way to `to`: a quick drag reports only some of them.
fn line(from: Spot, to: Spot) -> Vec<Spot> {
    let steps = from.row.abs_diff(to.row).max(from.column.abs_diff(to.column));
    let along = |from: u16, to: u16, step: u16| {
        (f64::from(from) + (f64::from(to) - f64::from(from)) * f64::from(step) / f64::from(steps)).round()
            as u16
    };
    (1..=steps)
        .map(|step| Spot { row: along(from.row, to.row, step), column: along(from.column, to.column, step) })
        .collect()
}
