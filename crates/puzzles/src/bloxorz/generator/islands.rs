//! The lie of the land: plots with gaps between them, and a winding chain of islands on those plots.

use std::ops::Range;

use puzzlescope_search::Random;

use super::draft::Draft;
use crate::bloxorz::{Block, Tile};
use crate::grid::Shape;
use crate::{Cell, Difficulty, Direction};

const GAP: u8 = 2;
const NARROWEST_PLOT: u8 = 3;

pub(super) struct Chain {
    /// The cells that each island may cover, from the start's to the goal's.
    pub(super) islands: Vec<Vec<Cell>>,
    /// The cells that join each island to the next.
    pub(super) links: Vec<Vec<Cell>>,
}

#[derive(Clone)]
struct Plot {
    rows: Range<u8>,
    columns: Range<u8>,
}

/// Plain islands and a goal, laid one by one so that the block can stand on each.
pub(super) fn lay(shape: Shape, difficulty: Difficulty, random: &mut Random) -> Option<(Draft, Chain)> {
    let (rows, columns) = (divide(shape.rows, random), divide(shape.columns, random));
    let grid = Shape { rows: rows.len() as u8, columns: columns.len() as u8 };
    let mut route = (0..8).map(|_| wander(grid, random)).max_by_key(Vec::len)?;
    route.truncate(difficulty.select([2 + grid.area() / 3, 2 + grid.area() / 2, grid.area()]));
    let plot = |at: &Cell| Plot {
        rows: rows[usize::from(at.row)].clone(),
        columns: columns[usize::from(at.column)].clone(),
    };
    let plots: Vec<_> = route.iter().map(plot).collect();
    let mut chain = Chain { islands: plots.iter().map(Plot::cells).collect(), links: Vec::new() };
    let mut draft = Draft::empty(shape, random.pick(&chain.islands[0])?);
    plots[0].raise(&mut draft, random);
    draft.set(draft.start, Tile::Floor);
    for pair in plots.windows(2) {
        let (grown, link) = (0..60).find_map(|_| extend(&draft, &pair[0], &pair[1], random))?;
        draft = grown;
        chain.links.push(link);
    }
    let goal = plots.last()?.footholds(&draft).pop().filter(|&goal| goal != draft.start)?;
    draft.set(goal, Tile::Goal);
    Some((draft, chain))
}

/// The draft with one more island, and the link to it.
fn extend(draft: &Draft, last: &Plot, next: &Plot, random: &mut Random) -> Option<(Draft, Vec<Cell>)> {
    let (mut draft, link) = (draft.clone(), last.link_to(next, random).cells());
    link.iter().for_each(|&cell| draft.set(cell, Tile::Floor));
    next.raise(&mut draft, random);
    (next.footholds(&draft).len() >= 3).then_some((draft, link))
}

/// Parts a side into stretches of uneven length.
fn divide(side: u8, random: &mut Random) -> Vec<Range<u8>> {
    let count = (side + 3) / (6 + side / 24);
    let mut lengths = vec![NARROWEST_PLOT; count.into()];
    for _ in 0..side + GAP - count * (NARROWEST_PLOT + GAP) {
        let [one, other] = [(); 2].map(|()| random.below(count.into()));
        let shorter = if lengths[one] < lengths[other] { one } else { other };
        lengths[shorter] += 1;
    }
    let mut next = 0;
    let stretch = |length| {
        next += length + GAP;
        next - length - GAP..next - GAP
    };
    lengths.into_iter().map(stretch).collect()
}

/// A walk from the left edge that never meets itself. It favours tight spots, which it would else cut off.
fn wander(grid: Shape, random: &mut Random) -> Vec<Cell> {
    let mut route = vec![Cell::new(random.below(grid.rows.into()) as u8, 0)];
    loop {
        let exits = |cell: Cell| {
            let around = Direction::ALL.into_iter().map(move |way| cell.neighbour(way));
            around.filter(|&next| grid.index(next).is_some() && !route.contains(&next))
        };
        let next =
            exits(route[route.len() - 1]).min_by_key(|&next| 2 * exits(next).count() + random.below(4));
        let Some(next) = next else { return route };
        route.push(next);
    }
}

impl Plot {
    fn cells(&self) -> Vec<Cell> {
        self.rows
            .clone()
            .flat_map(|row| self.columns.clone().map(move |column| Cell::new(row, column)))
            .collect()
    }

    /// Covers the plot with floor, but for bites out of its corners and perhaps a pond.
    fn raise(&self, draft: &mut Draft, random: &mut Random) {
        let cells = self.cells();
        cells.iter().for_each(|&cell| draft.set(cell, Tile::Floor));
        for _ in 0..1 + random.below(2 + cells.len() / 20) {
            let [rows, columns] = [&self.rows, &self.columns].map(|side| {
                let depth = 1 + random.below(side.len() / 2) as u8;
                if random.below(2) == 0 { side.start..side.start + depth } else { side.end - depth..side.end }
            });
            Self { rows, columns }.cells().into_iter().for_each(|cell| draft.set(cell, Tile::Void));
        }
        (0..cells.len() / 16).for_each(|_| draft.set(cells[random.below(cells.len())], Tile::Void));
    }

    /// A causeway one or two tiles wide across the gap to a neighbouring plot.
    fn link_to(&self, other: &Self, random: &mut Random) -> Self {
        let span = |(one, other): (&Range<u8>, &Range<u8>)| {
            if one != other {
                return one.end.min(other.end)..one.start.max(other.start);
            }
            let width = 1 + random.below(2);
            let first = one.start + random.below(one.len() + 1 - width) as u8;
            first..first + width as u8
        };
        let [rows, columns] = [(&self.rows, &other.rows), (&self.columns, &other.columns)].map(span);
        Self { rows, columns }
    }

    /// Where on the plot the block can come to stand, the farthest last.
    fn footholds(&self, draft: &Draft) -> Vec<Cell> {
        let foothold = |(block, _)| match block {
            Block::Standing(cell) if self.rows.contains(&cell.row) && self.columns.contains(&cell.column) => {
                Some(cell)
            }
            _ => None,
        };
        draft.explore(false).into_iter().filter_map(foothold).collect()
    }
}
