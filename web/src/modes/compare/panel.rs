//! The side panel: who takes part, on which levels, and the lessons.

use std::rc::Rc;

use puzzlescope_solver::{Link, Settings};
use yew::prelude::*;

use super::contest::{Contest, SHARED_MEGABYTES};
use super::desk::{Desk, on};
use super::lineup::presets;
use super::{chooser, lessons};
use crate::charts::marker;
use crate::language::show;
use crate::store::{Action, Store};
use crate::widgets::{Button, Icon, Look, SettingsForm};
use crate::{format, t};

const PLUS: Icon = Icon("M12 5v14M5 12h14");
const REPEATS: [usize; 5] = [1, 3, 5, 9, 25];

/// `next` is the contest that Race would start.
pub(super) fn view(desk: &Desk, store: &Store, next: &Contest) -> Html {
    let contestants = &next.contestants;
    let add = edit(contestants, |desk, contestants, ()| {
        desk.lineup.unfolded = Some(contestants.len());
        contestants.push(newcomer(contestants));
    });
    html! {
        <>
            <div class="stack tight">
                { preset_chooser(store, contestants) }
                <ul class="contestants">
                    for index in 0..contestants.len() {
                        { contestant(desk, store, contestants, index) }
                    }
                </ul>
                <Button label={t!("Add a contestant")} icon={PLUS} on_press={add}
                    disabled={contestants.len() >= Link::MOST_CONTESTANTS} />
            </div>
            { course_fields(desk, store, next) }
            { lessons::list() }
        </>
    }
}

/// A callback that changes the list of contestants.
fn edit<T: Clone + 'static>(
    contestants: &Rc<[Settings]>,
    change: impl Fn(&mut Desk, &mut Vec<Settings>, T) + 'static,
) -> Callback<T> {
    let contestants = contestants.clone();
    on(move |desk, argument| {
        let mut contestants = contestants.to_vec();
        change(desk, &mut contestants, argument);
        desk.lineup.note_choice();
        desk.dispatch(Action::Enter(contestants));
    })
}

/// The first of the usual algorithms that is not yet taking part.
fn newcomer(contestants: &[Settings]) -> Settings {
    let usual = super::lineup::parse("astar bfs greedy ucs dfs idastar weighted-astar bidirectional");
    usual
        .into_iter()
        .find(|new| contestants.iter().all(|old| old.algorithm != new.algorithm))
        .unwrap_or_default()
}

fn preset_chooser(store: &Store, contestants: &Rc<[Settings]>) -> Html {
    let (mut names, presets): (Vec<_>, Vec<_>) = presets(&store.level().board).into_iter().unzip();
    let index = presets.iter().position(|preset| **preset == **contestants).unwrap_or_else(|| {
        names.push(t!("Your own choice"));
        presets.len()
    });
    let choose = edit(contestants, move |desk, contestants, index: usize| {
        desk.lineup.unfolded = None;
        presets.get(index).into_iter().for_each(|preset| contestants.clone_from(preset));
    });
    chooser(t!("Contestants"), names, index, choose)
}

fn contestant(desk: &Desk, store: &Store, contestants: &Rc<[Settings]>, index: usize) -> Html {
    let (settings, is_unfolded) = (contestants[index].clone(), desk.lineup.unfolded == Some(index));
    let label = show(&settings.label(store.puzzle));
    let unfold = on(move |desk, _| desk.lineup.unfolded = (!is_unfolded).then_some(index));
    let remove = edit(contestants, move |desk, contestants, ()| {
        desk.lineup.unfolded = None;
        contestants.remove(index);
    });
    let on_change = edit(contestants, move |_, contestants, settings| contestants[index] = settings);
    html! {
        <li>
            <button type="button" class="contestant" aria-expanded={is_unfolded.to_string()} onclick={unfold}>
                { marker(index) }<span>{ &label }</span>{ Icon::RIGHT.view() }
            </button>
            <Button label={t!("Remove {}", &label)} icon={Icon::CLOSE} look={Look::IconOnly}
                disabled={contestants.len() == 1} on_press={remove} />
            if is_unfolded {
                <SettingsForm level={store.level().clone()} {settings} {on_change} />
            }
        </li>
    }
}

fn course_fields(desk: &Desk, store: &Store, next: &Contest) -> Html {
    let packs = store.shelf().packs.iter().enumerate().map(|(index, pack)| {
        let count = format::count(pack.levels.len() as u64);
        if index == 0 {
            t!("All {} built-in levels", count)
        } else {
            t!("All {} levels of your collection", count)
        }
    });
    let names = [t!("This level")].into_iter().chain(packs).collect();
    let index = desk.pack.filter(|_| next.is_batch()).map_or(0, |pack| pack + 1);
    let choose = on(|desk, index: usize| {
        desk.pack = index.checked_sub(1);
        desk.clear();
    });
    let repeats = REPEATS.iter().position(|&repeats| repeats == desk.repeats).unwrap_or(0);
    let memory = t!(
        "Searches that run together share {} MB of memory, so each stops at {} MB.",
        format::count(SHARED_MEGABYTES as u64),
        format::count(next.megabytes_each() as u64)
    );
    html! {
        <div class="stack tight course">
            { chooser(t!("Run on"), names, index, choose) }
            if next.is_batch() {
                { chooser(t!("Repeats"), REPEATS.map(|repeats| repeats.to_string()).into(), repeats, on(|desk, index: usize| desk.repeats = REPEATS[index])) }
                <p class="muted">{ t!("Of the repeats, the one with the median time counts. To run on your own collection, open its file.") }</p>
            }
            if next.has_tuned_solver() && next.contestants.len() > 1 {
                <p class="muted">{ t!("Best and Quick count states in their own way, so compare them by cost and time.") }</p>
            }
            if next.at_once > 1 {
                <p class="muted">{ memory }</p>
            }
        </div>
    }
}
