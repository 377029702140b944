//! The root of the page.

use yew::prelude::*;

use crate::drivers::{self, Drivers};
use crate::language::Translated;
use crate::modes::Modes;
use crate::shell::{Header, LevelBar, Notices};
use crate::store::{State, Store};
use crate::theme::Themed;

#[component]
pub(crate) fn App() -> Html {
    let store = use_reducer(|| State::new(&drivers::fragment()));
    html! {
        <ContextProvider<Store> context={store}>
            <Drivers />
            <Themed>
                <Translated>
                    <Header />
                    <Notices />
                    <main class="desk">
                        <LevelBar />
                        <Modes />
                    </main>
                </Translated>
            </Themed>
        </ContextProvider<Store>>
    }
}
