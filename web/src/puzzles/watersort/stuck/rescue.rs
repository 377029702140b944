//! The ways out of a position that was proved unsolvable.

use puzzlescope_solver::{Level, Rescue};
use yew::prelude::*;

use super::{advise, tubes};
use crate::library::Line;
use crate::platform::format;
use crate::puzzles::watersort::origin;
use crate::state::{Action, Slice, State, Store, send};
use crate::t;
use crate::ui::widgets::Button;

pub(super) fn on_offer(state: &State) -> Option<Rescue> {
    [&state.search, &state.hints.search].into_iter().flatten().find_map(|search| search.report()?.rescue)
}

pub(super) fn buttons(store: &Store) -> Html {
    let rescue = on_offer(store);
    html! {
        <div class="row rescue">
            if let Some(count) = rescue.and_then(|rescue| rescue.take_back) {
                <Button label={t!("Take back {}", format::moves(count as u64))}
                    on_press={send(store, move |()| Action::of_slice::<Rescuer>(Way::TakeBack(count)))} />
            }
            if rescue.and_then(|rescue| rescue.extra_tube) == Some(true) {
                <Button label={t!("Add a tube")} on_press={send(store, |()| Action::of_slice::<Rescuer>(Way::AddTube))} />
            }
        </div>
    }
}

#[derive(Clone, Default)]
struct Rescuer;

enum Way {
    TakeBack(usize),
    AddTube,
}

impl Slice for Rescuer {
    type Command = Way;

    fn reduce(&mut self, way: Way, state: &mut State) {
        let action = match way {
            Way::TakeBack(count) => Some(Action::Rewind(count)),
            Way::AddTube => with_extra_tube(state.line()).map(Action::Carry),
        };
        action.into_iter().for_each(|action| state.apply(action));
        advise(state);
    }

    fn follow(&mut self, _: &mut State) {}
}

/// The moves that were played stay legal, and so are kept.
fn with_extra_tube(line: &Line) -> Option<Line> {
    let level = tubes(&line.level().board)?;
    let roomier = level.with_extra_tube()?;
    if let Some(start) = origin::of(level).and_then(|start| start.with_extra_tube()) {
        origin::keep(&roomier, &start);
    }
    line.on(Level::new(line.level().title.clone(), roomier.into())).ok()
}
