//! Mazes from a seed: a style lays the ground, and the ends are put far apart in its largest open part.

use std::ops::{Range, RangeInclusive};

use puzzlescope_search::Random;
use serde::{Deserialize, Serialize};

use super::draft::{DEAREST, Draft};
use super::ground::{FLOOR, Ground, WALL};
use super::way::{Spot, Way};
use super::{Board, LONGEST_SIDE};
use crate::recipe::{nearest_size, size_within};
use crate::{Difficulty, Dimensions, Text, text};

const SIDES: RangeInclusive<u32> = 5..=LONGEST_SIDE;

/// The kind of maze to generate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Style {
    /// Corridors, with exactly one way between any two cells.
    #[default]
    Perfect,
    /// Rooms joined by doors.
    Rooms,
    /// Single walls on open floor.
    Scattered,
    /// Hills of costly ground.
    Terrain,
}

impl std::str::FromStr for Style {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        match id {
            "perfect" => Ok(Self::Perfect),
            "rooms" => Ok(Self::Rooms),
            "scattered" => Ok(Self::Scattered),
            "terrain" => Ok(Self::Terrain),
            _ => Err(text!("the style is perfect, rooms, scattered or terrain")),
        }
    }
}

/// The style that a maze is most like, by its top left corner, so that a large one takes no longer.
fn style_of(ground: &Ground) -> Style {
    const CORNER: u16 = 32;
    let (rows, columns) = (ground.rows.min(CORNER), ground.columns.min(CORNER));
    let is_floor = |row, column| ground.is_floor(Spot::new(row, column));
    let has_open_square = (1..rows).any(|row| {
        (1..columns).any(|column| {
            [row - 1, row].into_iter().all(|row| is_floor(row, column - 1) && is_floor(row, column))
        })
    });
    let floor_on_top = (0..columns).filter(|&column| is_floor(0, column)).count();
    match floor_on_top {
        _ if !ground.is_level => Style::Terrain,
        _ if floor_on_top == columns.into() => Style::Scattered,
        _ if !has_open_square => Style::Perfect,
        // A wall all along, but perhaps for a way in.
        ..=1 => Style::Rooms,
        _ => Style::Scattered,
    }
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let [rows, columns] = [board.rows(), board.columns()].map(|side| Some(nearest_size(side.into(), SIDES)));
    Dimensions {
        rows,
        columns,
        style: Some(style_of(&board.ground)),
        diagonals: Some(board.has_diagonals()),
        ..Dimensions::default()
    }
}

pub(super) fn generate(
    sizes: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let usual = difficulty.select([11, 21, 41]);
    let rows = size_within(text!("rows"), sizes.rows, usual, SIDES)? as u16;
    let columns = size_within(text!("columns"), sizes.columns, usual, SIDES)? as u16;
    let costs = vec![WALL; usize::from(rows) * usize::from(columns)];
    let mut draft =
        Draft { rows, columns, costs, has_diagonals: sizes.diagonals == Some(true), ..Draft::default() };
    match sizes.style.unwrap_or_default() {
        Style::Perfect => carve_corridors(&mut draft, random),
        Style::Rooms => {
            divide(&mut draft, [1..rows - 1, 1..columns - 1], difficulty.select([9, 7, 5]), random)
        }
        Style::Scattered => scatter(&mut draft, difficulty.select([15, 25, 33]), random),
        Style::Terrain => raise_hills(&mut draft, random),
    }
    let ground = draft.ground()?;
    let start = largest_part(&ground).last().copied().unwrap_or_default();
    let reached = flood(&ground, start, &mut vec![false; draft.costs.len()]);
    let goal = reached[(reached.len() * difficulty.select([3, 4, 5])).div_ceil(5) - 1];
    for spot in [start, goal] {
        lay(&mut draft, spot, FLOOR);
    }
    Draft { start: Some(start), goals: vec![goal], ..draft }.check().map_err(|error| error.message)
}

fn lay(draft: &mut Draft, spot: Spot, cost: u8) {
    let place = draft.place(spot);
    draft.costs[place] = cost;
}

