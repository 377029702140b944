//! Feature-space search (Shoham and Schaeffer, 2020), either way, by hauls.

use std::cell::RefCell;
use std::cmp::Reverse;

use puzzlescope_search::{End, Step};

use super::advisors::{Advisor, Situation};
use super::cells::{Candidate, Cells};
use super::features::{Guide, Ranking, Rated, Style, is_better};
use super::novelty::Novelty;
use super::successors::Successors;
use super::tree::{Tree, hash_of_stones};
use crate::sokoban::tuned::hauls::Haul;
use crate::sokoban::tuned::level::{Level, Way};
use crate::sokoban::tuned::position::Position;
use crate::sokoban::tuned::regions::Regions;
use crate::sokoban::tuned::scheduler::Account;

/// Most hauls are never tried, so only this many are queued at first. The rest are listed again if needed.
const QUEUED_AT_FIRST: usize = 12;

/// The hauls that [`Advisor::Explore`] may try out.
const EXPLORATIONS: usize = 4;

/// How a search stops, if it does not run into a limit.
pub(super) enum Outcome {
    /// It has reached a position of the opposite tree. These are its numbers, among pushes and among pulls.
    Met([u32; 2]),
    /// It has seen every position that is not lost, but for those that a focus left out.
    Exhausted,
    /// Its time is up.
    Unfinished,
}

#[derive(Clone, Copy)]
struct Ranked {
    /// The best rank of this position and those before it, and the cell of that best one. A position stays
    /// in its ancestor's cell until it does better, so that undoing progress opens no new cells.
    best_rank: u64,
    cell: u32,
    /// The position's number in the tree.
    number: u32,
    /// The haul that led here, if it brought nothing better.
    idle_haul: Option<Haul>,
}

pub(super) struct Search<'a, 'l> {
    level: &'l Level<'l>,
    tree: &'a RefCell<Tree<'l>>,
    opposite: Option<&'a RefCell<Tree<'l>>>,
    guide: &'a mut dyn Guide,
    style: Style,
    cell_ranking: Ranking,
    nodes: Vec<Ranked>,
    best: Option<Ranked>,
    /// For each position of the tree, whether this search has expanded it.
    is_expanded: Vec<bool>,
    cells: Cells,
    successors: Successors<'l>,
    shortlist: Vec<(u64, usize)>,
    position: Position,
    /// The player's region and the key after the haul last tried.
    reach: Regions<'l>,
    key: Vec<u64>,
    meeting: Option<[u32; 2]>,
    novelty: Option<Novelty>,
    account: Account<'l>,
}

impl<'a, 'l> Search<'a, 'l> {
    pub(super) fn new(
        level: &'l Level<'l>,
        tree: &'a RefCell<Tree<'l>>,
        opposite: Option<&'a RefCell<Tree<'l>>>,
        guide: &'a mut dyn Guide,
        style: Style,
    ) -> Result<Self, End> {
        Ok(Self {
            account: level.open_account()?,
            level,
            tree,
            opposite,
            guide,
            style,
            cell_ranking: Ranking::by(style.cell),
            nodes: Vec::new(),
            best: None,
            is_expanded: Vec::new(),
            cells: Cells::default(),
            successors: Successors::new(level, &style),
            shortlist: Vec::new(),
            position: Position::empty(level),
            reach: Regions::new(level),
            key: vec![0; level.words()],
            meeting: None,
            novelty: style.seeks_novelty.then(|| Novelty::new(level)),
        })
    }

    /// The tree's number of the best position so far.
    pub(super) fn best(&self) -> u32 {
        self.best.map_or(0, |node| node.number)
    }

    /// Searches from the tree's roots, and from a position of it that gives a head start.
    pub(super) async fn run(&mut self, head_start: Option<u32>) -> Result<Outcome, End> {
        let roots = self.tree.borrow().roots;
        for root in (0..roots).chain(head_start.filter(|&number| number >= roots)) {
            self.expand(root, None, None, 0).await?;
        }
        let (mut best, mut found_at) = (self.best(), 0);
        while self.meeting.is_none() {
            let expansions = self.nodes.len() as u32;
            if best != self.best() {
                (best, found_at) = (self.best(), expansions);
            }
            if expansions - found_at > self.style.patience {
                return Ok(Outcome::Unfinished);
            }
            let Some(cell) = self.cells.next_cell() else {
                return Ok(Outcome::Exhausted);
            };
            self.take_turn(cell).await?;
        }
        Ok(self.meeting.map_or(Outcome::Unfinished, Outcome::Met))
    }

