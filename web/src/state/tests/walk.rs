//! A seeded random walk over every puzzle, mode and action, with what must hold after each step.
//!
//! `FUZZ_ROUNDS` sets the number of walks, and `FUZZ_SEED` the first seed.

use std::rc::Rc;

use puzzlescope_solver::{Level, Mode, Move, Puzzle, Verdict, check_answer};

use super::browser::Browser;
use crate::library::stored::Kind;
use crate::library::{Dice, Help, KeptDraft, Line, Pack};
use crate::state::{Action, Place, State, Transport};

const STEPS: usize = 120;
/// Of each pack. Few levels make for many returns to one.
const LEVELS: usize = 3;
const MODES: [Mode; 5] = [Mode::Play, Mode::Solve, Mode::Compare, Mode::Inspect, Mode::Edit];
const CONTESTANTS: [&str; 5] = ["best", "astar", "greedy", "bfs,max-nodes:20", "astar,formula:0"];
/// The steps by which players give up moves themselves.
const RETREATS: [&str; 5] = ["undo", "redo", "reset", "take back", "rewind"];
/// Two of the numbers that the dice choose a step by.
const STEP: usize = 19;
const WORK: usize = 33;

struct Walk {
    browser: Browser,
    dice: Dice,
    links: Vec<String>,
    steps: Vec<&'static str>,
}

/// What a person would miss.
struct Belongings {
    shown: Line,
    games: Vec<Line>,
    drafts: Vec<String>,
    running: Option<u32>,
    runs: usize,
}

impl Walk {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        choices.get(self.dice.below(choices.len().max(1))).cloned()
    }

    fn some_moves(&mut self, most: usize) -> Vec<Move> {
        let mut board = self.browser.state.shown().board;
        let next = |_| self.pick(&board.legal_moves()).inspect(|&step| drop(board.play(step)));
        (0..most).map_while(next).collect()
    }

    fn some_level(&mut self) -> Level {
        let index = self.dice.below(LEVELS);
        self.browser.state.puzzle_state().packs[0].levels[index].1.clone()
    }

    /// As the editor does, which first puts the level on the board in its text box.
    fn draw(&mut self, is_unfinished: bool) {
        let level = Level::new(Some(format!("Drawing {}", self.steps.len())), self.some_level().board);
        let text = if is_unfinished { format!("unfinished {}", self.steps.len()) } else { level.to_text() };
        if !is_unfinished {
            self.browser.send(if self.dice.below(2) == 0 {
                Action::Draw(level)
            } else {
                Action::Amend(level)
            });
        }
        let beside = self.browser.state.level().to_text();
        self.browser.state.keep_draft(KeptDraft { text, beside, is_unfinished, ..KeptDraft::default() });
        self.browser.send(Action::Rest);
    }

    fn step(&mut self) -> Option<&'static str> {
        let state = self.browser.state.clone();
        // Chance alone would seldom come as far as an answer that is part shown.
        let sequel = match self.steps.last() {
            Some(&"solve" | &"hint" | &"keep searching") => Some(WORK),
            Some(&"work") => Some(STEP),
            _ => None,
        };
        let (name, action) =
            match sequel.filter(|_| self.dice.below(3) > 0).unwrap_or_else(|| self.dice.below(44)) {
                0..=6 => ("move", Action::Play(self.some_moves(1))),
                7 => ("tap", Action::Play(self.some_moves(3))),
                8 => ("undo", Action::Undo),
                9 => ("redo", Action::Redo),
                10 => ("reset", Action::Reset),
                11 => ("take back", Action::TakeBack),
                12 => ("rewind", Action::Rewind(2)),
                13 => ("hint", Action::Hint),
                14 => ("follow hint", Action::FollowHint),
                15..=16 => ("solve", Action::Solve),
                17 => ("stop", Action::Stop),
                18 => ("keep searching", Action::KeepSearching { may_take_more_memory: true }),
                STEP => ("step", Action::Transport(Transport::Step(self.pick(&[-1, 1, 2])?))),
                20 => (
                    "skip",
                    Action::Transport(self.pick(&[
                        Transport::Seek(usize::MAX),
                        Transport::Play,
                        Transport::Tick(2),
                    ])?),
                ),
                21 => ("puzzle", Action::ShowPuzzle(self.pick(Puzzle::ALL)?)),
                22 => ("mode", Action::ShowMode(self.pick(&MODES)?)),
                23..=24 => ("pick", Action::Choose(Place { pack: 0, index: self.dice.below(LEVELS) })),
                25 => ("open", Action::Open(self.some_level())),
                26 => {
                    let levels = (1..=2).map(|number| (number, self.some_level())).collect();
                    ("open pack", Action::OpenPack(Rc::new(Pack::new("walk".to_owned(), levels)), 0))
                }
                27 => ("revise", Action::Revise(self.some_level().board)),
                28 => (
                    "carry",
                    Action::Carry(state.line().on(Level::new(None, state.level().board.clone())).unwrap()),
                ),
                29 => ("link", Action::OpenLink(self.pick(&self.links.clone())?)),
                30 => ("configure", Action::Configure(0, self.pick(&CONTESTANTS)?.parse().unwrap())),
                31 => {
                    let line =
                        self.pick(&state.series().into_iter().map(|series| series.line).collect::<Vec<_>>())?;
                    let is_from_start = self.dice.below(2) == 0;
                    (
                        "series",
                        if line.is_finished() && is_from_start {
                            Action::Improve(line)
                        } else {
                            Action::Watch { line, is_from_start }
                        },
                    )
                }
                32 => {
                    let search = state.search.as_ref()?;
                    ("lane", Action::Replay(search.line.clone(), Some(search.report()?.clone().into())))
                }
                other => return self.step_outside(other),
            };
        self.browser.send(action);
        Some(name)
    }

    fn step_outside(&mut self, choice: usize) -> Option<&'static str> {
        Some(match choice {
            WORK..=36 => (self.browser.work(true), "work").1,
            37 => (self.browser.work(false), "progress").1,
            38..=39 => (self.browser.go(-1), "back").1,
            40 => (self.browser.go(1), "forward").1,
            41 => (self.browser.reload(), "reload").1,
            42 => {
                let entry = self.pick(&self.browser.state.library.history().cloned().collect::<Vec<_>>())?;
                (self.browser.restore(&entry), "restore").1
            }
            _ => {
                let is_unfinished = self.dice.below(2) == 0;
                (self.draw(is_unfinished), "draw").1
            }
        })
    }

    /// The stored ones are read from their text, as the next visit would.
    fn belongings(&self) -> Belongings {
        let (state, stored) = (&self.browser.state, self.browser.stored().collect::<Vec<_>>());
        let puzzles = || Puzzle::ALL.iter().map(|&puzzle| state.state_of(puzzle));
        let games = stored.iter().filter(|entry| entry.kind == Kind::Game).map(|entry| entry.line().unwrap());
        let drafts = stored.iter().filter(|entry| matches!(entry.kind, Kind::Draft(_)));
        let unfinished = puzzles().filter(|it| it.draft.is_unfinished);
        Belongings {
            shown: state.line().clone(),
            games: puzzles().map(|it| it.table.game.line().clone()).chain(games).collect(),
            drafts: unfinished
                .map(|it| it.draft.text.clone())
                .chain(drafts.map(|it| it.level.text.to_string()))
                .collect(),
            running: state
                .search
                .as_ref()
                .filter(|search| search.progress().is_some())
                .map(|search| search.number),
            runs: stored.iter().filter(|entry| matches!(entry.kind, Kind::Run(_))).count(),
        }
    }

    fn fault(&self, before: &Belongings, step: &str) -> Option<String> {
        let (state, after) = (&self.browser.state, self.belongings());
        // Its earlier stages go with a game that its player gives up or has finished.
        let is_over =
            RETREATS.contains(&step) || (before.shown.is_finished() && before.shown.help() != Help::Borrowed);
        let mut games = before.games.iter().filter(|game| !(is_over && game.leads_to(&before.shown)));
        let is_lost = |game: &Line| {
            let mut successors = after.games.iter().filter(|other| game.leads_to(other)).peekable();
            let is_credited = |other: &Line| {
                game.help() == Help::Borrowed || other.cut(game.place()).help() != Help::Borrowed
            };
            game.place() > 0
                && !game.is_finished()
                && (successors.peek().is_none() || !successors.any(is_credited))
        };
        let error = state.notices.iter().find(|notice| notice.is_error && notice.stays);
        let faults = [
            (!link_opens_the_board(state), "the link opens another board"),
            (!answers_replay(state), "an answer does not replay from its own start"),
            (games.any(is_lost), "a game has vanished, or is no longer the player's"),
            (
                step != "draw" && before.drafts.iter().any(|draft| !after.drafts.contains(draft)),
                "a draft has vanished",
            ),
            (
                before.running.is_some() && before.running != after.running && before.runs == after.runs,
                "a search has vanished",
            ),
        ];
        let fault = faults.into_iter().find_map(|(is_so, fault)| is_so.then(|| fault.to_owned()));
        fault.or(error.map(|error| error.lines[0].to_string()))
    }
}

