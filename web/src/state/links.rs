//! The state as a share link, and back.

use puzzlescope_solver::{Level, Link, Move, Settings, Text, text};

use super::{Notice, Replay, State, View};
use crate::library::{Line, Maker};

/// Longer addresses are slow to write at every move, and too long to send.
const MAX_LINK_MOVES: usize = 20_000;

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
        let mut line = Line::new(link.level.clone());
        line.extend(&link.played, Maker::Other)?;
        self.resume(line);
        // The answer at hand knows its verdict and its beginning, which the link does not.
        if self.linked_solution() != link.solution {
            let line = self.take_over().line().clone();
            self.replay =
                link.solution.as_ref().map(|moves| Replay::new(&line, moves, Maker::Other)).transpose()?;
        }
        self.take_view_from(link);
        Ok(())
    }

    /// Takes all from a link but its level and its moves.
    pub(super) fn take_view_from(&mut self, link: Link) {
        (self.mode, self.view) = (link.mode, View::of_link(&link));
        self.enter(if link.contestants.is_empty() { vec![Settings::default()] } else { link.contestants });
    }

    fn linked_solution(&self) -> Option<Vec<Move>> {
        let replay =
            self.replay.as_ref().filter(|replay| !replay.is_reading() && !self.answer_outgrows_link());
        replay
            .map(|replay| replay.moves_after(replay.cursor()).collect::<Vec<_>>())
            .filter(|moves| !moves.is_empty())
    }
}
