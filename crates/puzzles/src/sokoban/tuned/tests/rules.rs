//! Each pruning rule and bound, on every position of small rooms.

use std::collections::{BTreeMap, VecDeque};
use std::pin::pin;
use std::task::Poll;

use puzzlescope_search::{Ledger, Random};

use super::room;
use crate::sokoban::map::{Square, WALL};
use crate::sokoban::tuned::corral::Fences;
use crate::sokoban::tuned::desk::Desk;
use crate::sokoban::tuned::estimate::Estimate;
use crate::sokoban::tuned::level::{Level, Way};
use crate::sokoban::tuned::lost::Detector;
use crate::sokoban::tuned::obstacles::Obstacles;
use crate::sokoban::tuned::position::{Position, members};
use crate::sokoban::tuned::regions::Regions;

/// The fewest pushes or pulls to the targets, by the set of stones and the player's square.
type Distances = BTreeMap<(u64, Square), u64>;

/// Plain breadth-first search away from the targets, by single steps and with no pruning.
fn all_distances(level: &Level, way: Way) -> Distances {
    let solved = level.targets(way).squares.iter().map(|&square| 1 << square).sum::<u64>();
    let players = level.map.floor().filter(|&square| solved >> square & 1 == 0);
    let (mut distances, mut queue) =
        (Distances::new(), players.map(|player| (solved, player, 0)).collect::<VecDeque<_>>());
    while let Some((stones, player, distance)) = queue.pop_front() {
        if distances.contains_key(&(stones, player)) {
            continue;
        }
        distances.insert((stones, player), distance);
        let has_stone = |square: Square| stones >> square & 1 != 0;
        let is_free = |square| square != WALL && !has_stone(square);
        for direction in 0..4 {
            let (ahead, behind) = (level.next(player, direction), level.next(player, direction ^ 2));
            if is_free(ahead) {
                queue.push_front((stones, ahead, distance));
            }
            let (from, to) =
                if way == Way::Push { (behind, player) } else { (ahead, level.next(ahead, direction)) };
            if has_stone(from) && is_free(to) && (way == Way::Pull || is_free(ahead)) {
                queue.push_back((stones ^ 1 << from ^ 1 << to, ahead, distance + 1));
            }
        }
    }
    distances
}

fn on_rooms(count: usize, mut check: impl FnMut(&Level)) {
    let mut random = Random::new(6);
    for index in 0..count {
        let board = room((5, 5), 18 + index % 4, &[0; 4][index % 2..], &mut random);
        check(&Level::new(&board, &Desk::new(Ledger::new(0, u64::MAX))).unwrap());
    }
}

/// Visits each position that can be solved, once for each region, with its distance.
fn on_solvable(level: &Level, distances: &Distances, mut check: impl FnMut(&Position, &Regions, u64)) {
    let (mut position, mut regions) = (Position::empty(level), Regions::new(level));
    for (&(stones, player), &distance) in distances {
        position.set_stones(&Vec::from_iter(members(std::iter::once(stones))));
        position.player = player;
        if regions.find_all(level, &position) == player {
            check(&position, &regions, distance);
        }
    }
}

#[test]
fn no_solvable_position_is_called_lost() {
    on_rooms(60, |level| {
        for way in [Way::Push, Way::Pull] {
            let mut detector = Detector::new(level, way).unwrap().thorough();
            on_solvable(level, &all_distances(level, way), |position, regions, _| {
                assert_eq!(detector.loss(position, regions), Ok(None), "{way:?} {:?}", position.stones());
            });
        }
    });
}

#[test]
fn estimates_never_exceed_the_distance() {
    on_rooms(30, |level| {
        for way in [Way::Push, Way::Pull] {
            let building = pin!(Estimate::new(level, way, &level.targets(way).squares));
            let Poll::Ready(Ok(mut estimate)) = level.desk.advance(building) else {
                panic!("a small table is built at once")
            };
            on_solvable(level, &all_distances(level, way), |position, _, distance| {
                assert!(estimate.of(position, |_| 1).is_some_and(|bound| bound <= distance));
            });
        }
    });
}

#[test]
fn a_fence_keeps_a_shortest_solution() {
    let mut narrowed = 0;
    on_rooms(200, |level| {
        let (distances, mut fences, mut stones) =
            (all_distances(level, Way::Push), Fences::new(level), Vec::new());
        on_solvable(level, &distances, |position, regions, distance| {
            fences.choose(level, position, regions, &mut stones);
            narrowed += usize::from(stones.len() < position.stones().len());
            let distance_after = |from: Square, side| {
                let (to, player) = position.step(level, Way::Push, from, side)?;
                let is_possible = regions.is_reached(level.next(from, side));
                distances.get(&(position.bits()[0] ^ 1 << from ^ 1 << to, player)).filter(|_| is_possible)
            };
            let nearest = stones
                .iter()
                .flat_map(|&from| (0..4).filter_map(move |side| distance_after(from, side)))
                .min();
            assert!(distance == 0 || nearest == Some(&(distance - 1)));
        });
    });
    assert!(narrowed > 100, "the rule applied only {narrowed} times");
}

#[test]
fn the_ring_tells_what_a_flood_would() {
    let mut random = Random::new(7);
    for _ in 0..100 {
        let (board, desk) = (room((8, 8), 52, &[0; 10], &mut random), Desk::new(Ledger::new(0, u64::MAX)));
        let level = Level::new(&board, &desk).unwrap();
        let (mut position, mut regions, mut obstacles) =
            (Position::start(&level), Regions::new(&level), Obstacles::default());
        let (passages, from) = (obstacles.survey(&level, &position), position.stones()[0]);
        obstacles.leave_out(&level, &position, from);
        position.lift(0);
        let passages = passages - usize::from(obstacles.effect(&level, &position, from).passages);
        for square in level.map.floor().filter(|&square| position.is_free(square)).collect::<Vec<_>>() {
            let effect = obstacles.effect(&level, &position, square);
            position.put_down(0, square);
            assert_eq!(
                Obstacles::default().survey(&level, &position),
                passages + usize::from(effect.passages)
            );
            for side in 0..4 {
                position.player = level.next(square, side);
                if position.is_free(position.player) {
                    regions.find_reach(&level, &position);
                    assert_eq!(effect.joined[side], regions.reached_sides(&level, square));
                }
            }
            position.lift(0);
        }
    }
}
