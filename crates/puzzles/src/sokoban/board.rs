//! Sokoban as it is played.

use std::sync::Arc;

use super::map::{Attempt, Map, Terrain};
use super::{Draft, tuned};
use crate::rules::spaced;
use crate::{Cell, Effort, Move, Rules, Text, text};

/// A warehouse, with the player and the stones as they stand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub(super) map: Arc<Map>,
    pub(super) player: Cell,
    pub(super) stones: Vec<Cell>,
    pub(super) weights: Arc<[u32]>,
}

/// The player's cell and then each stone's, as a snapshot.
pub(super) fn snapshot_of(cells: impl Iterator<Item = Cell>) -> Vec<u8> {
    cells.flat_map(|cell| [cell.row, cell.column]).collect()
}

impl Board {
    /// The number of rows.
    pub fn rows(&self) -> u8 {
        self.map.shape.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> u8 {
        self.map.shape.columns
    }

    /// What a cell is. Any cell off the board is outside.
    pub fn terrain(&self, cell: Cell) -> Terrain {
        self.map.terrain(cell)
    }

    /// Where the player stands.
    pub fn player(&self) -> Cell {
        self.player
    }

    /// Where the stones stand. A stone keeps its index as it moves.
    pub fn stones(&self) -> &[Cell] {
        &self.stones
    }

    /// The weight of each stone.
    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    /// Whether any stone weighs anything.
    pub fn is_weighted(&self) -> bool {
        self.weights.iter().any(|&weight| weight > 0)
    }

    /// Whether a cell is floor from which no stone could ever reach a goal.
    pub fn is_dead_square(&self, cell: Cell) -> bool {
        self.terrain(cell) == Terrain::Floor && self.map.is_dead(self.map.square(cell))
    }

    fn stone_at(&self, cell: Cell) -> Option<usize> {
        self.stones.iter().position(|&stone| stone == cell)
    }

    /// Where the player goes, and which stone goes where.
    fn effect(&self, step: Move) -> Result<(Cell, Option<(usize, Cell)>), Text> {
        let (Move::Upper(direction) | Move::Lower(direction)) = step else {
            return Err(text!("u, d, l and r walk; U, D, L and R push"));
        };
        let map = &self.map;
        let attempt = map
            .attempt(map.square(self.player), direction, |square| self.stone_at(map.cell(square)).is_some());
        match (attempt, step) {
            (Attempt::Wall, _) => Err(text!("a wall is in the way")),
            (Attempt::Jammed, _) => Err(text!("the stone has no room behind it")),
            (Attempt::Walk { to }, Move::Lower(_)) => Ok((map.cell(to), None)),
            (Attempt::Walk { .. }, _) => {
                Err(text!("there is no stone to push; a walk is written {}", Move::Lower(direction)))
            }
            (Attempt::Push { to, beyond }, Move::Upper(_)) => {
                Ok((map.cell(to), self.stone_at(map.cell(to)).map(|stone| (stone, map.cell(beyond)))))
            }
            (Attempt::Push { .. }, _) => {
                Err(text!("a stone is in the way; a push is written {}", Move::Upper(direction)))
            }
        }
    }

    fn effort(&self, pushed: Option<(usize, Cell)>) -> Effort {
        pushed
            .map_or(Effort::WALK, |(stone, _)| Effort { weight: self.weights[stone].into(), ..Effort::SHIFT })
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.effect(step).map(|(_, pushed)| self.effort(pushed))
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        let (player, pushed) = self.effect(step)?;
        self.player = player;
        if let Some((stone, cell)) = pushed {
            self.stones[stone] = cell;
        }
        Ok(self.effort(pushed))
    }

    fn is_solved(&self) -> bool {
        self.stones.iter().all(|&stone| self.terrain(stone) == Terrain::Goal)
    }

    fn impossibility(&self) -> Option<Text> {
        tuned::impossibility(self)
    }

    fn to_text(&self) -> String {
        Draft::from(self).to_text()
    }

    fn picture(&self) -> String {
        Draft::from(self).picture()
    }

    fn position(&self) -> String {
        format!("{} / {}", self.player(), spaced(self.stones().iter()))
    }

    fn snapshot(&self) -> Vec<u8> {
        snapshot_of(std::iter::once(self.player).chain(self.stones.iter().copied()))
    }

    fn restore(&mut self, snapshot: &[u8]) {
        let cells = std::iter::once(&mut self.player).chain(&mut self.stones);
        cells.zip(snapshot.as_chunks().0).for_each(|(cell, &[row, column])| *cell = Cell::new(row, column));
    }
}
