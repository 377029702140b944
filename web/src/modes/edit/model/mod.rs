//! An editor's state and everything that can be done to it. It knows no browser, so its tests run natively.

mod bloxorz;
mod draft;
mod hand;
mod history;
mod sokoban;
#[cfg(test)]
mod tests;
mod tiles;
mod watersort;

use std::rc::Rc;

use puzzlescope_solver::bloxorz::Action;
use puzzlescope_solver::npuzzle::Goal;
use puzzlescope_solver::{Cell, Direction, Level, Rules};

pub(super) use self::bloxorz::ACTIONS;
pub(super) use self::draft::Draft;
use self::hand::Touch;
pub(super) use self::hand::{Hand, Measure, Tool};
use self::history::{History, Run};
use crate::board::sketch::{Gesture, Marks, Sketch};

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
    Weigh(u32),
    WireAs(Action),
    FillInOrder(bool),
    /// A new value for the measure at this place in the list.
    Resize(usize, u8),
    Shift(Direction),
    Clear,
    SetGoal(Goal),
    /// With a source of numbers from 0 to below 1.
    Shuffle(Box<dyn FnMut() -> f64>),
    Type(String),
    Name(String),
    /// Back through the history if negative, else forward.
    Step(isize),
}

/// A drag that is under way.
#[derive(Clone, Copy)]
struct Stroke {
    last: Cell,
    has_moved: bool,
    erasing: bool,
}

pub(super) struct Editor {
    history: History,
    pub(super) hand: Hand,
    stroke: Option<Stroke>,
}

impl Editor {
    pub(super) fn new(level: &Level) -> Self {
        let draft = Draft::of_level(level);
        Self {
            hand: Hand::new(draft.sketch.editable().tools()[0]),
            history: History::new(draft),
            stroke: None,
        }
    }

    /// Turns to another level. Undo leads back to the draft before it.
    pub(super) fn open(&mut self, level: &Level) {
        self.history.record(Draft::of_level(level), None);
        self.settle();
    }

    pub(super) fn draft(&self) -> &Draft {
        self.history.present()
    }

    pub(super) fn can_step(&self, offset: isize) -> bool {
        self.history.beside(offset).is_some()
    }

    pub(super) fn is_drawing(&self) -> bool {
        self.stroke.is_some()
    }

    pub(super) fn tools(&self) -> Vec<Tool> {
        self.draft().sketch.editable().tools()
    }

    pub(super) fn measures(&self) -> Vec<Measure> {
        self.draft().sketch.editable().measures()
    }

    /// The sketch as it should be shown: sliding tiles show their goal while that is being arranged.
    pub(super) fn shown(&self) -> Rc<Sketch> {
        match &*self.draft().sketch {
            Sketch::Tiles(board) if self.hand.tool == Tool::Goal => {
                let mut finished = board.clone();
                finished.restore(board.goal());
                Sketch::Tiles(finished).into()
            }
            _ => self.draft().sketch.clone(),
        }
    }

    pub(super) fn marks(&self) -> Marks {
        Marks { cursor: self.hand.cursor, picked: self.hand.picked, fault: self.draft().fault() }
    }

    pub(super) fn describe_cursor(&self) -> Option<String> {
        self.hand.cursor.map(|cell| self.draft().sketch.editable().describe(cell, &self.hand))
    }

    pub(super) fn apply(&mut self, command: Command) {
        match command {
            Command::Point(gesture) => self.point(gesture),
            Command::Arrow { way, drawing } => self.move_cursor(way, drawing),
            Command::Apply { erasing } => {
                let cell = *self.hand.cursor.get_or_insert_default();
                self.history.end_run();
                self.touch(cell, Touch::Press, erasing);
            }
            Command::PutDown => self.hand.picked = None,
            Command::Choose(index) => self.choose(index),
            Command::Weigh(weight) => (self.hand.weight, self.hand.tool) = (weight, Tool::Stone),
            Command::WireAs(action) => (self.hand.action, self.hand.tool) = (action, Tool::Wire),
            Command::FillInOrder(in_order) => {
                (self.hand.in_order, self.hand.cursor) = (in_order, None);
                self.settle();
            }
            Command::Resize(index, value) => self.resize(index, value),
            Command::Shift(way) => self.rework(&mut |sketch| sketch.editable_mut().shift(way)),
            Command::Clear => {
                self.hand.cursor = None;
                self.rework(&mut |sketch| sketch.editable_mut().clear());
                self.hand.tool = self.tools()[0];
            }
            Command::SetGoal(goal) => self.rework_tiles(&mut |board| tiles::set_goal(board, &goal)),
            Command::Shuffle(mut random) => {
                self.hand.tool = Tool::Start;
                self.rework_tiles(&mut |board| tiles::shuffle(board, &mut random));
            }
            Command::Type(text) => self.take_text(&text),
            Command::Name(title) => self.history.record(self.draft().with_title(&title), Some(Run::Title)),
            Command::Step(offset) => {
                self.history.step(offset);
                self.settle();
            }
        }
    }

