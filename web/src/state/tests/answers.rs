//! Searches, their replays and links to them.

use super::*;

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
fn a_move_a_link_and_a_search_all_go_on_from_the_board_of_a_replay() {
    let mut page = opened(TILES);
    page.play("U");
    page.solve();
    page.step(1);
    let linked = Browser::at(page.address());
    assert_eq!((linked.played(), linked.answer()), ("UD".into(), Some("DDR".into())));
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
    assert_eq!(page.state.search.as_ref().unwrap().number, abandoned, "a second press is the same search");
    page.send(Action::Stop);
    page.send(Action::Solve);
    page.send(Action::Searched(abandoned, Phase::Failed(Text::new("late", Vec::new())).into()));
    assert!(page.state.search.as_ref().unwrap().progress().is_some());
}

#[test]
fn whatever_interrupts_a_search_ends_it_as_stop_does() {
    let interruptions: [fn(&mut Browser); 4] = [
        |page| page.send(Action::Stop),
        |page| page.send(Action::Hint),
        Browser::reload,
        |page| {
            [Puzzle::ALL[1], Puzzle::ALL[0]]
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
fn a_worker_that_dies_leaves_the_answer_in_hand() {
    let mut page = opened(TILES);
    page.send(Action::Configure(0, Settings::new(Algorithm::Greedy)));
    page.send(Action::Solve);
    page.work(false);
    page.send(Action::Searched(
        page.state.search.as_ref().unwrap().number,
        Phase::Failed(Text::new("died", Vec::new())).into(),
    ));
    assert_eq!((page.answer(), page.outcomes()), (Some("DR".into()), vec![Outcome::Solved]));
    assert!(page.state.notices[0].is_error);
}

#[test]
fn a_link_made_at_the_end_of_a_replay_holds_the_replay_and_a_race_starts_where_it_began() {
    let mut page = opened(TILES);
    page.play("U");
    page.solve();
    page.step(3);
    let linked = Browser::at(page.address());
    assert_eq!((linked.played(), linked.answer()), ("UDDR".into(), Some("DDR".into())));
    assert_eq!(Browser::at(&page.address().replace("mode=solve", "mode=compare")).played(), "U");
}
