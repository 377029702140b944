//! A piece of the page that nobody needs for a first solution, and so is downloaded later.

use puzzlescope_solver::Text;
use yew::prelude::*;

use super::{Button, Icon};
use crate::platform::language::show;
use crate::platform::part::{Missing, Part, Wait, use_part};
use crate::t;

pub(crate) type View = fn() -> Html;

#[derive(Properties)]
pub(crate) struct LaterProps {
    pub(crate) part: &'static Part<View>,
}

impl PartialEq for LaterProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.part, other.part)
    }
}

#[component]
pub(crate) fn Later(props: &LaterProps) -> Html {
    use_part(props.part).map_or_else(waiting, |view| view())
}

/// What stands in the place of a part that has not come.
pub(crate) fn waiting(wait: Wait) -> Html {
    match wait {
        Wait::Downloading => Html::default(),
        Wait::Failed(on_press) => html! {
            <div class="callout row">
                <p class="spacer">{ show(&Text::from(Missing)) }</p>
                <Button label={t!("Try again")} icon={Icon::RESET} {on_press} />
            </div>
        },
    }
}
