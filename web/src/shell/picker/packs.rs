//! What the picker shows: the levels of the built-in pack, "my levels" or a remembered collection.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::level_card::Cards;
use crate::library::stored::Kind;
use crate::library::{Pack, pack_name, title};
use crate::platform::format;
use crate::platform::language::sentence;
use crate::state::{Action, State, Store, use_store};
use crate::storage::{delete, load_collection};
use crate::t;
use crate::ui::widgets::{Button, Choice, DeleteButton, Icon, Look, Select, pager};

const PAGE_LEVELS: usize = 30;

pub(super) fn view(on_close: Callback<()>) -> Html {
    html! { <Packs {on_close} /> }
}

#[derive(Properties, PartialEq)]
struct PacksProps {
    on_close: Callback<()>,
}

/// A pack, with the stored key of each level if they are "my levels".
type Shown = (Rc<Pack>, Vec<String>);

/// What the person has asked to see.
#[derive(Clone, PartialEq)]
struct Query {
    pack: String,
    words: String,
    /// The page is the one that holds this many levels in.
    wanted: usize,
}

#[component]
fn Packs(PacksProps { on_close }: &PacksProps) -> Html {
    let store = use_store();
    let query = use_state_eq(|| {
        let (puzzle_state, words) = (store.puzzle_state(), String::new());
        let (pack, wanted) = puzzle_state.place.map_or((0, 0), |place| (place.pack, place.index));
        Query { pack: puzzle_state.packs[pack].id.clone(), words, wanted }
    });
    let shown = use_pack(&store, &query.pack);
    let (typed, set_query) = (query.clone(), query.setter());
    let oninput = move |event: InputEvent| {
        let words = event.target_unchecked_into::<HtmlInputElement>().value();
        typed.set(Query { words, wanted: 0, pack: typed.pack.clone() });
    };
    let on_change =
        Callback::from(move |pack| set_query.set(Query { pack, words: String::new(), wanted: 0 }));
    html! {
        <>
            <div class="picker-head">
                <h2>{ t!("Levels") }</h2>
                <Select label={t!("Pack")} choices={choices(&store, &query.pack)} value={query.pack.clone()} on_change={&on_change} />
                <input type="text" aria-label={t!("Find a number or a title")} placeholder={t!("Number or title")}
                    value={query.words.clone()} {oninput} />
                <Button label={t!("Close")} icon={Icon::CLOSE} look={Look::IconOnly} on_press={on_close} />
            </div>
            { match shown {
                Ok(shown) => levels(&store, &shown, &query, on_close.clone()),
                Err(message) => html! { <p class="empty muted" role="status">{ message }</p> },
            } }
            { forget_button(&store, &query.pack, on_change) }
        </>
    }
}

fn choices(state: &State, chosen: &str) -> Vec<Choice> {
    let mut choices = Vec::from(["", Pack::MINE].map(|id| Choice::new(id, pack_name(id, None))));
    for entry in &state.library.entries {
        if let Kind::Collection { id, name, count } = &entry.kind
            && state.library.collection(state.puzzle, id).is_some_and(|latest| Rc::ptr_eq(latest, entry))
        {
            choices.push(Choice::new(id.clone(), t!("{} ({})", name, format::count(*count))));
        }
    }
    if !["", Pack::MINE].contains(&chosen) && state.library.collection(state.puzzle, chosen).is_none() {
        choices.push(Choice::new(chosen.to_owned(), pack_name(chosen, None)));
    }
    choices
}

