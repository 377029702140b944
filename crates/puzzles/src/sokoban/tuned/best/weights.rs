//! Keys that tell stones of different weight apart.

use crate::Objective;
use crate::sokoban::map::Square;
use crate::sokoban::tuned::level::{Level, Way};
use crate::sokoban::tuned::position::{flip, has};
use crate::sokoban::tuned::route::push_cost;

/// A key is the set of all stones with the player, and then one more set for each bit in the number of a
/// stone's class. Stones that cost the same to push are of one class, and so are interchangeable.
pub(super) struct Weights {
    /// What a push costs in each class, rising.
    costs: Vec<u64>,
    words: usize,
    sets: usize,
}

impl Weights {
    pub(super) fn new(level: &Level, objective: Objective) -> Self {
        let mut costs = Vec::new();
        for cost in level.board.weights.iter().map(|&weight| push_cost(weight, objective)) {
            if let Err(place) = costs.binary_search(&cost) {
                costs.insert(place, cost);
            }
        }
        Self { words: level.words(), sets: 1 + costs.len().next_power_of_two().ilog2() as usize, costs }
    }

    /// The key of the stones that a way of searching begins with. Pulls begin with the goals, which have
    /// no weights, so they serve only where there is one class.
    pub(super) fn first_key(&self, level: &Level, way: Way, objective: Objective) -> Vec<u64> {
        let mut key = vec![0; self.words * self.sets];
        for (&square, &weight) in level.targets(way.opposite()).squares.iter().zip(level.board.weights.iter())
        {
            let class = self.costs.partition_point(|&cost| cost < push_cost(weight, objective));
            for set in (0..self.sets).filter(|set| (class << 1 | 1) >> set & 1 != 0) {
                flip(&mut key[set * self.words..], square);
            }
        }
        key
    }

    #[inline]
    pub(super) fn push_cost(&self, key: &[u64], square: Square) -> u64 {
        self.costs[(1..self.sets)
            .map(|set| usize::from(has(&key[set * self.words..], square)) << (set - 1))
            .sum::<usize>()]
    }

    #[inline]
    pub(super) fn shift(&self, key: &mut [u64], from: Square, to: Square) {
        for set in key.chunks_exact_mut(self.words).filter(|set| has(set, from)) {
            flip(set, from);
            flip(set, to);
        }
    }
}
