//! A Bloxorz map with its wiring, and the rule of moving on it.

use std::collections::BTreeMap;

use super::Block;
use crate::grid::Shape;
use crate::{Cell, Move, Text, text};

/// What a cell is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Tile {
    /// Nothing, or a bridge that starts out of place.
    Void,
    /// Plain floor, or a bridge that starts in place.
    Floor,
    /// Where the block should stand.
    Goal,
    /// Gives way under a standing block.
    Fragile,
    /// Fires under any part of the block.
    SoftSwitch,
    /// Fires under a standing block.
    HeavySwitch,
    /// Splits a standing block.
    Teleport,
}

/// What a switch does to its bridges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Removes those in place and places the others.
    Toggle,
    /// Removes them.
    Remove,
    /// Places them.
    Place,
}

/// One line of a switch's wiring.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Switch {
    /// Where the switch is.
    pub at: Cell,
    /// What it does.
    pub action: Action,
    /// The cells it does that to.
    pub bridges: Vec<Cell>,
}

/// A teleport's wiring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Teleport {
    /// Where the teleport is.
    pub at: Cell,
    /// Where the first and the second cube land.
    pub targets: [Cell; 2],
}

/// A bit for each bridge, where cells that start alike and are wired alike are one bridge.
pub(super) type Bridges = [u64; 4];

const MOST_BRIDGES: usize = 256;

/// Everything about a stage that moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pose {
    pub(super) block: Block,
    pub(super) in_place: Bridges,
}

impl Pose {
    pub(super) fn snapshot(&self) -> Vec<u8> {
        let cells = self.block.cells().into_iter().flat_map(|cell| [cell.row, cell.column]);
        cells.chain(self.in_place.iter().flat_map(|word| word.to_le_bytes())).collect()
    }
}

/// Why a move is illegal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fall {
    NoSuchMove,
    OverTheEdge,
    ThroughFragile,
    BridgeRemoved,
    LandsOnNothing,
}

/// What a line of wiring does to the bridges: it keeps some, and then flips some.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Effect {
    pub(super) at: Cell,
    pub(super) keep: Bridges,
    pub(super) flip: Bridges,
}

/// What is wired to a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Wiring {
    bridge: Option<u8>,
    targets: Option<[Cell; 2]>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Stage {
    pub(super) shape: Shape,
    pub(super) start: Pose,
    pub(super) switches: Vec<Switch>,
    pub(super) teleports: Vec<Teleport>,
    pub(super) bridge_count: usize,
    tiles: Vec<Tile>,
    wiring: Vec<Wiring>,
    effects: Vec<Effect>,
}

impl Stage {
    /// Every cell named must be on the map.
    pub(super) fn new(
        shape: Shape,
        tiles: Vec<Tile>,
        start: Cell,
        switches: Vec<Switch>,
        teleports: Vec<Teleport>,
    ) -> Result<Self, Text> {
        let mut lines_of_cell = BTreeMap::<Cell, Vec<usize>>::new();
        for (line, switch) in switches.iter().enumerate() {
            switch.bridges.iter().for_each(|&cell| lines_of_cell.entry(cell).or_default().push(line));
        }
        let (mut wiring, mut bridges, mut in_place) =
            (vec![Wiring::default(); shape.area()], Vec::new(), [0; 4]);
        for (cell, lines) in lines_of_cell {
            let kind = (tiles[shape.at(cell)] != Tile::Void, lines);
            let bridge = bridges.iter().position(|known| *known == kind).unwrap_or(bridges.len());
            if bridge == MOST_BRIDGES {
                return Err(text!("a level has at most {} separately wired bridges", MOST_BRIDGES));
            }
            in_place[bridge / 64] |= u64::from(kind.0) << (bridge % 64);
            wiring[shape.at(cell)].bridge = Some(bridge as u8);
            if bridge == bridges.len() {
                bridges.push(kind);
            }
        }
        teleports.iter().for_each(|teleport| wiring[shape.at(teleport.at)].targets = Some(teleport.targets));
        let effect = |switch: &Switch| {
            let mut wired = [0; 4];
            for bridge in switch.bridges.iter().filter_map(|&cell| wiring[shape.at(cell)].bridge) {
                wired[usize::from(bridge / 64)] |= 1 << (bridge % 64);
            }
            let keep =
                if switch.action == Action::Toggle { [u64::MAX; 4] } else { wired.map(|word: u64| !word) };
            Effect { at: switch.at, keep, flip: if switch.action == Action::Remove { [0; 4] } else { wired } }
        };
        let (effects, start) =
            (switches.iter().map(effect).collect(), Pose { block: Block::Standing(start), in_place });
        Ok(Self { shape, start, switches, teleports, bridge_count: bridges.len(), tiles, wiring, effects })
    }

