//! A finish, put into words.

use crate::platform::format;
use crate::state::{Search, State};
use crate::t;

/// The word "optimal" appears only where it was proved.
pub(super) fn finish_against_optimum(state: &State, cost: u64) -> String {
    let board = &state.level().board;
    let count = |ticks| format::cost(ticks, board.unit());
    let is_length = cost == state.line().place() as u64 && !board.has_costs();
    let result = if is_length { format::moves(cost) } else { t!("Cost {}", count(cost)) };
    let review = state.hints.review.as_ref();
    let report = review.and_then(Search::report);
    let lower = state.known_optimum().or(report.and_then(|report| report.counters.lower_bound)).unwrap_or(0);
    let found = state.known_optimum().or(report.and_then(|report| Some(report.solution.as_ref()?.cost)));
    match found {
        _ if cost <= lower => t!("{}: that is optimal.", result),
        Some(best) if best == lower => {
            t!("{}: {} more than the optimum of {}.", result, count(cost - best), count(best))
        }
        Some(best) if best < cost => {
            t!("{}: the solver found {}, and the optimum is at least {}.", result, count(best), count(lower))
        }
        _ if review.and_then(Search::progress).is_some() => t!("{}. Looking for the optimum…", result),
        _ if lower > 0 => {
            t!("{}: nothing better was found, and the optimum is at least {}.", result, count(lower))
        }
        _ => t!("{}. The optimum is not known.", result),
    }
}
