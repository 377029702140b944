//! The distance to the nearest goal, at a cost that does not grow with the number of goals.

use std::cell::{Cell, OnceCell};

use puzzlescope_search::Ledger;

use super::heuristics::Metric;
use super::{Board, Spot};

/// So few goals are looked at as quickly as a table is.
pub(super) const FEW_GOALS: usize = 4;

/// Looks at every goal, until that has taken about as long as filling in a table for every cell would.
pub(super) struct NearestGoal {
    pub(super) metric: Metric,
    /// How many more goals to look at before making the table, if there is memory for one.
    looks_left: Cell<Option<usize>>,
    table: OnceCell<Vec<u32>>,
}

impl NearestGoal {
    pub(super) fn new(metric: Metric) -> Self {
        Self { metric, looks_left: Cell::new(None), table: OnceCell::new() }
    }

    /// Sets memory aside for a table, if one would help and leaves the search enough.
    pub(super) fn prepare(&mut self, board: &Board, ledger: &mut Ledger) {
        let (cells, has_many) = (board.costs().len(), board.goals().len() > FEW_GOALS);
        let bytes = (cells * size_of::<u32>()) as u64;
        // A straight line is no sum of steps, which is how the table is made.
        let is_of_use = has_many && self.metric != Metric::Euclidean && bytes * 4 <= ledger.bytes_left();
        if is_of_use && self.looks_left.get().is_none() && ledger.reserve(bytes).is_ok() {
            self.looks_left.set(Some(cells));
        }
    }

    /// In the ticks of a maze with diagonals.
    #[inline]
    pub(super) fn distance(&self, board: &Board, from: Spot) -> u32 {
        match (board.goals(), self.table.get()) {
            (&[goal], _) => self.metric.distance(from, goal),
            (_, Some(table)) => table[board.ground.place(from) as usize],
            _ => self.look_at_each(board, from),
        }
    }

    fn look_at_each(&self, board: &Board, from: Spot) -> u32 {
        let goals = board.goals();
        self.looks_left.update(|looks| looks.map(|looks| looks.saturating_sub(goals.len())));
        if self.looks_left.get() == Some(0) {
            self.table.get_or_init(|| table(board, self.metric));
        }
        if self.metric == Metric::Euclidean {
            // Squares are in the same order, and spare a root for each goal.
            let gap = |one: u16, other: u16| u32::from(one.abs_diff(other)).pow(2);
            let nearest =
                goals.iter().min_by_key(|goal| gap(goal.row, from.row) + gap(goal.column, from.column));
            return nearest.map_or(0, |&goal| self.metric.distance(from, goal));
        }
        goals.iter().map(|&goal| self.metric.distance(from, goal)).min().unwrap_or(0)
    }
}

/// A distance transform: one sweep carries distances down and to the right, and a second, on the table turned
/// half round, the other ways.
fn table(board: &Board, metric: Metric) -> Vec<u32> {
    const FAR: u32 = u32::MAX / 2;
    let [straight, diagonal] = [0, 1].map(|row| metric.distance(Spot::new(0, 0), Spot::new(row, 1)));
    let (mut table, columns) = (vec![FAR; board.costs().len()], usize::from(board.columns()));
    board.goals().iter().for_each(|&goal| table[board.ground.place(goal) as usize] = 0);
    for _ in 0..2 {
        let mut above = vec![FAR; columns + 2];
        for row in table.chunks_mut(columns) {
            let mut left = FAR;
            for (own, above) in row.iter_mut().zip(above.windows(3)) {
                let from_above = (above[0].min(above[2]) + diagonal).min(above[1] + straight);
                left = from_above.min(*own).min(left + straight);
                *own = left;
            }
            above[1..=columns].copy_from_slice(row);
        }
        table.reverse();
    }
    table
}
