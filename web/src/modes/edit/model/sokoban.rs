//! Editing Sokoban: walls, goals, weighted stones and the player are painted on.

use puzzlescope_solver::sokoban::{Board, Terrain};
use puzzlescope_solver::{Cell, Direction};

use super::hand::{Editable, Hand, Measure, Tool, Touch, describe_square, wrapped};
use crate::board::sketch::{Occupant, Plane, Square, Warehouse};
use crate::t;

const SHORTEST_SIDE: u8 = 3;
const LONGEST_SIDE: u8 = puzzlescope_solver::sokoban::LONGEST_SIDE as u8;
const WALL: Square = Square { occupant: Occupant::Wall, goal: false };

fn symbol(square: &Square) -> char {
    let [bare, on_goal] = match square.occupant {
        Occupant::Nothing => [' ', '.'],
        Occupant::Wall => ['#', '#'],
        Occupant::Player => ['@', '+'],
        Occupant::Stone(_) => ['$', '*'],
    };
    if square.goal { on_goal } else { bare }
}

pub(super) fn of_board(board: &Board) -> Warehouse {
    let mut squares = Plane::new(board.rows(), board.columns(), |cell| match board.terrain(cell) {
        Terrain::Wall => WALL,
        terrain => Square { occupant: Occupant::Nothing, goal: terrain == Terrain::Goal },
    });
    squares[board.player()].occupant = Occupant::Player;
    for (&stone, &weight) in board.stones().iter().zip(board.weights()) {
        squares[stone].occupant = Occupant::Stone(weight);
    }
    Warehouse { squares }
}

/// Reads what `write` writes, whether or not it is a valid level.
pub(super) fn read(text: &str) -> Option<Warehouse> {
    let mut rows: Vec<&str> = text.lines().map(str::trim_end).filter(|row| !row.is_empty()).collect();
    let weights: Option<Vec<u32>> = rows.first()?.split_whitespace().map(|word| word.parse().ok()).collect();
    rows.drain(..usize::from(weights.is_some()));
    let side = |length: usize| u8::try_from(length).ok().filter(|&side| side <= LONGEST_SIDE);
    let (height, width) = (side(rows.len())?, side(rows.iter().map(|row| row.len()).max()?)?);
    if !rows.iter().all(|row| row.chars().all(|symbol| "#@+$*. -_".contains(symbol))) {
        return None;
    }
    let mut weights = weights.into_iter().flatten();
    let squares = Plane::new(height.max(SHORTEST_SIDE), width.max(SHORTEST_SIDE), |cell| {
        let symbol =
            rows.get(usize::from(cell.row)).and_then(|row| row.as_bytes().get(usize::from(cell.column)));
        let occupant = match symbol {
            Some(b'#') => Occupant::Wall,
            Some(b'@' | b'+') => Occupant::Player,
            Some(b'$' | b'*') => Occupant::Stone(weights.next().unwrap_or(0)),
            _ => Occupant::Nothing,
        };
        Square { occupant, goal: matches!(symbol, Some(b'.' | b'*' | b'+')) }
    });
    Some(Warehouse { squares })
}

impl Warehouse {
    /// The line of weights, if any stone has one.
    fn weights(&self) -> Option<String> {
        let weight =
            |square: &Square| if let Occupant::Stone(weight) = square.occupant { Some(weight) } else { None };
        let weights = || self.squares.lines().flatten().filter_map(weight);
        weights()
            .any(|weight| weight > 0)
            .then(|| weights().map(|weight| weight.to_string()).collect::<Vec<_>>().join(" ") + "\n")
    }

    /// The cell that `write` puts at this line and column, both counted from 0.
    pub(super) fn written_at(&self, line: u32, column: u32) -> Option<Cell> {
        let top = self.squares.cells().find(|&cell| self.squares[cell] != Square::default())?.row;
        let row = (line + u32::from(top)).checked_sub(self.weights().is_some().into())?;
        Some(Cell::new(row.try_into().ok()?, column.try_into().ok()?))
            .filter(|&cell| self.squares.get(cell).is_some())
    }
}

impl Editable for Warehouse {
    fn write(&self) -> String {
        let row =
            |squares: &[Square]| squares.iter().map(symbol).collect::<String>().trim_end().to_owned() + "\n";
        let rows: String = self.squares.lines().map(row).collect();
        // An empty line would end the board.
        let rows =
            rows.trim_matches('\n').lines().flat_map(|row| [if row.is_empty() { "-" } else { row }, "\n"]);
        self.weights().unwrap_or_default() + &rows.collect::<String>()
    }

    fn tools(&self) -> Vec<Tool> {
        vec![Tool::Wall, Tool::Stone, Tool::Goal, Tool::Player, Tool::Erase]
    }

    fn touch(&mut self, hand: &mut Hand, cell: Cell, touch: Touch) {
        let squares = &mut self.squares;
        let before = squares[cell];
        if hand.tool == Tool::Player {
            // The player is carried over whatever lies on the way.
            if touch == Touch::Sweep {
                return;
            }
            for other in squares.cells() {
                if squares[other].occupant == Occupant::Player {
                    squares[other].occupant = Occupant::Nothing;
                }
            }
        }
        squares[cell] = match hand.tool {
            Tool::Wall => WALL,
            Tool::Stone => Square { occupant: Occupant::Stone(hand.weight), ..before },
            Tool::Player => Square { occupant: Occupant::Player, ..before },
            Tool::Goal => Square { goal: true, ..if before == WALL { Square::default() } else { before } },
            _ => Square::default(),
        };
    }

    fn measures(&self) -> Vec<Measure> {
        Measure::of_grid(self.squares.rows, self.squares.columns, SHORTEST_SIDE, LONGEST_SIDE)
    }

    /// A wall that runs right round the edge moves with the edge.
    fn resize(&mut self, values: &[u8]) {
        let old = &self.squares;
        let is_framed = old.cells().all(|cell| !old.is_on_edge(cell) || old[cell] == WALL);
        let kept = |cell| old.get(cell).filter(|_| !(is_framed && old.is_on_edge(cell))).unwrap_or_default();
        let mut new = Plane::new(values[0], values[1], kept);
        for cell in new.cells() {
            if is_framed && new.is_on_edge(cell) {
                new[cell] = WALL;
            }
        }
        self.squares = new;
    }

    fn clear(&mut self) {
        let old = &self.squares;
        self.squares =
            Plane::new(
                old.rows,
                old.columns,
                |cell| if old.is_on_edge(cell) { WALL } else { Square::default() },
            );
    }

    fn shift(&mut self, way: Direction) {
        let old = &self.squares;
        self.squares = Plane::new(old.rows, old.columns, |cell| {
            old[wrapped(cell, way.opposite(), old.rows, old.columns)]
        });
    }

    fn describe(&self, cell: Cell, _: &Hand) -> String {
        let Square { occupant, goal } = self.squares[cell];
        let content = match (occupant, goal) {
            (Occupant::Wall, _) => t!("wall"),
            (Occupant::Nothing, false) => t!("floor"),
            (Occupant::Nothing, true) => t!("goal"),
            (Occupant::Player, false) => t!("the player"),
            (Occupant::Player, true) => t!("the player on a goal"),
            (Occupant::Stone(weight), false) => t!("a stone of weight {}", weight),
            (Occupant::Stone(weight), true) => t!("a stone of weight {} on a goal", weight),
        };
        describe_square(cell, content)
    }
}
