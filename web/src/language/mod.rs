//! The page's language, and the lookup through which every sentence is shown.

mod catalogue;
mod fingerprint;

use std::cell::Cell;

use puzzlescope_solver::Text;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::preference::{Preference, use_preference};

/// Translates a literal English template and fills each `{}` with the next argument.
#[macro_export]
macro_rules! t {
    ($($template_and_arguments:tt)*) => {
        $crate::language::show(&puzzlescope_solver::text!($($template_and_arguments)*))
    };
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    English,
    Vietnamese,
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
    /// Switching builds the page anew, the switch included, which would lose the keyboard's place.
    static WAS_JUST_SWITCHED: Cell<bool> = const { Cell::new(false) };
}

impl Language {
    const ALL: [Self; 2] = [Self::English, Self::Vietnamese];

    /// This language's form of an English template, where that differs.
    fn translate(self, template: &str) -> Option<&'static str> {
        match self {
            Self::English => None,
            Self::Vietnamese => catalogue::VIETNAMESE.get(template),
        }
    }
}

impl Preference for Language {
    const KEY: &str = "language";

    fn initial() -> Self {
        let known = |tag: wasm_bindgen::JsValue| Self::decode(tag.as_string()?.split('-').next()?);
        gloo::utils::window().navigator().languages().iter().find_map(known).unwrap_or(Self::English)
    }

    fn encode(&self) -> String {
        match self {
            Self::English => "en".to_owned(),
            Self::Vietnamese => "vi".to_owned(),
        }
    }

    fn decode(text: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.encode() == text)
    }
}

/// A sentence in the present language.
pub(crate) fn show(text: &Text) -> String {
    text.render(&|template| CURRENT.get().translate(template))
}

/// As `show`, with the capital and the full stop that the core leaves off its causes and reasons.
pub(crate) fn sentence(text: &Text) -> String {
    let shown = show(text);
    let mut letters = shown.chars();
    let capital = letters.next().into_iter().flat_map(char::to_uppercase);
    capital.chain(letters).chain((!shown.ends_with(['.', ':', '?'])).then_some('.')).collect()
}

/// Builds its children anew whenever the language changes.
#[component]
pub(crate) fn Translated(props: &html::ChildrenProps) -> Html {
    let (language, _) = use_preference::<Language>();
    CURRENT.set(language);
    use_effect_with(language, |language| {
        drop(gloo::utils::document_element().set_attribute("lang", &language.encode()))
    });
    html! { <div class="page" key={language.encode()}>{ props.children.clone() }</div> }
}

/// Offers the other language, in that language.
#[component]
pub(crate) fn LanguageSwitch() -> Html {
    let (language, choose) = use_preference::<Language>();
    let button = use_node_ref();
    use_effect_with(button.clone(), |button| {
        if let Some(button) = button.cast::<HtmlElement>().filter(|_| WAS_JUST_SWITCHED.take()) {
            let _ = button.focus();
        }
    });
    let (other, name) = match language {
        Language::English => (Language::Vietnamese, "Tiếng Việt"),
        Language::Vietnamese => (Language::English, "English"),
    };
    let onclick = move |_| {
        WAS_JUST_SWITCHED.set(true);
        choose.emit(other);
    };
    // Voice control needs the letters on show to be part of the name.
    let code = other.encode();
    let label = format!("{code}: {name}");
    html! {
        <button ref={button} type="button" class="button icon-only language" lang={code.clone()} title={name} aria-label={label} {onclick}>
            { code }
        </button>
    }
}
