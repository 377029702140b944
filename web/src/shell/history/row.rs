//! One entry in the history.

use std::rc::Rc;

use js_sys::{Date, Object, Reflect};
use puzzlescope_solver::{Objective, Outcome, Puzzle, Unit};
use yew::prelude::*;

use crate::board::Thumbnail;
use crate::library::stored::{Entry, Kind, Run};
use crate::library::{Line, pack_name, shown_title};
use crate::platform::format;
use crate::platform::language::{Language, show};
use crate::platform::preference::{self, Preference};
use crate::storage::{delete, restore};
use crate::t;
use crate::ui::widgets::{Button, DeleteButton, Icon, Look};

/// What a row says, beside its level.
struct Summary {
    tone: &'static str,
    icon: Icon,
    outcome: String,
    detail: String,
    method: String,
    work: String,
}

impl Summary {
    fn kept(icon: Icon, outcome: String, detail: String) -> Self {
        Self { tone: "saved", icon, outcome, detail, method: String::new(), work: String::new() }
    }
}

#[derive(Properties)]
pub(super) struct RowProps {
    pub(super) entry: Rc<Entry>,
    /// The line on the board, whose level need not be read again.
    pub(super) present: Line,
}

/// A large level is slow to read, so a row is drawn once.
impl PartialEq for RowProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.entry, &other.entry)
    }
}

#[component]
pub(super) fn Row(RowProps { entry, present }: &RowProps) -> Html {
    let line = entry.line_on(present).or_else(|| entry.line().ok());
    let (board, played) =
        (line.as_ref().map(|line| line.position().board), line.map_or(0, |line| line.place() as u64));
    let start = if played == 0 { t!("From the start") } else { t!("After {}", format::moves(played)) };
    let Summary { tone, icon, outcome, detail, method, work } = match &entry.kind {
        Kind::Run(run) => {
            summarise(run, entry.level.puzzle, board.as_ref().map_or(Unit::WHOLE, |board| board.unit()))
        }
        &Kind::Batch { finished, total } => Summary::kept(
            Icon::FLAG,
            t!("Batch"),
            t!("{} of {} searches", format::count(finished), format::count(total)),
        ),
        Kind::Draft(_) => Summary::kept(Icon::BOOKMARK, t!("Draft"), show(&entry.level.puzzle.name())),
        Kind::Game => Summary::kept(Icon::PAUSE, t!("Unfinished game"), start.clone()),
        _ => Summary::kept(Icon::BOOKMARK, t!("Saved position"), start.clone()),
    };
    let (restored, key) = (entry.clone(), entry.key.clone());
    let file = entry.source.as_ref().map(|(file, _)| file.as_str());
    let (title, collection) = match (&entry.level.title, &entry.source) {
        _ if matches!(entry.kind, Kind::Batch { .. }) => (pack_name(&entry.pack, file), None),
        (None, Some((_, number))) => (t!("Level {}", *number), file),
        (title, _) => (shown_title(title.as_deref()), file),
    };
    let question = t!("Delete this entry for “{}” from the history?", &title);
    html! {
        <li class={classes!("entry", tone)}>
            <span class="entry-picture">{ board.map(|board| html! { <Thumbnail {board} /> }) }</span>
            <p class="entry-level">
                <strong>{ title }</strong>{ " " }
                <span class="muted">
                    if let Some(collection) = collection { { collection }{ " · " } }
                    { when(entry.time) }
                    if played > 0 && matches!(entry.kind, Kind::Run(_)) { { " · " }{ start } }
                    if entry.unstored.is_some() { { " · " }<span class="error">{ t!("Not stored") }</span> }
                </span>
            </p>
            <p class="entry-outcome"><strong>{ icon.view() }{ outcome }</strong>{ " " }<span class="muted">{ detail }</span></p>
            <p class="entry-method"><span>{ method }</span>{ " " }<span class="muted">{ work }</span></p>
            <div class="entry-buttons">
                <Button label={t!("Restore")} icon={Icon("M12 19V6m-6 5 6-6 6 6")} look={Look::Compact} class="whole"
                    on_press={move |()| restore(restored.clone())} />
                <DeleteButton label={t!("Delete")} look={Look::IconOnly} {question} on_confirm={move |()| delete(vec![key.clone()])} />
            </div>
        </li>
    }
}

fn summarise(Run { settings, report, found }: &Run, puzzle: Puzzle, unit: Unit) -> Summary {
    let (tone, icon) = match report.outcome {
        Outcome::Solved => ("solved", Icon::CHECK),
        Outcome::Unsolvable => ("failed", Icon::CLOSE),
        Outcome::Stopped => ("failed", Icon::STOP),
        _ => ("failed", Icon::ALERT),
    };
    let mut details = Vec::new();
    if let Some(found) = found {
        details.push(format::moves(found.length));
        let cost = format::cost(found.cost, unit);
        match settings.objective() {
            Objective::Pushes => details.push(t!("pushes: {}", cost)),
            _ if found.cost != found.length || unit != Unit::WHOLE => details.push(t!("cost {}", cost)),
            _ => {}
        }
        details.extend(report.optimal.then(|| t!("optimal")));
    } else {
        details.extend(report.reason.as_ref().map(show));
    }
    let work =
        t!("{} generated in {}", format::count(report.counters.generated), format::duration(report.millis));
    let (outcome, method) = (show(&report.outcome_name()), show(&settings.label(puzzle)));
    Summary { tone, icon, outcome, detail: details.join(" · "), method, work }
}

fn when(time: u64) -> String {
    let (date, options) = (Date::new(&(time as f64).into()), Object::new());
    for (part, style) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        let _ = Reflect::set(&options, &part.into(), &style.into());
    }
    date.to_locale_string(&preference::get::<Language>().shown().encode(), &options).into()
}
