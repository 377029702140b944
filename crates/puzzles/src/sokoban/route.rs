//! Finds the moves that a tap stands for: the shortest walk, or the fewest pushes of one stone.

use std::collections::{BTreeMap, VecDeque};

use super::{Board, Terrain};
use crate::{Cell, Direction, Move};

fn cells(rows: u8, columns: u8) -> impl Iterator<Item = Cell> {
    (0..rows).flat_map(move |row| (0..columns).map(move |column| Cell::new(row, column)))
}

fn neighbour(board: &Board, cell: Cell, direction: Direction) -> Option<Cell> {
    Some(cell.neighbour(direction)).filter(|next| next.row < board.rows() && next.column < board.columns())
}

impl Board {
    /// The shortest walk to `target` that pushes nothing.
    #[doc(hidden)]
    pub fn walk_to(&self, target: Cell) -> Option<Vec<Move>> {
        Walker::new(self, None).walk(self.player(), target, None)
    }
}

/// Breadth-first walks among the stones that stay put.
struct Walker<'a> {
    board: &'a Board,
    free: Vec<bool>,
    /// For each square, the last walk that came there and its step. Numbering the walks saves clearing this.
    visits: Vec<(u32, Direction)>,
    walks: u32,
}

impl<'a> Walker<'a> {
    fn new(board: &'a Board, moving_stone: Option<Cell>) -> Self {
        let is_floor = |cell| matches!(board.terrain(cell), Terrain::Floor | Terrain::Goal);
        let free: Vec<bool> = cells(board.rows(), board.columns()).map(is_floor).collect();
        let mut walker = Self { board, visits: vec![(0, Direction::Up); free.len()], free, walks: 0 };
        for &stone in board.stones() {
            let index = walker.index(stone);
            walker.free[index] = Some(stone) == moving_stone;
        }
        walker
    }

    fn index(&self, cell: Cell) -> usize {
        usize::from(cell.row) * usize::from(self.board.columns()) + usize::from(cell.column)
    }

    fn free_neighbour(&self, cell: Cell, direction: Direction) -> Option<Cell> {
        neighbour(self.board, cell, direction).filter(|&next| self.free[self.index(next)])
    }

    /// Searches from the target, so that each square's step leads on towards it.
    fn walk(&mut self, from: Cell, to: Cell, obstacle: Option<Cell>) -> Option<Vec<Move>> {
        self.walks += 1;
        let target = self.index(to);
        self.visits[target].0 = self.walks;
        let mut queue = VecDeque::from_iter(self.free[target].then_some(to));
        while self.visits[self.index(from)].0 != self.walks {
            let cell = queue.pop_front()?;
            for direction in Direction::ALL {
                let Some(next) = self.free_neighbour(cell, direction) else { continue };
                let index = self.index(next);
                if Some(next) != obstacle && self.visits[index].0 != self.walks {
                    self.visits[index] = (self.walks, direction.opposite());
                    queue.push_back(next);
                }
            }
        }
        let (mut moves, mut cell) = (Vec::new(), from);
        while cell != to {
            let direction = self.visits[self.index(cell)].1;
            moves.push(Move::Lower(direction));
            cell = neighbour(self.board, cell, direction)?;
        }
        Some(moves)
    }
}

/// A stone's square, then the player's.
type Stance = (Cell, Cell);

struct Arrival {
    from: Stance,
    /// The walk round the stone, then the push.
    moves: Vec<Move>,
    pushes: u32,
}

/// Everywhere that one stone can be pushed while the others stay put.
#[doc(hidden)]
pub struct Pushes(BTreeMap<Stance, Arrival>);

impl Pushes {
    pub fn explore(board: &Board, stone: Cell) -> Self {
        let mut walker = Walker::new(board, Some(stone));
        let start = (stone, board.player());
        let mut arrivals = BTreeMap::from([(start, Arrival { from: start, moves: Vec::new(), pushes: 0 })]);
        let mut queue = VecDeque::from([(start, 0)]);
        while let Some((from @ (stone, player), pushes)) = queue.pop_front() {
            for direction in Direction::ALL {
                let ends = [direction, direction.opposite()].map(|way| walker.free_neighbour(stone, way));
                let [Some(ahead), Some(behind)] = ends else { continue };
                if !arrivals.contains_key(&(ahead, stone))
                    && let Some(mut moves) = walker.walk(player, behind, Some(stone))
                {
                    moves.push(Move::Upper(direction));
                    arrivals.insert((ahead, stone), Arrival { from, moves, pushes: pushes + 1 });
                    queue.push_back(((ahead, stone), pushes + 1));
                }
            }
        }
        Self(arrivals)
    }

    fn best_arrival(&self, target: Cell) -> Option<&Arrival> {
        let sides = (target, Cell::new(0, 0))..=(target, Cell::new(u8::MAX, u8::MAX));
        self.0.range(sides).map(|(_, arrival)| arrival).min_by_key(|arrival| arrival.pushes)
    }

    pub fn reaches(&self, target: Cell) -> bool {
        self.best_arrival(target).is_some()
    }

    pub fn route_to(&self, target: Cell) -> Option<Vec<Move>> {
        let mut arrival = self.best_arrival(target)?;
        let mut moves = Vec::new();
        while arrival.pushes > 0 {
            moves.extend(arrival.moves.iter().rev());
            arrival = self.0.get(&arrival.from)?;
        }
        moves.reverse();
        Some(moves)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Document, Rules, Searchable, write_moves};

    fn room() -> Board {
        let document = Document::new("#######\n#     #\n#@$ # #\n#   $ #\n#. .  #\n#######\n");
        Board::read(&document).remove(0).unwrap().board
    }

    #[test]
    fn a_walk_goes_round_stones_and_never_into_walls() {
        assert_eq!(room().walk_to(Cell::new(2, 3)).map(|moves| moves.len()), Some(4));
        assert_eq!(write_moves(&room().walk_to(Cell::new(4, 1)).unwrap()), "dd");
        assert_eq!(room().walk_to(Cell::new(2, 4)), None);
    }

    #[test]
    fn every_push_route_is_legal_and_moves_only_its_stone() {
        let room = room();
        let pushes = Pushes::explore(&room, room.stones()[0]);
        assert!(pushes.reaches(Cell::new(4, 1)) && !pushes.reaches(room.stones()[1]));
        for target in cells(room.rows(), room.columns()).filter(|&cell| pushes.reaches(cell)) {
            let mut board = room.clone();
            assert!(pushes.route_to(target).unwrap().into_iter().all(|step| board.play(step).is_ok()));
            assert_eq!(board.stones(), [target, room.stones()[1]]);
        }
    }
}
