//! The store's behaviour, driven by actions as the page drives it.

mod answers;
mod browser;
mod keeping;
mod playing;
mod walk;

use puzzlescope_solver::{Algorithm, Board, Level, Move, Outcome, Text, read_levels, write_moves};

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
