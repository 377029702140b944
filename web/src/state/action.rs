//! Everything that can happen to the state.

use std::rc::Rc;

use puzzlescope_solver::{Board, Level, Mode, Move, Puzzle, Report, Settings, Text, text};

use super::slice::SliceCommand;
use super::{Notice, Phase, Place, State, Table, Transport, Unsaved};
use crate::library::stored::{Entry, Kind};
use crate::library::{Change, KeptDraft, Line, Pack};

const MAX_NOTICES: usize = 3;

pub(crate) enum Action {
    /// The address's fragment changed: a pasted link, Back or Forward.
    Follow(String),
    /// A link was pasted into the page itself.
    OpenLink(String),
    ShowPuzzle(Puzzle),
    ShowMode(Mode),
    Open(Level),
    /// The editor has made a level of its draft.
    Draw(Level),
    /// As `Draw`, but Back does not stop at the level that it replaces.
    Amend(Level),
    /// The level at this index of a pack.
    OpenPack(Rc<Pack>, usize),
    /// Keeps a pack at hand, without leaving the present level.
    KeepPack(Puzzle, Rc<Pack>),
    Choose(Place),
    /// The present level with another goal.
    Revise(Board),
    /// The same game goes on as this line, on a changed level. Undo leads back, and after a reload Back.
    Carry(Line),
    /// A game or a position from History, and the run that was made from it.
    Restore(Line, Option<Box<(Settings, Report)>>),
    /// A draft or a batch from History, with its body.
    Reopen(Rc<Entry>),
    /// New settings for the contestant at this index.
    Configure(usize, Settings),
    /// A new list of contestants. An empty one is ignored.
    Enter(Vec<Settings>),
    /// The text in the box with this name.
    Type(&'static str, String),

    Play(Vec<Move>),
    Undo,
    Redo,
    Reset,
    Hint,
    FollowHint,
    HideHint,
    /// Backs out of a lost position.
    TakeBack,
    /// Undoes this many moves.
    Rewind(usize),

    Solve,
    /// Searches for a cheaper solution than this line.
    Improve(Line),
    Stop,
    /// Goes on from a stop or a limit. The contestants keep their own limits.
    KeepSearching {
        may_take_more_memory: bool,
    },
    /// News of the search with this number.
    Searched(u32, Box<Phase>),

    /// Plays back a line of the present level: all of it, or what follows the position on the board.
    Watch {
        line: Line,
        is_from_start: bool,
    },
    /// Goes to a line's position, and plays a report's answer from there if one is given. The mode stays.
    Replay(Line, Option<Rc<Report>>),
    Transport(Transport),
    /// Reads the next piece of a long answer.
    ReadAnswer,

    /// See `Action::of_slice`.
    Slice(SliceCommand),

    Library(Change),
    PutAway(Vec<Entry>),
    /// A draft from a backup.
    AdoptDraft(Puzzle, KeptDraft),
    /// Nothing has happened for a while, or the page is out of sight: storage catches up.
    Rest,
    /// The page is going. Whatever runs ends as Stop ends it.
    Leave,
    Notify(Notice),
    Dismiss(usize),
}

impl Action {
    /// Whether Back should undo it. A change of mode or puzzle counts only if it is one.
    fn is_visit(&self, state: &State) -> bool {
        match self {
            Self::ShowPuzzle(puzzle) => *puzzle != state.puzzle,
            Self::OpenLink(_) | Self::Open(_) | Self::Draw(_) | Self::OpenPack(..) | Self::Choose(_) => true,
            Self::Revise(_) | Self::Carry(_) | Self::Restore(..) | Self::Reopen(_) => true,
            _ => false,
        }
    }
}

impl State {
    pub(crate) fn apply(&mut self, action: Action) {
        let (revision, puzzle) = (self.revision, self.puzzle);
        self.version += 1;
        self.visit += u32::from(action.is_visit(self));
        if let Err(cause) = self.try_apply(action) {
            self.notify(Notice::error(cause));
        }
        self.review_finish();
        if self.revision != revision {
            self.notices.retain(|notice| notice.link.is_none());
            self.let_slices_follow();
            [puzzle, self.puzzle].into_iter().for_each(|puzzle| self.mark_unsaved(Unsaved::Table(puzzle)));
        }
    }

