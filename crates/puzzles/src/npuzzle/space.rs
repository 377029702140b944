//! Sliding tiles as a state space.

use puzzlescope_search::{Action, Cost, End, Ledger, Problem, States};

use super::Board;
use super::board::slide;
use super::heuristics::Estimator;
use crate::{Direction, Move, Setup, Space, bits};

/// Up to this many cells, a key is one word with four bits a tile.
const ONE_WORD: usize = 16;
const LOW_NIBBLES: u64 = 0x0f0f_0f0f_0f0f_0f0f;

/// Room for the largest board, so that indexing by a byte needs no bounds check.
#[derive(Clone)]
pub(super) struct Tiles {
    cells: [u8; 256],
    blank: u8,
}

/// The blank goes `from` one place `to` the next, and `tile` goes the other way.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Slide {
    direction: Direction,
    from: u8,
    to: u8,
    tile: u8,
}

pub(super) struct TileSpace {
    start: Tiles,
    goal: Tiles,
    area: usize,
    /// For each place of the blank, a bit for each direction it can go, and where that leads.
    open_ways: [u8; 256],
    targets: [[u8; 4]; 256],
    estimator: Estimator,
    is_admissible: bool,
}

impl Tiles {
    fn new(tiles: &[u8]) -> Self {
        let mut state = Self { cells: [0; 256], blank: 0 };
        state.cells[..tiles.len()].copy_from_slice(tiles);
        state.find_blank();
        state
    }

    #[inline]
    fn find_blank(&mut self) {
        self.blank = self.cells.iter().position(|&tile| tile == 0).unwrap_or(0) as u8;
    }

    #[inline]
    fn word(&self, index: usize) -> u64 {
        u64::from_le_bytes(self.cells.as_chunks().0[index])
    }
}

impl TileSpace {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let (area, mut open_ways, mut targets) = (board.shape.area(), [0; 256], [[0; 4]; 256]);
        for (place, direction) in
            (0..area).flat_map(|place| Direction::ALL.map(|direction| (place, direction)))
        {
            if let Some(target) = slide(board.shape, place, direction) {
                open_ways[place] |= 1 << direction as u8;
                targets[place][direction as usize] = target as u8;
            }
        }
        let is_admissible = setup.heuristic.is_none_or(|heuristic| heuristic.is_admissible);
        let (start, goal) = (Tiles::new(&board.tiles), Tiles::new(&board.goal));
        Self { start, goal, area, open_ways, targets, estimator: Estimator::new(board, setup), is_admissible }
    }

    #[inline]
    fn slide(&self, state: &Tiles, way: usize) -> Slide {
        let to = self.targets[usize::from(state.blank)][way % 4];
        Slide {
            direction: Direction::ALL[way % 4],
            from: state.blank,
            to,
            tile: state.cells[usize::from(to)],
        }
    }

    fn tile_bits(&self) -> u32 {
        bits::width_for(self.area - 1)
    }
}

impl Problem for TileSpace {
    type State = Tiles;
    type Move = Slide;

    /// The shortest cycle is twelve moves long.
    const SHORT_CYCLES: bool = false;

    fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        self.estimator.prepare(ledger)
    }

    fn start(&self) -> Tiles {
        self.start.clone()
    }

    #[inline]
    fn is_goal(&self, state: &Tiles) -> bool {
        state.word(0) == self.goal.word(0) && state.cells[..self.area] == self.goal.cells[..self.area]
    }

    fn action_count(&self) -> Action {
        4
    }

    #[inline]
    fn try_action(&self, state: &Tiles, action: Action) -> Option<Slide> {
        (self.open_ways[usize::from(state.blank)] >> action & 1 == 1)
            .then(|| self.slide(state, action.into()))
    }

    fn action_of(&self, step: Slide) -> Action {
        step.direction as Action
    }

    fn reverses(&self, last: Slide, step: Slide) -> bool {
        step.to == last.from
    }

    /// The cursor has a bit for each direction tried, which leaves one branch a move.
    #[inline]
    fn next_move(&self, state: &Tiles, last: Option<Slide>, cursor: &mut u32) -> Option<Slide> {
        let way_back = last.map_or(0, |last| 8 >> last.direction as u32);
        let untried = u32::from(self.open_ways[usize::from(state.blank)]) & !(*cursor | way_back);
        *cursor |= untried & untried.wrapping_neg();
        (untried != 0).then(|| self.slide(state, untried.trailing_zeros() as usize))
    }

    #[inline]
    fn apply(&self, state: &mut Tiles, step: Slide) {
        state.cells[usize::from(step.from)] = step.tile;
        state.cells[usize::from(step.to)] = 0;
        state.blank = step.to;
    }

    #[inline]
    fn undo(&self, state: &mut Tiles, step: Slide) {
        self.apply(state, Slide { from: step.to, to: step.from, ..step });
    }

    fn goals(&self) -> States<Tiles> {
        Box::new(std::iter::once(self.goal.clone()))
    }

    /// Every slide can be slid back.
    fn predecessors(&self, state: &Tiles) -> States<Tiles> {
        let slid = [0, 1, 2, 3].map(|action| {
            let (step, mut before) = (self.try_action(state, action)?, state.clone());
            self.apply(&mut before, step);
            Some(before)
        });
        Box::new(slid.into_iter().flatten())
    }

    #[inline]
    fn estimate(&self, state: &Tiles) -> Cost {
        self.estimator.estimate(&state.cells[..self.area])
    }

    #[inline]
    fn estimate_after(&self, step: Slide, before: Cost) -> Option<Cost> {
        self.estimator.after_slide(step.tile, step.to, step.from, before)
    }

    fn is_admissible(&self) -> bool {
        self.is_admissible
    }

    fn key_words(&self) -> usize {
        if self.area <= ONE_WORD { 1 } else { bits::words_for(self.area, self.tile_bits()) }
    }

    #[inline]
    fn pack(&self, state: &Tiles, key: &mut [u64]) {
        if self.area <= ONE_WORD {
            key[0] = state.word(0) | state.word(1) << 4;
        } else {
            bits::pack(state.cells[..self.area].iter().map(|&tile| tile.into()), self.tile_bits(), key);
        }
    }

    #[inline]
    fn unpack(&self, key: &[u64], state: &mut Tiles) {
        if self.area <= ONE_WORD {
            state.cells[..8].copy_from_slice(&(key[0] & LOW_NIBBLES).to_le_bytes());
            state.cells[8..16].copy_from_slice(&(key[0] >> 4 & LOW_NIBBLES).to_le_bytes());
        } else {
            let tiles = bits::unpack(key, self.tile_bits());
            state.cells[..self.area].iter_mut().zip(tiles).for_each(|(cell, tile)| *cell = tile as u8);
        }
        state.find_blank();
    }
}

impl Space for TileSpace {
    fn notate(&self, step: Slide) -> Move {
        Move::Upper(step.direction)
    }

    fn snapshot(&self, state: &Tiles) -> Vec<u8> {
        state.cells[..self.area].to_vec()
    }
}
