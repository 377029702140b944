//! Walls and goals: a room in one piece, with bitten corners, pillars and partitions, often symmetrical.

use puzzlescope_search::Random;

use crate::grid::Shape;
use crate::sokoban::map::{Map, Terrain};
use crate::{Cell, Direction};

/// The rows and columns of the blocks that walls are made of.
const BLOCKS: [(u8, u8); 8] = [(1, 1), (1, 1), (1, 2), (2, 1), (2, 2), (1, 3), (3, 1), (2, 3)];

#[derive(Clone, Copy)]
enum Symmetry {
    None,
    Mirror,
    HalfTurn,
}

#[derive(Clone)]
pub(super) struct Room {
    shape: Shape,
    symmetry: Symmetry,
    is_floor: Vec<bool>,
    goals: Vec<Cell>,
}

impl Room {
    pub(super) fn new(shape: Shape, goals: usize, random: &mut Random) -> Option<Self> {
        let is_inner = |cell: Cell| {
            (1..shape.rows - 1).contains(&cell.row) && (1..shape.columns - 1).contains(&cell.column)
        };
        let symmetry =
            random.pick(&[Symmetry::None, Symmetry::None, Symmetry::Mirror, Symmetry::HalfTurn])?;
        let mut room =
            Self { shape, symmetry, is_floor: shape.cells().map(is_inner).collect(), goals: Vec::new() };
        let inner = room.floor().count();
        let wanted = (inner * (62 + random.below(12)) / 100 + 2).max(goals * 4);
        for _ in 0..shape.area() {
            let block = random.pick(&BLOCKS)?;
            let walled = room.with_block(room.inner_cell(random), block, false);
            if walled.floor().count() >= wanted && walled.is_sound() {
                room = walled;
            }
        }
        let is_gathered = random.below(3) > 0;
        for _ in 0..shape.area() {
            room.add_goal(is_gathered, random);
            if room.goals.len() == goals {
                return Some(room);
            }
        }
        None
    }

    /// The room with a goal moved, or a wall put up or taken down.
    pub(super) fn altered(&self, random: &mut Random) -> Option<Self> {
        (0..20).find_map(|_| {
            let room = if random.below(3) == 0 {
                let mut room = self.clone();
                room.goals.swap_remove(random.below(self.goals.len()));
                room.add_goal(random.below(2) == 0, random);
                room
            } else {
                let cell = self.inner_cell(random);
                self.with_block(cell, (1, 1), !self.has_floor(cell))
            };
            (room.goals.len() == self.goals.len() && room.is_sound()).then_some(room)
        })
    }

    /// Only the walls that touch the floor are kept, which gives the room its outline.
    pub(super) fn map(&self) -> Map {
        let touches_floor = |cell: Cell| {
            let column = [cell.neighbour(Direction::Up), cell, cell.neighbour(Direction::Down)];
            let row = |cell: Cell| [cell.neighbour(Direction::Left), cell, cell.neighbour(Direction::Right)];
            column.into_iter().flat_map(row).any(|near| self.has_floor(near))
        };
        let mut is_outside = vec![false; self.shape.area()];
        let is_on_the_edge =
            |cell: &Cell| Direction::ALL.iter().any(|&way| self.shape.index(cell.neighbour(way)).is_none());
        let edge = self.shape.cells().filter(is_on_the_edge).collect();
        self.flood(edge, |cell| !touches_floor(cell), &mut is_outside);
        let terrain = |cell| match () {
            _ if self.goals.contains(&cell) => Terrain::Goal,
            _ if self.has_floor(cell) => Terrain::Floor,
            _ if is_outside[self.shape.at(cell)] => Terrain::Outside,
            _ => Terrain::Wall,
        };
        Map::new(self.shape, self.shape.cells().map(terrain).collect())
    }

    fn has_floor(&self, cell: Cell) -> bool {
        self.shape.index(cell).is_some_and(|index| self.is_floor[index])
    }

    fn floor(&self) -> impl Iterator<Item = Cell> {
        self.shape.cells().zip(&self.is_floor).filter(|(_, is_floor)| **is_floor).map(|(cell, _)| cell)
    }

    fn inner_cell(&self, random: &mut Random) -> Cell {
        let [row, column] =
            [self.shape.rows, self.shape.columns].map(|side| 1 + random.below(usize::from(side) - 2) as u8);
        Cell::new(row, column)
    }

    /// Tries one cell: any, or one beside another goal. A stone must be able to arrive there.
    fn add_goal(&mut self, is_gathered: bool, random: &mut Random) {
        let cell = match random.pick(&self.goals) {
            Some(goal) if is_gathered => goal.neighbour(Direction::ALL[random.below(4)]),
            _ => self.inner_cell(random),
        };
        let has_run_up = |&way: &Direction| {
            self.has_floor(cell.neighbour(way)) && self.has_floor(cell.neighbour(way).neighbour(way))
        };
        if self.has_floor(cell) && !self.goals.contains(&cell) && Direction::ALL.iter().any(has_run_up) {
            self.goals.push(cell);
        }
    }

    fn with_block(&self, corner: Cell, (height, width): (u8, u8), is_floor: bool) -> Self {
        let (mut room, last_row, last_column) = (self.clone(), self.shape.rows - 1, self.shape.columns - 1);
        for row in corner.row..last_row.min(corner.row + height) {
            for column in corner.column..last_column.min(corner.column + width) {
                let twin = match self.symmetry {
                    Symmetry::None => Cell::new(row, column),
                    Symmetry::Mirror => Cell::new(row, last_column - column),
                    Symmetry::HalfTurn => Cell::new(last_row - row, last_column - column),
                };
                room.is_floor[self.shape.at(Cell::new(row, column))] = is_floor;
                room.is_floor[self.shape.at(twin)] = is_floor;
            }
        }
        room
    }

    /// Whether the floor is in one piece, reaches all four sides, and has no dead end without a goal.
    fn is_sound(&self) -> bool {
        let exits =
            |cell: Cell| Direction::ALL.iter().filter(|&&way| self.has_floor(cell.neighbour(way))).count();
        let has_row = |row| self.floor().any(|cell| cell.row == row);
        let has_column = |column| self.floor().any(|cell| cell.column == column);
        let is_connected = || {
            let mut reached = vec![false; self.shape.area()];
            self.flood(self.floor().take(1).collect(), |cell| self.has_floor(cell), &mut reached);
            reached == self.is_floor
        };
        self.goals.iter().all(|&goal| self.has_floor(goal))
            && self.floor().all(|cell| exits(cell) > 1 || self.goals.contains(&cell))
            && [1, self.shape.rows - 2].into_iter().all(has_row)
            && [1, self.shape.columns - 2].into_iter().all(has_column)
            && is_connected()
    }

    fn flood(&self, mut sources: Vec<Cell>, is_open: impl Fn(Cell) -> bool, reached: &mut [bool]) {
        while let Some(cell) = sources.pop() {
            if let Some(index) = self.shape.index(cell).filter(|&index| !reached[index] && is_open(cell)) {
                reached[index] = true;
                sources.extend(Direction::ALL.map(|way| cell.neighbour(way)));
            }
        }
    }
}
