//! The messages that float over the page.

mod offer;
mod placement;
mod saved_file;

use gloo::timers::callback::Interval;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::platform::language::sentence;
use crate::state::{Action, Notice, send, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

const MILLIS_TO_NOTICE: u32 = 4500;
const MILLIS_A_LETTER: u32 = 50;

#[component]
pub(crate) fn Notices() -> Html {
    let store = use_store();
    let stack = use_node_ref();
    saved_file::use_offers(&store);
    placement::use_placement(&stack, &store.notices);
    html! {
        <section ref={stack} class="notices" aria-label={t!("Messages")} aria-live="polite" data-once="">
            for (index, notice) in store.notices.iter().enumerate() {
                <Message notice={notice.clone()} on_dismiss={send(&store, move |()| Action::Dismiss(index))} />
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct MessageProps {
    notice: Notice,
    on_dismiss: Callback<()>,
}

#[component]
fn Message(MessageProps { notice, on_dismiss }: &MessageProps) -> Html {
    let node = use_node_ref();
    let (shown, dismiss) = (node.clone(), on_dismiss.clone());
    use_effect_with(notice.clone(), move |notice| {
        let timer = reading_millis(notice).map(|millis| {
            Interval::new(millis, move || {
                if !shown.cast().is_some_and(|shown| is_in_use(&shown)) {
                    dismiss.emit(());
                }
            })
        });
        || drop(timer)
    });
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <div ref={node} class={classes!("notice", notice.is_error.then_some("bad"), notice.file.is_some().then_some("with-file"))} role={notice.is_error.then_some("alert")}>
            { if notice.is_error { Icon::ALERT } else { Icon::CHECK }.view() }
            <div class="notice-text">
                for line in &notice.lines {
                    <p>{ sentence(line) }</p>
                }
                if let Some(link) = &notice.link {
                    <input type="text" readonly=true aria-label={t!("Link")} value={link.clone()} {onfocus} />
                }
                if let Some(file) = notice.file.clone() {
                    <saved_file::SavedFile {file} />
                }
            </div>
            <Button label={t!("Dismiss")} icon={Icon::CLOSE} look={Look::IconOnly} on_press={on_dismiss} />
        </div>
    }
}

fn reading_millis(notice: &Notice) -> Option<u32> {
    let letters: usize = notice.lines.iter().map(|line| sentence(line).chars().count()).sum();
    (!notice.stays).then_some(MILLIS_TO_NOTICE + MILLIS_A_LETTER * letters as u32)
}

fn is_in_use(notice: &Element) -> bool {
    notice.matches(":hover, :focus-within").unwrap_or(false)
}
