//! The state as a share link, and back.

use puzzlescope_solver::{Level, Link, Mode, Move, Settings, Text, text};

use super::{Notice, Replay, State, Transport, View};
use crate::library::{Line, Maker};

/// Longer addresses are slow to write at every move, and too long to send.
const MAX_LINK_MOVES: usize = 20_000;
/// In a link's view: how many of the moves played are the beginning of its answer.
const REPLAYED: &str = "replayed";

impl State {
    /// The fragment that opens the position on the board, with what is left of its answer.
    pub(crate) fn fragment(&self) -> Result<String, Text> {
        let mut line = self.line().clone();
        // After very many moves, the position is the level.
        if line.place() > MAX_LINK_MOVES && line.level().board.writes_any_position() {
            line = Line::new(Level::new(line.level().title.clone(), line.position().board));
        }
        let mut link = Link::new(Level::clone(line.level()));
        (link.played, link.solution) = (line.played(), self.linked_solution());
        (link.mode, link.contestants) = (self.mode, self.contestants.to_vec());
        link.view = self.view.entries_for(self.mode);
        let replayed = line.place().saturating_sub(self.game.line().place());
        link.view.extend((replayed > 0).then(|| (REPLAYED.to_owned(), replayed.to_string())));
        let fits = line.written().text.len().max(line.place()) <= Link::MOST_BYTES;
        let fragment = fits.then(|| link.to_fragment_around(line.packed_level()));
        fragment
            .filter(|fragment| fragment.len() <= Link::MOST_BYTES)
            .ok_or_else(|| text!("This level is too large for a link. Save it as a file in Edit instead."))
    }

    pub(crate) fn answer_outgrows_link(&self) -> bool {
        self.replay.as_ref().is_some_and(|replay| replay.length() - replay.cursor() > MAX_LINK_MOVES)
    }

    /// Takes on the state in an address's fragment. A bad one changes nothing, and gives a notice.
    pub(super) fn follow(&mut self, fragment: &str) {
        if fragment.is_empty() {
            return;
        }
        let mut followed = self.clone();
        match Link::from_fragment(fragment).and_then(|link| followed.restore(link)) {
            Ok(()) => *self = followed,
            Err(cause) => self.notify(Notice::error(cause)),
        }
    }

    fn restore(&mut self, link: Link) -> Result<(), Text> {
        let replayed = View::of_link(&link).get(REPLAYED).unwrap_or(0).min(link.played.len());
        let (played, shown) = link.played.split_at(link.played.len() - replayed);
        let mut line = Line::new(link.level.clone());
        line.extend(played, Maker::Other)?;
        self.resume(line.clone());
        self.control(Transport::Step(replayed as isize));
        // The answer at hand knows its verdict, which the link does not.
        if self.line().played() != link.played || self.linked_solution() != link.solution {
            self.resume(line);
            let (line, answer) = (
                self.take_over().line().clone(),
                [shown, link.solution.as_deref().unwrap_or_default()].concat(),
            );
            self.replay =
                (!answer.is_empty()).then(|| Replay::new(&line, &answer, Maker::Other)).transpose()?;
            self.control(Transport::Step(replayed as isize));
        }
        self.take_view_from(link);
        Ok(())
    }

    /// Takes all from a link but its level and its moves.
    pub(super) fn take_view_from(&mut self, mut link: Link) {
        link.view.retain(|(name, _)| name != REPLAYED);
        (self.mode, self.view) = (link.mode, View::of_link(&link));
        self.enter(if link.contestants.is_empty() { vec![Settings::default()] } else { link.contestants });
        if matches!(self.mode, Mode::Compare | Mode::Inspect) {
            self.rewind_if_finished();
        }
    }

    fn linked_solution(&self) -> Option<Vec<Move>> {
        let replay =
            self.replay.as_ref().filter(|replay| !replay.is_reading() && !self.answer_outgrows_link());
        replay
            .map(|replay| replay.moves_after(replay.cursor()).collect::<Vec<_>>())
            .filter(|moves| !moves.is_empty())
    }
}
