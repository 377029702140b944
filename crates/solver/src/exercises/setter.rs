//! Finding a new level of the size wanted.

use std::cell::Cell;
use std::collections::BTreeSet;

use puzzlescope_search::Random;

use super::Assignment;
use crate::{
    Argument, Board, Budget, Cut, Level, Recipe, Report, Request, Run, Settings, Tables, Text, generate, text,
};

/// Tries for one student. A walk from the tiles' goal costs far less than a generated level.
const MOST_WALKS: usize = 1000;
const MOST_LEVELS: usize = 100;

/// Each position of a small board may be taken already, or too easy, so a walk cannot wait for ever.
const MOST_MEASURED: usize = 200;

/// The search for the way along which a level that is too large is shortened.
const SHORTENER: &str = "astar,max-nodes:200000,time-limit:1000000";

/// How long a search runs between two looks at the budget.
const SLICE_MILLIS: f64 = 20.0;

/// Why a student has no level.
#[derive(Debug)]
pub enum Unset {
    /// None can be made as asked.
    Refused(Text),
    /// None had turned up when the budget ran out.
    Cut(Cut),
}

impl From<Text> for Unset {
    fn from(cause: Text) -> Self {
        Self::Refused(cause)
    }
}

impl Unset {
    /// The cause, for the student of this name.
    pub fn text(self, name: &str) -> Text {
        match self {
            Self::Refused(cause) => cause,
            Self::Cut(cut) if name.is_empty() => text!("no level turned up: {}", cut.reason()),
            Self::Cut(cut) => {
                text!("no level turned up for \"{}\": {}", Argument::excerpt(name), cut.reason())
            }
        }
    }
}

enum Size {
    TooSmall,
    Right,
    TooLarge,
}

/// Sets one level after another, and never the same twice. The same names in the same order get the same levels.
pub struct Setter {
    assignment: Assignment,
    solved_tiles: Option<Board>,
    tables: Tables,
    taken: BTreeSet<String>,
    /// How many positions have been looked at for the present student.
    tried: Cell<u64>,
}

impl Setter {
    /// Nothing has been set yet.
    pub fn new(mut assignment: Assignment, tables: &Tables) -> Result<Self, Text> {
        assignment.fit_sizes();
        Ok(Self {
            solved_tiles: assignment.recipe.solved(assignment.goal.as_deref())?,
            assignment,
            tables: tables.clone(),
            taken: BTreeSet::new(),
            tried: Cell::new(0),
        })
    }

    /// A level titled `name`. The budget decides whether one is found, and never which.
    pub fn set(&mut self, name: &str, budget: &Budget) -> Result<Level, Unset> {
        self.tried.set(0);
        let mut random =
            Random::new(u64::from(self.assignment.recipe.seed) << 32 | u64::from(Recipe::seed_of(name)));
        for attempt in 0..if self.solved_tiles.is_some() { MOST_WALKS } else { MOST_LEVELS } {
            self.check(budget)?;
            let found = match self.solved_tiles.clone() {
                Some(solved) => self.walked(solved, attempt, &mut random, budget)?,
                None => self.generated(&mut random, budget)?,
            };
            if let Some(board) = found.filter(|board| self.is_new(board)) {
                self.taken.insert(board.to_text());
                return Ok(Level::new(Some(name.into()), board));
            }
        }
        Err(text!(
            "no new level turned up for \"{}\"; try a wider range of expansions, or other sizes",
            Argument::excerpt(name)
        )
        .into())
    }

    fn is_new(&self, board: &Board) -> bool {
        !board.is_solved() && !self.taken.contains(&board.to_text())
    }

    fn check(&self, budget: &Budget) -> Result<(), Unset> {
        budget.check(0, || text!("Positions tried: {}", self.tried.get())).map_err(Unset::Cut)
    }

    /// The report of a search that ends within so many expansions.
    fn search(
        &self,
        board: &Board,
        settings: Settings,
        most: u64,
        budget: &Budget,
    ) -> Result<Option<Report>, Unset> {
        let mut run = Run::new(&Request::new(Level::new(None, board.clone()), &[], settings), &self.tables)?;
        loop {
            let report = run.advance_within(SLICE_MILLIS, most);
            // A search that ran out of time says nothing of its level, and has used up the budget too.
            self.check(budget)?;
            if report.is_some() || run.counters().expanded >= most {
                return Ok(report);
            }
        }
    }

    fn size(&self, board: &Board, budget: &Budget) -> Result<Size, Unset> {
        self.tried.set(self.tried.get() + 1);
        let Some(range) = &self.assignment.expansions else { return Ok(Size::Right) };
        let report =
            self.search(board, self.assignment.settings.clone(), range.end().saturating_add(1), budget)?;
        Ok(match report.filter(|report| report.solution.is_some()).map(|report| report.counters.expanded) {
            Some(expanded) if range.contains(&expanded) => Size::Right,
            Some(expanded) if expanded < *range.start() => Size::TooSmall,
            _ => Size::TooLarge,
        })
    }

    /// The gap wanders from the goal, never straight back, until the board is of the size wanted.
    fn walked(
        &self,
        mut board: Board,
        attempt: usize,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Option<Board>, Unset> {
        let per_cell = [1, 2, 15][self.assignment.recipe.difficulty as usize];
        let shortest = if self.assignment.expansions.is_some() {
            1
        } else {
            board.snapshot().len() * per_cell + attempt
        };
        let mut previous = Vec::new();
        for length in 1..shortest + MOST_MEASURED {
            let after = |step| Some(board.clone()).and_then(|mut next| next.play(step).ok().map(|_| next));
            let next = board.legal_moves().into_iter().filter_map(after);
            let mut next: Vec<_> = next.filter(|next| next.snapshot() != previous).collect();
            previous = std::mem::replace(&mut board, next.swap_remove(random.below(next.len()))).snapshot();
            match (length >= shortest).then(|| self.size(&board, budget)).transpose()? {
                Some(Size::Right) if self.is_new(&board) => return Ok(Some(board)),
                Some(Size::TooLarge) => break,
                _ => {}
            }
        }
        Ok(None)
    }

    fn generated(&self, random: &mut Random, budget: &Budget) -> Result<Option<Board>, Unset> {
        let recipe = Recipe { seed: random.below(1 << 30) as u32, ..self.assignment.recipe.clone() };
        let board = generate(&recipe)?.board;
        match self.size(&board, budget)? {
            Size::Right => Ok(Some(board)),
            Size::TooLarge if board.writes_any_position() => self.shortened(board, budget),
            _ => Ok(None),
        }
    }

    /// The position nearest the goal, along a solution, that is of the size wanted.
    fn shortened(&self, mut board: Board, budget: &Budget) -> Result<Option<Board>, Unset> {
        let report = self.search(&board, SHORTENER.parse()?, u64::MAX, budget)?;
        let Some(solution) = report.and_then(|report| report.solution) else { return Ok(None) };
        let mut positions = Vec::new();
        for step in board.read_moves(&solution.moves).map_err(|error| error.text())? {
            positions.push(board.clone());
            board.play(step)?;
        }
        for position in positions.iter().rev() {
            // Measured as students will read it, since a file may number things afresh.
            let position =
                Level::from_text(board.puzzle(), &position.to_text()).map_err(|error| error.text())?.board;
            match self.size(&position, budget)? {
                Size::TooSmall => {}
                Size::Right => return Ok(Some(position)),
                Size::TooLarge => break,
            }
        }
        Ok(None)
    }
}
