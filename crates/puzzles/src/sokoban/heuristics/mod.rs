//! Estimates of what a Sokoban position still costs. None counts walking, so only a push changes them.

pub(super) mod assignment;

use std::sync::Arc;

use puzzlescope_search::{Cost, End, HOPELESS, Ledger};

use super::map::{Map, Square, UNREACHABLE};
use crate::searchable::Admissible;
use crate::{Heuristic, text};

const MATCHING: Heuristic = Heuristic {
    id: "matching",
    admissible: Admissible::Yes,
    name: || text!("Cheapest matching"),
    summary: || {
        text!(
            "Gives each stone a goal of its own so that the pushes, counted round the walls and by weight, cost least. It never overestimates."
        )
    },
};

const NEAREST: Heuristic = Heuristic {
    id: "nearest",
    admissible: Admissible::Yes,
    name: || text!("Nearest goal"),
    summary: || {
        text!(
            "Adds up each stone's Manhattan distance to its nearest goal, by weight, even if stones share one. It never overestimates."
        )
    },
};

const GREEDY_MATCHING: Heuristic = Heuristic {
    id: "greedy-matching",
    admissible: Admissible::No,
    name: || text!("Greedy matching"),
    summary: || {
        text!(
            "Lets each stone in turn take the nearest goal still free. A poor early choice can overestimate, so it is not admissible and proves nothing."
        )
    },
};

pub(super) const ALL: &[Heuristic] = &[MATCHING, NEAREST, GREEDY_MATCHING];

/// Matching takes time cubic in the stones. Past this many, each stone takes its closest goal by pushes.
const MOST_MATCHED: usize = 200;

/// A heuristic made ready for one level.
pub(super) struct Estimator {
    map: Arc<Map>,
    /// What one push of each stone costs.
    push_costs: Vec<Cost>,
    /// For each goal, the pushes to it from each square.
    distances: Vec<u16>,
    heuristic: Option<Heuristic>,
    may_give_up: bool,
}

impl Estimator {
    /// With `may_give_up` false the estimate is never [`HOPELESS`], so it prunes nothing.
    pub(super) fn new(
        map: Arc<Map>,
        push_costs: Vec<Cost>,
        heuristic: Option<Heuristic>,
        may_give_up: bool,
    ) -> Self {
        Self { map, push_costs, distances: Vec::new(), heuristic, may_give_up }
    }

    pub(super) fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        let map = &self.map;
        if self.heuristic == Some(MATCHING) && map.goals.len() <= MOST_MATCHED {
            ledger.make_room(&mut self.distances, map.goals.len() * map.size())?;
            self.distances.extend(map.goals.iter().flat_map(|&goal| map.push_distances(&[goal])));
        }
        Ok(true)
    }

    pub(super) fn estimate(&self, stones: &[Square]) -> Cost {
        let estimate = match self.heuristic {
            Some(heuristic) if heuristic == NEAREST => Some(self.nearest(stones)),
            Some(heuristic) if heuristic == GREEDY_MATCHING => Some(self.greedy_matching(stones)),
            _ if self.distances.is_empty() => self.closest_by_pushes(stones),
            _ => self.matching(stones),
        };
        let estimate = estimate.or_else(|| (!self.may_give_up).then(|| self.nearest(stones)));
        estimate.map_or(HOPELESS, |cost| cost.min(u64::from(HOPELESS - 1)) as Cost)
    }

    fn pushing(&self, stone: usize, pushes: u16) -> Option<u64> {
        (pushes != UNREACHABLE).then(|| u64::from(self.push_costs[stone]) * u64::from(pushes))
    }

    fn matching(&self, stones: &[Square]) -> Option<u64> {
        assignment::cheapest(stones.len(), |stone, goal| {
            self.pushing(stone, self.distances[goal * self.map.size() + usize::from(stones[stone])])
        })
    }

    fn closest_by_pushes(&self, stones: &[Square]) -> Option<u64> {
        stones
            .iter()
            .enumerate()
            .map(|(stone, &square)| self.pushing(stone, self.map.goal_distance(square)))
            .sum()
    }

    fn straight(&self, from: Square, to: Square) -> u16 {
        self.map.cell(from).distance(self.map.cell(to)) as u16
    }

    fn nearest(&self, stones: &[Square]) -> u64 {
        let nearest =
            |square| self.map.goals.iter().map(|&goal| self.straight(square, goal)).min().unwrap_or(0);
        stones.iter().enumerate().filter_map(|(stone, &square)| self.pushing(stone, nearest(square))).sum()
    }

    /// Lighter stones choose first, and stones of one weight in reading order.
    fn greedy_matching(&self, stones: &[Square]) -> u64 {
        let mut free = self.map.goals.clone();
        let mut take_nearest = |square| {
            let nearest = (0..free.len()).min_by_key(|&goal| self.straight(square, free[goal]))?;
            Some(self.straight(square, free.remove(nearest)))
        };
        stones
            .iter()
            .enumerate()
            .filter_map(|(stone, &square)| self.pushing(stone, take_nearest(square)?))
            .sum()
    }
}
