//! Bloxorz as it is played.

use std::sync::Arc;

use super::stage::{Fall, Pose, Stage};
use super::{Block, Switch, Teleport, Tile, format};
use crate::rules::spaced;
use crate::{Cell, Effort, Move, Rules, Text, text};

/// A stage, with the block and the bridges as they are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub(super) stage: Arc<Stage>,
    pub(super) position: Pose,
}

impl Board {
    pub(super) fn new(stage: Stage) -> Self {
        Self { position: stage.start, stage: Arc::new(stage) }
    }

    /// The number of rows.
    pub fn rows(&self) -> u8 {
        self.stage.shape.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> u8 {
        self.stage.shape.columns
    }

    /// A cell as the level file shows it. Any cell off the map is void.
    pub fn tile(&self, cell: Cell) -> Tile {
        self.stage.tile(cell)
    }

    /// Whether a switch can place or remove this cell.
    pub fn is_bridge(&self, cell: Cell) -> bool {
        self.stage.bridge(cell).is_some()
    }

    /// Whether there is something at this cell now.
    pub fn holds(&self, cell: Cell) -> bool {
        self.stage.holds(cell, &self.position.in_place)
    }

    /// Where the block is.
    pub fn block(&self) -> Block {
        self.position.block
    }

    /// The wiring of the switches, in file order.
    pub fn switches(&self) -> &[Switch] {
        &self.stage.switches
    }

    /// The wiring of the teleports.
    pub fn teleports(&self) -> &[Teleport] {
        &self.stage.teleports
    }

    fn after(&self, step: Move) -> Result<Pose, Text> {
        self.stage.after(&self.position, step).map_err(|fall| match fall {
            Fall::NoSuchMove => text!("the block rolls by U, D, L and R; lower case is for the second cube"),
            Fall::OverTheEdge => text!("the block would fall over the edge"),
            Fall::ThroughFragile => text!("a fragile tile breaks under a standing block"),
            Fall::BridgeRemoved => text!("the switch would take a bridge from under the block"),
            Fall::LandsOnNothing => text!("the teleport would drop a cube where there is no floor"),
        })
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.after(step).map(|_| Effort::SHIFT)
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        self.position = self.after(step)?;
        Ok(Effort::SHIFT)
    }

    fn is_solved(&self) -> bool {
        self.stage.is_goal(self.block())
    }

    fn to_text(&self) -> String {
        format::Draft::from(self).to_text()
    }

    fn picture(&self) -> String {
        self.stage.shape.draw(" ", |cell| match (self.block(), self.tile(cell)) {
            (Block::Split(_, second), _) if cell == second => 'b',
            (block, _) if block.cells().contains(&cell) => 'B',
            _ if !self.holds(cell) => ' ',
            (_, Tile::Void | Tile::Floor) => '.',
            (_, tile) => format::symbol(tile),
        })
    }

    fn position(&self) -> String {
        let [first, second] = self.block().cells();
        let block = if first == second { first.to_string() } else { format!("{first} {second}") };
        let bridges =
            spaced(self.stage.shape.cells().filter(|&cell| self.is_bridge(cell) && self.holds(cell)));
        if bridges.is_empty() { block } else { format!("{block} / {bridges}") }
    }

    fn snapshot(&self) -> Vec<u8> {
        self.position.snapshot()
    }

    fn restore(&mut self, snapshot: &[u8]) {
        if let Some((&[row, column, other_row, other_column], words)) = snapshot.split_first_chunk() {
            self.position.block = Block::on([Cell::new(row, column), Cell::new(other_row, other_column)]);
            let words = words.as_chunks().0.iter().map(|&bytes| u64::from_le_bytes(bytes));
            self.position.in_place.iter_mut().zip(words).for_each(|(word, saved)| *word = saved);
        }
    }
}
