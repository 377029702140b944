//! Water Sort as a state space, in which the order of the tubes does not matter.
//! Where units are hidden, the goal is to uncover one.

use puzzlescope_search::{Action, Cost, Problem, States};

use super::tubes::{Tubes, top_run};
use super::{Board, Rule, heuristics};
use crate::sorting::sort_short;
use crate::{Move, Space, bits};

#[derive(Clone, Copy)]
pub(super) struct Pour {
    from: u8,
    to: u8,
    amount: u8,
}

pub(super) struct PourSpace {
    start: Tubes,
    tubes_to_fill: [u8; 256],
    unit_bits: u32,
}

impl PourSpace {
    pub(super) fn new(board: &Board) -> Self {
        let (tubes_to_fill, unit_bits) =
            (heuristics::tubes_to_fill(&board.tubes), bits::width_for(board.colour_names.len()));
        Self { start: board.tubes.clone(), tubes_to_fill, unit_bits }
    }

    pub(super) fn least_moves(&self) -> Cost {
        self.estimate(&self.start)
    }
}

/// A legal pour, unless it only reorders tubes. Empty tubes are all alike, so only the first is offered.
#[inline]
fn pour(tubes: &Tubes, from: usize, to: usize) -> Option<Pour> {
    let amount = tubes.amount(from, to).ok()?;
    let is_idle = || amount == tubes.get(from).len() || tubes.iter().take(to).any(<[u8]>::is_empty);
    (!tubes.get(to).is_empty() || !is_idle()).then_some(Pour {
        from: from as u8,
        to: to as u8,
        amount: amount as u8,
    })
}

/// The tubes before `amount` was poured `from` one `to` another, if that pour could have led here.
fn unpoured(tubes: &Tubes, from: usize, to: usize, amount: usize) -> Option<Tubes> {
    let (source, target) = (tubes.get(from), tubes.get(to));
    let landed_on_its_own_colour = amount < top_run(target);
    let filled_an_empty_tube = amount == target.len() && amount == top_run(target) && !source.is_empty();
    let took_all_it_could = match tubes.rule {
        Rule::Water => source.last() != target.last() || target.len() == tubes.capacity(),
        Rule::Balls => amount == 1,
    };
    let is_repeat = || source.is_empty() && tubes.iter().take(from).any(<[u8]>::is_empty);
    let fits = from != to && source.len() + amount <= tubes.capacity();
    (fits && (landed_on_its_own_colour || filled_an_empty_tube) && took_all_it_could && !is_repeat()).then(
        || {
            let mut before = tubes.clone();
            before.transfer(to, from, amount);
            before
        },
    )
}

impl Problem for PourSpace {
    type State = Tubes;
    type Move = Pour;

    fn start(&self) -> Tubes {
        self.start.clone()
    }

    fn is_goal(&self, tubes: &Tubes) -> bool {
        tubes.is_sorted() || tubes.has_hidden_top()
    }

    fn action_count(&self) -> Action {
        self.start.count().pow(2) as Action
    }

    fn try_action(&self, tubes: &Tubes, action: Action) -> Option<Pour> {
        pour(tubes, usize::from(action) / tubes.count(), usize::from(action) % tubes.count())
    }

    fn action_of(&self, step: Pour) -> Action {
        Action::from(step.from) * self.start.count() as Action + Action::from(step.to)
    }

    fn reverses(&self, last: Pour, step: Pour) -> bool {
        (step.from, step.to, step.amount) == (last.to, last.from, last.amount)
    }

    fn apply(&self, tubes: &mut Tubes, step: Pour) {
        tubes.transfer(step.from.into(), step.to.into(), step.amount.into());
    }

    fn undo(&self, tubes: &mut Tubes, step: Pour) {
        tubes.transfer(step.to.into(), step.from.into(), step.amount.into());
    }

    fn goals(&self) -> States<Tubes> {
        let capacity = self.start.capacity();
        let units = (0..u8::MAX).flat_map(|colour| {
            std::iter::repeat_n(colour, usize::from(self.tubes_to_fill[usize::from(colour)]) * capacity)
        });
        let mut sorted = self.start();
        sorted.refill(units.map(|colour| colour + 1));
        Box::new(std::iter::once(sorted))
    }

    fn predecessors(&self, tubes: &Tubes) -> States<Tubes> {
        let (tubes, count) = (tubes.clone(), tubes.count());
        let runs: Vec<_> =
            (0..count).flat_map(|to| (1..=top_run(tubes.get(to))).map(move |amount| (to, amount))).collect();
        let pours =
            runs.into_iter().flat_map(move |(to, amount)| (0..count).map(move |from| (from, to, amount)));
        Box::new(pours.filter_map(move |(from, to, amount)| unpoured(&tubes, from, to, amount)))
    }

    fn estimate(&self, tubes: &Tubes) -> Cost {
        heuristics::least_moves(tubes, &self.tubes_to_fill)
    }

    fn is_admissible(&self) -> bool {
        true
    }

    fn is_consistent(&self) -> bool {
        true
    }

    fn key_words(&self) -> usize {
        bits::words_for(self.start.count() * self.start.capacity(), self.unit_bits)
    }

    fn pack(&self, tubes: &Tubes, key: &mut [u64]) {
        let mut order: [u8; 256] = std::array::from_fn(|tube| tube as u8);
        let order = &mut order[..tubes.count()];
        // Empty tubes go last, where players expect them when such a state is shown.
        sort_short(order, |tube| std::cmp::Reverse(tubes.get(tube.into())));
        bits::pack(
            order.iter().flat_map(|&tube| tubes.padded(tube.into())).map(u16::from),
            self.unit_bits,
            key,
        );
    }

    /// Every pour costs the same, so of what may be thousands the first that fits will do.
    fn move_to(&self, tubes: &mut Tubes, key: &[u64]) -> Option<Pour> {
        let (mut tried, mut reached) = (0, vec![0; key.len()]);
        loop {
            let step = self.next_move(tubes, None, &mut tried)?;
            self.apply(tubes, step);
            self.pack(tubes, &mut reached);
            if reached == key {
                return Some(step);
            }
            self.undo(tubes, step);
        }
    }

    fn unpack(&self, key: &[u64], tubes: &mut Tubes) {
        tubes.refill(bits::unpack(key, self.unit_bits).map(|unit| unit as u8));
    }
}

impl Space for PourSpace {
    fn notate(&self, step: Pour) -> Move {
        Move::Pour { from: step.from, to: step.to }
    }

    fn snapshot(&self, tubes: &Tubes) -> Vec<u8> {
        tubes.snapshot()
    }
}
