//! The exact view as the searches see it.

use super::{MIXED, NO_TUBE, Pours, Stacks, Top};
use crate::Move;
use crate::watersort::tubes::Tubes;
use crate::watersort::tuned::model::{Choice, LONGEST_COAST, Model, Outlook};

impl Model for Pours {
    type State = Stacks;

    fn start(&self, allowance: u32) -> Stacks {
        let mut position = self.unsettled_start(allowance);
        self.settle(&mut position, &mut |_, _| ());
        position
    }

    fn outlook(position: &Stacks) -> Outlook {
        position.outlook
    }

    fn choices(&self, position: &Stacks, choices: &mut Vec<Choice>) {
        // The tubes that have room, in a chain for each colour.
        let (mut first, mut next) = ([NO_TUBE; 256], [NO_TUBE; 256]);
        let tops = || position.tops.iter().copied().enumerate().filter(|(_, top)| top.height > 0);
        for (tube, top) in tops().filter(|(_, top)| top.height < self.0.capacity()) {
            next[tube] = std::mem::replace(&mut first[usize::from(top.colour)], tube as u8);
        }
        choices.clear();
        let mut thrifty = 0;
        let mut offer = |from, source: Top, to, target: Top| {
            let is_wasted = self.is_wasted(position, source, target);
            if !is_wasted || position.outlook.allowance > 0 {
                choices.push([source.name(from), target.name(to)]);
            }
            if !is_wasted {
                let last = choices.len() - 1;
                choices.swap(thrifty, last);
                thrifty += 1;
            }
        };
        for (from, source) in tops() {
            let mut to = usize::from(first[usize::from(source.colour)]);
            while to != usize::from(NO_TUBE) {
                if to != from {
                    offer(from, source, to, position.tops[to]);
                }
                to = next[to].into();
            }
        }
        // Pouring a plain tube into an empty one would only reorder the tubes.
        for (from, source) in tops().filter(|(_, top)| top.depth > 0 && position.outlook.empty_tubes > 0) {
            offer(from, source, 0, Top::default());
        }
    }

    fn follow(&self, position: &Stacks, choice: Choice, child: &mut Stacks) {
        child.copy_from(position);
        self.choose(child, choice, &mut |_, _| ());
    }

    fn coast(&self, position: &Stacks, ahead: &mut Stacks) {
        ahead.copy_from(position);
        // For each colour, the tube met so far that can hold most of it.
        let mut takers = [NO_TUBE; 256];
        for mut tube in 0..ahead.tops.len() {
            while ahead.tops[tube].height > 0
                && position.outlook.steps_left - ahead.outlook.steps_left < LONGEST_COAST
            {
                let taker = &mut takers[usize::from(ahead.tops[tube].colour)];
                let other = usize::from(std::mem::replace(taker, tube as u8));
                let Some(&rival) = ahead.tops.get(other) else { break };
                let (from, to) =
                    if rival.base <= ahead.tops[tube].base { (tube, other) } else { (other, tube) };
                let (source, target) = (ahead.tops[from], ahead.tops[to]);
                if self.is_wasted(ahead, source, target) {
                    *taker = if source.height < target.height { from } else { to } as u8;
                    break;
                }
                self.pour(ahead, from, to, &mut |_, _| ());
                (*taker, tube) = (to as u8, from);
            }
        }
    }

    fn key_words(&self) -> usize {
        self.0.tube_count().div_ceil(4)
    }

    /// Mixed tubes keep their places, and plain ones are sorted into the rest.
    fn pack(&self, position: &Stacks, key: &mut [u64]) {
        let (mut plain, mut count) = ([0; 256], 0);
        for top in &position.tops {
            plain[count] = top.code();
            count += usize::from(top.depth == 0);
        }
        plain[..count].sort_unstable();
        let mut taken = 0;
        for (word, tops) in key.iter_mut().zip(position.tops.chunks(4)) {
            *word = 0;
            for (place, top) in tops.iter().enumerate() {
                *word |= u64::from(if top.depth == 0 { plain[taken] } else { top.code() }) << (16 * place);
                taken += usize::from(top.depth == 0);
            }
        }
    }

    fn unpack(&self, key: &[u64], allowance: u32, position: &mut Stacks) {
        for (tube, top) in position.tops.iter_mut().enumerate() {
            let code = (key[tube / 4] >> (16 * (tube % 4))) as u16;
            let (below, height) = ((code >> 6) as u8, code as u8 & 63);
            *top = match code & MIXED {
                0 => Top { colour: below, height, ..Top::default() },
                _ => self.top(tube, below, height),
            };
        }
        self.take_stock(position, allowance);
    }

    fn pours(&self, allowance: u32, path: &[Choice]) -> Vec<Move> {
        let (mut position, mut moves) = (self.unsettled_start(allowance), Vec::new());
        let mut log = |from, to| moves.push(Move::Pour { from: from as u8, to: to as u8 });
        self.settle(&mut position, &mut log);
        path.iter().for_each(|&choice| self.choose(&mut position, choice, &mut log));
        moves
    }

    fn snapshot(&self, position: &Stacks) -> Option<Vec<u8>> {
        let mut tubes = Tubes::empty(self.0.tube_count(), self.0.capacity().into());
        for (tube, top) in position.tops.iter().enumerate() {
            self.0.start.get(tube)[..top.base.into()].iter().for_each(|&colour| tubes.add(tube, colour));
            (0..top.run()).for_each(|_| tubes.add(tube, top.colour));
        }
        Some(tubes.snapshot())
    }

    fn work(&self) -> usize {
        16 + self.0.tube_count()
    }
}
