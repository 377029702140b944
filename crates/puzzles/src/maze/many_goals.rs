//! The solver for a maze of many goals: A* towards the box around them, on plain arrays and a radix heap.
//!
//! The distance to the nearest goal would cost more than it saves. The distance to the box costs as little as
//! that to one goal and is consistent, so this expands no more than uniform-cost search does, ties apart.

use puzzlescope_search::{End, Ledger, Step};

use super::heuristics::Metric;
use super::way::{STRAIGHT, Way};
use super::{Board, Spot};
use crate::rules::snapshot_of;
use crate::tuned::{Findings, Tuned};
use crate::{Mark, Move};

const EXPANSIONS_A_STEP: usize = 4096;

/// What is known of a cell, in one word: its g, then the way in, then whether it is closed and whether reached.
#[derive(Clone, Copy)]
struct Visit(u64);

impl Visit {
    const REACHED: u64 = 1;
    const CLOSED: u64 = 2;

    fn new(g: u64, way_in: Way) -> Self {
        Self(g << 8 | u64::from(way_in.0) << 2 | Self::REACHED)
    }

    fn g(self) -> Option<u64> {
        (self.0 != 0).then_some(self.0 >> 8)
    }

    fn way_in(self) -> Way {
        Way(self.0 as u8 >> 2)
    }
}

/// A queue for priorities that never fall below the last one taken. Each lies by its highest bit that differs.
struct RadixHeap {
    buckets: [Vec<(u64, Spot)>; 65],
    last: u64,
}

impl RadixHeap {
    #[inline]
    fn push(&mut self, f: u64, spot: Spot, ledger: &mut Ledger) -> Step {
        ledger.push(&mut self.buckets[(u64::BITS - (f ^ self.last).leading_zeros()) as usize], (f, spot))
    }

    #[inline]
    fn pop(&mut self, ledger: &mut Ledger) -> Result<(u64, Spot), End> {
        if self.buckets[0].is_empty() {
            let first = self.buckets.iter().position(|bucket| !bucket.is_empty()).ok_or(End::Unsolvable)?;
            let mut bucket = std::mem::take(&mut self.buckets[first]);
            self.last = bucket.iter().map(|&(f, _)| f).min().unwrap_or(self.last);
            bucket.drain(..).try_for_each(|(f, spot)| self.push(f, spot, ledger))?;
            self.buckets[first] = bucket;
        }
        self.buckets[0].pop().ok_or(End::Unsolvable)
    }
}

pub(super) struct ManyGoals {
    board: Board,
    /// The top left and the bottom right of the box.
    corners: [Spot; 2],
    /// A [`Visit`] for each cell, once the search has begun.
    visits: Vec<u64>,
    open: RadixHeap,
    waiting: usize,
    current: Spot,
    marks: Option<Vec<Mark>>,
}

impl ManyGoals {
    /// None if the goals are few, or its arrays would take too much of the memory.
    pub(super) fn new(board: &Board, ledger: &Ledger) -> Option<Self> {
        let goals = board.goals();
        let columns = || goals.iter().map(|goal| goal.column);
        let corners =
            [Spot::new(goals.first()?.row, columns().min()?), Spot::new(goals.last()?.row, columns().max()?)];
        (goals.len() > super::nearest::FEW_GOALS && Self::bytes(board) * 2 <= ledger.bytes_left()).then(
            || Self {
                board: board.clone(),
                corners,
                visits: Vec::new(),
                open: RadixHeap { buckets: [const { Vec::new() }; 65], last: 0 },
                waiting: 0,
                current: board.walker(),
                marks: None,
            },
        )
    }

    fn bytes(board: &Board) -> u64 {
        (board.costs().len() * size_of::<Visit>()) as u64
    }

    #[inline]
    fn estimate(&self, from: Spot) -> u64 {
        let [low, high] = self.corners;
        let to = Spot::new(from.row.clamp(low.row, high.row), from.column.clamp(low.column, high.column));
        u64::from(match self.board.has_diagonals() {
            true => Metric::Octile.distance(from, to),
            false => Metric::Manhattan.distance(from, to) / STRAIGHT,
        })
    }

    #[inline]
    fn visit(&self, spot: Spot) -> Visit {
        Visit(self.visits[self.board.ground.place(spot) as usize])
    }

    #[inline]
    fn reach(&mut self, spot: Spot, g: u64, way_in: Way, ledger: &mut Ledger) -> Step {
        self.waiting += usize::from(self.visit(spot).g().is_none());
        self.visits[self.board.ground.place(spot) as usize] = Visit::new(g, way_in).0;
        self.open.push(g + self.estimate(spot), spot, ledger)
    }

    fn expand(&mut self, spot: Spot, visit: Visit, ledger: &mut Ledger) -> Step {
        let (place, g) = (self.board.ground.place(spot), visit.g().unwrap_or(0));
        let back = if spot == self.board.walker() { 0 } else { visit.way_in().opposite().bit() };
        let exits = self.board.ground.exits(spot) & !back;
        ledger.counters.expanded += 1;
        ledger.generate(exits.count_ones().into())?;
        self.marks.iter_mut().for_each(|marks| marks.push(Mark::Closed(place)));
        for &way in self.board.ground.ways().iter().filter(|way| exits & way.bit() != 0) {
            let (next, g) = (spot.toward(way), g + u64::from(self.board.ground.fare(spot, way)));
            if self.visit(next).g().is_none_or(|known| g < known) {
                self.reach(next, g, way, ledger)?;
                let opened = Mark::Opened { place: self.board.ground.place(next), parent: place };
                self.marks.iter_mut().for_each(|marks| marks.push(opened));
            }
        }
        ledger.set_frontier(self.waiting);
        Ok(())
    }

    fn moves_to(&self, mut spot: Spot) -> Vec<Move> {
        let mut moves = Vec::new();
        while spot != self.board.walker() {
            let way = self.visit(spot).way_in();
            moves.push(way.notation());
            spot = spot.toward(way.opposite());
        }
        moves.reverse();
        moves
    }
}

impl Tuned for ManyGoals {
    fn step(&mut self, findings: &mut Findings) -> Step {
        let ledger = &mut findings.ledger;
        if self.visits.is_empty() {
            ledger.reserve(Self::bytes(&self.board))?;
            ledger.generate(1)?;
            self.visits = vec![0; self.board.costs().len()];
            self.reach(self.board.walker(), 0, Way::ALL[0], ledger)?;
        }
        for _ in 0..EXPANSIONS_A_STEP {
            let (f, spot) = self.open.pop(ledger)?;
            let visit = self.visit(spot);
            if visit.0 & Visit::CLOSED != 0 {
                continue;
            }
            self.visits[self.board.ground.place(spot) as usize] |= Visit::CLOSED;
            (self.current, self.waiting) = (spot, self.waiting - 1);
            ledger.prove_at_least(f);
            if self.board.is_goal(spot) {
                findings.offer(f, self.moves_to(spot));
                return Err(End::Solved);
            }
            self.expand(spot, visit, ledger)?;
        }
        Ok(())
    }

    fn position(&self) -> Option<Vec<u8>> {
        Some(snapshot_of(self.board.ground.place(self.current)))
    }

    fn take_marks(&mut self) -> Vec<Mark> {
        std::mem::take(self.marks.get_or_insert_default())
    }
}