    fn point(&mut self, gesture: Gesture) {
        match (gesture, self.stroke) {
            (Gesture::Press { cell, erasing }, _) => {
                self.history.end_run();
                self.stroke = Some(Stroke { last: cell, has_moved: false, erasing });
                self.hand.cursor.take_if(|_| !self.hand.in_order);
                self.touch(cell, Touch::Press, erasing);
            }
            (Gesture::Drag(cell), Some(stroke)) if cell != stroke.last => {
                self.stroke = Some(Stroke { last: cell, has_moved: true, ..stroke });
                self.touch_all(&line(stroke.last, cell), Touch::Sweep, stroke.erasing);
            }
            (Gesture::Release, Some(stroke)) => {
                self.stroke = None;
                if stroke.has_moved {
                    self.touch(stroke.last, Touch::Drop, stroke.erasing);
                }
            }
            _ => {}
        }
    }

    fn move_cursor(&mut self, way: Direction, drawing: bool) {
        let Some(from) = self.hand.cursor else { return self.hand.cursor = Some(Cell::default()) };
        let to = self.draft().sketch.editable().beside(from, way);
        if self.holds(to) {
            self.hand.cursor = Some(to);
            if drawing { self.touch_all(&[from, to], Touch::Sweep, false) } else { self.history.end_run() }
        }
    }

    fn choose(&mut self, index: usize) {
        let Some(&tool) = self.tools().get(index) else { return };
        (self.hand.tool, self.hand.picked) = (tool, None);
        self.change(None, &mut |sketch, hand| {
            if let (Sketch::WaterSort(tubes), Tool::Colour(colour), true) = (sketch, tool, hand.in_order) {
                tubes.fill_in_order(hand, colour);
            }
        });
    }

    fn resize(&mut self, index: usize, value: u8) {
        let measures = self.measures();
        let mut values: Vec<u8> = measures.iter().map(|measure| measure.value).collect();
        if measures
            .get(index)
            .is_some_and(|measure| value != measure.value && (measure.least..=measure.most).contains(&value))
        {
            values[index] = value;
            self.rework(&mut |sketch| sketch.editable_mut().resize(&values));
        }
    }

    /// Typing within a line is one step. A new line, a paste or a cut is a step of its own.
    fn take_text(&mut self, text: &str) {
        let before = &self.draft().text;
        let is_slight =
            before.len().abs_diff(text.len()) <= 3 && before.lines().count() == text.lines().count();
        self.history.record(self.draft().with_text(text), is_slight.then_some(Run::Text));
        self.settle();
    }

    fn touch(&mut self, cell: Cell, touch: Touch, erasing: bool) {
        self.touch_all(&[cell], touch, erasing);
    }

    fn touch_all(&mut self, cells: &[Cell], touch: Touch, erasing: bool) {
        if !cells.iter().all(|&cell| self.holds(cell)) {
            return;
        }
        let held = erasing.then(|| std::mem::replace(&mut self.hand.tool, Tool::Erase));
        self.change(Some(Run::Stroke), &mut |sketch, hand| {
            cells.iter().for_each(|&cell| sketch.editable_mut().touch(hand, cell, touch))
        });
        self.hand.tool = held.unwrap_or(self.hand.tool);
    }

    fn rework_tiles(&mut self, work: &mut dyn FnMut(&mut puzzlescope_solver::npuzzle::Board)) {
        self.rework(&mut |sketch| {
            if let Sketch::Tiles(board) = sketch {
                work(board);
            }
        });
    }

    /// A change to the sketch as a whole.
    fn rework(&mut self, work: &mut dyn FnMut(&mut Sketch)) {
        self.change(None, &mut |sketch, _| work(sketch));
        self.settle();
    }

    fn change(&mut self, run: Option<Run>, work: &mut dyn FnMut(&mut Sketch, &mut Hand)) {
        let mut sketch = Sketch::clone(&self.draft().sketch);
        work(&mut sketch, &mut self.hand);
        if sketch != *self.draft().sketch {
            self.history.record(self.draft().with_sketch(sketch), run);
        }
    }

    fn holds(&self, cell: Cell) -> bool {
        let measures = self.measures();
        cell.row < measures[0].value && cell.column < measures[1].value
    }

    /// Lets go of whatever the sketch may no longer have.
    fn settle(&mut self) {
        (self.stroke, self.hand.picked) = (None, None);
        self.hand.cursor = self.hand.cursor.filter(|&cell| self.holds(cell));
        if let (Sketch::WaterSort(tubes), true) = (&*self.history.present().sketch, self.hand.in_order) {
            self.hand.cursor = tubes.next_free(0);
        }
        if !self.tools().contains(&self.hand.tool) {
            self.hand.tool = self.tools()[0];
        }
    }
}

/// The cells after `from` on the straight way to `to`: a quick drag reports only some of them.
fn line(from: Cell, to: Cell) -> Vec<Cell> {
    let steps = from.row.abs_diff(to.row).max(from.column.abs_diff(to.column));
    let along = |from: u8, to: u8, step: u8| {
        (f64::from(from) + (f64::from(to) - f64::from(from)) * f64::from(step) / f64::from(steps)).round()
            as u8
    };
    (1..=steps)
        .map(|step| Cell::new(along(from.row, to.row, step), along(from.column, to.column, step)))
        .collect()
}
