//! Editing sliding tiles: any two change places, in the start or in the goal.

use puzzlescope_solver::npuzzle::{Board, Goal, SIDES};
use puzzlescope_solver::{Cell, Puzzle, Rules};

use super::draft::read_level;
use super::hand::{Editable, Hand, Measure, Tool, Touch, describe_square};
use crate::t;

fn place(board: &Board, cell: Cell) -> usize {
    usize::from(cell.row) * usize::from(board.columns()) + usize::from(cell.column)
}

fn side<'a>(board: &'a Board, hand: &Hand) -> &'a [u8] {
    if hand.tool == Tool::Goal { board.goal() } else { board.tiles() }
}

pub(super) fn set_goal(board: &mut Board, goal: &Goal) {
    if let Ok(revised) = board.with_goal(goal) {
        *board = revised;
    }
}

/// Deals the tiles at random among the arrangements that can reach the goal. `random` is below 1.
pub(super) fn shuffle(board: &mut Board, random: &mut dyn FnMut() -> f64) {
    let mut tiles = board.tiles().to_vec();
    for last in (1..tiles.len()).rev() {
        tiles.swap(last, (random() * (last + 1) as f64) as usize);
    }
    board.restore(&tiles);
    if !board.is_solvable() {
        let first = if tiles[..2].contains(&0) { 2 } else { 0 };
        tiles.swap(first, first + 1);
        board.restore(&tiles);
    }
}

impl Editable for Board {
    fn write(&self) -> String {
        self.to_text()
    }

    fn tools(&self) -> Vec<Tool> {
        vec![Tool::Start, Tool::Goal]
    }

    fn touch(&mut self, hand: &mut Hand, cell: Cell, touch: Touch) {
        if touch == Touch::Sweep || hand.tool == Tool::Erase {
            return;
        }
        let Some(picked) = hand.picked.take() else {
            hand.picked = (touch == Touch::Press).then_some(cell);
            return;
        };
        let mut tiles = side(self, hand).to_vec();
        tiles.swap(place(self, picked), place(self, cell));
        if hand.tool == Tool::Goal { set_goal(self, &Goal::Custom(tiles)) } else { self.restore(&tiles) }
    }

    fn measures(&self) -> Vec<Measure> {
        Measure::of_grid(self.rows(), self.columns(), *SIDES.start() as u8, *SIDES.end() as u8)
    }

    /// The tiles of another size are other tiles, so it starts from the goal: the same one, if that has a name.
    fn resize(&mut self, values: &[u8]) {
        let [rows, columns] = [values[0], values[1]].map(usize::from);
        let tiles: String = (0..rows * columns).map(|tile| format!("{tile} ")).collect();
        let level = read_level(Puzzle::NPuzzle, &format!("{rows}\n{columns}\n{tiles}"));
        if let Ok(puzzlescope_solver::Board::NPuzzle(board)) = level.map(|level| level.board) {
            let goal = std::mem::replace(self, board).named_goal();
            set_goal(self, &goal);
            self.clear();
        }
    }

    fn clear(&mut self) {
        let goal = self.goal().to_vec();
        self.restore(&goal);
    }

    fn describe(&self, cell: Cell, hand: &Hand) -> String {
        let tile = side(self, hand)[place(self, cell)];
        describe_square(cell, if tile == 0 { t!("blank") } else { tile.to_string() })
    }
}
