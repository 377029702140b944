//! What sets Water Sort apart from the other puzzles.

use super::Board;
use crate::answers::{Goals, Hidden, MovesRead, Notation, Orders, Profile, Remedy, Reveal};
use crate::input::read_loosely;
use crate::{Dimensions, Move, Rules, Text, text};

impl Profile for Board {
    const ORDERS: Orders = Orders::Fixed;
    const HAS_OBJECTIVES: bool = false;
    const HAS_DEADLOCKS: bool = false;
    const STATES_HAVE_NAMES: bool = false;
    const WRITES_ANY_POSITION: bool = true;
    const REMEDY: Option<Remedy<Self>> = Some(Remedy { apply: Self::with_extra_tube, advice });
    const GOALS: Option<Goals<Self>> = None;

    fn has_costs(&self) -> bool {
        false
    }

    fn dead_end(&self) -> Option<Text> {
        let is_stuck = !self.is_solved() && self.legal_moves().is_empty();
        // Once its colour is known, a unit that was uncovered may pour.
        (is_stuck && self.uncovered().is_empty()).then(|| text!("no pour is left"))
    }

    fn hidden(&self) -> Option<Hidden> {
        self.hidden_colour().map(|_| Hidden {
            is_uncovered: !self.uncovered().is_empty(),
            explain,
            lack_of_goal: || {
                text!("bidirectional search needs a known goal, and this level has hidden units")
            },
        })
    }

    fn gains_by_helpers(&self) -> bool {
        false
    }

    fn place_count(&self) -> usize {
        0
    }

    fn place(&self) -> Option<u32> {
        None
    }

    fn fit_sizes(_: &mut Dimensions, _: u32) {}
}

impl Notation for Board {
    const MOVES_ARE_SYMBOLS: bool = false;

    fn read_any_moves(&self, written: &str) -> MovesRead {
        let from_zero = |tubes: &[u8]| {
            let from_one: String = tubes.iter().map(|&tube| format!("{} ", u16::from(tube) + 1)).collect();
            Ok((self.read_moves(&from_one)?, Some(counted_from_zero())))
        };
        read_loosely(self, written, |tubes| tubes.contains(&0).then(|| from_zero(tubes)))
    }

    fn other_convention(&self, moves: &[Move]) -> Option<(Vec<Move>, Text)> {
        let shifted = |&step: &Move| match step {
            Move::Pour { from, to } => Move::Pour { from: from.saturating_add(1), to: to.saturating_add(1) },
            _ => step,
        };
        Some((moves.iter().map(shifted).collect(), counted_from_zero()))
    }
}

fn counted_from_zero() -> Text {
    text!("Tubes were counted from 0.")
}

fn advice(take_back: Option<usize>, extra_tube: Option<bool>) -> Option<Text> {
    Some(match (take_back, extra_tube) {
        (Some(1), Some(true)) => text!("Take back the last move, or add one more tube."),
        (Some(1), _) => text!("Take back the last move."),
        (Some(moves), Some(true)) => text!("Take back {} moves, or add one more tube.", moves),
        (Some(moves), _) => text!("Take back {} moves.", moves),
        (None, Some(true)) => text!("With one more tube it can be solved."),
        (None, Some(false)) => text!("One more tube would not do. Check the level."),
        (None, None) => return None,
    })
}

fn explain(reveal: Reveal) -> (Text, Text) {
    let tell = || text!("Put in the colour that appeared, and solve again.");
    match reveal {
        Reveal::Already => (text!("a hidden unit is on top"), tell()),
        Reveal::AfterMoves => (text!("the last of these moves uncovers a hidden unit"), tell()),
        Reveal::Never => (
            text!("no hidden unit can be uncovered from here"),
            text!("Start the level again, with the colours that you have learnt."),
        ),
    }
}