    #[inline]
    pub(super) fn tile(&self, cell: Cell) -> Tile {
        self.shape.index(cell).map_or(Tile::Void, |index| self.tiles[index])
    }

    #[inline]
    pub(super) fn bridge(&self, cell: Cell) -> Option<u8> {
        self.wiring[self.shape.index(cell)?].bridge
    }

    /// Where a block that arrives like this is sent.
    #[inline]
    pub(super) fn teleported(&self, block: Block) -> Option<Block> {
        let Block::Standing(cell) = block else { return None };
        self.wiring[self.shape.index(cell)?].targets.map(|[first, second]| Block::Split(first, second))
    }

    #[inline]
    pub(super) fn holds(&self, cell: Cell, in_place: &Bridges) -> bool {
        match self.bridge(cell) {
            Some(bridge) => in_place[usize::from(bridge / 64)] >> (bridge % 64) & 1 == 1,
            None => self.tile(cell) != Tile::Void,
        }
    }

    /// Whether the block can rest like this.
    #[inline]
    pub(super) fn bears(&self, block: Block, in_place: &Bridges) -> Result<(), Fall> {
        match block {
            _ if !block.cells().iter().all(|&cell| self.holds(cell, in_place)) => Err(Fall::OverTheEdge),
            Block::Standing(cell) if self.tile(cell) == Tile::Fragile => Err(Fall::ThroughFragile),
            _ => Ok(()),
        }
    }

    /// The lines of wiring that fire, in file order, when `step` has just brought the block here.
    #[inline]
    pub(super) fn fired(&self, block: Block, step: Move) -> impl Iterator<Item = &Effect> {
        let moved = match (block, step) {
            (Block::Split(first, _), Move::Upper(_)) => [first; 2],
            (Block::Split(_, second), _) => [second; 2],
            _ => block.cells(),
        };
        let fires = |cell| match self.tile(cell) {
            Tile::SoftSwitch => Some(cell),
            Tile::HeavySwitch if matches!(block, Block::Standing(_)) => Some(cell),
            _ => None,
        };
        let pressed = moved.map(fires);
        let candidates = if pressed == [None; 2] { &[] } else { &self.effects[..] };
        candidates.iter().filter(move |effect| pressed.contains(&Some(effect.at)))
    }

    #[inline]
    pub(super) fn after(&self, position: &Pose, step: Move) -> Result<Pose, Fall> {
        let (block, mut in_place) = (position.block.rolled(step).ok_or(Fall::NoSuchMove)?, position.in_place);
        self.bears(block, &in_place)?;
        for effect in self.fired(block, step) {
            in_place = std::array::from_fn(|word| in_place[word] & effect.keep[word] ^ effect.flip[word]);
        }
        let (block, fall) = self
            .teleported(block)
            .map_or((block, Fall::BridgeRemoved), |cubes| (cubes, Fall::LandsOnNothing));
        self.bears(block, &in_place).map_err(|_| fall)?;
        Ok(Pose { block: block.joined(), in_place })
    }

    #[inline]
    pub(super) fn is_goal(&self, block: Block) -> bool {
        matches!(block, Block::Standing(cell) if self.tile(cell) == Tile::Goal)
    }
}
