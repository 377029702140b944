//! A maze that may be unfinished: what every reader makes, and the one writer prints.

use std::sync::Arc;

use super::ground::{FLOOR, Ground, WALL};
use super::{Board, LONGEST_SIDE, Spot, format};
use crate::input::Section;
use crate::{Document, InputError, Text, Titled, text};

pub(super) const DEAREST: u8 = 9;

/// A maze as plain data, for an editor.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// The number of rows.
    pub rows: u16,
    /// The number of columns.
    pub columns: u16,
    /// What each cell costs to enter, from 1 to 9, row by row. A wall is 0.
    pub costs: Vec<u8>,
    /// The start.
    pub start: Option<Spot>,
    /// The goals.
    pub goals: Vec<Spot>,
    /// Whether diagonal steps are allowed.
    pub has_diagonals: bool,
}

pub(super) fn wrong_size() -> Text {
    text!("a maze has from 1 to {} rows and columns", LONGEST_SIDE)
}

impl From<&Board> for Draft {
    /// The maze, starting from where the walker is.
    fn from(board: &Board) -> Self {
        Self {
            rows: board.rows(),
            columns: board.columns(),
            costs: board.costs().to_vec(),
            start: Some(board.walker()),
            goals: board.goals().to_vec(),
            has_diagonals: board.has_diagonals(),
        }
    }
}

impl Draft {
    /// Reads one maze in our own format, which need have no start or goal yet.
    pub fn read(text: &str) -> Result<Titled<Self>, InputError> {
        let document = Document::new(text);
        let section = Section::first(&document);
        Ok(Titled::new(section.title, format::read(&section)?))
    }

    /// The level, or what it still lacks.
    pub fn check(&self) -> Result<Board, InputError> {
        let ground = self.ground()?;
        let start =
            self.start.ok_or_else(|| text!("the maze has no start; mark a cell S, or name it (--start)"))?;
        if self.goals.is_empty() {
            return Err(text!("the maze has no goal; mark a cell G, or name it (--goal)").into());
        }
        Ok(Board::new(ground, start, &self.goals)?)
    }

    pub(super) fn ground(&self) -> Result<Arc<Ground>, Text> {
        let sides = [self.rows, self.columns].map(u32::from);
        let fits = sides.iter().all(|side| (1..=LONGEST_SIDE).contains(side));
        if !fits || self.costs.len() != (sides[0] * sides[1]) as usize {
            return Err(wrong_size());
        }
        let costs = self.costs.iter().map(|&cost| cost.min(DEAREST)).collect();
        Ok(Arc::new(Ground::new(self.rows, self.columns, costs, self.has_diagonals)))
    }

    /// The maze as a file. An end that a letter cannot show, such as one on costly ground, gets a line of its own.
    pub fn to_text(&self) -> String {
        let lettered = |spot: &Spot| self.cost(*spot) == FLOOR;
        let start = self.start.filter(|start| lettered(start) && !self.goals.contains(start));
        let mut text = String::from(if self.has_diagonals { "diagonals: on\n" } else { "" });
        let lines = self.start.iter().filter(|_| start.is_none()).map(|spot| ("start", spot));
        for (key, spot) in
            lines.chain(self.goals.iter().filter(|goal| !lettered(goal)).map(|spot| ("goal", spot)))
        {
            text += &format!("{key}: {spot}\n");
        }
        text + &self.draw(start, b'S')
    }

    pub(super) fn place(&self, spot: Spot) -> usize {
        usize::from(spot.row) * usize::from(self.columns) + usize::from(spot.column)
    }

    pub(super) fn cost(&self, spot: Spot) -> u8 {
        self.costs.get(self.place(spot)).copied().filter(|_| spot.column < self.columns).unwrap_or(WALL)
    }

    /// The rows, with `symbol` at the `marked` cell.
    pub(super) fn draw(&self, marked: Option<Spot>, symbol: u8) -> String {
        let mut picture = Vec::with_capacity(self.costs.len() + usize::from(self.rows));
        for row in 0..self.rows {
            picture.extend((0..self.columns).map(|column| match self.cost(Spot::new(row, column)) {
                WALL => b'#',
                FLOOR => b'.',
                cost => b'0' + cost.min(DEAREST),
            }));
            picture.push(b'\n');
        }
        let goals = self.goals.iter().filter(|&&goal| self.cost(goal) == FLOOR).map(|&goal| (goal, b'G'));
        for (spot, symbol) in goals.chain(marked.map(|spot| (spot, symbol))) {
            // Each row above has a line end.
            picture
                .get_mut(self.place(spot) + usize::from(spot.row))
                .into_iter()
                .for_each(|cell| *cell = symbol);
        }
        String::from_utf8(picture).unwrap_or_default()
    }
}
