//! The box for a level's text. A long text is shown a page at a time, since a browser lays out a whole box at each key.

use std::rc::Rc;

use puzzlescope_solver::InputError;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::platform::language::sentence;
use crate::t;
use crate::ui::widgets::pager;

const MOST_LINES_WHOLE: usize = 2000;
const LINES_A_PAGE: usize = 500;

/// The part of a text that is in the box. Typing there changes neither what comes before it nor what comes after.
#[derive(Default)]
struct Page {
    text: Rc<str>,
    wanted_line: usize,
    /// The lines of the whole text, if it is in pages.
    lines: usize,
    bytes_before: usize,
    bytes_after: usize,
}

impl Page {
    fn of(text: Rc<str>, wanted_line: usize) -> Self {
        let starts: Vec<_> = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let lines = starts.len() - usize::from(text.ends_with('\n'));
        if lines <= MOST_LINES_WHOLE {
            return Self { text, wanted_line, ..Self::default() };
        }
        let first = wanted_line.min(lines - 1) / LINES_A_PAGE * LINES_A_PAGE;
        // The line break that ends a page is out of reach, or typing could join two pages' lines.
        let bytes_after = starts.get(first + LINES_A_PAGE).map_or(0, |next| text.len() + 1 - next);
        Self { text, wanted_line, lines, bytes_before: starts[first], bytes_after }
    }

    fn shown(&self) -> &str {
        &self.text[self.bytes_before..self.text.len() - self.bytes_after]
    }

    fn take(&mut self, typed: &str) {
        let (before, after) =
            (&self.text[..self.bytes_before], &self.text[self.text.len() - self.bytes_after..]);
        self.text = [before, typed, after].concat().into();
        if typed.lines().count() > 2 * MOST_LINES_WHOLE {
            *self = Self::of(self.text.clone(), self.wanted_line);
        }
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct TextFieldProps {
    pub(super) text: Rc<str>,
    pub(super) error: Option<InputError>,
    pub(super) on_type: Callback<Rc<str>>,
    pub(super) onfocus: Callback<FocusEvent>,
}

#[component]
pub(super) fn TextField(TextFieldProps { text, error, on_type, onfocus }: &TextFieldProps) -> Html {
    let (held, wanted) = (use_mut_ref(Page::default), use_state_eq(|| 0));
    let mut page = held.borrow_mut();
    if !Rc::ptr_eq(&page.text, text) || page.wanted_line != *wanted {
        *page = Page::of(text.clone(), *wanted);
    }
    let typed_in = held.clone();
    let oninput = on_type.reform(move |event: InputEvent| {
        let mut page = typed_in.borrow_mut();
        page.take(&event.target_unchecked_into::<HtmlTextAreaElement>().value());
        page.text.clone()
    });
    let (_, pages) = pager(*wanted, page.lines, LINES_A_PAGE, Callback::from(move |line| wanted.set(line)));
    let rows = (page.shown().lines().take(14).count() + 1).clamp(5, 14).to_string();
    html! {
        <div class="stack tight">
            <label class="field">
                <span class="label">{ t!("Level text") }</span>
                <textarea class="edit-text" aria-label={t!("Level text")} {rows} wrap="off" spellcheck="false" autocapitalize="off"
                    autocomplete="off" aria-invalid={error.is_some().to_string()} aria-describedby="edit-error"
                    value={page.shown().to_owned()} {oninput} {onfocus} />
            </label>
            { pages }
            <div id="edit-error">
                if let Some(error) = error {
                    <p class="error">{ sentence(&error.text()) }</p>
                    <p class="muted">{ t!("Until this is mended, the other modes and links use the last valid version.") }</p>
                }
            </div>
        </div>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_in_a_page_changes_that_page_alone() {
        let text: Rc<str> = (0..2500).map(|line| format!("ệ{line}\n")).collect::<String>().into();
        let pages: Vec<_> =
            (0..5).map(|page| Page::of(text.clone(), page * LINES_A_PAGE).shown().to_owned()).collect();
        assert_eq!(pages.join("\n") + "\n", *text);
        let mut page = Page::of(text.clone(), 700);
        page.take("one\ntwo");
        assert_eq!((page.shown(), &*page.text), ("one\ntwo", &*text.replace(&pages[1], "one\ntwo")));
        assert_eq!(Page::of("a\nb\n".into(), 700).shown(), "a\nb\n");
    }
}