    /// Expands the first new position that the cell's candidates lead to.
    async fn take_turn(&mut self, cell: u32) -> Step {
        while let Some(candidate) = self.cells.pop(cell) {
            let Candidate { weight, rank, parent: Reverse(parent), haul } = candidate;
            self.level.scheduler.pause().await;
            let node = self.nodes[parent as usize];
            self.position.load(self.tree.borrow().key(node.number));
            if self.tree.borrow_mut().detector.recognises(&self.position) {
                continue;
            }
            let Some(haul) = haul else {
                self.list(node.number, node.idle_haul).await;
                self.queue(parent, weight, usize::MAX)?;
                self.account.count_expansion(self.successors.hauls.len(), self.cells.waiting())?;
                continue;
            };
            if weight == 1
                && self.novelty.as_ref().is_some_and(|novelty| !novelty.is_new(cell, &self.position, haul))
            {
                self.cells.push(cell, Candidate { weight: 2, ..candidate }, &mut self.account)?;
            } else if let Some(number) = self.try_haul(node.number, haul)? {
                let idle_haul = (!is_better(rank, node.best_rank)).then_some(haul);
                return self.expand(number, Some(node), idle_haul, idle_haul.map_or(0, |_| weight)).await;
            }
        }
        Ok(())
    }

    async fn list(&mut self, number: u32, idle_haul: Option<Haul>) {
        let way = {
            let tree = self.tree.borrow();
            self.position.load(tree.key(number));
            self.guide.enter(&self.position, &mut tree.history(number).map(|(_, haul)| haul));
            tree.way
        };
        self.successors.list(self.level, way, &mut self.position, self.guide, idle_haul).await;
        if self.nodes.len().is_multiple_of(16) {
            self.position.show(self.level);
        }
    }

    async fn expand(
        &mut self,
        number: u32,
        parent: Option<Ranked>,
        idle_haul: Option<Haul>,
        weight: u32,
    ) -> Step {
        let missing = (number as usize + 1).saturating_sub(self.is_expanded.len());
        self.account.with(|ledger| ledger.make_room(&mut self.is_expanded, missing))?;
        self.is_expanded.extend(std::iter::repeat_n(false, missing));
        self.is_expanded[number as usize] = true;
        self.list(number, idle_haul).await;
        self.account.count_expansion(self.successors.hauls.len(), self.cells.waiting())?;
        if self.successors.hauls.is_empty() {
            // With its last stone gone, a plan is complete.
            if self.position.stones().is_empty() {
                (self.best, self.cells) =
                    (Some(Ranked { best_rank: 0, cell: 0, number, idle_haul }), Cells::default());
            }
            return Ok(());
        }
        let index = self.add_node(number, parent, idle_haul)?;
        self.tree.borrow_mut().suspect(number);
        let weight = match &mut self.novelty {
            Some(novelty) => {
                novelty.note(self.nodes[index as usize].cell, &self.position, &mut self.account)?;
                0
            }
            None => weight,
        };
        self.look_for_meeting(number)?;
        for &advisor in self.style.advisors {
            if let Some(Rated { haul, rank, .. }) = self.consult(advisor, number)? {
                let candidate = Candidate { weight, rank, parent: Reverse(index), haul: Some(haul) };
                self.cells.push(self.nodes[index as usize].cell, candidate, &mut self.account)?;
            }
        }
        let is_forced = self.successors.hauls.len() <= 2;
        self.queue(index, weight + u32::from(!self.style.advisors.is_empty() && !is_forced), QUEUED_AT_FIRST)
    }

    fn add_node(&mut self, number: u32, parent: Option<Ranked>, idle_haul: Option<Haul>) -> Result<u32, End> {
        let Rated { features, rank, .. } = self.successors.own;
        let node = match parent {
            Some(parent) if parent.best_rank <= rank => Ranked { number, idle_haul, ..parent },
            _ => {
                let cell = self.cells.number(self.cell_ranking.of(&features), rank, &mut self.account)?;
                Ranked { best_rank: rank, cell, number, idle_haul }
            }
        };
        if self.best.is_none_or(|best| node.best_rank < best.best_rank) {
            self.best = Some(node);
        }
        self.account.with(|ledger| ledger.push(&mut self.nodes, node))?;
        Ok(self.nodes.len() as u32 - 1)
    }

