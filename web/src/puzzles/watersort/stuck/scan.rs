//! The latest screenshot: being read, being checked, or in use. It is held in memory, and never stored or sent.

use std::rc::Rc;

use puzzlescope_screenshot::{Refusal, Tube};
use puzzlescope_solver::watersort::{Draft, Place, Rule};
use puzzlescope_solver::{Level, Mode, Puzzle, Text};
use web_sys::File;

use super::advise;
use super::correction::{Correction, Filling};
use super::game::Game;
use super::picture::{Failure, Outcome, Picture};
use crate::state::{Action, Notice, Slice, State};

#[derive(Clone, Default)]
pub(super) struct Scan {
    /// The picture that is being read.
    pub(super) file: Option<File>,
    pub(super) reading: Option<Reading>,
    pub(super) is_checking: bool,
}

#[derive(Clone)]
pub(super) struct Reading {
    pub(super) picture: Rc<Picture>,
    /// Where the tubes are in the picture.
    pub(super) tubes: Rc<[Tube]>,
    pub(super) correction: Correction,
    pub(super) accepted: Option<Accepted>,
}

#[derive(Clone)]
pub(super) struct Accepted {
    /// What Cancel goes back to.
    draft: Draft,
    /// The game before the picture came. A correction is laid on that, and not on what was wrongly learnt.
    before: Option<Game>,
    /// The level that was made of it.
    pub(super) level: Rc<Level>,
}

pub(super) enum Command {
    Offer(File),
    Hear(Box<Outcome>),
    Check,
    Choose(Place),
    Fill(Filling),
    Follow(Rule),
    Undo,
    Accept,
    Close,
}

impl Slice for Scan {
    type Command = Command;

    fn reduce(&mut self, command: Command, state: &mut State) {
        let correction = self.reading.as_mut().map(|reading| &mut reading.correction);
        let result = match (command, correction) {
            (Command::Offer(file), _) => {
                state.apply(Action::ShowPuzzle(Puzzle::WaterSort));
                (self.file, self.is_checking) = (Some(file), false);
                return;
            }
            (Command::Hear(outcome), _) if self.file.take().is_some() => self.hear(*outcome, state),
            (Command::Accept, _) => self.accept(state),
            (Command::Check, _) => return self.is_checking = true,
            (Command::Close, _) => return self.close(),
            (Command::Choose(place), Some(correction)) => return correction.chosen = Some(place),
            (Command::Fill(filling), Some(correction)) => return correction.fill(filling),
            (Command::Follow(rule), Some(correction)) => return correction.follow(rule),
            (Command::Undo, Some(correction)) => return correction.undo(),
            _ => return,
        };
        result.unwrap_or_else(|cause| state.apply(Action::Notify(Notice::error(cause))));
    }

    fn follow(&mut self, _: &mut State) {}
}

impl Scan {
    fn hear(&mut self, outcome: Outcome, state: &mut State) -> Result<(), Text> {
        let (picture, seen) = outcome.map_err(|failure| {
            if matches!(failure, Failure::Refused(Refusal::NoTubes | Refusal::Unclear)) {
                state.apply(Action::ShowMode(Mode::Edit));
            }
            failure.text()
        })?;
        let draft = Draft::read(&seen.to_text()).map_err(|error| error.text())?.board;
        let doubts = doubts(&seen.tubes);
        self.is_checking = !doubts.is_empty() || draft.check().is_err();
        let correction = Correction::new(draft, doubts);
        self.reading =
            Some(Reading { picture: picture.into(), tubes: seen.tubes.into(), correction, accepted: None });
        if self.is_checking { Ok(()) } else { self.accept(state) }
    }

    fn close(&mut self) {
        (self.file, self.is_checking) = (None, false);
        if let Some(Reading { correction, accepted: Some(accepted), .. }) = &mut self.reading {
            *correction = Correction::new(accepted.draft.clone(), Vec::new());
        }
    }

    fn accept(&mut self, state: &mut State) -> Result<(), Text> {
        let Some(reading) = &mut self.reading else { return Ok(()) };
        let board = reading.correction.draft.check().map_err(|error| error.message)?;
        self.is_checking = false;
        let draft = reading.correction.draft.clone();
        reading.correction = Correction::new(draft.clone(), Vec::new());
        let before = reading.accepted.take().map_or_else(|| Game::shown(state), |accepted| accepted.before);
        match before.as_ref().and_then(|game| Some((game, game.known.with_picture(&board, &game.ahead)?))) {
            Some((game, known)) => game.go_on(known, state)?,
            None => state.apply(Action::Open(Level::new(None, board.into()))),
        }
        reading.accepted = Some(Accepted { draft, before, level: state.level().clone() });
        advise(state);
        Ok(())
    }
}

fn doubts(tubes: &[Tube]) -> Vec<Place> {
    let places = tubes.iter().enumerate().flat_map(|(tube, seen)| {
        (0..seen.units.len())
            .filter(|&depth| seen.units[depth].is_doubtful)
            .map(move |depth| Place { tube, depth })
    });
    places.collect()
}
