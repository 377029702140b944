//! The positions that differ from some position of a solution in only a few stones.

use puzzlescope_search::End;

use crate::sokoban::map::Square;
use crate::sokoban::tuned::desk::Account;
use crate::sokoban::tuned::level::Level;
use crate::sokoban::tuned::position::{Position, flip, has};
use crate::sokoban::tuned::route::Push;

pub(super) struct Vicinity<'a> {
    level: &'a Level<'a>,
    /// The sets of stones along the solution, one after another.
    path: Vec<u64>,
    radius: usize,
    /// The sets that one push might bring the present position close to, and how many stones differ now.
    nearby: Vec<(usize, usize)>,
    _account: Account<'a>,
}

impl<'a> Vicinity<'a> {
    pub(super) fn new(level: &'a Level<'a>, pushes: &[Push], radius: usize) -> Result<Self, End> {
        let mut account = Account::open(level.desk, 0)?;
        let (mut stones, mut path) = (Position::start(level).bits().to_vec(), Vec::new());
        account.with(|ledger| ledger.make_room(&mut path, (pushes.len() + 1) * stones.len()))?;
        path.extend(&stones);
        for push in pushes {
            flip(&mut stones, push.from);
            flip(&mut stones, push.to);
            path.extend(&stones);
        }
        Ok(Self { level, path, radius, nearby: Vec::new(), _account: account })
    }

    /// Whether it is a small part of all positions, and so quick to search.
    pub(super) fn is_narrow(&self) -> bool {
        self.radius <= 1 || self.radius * 4 <= self.level.stone_count()
    }

    pub(super) fn enter(&mut self, position: &Position) {
        let (words, mut at) = (position.bits().len(), 0);
        self.nearby.clear();
        while let Some(stones) = self.path.get(at..at + words) {
            let differing = position
                .bits()
                .iter()
                .zip(stones)
                .map(|(own, other)| (own & !other).count_ones() as usize)
                .sum();
            if differing <= self.radius + 1 {
                self.nearby.push((at, differing));
            }
            // A push changes one stone, so the sets just after a distant one are distant too.
            at += words * differing.saturating_sub(self.radius + 1).max(1);
            self.level.desk.spend(words * 5);
        }
    }

    /// Whether the position entered is still in the vicinity after this push.
    pub(super) fn allows(&self, from: Square, to: Square) -> bool {
        self.level.desk.spend(self.nearby.len() * 2);
        self.nearby.iter().any(|&(at, differing)| {
            let stones = &self.path[at..];
            differing + usize::from(has(stones, from)) <= self.radius + usize::from(has(stones, to))
        })
    }
}
