//! Random Bloxorz levels: a chain of islands, in which each link is the only way on.
//!
//! So a link that becomes a bridge or a teleport cannot be avoided. Every change is tried several ways,
//! each is solved, and the one with the longest optimum stays.

mod draft;
mod islands;

use std::ops::RangeInclusive;

use puzzlescope_search::Random;

use super::{Action, Board, LONGEST_SIDE, Switch, Teleport, Tile};
use crate::grid::Shape;
use crate::recipe::{nearest_size, nothing_turned_up, size_within};
use crate::{Cell, Difficulty, Dimensions, Text, text};
use draft::Draft;
use islands::Chain;

const SIDES: RangeInclusive<u32> = 5..=LONGEST_SIDE;
const FEWEST_MOVES: u32 = 6;
const ATTEMPTS: usize = 200;

pub(super) fn generate(
    dimensions: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, 10, SIDES)? as u8;
    let columns = size_within(text!("columns"), dimensions.columns, 15, SIDES)? as u8;
    let shape = Shape { rows, columns };
    let designs = (0..ATTEMPTS).filter_map(|_| design(shape, difficulty, random));
    let draft = difficulty.choose(designs.take((600 / shape.area()).clamp(1, 9)).collect());
    draft.and_then(|draft| draft.stage()).map(Board::new).ok_or_else(nothing_turned_up)
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let side = |side: u8| Some(nearest_size(side.into(), SIDES));
    Dimensions { rows: side(board.rows()), columns: side(board.columns()), ..Dimensions::default() }
}

/// A level and its optimum.
fn design(shape: Shape, difficulty: Difficulty, random: &mut Random) -> Option<(u64, Draft)> {
    let (draft, chain) = islands::lay(shape, difficulty, random)?;
    let tries = difficulty.select([1, 3, 8]);
    let mut designer = Designer { optimum: draft.optimum()?, draft, chain: &chain, tries, random };
    let mut links: Vec<_> = (0..chain.links.len()).collect();
    if designer.random.below(6) < difficulty.select([0, 2, 3])
        && let Some(last) = links.pop()
    {
        designer.add_teleport(last);
    }
    designer.random.shuffle(&mut links);
    links
        .iter()
        .take(difficulty.select([1, 2, 3]) + links.len() / 24)
        .for_each(|&link| designer.add_bridge(link));
    (0..difficulty.select([1, 2, 3]) + links.len() / 8).for_each(|_| designer.add_fragile_patch());
    // Solving a large map takes long, and its length makes it hard enough.
    let rounds =
        difficulty.select([4, 40, 400]).min(difficulty.select([10_000, 60_000, 240_000]) / shape.area());
    (0..rounds).for_each(|_| designer.reshape());
    designer.firm_up_idle_tiles();
    (designer.optimum >= FEWEST_MOVES)
        .then(|| (designer.optimum.into(), designer.draft.without_untouched_tiles()))
}

struct Designer<'a> {
    /// Always solvable, in `optimum` moves.
    draft: Draft,
    optimum: u32,
    chain: &'a Chain,
    /// How many ways of making a change are compared.
    tries: usize,
    random: &'a mut Random,
}

impl Designer<'_> {
    /// Makes the change in the way that gives the longest optimum, if any gives `at_least`.
    fn change(
        &mut self,
        attempts: usize,
        at_least: u32,
        edit: &dyn Fn(&mut Draft, &mut Random) -> Option<()>,
    ) {
        let attempt = |_| {
            let mut draft = self.draft.clone();
            edit(&mut draft, self.random)?;
            Some((draft.optimum().filter(|&optimum| optimum >= at_least)?, draft))
        };
        let best = (0..attempts).filter_map(attempt).take(self.tries).max_by_key(|&(optimum, _)| optimum);
        if let Some(best) = best {
            (self.optimum, self.draft) = best;
        }
    }

    /// The switch is on one of the last few islands before the bridge.
    fn add_bridge(&mut self, link: usize) {
        let chain = self.chain;
        let kind = [Tile::SoftSwitch, Tile::HeavySwitch][self.random.below(2)];
        let action = [Action::Place, Action::Toggle][self.random.below(2)];
        self.change(24, 0, &|draft, random| {
            let island = &chain.islands[link - random.below(link.min(2) + 1)];
            let (at, bridges) = (draft.place(kind, island, random)?, chain.links[link].clone());
            bridges.iter().for_each(|&cell| draft.set(cell, Tile::Void));
            draft.switches.push(Switch { at, action, bridges });
            Some(())
        });
    }

    /// Only the last link becomes a teleport: two cubes free to roam a whole map have too many positions.
    fn add_teleport(&mut self, link: usize) {
        let chain = self.chain;
        self.change(24, 0, &|draft, random| {
            let at = draft.place(Tile::Teleport, &chain.islands[link], random)?;
            let mut target = || draft.plain_cell(&chain.islands[link + 1], random);
            let targets = [target()?, target()?];
            chain.links[link].iter().for_each(|&cell| draft.set(cell, Tile::Void));
            draft.teleports.push(Teleport { at, targets });
            (targets[0].distance(targets[1]) > 1).then_some(())
        });
    }

    fn add_fragile_patch(&mut self) {
        let chain = self.chain;
        self.change(16, self.optimum + 1, &|draft, random| {
            let centre = draft.plain_cell(&chain.islands[random.below(chain.islands.len())], random)?;
            let [top, left] =
                [centre.row, centre.column].map(|line| line.saturating_sub(random.below(2) as u8));
            for offset in (Shape { rows: 2, columns: 2 }).cells() {
                let cell = Cell::new(top + offset.row, left + offset.column);
                if draft.is_plain(cell) {
                    draft.set(cell, Tile::Fragile);
                }
            }
            Some(())
        });
    }

    /// Takes a tile away if that forces a detour, or adds one if it opens no short cut, only false trails.
    fn reshape(&mut self) {
        let island = &self.chain.islands[self.random.below(self.chain.islands.len())];
        let cell = island[self.random.below(island.len())];
        let (tile, at_least) = match self.draft.tile(cell) {
            Tile::Void => (Tile::Floor, self.optimum),
            _ if self.draft.is_plain(cell) => (Tile::Void, self.optimum + 1),
            _ => return,
        };
        self.change(1, at_least, &|draft, _| {
            draft.set(cell, tile);
            Some(())
        });
    }

    /// Turns an island's fragile tiles back into floor if they no longer force a detour.
    fn firm_up_idle_tiles(&mut self) {
        for (index, island) in self.chain.islands.iter().enumerate() {
            let links = self.chain.links.iter().take(index + 1).skip(index.saturating_sub(1)).flatten();
            let mut firm = self.draft.clone();
            let is_fragile = |&&cell: &&Cell| self.draft.tile(cell) == Tile::Fragile;
            let firmed =
                island.iter().chain(links).filter(is_fragile).map(|&cell| firm.set(cell, Tile::Floor));
            if firmed.count() > 0 && firm.optimum() == Some(self.optimum) {
                self.draft = firm;
            }
        }
    }
}
