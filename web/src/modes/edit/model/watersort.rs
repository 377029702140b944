//! Editing Water Sort: units are put in tubes, one tap each.

use puzzlescope_solver::watersort::Board;
use puzzlescope_solver::{Cell, Direction, Text, text};

use super::hand::{Editable, Hand, Measure, Tool, Touch};
use crate::board::new_colour_name;
use crate::board::sketch::Tubes;
use crate::t;

const LARGEST_CAPACITY: u8 = puzzlescope_solver::watersort::LARGEST_CAPACITY as u8;

pub(super) fn of_board(board: &Board) -> Tubes {
    let contents = (0..board.tube_count()).map(|tube| board.tube(tube).to_vec()).collect();
    Tubes { capacity: board.capacity() as u8, contents, colours: board.colour_names().to_vec() }
}

/// Reads what `write` writes, whether or not it is a valid level.
pub(super) fn read(text: &str) -> Option<Tubes> {
    let mut lines = text.trim().lines();
    let mut number =
        |most: u8| lines.next()?.trim().parse().ok().filter(|number| (1..=most).contains(number));
    let (count, capacity) = (number(u8::MAX)?, number(LARGEST_CAPACITY)?);
    let mut tubes = Tubes { capacity, contents: vec![Vec::new(); count.into()], colours: Vec::new() };
    // As in `ABBA`, where each letter is a colour.
    let is_compact = lines.clone().all(|line| line.trim().bytes().all(|byte| byte.is_ascii_uppercase()));
    for (tube, line) in lines.enumerate() {
        let names = line.split_whitespace().flat_map(|word| word.split_inclusive(move |_| is_compact));
        for name in names {
            let colour = tubes.colours.iter().position(|known| known == name).unwrap_or(tubes.colours.len());
            if colour == tubes.colours.len() {
                tubes.colours.push(name.to_owned());
            }
            let units = tubes.contents.get_mut(tube).filter(|units| units.len() < capacity.into())?;
            units.push(u8::try_from(colour).ok().filter(|&colour| colour < u8::MAX)?);
        }
    }
    if tubes.colours.is_empty() {
        tubes.colours.push(new_colour_name(&[]));
    }
    Some(tubes)
}

impl Tubes {
    /// How many more units of a colour would make it fill its tubes exactly.
    pub(crate) fn units_left(&self, colour: u8) -> usize {
        let placed = self.contents.iter().flatten().filter(|&&unit| unit == colour).count();
        placed.max(1).next_multiple_of(self.capacity.into()) - placed
    }

    /// Names the first colour that has been begun and not finished.
    pub(super) fn shortage(&self) -> Option<Text> {
        let &colour = self.contents.iter().flatten().find(|&&colour| self.units_left(colour) > 0)?;
        let name = self.colours[usize::from(colour)].as_str();
        Some(match self.units_left(colour) {
            1 => text!("colour {} needs 1 more unit", name),
            left => text!("colour {} needs {} more units", name, left),
        })
    }

    /// The lowest free place in `tube`, or else in the next tube that has one.
    pub(super) fn next_free(&self, tube: u8) -> Option<Cell> {
        let count = self.contents.len();
        let mut tubes = (0..count).map(|step| (usize::from(tube) + step) % count);
        let tube = tubes.find(|&tube| self.contents[tube].len() < self.capacity.into())?;
        Some(Cell::new(tube as u8, self.contents[tube].len() as u8))
    }

    /// Puts a colour at the cursor, and moves the cursor on to a free place.
    pub(super) fn fill_in_order(&mut self, hand: &mut Hand, colour: u8) {
        if let Some(cell) = hand.cursor.or_else(|| self.next_free(0)) {
            self.put(cell, colour);
            hand.cursor = self.next_free(cell.row);
        }
    }

    /// Liquid cannot hang in the air, so a unit put above the surface drops onto it.
    fn put(&mut self, cell: Cell, colour: u8) {
        let units = &mut self.contents[usize::from(cell.row)];
        match units.get_mut(usize::from(cell.column)) {
            Some(unit) => *unit = colour,
            None => units.push(colour),
        }
    }
}

impl Editable for Tubes {
    fn write(&self) -> String {
        let name = |&colour: &u8| self.colours[usize::from(colour)].as_str();
        let line = |units: &Vec<u8>| units.iter().map(name).collect::<Vec<_>>().join(" ") + "\n";
        format!(
            "{}\n{}\n{}",
            self.contents.len(),
            self.capacity,
            self.contents.iter().map(line).collect::<String>()
        )
    }

    fn tools(&self) -> Vec<Tool> {
        (0..self.colours.len() as u8).map(Tool::Colour).chain([Tool::Erase]).collect()
    }

    fn touch(&mut self, hand: &mut Hand, cell: Cell, touch: Touch) {
        let units = &mut self.contents[usize::from(cell.row)];
        match hand.tool {
            _ if touch != Touch::Press => {}
            Tool::Colour(_) if hand.in_order => {
                hand.cursor = Some(Cell::new(cell.row, cell.column.min(units.len() as u8)))
            }
            Tool::Colour(colour) => {
                self.put(cell, colour);
                let count = self.colours.len();
                let mut onward = (0..count).map(|step| ((usize::from(colour) + step) % count) as u8);
                hand.tool = Tool::Colour(onward.find(|&next| self.units_left(next) > 0).unwrap_or(colour));
            }
            _ if usize::from(cell.column) < units.len() => _ = units.remove(cell.column.into()),
            _ => _ = units.pop(),
        }
    }

    fn measures(&self) -> Vec<Measure> {
        let measure = |label, value, most| Measure { label, value, least: 1, most };
        vec![
            measure(t!("Tubes"), self.contents.len() as u8, u8::MAX),
            measure(t!("Capacity"), self.capacity, LARGEST_CAPACITY),
            measure(t!("Colours"), self.colours.len() as u8, u8::MAX),
        ]
    }

    fn resize(&mut self, values: &[u8]) {
        self.contents.resize(values[0].into(), Vec::new());
        self.capacity = values[1];
        self.colours.truncate(values[2].into());
        while self.colours.len() < values[2].into() {
            self.colours.push(new_colour_name(&self.colours));
        }
        for units in &mut self.contents {
            units.retain(|&colour| colour < values[2]);
            units.truncate(values[1].into());
        }
    }

    /// The colours get everyday names, to match those of a level that is being copied.
    fn clear(&mut self) {
        let colours = self.colours.len() as u8;
        self.contents.iter_mut().for_each(Vec::clear);
        self.colours.clear();
        self.resize(&[self.contents.len() as u8, self.capacity, colours]);
    }

    fn beside(&self, cell: Cell, way: Direction) -> Cell {
        cell.neighbour(match way {
            Direction::Up => Direction::Right,
            Direction::Down => Direction::Left,
            Direction::Left => Direction::Up,
            Direction::Right => Direction::Down,
        })
    }

    fn describe(&self, cell: Cell, _: &Hand) -> String {
        let unit = self.contents[usize::from(cell.row)].get(usize::from(cell.column));
        let content = unit.map_or_else(|| t!("empty"), |&colour| self.colours[usize::from(colour)].clone());
        t!("Tube {}, place {} from the bottom: {}.", cell.row + 1, cell.column + 1, content)
    }
}
