//! Random Sokoban levels. Stones are pulled away from the goals of a room, so pushing them back solves it,
//! and the room is altered for as long as that makes the level harder.

mod pulls;
mod room;

use std::ops::RangeInclusive;
use std::sync::Arc;

use puzzlescope_search::Random;

use super::{Board, HEAVIEST};
use crate::grid::Shape;
use crate::recipe::{nearest_size, nothing_turned_up, size_within};
use crate::{Difficulty, Dimensions, Text, text};
use pulls::Start;
use room::Room;

const SIDES: RangeInclusive<u32> = 6..=20;
const MOST_STONES: u32 = 12;
const ATTEMPTS: u32 = 2000;

/// Stones need room to be pushed about in.
fn stone_counts(rows: u32, columns: u32) -> RangeInclusive<u32> {
    1..=((rows - 2) * (columns - 2) / 6).min(MOST_STONES)
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let [rows, columns] = [board.rows(), board.columns()].map(|side| nearest_size(side.into(), SIDES));
    Dimensions {
        rows: Some(rows),
        columns: Some(columns),
        stones: Some(nearest_size(board.stones.len(), stone_counts(rows, columns))),
        max_weight: board.weights.iter().copied().max(),
        ..Dimensions::default()
    }
}

pub(super) fn generate(
    dimensions: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let rows = size_within(text!("rows"), dimensions.rows, 8, SIDES)?;
    let columns = size_within(text!("columns"), dimensions.columns, 8, SIDES)?;
    let counts = stone_counts(rows, columns);
    let usual = ((rows + columns) / 5).min(*counts.end());
    let stones = size_within(text!("stones in a room of this size"), dimensions.stones, usual, counts)?;
    let heaviest = size_within(text!("the heaviest weight"), dimensions.max_weight, 9, 0..=HEAVIEST)?;
    let shape = Shape { rows: rows as u8, columns: columns as u8 };
    let (room, start) = design(shape, stones, difficulty, random).ok_or_else(nothing_turned_up)?;
    let map = Arc::new(room.map());
    Ok(Board {
        player: map.cell(start.player),
        stones: start.stones.iter().map(|&stone| map.cell(stone)).collect(),
        weights: weights(stones, heaviest, random).into(),
        map,
    })
}

/// The best of a few new rooms, and then of small changes to it.
fn design(shape: Shape, stones: u32, difficulty: Difficulty, random: &mut Random) -> Option<(Room, Start)> {
    let most_pulls = 3 + stones * (u32::from(shape.rows + shape.columns) / difficulty.select([6, 3, 1]));
    let rounds = difficulty.select([12, 60, 300]);
    let most_work = difficulty.select([5_000_000, 12_000_000, 30_000_000]);
    let (mut best, mut work) = (None::<(Room, Start)>, 0);
    for round in 0..ATTEMPTS {
        let room = match &best {
            Some(_) if round >= rounds || work >= most_work => break,
            Some((room, _)) if round >= rounds / 6 || work >= most_work / 3 => room.altered(random),
            _ => Room::new(shape, stones as usize, random),
        };
        let Some(room) = room else { continue };
        let start = pulls::hardest_start(&room.map(), most_pulls, random, &mut work);
        let to_match = best.as_ref().map_or(0, |(_, start)| start.score);
        if start.pushes >= stones + 3 && start.score >= to_match {
            best = Some((room, start));
        }
    }
    best
}

/// One stone is as heavy as may be and one is light, so that it matters which goes where.
fn weights(stones: u32, heaviest: u32, random: &mut Random) -> Vec<u32> {
    let weight = |stone| match stone {
        0 => heaviest,
        1 => 1 + random.below(heaviest as usize / 4) as u32,
        _ => 1 + random.below(heaviest as usize) as u32,
    };
    let mut weights: Vec<_> = (0..stones).map(weight).map(|weight| weight.min(heaviest)).collect();
    random.shuffle(&mut weights);
    weights
}
