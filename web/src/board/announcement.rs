//! Tells a screen reader what has changed on a board.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Nothing is said until the board has rested this long, which keeps a quick replay quiet.
const SETTLE_MILLIS: u32 = 250;
const MOST_SENTENCES: usize = 6;

/// A live region that reads out the sentences of `description` that are new.
#[hook]
pub(super) fn use_announcement(description: Vec<String>) -> Html {
    let (region, heard) = (use_node_ref(), use_mut_ref(|| description.clone()));
    let node = region.clone();
    use_effect_with(description, move |description| {
        let description = description.clone();
        let timer = Timeout::new(SETTLE_MILLIS, move || {
            let news = news(&heard.borrow(), &description);
            heard.replace(description);
            node.get().inspect(|region| region.set_text_content(Some(&news)));
        });
        || drop(timer)
    });
    html! { <p ref={region} class="visually-hidden board-news" aria-live="polite" aria-atomic="true" /> }
}

fn news(before: &[String], after: &[String]) -> String {
    let is_new = |&(index, sentence): &(usize, &String)| {
        before.get(index) != Some(sentence) && !before.contains(sentence)
    };
    let sentences = after.iter().enumerate().filter(is_new).map(|(_, sentence)| sentence.as_str());
    sentences.take(MOST_SENTENCES).collect::<Vec<_>>().join(" ")
}
