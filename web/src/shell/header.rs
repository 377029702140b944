//! The name, the puzzle tabs and the page-wide buttons.

use puzzlescope_solver::Puzzle;
use yew::prelude::*;

use super::share::ShareButton;
use crate::language::{LanguageSwitch, show};
use crate::store::{Action, send, use_store};
use crate::t;
use crate::theme::ThemeSwitch;
use crate::widgets::{Icon, Tab, Tabs};

#[component]
pub(crate) fn Header() -> Html {
    let store = use_store();
    let tab = |&puzzle: &Puzzle| Tab {
        label: show(&puzzle.name()),
        icon: icon(puzzle),
        selected: puzzle == store.puzzle,
    };
    let tabs: Vec<_> = Puzzle::ALL.iter().map(tab).collect();
    let on_select = send(&store, |index: usize| Action::ShowPuzzle(Puzzle::ALL[index]));
    html! {
        <header class="header">
            <h1><img src="icon.svg" alt="" />{ "Puzzlescope" }</h1>
            <Tabs label={t!("Puzzle")} class="puzzle-tabs" {tabs} {on_select} />
            <div class="header-buttons">
                <ShareButton />
                <LanguageSwitch />
                <ThemeSwitch />
            </div>
        </header>
    }
}

fn icon(puzzle: Puzzle) -> Option<Icon> {
    Some(Icon(match puzzle.id() {
        "npuzzle" => "M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4z",
        "sokoban" => "M4.5 4.5h15v15h-15zM4.5 4.5l15 15M19.5 4.5l-15 15",
        "watersort" => "M7 3.5h10M8.5 3.5V17a3.5 3.5 0 0 0 7 0V3.5M8.5 10h7M8.5 14.5h7",
        "bloxorz" => "M12 2.5 6 5.5v13l6 3 6-3v-13zM6 5.5l6 3 6-3M12 8.5v13",
        _ => return None,
    }))
}