/// The pack with this id, or what to say in its place.
#[hook]
fn use_pack(store: &Store, id: &str) -> Result<Shown, String> {
    let loaded = use_state(|| None::<(String, Result<Shown, String>)>);
    let at_hand = store.puzzle_state().packs.iter().find(|pack| pack.id == id).cloned();
    let mine = use_memo(store.library.revision, |_| {
        let (pack, keys) = store.library.my_levels(store.puzzle);
        let pack = Rc::new(pack);
        // A level that was removed must not come back as the next one.
        if store
            .puzzle_state()
            .packs
            .iter()
            .any(|shelved| shelved.id == pack.id && shelved.levels != pack.levels)
        {
            store.dispatch(Action::KeepPack(store.puzzle, pack.clone()));
        }
        (pack, keys)
    });
    let entry = store.library.collection(store.puzzle, id).filter(|_| at_hand.is_none()).cloned();
    let (set_loaded, wanted) = (loaded.setter(), id.to_owned());
    use_effect_with(wanted.clone(), move |_| {
        let is_wanted = Rc::new(());
        let still_wanted = Rc::downgrade(&is_wanted);
        spawn_local(async move {
            let Some(entry) = entry else { return };
            let pack = load_collection(&entry).await.map(|pack| (Rc::new(pack), Vec::new()));
            if still_wanted.strong_count() > 0 {
                set_loaded.set(Some((wanted, pack.map_err(|cause| sentence(&cause)))));
            }
        });
        || drop(is_wanted)
    });
    match (at_hand, &*loaded) {
        _ if id == Pack::MINE && mine.1.is_empty() => Err(t!("Levels that you save in Edit are kept here.")),
        _ if id == Pack::MINE => Ok((*mine).clone()),
        (Some(pack), _) => Ok((pack, Vec::new())),
        (None, Some((own, pack))) if own == id => pack.clone(),
        _ => Err(t!("Loading…")),
    }
}

fn levels(
    store: &Store,
    (pack, keys): &Shown,
    query: &UseStateHandle<Query>,
    on_close: Callback<()>,
) -> Html {
    let words = query.words.trim().to_lowercase();
    let matches = |&index: &usize| {
        let (number, level) = &pack.levels[index];
        words.is_empty()
            || words.parse() == Ok(*number)
            || level.title.is_some() && title(level).to_lowercase().contains(&words)
    };
    let found: Vec<_> = (0..pack.levels.len()).filter(matches).collect();
    let turned = query.clone();
    let on_turn = move |wanted| turned.set(Query { wanted, ..(*turned).clone() });
    let (page, controls) = pager(query.wanted, found.len(), PAGE_LEVELS, on_turn.into());
    let (dispatcher, picked, puzzle_state) = (store.dispatcher(), pack.clone(), store.puzzle_state());
    let on_pick = on_close.reform(move |index| dispatcher.dispatch(Action::OpenPack(picked.clone(), index)));
    let present = puzzle_state
        .place
        .filter(|place| puzzle_state.packs[place.pack].id == pack.id)
        .map(|place| place.index);
    let cards = Cards { pack, keys, index: &store.library, present, on_pick };
    let finished =
        pack.fingerprints().iter().filter(|&&level| store.library.score_of(level).is_solved()).count();
    let [done, total] = [finished, pack.levels.len()].map(|number| format::count(number as u64));
    html! {
        <>
            <p class="picker-progress">
                { t!("{} of {} finished", done, total) }
                <span style={format!("--done: {}%", finished * 100 / pack.levels.len().max(1))} />
            </p>
            if found.is_empty() {
                <p class="empty muted" role="status">{ t!("No level has that number or title.") }</p>
            }
            // A new page is a new list, which starts at its top.
            { for [html! { <ul key={page.start} class="level-cards">{ for found[page.clone()].iter().map(|&index| cards.card(index)) }</ul> }] }
            { controls }
        </>
    }
}

fn forget_button(state: &State, id: &str, show_pack: Callback<String>) -> Html {
    let Some(key) = state.library.collection(state.puzzle, id).map(|entry| entry.key.clone()) else {
        return Html::default();
    };
    let on_confirm = move |()| {
        delete(vec![key.clone()]);
        show_pack.emit(String::new());
    };
    html! {
        <div class="picker-foot">
            <DeleteButton label={t!("Forget this collection")} look={Look::Plain} {on_confirm}
                question={t!("Forget this collection? Its file and your personal bests are not touched.")} />
        </div>
    }
}
