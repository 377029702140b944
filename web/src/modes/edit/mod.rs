//! The Edit mode.

use yew::prelude::*;

use super::ModeLayout;
use crate::stage::BoardStage;

pub(super) fn view() -> Html {
    html! { <ModeLayout stage={html! { <BoardStage /> }}>{ Html::default() }</ModeLayout> }
}
