//! The store's behaviour, driven by actions as the page drives it.

mod browser;
mod walk;

use puzzlescope_solver::{Algorithm, Board, Level, Move, Outcome, read_levels, text, write_moves};

use self::browser::Browser;
use super::*;
use crate::library::stored::Kind;
use crate::library::{Help, KeptDraft, Maker};

const TILES: &str = "1 2 3\n4 0 6\n7 5 8";

fn level(text: &str) -> Level {
    read_levels(text.as_bytes(), &Default::default()).unwrap().remove(0).unwrap()
}

fn opened(text: &str) -> Browser {
    let mut page = Browser::at("");
    page.send(Action::Open(level(text)));
    page
}

impl Browser {
    fn play(&mut self, moves: &str) {
        for step in self.state.shown().board.read_moves(moves).unwrap() {
            self.send(Action::Play(vec![step]));
        }
    }

    /// The moves that lead to the board shown.
    fn played(&self) -> String {
        write_moves(&self.state.line().played())
    }

    fn solve(&mut self) {
        self.send(Action::Solve);
        self.work(true);
    }

    fn step(&mut self, moves: isize) {
        self.send(Action::Transport(Transport::Step(moves)));
    }

    fn choose(&mut self, index: usize) {
        self.send(Action::Choose(Place { pack: 0, index }));
    }

    fn wander(&mut self, count: usize) -> String {
        wander(&self.state.shown().board, count)
            .0
            .into_iter()
            .for_each(|step| self.send(Action::Play(vec![step])));
        self.played()
    }

    fn games(&self) -> Vec<String> {
        self.stored().filter(|entry| entry.kind == Kind::Game).map(|entry| entry.played).collect()
    }

    fn outcomes(&self) -> Vec<Outcome> {
        self.stored()
            .filter_map(|entry| if let Kind::Run(run) = entry.kind { Some(run.report.outcome) } else { None })
            .collect()
    }

    /// The cost and the help of each personal best.
    fn bests(&self) -> Vec<(u64, Help)> {
        self.stored()
            .filter_map(
                |entry| if let Kind::Best(cost) = entry.kind { Some((cost, entry.help)) } else { None },
            )
            .collect()
    }

    fn answer(&self) -> Option<String> {
        self.state.replay.as_ref().map(|replay| write_moves(&replay.moves_after(0).collect::<Vec<_>>()))
    }
}

/// Up to `length` legal moves, and the board before each and after the last.
fn wander(start: &Board, length: usize) -> (Vec<Move>, Vec<Board>) {
    let (mut moves, mut boards) = (Vec::new(), vec![start.clone()]);
    for step in 0..length {
        let mut board = boards[step].clone();
        let legal = board.legal_moves();
        let Some(&next) = legal.get((step * step / 7) % legal.len().max(1)) else { break };
        board.play(next).unwrap();
        moves.push(next);
        boards.push(board);
    }
    (moves, boards)
}

#[test]
fn a_reset_is_undone_and_redone_like_a_move() {
    let mut page = opened(TILES);
    page.play("UL");
    page.send(Action::Reset);
    page.play("D");
    let mut after = |action| {
        page.send(action);
        page.played()
    };
    assert_eq!([(); 5].map(|()| after(Action::Undo)), ["", "UL", "U", "", ""]);
    assert_eq!([(); 5].map(|()| after(Action::Redo)), ["U", "UL", "", "D", "D"]);
}

#[test]
fn a_change_to_the_level_in_mid_game_is_undone_like_a_move_and_outlasts_a_reset() {
    let mut page = opened(TILES);
    page.play("U");
    let changed = level("1 2 3\n4 0 6\n5 8 7");
    page.send(Action::Carry(page.state.line().on(changed.clone()).unwrap()));
    page.play("L");
    let mut after = |action| {
        page.send(action);
        (page.played(), **page.state.level() == changed)
    };
    let steps = [Action::Undo, Action::Undo, Action::Redo, Action::Reset].map(&mut after);
    assert_eq!(
        steps,
        [("U", true), ("U", false), ("U", true), ("", true)].map(|(moves, is)| (moves.to_owned(), is))
    );
    assert_eq!(page.games(), [""; 0]);
}

#[test]
fn the_moves_of_one_tap_are_undone_and_redone_together() {
    let mut page = opened(TILES);
    page.play("U");
    page.send(Action::Play(page.state.level().board.read_moves("LDD").unwrap()));
    let counts = [Action::Undo, Action::Redo, Action::Undo, Action::Undo].map(|action| {
        page.send(action);
        page.state.line().place()
    });
    assert_eq!(counts, [1, 4, 1, 0]);
}