/// The cells that can be reached from `start` and are not yet `seen`, the nearest first.
fn flood(ground: &Ground, start: Spot, seen: &mut [bool]) -> Vec<Spot> {
    let mut is_new = |spot| !std::mem::replace(&mut seen[ground.place(spot) as usize], true);
    let (mut reached, mut next) = (Vec::from_iter(is_new(start).then_some(start)), 0);
    while let Some(&spot) = reached.get(next) {
        let open = ground.ways().iter().filter(|way| ground.exits(spot) & way.bit() != 0);
        reached.extend(open.map(|&way| spot.toward(way)).filter(|&spot| is_new(spot)));
        next += 1;
    }
    reached
}

fn largest_part(ground: &Ground) -> Vec<Spot> {
    let mut seen = vec![false; ground.costs.len()];
    let parts =
        ground.spots().filter(|&spot| ground.is_floor(spot)).map(|spot| flood(ground, spot, &mut seen));
    parts.max_by_key(Vec::len).unwrap_or_default()
}

/// A random depth-first walk over the cells of odd row and column.
fn carve_corridors(draft: &mut Draft, random: &mut Random) {
    let mut trail = vec![Spot::new(1, 1)];
    lay(draft, trail[0], FLOOR);
    while let Some(&spot) = trail.last() {
        let is_untouched = |way: &Way| {
            let next = spot.toward(*way).toward(*way);
            next.row < draft.rows - 1 && next.column < draft.columns - 1 && draft.cost(next) == WALL
        };
        let ways: Vec<_> = Way::ALL[..4].iter().copied().filter(is_untouched).collect();
        let Some(way) = random.pick(&ways) else {
            trail.pop();
            continue;
        };
        let door = spot.toward(way);
        lay(draft, door, FLOOR);
        lay(draft, door.toward(way), FLOOR);
        trail.push(door.toward(way));
    }
}

/// Splits an area until its rooms are small. Walls are on even lines and doors on odd, so no wall blocks a door.
fn divide(draft: &mut Draft, area: [Range<u16>; 2], widest_room: usize, random: &mut Random) {
    let axis = usize::from(area[1].len() > area[0].len());
    let (along, across) = (area[axis].clone(), area[1 - axis].clone());
    if along.len() <= widest_room + 1 {
        for row in area[0].clone() {
            area[1].clone().for_each(|column| lay(draft, Spot::new(row, column), FLOOR));
        }
        return;
    }
    let wall = along.start + 3 + 2 * random.below((along.len() - 5) / 2) as u16;
    for _ in 0..=across.len() / 12 {
        let door = across.start + 2 * random.below(across.len().div_ceil(2)) as u16;
        lay(draft, if axis == 0 { Spot::new(wall, door) } else { Spot::new(door, wall) }, FLOOR);
    }
    for side in [along.start..wall, wall + 1..along.end] {
        let mut part = area.clone();
        part[axis] = side;
        divide(draft, part, widest_room, random);
    }
}

/// The top row is left open, so that there is always somewhere to go.
fn scatter(draft: &mut Draft, percent: usize, random: &mut Random) {
    let (top, rest) = draft.costs.split_at_mut(draft.columns.into());
    top.fill(FLOOR);
    rest.iter_mut().for_each(|cost| *cost = if random.below(100) < percent { WALL } else { FLOOR });
}

/// Random heights on a coarse lattice, with even slopes between. The low ground is plain floor.
fn raise_hills(draft: &mut Draft, random: &mut Random) {
    const PLAIN: usize = 5;
    let (rows, columns) = (usize::from(draft.rows), usize::from(draft.columns));
    let span = (rows.max(columns) / 8).max(3);
    let across = columns / span + 2;
    let heights: Vec<_> = (0..across * (rows / span + 2)).map(|_| random.below(PLAIN + 11)).collect();
    let blend = |from: usize, to: usize, at: usize| from * (span - at % span) + to * (at % span);
    for (place, cost) in draft.costs.iter_mut().enumerate() {
        let (row, column) = (place / columns, place % columns);
        let corner = row / span * across + column / span;
        let [above, below] =
            [corner, corner + across].map(|left| blend(heights[left], heights[left + 1], column));
        *cost =
            ((blend(above, below, row) / (span * span)).saturating_sub(PLAIN) as u8).clamp(FLOOR, DEAREST);
    }
}
