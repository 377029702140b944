//! The estimate of the pours a Water Sort position needs.

use puzzlescope_search::Cost;

use super::Rule;
use super::tubes::Tubes;
use crate::searchable::Admissible;
use crate::{Heuristic, text};

pub(super) const SEGMENTS: Heuristic = Heuristic {
    id: "segments",
    admissible: Admissible::Yes,
    name: || text!("Segments"),
    summary: || {
        text!(
            "Counts the colour changes inside tubes, and the tubes that must be emptied because their bottom colour has enough already. One pour mends at most one of these, so it never overestimates. With balls, it counts those that must move."
        )
    },
};

/// A lower bound on the moves to the goal, which is to uncover a unit where any are hidden.
#[inline]
pub(super) fn least_moves(tubes: &Tubes, tubes_to_fill: &[u8; 256]) -> Cost {
    match (tubes.hidden, tubes.rule) {
        (None, Rule::Water) => segments(tubes, tubes_to_fill),
        (None, Rule::Balls) => balls_to_move(tubes, tubes_to_fill),
        (Some(hidden), _) => layers_above(tubes, hidden),
    }
}

fn layers_above(tubes: &Tubes, colour: u8) -> Cost {
    let layers = |tube: &[u8]| tube.chunk_by(|a, b| a == b).rev().position(|run| run[0] == colour);
    tubes.iter().filter_map(layers).min().unwrap_or(0) as Cost
}

/// Every ball moves, but for the bottom runs of the tubes in which its colour ends. If the colour has
/// one such tube, its balls higher up in that tube must leave and come back.
fn balls_to_move(tubes: &Tubes, tubes_to_fill: &[u8; 256]) -> Cost {
    let (mut savings, mut balls) = (Vec::with_capacity(tubes.count()), 0);
    for tube in tubes.iter().filter(|tube| !tube.is_empty()) {
        let run = tube.iter().take_while(|&&ball| ball == tube[0]).count();
        let higher = tube[run..].iter().filter(|&&ball| ball == tube[0]).count();
        let returning = if tubes_to_fill[usize::from(tube[0])] == 1 { higher } else { 0 };
        savings.push((run.saturating_sub(returning) as u8, tube[0]));
        balls += tube.len() as Cost;
    }
    savings.sort_unstable();
    let mut homes = *tubes_to_fill;
    for &(saving, colour) in savings.iter().rev() {
        let homes = &mut homes[usize::from(colour)];
        balls -= if *homes > 0 { saving.into() } else { 0 };
        *homes = homes.saturating_sub(1);
    }
    balls
}

/// How many tubes each colour will fill.
pub(super) fn tubes_to_fill(tubes: &Tubes) -> [u8; 256] {
    let mut units = [0; 256];
    tubes.iter().flatten().for_each(|&colour| units[usize::from(colour)] += 1);
    units.map(|units: usize| units.div_ceil(tubes.capacity()) as u8)
}

pub(super) fn segments(tubes: &Tubes, tubes_to_fill: &[u8; 256]) -> Cost {
    let (mut wanted, mut pours) = (*tubes_to_fill, 0);
    for tube in tubes.iter().filter(|tube| !tube.is_empty()) {
        pours += tube.windows(2).filter(|pair| pair[0] != pair[1]).count();
        let wanted = &mut wanted[usize::from(tube[0])];
        pours += usize::from(*wanted == 0);
        *wanted = wanted.saturating_sub(1);
    }
    pours as Cost
}
