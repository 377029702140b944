//! Moves, Undo and hints.

use super::*;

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
