//! What never changes in a level: the layers that its tubes start with.
//!
//! Liquid lands only on its own colour or in an empty tube, so no pour makes a new border between
//! colours. At any time a tube is therefore *plain* (empty or of one colour), or it is *mixed*: its
//! lowest layers as they started, with more or less of the topmost of them.

use crate::watersort::heuristics;
use crate::watersort::tubes::Tubes;

/// A run of one colour at the start.
#[derive(Clone, Copy, Default)]
pub(super) struct Layer {
    pub(super) colour: u8,
    /// The units below it.
    pub(super) base: u8,
    pub(super) units: u8,
}

pub(super) struct Colour {
    /// How many tubes it fills in the end.
    pub(super) homes: u8,
    /// The tubes that have it above their lowest layer.
    pub(super) tubes: Vec<u8>,
}

pub(super) struct Level {
    pub(super) start: Tubes,
    pub(super) colours: Vec<Colour>,
    /// The `segments` bound at the start.
    pub(super) bound: u64,
    /// A row of `capacity` places for each tube.
    layers: Vec<Layer>,
    borders: Vec<u8>,
}

impl Level {
    pub(super) fn new(start: &Tubes) -> Self {
        let homes = heuristics::tubes_to_fill(start);
        let colours = homes.iter().take_while(|&&homes| homes > 0);
        let mut level = Self {
            start: start.clone(),
            colours: colours.map(|&homes| Colour { homes, tubes: Vec::new() }).collect(),
            bound: heuristics::segments(start, &homes).into(),
            layers: vec![Layer::default(); start.count() * start.capacity()],
            borders: vec![0; start.count()],
        };
        (0..start.count()).for_each(|tube| level.split_into_layers(tube));
        level
    }

    fn split_into_layers(&mut self, tube: usize) {
        let units = self.start.get(tube);
        let mut base = 0;
        for (depth, run) in units.chunk_by(|a, b| a == b).enumerate() {
            let layer = Layer { colour: run[0], base, units: run.len() as u8 };
            self.layers[tube * self.start.capacity() + depth] = layer;
            self.borders[tube] = depth as u8;
            base += layer.units;
            let tubes = &mut self.colours[usize::from(layer.colour)].tubes;
            if depth > 0 && tubes.last() != Some(&(tube as u8)) {
                tubes.push(tube as u8);
            }
        }
    }

    #[inline]
    pub(super) fn capacity(&self) -> u8 {
        self.start.capacity() as u8
    }

    #[inline]
    pub(super) fn tube_count(&self) -> usize {
        self.start.count()
    }

    /// How many borders between colours a tube starts with.
    #[inline]
    pub(super) fn borders(&self, tube: usize) -> u8 {
        self.borders[tube]
    }

    /// The layer with `depth` others below it. The lowest layer of an empty tube has no units.
    #[inline]
    pub(super) fn layer(&self, tube: usize, depth: u8) -> Layer {
        self.layers[tube * self.start.capacity() + usize::from(depth)]
    }

    /// Each tube's layers, lowest first, with unused places after them.
    #[inline]
    pub(super) fn layers_by_tube(&self) -> impl Iterator<Item = &[Layer]> {
        self.layers.chunks_exact(self.start.capacity())
    }

    #[inline]
    pub(super) fn homes(&self, colour: u8) -> u8 {
        self.colours[usize::from(colour)].homes
    }
}