fn link_opens_the_board(state: &State) -> bool {
    let is_rewound = matches!(state.mode, Mode::Compare | Mode::Inspect) && state.line().is_finished();
    let mut opened = State::new();
    opened.apply(Action::Follow(state.fragment().unwrap()));
    let end = |state: &State| {
        state.replay.as_ref().map_or(state.line().clone(), |it| it.line().cut(usize::MAX)).position()
    };
    (opened.level(), opened.mode, &opened.contestants) == (state.level(), state.mode, &state.contestants)
        && opened.shown() == if is_rewound { state.game.line() } else { state.line() }.position()
        && end(&opened) == end(state)
}

/// By the core's own rules, with nothing of `Line` but its position.
fn answers_replay(state: &State) -> bool {
    let is_hint_legal = state.hint().is_none_or(|hint| state.shown().board.check(hint.next).is_ok());
    let Some(search) = &state.search else { return is_hint_legal };
    let mut board = search.request.board().unwrap();
    let starts_here = board == state.game.line().position().board;
    let Some(solution) = search.report().and_then(|report| report.solution.as_ref()) else {
        return is_hint_legal && starts_here;
    };
    let moves = board.read_moves(&solution.moves).unwrap();
    let is_shown =
        state.replay.as_ref().is_some_and(|replay| replay.moves_after(0).eq(moves.iter().copied()));
    is_hint_legal && starts_here && is_shown && matches!(check_answer(&mut board, &moves), Verdict::Solves(_))
}

#[test]
fn links_answers_and_games_survive_a_random_walk() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let first = setting("FUZZ_SEED", 0);
    for seed in first..first + setting("FUZZ_ROUNDS", 18) {
        let mut walk =
            Walk { browser: Browser::at(""), dice: Dice(seed), links: Vec::new(), steps: Vec::new() };
        walk.browser.send(Action::ShowPuzzle(Puzzle::ALL[seed as usize % Puzzle::ALL.len()]));
        while walk.steps.len() < STEPS {
            let before = walk.belongings();
            let Some(step) = walk.step() else { continue };
            walk.steps.push(step);
            walk.links.push(walk.browser.address().to_owned());
            assert_eq!(walk.fault(&before, step), None, "seed {seed}, after {:?}", walk.steps);
        }
    }
}
