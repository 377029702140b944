//! A position as numbers, under the names by which a user's formula asks for them.

use crate::Cell;

/// What a formula can know of a puzzle. Values are given in the order in which their names are listed.
pub trait Measured {
    /// The names of the plain numbers.
    const NUMBERS: Fields;
    /// The one thing that has fields, if any.
    const THING: Option<Named>;
    /// Up to two lists of things.
    const LISTS: &'static [Named];
    /// Formulas to start from. The last overestimates, for the heuristic check to find out.
    const EXAMPLES: &'static [&'static str];

    /// Records what no move changes.
    fn measure_level(&self, facts: &mut Facts);
    /// Records the rest.
    fn measure_position(&self, facts: &mut Facts);
}

/// Up to [`ROW`] names.
pub type Fields = &'static [&'static str];

/// A name, and the fields of what it stands for.
pub type Named = (&'static str, Fields);

pub(crate) const PLACE: Fields = &["row", "col"];

/// The index of a number in [`Facts::slots`].
pub type Slot = u8;

/// Slots come in rows, each with room for the fields of one thing.
pub const ROW: usize = 8;
pub type Row = [f64; ROW];

/// The first slot of: the heuristics drawn on, the plain numbers, the one thing, and the variables of `for`.
pub const HEURISTICS: Slot = 0;
pub const NUMBERS: Slot = 8;
pub const THING: Slot = 16;
pub const VARIABLES: Slot = 24;

/// One position, as numbers.
pub struct Facts {
    pub slots: [f64; 256],
    pub lists: [Vec<Row>; 2],
    /// What a puzzle works out once for the level, such as where its goals are.
    pub(crate) places: Vec<[f64; 2]>,
    pub(crate) homes: Vec<[f64; 2]>,
}

impl Facts {
    /// What no move on `board` changes.
    pub fn of(board: &impl Measured) -> Self {
        let mut facts =
            Self { slots: [0.0; 256], lists: Default::default(), places: Vec::new(), homes: Vec::new() };
        board.measure_level(&mut facts);
        facts
    }

    #[inline]
    pub fn set(&mut self, first: Slot, row: Row) {
        self.slots[first.into()..][..ROW].copy_from_slice(&row);
    }

    /// Sets the numbers, which begin with a row and a column, and makes the nearest of the homes the thing.
    pub(crate) fn set_walker(&mut self, numbers: Row) {
        let distance = |goal: &[f64; 2]| ((goal[0] - numbers[0]).abs() + (goal[1] - numbers[1]).abs()) as u32;
        let goal = self.homes.iter().copied().min_by_key(distance).unwrap_or_default();
        self.set(NUMBERS, numbers);
        self.set(THING, row(goal));
    }
}

pub(crate) fn row<const N: usize>(fields: [f64; N]) -> Row {
    std::array::from_fn(|field| fields.get(field).copied().unwrap_or(0.0))
}

pub(crate) fn place(cell: Cell) -> [f64; 2] {
    [cell.row.into(), cell.column.into()]
}

pub(crate) fn places(rows: u8, columns: u8, is_wanted: impl Fn(Cell) -> bool) -> Vec<[f64; 2]> {
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |column| Cell::new(row, column)));
    cells.filter(|&cell| is_wanted(cell)).map(place).collect()
}
