//! A player who joins colours whenever that is possible, and never looks ahead.

use puzzlescope_search::Random;

use crate::watersort::tubes::{Tubes, top_run};

/// Plays one game, adding the tubes looked at to `work`. Every pour joins two runs or parts two colours,
/// so the game ends.
pub(super) fn wins(mut tubes: Tubes, random: &mut Random, work: &mut u64) -> bool {
    let (mut open_by_colour, mut pours) = (vec![Vec::new(); tubes.count()], Vec::new());
    loop {
        *work += tubes.count() as u64;
        pours.clear();
        list_joins(&tubes, &mut open_by_colour, &mut pours);
        if pours.is_empty()
            && let Some(empty) = tubes.iter().position(<[u8]>::is_empty)
        {
            let is_mixed = |&tube: &usize| top_run(tubes.get(tube)) < tubes.get(tube).len();
            pours.extend((0..tubes.count()).filter(is_mixed).map(|from| (from, empty)));
        }
        let Some((from, to)) = random.pick(&pours) else { return tubes.is_sorted() };
        tubes.transfer(from, to, top_run(tubes.get(from)));
    }
}

/// The pours that put a whole run on its own colour.
fn list_joins(tubes: &Tubes, open_by_colour: &mut [Vec<usize>], pours: &mut Vec<(usize, usize)>) {
    let tops =
        || tubes.iter().enumerate().filter_map(|(tube, units)| Some((tube, usize::from(*units.last()?))));
    let room = |tube| tubes.capacity() - tubes.get(tube).len();
    open_by_colour.iter_mut().for_each(Vec::clear);
    tops().filter(|&(tube, _)| room(tube) > 0).for_each(|(tube, colour)| open_by_colour[colour].push(tube));
    for (from, colour) in tops() {
        let fits = |&&to: &&usize| to != from && top_run(tubes.get(from)) <= room(to);
        pours.extend(open_by_colour[colour].iter().filter(fits).map(|&to| (from, to)));
    }
}
