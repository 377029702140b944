//! The root of the page.

use yew::prelude::*;

use crate::drivers::{self, Drivers};
use crate::language::Translated;
use crate::library::{self, History};
use crate::modes::Modes;
use crate::shell::{Header, LevelBar, Notices};
use crate::store::Store;
use crate::theme::Themed;

#[component]
pub(crate) fn App() -> Html {
    let store = use_reducer(|| library::resume(&drivers::first_fragment()));
    // Yew pauses in a long first render. A parent's effect runs last, when every listener is in place.
    use_effect_with((), |()| drop(gloo::utils::body().set_attribute("data-ready", "")));
    html! {
        <ContextProvider<Store> context={store}>
            <Drivers />
            <Themed>
                <Translated>
                    <div class="screen">
                        <Header />
                        <Notices />
                        <main class="desk">
                            <LevelBar />
                            <Modes />
                        </main>
                    </div>
                    <History />
                </Translated>
            </Themed>
        </ContextProvider<Store>>
    }
}
