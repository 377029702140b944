//! Sentences for people, kept apart from their arguments so that they can be translated.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};

/// A [`Text`] from a literal English template, with `{}` for each argument.
#[macro_export]
macro_rules! text {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::Text::new($template, ::std::vec![$($crate::Argument::from($argument)),*])
    };
}

/// A sentence. It displays in English, and its template is the key to its translations.
///
/// ```
/// let text = puzzlescope_puzzles::text!("{} weights for {} stones", 5, 4);
/// assert_eq!(text.to_string(), "5 weights for 4 stones");
/// assert_eq!(text.render(&|_| Some("{1} stones, {0} weights")), "4 stones, 5 weights");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text {
    template: Cow<'static, str>,
    arguments: Vec<Argument>,
}

/// What fills a gap in a [`Text`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Argument {
    /// Shown as it is in every language.
    Plain(String),
    /// Translated in its turn.
    Nested(Text),
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self::Nested(text)
    }
}

macro_rules! plain_arguments {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Argument {
            fn from(value: $kind) -> Self {
                Self::Plain(value.to_string())
            }
        }
    )*};
}

plain_arguments!(&str, &String, String, char, u8, u16, u32, u64, usize, i32, f64, crate::Cell, crate::Move);

impl Argument {
    /// Something a user typed, cut short and without the control characters that a terminal would obey.
    pub fn excerpt(typed: &str) -> Self {
        const LONGEST: usize = 24;
        let visible = |symbol: char| if symbol.is_control() { char::REPLACEMENT_CHARACTER } else { symbol };
        let mut symbols = typed.chars().map(visible);
        let start: String = symbols.by_ref().take(LONGEST).collect();
        Self::Plain(if symbols.next().is_some() { start + "…" } else { start })
    }
}

impl Text {
    /// Use [`text!`] instead, which is how templates are found for translation.
    #[doc(hidden)]
    pub fn new(template: &'static str, arguments: Vec<Argument>) -> Self {
        Self { template: template.into(), arguments }
    }

    /// The template and its arguments, for storing a sentence.
    #[doc(hidden)]
    pub fn parts(&self) -> (&str, &[Argument]) {
        (&self.template, &self.arguments)
    }

    /// The sentence whose [`Text::parts`] these are.
    #[doc(hidden)]
    pub fn from_parts(template: String, arguments: Vec<Argument>) -> Self {
        Self { template: template.into(), arguments }
    }

    /// The sentence in another language. `translate` maps an English template to its translation,
    /// in which `{0}`, `{1}`… may put the arguments in another order.
    pub fn render<'a>(&self, translate: &dyn Fn(&str) -> Option<&'a str>) -> String {
        let mut rest = translate(&self.template).unwrap_or(&self.template);
        let (mut sentence, mut in_order) = (String::new(), 0..);
        while let Some((before, gap)) = rest.split_once('{')
            && let Some((number, after)) = gap.split_once('}')
        {
            sentence += before;
            match number.parse().ok().or_else(|| in_order.next()).and_then(|at: usize| self.arguments.get(at))
            {
                Some(Argument::Plain(plain)) => sentence += plain,
                Some(Argument::Nested(text)) => sentence += &text.render(translate),
                None => {}
            }
            rest = after;
        }
        sentence + rest
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&self.render(&|_| None))
    }
}

impl std::error::Error for Text {}
