//! A whole number that is typed, or stepped up and down.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Button, Icon, Look};
use crate::platform::format;
use crate::t;

#[derive(Properties, PartialEq)]
pub(crate) struct NumberFieldProps {
    pub(crate) label: String,
    pub(crate) value: u32,
    pub(crate) least: u32,
    pub(crate) most: u32,
    pub(crate) on_change: Callback<u32>,
}

#[component]
pub(crate) fn NumberField(props: &NumberFieldProps) -> Html {
    let NumberFieldProps { label, value, least, most, on_change } = props;
    // What is typed counts only once it is finished: on the way to 12, a size of 1 would cut the level down.
    let typed = use_state_eq(|| None::<String>);
    // A value that comes from elsewhere, as by Undo, takes the place of a refused one.
    let forget = typed.setter();
    use_effect_with(*value, move |_| forget.set(None));
    let range = *least..=*most;
    let read = move |text: &str| text.trim().parse().ok().filter(|number| range.contains(number));
    let is_wrong = typed.as_deref().is_some_and(|text| !text.is_empty() && read(text).is_none());
    let (set_typed, on_change) = (typed.setter(), on_change.clone());
    let commit = Callback::from(move |number| {
        set_typed.set(None);
        on_change.emit(number);
    });
    let step = |label: String, icon, number: Option<u32>| {
        let on_press = commit.reform(move |()| number.unwrap_or_default());
        html! { <Button {label} icon={Icon(icon)} look={Look::IconOnly} disabled={number.is_none()} {on_press} /> }
    };
    let (set_typed, finish, kept) = (typed.setter(), commit.clone(), *value);
    let text_of = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    // A box that is left empty goes back to the value in force.
    let onchange = move |event| {
        let text = text_of(&event);
        read(&text).or(text.is_empty().then_some(kept)).into_iter().for_each(|number| finish.emit(number));
    };
    html! {
        <div class="edit-stepper">
            <span class="label" aria-hidden="true">{ label }</span>
            { step(t!("{}: one less", label.as_str()), "M6 12h12", (value > least).then(|| value - 1)) }
            <input type="text" inputmode="numeric" autocomplete="off" aria-label={label.clone()}
                aria-invalid={is_wrong.to_string()} value={(*typed).clone().unwrap_or_else(|| value.to_string())}
                oninput={move |event: InputEvent| set_typed.set(Some(text_of(&event)))}
                {onchange} />
            { step(t!("{}: one more", label.as_str()), "M6 12h12M12 6v12", (value < most).then(|| value + 1)) }
            if is_wrong {
                <p class="error" role="alert">{ t!("Give a whole number from {} to {}.", *least, format::count((*most).into())) }</p>
            }
        </div>
    }
}
