//! The contents of the Open dialog.

use puzzlescope_solver::{Hints, Puzzle, ReadOptions};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::reading::{Question, use_reading};
use super::{FormProps, Source, preview};
use crate::platform::language::show;
use crate::platform::part::use_part;
use crate::puzzles::{offer_screenshot, part_of, ui_of};
use crate::state::{use_store, use_typed};
use crate::t;
use crate::ui::widgets::{Button, Choice, FileButton, Look, Select};

/// How far a person has agreed to loading what is being read.
#[derive(Clone, Copy, PartialEq)]
enum Consent {
    None,
    /// Given before the reading was shown, so it holds only if there is nothing to note.
    Unseen,
    Seen,
}

#[component]
pub(super) fn Form(FormProps { delivered, on_close }: &FormProps) -> Html {
    // What was in the box when the dialog last closed without loading it.
    let (store, (unloaded, keep)) = (use_store(), use_typed("open"));
    let question = use_state(|| {
        let source = delivered.clone().unwrap_or_else(|| Source::Text(unloaded.to_string()));
        Question { source, options: ReadOptions::default() }
    });
    let (consent, encoding) = (use_state_eq(|| Consent::None), use_state(String::new));
    let (set_question, set_consent) = (question.setter(), consent.setter());
    use_effect_with(delivered.clone(), move |delivered| {
        if let Some(source) = delivered.clone() {
            set_question.set(Question { source, options: ReadOptions::default() });
            set_consent.set(Consent::Unseen);
        }
    });
    let heard = use_reading(&question, delivered.is_some());
    let answer = heard.clone().filter(|&(_, is_current)| is_current).map(|(reading, _)| reading);
    let typed = match &question.source {
        Source::Text(text) => text.clone(),
        Source::Files(_) => {
            answer.as_ref().and_then(|reading| reading.summary.text.clone()).unwrap_or_default()
        }
    };
    // What is dropped or pasted and loads at once leaves the box as it was.
    let is_passing =
        delivered.as_ref() == Some(&question.source) && (answer.is_none() || *consent != Consent::None);
    let is_unread_file = matches!(question.source, Source::Files(_)) && typed.is_empty();
    let keep_typed = keep.clone();
    let forget = (*unloaded == *typed).then(|| keep.clone());
    use_effect_with((!is_passing && !is_unread_file).then(|| typed.clone()), move |typed| {
        typed.iter().filter(|&typed| **typed != *unloaded).for_each(|typed| keep.emit(typed.clone()))
    });

    let picture = match &question.source {
        Source::Files(files) if answer.as_ref().is_some_and(|it| it.summary.is_picture) => {
            files.first().cloned()
        }
        _ => None,
    };
    let (page, close) = (store.clone(), on_close.clone());
    use_effect_with(picture, move |picture| {
        if let Some(file) = picture.clone() {
            close.emit(());
            offer_screenshot(&page, file);
        }
    });

    let finish = (store.dispatcher(), (*question).clone(), consent.setter(), on_close.clone());
    let ready = answer.clone();
    use_effect_with((*consent, answer.is_some()), move |&(given, _)| {
        let (store, question, consent, on_close) = finish;
        let Some(reading) = ready.filter(|it| given != Consent::None && !it.summary.is_picture) else {
            return;
        };
        if reading.summary.refusal.is_none() && (given == Consent::Seen || reading.summary.notes.is_empty()) {
            forget.inspect(|keep| keep.emit(String::new()));
            on_close.emit(());
            reading.load(&question).into_iter().for_each(|action| store.dispatch(action));
        } else {
            consent.set(Consent::None);
        }
    });

    let revise = |change: fn(&mut Question, String)| reviser(&question, change);
    let oninput =
        revise(|question, text| question.source = Source::Text(text)).reform(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            // At once, since Escape may close the dialog before an effect has run.
            keep_typed.emit(text.clone());
            text
        });
    let on_files = reviser(&question, |question, files| {
        (question.source, question.options.hints) = (Source::Files(files), Hints::default())
    });
    let reread = reviser(&question, |question, hints| question.options.hints = hints);
    let on_puzzle = revise(|question, id| question.options.puzzle = id.parse().ok());
    let (set_encoding, read_anew) =
        (encoding.setter(), revise(|question, name| question.options.encoding = name.parse().ok()));
    let on_encoding = read_anew.reform(move |name: String| {
        set_encoding.set(name.clone());
        name
    });
    let is_blank = matches!(&question.source, Source::Text(text) if text.trim().is_empty());
    let shown = heard.map(|(reading, _)| reading).filter(|_| !is_blank);
    let is_refused = shown.as_ref().is_some_and(|reading| reading.summary.refusal.is_some());
    // It opens for a refusal, and stays open when a choice made in it has mended that.
    let was_refused = use_mut_ref(|| false);
    *was_refused.borrow_mut() |= is_refused;
    let first = &store.puzzle_state().packs[0].levels[0].1.board;
    let placeholder = use_part(part_of(store.puzzle)).ok().map(|_| ui_of(first).example());
    let (is_busy, given) =
        (*consent != Consent::None, if answer.is_some() { Consent::Seen } else { Consent::Unseen });
    html! {
        <div class="stack">
            <h2>{ t!("Open a level") }</h2>
            <p class="muted">{ t!("Type or paste a level, a collection, a link or moves, or drop a file or a screenshot.") }</p>
            <textarea rows="7" wrap="off" spellcheck="false" autocapitalize="off" aria-label={t!("Level text")}
                aria-invalid={is_refused.to_string()} {placeholder} value={typed} {oninput} />
            <section class="stack tight" aria-label={t!("As it was read")} aria-busy={answer.is_none().to_string()}>
                if let Some(reading) = shown {
                    { preview::view(&reading, question.options.hints == Hints::default(), &reread) }
                } else if !is_blank {
                    <p class="muted">{ t!("Reading…") }</p>
                }
            </section>
            <details class="fold" open={*was_refused.borrow()}>
                <summary>{ t!("More") }</summary>
                <div class="field-pair">
                    { puzzle_field(question.options.puzzle, on_puzzle) }
                    { encoding_field((*encoding).clone(), on_encoding) }
                </div>
            </details>
            <div class="row open-buttons">
                <FileButton label={t!("Choose a file")} multiple=true {on_files} />
                <span class="spacer" />
                <Button label={t!("Cancel")} on_press={on_close} />
                <Button label={t!("Load")} look={Look::Primary} class={classes!(is_busy.then_some("busy"))} disabled={is_blank}
                    on_press={move |()| consent.set(given)} />
            </div>
        </div>
    }
}

