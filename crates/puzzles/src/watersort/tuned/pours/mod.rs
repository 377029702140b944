//! The exact view of a level: real pours, each charged for its waste.

mod space;

use std::rc::Rc;

use super::level::Level;
use super::model::{Choice, Outlook};

/// The top run of a tube. An empty tube is all zeros.
#[derive(Clone, Copy, Default)]
struct Top {
    colour: u8,
    /// The units below the run.
    base: u8,
    height: u8,
    /// The layers below the run.
    depth: u8,
}

/// No level has a tube of this number.
const NO_TUBE: u8 = u8::MAX;

/// Marks the code of a mixed tube.
const MIXED: u16 = 1 << 15;

impl Top {
    #[inline]
    fn run(self) -> u8 {
        self.height - self.base
    }

    /// With the level's layers, this says all that the tube holds.
    #[inline]
    fn code(self) -> u16 {
        let below =
            if self.depth == 0 { u16::from(self.colour) << 6 } else { MIXED | u16::from(self.depth) << 6 };
        below | u16::from(self.height)
    }

    /// Plain tubes are named by what they hold, so that a choice holds for them in any order.
    #[inline]
    fn name(self, tube: usize) -> u16 {
        if self.depth == 0 { self.code() } else { MIXED | tube as u16 }
    }
}

#[derive(Clone)]
pub(super) struct Stacks {
    tops: Vec<Top>,
    /// For each colour, the tubes that have it at the bottom.
    bottoms: Vec<u8>,
    outlook: Outlook,
}

impl Stacks {
    fn copy_from(&mut self, other: &Self) {
        self.tops.copy_from_slice(&other.tops);
        self.bottoms.copy_from_slice(&other.bottoms);
        self.outlook = other.outlook;
    }

    #[inline]
    fn find(&self, name: u16, other_than: usize) -> usize {
        if name & MIXED != 0 {
            return usize::from(name ^ MIXED);
        }
        let is_it = |&tube: &usize| self.tops[tube].code() == name && tube != other_than;
        (0..self.tops.len()).find(is_it).expect("a choice names tubes of its position")
    }
}

pub(super) struct Pours(pub(super) Rc<Level>);

impl Pours {
    /// A pour lowers `segments` only if it moves a whole run, and then unless it gives a colour a
    /// bottom too many or takes one that the colour needs.
    #[inline]
    fn is_wasted(&self, position: &Stacks, source: Top, target: Top) -> bool {
        let (bottoms, homes) = (position.bottoms[usize::from(source.colour)], self.0.homes(source.colour));
        source.run() > self.0.capacity() - target.height
            || (target.height == 0 && bottoms >= homes)
            || (source.depth == 0 && bottoms <= homes)
    }

    fn pour(&self, position: &mut Stacks, from: usize, to: usize, log: &mut impl FnMut(usize, usize)) {
        log(from, to);
        let (source, target) = (position.tops[from], position.tops[to]);
        let is_wasted = self.is_wasted(position, source, target);
        let Stacks { tops, bottoms, outlook } = position;
        outlook.allowance -= u32::from(is_wasted);
        outlook.steps_left -= u32::from(!is_wasted);
        let amount = source.run().min(self.0.capacity() - target.height);
        tops[to] = Top { colour: source.colour, height: target.height + amount, ..target };
        if target.height == 0 {
            bottoms[usize::from(source.colour)] += 1;
            outlook.empty_tubes -= 1;
        }
        if amount < source.run() {
            tops[from].height -= amount;
        } else if source.depth == 0 {
            tops[from] = Top::default();
            bottoms[usize::from(source.colour)] -= 1;
            outlook.empty_tubes += 1;
        } else {
            tops[from] = self.top(from, source.depth - 1, source.base);
        }
    }

    #[inline]
    fn top(&self, tube: usize, depth: u8, height: u8) -> Top {
        let layer = self.0.layer(tube, depth);
        Top { colour: layer.colour, base: layer.base, height, depth }
    }

    /// With no waste left, pours home every run whose colour fills one tube and has one bottom, a
    /// plain tube.
    ///
    /// Emptying that tube would be waste, so it stays, and it has room for all of its colour. Take any
    /// solution and send each run of the colour straight there instead, this one first. No pour is
    /// added, and every other colour finds its runs uncovered no later than before.
    fn settle(&self, position: &mut Stacks, log: &mut impl FnMut(usize, usize)) {
        let mut homes = [NO_TUBE; 256];
        let mut is_settled = position.outlook.allowance > 0;
        while !std::mem::replace(&mut is_settled, true) {
            for tube in 0..position.tops.len() {
                loop {
                    let top = position.tops[tube];
                    let home = &mut homes[usize::from(top.colour)];
                    if top.depth > 0 && *home != NO_TUBE {
                        self.pour(position, tube, usize::from(*home), log);
                        continue;
                    }
                    if top.depth == 0 && *home == NO_TUBE && self.is_only_home(position, top) {
                        (*home, is_settled) = (tube as u8, false);
                    }
                    break;
                }
            }
        }
    }

    #[inline]
    fn is_only_home(&self, position: &Stacks, plain: Top) -> bool {
        (1..self.0.capacity()).contains(&plain.height)
            && position.bottoms[usize::from(plain.colour)] == 1
            && self.0.homes(plain.colour) == 1
    }

    fn choose(&self, position: &mut Stacks, [from, to]: Choice, log: &mut impl FnMut(usize, usize)) {
        let from = position.find(from, usize::MAX);
        self.pour(position, from, position.find(to, from), log);
        self.settle(position, log);
    }

    fn unsettled_start(&self, allowance: u32) -> Stacks {
        let top = |tube| self.top(tube, self.0.borders(tube), self.0.start.get(tube).len() as u8);
        let tops = (0..self.0.tube_count()).map(top).collect();
        let mut position =
            Stacks { tops, bottoms: vec![0; self.0.colours.len()], outlook: Outlook::default() };
        self.take_stock(&mut position, allowance);
        position
    }

    /// Works out everything else from the tops.
    fn take_stock(&self, Stacks { tops, bottoms, outlook }: &mut Stacks, allowance: u32) {
        *outlook = Outlook { allowance, ..Outlook::default() };
        bottoms.fill(0);
        for (tube, top) in tops.iter().enumerate() {
            if top.height == 0 {
                outlook.empty_tubes += 1;
                continue;
            }
            let bottom = if top.depth == 0 { top.colour } else { self.0.layer(tube, 0).colour };
            bottoms[usize::from(bottom)] += 1;
            outlook.steps_left +=
                u32::from(top.depth) + u32::from(bottoms[usize::from(bottom)] > self.0.homes(bottom));
        }
    }
}
