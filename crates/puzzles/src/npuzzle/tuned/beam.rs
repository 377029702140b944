//! One beam search: each layer keeps the boards with the best scores.

use std::ops::Range;

use puzzlescope_search::{End, Ledger};

use super::peel::Peeled;
use super::position::{Ways, take_way};
use super::score::{Scorer, Weights};
use super::trail::Trail;
use crate::Direction;
use crate::bits::mix;

/// In nodes expanded and children sifted.
const WORK_A_STEP: usize = 14_000;
const WORK_A_LAYER: usize = 20;
/// Scores are counted in this many steps, around the best of the layer before.
const GRADES: usize = 4096;

/// The layers a beam may go without a new best score.
const PATIENCE: usize = 24;

/// How a beam ends.
pub(super) enum Landing {
    /// Moves that solve the board, or that lead to the best board met before the beam stopped gaining.
    Moves(Vec<Direction>),
    /// No board is left that could be solved within the limit.
    Exhausted,
}

#[derive(Clone, Copy)]
struct BeamEntry {
    fingerprint: u64,
    score: i32,
    /// The lower bound on the moves left.
    estimate: u16,
    blank: u8,
    last: Option<Direction>,
}

#[derive(Clone, Copy)]
struct Child {
    /// Four times the parent's number, plus the direction.
    slot: u32,
    score: i32,
    estimate: u16,
    grade: u16,
}

/// The nodes, and the scorer's records of their boards end to end.
#[derive(Default)]
struct Layer {
    nodes: Vec<BeamEntry>,
    boards: Vec<u8>,
}

impl Layer {
    #[inline]
    fn board(&self, node: usize, area: usize) -> &[u8] {
        let length = Scorer::record_length(area);
        &self.boards[node * length..][..length]
    }
}

enum Phase {
    Expanding,
    /// Children below this grade are kept, and so many of those that have it.
    Keeping {
        grade: u16,
        ties: u32,
    },
}

pub(super) struct Beam<'a> {
    width: usize,
    area: usize,
    /// The most moves that are of any use.
    limit: usize,
    ways: Ways,
    scorer: Scorer<'a>,
    layer: Layer,
    next: Layer,
    children: Vec<Child>,
    grades: Vec<u32>,
    lowest_score: i32,
    /// Fingerprints of recent boards. A false match loses a board, but no proof rests on a beam.
    seen: Vec<u32>,
    trail: Trail,
    depth: usize,
    phase: Phase,
    cursor: usize,
    /// The best score so far, with its depth and node.
    record: (i32, usize, usize),
}

fn seen_slots(width: u64) -> u64 {
    (4 * width).next_power_of_two().max(4096)
}

fn with_room<T>(count: usize) -> Option<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(count).ok().map(|()| items)
}

/// What a tile on a cell adds to a fingerprint.
#[inline]
pub(super) fn mark(tile: u8, cell: u8) -> u64 {
    let mixed = mix(u64::from(tile) << 8 | u64::from(cell) | 1 << 16);
    mix(mixed ^ mixed >> 32)
}

impl<'a> Beam<'a> {
    /// What the caller must reserve.
    pub(super) fn bytes(width: u64, area: u64, limit: u64) -> u64 {
        const FIXED: u64 = 24 << 10;
        let node = 2 * (size_of::<BeamEntry>() as u64 + Scorer::record_length(area as usize) as u64)
            + 4 * size_of::<Child>() as u64;
        FIXED + Scorer::bytes(area) + width * node + 4 * seen_slots(width) + Trail::bytes(width, limit + 1)
    }

    /// A beam from an unsolved position, unless the system has no memory for it.
    pub(super) fn new(start: &Peeled, width: usize, limit: usize, weights: &'a Weights) -> Option<Self> {
        let (position, scorer, area) =
            (&start.position, Scorer::new(&start.position, weights), start.position.tiles.len());
        let new_layer = || {
            Some(Layer { nodes: with_room(width)?, boards: with_room(width * Scorer::record_length(area))? })
        };
        let (mut layer, estimate) = (new_layer()?, scorer.conflicts().of_board(position).moves() as u16);
        layer.nodes.push(BeamEntry {
            fingerprint: 0,
            score: 0,
            estimate,
            blank: position.blank as u8,
            last: None,
        });
        layer.boards.extend(scorer.record(&position.tiles));
        Some(Self {
            width,
            area,
            limit,
            ways: Ways::new(position.shape, start.area),
            scorer,
            layer,
            next: new_layer()?,
            children: with_room(4 * width)?,
            grades: vec![0; GRADES],
            lowest_score: -(GRADES as i32) / 2,
            seen: vec![0; seen_slots(width as u64) as usize],
            trail: Trail::new(width, limit + 1)?,
            depth: 0,
            phase: Phase::Expanding,
            cursor: 0,
            record: (0, 0, 0),
        })
    }

    /// The tiles of each board in the present layer.
    pub(super) fn boards(&self) -> impl Iterator<Item = &[u8]> {
        self.layer.boards.chunks(Scorer::record_length(self.area)).map(|record| &record[..self.area])
    }

    #[cfg(any(test, feature = "fitting"))]
    pub(super) fn depth(&self) -> usize {
        self.depth
    }

    pub(super) fn step(&mut self, ledger: &mut Ledger) -> Result<Option<Landing>, End> {
        self.work(WORK_A_STEP, ledger)
    }

