//! The page's language, and the lookup through which every sentence is shown.

mod catalogue;

use std::cell::Cell;

use puzzlescope_solver::Text;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use self::catalogue::Catalogue;
use super::part::{Missing, Part, part};
use super::preference::{Preference, use_preference};

/// Translates a literal English template and fills each `{}` with the next argument.
#[macro_export]
macro_rules! t {
    ($($template_and_arguments:tt)*) => {
        $crate::platform::language::show(&puzzlescope_solver::text!($($template_and_arguments)*))
    };
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Language {
    English,
    Vietnamese,
}

thread_local! {
    /// None for English.
    static CURRENT: Cell<Option<&'static Catalogue>> = const { Cell::new(None) };
}

impl Language {
    const ALL: [Self; 2] = [Self::English, Self::Vietnamese];

    fn catalogue(self) -> &'static Part<Option<&'static Catalogue>> {
        static ENGLISH: Part<Option<&Catalogue>> = Part::Linked(None);
        match self {
            Self::English => &ENGLISH,
            Self::Vietnamese => part!(language_vi: Option<&'static Catalogue> = Some(&catalogue::VIETNAMESE)),
        }
    }

    pub(crate) async fn load(self) -> Result<(), Missing> {
        self.catalogue().load().await.map(drop)
    }

    /// `text` in this language, once it is loaded. A worker has no present language to `show` it in.
    pub(crate) fn say(self, text: &Text) -> String {
        text.render(&|template| self.catalogue().get()??.get(template))
    }

    /// English stands in for a language that could not be downloaded.
    pub(crate) fn shown(self) -> Self {
        if self.catalogue().get().is_some() { self } else { Self::English }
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
    text.render(&|template| CURRENT.get()?.get(template))
}

/// As `show`, with the capital and the full stop that the core leaves off its causes and reasons.
pub(crate) fn sentence(text: &Text) -> String {
    let shown = show(text);
    let (first, rest) = shown.split_at(shown.ceil_char_boundary(1));
    capitals(first) + rest + if shown.ends_with(['.', ':', '?']) { "" } else { "." }
}

/// By the browser where there is one, since the standard library's table adds 7 KB to the download.
pub(crate) fn capitals(text: &str) -> String {
    if cfg!(target_arch = "wasm32") {
        js_sys::JsString::from(text).to_upper_case().into()
    } else {
        text.to_uppercase()
    }
}

/// Builds its children anew whenever the language changes.
#[component]
pub(crate) fn Translated(props: &html::ChildrenProps) -> Html {
    let language = use_preference::<Language>().0.shown();
    CURRENT.set(language.catalogue().get().flatten());
    use_effect_with(language, |language| {
        drop(gloo::utils::document_element().set_attribute("lang", &language.encode()))
    });
    html! { <div class="page" key={language.encode()}>{ props.children.clone() }</div> }
}
