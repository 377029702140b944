//! The paths of a beam, in half a byte a node.
//!
//! Each node has a slot for each direction, whose bit is set if that child was kept. Children are kept in
//! the order of their slots, so the n-th set bit of a layer tells the parent and move of the next one's n-th node.

use crate::Direction;

pub(super) struct Trail {
    bits: Vec<u64>,
    layer_words: usize,
}

impl Trail {
    pub(super) fn bytes(width: u64, layers: u64) -> u64 {
        width.div_ceil(16) * 8 * layers
    }

    pub(super) fn new(width: usize, layers: usize) -> Option<Self> {
        let (mut bits, layer_words) = (Vec::new(), width.div_ceil(16));
        bits.try_reserve_exact(layer_words * layers).ok()?;
        Some(Self { bits, layer_words })
    }

    pub(super) fn add_layer(&mut self) {
        self.bits.resize(self.bits.len() + self.layer_words, 0);
    }

    #[inline]
    pub(super) fn keep(&mut self, slot: usize) {
        let layer = self.bits.len() - self.layer_words;
        self.bits[layer + slot / 64] |= 1 << (slot % 64);
    }

    /// The moves to a node, given by its depth and its number in that layer.
    pub(super) fn moves_to(&self, depth: usize, mut node: usize) -> Vec<Direction> {
        let mut moves = vec![Direction::Up; depth];
        for (way, layer) in moves.iter_mut().zip(self.bits.chunks(self.layer_words)).rev() {
            let slot = nth_set_bit(layer, node as u32);
            (node, *way) = (slot / 4, Direction::ALL[slot % 4]);
        }
        moves
    }
}

fn nth_set_bit(words: &[u64], mut skipped: u32) -> usize {
    for (number, &word) in words.iter().enumerate() {
        if skipped < word.count_ones() {
            return number * 64
                + (0..skipped).fold(word, |word, _| word & (word - 1)).trailing_zeros() as usize;
        }
        skipped -= word.count_ones();
    }
    0
}
