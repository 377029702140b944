//! The part of a Sokoban level that never moves, and the rule of moving on it.

use std::collections::VecDeque;

use crate::grid::Shape;
use crate::{Cell, Direction};

/// What a cell is, under any stone or player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terrain {
    /// Beyond the walls.
    Outside,
    /// A wall.
    Wall,
    /// Plain floor.
    Floor,
    /// Floor where a stone should end up.
    Goal,
}

/// The number of a floor cell, in reading order from 1.
pub(super) type Square = u16;

/// Stands for every cell that is not floor. Its neighbours are itself.
pub(super) const WALL: Square = 0;

/// A distance in pushes where no pushes will do.
pub(super) const UNREACHABLE: u16 = u16::MAX;

/// What happens when the player tries to go one way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attempt {
    Walk { to: Square },
    Push { to: Square, beyond: Square },
    Wall,
    Jammed,
}

/// The floor as a graph. Every vector but `terrain` and `squares` is indexed by square.
#[derive(Debug)]
pub(super) struct Map {
    pub(super) shape: Shape,
    pub(super) goals: Vec<Square>,
    terrain: Vec<Terrain>,
    squares: Vec<Square>,
    cells: Vec<Cell>,
    neighbours: Vec<[Square; 4]>,
    is_goal: Vec<bool>,
    /// The fewest pushes to any goal, were the stone alone.
    goal_distances: Vec<u16>,
}

impl PartialEq for Map {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape && self.terrain == other.terrain
    }
}

impl Eq for Map {}

impl Map {
    pub(super) fn new(shape: Shape, terrain: Vec<Terrain>) -> Self {
        let (mut squares, mut cells, mut is_goal) =
            (vec![WALL; shape.area()], vec![Cell::default()], vec![false]);
        for (index, &kind) in terrain.iter().enumerate() {
            if matches!(kind, Terrain::Floor | Terrain::Goal) {
                squares[index] = cells.len() as Square;
                cells.push(shape.cell(index));
                is_goal.push(kind == Terrain::Goal);
            }
        }
        let goals = (0..cells.len() as Square).filter(|&square| is_goal[usize::from(square)]).collect();
        let mut map = Self {
            shape,
            goals,
            terrain,
            squares,
            cells,
            neighbours: Vec::new(),
            is_goal,
            goal_distances: Vec::new(),
        };
        let around = |square| Direction::ALL.map(|way| map.square(map.cell(square).neighbour(way)));
        map.neighbours = std::iter::once([WALL; 4]).chain(map.floor().map(around)).collect();
        map.goal_distances = map.push_distances(&map.goals);
        map
    }

    pub(super) fn terrain(&self, cell: Cell) -> Terrain {
        self.shape.index(cell).map_or(Terrain::Outside, |index| self.terrain[index])
    }

    /// The length of a vector indexed by square.
    #[inline]
    pub(super) fn size(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn floor(&self) -> std::ops::Range<Square> {
        1..self.size() as Square
    }

    pub(super) fn square(&self, cell: Cell) -> Square {
        self.shape.index(cell).map_or(WALL, |index| self.squares[index])
    }

    #[inline]
    pub(super) fn cell(&self, square: Square) -> Cell {
        self.cells[usize::from(square)]
    }

    #[inline]
    pub(super) fn next(&self, square: Square, direction: Direction) -> Square {
        self.neighbours[usize::from(square)][direction as usize]
    }

    #[inline]
    pub(super) fn is_goal(&self, square: Square) -> bool {
        self.is_goal[usize::from(square)]
    }

    /// The fewest pushes that could take a stone from here to any goal.
    #[inline]
    pub(super) fn goal_distance(&self, square: Square) -> u16 {
        self.goal_distances[usize::from(square)]
    }

    /// Whether a stone here could never reach a goal, even alone. So is [`WALL`].
    #[inline]
    pub(super) fn is_dead(&self, square: Square) -> bool {
        self.goal_distance(square) == UNREACHABLE
    }

    #[inline]
    pub(super) fn attempt(
        &self,
        player: Square,
        direction: Direction,
        has_stone: impl Fn(Square) -> bool,
    ) -> Attempt {
        let to = self.next(player, direction);
        if to == WALL {
            return Attempt::Wall;
        }
        if !has_stone(to) {
            return Attempt::Walk { to };
        }
        let beyond = self.next(to, direction);
        if beyond == WALL || has_stone(beyond) { Attempt::Jammed } else { Attempt::Push { to, beyond } }
    }

    /// For each square, the fewest pushes to one of `targets` for a lone stone and a player who can
    /// get to any side of it. Found by pulling the stone away from the targets.
    pub(super) fn push_distances(&self, targets: &[Square]) -> Vec<u16> {
        let mut distances = vec![UNREACHABLE; self.size()];
        targets.iter().for_each(|&target| distances[usize::from(target)] = 0);
        let mut queue: VecDeque<Square> = targets.iter().copied().collect();
        while let Some(square) = queue.pop_front() {
            for direction in Direction::ALL {
                let before = self.next(square, direction);
                if self.next(before, direction) != WALL && distances[usize::from(before)] == UNREACHABLE {
                    distances[usize::from(before)] = distances[usize::from(square)] + 1;
                    queue.push_back(before);
                }
            }
        }
        distances
    }
}
