//! Asking what a hidden unit turned out to be, and going on with that knowledge.

use puzzlescope_solver::watersort::{Board, Place, Sighting};
use puzzlescope_solver::{Text, sort_short};
use yew::prelude::*;

use super::game::Game;
use super::knowledge::pinned;
use super::swatches::swatch;
use super::{advise, tubes};
use crate::puzzles::watersort::liquid::{self, Liquid};
use crate::state::{Action, Notice, Slice, State, Store, send};
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};

/// How many colours that have not been seen yet are offered.
const NEW_COLOURS: usize = 8;

#[derive(Clone)]
enum Answer {
    Appeared(Sighting),
    PouredAlong(Place),
}

/// It keeps nothing: what an answer teaches is in the level.
#[derive(Clone, Default)]
struct Reveals;

impl Slice for Reveals {
    type Command = Answer;

    fn reduce(&mut self, answer: Answer, state: &mut State) {
        take(answer, state).unwrap_or_else(|cause| state.apply(Action::Notify(Notice::error(cause))));
    }

    fn follow(&mut self, _: &mut State) {}
}

/// Goes on with whatever led here: a hint, an answer, or the player alone.
fn take(answer: Answer, state: &mut State) -> Result<(), Text> {
    let Some(game) = Game::shown(state) else { return Ok(()) };
    let known = match answer {
        Answer::Appeared(sighting) => Some(game.known.with(&[sighting])?),
        Answer::PouredAlong(place) => game.known.poured_along(place),
    };
    let Some(known) = known else { return Ok(()) };
    let (was_hinted, was_advised) =
        (state.hints.is_hinting, state.search.is_some() || state.replay.is_some());
    game.go_on(known, state)?;
    if was_advised {
        advise(state);
    } else if was_hinted {
        state.apply(Action::Hint);
    }
    Ok(())
}

pub(super) fn question(store: &Store, ask_for_screenshot: Callback<()>) -> Html {
    let shown = store.shown();
    let Some(position) = tubes(&shown.board) else { return Html::default() };
    let Some(&place) = position.uncovered().first() else { return Html::default() };
    let give = |answer: Answer| send(store, move |()| Action::of_slice::<Reveals>(answer.clone()));
    let colour = |(name, liquid): (String, Liquid)| {
        let sighting = Sighting { place, name: name.clone(), shade: Some(liquid.shade()) };
        swatch(&name, &liquid, give(Answer::Appeared(sighting)))
    };
    let may_have_poured = Game::shown(store).is_some_and(|game| game.known.poured_along(place).is_some());
    let question = t!("What appeared in tube {}?", place.tube + 1);
    html! {
        <div class="reveal" role="group" aria-label={question.clone()} data-once="">
            <p role="status"><strong>{ question }</strong></p>
            <Button label={t!("One step back")} icon={Icon::UNDO} look={Look::IconOnly} class="step-back" on_press={send(store, |()| Action::Undo)} />
            <Button label={t!("New screenshot")} on_press={ask_for_screenshot} />
            <div class="shades">
                { for possible_colours(position).into_iter().map(colour) }
                if may_have_poured {
                    <Button label={t!("It poured along")} on_press={give(Answer::PouredAlong(place))} />
                }
            </div>
        </div>
    }
}

/// The colours that fall short, and then some new ones if there is room for another.
fn possible_colours(position: &Board) -> Vec<(String, Liquid)> {
    let ((mut short, has_room), mut draft) = (position.candidates(), pinned(position));
    // Their numbers change with each answer, and their names do not.
    sort_short(&mut short, |colour| &position.colour_names()[usize::from(colour)]);
    let known = draft.colours.len();
    for _ in 0..if has_room { NEW_COLOURS } else { 0 } {
        draft.colours.push(liquid::new_colour_name(&draft.colours));
    }
    let looks = liquid::of_draft(&draft);
    let offered = short.into_iter().map(usize::from).chain(known..looks.len());
    offered.map(|colour| (draft.colours[colour].clone(), looks[colour].clone())).collect()
}

#[cfg(test)]
mod tests {
    use puzzlescope_solver::watersort::Draft;

    use super::*;

    #[test]
    fn only_colours_that_fall_short_are_offered_unless_there_is_room_for_another() {
        let offered = |tubes| {
            let board = Draft::read(&format!("4\n3\n{tubes}")).unwrap().board.check().unwrap();
            possible_colours(&board).into_iter().map(|(name, _)| name).collect::<Vec<_>>()
        };
        assert_eq!(offered("red red red\nblue ? green\nblue green ?\n"), ["blue", "green"]);
        assert_eq!(offered("red red ?\n? ? ?\n")[..3], ["red", "blue", "yellow"]);
    }
}