#[test]
fn a_new_move_drops_what_could_be_redone() {
    let mut page = opened(TILES);
    page.play("UL");
    page.send(Action::Undo);
    page.play("R");
    assert_eq!(page.played(), "UR");
    assert!(!page.state.game.can_redo());
}

#[test]
fn a_long_replay_shows_every_position_that_plain_playing_reaches() {
    for &puzzle in Puzzle::ALL {
        let line = State::new().state_of(puzzle).table.line().clone();
        let (moves, boards) = wander(&line.level().board, 20_000);
        let mut replay = Replay::of_answer(&line, &boards[0].write_moves(&moves), moves.len()).unwrap();
        while replay.is_reading() {
            replay.read_more().unwrap();
        }
        assert!(replay.moves_after(0).eq(moves.iter().copied()));
        for cursor in [0, 1, 1023, 1024, 1025, 16_384, 19_999, 20_000].map(|cursor| cursor.min(moves.len())) {
            replay.control(Transport::Seek(cursor));
            assert!(replay.line().position().board == boards[cursor]);
        }
    }
}

#[test]
fn a_replay_too_long_for_a_link_outlasts_a_reload() {
    let mut page = opened(TILES);
    let (moves, boards) = wander(&page.state.level().board, 45_000);
    let mut line = page.state.line().clone();
    line.extend(&moves, Maker::Other).unwrap();
    page.send(Action::Watch { line, is_from_start: true });
    page.step(21_000);
    page.reload();
    while page.state.replay.as_ref().unwrap().is_reading() {
        page.send(Action::ReadAnswer);
    }
    assert!(page.state.shown().board == boards[21_000] && page.answer() == Some(write_moves(&moves)));
}

#[test]
fn a_move_a_link_and_a_search_all_go_on_from_the_board_of_a_replay() {
    let mut page = opened(TILES);
    page.play("U");
    page.solve();
    page.step(1);
    let linked = Browser::at(page.address());
    assert_eq!((linked.played(), linked.answer()), ("UD".into(), Some("DR".into())));
    page.solve();
    assert_eq!((page.played(), page.answer()), ("UD".into(), Some("DR".into())));
    page.step(1);
    page.play("L");
    assert_eq!((page.played(), page.answer()), ("UDDL".into(), None));
}

#[test]
fn after_a_replay_to_the_end_solve_asks_the_same_question_and_after_a_finish_none() {
    let mut page = opened(TILES);
    page.solve();
    page.step(2);
    page.solve();
    assert_eq!((page.played(), page.answer()), (String::new(), Some("DR".into())));
    page.play("DR");
    page.send(Action::Solve);
    assert!(
        page.state.search.is_none()
            && page.state.notices[0].lines[0].to_string().contains("nothing to solve")
    );
}

#[test]
fn news_of_an_abandoned_search_is_ignored() {
    let mut page = opened(TILES);
    page.send(Action::Solve);
    let abandoned = page.state.search.as_ref().unwrap().number;
    page.send(Action::Solve);
    page.send(Action::Searched(abandoned, Phase::Failed(text!("late")).into()));
    assert!(page.state.search.as_ref().unwrap().progress().is_some());
}

#[test]
fn whatever_interrupts_a_search_ends_it_as_stop_does() {
    let interruptions: [fn(&mut Browser); 4] = [
        |page| page.send(Action::Stop),
        |page| page.send(Action::Hint),
        Browser::reload,
        |page| {
            [Puzzle::Bloxorz, Puzzle::NPuzzle]
                .into_iter()
                .for_each(|puzzle| page.send(Action::ShowPuzzle(puzzle)))
        },
    ];
    for interrupt in interruptions {
        let mut page = opened(TILES);
        page.send(Action::Configure(0, Settings::new(Algorithm::Greedy)));
        page.send(Action::Solve);
        page.work(false);
        interrupt(&mut page);
        assert_eq!((page.answer(), page.outcomes()), (Some("DR".into()), vec![Outcome::Solved]));
    }
}

#[test]
fn a_search_that_goes_on_is_the_same_search_with_the_same_answer_in_hand() {
    let mut page = opened("8 6 7\n2 5 4\n3 0 1");
    page.send(Action::Configure(0, Settings::new(Algorithm::Greedy)));
    page.send(Action::Solve);
    page.work(false);
    page.send(Action::Stop);
    let answer = page.answer().unwrap();
    let stopped = page.state.search.clone().unwrap();
    page.send(Action::KeepSearching { may_take_more_memory: true });
    let going = page.state.search.clone().unwrap();
    assert_eq!((going.number, &going.request.settings), (stopped.number, &stopped.request.settings));
    assert_eq!(going.progress().unwrap().counters, stopped.report().unwrap().counters);
    page.send(Action::Stop);
    assert_eq!(page.answer(), Some(answer));
}