fn reviser<T: 'static>(question: &UseStateHandle<Question>, change: fn(&mut Question, T)) -> Callback<T> {
    let question = question.clone();
    Callback::from(move |argument| {
        let mut revised = (*question).clone();
        change(&mut revised, argument);
        question.set(revised);
    })
}

fn puzzle_field(puzzle: Option<Puzzle>, on_change: Callback<String>) -> Html {
    let named = Puzzle::ALL.iter().map(|each| Choice::new(each.id(), show(&each.name())));
    let choices: Vec<_> = [Choice::new("", t!("Detect it"))].into_iter().chain(named).collect();
    html! { <Select label={t!("Read as")} {choices} value={puzzle.map_or("", Puzzle::id)} {on_change} /> }
}

fn encoding_field(value: String, on_change: Callback<String>) -> Html {
    let unicode =
        ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"].map(|name| Choice::new(name, name));
    let code_pages = [
        Choice::new("windows-1258", t!("Vietnamese (Windows-1258)")),
        Choice::new("windows-1252", t!("Western (Windows-1252)")),
        Choice::new("windows-1250", t!("Central European (Windows-1250)")),
        Choice::new("windows-1251", t!("Cyrillic (Windows-1251)")),
    ];
    let choices: Vec<_> =
        [Choice::new("", t!("Detect it"))].into_iter().chain(code_pages).chain(unicode).collect();
    html! { <Select label={t!("File encoding")} {choices} {value} {on_change} /> }
}
