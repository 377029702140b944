//! All that was run, saved or put away, and whatever is wrong with storage.

mod backup;
mod list;
mod row;

use yew::prelude::*;

use crate::platform::format;
use crate::platform::part::part;
use crate::state::use_store;
use crate::storage::save_position;
use crate::t;
use crate::ui::widgets::{Button, Icon, Later, Look, View};

#[component]
pub(crate) fn History() -> Html {
    let index = use_store().library.clone();
    let total = *use_memo(index.revision, |_| index.history().count());
    let is_blank = total == 0 && index.trouble.is_none() && index.newer == 0 && index.damaged.is_empty();
    let part = part!(details: View = list::view);
    html! {
        <section class="history" aria-label={t!("History")}>
            <div class="history-head">
                <h2>{ t!("History") }{ " " }<span class="tally">{ format::count(total as u64) }</span></h2>
                <Button label={t!("Save position")} icon={Icon::BOOKMARK} look={Look::Compact} on_press={|()| save_position()} />
            </div>
            if !is_blank {
                <Later {part} />
            }
            if total == 0 {
                <p class="card empty muted">{ t!("Every search is kept here, on this device, with the games and drafts that you leave unfinished.") }</p>
            }
            <backup::BackupButtons />
        </section>
    }
}
