//! Going from one puzzle, level or game to another.

use std::rc::Rc;

use puzzlescope_solver::{Level, Puzzle};

use super::{Game, Hints, Place, State, Table, Transport};
use crate::library::{Help, Line};

const MOST_TABLES_LEFT: usize = 20;

impl State {
    /// Shows a puzzle as it was left. What was going on ends as Stop and Pause end it.
    pub(super) fn turn_to(&mut self, puzzle: Puzzle) {
        self.stop();
        self.control(Transport::Pause);
        if puzzle != self.puzzle {
            self.carry_contestants_to(puzzle);
        }
        (self.puzzle, self.hints, self.awaits_library) = (puzzle, Hints::default(), false);
        self.notices.clear();
        self.fit_contestants();
        self.revision += 1;
    }

    /// The one way in which another game comes on the board. The game that it replaces is put away.
    pub(super) fn lay(&mut self, table: Table, place: Option<Place>) {
        self.turn_to(table.level().board.puzzle());
        self.take_out(table.game.line());
        if !self.game.line().is_within(table.game.line()) {
            self.put_game_away();
        }
        if self.level() != table.level() {
            self.leave_draft();
        }
        self.replace_table(table, place);
    }

    pub(super) fn replace_table(&mut self, table: Table, place: Option<Place>) {
        let present = self.puzzle_state_mut();
        let is_same_level = present.table.level() == table.level();
        if place.is_some() || !is_same_level {
            (present.place, present.awaited_pack) = (place.or_else(|| present.find(table.level())), None);
        }
        let left = std::mem::replace(&mut present.table, table);
        present.left.splice(..0, (!left.is_untouched()).then(|| left.into()));
        present.left.retain(|left| left.game.line() != present.table.game.line());
        present.left.truncate(MOST_TABLES_LEFT);
        self.fit_contestants();
    }

    pub(super) fn open(&mut self, level: Level) {
        self.lay(Table::new(Line::new(level)), None);
    }

    /// As `open`, for a level that the editor has made of the present draft.
    pub(super) fn draw(&mut self, level: Level) {
        self.turn_to(self.puzzle);
        self.put_game_away();
        if !self.puzzle_state().is_draft_present() {
            self.put_draft_away(self.puzzle);
        }
        self.replace_table(Table::new(Line::new(level)), None);
        let beside = self.line().written().text.to_string();
        Rc::make_mut(&mut self.puzzle_state_mut().draft).beside = beside;
    }

    /// The game goes on as `line`, on a changed level. If its moves do not, they are put away.
    pub(super) fn carry(&mut self, line: Line) {
        self.leave_draft();
        if !line.played().starts_with(&self.take_over().line().played()) {
            self.put_game_away();
        }
        self.game.begin(line);
        self.hints = Hints::default();
    }

    /// Turns to a level of a pack, and goes on with the game that was last under way there.
    pub(super) fn pick(&mut self, puzzle: Puzzle, place: Place) {
        self.turn_to(puzzle);
        let Some(fresh) = self.puzzle_state().level_at(place).cloned().map(Line::new) else { return };
        let is_on_it = |table: &&Table| table.level() == fresh.level() && !table.is_untouched();
        let table = match self.puzzle_state().tables().find(is_on_it) {
            Some(table) => Some(table.clone()).filter(|table| !table.game.line().is_finished()),
            None => self.library.games_on(&fresh).pop().map(|(_, line)| Table::new(line)),
        };
        self.lay(table.unwrap_or_else(|| Table::new(fresh)), Some(place));
        self.awaits_library = !self.library.is_loaded;
    }

    /// Shows the position of `line`. A table that was there comes back whole.
    pub(super) fn resume(&mut self, line: Line) {
        let puzzle = line.level().board.puzzle();
        let shows_it = |table: &Table| {
            // Moves that a solver made as well are still the player's.
            let keeps_credit = |table: &Table| [Help::Borrowed, table.line().help()].contains(&line.help());
            table.turned_to(&line).filter(keeps_credit)
        };
        if let Some(table) = shows_it(self).filter(|_| puzzle == self.puzzle) {
            **self = table;
            return self.revision += 1;
        }
        self.turn_to(puzzle);
        let known = self.puzzle_state().tables().find_map(shows_it);
        self.lay(known.unwrap_or_else(|| Table::new(self.credited(line))), None);
    }

    /// A link does not say who made its moves, but a game that began with them does.
    fn credited(&self, line: Line) -> Line {
        let stored = self.library.games_on(&line).into_iter().map(|(_, game)| game);
        let known = stored.chain(self.puzzle_state().tables().map(|table| table.game.line().clone()));
        let own = known.filter(|game| game.help() != Help::Borrowed && line.help() == Help::Borrowed);
        own.max_by_key(|game| line.shared_with(game)).map_or(line.clone(), |game| line.credited(&game))
    }

    /// Does what a pick or a link would have done, had the stored games been loaded by then.
    pub(super) fn reclaim(&mut self) {
        let line = match self.library.games_on(self.line()).pop() {
            Some((_, stored)) if self.awaits_library && self.is_untouched() => stored,
            _ => self.credited(self.game.line().clone()),
        };
        if self.replay.is_none() && (line != *self.line() || line.help() != self.line().help()) {
            self.take_out(&line);
            self.game = Game::new(line);
            self.revision += 1;
        }
    }
}
