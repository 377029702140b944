//! Setting a class its exercises: a page for each student, and a key.

mod form;

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::{Exercise, Text, text};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::platform::download::save_text;
use crate::platform::language::{sentence, show};
use crate::platform::print::{print_html, remove_sheet};
use crate::state::{use_store, use_typed};
use crate::t;
use crate::ui::widgets::{Button, DownloadButton};
use crate::workers::Task;
use crate::workers::jobs::exercises::{ExercisesJob, ExercisesReply};
use form::Form;

/// What has come of the form as it stands.
#[derive(Default)]
struct Class {
    wanted: usize,
    made: Vec<Exercise>,
    /// Present while more are being made.
    task: Option<Task>,
    doing: Option<Text>,
    failure: Option<Text>,
}

type Shared = Rc<RefCell<Class>>;

fn start(job: ExercisesJob, class: &Shared, update: &UseForceUpdateHandle) {
    class.replace(Class { wanted: job.1.len(), ..Class::default() });
    let (heard, update) = (class.clone(), update.clone());
    let task = Task::start(job, move |reply| {
        let mut class = heard.borrow_mut();
        match reply {
            Ok(ExercisesReply::Doing(doing)) => class.doing = Some(doing),
            Ok(ExercisesReply::Made(exercise)) => {
                class.made.push(exercise);
                class.doing = None;
            }
            Err(cause) => class.failure = Some(cause),
        }
        drop(class);
        update.force_update();
    });
    class.borrow_mut().task = Some(task);
}

#[component]
pub(super) fn Exercises() -> Html {
    let level = use_store().level().clone();
    let (form, class, update) =
        (use_state(|| Form::new(level.board.puzzle())), use_mut_ref(Class::default), use_force_update());
    let (names, on_names) = use_typed("class-list");
    // What was made answers the form as it stood.
    let (stale, redraw) = (class.clone(), update.clone());
    use_effect_with(((*form).clone(), names.clone()), move |_| {
        redraw.force_update();
        move || {
            stale.take();
            remove_sheet();
        }
    });
    let Class { wanted, ref made, ref task, ref doing, ref failure } = *class.borrow();
    let is_complete = wanted > 0 && made.len() == wanted;
    let is_making = task.is_some() && failure.is_none() && !is_complete;
    let (filled, pressed, redraw) = (form.clone(), class.clone(), update.clone());
    let fields = form::fields(&form, &names, &on_names);
    let on_press = move |()| {
        match filled.job(&names, &level.board) {
            _ if is_making => drop(pressed.borrow_mut().task.take()),
            Ok(job) => start(job, &pressed, &redraw),
            Err(cause) => pressed.borrow_mut().failure = Some(cause),
        }
        redraw.force_update();
    };
    html! {
        <div class="stack">
            { fields }
            <p class="muted">{ t!("The same list and choices always give the same exercises. Tiles take the size and goal of the open level.") }</p>
            if !is_complete {
                <Button label={if is_making { t!("Stop") } else { t!("Make exercises") }} {on_press} />
            }
            if is_making {
                <p role="status">{ t!("Made {} of {}…", made.len(), wanted) }{ " " }{ doing.as_ref().map(show).unwrap_or_default() }</p>
            } else if !made.is_empty() {
                if !is_complete {
                    <p role="status">{ t!("Only the first {} of {} were made.", made.len(), wanted) }</p>
                }
                { papers(&class, &update) }
            }
            if let Some(cause) = failure {
                <p class="error" role="alert">{ sentence(cause) }</p>
            }
        </div>
    }
}

type Paper = fn(&[Exercise], &dyn Fn(&Text) -> String) -> String;

fn papers(class: &Shared, update: &UseForceUpdateHandle) -> Html {
    let buttons = |paper: Paper, file: &'static str, [print, save]: [String; 2]| {
        let (all, class, update) = (class.clone(), class.clone(), update.clone());
        let html = Callback::from(move |()| paper(&all.borrow().made, &show));
        let saved = html.clone();
        let on_press = move |()| {
            let (html, class, update) = (html.emit(()), class.clone(), update.clone());
            spawn_local(async move {
                if print_html(&html).await.is_err() {
                    class.borrow_mut().failure = Some(text!("The browser could not print."));
                    update.force_update();
                }
            });
        };
        html! {
            <>
                <Button label={print} {on_press} />
                <DownloadButton label={save} save={move |()| save_text(file, "text/html", &saved.emit(()))} />
            </>
        }
    };
    html! {
        <div class="field-pair">
            { buttons(Exercise::sheets, "exercises.html", [t!("Print exercises"), t!("Save exercises")]) }
            { buttons(Exercise::key, "exercises-key.html", [t!("Print key"), t!("Save key")]) }
        </div>
    }
}
