//! What is put away, and what outlasts a reload.

use super::*;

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
    for leave in [Action::ShowPuzzle(Puzzle::ALL[1]), Action::Choose(Place { pack: 0, index: 1 })] {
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
    page.send(Action::ShowPuzzle(Puzzle::ALL[1]));
    assert_eq!(
        (&page.state.contestants[0], page.state.last_formula()),
        (&Settings::new(Algorithm::Astar), None)
    );
    page.send(Action::ShowPuzzle(Puzzle::ALL[0]));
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
fn after_a_reload_back_undoes_a_change_to_the_level_in_mid_game() {
    let mut page = opened(TILES);
    page.play("U");
    page.send(Action::Carry(page.state.line().on(level("1 2 3\n4 0 6\n5 8 7")).unwrap()));
    page.reload();
    page.go(-1);
    assert!(page.played() == "U" && **page.state.level() == level(TILES));
}
