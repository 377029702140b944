//! Sokoban as a state space of single steps, in which stones of equal weight are interchangeable.

use std::sync::Arc;

use puzzlescope_search::{Action, Cost, End, Ledger, Problem, States};

use super::board::snapshot_of;
use super::heuristics::Estimator;
use super::map::{Attempt, Map, Square, WALL};
use super::{Board, deadlock};
use crate::sorting::sort_short;
use crate::{Cell, Direction, Effort, Move, Setup, Space, bits};

const NO_STONE: u16 = u16::MAX;

#[derive(Clone)]
pub(super) struct StepState {
    player: Square,
    /// By weight, and by square among equal weights, so that equal positions are equal lists.
    stones: Vec<Square>,
    /// For each square, the index of the stone on it.
    stone_on: Vec<u16>,
}

/// The player goes `from` one square `to` the next, and pushes a stone `beyond` unless that is [`WALL`].
#[derive(Clone, Copy)]
pub(super) struct Stride {
    direction: Direction,
    from: Square,
    to: Square,
    beyond: Square,
    cost: Cost,
}

impl Stride {
    fn is_push(self) -> bool {
        self.beyond != WALL
    }
}

impl StepState {
    #[inline]
    fn has_stone(&self, square: Square) -> bool {
        self.stone_on[usize::from(square)] != NO_STONE
    }

    /// Replaces the stones with as many others, which are in order.
    fn set_stones(&mut self, stones: impl Iterator<Item = Square>) {
        self.stones.iter().for_each(|&square| self.stone_on[usize::from(square)] = NO_STONE);
        self.stones.iter_mut().zip(stones).for_each(|(stone, square)| *stone = square);
        self.stones.iter().zip(0..).for_each(|(&square, stone)| self.stone_on[usize::from(square)] = stone);
    }
}

pub(super) struct StepSpace {
    map: Arc<Map>,
    start: StepState,
    /// For each stone of a position: its weight, what a push of it costs, and its index on the board.
    weights: Vec<u32>,
    push_costs: Vec<Cost>,
    board_indices: Vec<usize>,
    walk_cost: Cost,
    directions: [Direction; 4],
    square_bits: u32,
    prunes_deadlocks: bool,
    estimator: Estimator,
    is_admissible: bool,
}

impl StepSpace {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let map = board.map.clone();
        let mut board_indices: Vec<_> = (0..board.stones.len()).collect();
        sort_short(&mut board_indices, |stone| (board.weights[stone], board.stones[stone]));
        let mut start = StepState {
            player: map.square(board.player),
            stones: vec![WALL; board.stones.len()],
            stone_on: vec![NO_STONE; map.size()],
        };
        start.set_stones(board_indices.iter().map(|&stone| map.square(board.stones[stone])));
        let weights: Vec<_> = board_indices.iter().map(|&stone| board.weights[stone]).collect();
        let push_cost =
            |&weight: &u32| Effort { weight: weight.into(), ..Effort::SHIFT }.cost(setup.objective) as Cost;
        let push_costs: Vec<_> = weights.iter().map(push_cost).collect();
        Self {
            estimator: Estimator::new(
                map.clone(),
                push_costs.clone(),
                setup.heuristic,
                setup.prunes_deadlocks,
            ),
            is_admissible: setup.heuristic.is_none_or(|heuristic| heuristic.is_admissible()),
            walk_cost: Effort::WALK.cost(setup.objective) as Cost,
            directions: setup.directions,
            square_bits: bits::width_for(map.size()),
            prunes_deadlocks: setup.prunes_deadlocks,
            map,
            start,
            weights,
            push_costs,
            board_indices,
        }
    }

    /// Moves a stone, and keeps it in order among those of its weight.
    fn shift_stone(&self, position: &mut StepState, from: Square, to: Square) {
        let StepState { stones, stone_on, .. } = position;
        let mut slot = usize::from(std::mem::replace(&mut stone_on[usize::from(from)], NO_STONE));
        loop {
            let other = if to < from { slot.wrapping_sub(1) } else { slot + 1 };
            if self.weights.get(other) != Some(&self.weights[slot]) || (stones[other] < to) == (to < from) {
                break;
            }
            stones[slot] = stones[other];
            stone_on[usize::from(stones[slot])] = slot as u16;
            slot = other;
        }
        stones[slot] = to;
        stone_on[usize::from(to)] = slot as u16;
    }
}

/// The next of the distinct orders of `weights`, counting from rising order to falling order.
fn next_order(weights: &[u32]) -> Option<Vec<u32>> {
    let pivot = weights.windows(2).rposition(|pair| pair[0] < pair[1])?;
    let mut next = weights.to_vec();
    next.swap(pivot, weights.iter().rposition(|&weight| weight > weights[pivot])?);
    next[pivot + 1..].reverse();
    Some(next)
}

impl Problem for StepSpace {
    type State = StepState;
    type Move = Stride;

    fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        self.estimator.prepare(ledger)
    }

    fn start(&self) -> StepState {
        self.start.clone()
    }

    fn is_goal(&self, position: &StepState) -> bool {
        position.stones.iter().all(|&stone| self.map.is_goal(stone))
    }

    fn action_count(&self) -> Action {
        4
    }

    #[inline]
    fn try_action(&self, position: &StepState, action: Action) -> Option<Stride> {
        let (direction, from) = (self.directions[usize::from(action)], position.player);
        match self.map.attempt(from, direction, |square| position.has_stone(square)) {
            Attempt::Walk { to } => Some(Stride { direction, from, to, beyond: WALL, cost: self.walk_cost }),
            Attempt::Push { to, beyond } => {
                let cost = self.push_costs[usize::from(position.stone_on[usize::from(to)])];
                Some(Stride { direction, from, to, beyond, cost })
            }
            Attempt::Wall | Attempt::Jammed => None,
        }
    }

    fn action_of(&self, step: Stride) -> Action {
        self.directions.iter().take_while(|&&direction| direction != step.direction).count() as Action
    }

    fn reverses(&self, last: Stride, step: Stride) -> bool {
        !last.is_push() && step.to == last.from
    }

    #[inline]
    fn apply(&self, position: &mut StepState, step: Stride) {
        position.player = step.to;
        if step.is_push() {
            self.shift_stone(position, step.to, step.beyond);
        }
    }

    #[inline]
    fn undo(&self, position: &mut StepState, step: Stride) {
        position.player = step.from;
        if step.is_push() {
            self.shift_stone(position, step.beyond, step.to);
        }
    }

    fn cost(&self, step: Stride) -> Cost {
        step.cost
    }

    fn has_unit_costs(&self) -> bool {
        self.walk_cost == 1 && self.push_costs.iter().all(|&cost| cost == 1)
    }

    #[inline]
    fn is_dead_end(&self, position: &StepState, step: Stride) -> bool {
        self.prunes_deadlocks
            && step.is_push()
            && (self.map.is_dead(step.beyond)
                || deadlock::freezes(&self.map, step.beyond, |square| position.has_stone(square)))
    }

    /// Each way to share the goals among the weights, with the player beside a stone as after a push.
    fn goals(&self) -> States<StepState> {
        let (map, start) = (self.map.clone(), self.start());
        let is_beside_a_goal =
            |&square: &Square| Direction::ALL.iter().any(|&way| map.is_goal(map.next(square, way)));
        let players: Vec<_> =
            map.floor().filter(|&square| !map.is_goal(square)).filter(is_beside_a_goal).collect();
        let orders = std::iter::successors(Some(self.weights.clone()), |weights| next_order(weights));
        Box::new(orders.take(if players.is_empty() { 0 } else { usize::MAX }).flat_map(move |weights| {
            let mut stones: Vec<_> = weights.into_iter().zip(map.goals.iter().copied()).collect();
            sort_short(&mut stones, |stone| stone);
            let mut goal = start.clone();
            goal.set_stones(stones.into_iter().map(|(_, square)| square));
            players.clone().into_iter().map(move |player| StepState { player, ..goal.clone() })
        }))
    }

    /// A step back, and a step back that pulls a stone along.
    fn predecessors(&self, position: &StepState) -> States<StepState> {
        let mut predecessors = Vec::new();
        for direction in Direction::ALL {
            let [behind, ahead] =
                [direction.opposite(), direction].map(|way| self.map.next(position.player, way));
            if behind == WALL || position.has_stone(behind) {
                continue;
            }
            predecessors.push(StepState { player: behind, ..position.clone() });
            if position.has_stone(ahead) {
                let mut pulled = StepState { player: behind, ..position.clone() };
                self.shift_stone(&mut pulled, ahead, position.player);
                predecessors.push(pulled);
            }
        }
        Box::new(predecessors.into_iter())
    }

    fn estimate(&self, position: &StepState) -> Cost {
        self.estimator.estimate(&position.stones)
    }

    fn estimate_after(&self, step: Stride, before: Cost) -> Option<Cost> {
        (!step.is_push()).then_some(before)
    }

    fn is_admissible(&self) -> bool {
        self.is_admissible
    }

    /// Without pruning, a lost position has a weaker estimate than the one before it.
    fn is_consistent(&self) -> bool {
        self.is_admissible && self.prunes_deadlocks
    }

    fn key_words(&self) -> usize {
        bits::words_for(self.weights.len() + 1, self.square_bits)
    }

    #[inline]
    fn pack(&self, position: &StepState, key: &mut [u64]) {
        bits::pack(
            std::iter::once(position.player).chain(position.stones.iter().copied()),
            self.square_bits,
            key,
        );
    }

    fn unpack(&self, key: &[u64], position: &mut StepState) {
        let mut squares = bits::unpack(key, self.square_bits);
        position.player = squares.next().unwrap_or(WALL);
        position.set_stones(squares);
    }
}

impl Space for StepSpace {
    fn notate(&self, step: Stride) -> Move {
        if step.is_push() { Move::Upper(step.direction) } else { Move::Lower(step.direction) }
    }

    fn snapshot(&self, position: &StepState) -> Vec<u8> {
        let mut squares = vec![position.player; position.stones.len() + 1];
        self.board_indices
            .iter()
            .zip(&position.stones)
            .for_each(|(&stone, &square)| squares[stone + 1] = square);
        snapshot_of(squares.into_iter().map(|square| self.map.cell(square)))
    }

    fn whereabouts(&self, position: &StepState) -> [Option<Cell>; 2] {
        [Some(self.map.cell(position.player)), None]
    }
}
