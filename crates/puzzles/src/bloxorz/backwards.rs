//! Bloxorz in reverse: every goal position, and every position that one move leads from.

use super::Block;
use super::stage::{Bridges, Pose, Stage};
use crate::{Direction, Move};

/// `known` with each of the `unknown` bridges in place or not, in every combination.
fn combinations(known: Pose, unknown: Vec<usize>) -> impl Iterator<Item = Pose> {
    // A search runs out of memory long before it has seen 2^63 of them.
    (0..1_u64 << unknown.len().min(63)).map(move |choice| {
        let mut position = known;
        for (_, bridge) in (0..63).zip(&unknown).filter(|(bit, _)| choice >> bit & 1 == 1) {
            position.in_place[bridge / 64] |= 1 << (bridge % 64);
        }
        position
    })
}

/// A position in which the bridges in `kept` are as in `in_place`, and the list of the others, which
/// could be either way. Those under `borne` are known to be in place.
fn partly_known(stage: &Stage, borne: [Block; 2], in_place: Bridges, kept: Bridges) -> (Pose, Vec<usize>) {
    let mut position =
        Pose { block: borne[0], in_place: std::array::from_fn(|word| in_place[word] & kept[word]) };
    let under: Vec<_> =
        borne.iter().flat_map(|block| block.cells()).filter_map(|cell| stage.bridge(cell)).collect();
    let mut unknown = Vec::new();
    for bridge in (0..stage.bridge_count).filter(|bridge| kept[bridge / 64] >> (bridge % 64) & 1 == 0) {
        if under.contains(&(bridge as u8)) {
            position.in_place[bridge / 64] |= 1 << (bridge % 64);
        } else {
            unknown.push(bridge);
        }
    }
    (position, unknown)
}

pub(super) fn goals(stage: &Stage) -> impl Iterator<Item = Pose> + use<> {
    let standing = stage.shape.cells().map(Block::Standing).filter(|&block| stage.is_goal(block));
    let families: Vec<_> = standing.map(|block| partly_known(stage, [block; 2], [0; 4], [0; 4])).collect();
    families.into_iter().flat_map(|(known, unknown)| combinations(known, unknown))
}

/// Where the block may have come down, before a teleport or a join left it as `block`.
fn landings(stage: &Stage, block: Block) -> Vec<Block> {
    let mut landings = vec![block];
    if let Block::Lying(one, other) = block {
        landings.extend([Block::Split(one, other), Block::Split(other, one)]);
    }
    let teleports = stage.teleports.iter().filter(|teleport| Block::on(teleport.targets) == block);
    landings.extend(teleports.map(|teleport| Block::Standing(teleport.at)));
    landings
}

pub(super) fn predecessors(stage: &Stage, position: &Pose) -> impl Iterator<Item = Pose> + use<> {
    let mut families = Vec::new();
    for landing in landings(stage, position.block) {
        for (way, cube) in
            Direction::ALL.into_iter().flat_map(|way| [Move::Upper, Move::Lower].map(|cube| (way, cube)))
        {
            let could_rest = |block: &Block| Block::on(block.cells()) == *block;
            let Some(before) = landing.rolled(cube(way.opposite())).filter(could_rest) else { continue };
            // A toggle can be undone. A switch that places or removes a bridge forgets how it was.
            let (mut in_place, mut kept) = (position.in_place, [u64::MAX; 4]);
            for effect in stage.fired(landing, cube(way)) {
                in_place = std::array::from_fn(|word| in_place[word] ^ effect.flip[word]);
                kept = std::array::from_fn(|word| kept[word] & effect.keep[word]);
            }
            // What is still unknown has no bearing on the move, so one try speaks for all.
            let (known, unknown) = partly_known(stage, [before, landing], in_place, kept);
            if stage.bears(before, &known.in_place).is_ok() && stage.after(&known, cube(way)) == Ok(*position)
            {
                families.push((known, unknown));
            }
        }
    }
    families.into_iter().flat_map(|(known, unknown)| combinations(known, unknown))
}
