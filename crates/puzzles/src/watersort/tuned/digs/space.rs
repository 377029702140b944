//! The coarse view as the searches see it.

use super::realise::{Dig, realise};
use super::{Digs, NO_CLOSING, Site};
use crate::watersort::tuned::model::{Choice, LONGEST_COAST, Model, Outlook};
use crate::{Move, bits};

impl Model for Digs {
    type State = Site;

    fn start(&self, allowance: u32) -> Site {
        self.begin(allowance, &mut |_| ())
    }

    fn outlook(site: &Site) -> Outlook {
        site.outlook
    }

    fn choices(&self, site: &Site, choices: &mut Vec<Choice>) {
        let mixed = || (0..site.depths.len()).filter(|&tube| site.depths[tube] > 0);
        let closings: Vec<_> = match site.outlook.empty_tubes {
            0 => (self.all_colours().filter(|&colour| self.can_close(site.stocks[usize::from(colour)])))
                .map(|colour| (colour.into(), self.closing_waste(site, colour)))
                .collect(),
            _ => vec![(NO_CLOSING, 0)],
        };
        choices.clear();
        choices.extend(
            mixed().filter(|&tube| !self.needs_opening(site, tube)).map(|tube| [tube as u16, NO_CLOSING]),
        );
        for tube in mixed().filter(|&tube| !closings.is_empty() && self.needs_opening(site, tube)) {
            let colour = self.level.layer(tube, site.depths[tube]).colour;
            let affordable = |&&(_, waste): &&(u16, u32)| {
                waste + self.opening_waste(site, colour) <= site.outlook.allowance
            };
            choices.extend(closings.iter().filter(affordable).map(|&(closed, _)| [tube as u16, closed]));
        }
    }

    fn follow(&self, site: &Site, choice: Choice, child: &mut Site) {
        child.copy_from(site);
        self.choose(child, choice, &mut |_| ());
    }

    fn coast(&self, site: &Site, ahead: &mut Site) {
        ahead.copy_from(site);
        let may_go_on = |ahead: &Site| site.outlook.steps_left - ahead.outlook.steps_left < LONGEST_COAST;
        // Digging a colour takes away the room that a closing needs, so the closing comes first.
        let close_first = |site: &mut Site, colour: u8| {
            if self.can_close(site.stocks[usize::from(colour)])
                && self.closing_waste(site, colour) <= site.outlook.allowance
            {
                site.close(colour);
            }
            may_go_on(site)
        };
        for tube in 0..ahead.depths.len() {
            if ahead.depths[tube] > 0 && !self.needs_opening(ahead, tube) && may_go_on(ahead) {
                ahead.unsettled.push(self.level.layer(tube, ahead.depths[tube]).colour);
                self.dig_on(ahead, close_first, &mut |_| ());
            }
        }
    }

    fn key_words(&self) -> usize {
        self.depth_words() + bits::words_for(self.level.colours.len(), self.held_bits)
    }

    fn pack(&self, site: &Site, key: &mut [u64]) {
        let (depths, held) = key.split_at_mut(self.depth_words());
        bits::pack(site.depths.iter().map(|&depth| depth.into()), self.depth_bits, depths);
        bits::pack(site.stocks.iter().map(|stock| stock.held.into()), self.held_bits, held);
    }

    fn unpack(&self, key: &[u64], allowance: u32, site: &mut Site) {
        let (depths, held) = key.split_at(self.depth_words());
        site.depths
            .iter_mut()
            .zip(bits::unpack(depths, self.depth_bits))
            .for_each(|(to, depth)| *to = depth as u8);
        site.stocks
            .iter_mut()
            .zip(bits::unpack(held, self.held_bits))
            .for_each(|(to, held)| to.held = held as u8);
        self.take_stock(site, allowance);
    }

    fn pours(&self, allowance: u32, path: &[Choice]) -> Vec<Move> {
        let mut order = Vec::new();
        let mut site = self.begin(allowance, &mut |tube| order.push(Dig { tube, closing: None }));
        for &choice in path {
            let mut closing = (choice[1] != NO_CLOSING).then_some(choice[1] as u8);
            self.choose(&mut site, choice, &mut |tube| order.push(Dig { tube, closing: closing.take() }));
        }
        realise(&self.level, &order)
    }

    fn snapshot(&self, _: &Site) -> Option<Vec<u8>> {
        None
    }

    fn work(&self) -> usize {
        16 + self.level.tube_count()
    }
}
