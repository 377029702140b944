//! The rules of sliding tiles.

use super::Goal;
use crate::grid::Shape;
use crate::rules::spaced;
use crate::sorting::sort_short;
use crate::{Cell, Direction, Effort, InputError, Move, Rules, Text, input, text};

/// Tiles and the goal they should reach, both row by row with 0 for the blank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub(super) shape: Shape,
    pub(super) tiles: Vec<u8>,
    pub(super) goal: Vec<u8>,
}

/// Where the blank goes from `blank`, unless that is off the board.
pub(super) fn slide(shape: Shape, blank: usize, direction: Direction) -> Option<usize> {
    shape.index(shape.cell(blank).neighbour(direction))
}

/// The position of each tile.
pub(super) fn places(tiles: &[u8]) -> Vec<usize> {
    let mut places = vec![0; tiles.len()];
    tiles.iter().enumerate().for_each(|(place, &tile)| places[usize::from(tile)] = place);
    places
}

impl Board {
    /// `tiles` must hold each number below the shape's area once.
    pub(super) fn new(shape: Shape, tiles: Vec<u8>) -> Self {
        Self { shape, tiles, goal: Goal::BlankLast.tiles(shape) }
    }

    /// The number of rows.
    pub fn rows(&self) -> u8 {
        self.shape.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> u8 {
        self.shape.columns
    }

    /// The tiles as they lie.
    pub fn tiles(&self) -> &[u8] {
        &self.tiles
    }

    /// The tiles as they should lie.
    pub fn goal(&self) -> &[u8] {
        &self.goal
    }

    /// The goal by name, where it has one.
    pub fn named_goal(&self) -> Goal {
        let standard = Goal::STANDARD.into_iter().find(|goal| goal.tiles(self.shape) == self.goal);
        standard.unwrap_or_else(|| Goal::Custom(self.goal.clone()))
    }

    /// Where the blank is.
    pub fn blank(&self) -> Cell {
        self.shape.cell(self.blank_place())
    }

    pub(super) fn blank_place(&self) -> usize {
        self.tiles.iter().position(|&tile| tile == 0).unwrap_or(0)
    }

    /// The same tiles with another goal, which must fit them.
    pub fn with_goal(&self, goal: &Goal) -> Result<Self, Text> {
        let goal = goal.tiles(self.shape);
        let mut sorted = goal.clone();
        sort_short(&mut sorted, |tile| tile);
        if !sorted.into_iter().map(usize::from).eq(0..self.tiles.len()) {
            return Err(text!(
                "the goal must hold each tile from 0 to {} once, as the board does",
                self.tiles.len() - 1
            ));
        }
        Ok(Self { goal, ..self.clone() })
    }

    /// Whether the goal can be reached. A move swaps two cells and shifts the blank by one, so the swaps
    /// that separate board and goal must be as odd as the blank's distance; on a rectangle that suffices.
    pub fn is_solvable(&self) -> bool {
        let homes = places(&self.goal);
        let mut order: Vec<_> = self.tiles.iter().map(|&tile| homes[usize::from(tile)]).collect();
        let mut swaps = 0;
        for place in 0..order.len() {
            while order[place] != place {
                let home = order[place];
                order.swap(place, home);
                swaps += 1;
            }
        }
        swaps % 2 == self.blank().distance(self.shape.cell(homes[0])) % 2
    }

    /// The standard goals that these tiles can reach.
    pub fn reachable_goals(&self) -> Vec<Goal> {
        Goal::STANDARD
            .into_iter()
            .filter(|goal| self.with_goal(goal).is_ok_and(|board| board.is_solvable()))
            .collect()
    }

    fn target(&self, step: Move) -> Result<usize, Text> {
        let Move::Upper(direction) = step else { return Err(text!("tiles move by U, D, L and R")) };
        slide(self.shape, self.blank_place(), direction).ok_or_else(|| text!("the blank is at the edge"))
    }

    fn grid(&self, tiles: &[u8], blank: &str) -> String {
        let width = (tiles.len() - 1).to_string().len();
        self.shape.draw(" ", |cell| match tiles[self.shape.at(cell)] {
            0 => format!("{blank:>width$}"),
            tile => format!("{tile:>width$}"),
        })
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.target(step).map(|_| Effort::SHIFT)
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        let (blank, target) = (self.blank_place(), self.target(step)?);
        self.tiles.swap(blank, target);
        Ok(Effort::SHIFT)
    }

    fn is_solved(&self) -> bool {
        self.tiles == self.goal
    }

    /// Case means nothing here, so either is taken.
    fn read_moves(&self, written: &str) -> Result<Vec<Move>, InputError> {
        let upper = |step| if let Move::Lower(direction) = step { Move::Upper(direction) } else { step };
        Ok(input::read_letters(written)?.into_iter().map(upper).collect())
    }

    fn impossibility(&self) -> Option<Text> {
        if self.is_solvable() {
            return None;
        }
        let parity =
            text!("the board has the wrong parity: it is one swap of two tiles away from a solvable one");
        let others = self.reachable_goals().into_iter().filter_map(|goal| goal.word());
        Some(match others.reduce(|list, goal| text!("{}, {}", list, goal)) {
            Some(others) => text!("{}; goals it can reach: {}", parity, others),
            None => parity,
        })
    }

    fn to_text(&self) -> String {
        let goal = match self.named_goal() {
            Goal::BlankLast => String::new(),
            goal => goal.id().map_or_else(
                || format!("goal:\n{}", self.grid(&self.goal, "0")),
                |id| format!("goal: {id}\n"),
            ),
        };
        self.grid(&self.tiles, "0") + &goal
    }

    fn picture(&self) -> String {
        self.grid(&self.tiles, "_")
    }

    fn position(&self) -> String {
        let rows = self.tiles.chunks(self.columns().into());
        rows.map(|row| spaced(row.iter())).collect::<Vec<_>>().join(" / ")
    }

    fn snapshot(&self) -> Vec<u8> {
        self.tiles.clone()
    }

    fn restore(&mut self, snapshot: &[u8]) {
        self.tiles.iter_mut().zip(snapshot).for_each(|(tile, &saved)| *tile = saved);
    }
}
