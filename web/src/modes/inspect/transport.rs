//! The buttons that move a search on and back.

use puzzlescope_solver::inspect::Target;
use puzzlescope_solver::inspect::log::Moment;
use yew::prelude::*;

use super::stepper::{Command, PAUSE, STEPS_A_SECOND, Stepper};
use crate::platform::format;
use crate::platform::language::show;
use crate::t;
use crate::ui::widgets::{Button, Icon, Look, Slider};
use crate::workers::jobs::inspect::Order;

const BEGINNING: Icon = Icon("m20 6-6 6 6 6M14 6l-6 6 6 6M4 6v12");

/// No button is ever disabled, since one that was would drop the keyboard's focus at either end.
pub(super) fn view(Stepper { reel, command }: &Stepper, moment: &Moment) -> Html {
    let button = |label: String, icon: Option<Icon>, class: &'static str, sent: Command| {
        let look = if icon.is_some() { Look::IconOnly } else { Look::Plain };
        html! { <Button {label} {icon} {class} {look} on_press={command.reform(move |()| sent)} /> }
    };
    let [back, on] =
        [moment.is_first, moment.report.is_some()].map(|is_spent| if is_spent { "spent" } else { "" });
    let (step, aim) =
        (|steps| Command::Order(Order::Move(steps)), |target| Command::Order(Order::Aim(target)));
    html! {
        <div class="replay-bar inspect-bar">
            <div class="transport">
                { button(t!("Back to the start"), Some(BEGINNING), back, aim(Target::Step(0))) }
                { button(t!("Step back"), Some(Icon::LEFT), back, step(-1)) }
                { if reel.is_moving() {
                    button(t!("Pause search"), Some(Icon::PAUSE), "round", PAUSE)
                } else {
                    button(t!("Play search"), Some(Icon::PLAY), "round", Command::Play)
                } }
                { button(t!("Step forward"), Some(Icon::RIGHT), on, step(1)) }
                { button(t!("Run to the end"), Some(Icon::SKIP), on, aim(Target::End)) }
            </div>
            if let Some(next_round) = &moment.next_round {
                { button(show(next_round), None, on, aim(Target::NextRound)) }
            }
            <Slider label={t!("Speed")} class="speed" value={reel.speed} max={STEPS_A_SECOND.len() - 1}
                reading={t!("{}/s", format::count(STEPS_A_SECOND[reel.speed].into()))}
                on_change={command.reform(Command::Speed)} />
        </div>
    }
}
