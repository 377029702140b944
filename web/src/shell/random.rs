//! Asks a worker for a new level like the present one.

use puzzlescope_solver::{Level, Recipe};
use yew::prelude::*;

use crate::store::{Action, Notice, use_store};
use crate::t;
use crate::widgets::{Button, Icon, Look};
use crate::worker::{Task, use_task};

#[component]
pub(super) fn RandomButton() -> Html {
    let store = use_store();
    let (task, busy) = (use_task(), use_state_eq(|| false));
    let (stale, set_busy) = (task.clone(), busy.setter());
    // A level that arrived after a person had moved on would take them back.
    use_effect_with(store.visit, move |_| {
        stale.take();
        set_busy.set(false);
    });
    let class = busy.then_some("busy");
    let on_press = move |()| {
        let seed = getrandom::u32().unwrap_or(store.revision);
        let recipe = Recipe::like(&store.level().board, seed);
        let (dispatcher, set_busy) = (store.dispatcher(), busy.setter());
        busy.set(true);
        task.replace(Some(Task::start(recipe, move |level| {
            set_busy.set(false);
            dispatcher.dispatch(match level {
                Ok(level) => {
                    Action::Open(Level::new(level.title.or_else(|| Some(t!("Random level"))), level.board))
                }
                Err(cause) => Action::Notify(Notice::error(cause)),
            });
        })));
    };
    html! { <Button label={t!("Random")} icon={Icon::DICE} look={Look::Compact} class={classes!(class)} {on_press} /> }
}