    fn try_apply(&mut self, action: Action) -> Result<(), Text> {
        match action {
            Action::Follow(fragment) if fragment.is_empty() => {
                self.revision += 1;
                return Err(text!(
                    "This address holds no level. If it was one too large for a link, open its file again."
                ));
            }
            Action::Follow(address) | Action::OpenLink(address) => self.follow(&address),
            Action::ShowPuzzle(puzzle) if puzzle == self.puzzle => {}
            Action::ShowPuzzle(puzzle) => self.turn_to(puzzle),
            Action::ShowMode(mode) => self.show_mode(mode),
            Action::Open(level) => self.open(level),
            Action::Draw(level) | Action::Amend(level) => self.draw(level),
            Action::OpenPack(pack, index) => self.open_pack(pack, index),
            Action::KeepPack(puzzle, pack) => {
                self.puzzle_states[puzzle as usize].keep_pack(pack);
                self.revision += 1;
            }
            Action::Choose(place) => self.pick(self.puzzle, place),
            Action::Revise(board) => {
                let line = Line::new(Level::new(self.level().title.clone(), board));
                self.lay(Table::new(line), self.puzzle_state().place);
            }
            Action::Carry(line) => self.carry(line),
            Action::Restore(line, run) => self.go_back_to(line, run.map(|run| *run))?,
            Action::Reopen(entry) => match &entry.kind {
                Kind::Draft(memo) => self.restore_draft(&entry, memo),
                _ => {
                    self.turn_to(entry.level.puzzle);
                    (self.mode, self.restored_batch) = (Mode::Compare, Some(entry));
                }
            },
            Action::Configure(index, settings) => self.configure(index, settings),
            Action::Enter(contestants) => self.enter(contestants),
            Action::Type(name, text) => self.keep_typed(name, &text),
            Action::Play(moves) => self.play(&moves)?,
            Action::Undo => self.take_over().undo(),
            Action::Redo => self.take_over().redo(),
            Action::Reset => {
                let line = self.take_over().line().clone();
                self.drop_stages_of(&line);
                self.game.reset();
            }
            Action::Hint => self.ask_for_hint(),
            Action::FollowHint => self.follow_hint()?,
            Action::HideHint => self.hints.hide_hint(),
            Action::TakeBack => self.take_back(),
            Action::Rewind(count) => {
                let line = self.take_over().line_mut();
                line.seek(line.place().saturating_sub(count));
            }
            Action::Solve => self.solve_with(self.contestants[0].clone(), None),
            Action::Improve(line) => self.improve(&line),
            Action::Stop => self.stop(),
            Action::KeepSearching { may_take_more_memory } => self.keep_searching(may_take_more_memory),
            Action::Searched(number, phase) => self.hear(number, *phase),
            Action::Watch { line, is_from_start } => self.watch(&line, is_from_start)?,
            Action::Replay(line, report) => {
                self.resume(line);
                self.take_over();
                report.map(|report| self.watch_report(&report)).transpose()?;
                self.control(Transport::Play);
            }
            Action::Transport(transport) => self.control(transport),
            Action::ReadAnswer => self.read_answer()?,
            Action::Slice(command) => command.carry_out(self),
            Action::Library(change) => {
                let is_first = matches!(change, Change::Loaded(_));
                Rc::make_mut(&mut self.library).apply(change);
                if is_first {
                    self.reclaim();
                }
            }
            Action::PutAway(entries) => entries.into_iter().for_each(|entry| self.put_away(entry)),
            Action::AdoptDraft(puzzle, draft) => self.adopt_draft(puzzle, draft),
            Action::Rest => self.mark_unsaved(Unsaved::Table(self.puzzle)),
            Action::Leave => self.leave(),
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(index) if index < self.notices.len() => drop(self.notices.remove(index)),
            Action::Dismiss(_) => {}
        }
        Ok(())
    }

    pub(super) fn show_mode(&mut self, mode: Mode) {
        if mode != self.mode {
            if matches!(mode, Mode::Compare | Mode::Inspect) {
                self.rewind_if_finished();
            }
            self.mode = mode;
            self.visit += 1;
            self.revision += 1;
        }
    }

    fn open_pack(&mut self, pack: Rc<Pack>, index: usize) {
        let puzzle = pack.levels.first().map_or(self.puzzle, |(_, level)| level.board.puzzle());
        let place = Place { pack: usize::from(!pack.built_in), index };
        if !pack.built_in {
            // The game must be put away while its own pack is still known.
            self.turn_to(puzzle);
            if pack.levels.get(index).is_some_and(|(_, level)| *level != **self.level()) {
                self.put_game_away();
            }
            self.puzzle_state_mut().keep_pack(pack);
        }
        self.pick(puzzle, place);
    }

    fn leave(&mut self) {
        self.stop();
        self.is_leaving = true;
        self.let_slices_follow();
        self.is_leaving = false;
        self.mark_unsaved(Unsaved::Table(self.puzzle));
    }

    pub(crate) fn notify(&mut self, notice: Notice) {
        self.notices.retain(|shown| {
            shown.link.is_none() && (shown.file.is_none() || notice.file.is_none()) && *shown != notice
        });
        self.notices.truncate(MAX_NOTICES - 1);
        self.notices.insert(0, notice);
    }
}