#[test]
fn a_link_restores_the_game_the_settings_and_the_answer() {
    let mut page = opened(TILES);
    page.send(Action::Configure(0, Settings::new(Algorithm::Bfs)));
    page.play("U");
    page.solve();
    let linked = Browser::at(page.address());
    assert!(linked.state.level() == page.state.level() && linked.state.contestants == page.state.contestants);
    assert_eq!(
        (linked.played(), linked.state.mode, linked.answer()),
        ("U".into(), Mode::Solve, Some("DDR".into()))
    );
}

#[test]
fn a_damaged_link_changes_nothing() {
    let mut page = opened(TILES);
    page.play("U");
    page.send(Action::Follow("#v=1&level=%%%".to_owned()));
    assert_eq!(page.played(), "U");
    assert!(page.state.notices[0].is_error);
}

#[test]
fn a_hint_needs_a_new_search_only_after_the_player_strays() {
    let mut page = opened(TILES);
    page.send(Action::Hint);
    page.work(true);
    page.play("D");
    assert!(page.state.hint().is_none());
    page.send(Action::Hint);
    assert_eq!(page.state.hint().map(|hint| (hint.next.to_string(), hint.moves_left)), Some(("R".into(), 1)));
    page.play("L");
    page.send(Action::Hint);
    assert!(page.state.hint().is_none() && page.state.hints.search.is_some());
}

#[test]
fn a_hint_on_a_graph_starts_from_the_walker() {
    let mut page = opened("start: S\ngoal: G\nS -> A 1\nA -> B 1\nB -> G 1\n");
    page.play("A");
    page.send(Action::Hint);
    page.work(true);
    page.send(Action::FollowHint);
    assert_eq!(page.state.shown().board.position(), "B");
}

#[test]
fn replayed_moves_are_not_the_players_until_they_are_undone_even_after_a_reload() {
    let mut page = opened(TILES);
    page.play("UD");
    page.solve();
    page.step(1);
    page.play("R");
    assert_eq!((page.state.finished_cost(), page.state.line().help()), (Some(4), Help::Borrowed));
    page.reload();
    page.send(Action::Rewind(2));
    page.play("DR");
    assert_eq!(page.bests(), [(4, Help::None)]);
}

#[test]
fn a_links_moves_are_the_players_only_if_the_player_made_them() {
    for is_library_late in [false, true] {
        let mut page = opened(TILES);
        page.play("D");
        assert_eq!(Browser::at(page.address()).state.line().help(), Help::Borrowed);
        page.choose(1);
        page.reload_at(&page.state.fragment().unwrap());
        if is_library_late {
            page.go(-1);
            page.load_library();
        } else {
            page.load_library();
            page.go(-1);
        }
        page.play("R");
        assert_eq!((page.bests(), page.games()), (vec![(2, Help::None)], vec![]));
    }
}

#[test]
fn a_reload_prefers_the_stored_game_to_an_address_that_lags() {
    let mut page = opened(TILES);
    page.play("U");
    let fragment = page.address().to_owned();
    page.play("L");
    page.reload_at(&fragment);
    assert_eq!([page.played(), Browser::at(&fragment).played()], ["UL", "U"]);
}

#[test]
fn a_lanes_replay_plays_at_once_without_a_new_visit() {
    let mut page = opened(TILES);
    page.solve();
    let search = page.state.search.clone().unwrap();
    page.choose(1);
    let visit = page.state.visit;
    page.send(Action::Replay(search.line.clone(), search.report().cloned().map(Rc::new)));
    page.send(Action::Transport(Transport::Tick(2)));
    assert!(page.state.shown().board.is_solved());
    assert_eq!(page.state.visit, visit);
}

#[test]
fn each_level_keeps_its_game_until_it_is_finished_or_reset() {
    let mut page = Browser::at("");
    page.choose(1);
    let played = page.wander(3);
    page.choose(2);
    assert_eq!(page.games(), [played.as_str()]);
    page.reload();
    page.choose(1);
    assert_eq!((page.played(), page.games()), (played, vec![]));
    page.send(Action::Reset);
    page.reload();
    [2, 1].into_iter().for_each(|index| page.choose(index));
    assert_eq!(page.played(), "");
    page.solve();
    page.play(&page.answer().unwrap());
    [2, 1].into_iter().for_each(|index| page.choose(index));
    assert_eq!((page.played(), page.games()), (String::new(), vec![]));
}

#[test]
fn a_link_or_a_run_on_the_same_level_leaves_the_game_in_history() {
    for is_link in [false, true] {
        let mut page = opened(TILES);
        page.solve();
        let (link, run) = (page.address().to_owned(), page.stored().next().unwrap());
        page.play("ULDDRRU");
        page.choose(1);
        if is_link {
            page.send(Action::OpenLink(link))
        } else {
            page.restore(&run)
        }
        page.play("L");
        page.choose(1);
        assert_eq!(page.games(), ["ULDDRRU", "L"]);
    }
}

