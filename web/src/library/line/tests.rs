//! Lines against plain lists of moves, boards and makers.

use puzzlescope_solver::Puzzle;

use super::*;
use crate::library::stored::{Entry, Kind};
use crate::library::{Dice, Pack};

#[test]
fn a_line_agrees_with_plain_lists_however_it_is_played_and_stored() {
    let mut dice = Dice(1);
    for &puzzle in Puzzle::ALL {
        let mut line = Line::new(Pack::built_in(puzzle).levels.pop().unwrap().1);
        let (mut boards, mut makers) = (vec![line.position().board], Vec::new());
        for _ in 0..40 {
            line.seek(line.len().saturating_sub(dice.below(60)));
            assert!(line.position().board == boards[line.place()]);
            boards.truncate(line.place() + 1);
            makers.truncate(line.place());
            let is_own = makers.iter().all(|&maker| maker == Maker::Player);
            assert_eq!(line.help() != Help::Borrowed, is_own);
            line.is_hinted = dice.below(2) == 0;

            let stored = Entry::read(String::new(), &Entry::of_line(Kind::Position, &line).write());
            let stored = stored.unwrap().line().unwrap();
            assert!(
                stored == line
                    && stored.is_hinted == line.is_hinted
                    && stored.makers() == line.cut(line.place()).makers()
            );

            let maker = [Maker::Player, Maker::Player, Maker::Solver, Maker::Other][dice.below(4)];
            let (mut board, mut moves) = (line.position().board, Vec::new());
            while let legal = board.legal_moves()
                && !legal.is_empty()
                && dice.below(90) > 0
            {
                moves.push(legal[dice.below(legal.len())]);
                board.play(moves[moves.len() - 1]).unwrap();
                boards.push(board.clone());
                makers.push(maker);
            }
            line.read(&line.position().board.write_moves(&moves), maker).unwrap();
            assert_eq!(line.len(), makers.len());
        }
    }
}

#[test]
fn an_illegal_move_leaves_the_line_as_it_was() {
    let mut line = Line::new(Level::from_text(Puzzle::NPuzzle, "1 2\n0 3").unwrap());
    line.read("UD", Maker::Player).unwrap();
    line.seek(1);
    assert!(line.read("RR", Maker::Solver).is_err());
    assert_eq!((line.place(), line.len(), line.help()), (1, 2, Help::None));
}

#[test]
fn only_the_moves_that_two_lines_share_are_credited() {
    let line = |moves, maker| {
        let mut line = Line::new(Level::from_text(Puzzle::NPuzzle, "1 2 3\n4 0 6\n7 5 8").unwrap());
        line.read(moves, maker).map(|()| line).unwrap()
    };
    let mut credited = line("ULD", Maker::Other).credited(&line("ULR", Maker::Player));
    assert_eq!(credited.help(), Help::Borrowed);
    credited.seek(2);
    assert_eq!(credited.help(), Help::None);
}
