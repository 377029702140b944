//! Reading Water Sort files: the number of tubes, their capacity, then a tube a line, bottom first.

use std::collections::BTreeMap;

use super::tubes::Tubes;
use super::{Board, LARGEST_CAPACITY, MOST_TUBES};
use crate::input::Line;
use crate::{Argument, Document, InputError, Titled, text};

const LONGEST_COLOUR_NAME: usize = 40;

/// How a file parts the colours of a tube. A comma can itself be a colour, so the whole file decides.
#[derive(Clone, Copy, PartialEq)]
enum Parting {
    Spaces,
    Commas,
    /// `ABBA`: every character is a colour.
    Nothing,
}

impl Parting {
    fn of(lines: &[Line], capacity: usize) -> Self {
        let words = || lines.iter().flat_map(|line| line.text.split_whitespace());
        let is_one_short_word = |line: &Line| {
            line.text.split_whitespace().count() <= 1 && line.text.trim().chars().count() <= capacity
        };
        if words().any(|word| word.len() > 1 && word.contains([',', ';'])) {
            Self::Commas
        } else if lines.iter().all(is_one_short_word)
            && words().filter(|word| word.chars().count() > 1).count() > 1
        {
            Self::Nothing
        } else {
            Self::Spaces
        }
    }

    /// The colours of a line, up to one more than the largest tube holds.
    fn colours(self, line: Line<'_>) -> Vec<&str> {
        let most = LARGEST_CAPACITY as usize + 1;
        match self {
            Self::Spaces => line.text.split_whitespace().take(most).collect(),
            Self::Commas => line.words().take(most).collect(),
            Self::Nothing => line.text.matches(|symbol: char| !symbol.is_whitespace()).take(most).collect(),
        }
    }
}

pub(super) fn resembles(document: &Document) -> bool {
    // Nine digits on the second line are a board of sliding tiles.
    document.header(1).is_some_and(|(_, [_, capacity], _)| capacity.text.trim().len() != 9)
}

pub(super) fn read(document: &Document) -> Result<Titled<Board>, InputError> {
    let (title, [count_line, capacity_line], mut rest) = document.header(1).ok_or_else(|| {
        text!("a Water Sort level begins with two lines: the number of tubes, then their capacity")
    })?;
    let number = |line: Line, most| {
        line.numbers().map(|numbers| numbers[0]).filter(|number| (1..=most).contains(number))
    };
    let count = number(count_line, MOST_TUBES)
        .ok_or_else(|| count_line.error(text!("a level has from 1 to {} tubes", MOST_TUBES)))?;
    let capacity = number(capacity_line, LARGEST_CAPACITY)
        .ok_or_else(|| capacity_line.error(text!("a tube holds from 1 to {} units", LARGEST_CAPACITY)))?;
    let lines: Vec<_> = rest.by_ref().take(count as usize).collect();
    if let Some(extra) = rest.find(|line| !line.is_blank()) {
        let message = text!(
            "line {} promises {} tubes, but here is another; a blank line is an empty tube",
            count_line.number,
            count
        );
        return Err(extra.error(message));
    }
    let (count, capacity) = (count as usize, capacity as usize);
    let parting = Parting::of(&lines, capacity);
    let board = match fill(&lines, Parting::Spaces, count, capacity) {
        Err(_) if parting != Parting::Spaces => fill(&lines, parting, count, capacity)?,
        Ok(_) if parting == Parting::Commas => fill(&lines, parting, count, capacity)?,
        board => board?,
    };
    if board.colour_names.is_empty() {
        return Err(count_line.error(text!("every tube is empty")));
    }
    Ok(Titled::new(title, board))
}

/// A colour as it is met in a file.
struct Colour<'a> {
    number: usize,
    units: usize,
    first_line: Line<'a>,
}

fn fill(lines: &[Line], parting: Parting, count: usize, capacity: usize) -> Result<Board, InputError> {
    let (mut colours, mut names, mut contents) = (BTreeMap::new(), Vec::new(), Vec::new());
    for (tube, &line) in lines.iter().enumerate() {
        let units = parting.colours(line);
        if let Some(extra) = units.get(capacity) {
            return Err(line
                .error_at(extra, text!("tube {} has too many units; a tube holds {}", tube + 1, capacity)));
        }
        for name in units {
            if name.chars().count() > LONGEST_COLOUR_NAME || name.contains(char::is_control) {
                let message =
                    text!("a colour's name is at most {} printable characters", LONGEST_COLOUR_NAME);
                return Err(line.error_at(name, message));
            }
            let colour = colours.entry(name).or_insert_with(|| {
                names.push(name);
                Colour { number: names.len() - 1, units: 0, first_line: line }
            });
            colour.units += 1;
            contents.push((tube, colour.number));
        }
    }
    // A colour that falls short is more often the mistyped one than a colour that has too much.
    let uneven =
        names.iter().map(|name| (name, &colours[name])).filter(|(_, colour)| colour.units % capacity != 0);
    if let Some((name, colour)) = uneven.min_by_key(|(_, colour)| colour.units) {
        let shown = Argument::excerpt(name);
        let message = match colour.units {
            1 => text!("colour {} has 1 unit; a tube holds {}", shown, capacity),
            units => text!("colour {} has {} units; a tube holds {}", shown, units, capacity),
        };
        return Err(colour.first_line.error_at(name, message));
    }
    // Each colour fills a tube, so there are no more colours than tubes and a number fits a byte.
    let mut tubes = Tubes::empty(count, capacity);
    contents.into_iter().for_each(|(tube, colour)| tubes.add(tube, colour as u8));
    Ok(Board { tubes, colour_names: names.into_iter().map(String::from).collect() })
}
