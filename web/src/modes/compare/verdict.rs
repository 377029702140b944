//! A contest in a sentence.

use std::rc::Rc;

use super::contest::{Contest, Lane};
use super::state::Compare;
use crate::platform::format;
use crate::t;

/// What the status says. It changes only when something ends, so that a screen reader is not flooded.
pub(super) fn status(compare: &Compare, contest: &Contest) -> String {
    let (ended, total) = (contest.ended(), contest.total());
    match (compare.is_running(), contest.is_batch()) {
        _ if contest.lanes.is_empty() => t!("Ready."),
        (true, _) if compare.paused => t!("Paused."),
        (true, true) => t!("Running."),
        (true, false) => t!("Running: {} of {} finished.", ended, total),
        _ if contest.finished() < total => t!("Stopped."),
        _ => t!("Finished."),
    }
}

/// What a finished race shows: who found the best answer with the least work, and by how much.
pub(super) fn moral(contest: &Contest) -> Option<String> {
    let expanded = |(_, lane): &(usize, &Rc<Lane>)| lane.counters().expanded;
    let cheapest = || contest.rivals(0).filter(|&(index, _)| contest.gap(index) == Some(0));
    let (winner, slowest) = (cheapest().min_by_key(expanded)?, cheapest().max_by_key(expanded)?);
    let (name, least, most) = (contest.label(winner.0), expanded(&winner), expanded(&slowest));
    if contest.lanes.len() < 2 || contest.rivals(0).count() < contest.lanes.len() || least == 0 {
        None
    } else if cheapest().count() == 1 {
        Some(t!(
            "Only “{}” found an answer that costs as little as {}.",
            name,
            format::cost(winner.1.solution()?.cost, contest.unit(0))
        ))
    } else if contest.has_tuned_solver() {
        None
    } else if most >= least * 2 {
        let times = format::count((most + least / 2) / least);
        Some(t!(
            "For an equally good answer, “{}” expanded {} times as many states as “{}”.",
            contest.label(slowest.0),
            times,
            name
        ))
    } else {
        Some(t!("No one found a cheaper answer than “{}”, or one as cheap with fewer expansions.", name))
    }
}