#[test]
fn the_verdict_and_the_place_in_a_replay_outlast_another_puzzle_another_level_and_a_reload() {
    let mut page = opened(TILES);
    page.solve();
    page.step(1);
    let kept = page.state.kept_answer(page.state.puzzle);
    assert!(kept.as_ref().is_some_and(|kept| kept.run.is_some() && kept.replay == Some(("DR".into(), 2, 1))));
    for leave in [Action::ShowPuzzle(Puzzle::Bloxorz), Action::Choose(Place { pack: 0, index: 1 })] {
        page.send(leave);
        assert_eq!(page.state.kept_answer(page.state.puzzle), None);
        page.go(-1);
        assert_eq!(page.state.kept_answer(page.state.puzzle), kept);
    }
    page.reload();
    assert_eq!(page.state.kept_answer(page.state.puzzle), kept);
}

#[test]
fn the_way_out_of_a_lost_position_outlasts_a_reload() {
    for ask in [Action::Solve, Action::Hint] {
        let mut page = opened("4\n2\nAB\nAC\nBC\n\n");
        page.play("1-4");
        page.send(ask);
        page.work(true);
        let report = page
            .state
            .search
            .as_ref()
            .or(page.state.hints.search.as_ref())
            .unwrap()
            .report()
            .cloned()
            .unwrap();
        assert_eq!(report.rescue.unwrap().take_back, Some(1));
        page.reload();
        assert_eq!(page.state.search.as_ref().unwrap().report(), Some(&report));
    }
}

#[test]
fn a_formula_stays_with_its_puzzle() {
    let mut page = opened(TILES);
    let with_formula: Settings = "astar,formula:2 * manhattan".parse().unwrap();
    page.send(Action::Configure(0, with_formula.clone()));
    page.send(Action::ShowPuzzle(Puzzle::Bloxorz));
    assert_eq!(
        (&page.state.contestants[0], page.state.last_formula()),
        (&Settings::new(Algorithm::Astar), None)
    );
    page.send(Action::ShowPuzzle(Puzzle::NPuzzle));
    assert_eq!(page.state.contestants[0], with_formula);
    page.send(Action::Configure(0, "astar,heuristic:hamming".parse().unwrap()));
    assert_eq!(page.state.last_formula().as_deref(), Some("2 * manhattan"));
}

#[test]
fn a_draft_whose_level_is_left_can_be_restored() {
    let mut page = opened(TILES);
    let beside = page.state.level().to_text();
    page.state.keep_draft(KeptDraft {
        text: "1 2\n3".into(),
        beside,
        is_unfinished: true,
        ..KeptDraft::default()
    });
    page.choose(1);
    assert!(!page.state.has_unfinished_draft());
    let draft = page.stored().next_back().unwrap();
    page.restore(&draft);
    assert!(page.state.has_unfinished_draft() && page.state.mode == Mode::Edit);
    assert_eq!(page.state.puzzle_state().draft.text, "1 2\n3");
}

#[test]
fn a_draft_of_another_level_is_put_away_when_it_is_replaced() {
    let draft = |text: &str| KeptDraft { text: text.into(), is_unfinished: true, ..KeptDraft::default() };
    for is_valid in [false, true] {
        let mut page = opened(TILES);
        page.state.resume_draft(page.state.puzzle, draft("1 2\n3"));
        if is_valid {
            page.send(Action::Draw(level("1 2\n0 3")));
        }
        page.state.keep_draft(draft("1 2\n0"));
        page.send(Action::Rest);
        assert_eq!(page.stored().map(|entry| entry.level.text.to_string()).collect::<Vec<_>>(), ["1 2\n3"]);
    }
}

#[test]
fn a_game_that_was_replayed_and_then_reset_stays_reset() {
    let mut page = Browser::at("");
    page.choose(1);
    page.wander(3);
    page.send(Action::Watch { line: page.state.line().clone(), is_from_start: true });
    assert_eq!(page.games().len(), 1);
    page.send(Action::Undo);
    page.send(Action::Reset);
    assert_eq!(page.games(), [""; 0]);
}

#[test]
fn a_worker_that_dies_leaves_the_answer_in_hand() {
    let mut page = opened(TILES);
    page.send(Action::Configure(0, Settings::new(Algorithm::Greedy)));
    page.send(Action::Solve);
    page.work(false);
    page.send(Action::Searched(
        page.state.search.as_ref().unwrap().number,
        Phase::Failed(text!("died")).into(),
    ));
    assert_eq!((page.answer(), page.outcomes()), (Some("DR".into()), vec![Outcome::Solved]));
    assert!(page.state.notices[0].is_error);
}
