//! Random Water Sort levels: full tubes, none of them sorted, and then the empty ones.
//!
//! Deals are ranked by how often a player who does not look ahead gets stuck; one win proves a deal solvable.
//! Where there is too little room for any deal to be won, a level is made by pouring backwards.

mod casual;
mod unpour;

use std::ops::RangeInclusive;

use puzzlescope_search::Random;

use super::tubes::Tubes;
use super::{Board, LARGEST_CAPACITY, MOST_TUBES};
use crate::recipe::{nearest_size, nothing_turned_up, size_within};
use crate::{Difficulty, Dimensions, Text, text};

const TUBES: RangeInclusive<u32> = 3..=MOST_TUBES;
const CAPACITIES: RangeInclusive<u32> = 2..=LARGEST_CAPACITY;

const CANDIDATES: usize = 24;
const ATTEMPTS: usize = 400;
/// How many times a tube may be looked at, over all games.
const WORK: u64 = 20_000_000;

/// The tubes that hold anything, each bottom first.
type Filling = Vec<Vec<u8>>;

#[derive(Clone, Copy)]
struct Mixture {
    tubes: usize,
    colours: usize,
    capacity: usize,
    /// The most units of a colour that are handed out together.
    longest_piece: usize,
}

pub(super) fn generate(
    dimensions: &Dimensions,
    difficulty: Difficulty,
    random: &mut Random,
) -> Result<Board, Text> {
    let plan = Mixture::new(dimensions, difficulty)?;
    let mut candidates = winnable_deals(plan, random);
    if candidates.is_empty() {
        let fillings = (0..ATTEMPTS).map(|_| unpour::filling(plan, random)).filter(is_mixed);
        candidates = fillings.take(CANDIDATES).map(|filling| (colour_changes(&filling), filling)).collect();
    }
    difficulty.choose(candidates).map(|filling| plan.board(&filling)).ok_or_else(nothing_turned_up)
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let tubes = nearest_size(board.tube_count(), TUBES);
    let full_tubes = board.tubes.iter().map(<[u8]>::len).sum::<usize>() / board.capacity();
    Dimensions {
        tubes: Some(tubes),
        capacity: Some(nearest_size(board.capacity(), CAPACITIES)),
        colours: Some(nearest_size(full_tubes, 2..=tubes - 1)),
        ..Dimensions::default()
    }
}

impl Mixture {
    fn new(dimensions: &Dimensions, difficulty: Difficulty) -> Result<Self, Text> {
        let enough_for = |colours: u32| colours.saturating_add(2 + colours / 14).clamp(3, MOST_TUBES);
        let tubes =
            size_within(text!("tubes"), dimensions.tubes, dimensions.colours.map_or(8, enough_for), TUBES)?;
        let usual_colours = (tubes - 2 - tubes / 16).max(2);
        let colours = size_within(text!("colours"), dimensions.colours, usual_colours, 2..=tubes - 1)?;
        let capacity = size_within(text!("capacity"), dimensions.capacity, 4, CAPACITIES)? as usize;
        let longest_piece = difficulty.select([capacity.div_ceil(2), capacity.div_ceil(4), 1]);
        Ok(Self { tubes: tubes as usize, colours: colours as usize, capacity, longest_piece })
    }

    fn piece(self, random: &mut Random) -> usize {
        1 + random.below(self.longest_piece)
    }

    fn deal(self, random: &mut Random) -> Filling {
        let mut pieces = Vec::new();
        for colour in 0..self.colours {
            let mut left = self.capacity;
            while left > 0 {
                let units = self.piece(random).min(left);
                pieces.push(std::iter::repeat_n(colour as u8, units));
                left -= units;
            }
        }
        random.shuffle(&mut pieces);
        let units: Vec<u8> = pieces.into_iter().flatten().collect();
        units.chunks(self.capacity).map(<[u8]>::to_vec).collect()
    }

    /// Colours are numbered in order of first appearance, as they are when a file is read.
    fn board(self, filling: &Filling) -> Board {
        let (mut tubes, mut numbers, mut names) =
            (Tubes::empty(self.tubes, self.capacity), [None; 256], Vec::new());
        for (tube, units) in filling.iter().enumerate() {
            for &colour in units {
                let number = numbers[usize::from(colour)].get_or_insert_with(|| {
                    names.push(colour_name(names.len()));
                    names.len() as u8 - 1
                });
                tubes.add(tube, *number);
            }
        }
        Board::new(tubes, names.into(), &super::Options::default())
    }
}

/// Deals that were won at least once, measured by the games lost and then by the pours needed.
fn winnable_deals(plan: Mixture, random: &mut Random) -> Vec<(u64, Filling)> {
    const GAMES: u64 = 40;
    let (mut deals, mut work) = (Vec::new(), 0);
    for _ in 0..ATTEMPTS {
        let deal = plan.deal(random);
        if !is_mixed(&deal) {
            continue;
        }
        let (start, mut lost, mut played) = (plan.board(&deal).tubes, 0, 0);
        while played < GAMES && work < WORK {
            lost += u64::from(!casual::wins(start.clone(), random, &mut work));
            played += 1;
        }
        if lost < played {
            deals.push((lost << 32 | colour_changes(&deal), deal));
        }
        if deals.len() == CANDIDATES || work >= WORK {
            break;
        }
    }
    deals
}

fn is_mixed(filling: &Filling) -> bool {
    filling.iter().all(|tube| tube.iter().any(|&colour| colour != tube[0]))
}

/// Each of these takes a pour to mend.
fn colour_changes(filling: &Filling) -> u64 {
    filling.iter().flat_map(|tube| tube.windows(2)).filter(|pair| pair[0] != pair[1]).count() as u64
}

/// A, B … Z, AA, AB …
fn colour_name(colour: usize) -> String {
    let letter = |number| char::from(b'A' + number as u8);
    (colour / 26).checked_sub(1).map(letter).into_iter().chain([letter(colour % 26)]).collect()
}