    pub(super) fn work(&mut self, allowance: usize, ledger: &mut Ledger) -> Result<Option<Landing>, End> {
        let mut work = 0;
        while work < allowance {
            let count =
                if let Phase::Expanding = self.phase { self.layer.nodes.len() } else { self.children.len() };
            let piece = self.cursor..count.min(self.cursor + WORK_A_STEP / 4);
            (self.cursor, work) = (piece.end % count.max(1), work + piece.len() + WORK_A_LAYER);
            if let Phase::Expanding = self.phase {
                ledger.counters.expanded += piece.len() as u64;
                ledger.generate(self.expand(piece))?;
                if self.cursor == 0 {
                    self.choose_grade();
                }
            } else {
                self.keep(piece);
                if self.cursor == 0
                    && let Some(landing) = self.finish_layer()
                {
                    return Ok(Some(landing));
                }
                ledger.set_frontier(self.layer.nodes.len());
            }
        }
        Ok(None)
    }

    /// Scores the children of some nodes, and counts them. One that cannot finish in time is dropped.
    fn expand(&mut self, parents: Range<usize>) -> u64 {
        let (mut generated, moves_left) = (0, self.limit as i32 - self.depth as i32 - 1);
        for parent in parents {
            let node = self.layer.nodes[parent];
            let board = self.layer.board(parent, self.area);
            let mut ways = self.ways.onward(node.blank, node.last);
            while let Some(way) = take_way(&mut ways) {
                let (change, charges) =
                    self.scorer.of_slide(board, node.blank, way, self.ways.target(node.blank, way));
                let (score, estimate) = (node.score + change, i32::from(node.estimate) + charges.moves());
                generated += 1;
                if estimate <= moves_left {
                    let grade = (score - self.lowest_score).clamp(0, GRADES as i32 - 1) as u16;
                    self.grades[usize::from(grade)] += 1;
                    let slot = 4 * parent as u32 + way as u32;
                    self.children.push(Child { slot, score, estimate: estimate as u16, grade });
                }
            }
        }
        generated
    }

    /// Finds the grade at which the beam is full. Counting is faster than sorting, and keeps the order.
    fn choose_grade(&mut self) {
        let (mut grade, mut room) = (0, self.width as u32);
        while let Some(left) = self.grades.get(grade).and_then(|&count| room.checked_sub(count)) {
            (grade, room) = (grade + 1, left);
        }
        self.phase = Phase::Keeping { grade: grade as u16, ties: room };
        self.grades.fill(0);
        self.trail.add_layer();
    }

    fn keep(&mut self, children: Range<usize>) {
        let Phase::Keeping { grade, mut ties } = self.phase else { return };
        // Sifting first, without a branch, is faster than guessing wrong at every other child.
        let mut kept = children.start;
        for number in children.clone() {
            let child = self.children[number];
            let is_lucky = (child.grade == grade) & (ties > 0);
            self.children[kept] = child;
            (kept, ties) = (kept + usize::from((child.grade < grade) | is_lucky), ties - u32::from(is_lucky));
        }
        (children.start..kept).for_each(|number| self.add_node(self.children[number]));
        self.phase = Phase::Keeping { grade, ties };
    }

    #[inline]
    fn add_node(&mut self, Child { slot, score, estimate, .. }: Child) {
        let (number, way, area) = (slot as usize / 4, Direction::ALL[slot as usize % 4], self.area);
        let (parent, board) = (self.layer.nodes[number], self.layer.board(number, area));
        let blank = self.ways.target(parent.blank, way);
        let (tile, blank_home) = (board[usize::from(blank)], board[usize::from(parent.blank)]);
        let fingerprint = parent.fingerprint ^ mark(tile, blank) ^ mark(tile, parent.blank);
        let seen_slot = (fingerprint >> 36) as usize & (self.seen.len() - 1);
        if std::mem::replace(&mut self.seen[seen_slot], fingerprint as u32) == fingerprint as u32 {
            return;
        }
        self.trail.keep(slot as usize);
        self.next.nodes.push(BeamEntry { fingerprint, score, estimate, blank, last: Some(way) });
        let start = self.next.boards.len();
        self.next.boards.extend_from_slice(board);
        let copy = &mut self.next.boards[start..];
        self.scorer.put(copy, blank_home, blank.into());
        self.scorer.put(copy, tile, parent.blank.into());
    }

    fn finish_layer(&mut self) -> Option<Landing> {
        let merit = |node: &BeamEntry| if node.estimate == 0 { i32::MIN } else { node.score };
        let Some((score, best)) = self.next.nodes.iter().map(merit).zip(0..).min_by_key(|&(score, _)| score)
        else {
            return Some(Landing::Exhausted);
        };
        std::mem::swap(&mut self.layer, &mut self.next);
        self.next.nodes.clear();
        self.next.boards.clear();
        self.children.clear();
        (self.depth, self.phase) = (self.depth + 1, Phase::Expanding);
        self.record = self.record.min((score, self.depth, best));
        let (_, depth, node) = self.record;
        if score == i32::MIN || self.depth > depth + PATIENCE {
            return Some(Landing::Moves(self.trail.moves_to(depth, node)));
        }
        self.lowest_score = score - GRADES as i32 / 2;
        None
    }
}
