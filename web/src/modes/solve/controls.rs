//! Solve and Stop, and what the search has to say.

use puzzlescope_solver::{Mode, Objective, Outcome, Report, Request, Solution};
use yew::prelude::*;

use crate::modes::PuzzleControls;
use crate::platform::device::is_phone;
use crate::platform::format;
use crate::platform::language::{sentence, show};
use crate::puzzles::Slot;
use crate::state::{Action, Phase, Search, send, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

#[component]
pub(in crate::modes) fn SearchControls() -> Html {
    let store = use_store();
    let running = store.search.as_ref().and_then(Search::progress).is_some();
    let is_answered = store.search.is_some() && store.replay.is_some();
    html! {
        <div class={classes!("search-controls", is_answered.then_some("answered"))}>
            <div class="search-buttons">
                <Button label={t!("Solve")} icon={Icon::SEARCH} look={Look::Primary}
                    on_press={send(&store, |()| Action::Solve)} />
                <Button label={t!("Stop")} icon={Icon::STOP} look={Look::Compact} disabled={!running}
                    on_press={send(&store, |()| Action::Stop)} />
            </div>
            <div role="status" aria-label={t!("Search status")}>{ store.search.as_ref().map(status) }</div>
            <KeepSearching />
            if store.has_unfinished_draft() {
                <p class="callout draft-warning">
                    { t!("Your draft is unfinished. This is its last valid version.") }
                    <Button label={t!("Back to Edit")} on_press={send(&store, |()| Action::ShowMode(Mode::Edit))} />
                </p>
            }
            <PuzzleControls slot={Slot::Remedies} />
        </div>
    }
}

#[component]
fn KeepSearching() -> Html {
    let store = use_store();
    let can_go_on = store.search.as_ref().is_some_and(|search| search.can_go_on(!is_phone()));
    if !can_go_on {
        return Html::default();
    }
    let on_press = send(&store, |()| Action::KeepSearching { may_take_more_memory: !is_phone() });
    html! { <Button label={t!("Keep searching")} icon={Icon::SKIP} class="keep-searching" {on_press} /> }
}

fn status(search: &Search) -> Html {
    let algorithm = show(&search.request.settings.algorithm.name());
    let (tone, headline, details) = match &*search.phase {
        Phase::Running(_) => ("running", t!("Searching…"), Vec::new()),
        Phase::Failed(cause) => ("failed", t!("Stopped"), vec![sentence(cause)]),
        Phase::Ended(report) => {
            let proof = report.solution.as_ref().map(|found| proof(report, found, &search.request));
            let sentences = report
                .reason
                .iter()
                .chain(report.advice.iter().filter(|_| report.reveal.is_none()))
                .map(sentence);
            let tone =
                if report.solution.is_some() || report.reveal.is_some() { "solved" } else { "unsolved" };
            (tone, headline(report, search.line.place() > 0), proof.into_iter().chain(sentences).collect())
        }
    };
    html! {
        <div class={classes!("verdict", tone)}>
            <p class="verdict-head"><strong>{ headline }</strong>{ " " }<span class="muted">{ algorithm }</span></p>
            for detail in details {
                <p class="verdict-detail">{ " " }{ detail }</p>
            }
        </div>
    }
}

fn headline(report: &Report, is_midway: bool) -> String {
    match (&report.solution, report.outcome) {
        (Some(solution), _) if is_midway => t!("Solved in {} from here", format::moves(solution.length)),
        (Some(solution), _) if solution.length == 1 => t!("Solved in 1 move"),
        (Some(solution), _) => t!("Solved in {} moves", format::count(solution.length)),
        (None, _) if report.reveal.is_some() => t!("Stopped at a hidden unit"),
        (None, Outcome::Unsolvable) => t!("Unsolvable"),
        (None, Outcome::GaveUp) => t!("Gave up"),
        (None, Outcome::Limit) => t!("Limit reached"),
        (None, _) => t!("Stopped"),
    }
}

/// The word "optimal" appears only where the run proved it.
fn proof(report: &Report, solution: &Solution, Request { level, settings, .. }: &Request) -> String {
    let cost = format::cost(solution.cost, level.board.unit());
    match (settings.objective(), format::is_length(solution, &level.board), report.optimal) {
        (Objective::Pushes, _, true) => t!("Pushes: {}, proved optimal.", cost),
        (Objective::Pushes, _, false) => t!("Pushes: {}. There may be a way with fewer.", cost),
        (_, true, true) => t!("Proved optimal: no answer is shorter."),
        (_, true, false) => t!("There may be a shorter answer."),
        (_, false, true) => t!("Cost {}, proved optimal.", cost),
        (_, false, false) => t!("Cost {}. There may be a cheaper answer.", cost),
    }
}
