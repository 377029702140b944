//! The page's language, and the lookup through which every sentence is shown.

use std::cell::Cell;

use puzzlescope_solver::Text;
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
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    const ALL: [Self; 1] = [Self::English];

    /// This language's form of an English template, where that differs.
    fn translate(self, _template: &str) -> Option<&'static str> {
        match self {
            Self::English => None,
        }
    }
}

impl Preference for Language {
    const KEY: &str = "language";

    fn initial() -> Self {
        let tag = gloo::utils::window().navigator().language().unwrap_or_default();
        tag.split('-').next().and_then(Self::decode).unwrap_or(Self::English)
    }

    fn encode(&self) -> String {
        match self {
            Self::English => "en".to_owned(),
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
