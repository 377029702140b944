//! Groups of stones that are known to be lost, whatever else is on the board.

use puzzlescope_search::{Arena, End, Step};

use crate::sokoban::map::Square;
use crate::sokoban::tuned::level::Level;
use crate::sokoban::tuned::position::{Position, flip, has, members};
use crate::sokoban::tuned::regions::Regions;
use crate::sokoban::tuned::scheduler::Account;

/// More would make every look at them slow.
const MOST_NODES: usize = 200_000;
const NONE: u32 = u32::MAX;

/// A node of a trie over the squares of a group's stones, in rising order.
#[derive(Clone, Copy)]
struct TrieNode {
    square: Square,
    first_child: u32,
    next_sibling: u32,
    /// If a group ends here, the set of squares on which the player is lost with it.
    players: u32,
}

pub(super) struct Patterns<'a> {
    level: &'a Level<'a>,
    nodes: Vec<TrieNode>,
    players: Arena,
    waiting: Vec<u32>,
    account: Account<'a>,
}

impl<'a> Patterns<'a> {
    pub(super) fn new(level: &'a Level<'a>) -> Result<Self, End> {
        let root = TrieNode { square: 0, first_child: NONE, next_sibling: NONE, players: NONE };
        let (players, mut account) = (Arena::new(level.words()), Account::open(level.scheduler, 0)?);
        let mut nodes = Vec::new();
        account.with(|ledger| ledger.push(&mut nodes, root))?;
        Ok(Self { level, nodes, players, waiting: Vec::new(), account })
    }

    /// Notes that these stones are lost with the player anywhere in the same region.
    pub(super) fn add(&mut self, position: &Position, regions: &Regions) -> Step {
        if self.nodes.len() > MOST_NODES {
            return Ok(());
        }
        let mut at = 0;
        for square in members(position.bits().iter().copied()) {
            at = self.child(at, square)?;
        }
        if self.nodes[at].players == NONE {
            let nobody = vec![0; self.level.words()];
            self.nodes[at].players = self.account.with(|ledger| self.players.push(&nobody, &[], ledger))?;
        }
        let players = self.players.get_mut(self.nodes[at].players);
        if !has(players, position.player) {
            self.level.grid.squares(regions.reach()).for_each(|square| flip(players, square));
        }
        self.level.scheduler.spend(500);
        Ok(())
    }

    fn children(&self, parent: usize) -> impl Iterator<Item = usize> {
        let link = |number: u32| (number != NONE).then_some(number as usize);
        std::iter::successors(link(self.nodes[parent].first_child), move |&at| {
            link(self.nodes[at].next_sibling)
        })
    }

    fn child(&mut self, parent: usize, square: Square) -> Result<usize, End> {
        if let Some(child) = self.children(parent).find(|&child| self.nodes[child].square == square) {
            return Ok(child);
        }
        let node = TrieNode {
            square,
            first_child: NONE,
            next_sibling: self.nodes[parent].first_child,
            players: NONE,
        };
        self.account.with(|ledger| ledger.push(&mut self.nodes, node))?;
        self.nodes[parent].first_child = self.nodes.len() as u32 - 1;
        Ok(self.nodes.len() - 1)
    }

    /// Whether a position has all the stones of some group, with the player where that is lost.
    pub(super) fn occur_in(&mut self, position: &Position) -> bool {
        self.waiting.clear();
        self.waiting.push(self.nodes[0].first_child);
        while let Some(mut at) = self.waiting.pop() {
            while let Some(&TrieNode { square, first_child, next_sibling, players }) =
                self.nodes.get(at as usize)
            {
                if position.has_stone(square) {
                    if players != NONE && has(self.players.get(players), position.player) {
                        return true;
                    }
                    self.waiting.push(first_child);
                }
                self.level.scheduler.spend(5);
                at = next_sibling;
            }
        }
        false
    }
}