    /// Queues the best `count` hauls, and a reminder of the rest.
    fn queue(&mut self, parent: u32, weight: u32, count: usize) -> Step {
        let (hauls, cell) = (&self.successors.hauls, self.nodes[parent as usize].cell);
        let weight = |haul| {
            self.novelty
                .as_ref()
                .map_or(weight, |novelty| 2 - u32::from(novelty.is_new(cell, &self.position, haul)))
        };
        let mut ranks = std::collections::BinaryHeap::from_iter(
            hauls.iter().zip(0u32..).map(|(rated, index)| Reverse((weight(rated.haul), rated.rank, index))),
        );
        self.level.scheduler.spend(hauls.len() * 10 + hauls.len().min(count) * 60);
        for place in 0..=count {
            let Some(Reverse((weight, rank, index))) = ranks.pop() else { break };
            let haul = (place < count).then_some(hauls[index as usize].haul);
            self.cells.push(
                cell,
                Candidate { weight, rank, parent: Reverse(parent), haul },
                &mut self.account,
            )?;
        }
        Ok(())
    }

    fn look_for_meeting(&mut self, number: u32) -> Step {
        let (Some(opposite), level) = (self.opposite, self.level) else { return Ok(()) };
        let hash = hash_of_stones(level, &self.position);
        level.scheduler.spend(self.successors.hauls.len() * 15);
        for index in 0..self.successors.hauls.len() {
            let haul = self.successors.hauls[index].haul;
            let hash = hash ^ level.salts[usize::from(haul.from)] ^ level.salts[usize::from(haul.to)];
            if self.meeting.is_none() && opposite.borrow().may_hold(hash) {
                self.try_haul(number, haul)?;
            }
        }
        Ok(())
    }

    fn consult(&mut self, advisor: Advisor, number: u32) -> Result<Option<Rated>, End> {
        let Successors { own, hauls, regions, .. } = &self.successors;
        let situation = Situation { level: self.level, regions, own: *own, hauls };
        advisor.shortlist(&situation, self.guide, &mut self.shortlist);
        for _ in 0..EXPLORATIONS {
            let Some(place) = (0..self.shortlist.len()).min_by_key(|&place| self.shortlist[place]) else {
                break;
            };
            let rated = self.successors.hauls[self.shortlist.swap_remove(place).1];
            if advisor != Advisor::Explore
                || self.try_haul(number, rated.haul)?.is_some() && self.has_explored(rated.haul)
            {
                return Ok(Some(rated));
            }
        }
        Ok(None)
    }

    /// Whether the haul just tried lets the player move another stone from a square that was shut off.
    fn has_explored(&self, haul: Haul) -> bool {
        let (level, way) = (self.level, self.tree.borrow().way);
        self.position.stones().iter().filter(|&&stone| stone != haul.from).any(|&stone| {
            (0..4).any(|side| {
                let square = level.next(stone, side);
                self.successors.regions.is_shut_off(square)
                    && self.reach.is_reached(square)
                    && self.position.step(level, way, stone, side).is_some()
            })
        })
    }

    /// The number of the position after a haul from the present one, if it is worth expanding.
    fn try_haul(&mut self, parent: u32, haul: Haul) -> Result<Option<u32>, End> {
        let (level, tree) = (self.level, &mut *self.tree.borrow_mut());
        haul.apply(level, &mut self.position);
        self.position.write_key(self.reach.find_reach(level, &self.position), &mut self.key);
        let number = tree.add((parent, haul), &self.key, &self.position, &mut self.reach)?;
        haul.undo(&mut self.position);
        if let Some((own, other)) =
            number.zip(self.opposite.and_then(|opposite| opposite.borrow().find(&self.key)))
        {
            self.meeting = Some(if tree.way == Way::Push { [own, other] } else { [other, own] });
        }
        Ok(number.filter(|&number| self.is_expanded.get(number as usize) != Some(&true)))
    }
}
