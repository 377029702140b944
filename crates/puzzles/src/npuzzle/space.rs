//! Sliding tiles as a state space.

use std::num::NonZeroU32;

use puzzlescope_search::{Action, Cost, End, Ledger, Problem, States};

use super::Board;
use super::board::slide;
use super::heuristics::Estimator;
use crate::{Direction, Move, Setup, Space, bits};

/// Up to this many cells, a key is one word with four bits a tile.
const ONE_WORD: usize = 16;
const LOW_NIBBLES: u64 = 0x0f0f_0f0f_0f0f_0f0f;

const END_OF_LIST: u32 = 1;

/// Room for the largest board, so that indexing by a byte needs no bounds check.
#[derive(Clone)]
pub(super) struct Tiles {
    cells: [u8; 256],
    blank: u8,
}

/// The blank goes from one place to the next, and a tile goes the other way. It is one word with a spare
/// value, so that IDA* can keep an optional one in a register.
#[derive(Clone, Copy)]
pub(super) struct Slide(NonZeroU32);

impl Slide {
    const MARK: NonZeroU32 = NonZeroU32::new(4).unwrap();

    /// The index of the direction.
    #[inline]
    fn way(self) -> u8 {
        self.0.get() as u8 % 4
    }

    /// Where the blank was, where it goes, and the tile that was there.
    #[inline]
    fn parts(self) -> [u8; 3] {
        let [_, from, to, tile] = self.0.get().to_le_bytes();
        [from, to, tile]
    }
}

/// 0 for no last move, or else its direction with [`Slide::MARK`].
#[inline]
fn heading(last: Option<Slide>) -> usize {
    last.map_or(0, |last| last.0.get()) as usize % 8
}

pub(super) struct TileSpace {
    start: Tiles,
    goal: Tiles,
    area: usize,
    /// For each place of the blank, where each direction leads: nowhere, at an edge.
    targets: [[u8; 4]; 256],
    /// For each place of the blank and each [`heading`], the first value of a cursor.
    ways: [[u32; 8]; 256],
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
    fn swap_blank(&mut self, place: u8, tile: u8) {
        self.cells[usize::from(self.blank)] = tile;
        self.cells[usize::from(place)] = 0;
        self.blank = place;
    }

    #[inline]
    fn word(&self, index: usize) -> u64 {
        u64::from_le_bytes(self.cells.as_chunks().0[index])
    }
}

impl TileSpace {
    pub(super) fn new(board: &Board, setup: &Setup) -> Self {
        let (area, mut targets, mut ways) = (board.shape.area(), [[0; 4]; 256], [[END_OF_LIST; 8]; 256]);
        for place in 0..area {
            for direction in setup.directions.into_iter().rev() {
                let target = slide(board.shape, place, direction);
                targets[place][direction as usize] = target.unwrap_or(place) as u8;
                let undone = Slide::MARK.get() as usize | direction.opposite() as usize;
                for last in (0..8).filter(|&last| target.is_some() && last != undone) {
                    ways[place][last] = ways[place][last] << 4 | direction as u32;
                }
            }
        }
        let is_admissible = setup.heuristic.is_none_or(|heuristic| heuristic.is_admissible());
        let (start, goal) = (Tiles::new(&board.tiles), Tiles::new(&board.goal));
        Self { start, goal, area, targets, ways, estimator: Estimator::new(board, setup), is_admissible }
    }

    #[inline]
    fn slide(&self, state: &Tiles, way: u8) -> Slide {
        let to = self.targets[usize::from(state.blank)][usize::from(way % 4)];
        Slide(Slide::MARK | u32::from_le_bytes([way % 4, state.blank, to, state.cells[usize::from(to)]]))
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
    const HAS_DEAD_ENDS: bool = false;

    fn prepare(&mut self, ledger: &mut Ledger) -> Result<bool, End> {
        self.estimator.prepare(ledger)
    }

    fn start(&self) -> Tiles {
        self.start.clone()
    }

    #[inline]
    fn is_goal(&self, state: &Tiles) -> bool {
        state.blank == self.goal.blank && state.cells[..self.area] == self.goal.cells[..self.area]
    }

    fn action_count(&self) -> Action {
        4
    }

    #[inline]
    fn try_action(&self, state: &Tiles, action: Action) -> Option<Slide> {
        Some(self.slide(state, action as u8)).filter(|step| step.parts()[1] != state.blank)
    }

    fn action_of(&self, step: Slide) -> Action {
        step.way().into()
    }

    fn reverses(&self, last: Slide, step: Slide) -> bool {
        step.way() + last.way() == 3
    }

    /// Once begun, the cursor lists the directions still to try, a nibble each.
    #[inline]
    fn next_move(&self, state: &Tiles, last: Option<Slide>, cursor: &mut u32) -> Option<Slide> {
        if *cursor == 0 {
            *cursor = self.ways[usize::from(state.blank)][heading(last)];
        }
        if *cursor == END_OF_LIST {
            return None;
        }
        let step = self.slide(state, *cursor as u8 % 4);
        *cursor >>= 4;
        Some(step)
    }

    #[inline]
    fn apply(&self, state: &mut Tiles, step: Slide) {
        let [_, to, tile] = step.parts();
        state.swap_blank(to, tile);
    }

    #[inline]
    fn undo(&self, state: &mut Tiles, step: Slide) {
        let [from, _, tile] = step.parts();
        state.swap_blank(from, tile);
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
        let [from, to, tile] = step.parts();
        self.estimator.after_slide(tile, to, from, before)
    }

    fn is_admissible(&self) -> bool {
        self.is_admissible
    }

    fn is_consistent(&self) -> bool {
        self.is_admissible && self.estimator.is_smooth()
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
    fn key_after(&self, step: Slide, before: u64) -> Option<u64> {
        let [from, to, tile] = step.parts();
        let on = |cell: u8| u64::from(tile) << (cell % 8 * 8 + (cell & 8) / 2);
        (self.area <= ONE_WORD).then(|| before ^ on(from) ^ on(to))
    }

    #[inline]
    fn unpack(&self, key: &[u64], state: &mut Tiles) {
        if self.area <= ONE_WORD {
            const ONES: u128 = u128::MAX / 0xff;
            let cells = u128::from(key[0] & LOW_NIBBLES) | u128::from(key[0] >> 4 & LOW_NIBBLES) << 64;
            state.cells[..16].copy_from_slice(&cells.to_le_bytes());
            // The first byte that has to borrow is the first that is zero.
            state.blank = ((cells.wrapping_sub(ONES) & ONES << 7).trailing_zeros() / 8) as u8;
        } else {
            let tiles = bits::unpack(key, self.tile_bits());
            state.cells[..self.area].iter_mut().zip(tiles).for_each(|(cell, tile)| *cell = tile as u8);
            state.find_blank();
        }
    }
}

impl Space for TileSpace {
    fn notate(&self, step: Slide) -> Move {
        Move::Upper(Direction::ALL[usize::from(step.way())])
    }

    fn snapshot(&self, state: &Tiles) -> Vec<u8> {
        state.cells[..self.area].to_vec()
    }
}
