//! The estimate of the pours a Water Sort position needs.

use puzzlescope_search::Cost;

use super::tubes::Tubes;
use crate::{Heuristic, text};

pub(super) const SEGMENTS: Heuristic = Heuristic {
    id: "segments",
    is_admissible: true,
    name: || text!("Segments"),
    summary: || {
        text!(
            "Counts the colour changes inside tubes, and the tubes that must be emptied because their bottom colour has enough already. One pour mends at most one of these, so it never overestimates."
        )
    },
};

/// How many tubes each colour will fill.
pub(super) fn tubes_to_fill(tubes: &Tubes) -> [u8; 256] {
    let mut units = [0; 256];
    tubes.iter().flatten().for_each(|&colour| units[usize::from(colour)] += 1);
    units.map(|units: usize| (units / tubes.capacity()) as u8)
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
