//! Random Water Sort levels.

use puzzlescope_search::{Random, Strategy};

use super::tubes::Tubes;
use super::{Board, LARGEST_CAPACITY, MOST_TUBES};
use crate::recipe::{first_solvable, size_within};
use crate::{Difficulty, Dimensions, Text, text};

/// A, B … Z, AA, AB …
fn colour_name(colour: u32) -> String {
    let letter = |number| char::from(b'A' + number as u8);
    (colour / 26).checked_sub(1).map(letter).into_iter().chain([letter(colour % 26)]).collect()
}

pub(super) fn generate(dimensions: &Dimensions, _: Difficulty, random: &mut Random) -> Result<Board, Text> {
    let spare = |colours: u32| 2 + colours / 10;
    let usual_tubes = dimensions.colours.map_or(8, |colours| colours.saturating_add(spare(colours)));
    let count = size_within(text!("tubes"), dimensions.tubes, usual_tubes, 3..=MOST_TUBES)?;
    let colours =
        size_within(text!("colours"), dimensions.colours, (count - spare(count)).max(2), 2..=count - 1)?;
    let capacity = size_within(text!("capacity"), dimensions.capacity, 4, 2..=LARGEST_CAPACITY)? as usize;
    let mut units: Vec<u8> = (0..colours as usize * capacity).map(|unit| (unit / capacity) as u8).collect();
    first_solvable(Strategy::Greedy, || {
        random.shuffle(&mut units);
        let mut tubes = Tubes::empty(count as usize, capacity);
        units.iter().enumerate().for_each(|(unit, &colour)| tubes.add(unit / capacity, colour));
        Some(Board { tubes, colour_names: (0..colours).map(colour_name).collect() })
    })
}

pub(super) fn dimensions_like(board: &Board) -> Dimensions {
    let (tubes, capacity) = (Some(board.tube_count() as u32), Some(board.capacity() as u32));
    let colours = Some((board.tubes.iter().map(<[u8]>::len).sum::<usize>() / board.capacity()) as u32);
    Dimensions { tubes, capacity, colours, ..Dimensions::default() }
}
