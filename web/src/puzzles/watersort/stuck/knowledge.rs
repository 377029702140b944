//! What is known of a game with hidden units, and what an answer or a new picture adds. It knows no browser.

use puzzlescope_solver::watersort::{Board, Draft, Place, Sighting};
use puzzlescope_solver::{Move, Rules, Text};

use crate::puzzles::watersort::liquid::{self, Liquid};

#[derive(Clone)]
pub(super) struct Knowledge {
    /// The level in play, with every unit that has been learnt.
    pub(super) level: Board,
    /// The moves that lead from it to the position.
    pub(super) played: Vec<Move>,
    /// The game's real start, if the level is only a later position.
    pub(super) origin: Option<Board>,
}

fn after(level: &Board, moves: &[Move]) -> Option<Board> {
    let mut board = level.clone();
    moves.iter().all(|&step| board.play(step).is_ok()).then_some(board)
}

/// With a shade for every colour, which could otherwise change its look when the colours are renumbered.
pub(super) fn pinned(board: &Board) -> Draft {
    let mut draft = Draft::from(board);
    let looks = board.colour_names().iter().zip(liquid::of_board(board));
    let known = looks.filter(|(_, liquid)| *liquid != Liquid::hidden());
    draft.options.shades = known.map(|(name, liquid)| (name.clone(), liquid.shade())).collect();
    draft
}

fn learnt(board: &Board, sightings: &[Sighting]) -> Result<Board, Text> {
    if sightings.is_empty() {
        return Ok(board.clone());
    }
    pinned(board).check().map_err(|error| error.message)?.learn_all(sightings)
}

impl Knowledge {
    pub(super) fn position(&self) -> Board {
        after(&self.level, &self.played).unwrap_or_else(|| self.level.clone())
    }

    pub(super) fn start(&self) -> &Board {
        self.origin.as_ref().unwrap_or(&self.level)
    }

    fn replayed_with(&self, sightings: &[Sighting]) -> Result<Self, Text> {
        let origin = self.origin.as_ref().map(|origin| learnt(origin, sightings)).transpose()?;
        Ok(Self { level: learnt(&self.level, sightings)?, played: self.played.clone(), origin })
    }

    /// These units lie in the position. The moves are kept, unless they would have poured one of them along.
    pub(super) fn with(&self, sightings: &[Sighting]) -> Result<Self, Text> {
        let (position, known) = (learnt(&self.position(), sightings)?, self.replayed_with(sightings)?);
        if after(&known.level, &known.played).is_some_and(|board| board.position() == position.position()) {
            return Ok(known);
        }
        Ok(Self { level: position, played: Vec::new(), origin: Some(known.start().clone()) })
    }

    /// The uncovered unit was of the colour above it, and left with it. That needs liquid, and room in the other tube.
    pub(super) fn poured_along(&self, place: Place) -> Option<Self> {
        let is_from_tube =
            |step: &Move| matches!(*step, Move::Pour { from, .. } if usize::from(from) == place.tube);
        let before = after(&self.level, &self.played[..self.played.iter().rposition(is_from_tube)?])?;
        let above = before.sighting_at(Place { depth: place.depth + 1, ..place })?;
        let known = self.replayed_with(&[Sighting { place, ..above }]).ok()?;
        (after(&known.level, &known.played)?.tube(place.tube).len() <= place.depth).then_some(known)
    }

    /// With all that `seen` shows, if it is a picture of this game: of the position, of one that the moves `ahead` or
    /// those played pass through, of the start, or of a position reached by other moves.
    pub(super) fn with_picture(&self, seen: &Board, ahead: &[Move]) -> Option<Self> {
        seen.hidden_colour().or(self.level.hidden_colour())?;
        let (moves, count) = ([&self.played, ahead].concat(), self.played.len());
        let counts = (count..=moves.len()).chain((0..count).rev());
        let passed = counts.map(|count| Self { played: moves[..count].to_vec(), ..self.clone() });
        let restarted = self.origin.clone().map(|level| Self { level, played: Vec::new(), origin: None });
        passed.chain(restarted).find_map(|known| known.pictured(seen)).or_else(|| {
            let (start, level) = self.start().with_later(seen)?;
            Some(Self { level, played: Vec::new(), origin: Some(start) })
        })
    }

