//! A level being designed, and the breadth-first search that measures it.

use puzzlescope_search::{Entry, Ledger, Random, StateTable};

use crate::bloxorz::stage::Stage;
use crate::bloxorz::{Block, Switch, Teleport, Tile};
use crate::grid::Shape;
use crate::{Cell, Direction, Move};

#[derive(Clone)]
pub(super) struct Draft {
    shape: Shape,
    tiles: Vec<Tile>,
    pub(super) start: Cell,
    pub(super) switches: Vec<Switch>,
    pub(super) teleports: Vec<Teleport>,
}

impl Draft {
    pub(super) fn empty(shape: Shape, start: Cell) -> Self {
        Self {
            shape,
            tiles: vec![Tile::Void; shape.area()],
            start,
            switches: Vec::new(),
            teleports: Vec::new(),
        }
    }

    pub(super) fn tile(&self, cell: Cell) -> Tile {
        self.shape.index(cell).map_or(Tile::Void, |index| self.tiles[index])
    }

    pub(super) fn set(&mut self, cell: Cell, tile: Tile) {
        self.tiles[self.shape.at(cell)] = tile;
    }

    /// Whether a cell is floor on which nothing starts or lands.
    pub(super) fn is_plain(&self, cell: Cell) -> bool {
        let is_target = self.teleports.iter().any(|teleport| teleport.targets.contains(&cell));
        self.tile(cell) == Tile::Floor && cell != self.start && !is_target
    }

    pub(super) fn plain_cell(&self, island: &[Cell], random: &mut Random) -> Option<Cell> {
        (0..8).find_map(|_| random.pick(island).filter(|&cell| self.is_plain(cell)))
    }

    /// Puts a tile somewhere on an island, and says where.
    pub(super) fn place(&mut self, tile: Tile, island: &[Cell], random: &mut Random) -> Option<Cell> {
        self.plain_cell(island, random).inspect(|&cell| self.set(cell, tile))
    }

    pub(super) fn stage(&self) -> Option<Stage> {
        let Self { shape, tiles, start, switches, teleports } = self.clone();
        Stage::new(shape, tiles, start, switches, teleports).ok()
    }

    /// Every way the block can come to rest, with the moves it takes, the nearest first. The search goes no
    /// further than the goal if it `stops_at_goal`.
    pub(super) fn explore(&self, stops_at_goal: bool) -> Vec<(Block, u32)> {
        let Some(stage) = self.stage() else { return Vec::new() };
        let (mut seen, mut ledger) = (StateTable::new(1, 0), Ledger::new(0, u64::MAX));
        let mut is_new = |block: Block, bridges: u64| {
            let key = block.cells().iter().fold(bridges, |key, &cell| key << 16 | self.shape.at(cell) as u64);
            matches!(seen.insert(&[key], &[], &mut ledger), Ok(Entry::New(_)))
        };
        is_new(stage.start.block, stage.start.in_place[0]);
        let (mut queue, mut done) = (vec![(stage.start, 0)], 0);
        while let Some(&(position, moves)) = queue.get(done) {
            done += 1;
            if stops_at_goal && stage.is_goal(position.block) {
                break;
            }
            for step in Direction::ALL.into_iter().flat_map(|way| [Move::Upper(way), Move::Lower(way)]) {
                let next =
                    stage.after(&position, step).ok().filter(|next| is_new(next.block, next.in_place[0]));
                queue.extend(next.map(|next| (next, moves + 1)));
            }
        }
        queue[..done].iter().map(|&(position, moves)| (position.block, moves)).collect()
    }

    /// The fewest moves, unless there is no solution.
    pub(super) fn optimum(&self) -> Option<u32> {
        match self.explore(true).pop()? {
            (Block::Standing(cell), moves) if self.tile(cell) == Tile::Goal => Some(moves),
            _ => None,
        }
    }

    pub(super) fn without_untouched_tiles(&self) -> Self {
        let mut tidy = Self { tiles: vec![Tile::Void; self.shape.area()], ..self.clone() };
        let touched = self.explore(false).into_iter().flat_map(|(block, _)| block.cells());
        let teleports = self.teleports.iter().map(|teleport| teleport.at);
        touched.chain(teleports).for_each(|cell| tidy.set(cell, self.tile(cell)));
        tidy
    }
}
