//! What a teacher chooses: the class, the puzzle, the search and the size.

use puzzlescope_solver::{
    Algorithm, Assignment, Board, Exercise, Parameter, Puzzle, Settings, Text, class_list, text,
};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::platform::language::{Language, show};
use crate::platform::preference;
use crate::t;
use crate::ui::widgets::{Choice, Select};
use crate::workers::jobs::exercises::ExercisesJob;

/// The searches that courses have students follow by hand.
const ALGORITHMS: [&str; 5] = ["bfs", "dfs", "ucs", "greedy", "astar"];

/// The form has no field for it, so it is ample for a phone.
const SECONDS_A_STUDENT: &str = "60";

#[derive(Clone, PartialEq)]
pub(super) struct Form {
    puzzle: Puzzle,
    settings: Settings,
    /// The fewest and the most expansions, as typed.
    range: [String; 2],
}

impl Form {
    pub(super) fn new(puzzle: Puzzle) -> Self {
        Self { puzzle, settings: Settings::new(Algorithm::Astar), range: ["6".into(), "12".into()] }
    }

    pub(super) fn job(&self, names: &str, board: &Board) -> Result<ExercisesJob, Text> {
        let most = Exercise::MOST_STEPS as u64;
        let mut assignment = Assignment::by_hand(self.puzzle, board, self.settings.clone());
        assignment.settings.set(Parameter::TimeLimit, SECONDS_A_STUDENT)?;
        assignment.expansions = match self.range.each_ref().map(|typed| typed.trim().parse()) {
            [Ok(from @ 1..), Ok(to)] if (from..=most).contains(&to) => Some(from..=to),
            _ => return Err(text!("give expansions from 1 to {}, the smaller number first", most)),
        };
        Ok(ExercisesJob(assignment, class_list(names.as_bytes())?, preference::get::<Language>().shown()))
    }
}

fn edit(form: &UseStateHandle<Form>, change: impl Fn(&mut Form, String) + 'static) -> Callback<String> {
    let form = form.clone();
    Callback::from(move |value| {
        let mut changed = (*form).clone();
        change(&mut changed, value);
        form.set(changed);
    })
}

pub(super) fn fields(form: &UseStateHandle<Form>, names: &str, on_names: &Callback<String>) -> Html {
    let oninput =
        on_names.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let puzzles: Vec<_> = Puzzle::ALL.iter().map(|each| Choice::new(each.id(), show(&each.name()))).collect();
    let on_puzzle = edit(form, |form, id| {
        (form.puzzle, form.settings.heuristic) = (id.parse().unwrap_or(form.puzzle), None);
    });
    html! {
        <>
            <label class="field">
                <span class="label">{ t!("Class list, one student a line") }</span>
                <textarea rows="4" spellcheck="false" value={names.to_owned()} {oninput} />
            </label>
            <div class="field-pair">
                <Select label={t!("Puzzle")} choices={puzzles} value={form.puzzle.id()} on_change={on_puzzle} />
                { search_fields(form) }
                { bound(t!("Fewest expansions"), 0, form) }
                { bound(t!("Most expansions"), 1, form) }
            </div>
        </>
    }
}

fn search_fields(form: &UseStateHandle<Form>) -> Html {
    const PRESET: Parameter = Parameter::Conventions;
    let Form { puzzle, settings, .. } = &**form;
    let algorithms = ALGORITHMS.into_iter().filter_map(Algorithm::from_id);
    let algorithms: Vec<_> = algorithms.map(|each| Choice::new(each.id(), show(&each.name()))).collect();
    let heuristics: Vec<_> =
        puzzle.heuristics().iter().map(|each| Choice::new(each.id(), show(&each.name()))).collect();
    let presets: Vec<_> =
        PRESET.choices(*puzzle).iter().map(|&id| Choice::new(id, show(&PRESET.name_of(id)))).collect();
    let heuristic = settings.heuristic.clone().unwrap_or_else(|| puzzle.heuristics()[0].id().into());
    html! {
        <>
            <Select label={t!("Algorithm")} choices={algorithms} value={settings.algorithm.id()}
                on_change={edit(form, |form, id| form.settings.algorithm = id.parse().unwrap_or_default())} />
            <Select label={t!("Heuristic")} choices={heuristics} value={heuristic} disabled={!settings.algorithm.uses_heuristic()}
                on_change={edit(form, |form, id| form.settings.heuristic = Some(id))} />
            <Select label={show(&PRESET.name())} choices={presets} value={settings.get(PRESET)}
                on_change={edit(form, |form, id| drop(form.settings.set(PRESET, &id)))} />
        </>
    }
}

fn bound(label: String, end: usize, form: &UseStateHandle<Form>) -> Html {
    let oninput = edit(form, move |form, typed| form.range[end] = typed)
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <label class="field">
            <span class="label">{ label }</span>
            <input type="text" inputmode="numeric" autocomplete="off" value={form.range[end].clone()} {oninput} />
        </label>
    }
}
