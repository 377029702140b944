//! An order of expansion as someone wrote it, read against the nodes that a search offers.

use super::log::Entry;

fn is_separator(symbol: char) -> bool {
    symbol.is_whitespace() || ",;/|()[]{}'\"->→–".contains(symbol)
}

/// What is left to read. Names and positions have spaces and commas of their own, so the text cannot be
/// cut up beforehand.
#[derive(Clone, Copy)]
pub(super) struct WrittenOrder<'a> {
    rest: &'a str,
    /// As in `SABG`.
    is_run_together: bool,
    is_lower_case: bool,
}

impl<'a> WrittenOrder<'a> {
    pub(super) fn new(written: &'a str) -> Self {
        let rest = written.trim_matches(is_separator).trim_end_matches('.');
        Self {
            rest,
            is_run_together: !rest.contains(is_separator),
            is_lower_case: !rest.contains(char::is_uppercase),
        }
    }

    pub(super) fn is_empty(self) -> bool {
        self.rest.is_empty()
    }

    /// The next word, for quoting what is no known node.
    pub(super) fn next_word(self) -> &'a str {
        self.rest
            .split([' ', '\t', '\r', '\n', ';'])
            .next()
            .unwrap_or_default()
            .trim_end_matches(is_separator)
    }

    /// What follows `node`, if that comes next, by its name or by its position.
    pub(super) fn after(self, node: &Entry) -> Option<Self> {
        self.after_words(&node.name).or_else(|| self.after_words(&node.position))
    }

    fn after_words(self, words: &str) -> Option<Self> {
        let words = if self.is_lower_case { words.to_lowercase() } else { words.to_owned() };
        let mut rest = self.rest;
        for word in words.split(is_separator).filter(|word| !word.is_empty()) {
            rest = rest.trim_start_matches(is_separator).strip_prefix(word)?;
        }
        let splits_a_number = rest.starts_with(char::is_numeric) && words.ends_with(char::is_numeric);
        let is_at_a_break =
            rest.is_empty() || rest.starts_with(is_separator) || (self.is_run_together && !splits_a_number);
        (is_at_a_break && rest.len() < self.rest.len())
            .then(|| Self { rest: rest.trim_start_matches(is_separator), ..self })
    }
}
