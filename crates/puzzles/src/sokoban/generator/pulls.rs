//! A breadth-first search backwards from the solved position, for the start that is hardest to solve.
//!
//! While every layer is kept whole, a position's depth is the fewest pushes that solve it. Once layers are
//! too large, the positions with stones farthest from the goals are kept, and that distance is the measure.

use puzzlescope_search::{Entry, Ledger, Random, StateTable};

use super::MOST_STONES;
use crate::Direction;
use crate::sokoban::map::{Map, Square, WALL};
use crate::sorting::sort_short;

/// The squares of floor that a layer's positions may have between them.
const LAYER_WORK: usize = 40_000;
/// How many layers may bring nothing better, once some positions have been dropped.
const PATIENCE: u32 = 12;
const KEY_WORDS: usize = (MOST_STONES as usize + 1).div_ceil(4);

#[derive(Default)]
pub(super) struct Start {
    pub(super) player: Square,
    /// In reading order.
    pub(super) stones: Vec<Square>,
    /// No solution has fewer pushes.
    pub(super) pushes: u32,
    /// The pushes, with more for each change of stone or direction and less for stones already home.
    pub(super) score: u32,
}

#[derive(Clone, Copy)]
struct Pulled {
    /// In order, and then [`WALL`] for each stone that the level does not have.
    stones: [Square; MOST_STONES as usize],
    player: Square,
    last_pull: Option<(Square, Direction)>,
    /// Straight runs of pulls so far.
    runs: u32,
}

struct Puller<'a> {
    map: &'a Map,
    seen: StateTable,
    ledger: Ledger,
    /// The player's reach in the position last visited, the farthest square last.
    reach: Vec<Square>,
    marks: Vec<Mark>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Blocked,
    Unreached,
    Reached,
}

/// Adds the squares visited to `work`.
pub(super) fn hardest_start(map: &Map, most_pulls: u32, random: &mut Random, work: &mut u64) -> Start {
    let (mut puller, mut best) = (Puller::new(map), Start::default());
    let (mut layer, mut whole_layers, mut best_depth) = (puller.solved_positions(), 0, 0);
    for depth in 0..=most_pulls {
        let (mut next, mut room) = (Vec::new(), LAYER_WORK / map.size());
        // A position outside the whole layers is at least one push beyond them.
        let proved = depth.min(whole_layers);
        for position in puller.in_order(&layer, random) {
            *work += map.size() as u64;
            if !puller.visit(position) {
                continue;
            }
            let (distance, at_home) = puller.spread(position);
            let pushes = proved.max(distance);
            let score = (pushes + 2 * position.runs.min(pushes * 2 / 3)) * 12 / (3 + at_home);
            if score > best.score {
                let player = puller.reach[puller.reach.len() - 1];
                best = Start { player, stones: puller.stones(position).to_vec(), pushes, score };
                best_depth = depth;
            }
            puller.add_pulls(position, &mut next);
            room -= 1;
            if room == 0 {
                break;
            }
        }
        whole_layers += u32::from(whole_layers == depth && room > 0);
        if next.is_empty() || whole_layers <= depth && depth > best_depth + PATIENCE {
            break;
        }
        *work += 4 * next.len() as u64;
        layer = next;
    }
    best
}

impl<'a> Puller<'a> {
    fn new(map: &'a Map) -> Self {
        let (seen, ledger) = (StateTable::new(KEY_WORDS, 0), Ledger::new(0, u64::MAX));
        Self { map, seen, ledger, reach: Vec::new(), marks: vec![Mark::Blocked; map.size()] }
    }

    fn stones<'p>(&self, position: &'p Pulled) -> &'p [Square] {
        &position.stones[..self.map.goals.len()]
    }

    fn solved_positions(&self) -> Vec<Pulled> {
        let mut stones = [WALL; MOST_STONES as usize];
        stones[..self.map.goals.len()].copy_from_slice(&self.map.goals);
        let players = self.map.floor().filter(|&square| !self.map.is_goal(square));
        players.map(|player| Pulled { stones, player, last_pull: None, runs: 0 }).collect()
    }

    /// The pushes from each stone to its nearest goal in all, and how many stones are on goals.
    fn spread(&self, position: &Pulled) -> (u32, u32) {
        let distances = self.stones(position).iter().map(|&stone| u32::from(self.map.goal_distance(stone)));
        distances
            .fold((0, 0), |(sum, at_home), distance| (sum + distance, at_home + u32::from(distance == 0)))
    }

    /// The most spread out first, and among those the most direct, so that idle turns do not count as hard.
    fn in_order<'p>(&self, layer: &'p [Pulled], random: &mut Random) -> Vec<&'p Pulled> {
        let rank = |(position, index): (&Pulled, u64)| {
            let (distance, _) = self.spread(position);
            let nearness = u64::from(4000 - distance) + random.below(3) as u64;
            nearness << 48 | u64::from(position.runs) << 32 | index
        };
        let mut ranks: Vec<u64> = layer.iter().zip(0..).map(rank).collect();
        ranks.sort_unstable();
        ranks.into_iter().map(|rank| &layer[rank as u32 as usize]).collect()
    }

    /// Finds the player's reach, and says whether the position is new.
    fn visit(&mut self, position: &Pulled) -> bool {
        self.marks.fill(Mark::Unreached);
        position
            .stones
            .iter()
            .chain(&[WALL])
            .for_each(|&square| self.marks[usize::from(square)] = Mark::Blocked);
        self.marks[usize::from(position.player)] = Mark::Reached;
        self.reach.clear();
        self.reach.push(position.player);
        let (mut done, mut first) = (0, position.player);
        while let Some(&square) = self.reach.get(done) {
            (done, first) = (done + 1, first.min(square));
            for next in Direction::ALL.map(|way| self.map.next(square, way)) {
                if self.marks[usize::from(next)] == Mark::Unreached {
                    self.marks[usize::from(next)] = Mark::Reached;
                    self.reach.push(next);
                }
            }
        }
        let mut key = [0; KEY_WORDS];
        for (place, &square) in position.stones.iter().chain(&[first]).enumerate() {
            key[place / 4] |= u64::from(square) << (place % 4 * 16);
        }
        matches!(self.seen.insert(&key, &[], &mut self.ledger), Ok(Entry::New(_)))
    }

    /// Every pull from the position last visited.
    fn add_pulls(&self, position: &Pulled, next: &mut Vec<Pulled>) {
        for (index, &stone) in self.stones(position).iter().enumerate() {
            for way in Direction::ALL {
                let to = self.map.next(stone, way);
                let player = self.map.next(to, way);
                if [to, player].iter().all(|&square| self.marks[usize::from(square)] == Mark::Reached) {
                    let mut stones = position.stones;
                    stones[index] = to;
                    sort_short(&mut stones[..self.map.goals.len()], |stone| stone);
                    let runs = position.runs + u32::from(position.last_pull != Some((stone, way)));
                    next.push(Pulled { stones, player, last_pull: Some((to, way)), runs });
                }
            }
        }
    }
}
