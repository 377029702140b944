//! Which tiles share a table. Tiles are named by their home cells.

use super::layout::Cells;
use super::{MOST_CELLS, Recipe};
use crate::Cell;
use crate::sorting::sort_short;

/// One split of the tiles into groups, on the board itself or on its mirror image.
#[derive(Clone, Copy, Default)]
pub(super) struct View {
    /// The image of each cell, and so of each tile.
    pub(super) image: [u8; MOST_CELLS],
    /// The group of each tile. The tables of a view's groups follow each other.
    pub(super) group_of: [u8; MOST_CELLS],
    pub(super) first_table: usize,
}

/// Two views, and the homes of the tiles of each table they need.
pub(super) fn plan(recipe: Recipe) -> ([View; 2], Vec<Cells>) {
    let mut groups = split(recipe, false);
    let plain = View::new(recipe, &groups, 0, |cell| cell);
    let (last, blank) = (recipe.shape.rows - 1, recipe.shape.cell(recipe.blank_home));
    let is_square = recipe.shape.rows == recipe.shape.columns;
    // A mirror that leaves the blank's home in place turns solutions into solutions of the same length,
    // so the same tables give a second opinion.
    let second = if is_square && blank.row == blank.column {
        View::new(recipe, &groups, 0, |cell| Cell::new(cell.column, cell.row))
    } else if is_square && blank.row + blank.column == last {
        View::new(recipe, &groups, 0, |cell| Cell::new(last - cell.column, last - cell.row))
    } else {
        let (others, first_table) = (split(recipe, true), groups.len());
        groups.extend(&others);
        View::new(recipe, &others, first_table, |cell| cell)
    };
    ([plain, second], groups)
}

impl View {
    fn new(
        Recipe { shape, .. }: Recipe,
        groups: &[Cells],
        first_table: usize,
        mirror: impl Fn(Cell) -> Cell,
    ) -> Self {
        let mut view = Self { first_table, ..Self::default() };
        for (place, image) in shape.cells().map(|cell| shape.at(mirror(cell))).enumerate() {
            view.image[place] = image as u8;
            view.group_of[place] = groups.iter().position(|group| group >> image & 1 == 1).unwrap_or(0) as u8;
        }
        view
    }
}

/// Tiles hinder each other most when their homes are close, so groups are cut from a path that snakes
/// over the board. The tiles left over are taken from the edge furthest from the blank's home.
fn split(Recipe { shape, blank_home, group_size }: Recipe, is_turned: bool) -> Vec<Cells> {
    let blank = shape.cell(blank_home);
    let from_blank_side = |at: u8, blank: u8, side: u8| if 2 * blank < side { at } else { side - 1 - at };
    let coordinates = |home: usize| {
        let cell = shape.cell(home);
        let row = i32::from(from_blank_side(cell.row, blank.row, shape.rows));
        let column = i32::from(from_blank_side(cell.column, blank.column, shape.columns));
        if is_turned { (column, row) } else { (row, column) }
    };
    let mut homes: Vec<_> = (0..shape.area()).filter(|&home| home != blank_home).collect();
    sort_short(&mut homes, coordinates);
    let in_full_groups = homes.len() / group_size * group_size;
    sort_short(&mut homes[..in_full_groups], |home| {
        let (row, column) = coordinates(home);
        (column, if column % 2 == 0 { row } else { -row })
    });
    homes.chunks(group_size).map(|group| group.iter().map(|home| 1 << home).sum()).collect()
}
