//! Our generic A* beside the `pathfinding` crate's, with Manhattan distance on the same 15-puzzles.

use std::time::Instant;

use anyhow::{Result, ensure};
use puzzlescope_solver::{Board, Level, Request, Run, Tables};

use crate::measure::with_peak_bytes;

/// Boards that need more are left out, since the other A* has no limit to stop at.
const SETTINGS: &str = "astar,max-nodes:12000000,time-limit:600";

/// The other side gets a fair state: one word, with the blank's place and the estimate carried along.
#[derive(Clone, Copy, Eq)]
struct Packed {
    tiles: u64,
    blank: u8,
    estimate: u8,
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        self.tiles == other.tiles
    }
}

impl std::hash::Hash for Packed {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.tiles);
    }
}

fn their_length(tiles: &[u8], goal: &[u8]) -> Option<u32> {
    let mut distances = [[0_u8; 16]; 16];
    for (home, &tile) in (0_u8..).zip(goal).filter(|&(_, &tile)| tile != 0) {
        distances[usize::from(tile)] =
            std::array::from_fn(|at| (at as u8 / 4).abs_diff(home / 4) + (at as u8 % 4).abs_diff(home % 4));
    }
    let distance = |tile: u64, place: u8| distances[tile as usize % 16][usize::from(place % 16)];
    let start = Packed {
        tiles: tiles.iter().rev().fold(0, |word, &tile| word << 4 | u64::from(tile)),
        blank: tiles.iter().position(|&tile| tile == 0)? as u8,
        estimate: tiles.iter().zip(0..).map(|(&tile, place)| distance(tile.into(), place)).sum(),
    };
    let successors = |&Packed { tiles, blank, estimate }: &Packed| {
        let sideways = [(blank % 4 > 0).then(|| blank - 1), (blank % 4 < 3).then(|| blank + 1)];
        let targets = [blank.checked_sub(4), sideways[0], sideways[1], (blank < 12).then(|| blank + 4)];
        targets.into_iter().flatten().map(move |to| {
            let tile = tiles >> (4 * to) & 15;
            let estimate = estimate + distance(tile, blank) - distance(tile, to);
            (Packed { tiles: tiles ^ tile << (4 * to) ^ tile << (4 * blank), blank: to, estimate }, 1_u32)
        })
    };
    pathfinding::prelude::astar(
        &start,
        successors,
        |state| state.estimate.into(),
        |state| state.estimate == 0,
    )
    .map(|(_, cost)| cost)
}

pub(crate) fn race(levels: &[Level]) -> Result<()> {
    let (mut boards, mut ours, mut theirs, mut peaks, mut most_bytes_a_state) =
        (0, 0.0, 0.0, [0, 0], 0.0_f64);
    for level in levels {
        let Board::NPuzzle(board) = &level.board else { continue };
        ensure!((board.rows(), board.columns()) == (4, 4), "the race with pathfinding needs 4×4 boards");
        let mut run = Run::new(&Request::new(level.clone(), &[], SETTINGS.parse()?), &Tables::default())?;
        let (report, our_peak) = with_peak_bytes(|| run.finish());
        let Some(solution) = report.solution else { continue };
        drop(run);
        let began = Instant::now();
        let (length, their_peak) = with_peak_bytes(|| their_length(board.tiles(), board.goal()));
        theirs += began.elapsed().as_secs_f64();
        ensure!(length.map(u64::from) == Some(solution.length), "the two searches disagree");
        (boards, ours) = (boards + 1, ours + report.millis / 1000.0);
        peaks = [peaks[0].max(our_peak >> 20), peaks[1].max(their_peak >> 20)];
        // With a consistent heuristic, each stored state has been expanded once or is still open.
        let stored = report.counters.expanded + report.counters.frontier;
        if stored >= 100_000 {
            most_bytes_a_state = most_bytes_a_state.max(our_peak as f64 / stored as f64);
        }
    }
    println!(
        "\nA* on the {boards} 15-puzzles that fit: ours {ours:.2} s and {} MB, pathfinding {theirs:.2} s and {} MB",
        peaks[0], peaks[1]
    );
    println!(
        "{:.2} times as fast, at most {most_bytes_a_state:.1} bytes a stored state from 100,000 states up",
        theirs / ours
    );
    Ok(())
}
