//! Solving as people do: finish an outer row or column, and go on with the smaller board.

use puzzlescope_search::{End, Ledger, Setback, Step};

use super::position::{Area, Position, Ways, take_way};
use crate::{Cell, Direction};

/// A position whose tiles outside `area` are home for good.
#[derive(Clone)]
pub(super) struct Peeled {
    pub(super) position: Position,
    pub(super) area: Area,
}

impl Peeled {
    pub(super) fn new(position: Position) -> Self {
        Self { area: Area::whole(position.shape), position }
    }

    /// Finishes one more line, or the last 2×2 square. The position must be solvable.
    pub(super) fn peel(&mut self, ledger: &mut Ledger) -> Step {
        let ways = Ways::new(self.position.shape, self.area);
        let line = self.cut_line();
        let mut mover = Mover { position: &mut self.position, ways, locked: [false; 256], ledger };
        match line {
            Some((homes, inwards)) => mover.finish_line(&homes, inwards),
            None => mover.turn_square(),
        }
    }

    /// Takes a short side off the area, the one further from the blank's home, and gives its cells and
    /// the way from them to the rest. At least two lines remain.
    fn cut_line(&mut self) -> Option<(Vec<usize>, Direction)> {
        let (shape, before) = (self.position.shape, self.area);
        let (Area { first, last }, home) = (&mut self.area, shape.cell(self.position.blank_home));
        let (height, width) = (last.row - first.row, last.column - first.column);
        let (low, high, home, inwards) = match height.max(width) {
            ..2 => return None,
            _ if height >= width => (&mut first.row, &mut last.row, home.row, Direction::Down),
            _ => (&mut first.column, &mut last.column, home.column, Direction::Right),
        };
        let cuts_low = home - *low >= *high - home;
        (*low, *high) = if cuts_low { (*low + 1, *high) } else { (*low, *high - 1) };
        let cut = shape.cells().filter(|&cell| before.contains(cell) && !self.area.contains(cell));
        Some((cut.map(|cell| shape.at(cell)).collect(), if cuts_low { inwards } else { inwards.opposite() }))
    }
}

/// The cells of the blank and of two tiles that are being followed.
type Trio = [u8; 3];

/// A trio that a breadth-first search has reached, with the visit it came from and the move.
type Visit = (Trio, usize, Option<Direction>);

struct Mover<'a> {
    position: &'a mut Position,
    ways: Ways,
    locked: [bool; 256],
    ledger: &'a mut Ledger,
}

impl Mover<'_> {
    fn cell(&self, place: usize) -> Cell {
        self.position.shape.cell(place)
    }

    fn finish_line(&mut self, homes: &[usize], inwards: Direction) -> Step {
        let Some((singles, &pair)) = homes.split_last_chunk() else { return Ok(()) };
        for &tile in singles {
            self.carry(tile, tile, &[tile])?;
            self.locked[tile] = true;
        }
        if pair.iter().all(|&tile| self.position.is_home(tile)) {
            Ok(())
        } else {
            self.finish_pair(pair, inwards)
        }
    }

    /// The last tile of a line cannot get in by itself. So the last two are gathered in the 2×3 window at
    /// their homes and solved there together, which the three other tiles leave room for in any case.
    fn finish_pair(&mut self, pair: [usize; 2], inwards: Direction) -> Step {
        let deeper = |cells: [usize; 2]| cells.map(|cell| usize::from(self.ways.target(cell as u8, inwards)));
        let window = [pair, deeper(pair), deeper(deeper(pair))].concat();
        let [inner, corner] = pair;
        self.carry(inner, corner, &[corner])?;
        self.locked[corner] = true;
        self.carry(corner, corner, &window)?;
        let second = self.position.place_of(corner);
        self.locked[second] = true;
        self.lead_blank(|cell| window.contains(&cell))?;
        self.locked = std::array::from_fn(|cell| !window.contains(&cell));
        let number = |cell: u8| window.iter().position(|&other| other == usize::from(cell)).unwrap_or(0);
        let start = [self.position.blank, corner, second].map(|cell| cell as u8);
        let key = |trio: Trio| trio.iter().fold(0, |key, &cell| key * window.len() + number(cell));
        self.search(start, key, |[_, first, second]| [first, second].map(usize::from) == pair)
    }

    /// Moves a tile towards a cell until it is on one of `stops`. The blank can always get round it,
    /// since the unlocked cells have no bottleneck.
    fn carry(&mut self, tile: usize, towards: usize, stops: &[usize]) -> Step {
        let (shape, towards, mut place) =
            (self.position.shape, self.cell(towards), self.position.place_of(tile));
        while !stops.contains(&place) {
            let from = self.cell(place);
            let leads_on =
                |cell: Cell| cell.distance(from) == 1 && cell.distance(towards) < from.distance(towards);
            self.locked[place] = true;
            self.lead_blank(|cell| leads_on(shape.cell(cell)))?;
            self.locked[place] = false;
            place = self.position.blank;
            let onto_tile = Direction::ALL.into_iter().find(|&way| shape.cell(place).neighbour(way) == from);
            self.position.play(onto_tile.ok_or(STUCK)?);
        }
        Ok(())
    }

    fn lead_blank(&mut self, is_wanted: impl Fn(usize) -> bool) -> Step {
        let start = [self.position.blank as u8; 3];
        self.search(start, |[blank, ..]| blank.into(), |[blank, ..]| is_wanted(blank.into()))
    }

    /// Plays the fewest moves on unlocked cells that lead to a wanted trio. `key` is below 256.
    fn search(&mut self, start: Trio, key: impl Fn(Trio) -> usize, is_wanted: impl Fn(Trio) -> bool) -> Step {
        let (mut visits, mut seen, mut next): (Vec<Visit>, _, _) = (vec![(start, 0, None)], [false; 256], 0);
        seen[key(start)] = true;
        while let Some(&(trio, _, last)) = visits.get(next) {
            if is_wanted(trio) {
                let back = std::iter::successors(Some(visits[next]), |visit| Some(visits[visit.1]));
                let moves: Vec<_> = back.map_while(|visit| visit.2).collect();
                moves.into_iter().rev().for_each(|direction| self.position.play(direction));
                return Ok(());
            }
            let mut ways = self.ways.onward(trio[0], last);
            self.ledger.counters.expanded += 1;
            self.ledger.generate(ways.count_ones().into())?;
            while let Some(way) = take_way(&mut ways) {
                let target = self.ways.target(trio[0], way);
                let mut moved = trio.map(|cell| if cell == target { trio[0] } else { cell });
                moved[0] = target;
                if !self.locked[usize::from(target)] && !std::mem::replace(&mut seen[key(moved)], true) {
                    visits.push((moved, next, Some(way)));
                }
            }
            next += 1;
        }
        Err(STUCK)
    }

    /// The twelve positions of a 2×2 square form a ring: go round it the shorter way.
    fn turn_square(&mut self) -> Step {
        let turn = |mut ways: u8| {
            let mut position = self.position.clone();
            for _ in 0..=6 {
                if position.is_solved() {
                    return Some(position);
                }
                let way = take_way(&mut ways)?;
                position.play(way);
                ways = self.ways.onward(position.blank as u8, Some(way));
            }
            None
        };
        let both = self.ways.onward(self.position.blank as u8, None);
        *self.position = turn(both).or_else(|| turn(both & (both - 1))).ok_or(STUCK)?;
        Ok(())
    }
}

/// No solvable position ends so. It claims nothing, as a failed construction would be no proof.
const STUCK: End = End::GaveUp(Setback::LocalMinimum);