    fn pictured(&self, seen: &Board) -> Option<Self> {
        let position = self.position();
        if !position.has_pattern_of(seen) {
            let is_gone =
                |place: &Place| place.tube < seen.tube_count() && seen.tube(place.tube).len() <= place.depth;
            return self.poured_along(position.uncovered().into_iter().find(is_gone)?)?.pictured(seen);
        }
        // Before any move, the levels of a game differ in little but their shades.
        let is_begun = !self.played.is_empty() || self.origin.is_some() || !position.uncovered().is_empty();
        (is_begun || position.has_shades_of(seen)).then(|| self.with(&position.sightings(seen)).ok())?
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The truth is `blue red red`, `green green blue` and `red blue green`.
    const START: &str = "? ? red\n? ? blue\n? ? green\n";

    fn board(tubes: &str) -> Board {
        let text = format!("colours: red=#ff0000 blue=#0000ff green=#00ff00\n5\n3\n{tubes}");
        Draft::read(&text).unwrap().board.check().unwrap()
    }

    fn playing(moves: &str) -> Knowledge {
        let level = board(START);
        Knowledge { played: level.read_moves(moves).unwrap(), level, origin: None }
    }

    /// The number of moves, the position and the start.
    fn told(known: &Knowledge) -> String {
        format!("{}: {} from {}", known.played.len(), known.position().position(), known.start().position())
    }

    fn answered(known: &Knowledge, name: &str) -> Knowledge {
        known
            .with(&[Sighting { place: known.position().uncovered()[0], name: name.into(), shade: None }])
            .unwrap()
    }

    #[test]
    fn the_moves_outlast_an_answer() {
        assert_eq!(
            told(&answered(&playing("2-4"), "green")),
            "1: ? ? red / ? green / ? ? green / blue / - from ? ? red / ? green blue / ? ? green / - / -"
        );
    }

    #[test]
    fn a_unit_of_the_same_colour_pours_along_or_stays_as_the_game_has_it() {
        let (known, start) = (playing("1-4"), "from ? red red / ? ? blue / ? ? green / - / -");
        let along = known.poured_along(Place { tube: 0, depth: 1 }).unwrap();
        assert_eq!(told(&along), format!("1: ? / ? ? blue / ? ? green / red red / - {start}"));
        assert_eq!(
            told(&answered(&known, "red")),
            format!("0: ? red / ? ? blue / ? ? green / red / - {start}")
        );
        let balls = Knowledge {
            level: known.level.clone().with_rule(puzzlescope_solver::watersort::Rule::Balls),
            ..known
        };
        assert!(balls.poured_along(Place { tube: 0, depth: 1 }).is_none());
    }

    #[test]
    fn a_picture_teaches_all_that_it_shows_wherever_the_game_has_got_to() {
        let shown =
            |known: Knowledge, tubes, ahead| known.with_picture(&board(tubes), ahead).map(|it| told(&it));
        assert_eq!(
            shown(playing("2-4 3-5"), "? ? red\ngreen green\n? blue\nblue\ngreen", &[]).unwrap(),
            "2: ? ? red / green green / ? blue / blue / green from ? ? red / green green blue / ? blue green / - / -"
        );
        let ahead = playing("1-4").played;
        assert_eq!(
            shown(playing(""), "blue\n? ? blue\n? ? green\nred red", &ahead).unwrap(),
            "1: blue / ? ? blue / ? ? green / red red / - from blue red red / ? ? blue / ? ? green / - / -"
        );
        assert_eq!(
            shown(playing(""), "? ? red\n? ? blue\n? blue\n\ngreen", &[]).unwrap(),
            "0: ? ? red / ? ? blue / ? blue / - / green from ? ? red / ? ? blue / ? blue green / - / -"
        );
    }

    #[test]
    fn a_restarted_level_is_known_again_and_another_is_not() {
        for known in [answered(&playing("2-4"), "green"), answered(&playing("1-4"), "red")] {
            let again = known.with_picture(&board(START), &[]).unwrap();
            assert!(again.played.is_empty() && again.level == *known.start());
            assert!(known.with_picture(&board("? ? blue\n? ? red\n? ? green\n"), &[]).is_none());
        }
    }
}
