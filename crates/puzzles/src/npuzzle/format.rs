//! Reading sliding-tile files: grids with or without a size line, or one square board a line.

use std::collections::BTreeSet;
use std::iter::Peekable;

use super::{Board, Goal, SIDES};
use crate::grid::Shape;
use crate::input::{Line, collect_levels, labelled_title};
use crate::{Argument, Document, InputError, Text, Titled, text};

const MOST_TILES: usize = 256;

/// A line of tiles, each with the word it was written as.
#[derive(Clone)]
struct Row<'a> {
    line: Line<'a>,
    tiles: Vec<(&'a str, Option<u32>)>,
}

#[derive(Clone)]
enum Item<'a> {
    Row(Row<'a>),
    Title(&'a str),
    Goal(Line<'a>, &'a str),
    Gap,
}

fn tile_number(word: &str) -> Option<u32> {
    match word {
        "_" | "__" | "-1" => Some(0),
        _ => word.bytes().all(|byte| byte.is_ascii_digit()).then(|| word.parse().unwrap_or(u32::MAX)),
    }
}

/// The words of `text`, where a 3×3 board run together, like `123405678`, is nine of them.
fn tile_words(text: &str) -> Vec<(&str, Option<u32>)> {
    let words = text.split([' ', '\t', '\n', ',', ';', '[', ']', '(', ')', '{', '}', '|', '/', '"']);
    let mut words: Vec<_> = words.filter(|word| !word.is_empty()).take(MOST_TILES + 1).collect();
    if let [word] = words[..]
        && word.len() == 9
        && word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_')
    {
        words = (0..9).map(|at| &word[at..=at]).collect();
    }
    words.into_iter().map(|word| (word, tile_number(word))).collect()
}

/// A list of tiles with no regard to its shape.
pub(super) fn read_bare_tiles(written: &str) -> Option<Vec<u8>> {
    let tiles = tile_words(written).into_iter().map(|(_, tile)| u8::try_from(tile?).ok());
    tiles.collect::<Option<Vec<_>>>().filter(|tiles| !tiles.is_empty())
}

/// What a line is, unless it is only a comment.
fn classify(line: Line) -> Option<Item> {
    let content = line.text.split('#').next().unwrap_or_default();
    let tiles = tile_words(content);
    let Some(&(first, _)) = tiles.first() else { return (!line.text.contains('#')).then_some(Item::Gap) };
    if labelled_title(line.text).is_some() {
        return Some(Item::Title(line.text));
    }
    if let Some((key, goal)) = content.split_once(':')
        && key.trim().eq_ignore_ascii_case("goal")
    {
        return Some(Item::Goal(line, goal.trim()));
    }
    let is_mostly_numbers = tiles.iter().filter(|(_, tile)| tile.is_some()).count() * 2 > tiles.len();
    let opens_with_a_word = first.chars().filter(|symbol| symbol.is_alphabetic()).count() > 1;
    Some(if is_mostly_numbers && !opens_with_a_word {
        Item::Row(Row { line, tiles })
    } else {
        Item::Title(line.text)
    })
}

pub(super) fn resembles(document: &Document) -> bool {
    let is_row = |item| matches!(item, Item::Row(row) if row.tiles.len() > 1);
    document.lines().filter(|line| !line.text.is_empty()).take(1000).filter_map(classify).any(is_row)
}

pub(super) fn read(document: &Document) -> Vec<Result<Titled<Board>, InputError>> {
    let mut reader = Reader { items: document.lines().filter_map(classify).peekable(), in_a_list: false };
    collect_levels(std::iter::from_fn(|| reader.next_level()))
}

struct Reader<I: Iterator> {
    items: Peekable<I>,
    /// The last board was one line long, so a line right below it is another, however wrong.
    in_a_list: bool,
}

impl<'a, I: Iterator<Item = Item<'a>> + Clone> Reader<I> {
    fn next_level(&mut self) -> Option<Result<Titled<Board>, InputError>> {
        let mut title = None;
        let first = loop {
            match self.items.next()? {
                Item::Row(row) => break row,
                Item::Title(line) => title = title.or(Some(line)),
                Item::Goal(line, _) => return Some(Err(line.error(text!("a goal goes below its board")))),
                Item::Gap => {}
            }
            self.in_a_list = false;
        };
        let board = self.board(first);
        let goal = self.goal();
        Some(
            board
                .and_then(|board| match goal? {
                    Some((line, goal)) => board.with_goal(&goal).map_err(|message| line.error(message)),
                    None => Ok(board),
                })
                .map(|board| Titled::new(title, board)),
        )
    }

    fn skip_gaps(&mut self) {
        while self.items.next_if(|item| matches!(item, Item::Gap)).is_some() {
            self.in_a_list = false;
        }
    }

    fn next_row_if(&mut self, fits: impl Fn(&Row) -> bool) -> Option<Row<'a>> {
        match self.items.next_if(|item| matches!(item, Item::Row(row) if fits(row))) {
            Some(Item::Row(row)) => Some(row),
            _ => None,
        }
    }

    fn goal(&mut self) -> Result<Option<(Line<'a>, Goal)>, InputError> {
        self.skip_gaps();
        let Some(Item::Goal(line, written)) = self.items.next_if(|item| matches!(item, Item::Goal(..)))
        else {
            return Ok(None);
        };
        let goal = match self.next_row_if(|_| written.is_empty()) {
            Some(first) => Goal::Custom(self.board(first)?.tiles),
            None => written.parse().map_err(|message| line.error(message))?,
        };
        Ok(Some((line, goal)))
    }

    fn board(&mut self, first: Row<'a>) -> Result<Board, InputError> {
        if let [(_, Some(side))] = first.tiles[..] {
            return self.sized_board(first.line, side);
        }
        self.in_a_list = self.in_a_list || self.is_a_whole_board(&first);
        if self.in_a_list {
            let (count, side) = (first.tiles.len(), first.tiles.len().isqrt());
            if side * side != count && count <= MOST_TILES {
                return Err(first.line.error(text!("{} numbers do not make a square board", count)));
            }
            return arrange(&[first], side, count.div_ceil(side));
        }
        let mut rows = vec![first];
        // A blank line right after the first row means that every row has one.
        let is_double_spaced = matches!(self.items.peek(), Some(Item::Gap));
        loop {
            if is_double_spaced {
                self.skip_gaps();
            }
            let Some(row) = self.next_row_if(|row| row.tiles.len() > 1 || !is_complete(&rows)) else { break };
            if rows.len() <= *SIDES.end() as usize + 1 {
                rows.push(row);
            }
        }
        grid(if opens_with_its_size(&rows) { &rows[1..] } else { &rows })
    }

    /// Tells a square board on one line from the top row of a grid, whose next row has other tiles.
    fn is_a_whole_board(&mut self, row: &Row) -> bool {
        let count = row.tiles.len();
        let tiles: BTreeSet<_> = row.tiles.iter().map(|&(_, tile)| tile).collect();
        let is_square = count.isqrt().pow(2) == count;
        let is_complete = is_square && tiles.iter().copied().eq((0..count as u32).map(Some));
        if is_complete && matches!(self.items.peek(), Some(Item::Gap)) {
            return true;
        }
        let mut ahead = self.items.clone().take(2).skip_while(|item| matches!(item, Item::Gap));
        match ahead.next() {
            Some(Item::Row(next)) if next.tiles.len() > 1 => {
                let shared = next.tiles.iter().filter(|(_, tile)| tiles.contains(tile)).count();
                let is_larger =
                    next.tiles.len() > count && next.tiles.len().isqrt().pow(2) == next.tiles.len();
                (is_square || is_larger || count > *SIDES.end() as usize)
                    && shared * 2 > count.min(next.tiles.len())
            }
            _ => true,
        }
    }

    /// A board below a line that gives its side, or two lines that give its rows and columns.
    fn sized_board(&mut self, line: Line<'a>, side: u32) -> Result<Board, InputError> {
        let columns =
            self.next_row_if(|row| row.tiles.len() == 1).and_then(|row| row.tiles[0].1).unwrap_or(side);
        let shape = shape_of(side as usize, columns as usize).map_err(|message| line.error(message));
        let (mut rows, mut count) = (Vec::new(), 0);
        while count < shape.as_ref().map_or(MOST_TILES, |shape| shape.area()) {
            self.skip_gaps();
            let Some(row) = self.next_row_if(|row| row.tiles.len() > 1) else { break };
            count += row.tiles.len();
            rows.push(row);
        }
        let shape = shape?;
        let is_ragged = |row: &&Row| row.tiles.len() != usize::from(shape.columns);
        match rows.iter().find(is_ragged) {
            Some(row) if rows.len() > 1 => Err(wrong_length(row, shape.columns.into())),
            _ if count != shape.area() => Err(line.error(text!(
                "a {}×{} board has {} cells, but {} follow",
                side,
                columns,
                shape.area(),
                count
            ))),
            _ => arrange(&rows, shape.rows.into(), shape.columns.into()),
        }
    }
}

fn is_complete(rows: &[Row]) -> bool {
    grid(rows).is_ok()
}

/// Whether the first row is `rows columns` in either order, and no row of tiles.
fn opens_with_its_size(rows: &[Row]) -> bool {
    let [first, second, ..] = rows else { return false };
    let [(_, Some(one)), (_, Some(other))] = first.tiles[..] else { return false };
    let size = [rows.len() as u32 - 1, second.tiles.len() as u32];
    (size == [one, other] || size == [other, one]) && !is_complete(rows)
}

fn wrong_length(row: &Row, columns: usize) -> InputError {
    row.line.error(text!("this row has {} numbers, but the board is {} wide", row.tiles.len(), columns))
}

fn shape_of(rows: usize, columns: usize) -> Result<Shape, Text> {
    if [rows, columns].iter().all(|&side| u32::try_from(side).is_ok_and(|side| SIDES.contains(&side))) {
        Ok(Shape { rows: rows as u8, columns: columns as u8 })
    } else {
        Err(text!("a board has from {} to {} rows and columns", *SIDES.start(), *SIDES.end()))
    }
}

fn grid(rows: &[Row]) -> Result<Board, InputError> {
    let columns = rows[0].tiles.len();
    match rows.iter().find(|row| row.tiles.len() != columns) {
        Some(row) => Err(wrong_length(row, columns)),
        None => arrange(rows, rows.len(), columns),
    }
}

/// The board of these rows, which hold as many words as it has cells.
fn arrange(rows: &[Row], height: usize, width: usize) -> Result<Board, InputError> {
    let shape = shape_of(height, width).map_err(|message| rows[0].line.error(message))?;
    let words = || rows.iter().flat_map(|row| row.tiles.iter().map(|&(word, tile)| (row.line, word, tile)));
    let missing =
        || (0..shape.area() as u32).find(|&wanted| words().all(|(_, _, tile)| tile != Some(wanted)));
    let (mut tiles, mut is_placed) = (Vec::new(), [false; MOST_TILES]);
    for (line, word, tile) in words() {
        let message = match tile.map(|tile| tile as usize) {
            None => {
                text!("\"{}\" is not a tile; write a number, and 0 for the blank", Argument::excerpt(word))
            }
            Some(tile) if tile >= shape.area() => {
                let (word, missing) = (Argument::excerpt(word), missing().unwrap_or(0));
                text!(
                    "tile {} is too large for a {}×{} board, and {} is missing",
                    word,
                    height,
                    width,
                    missing
                )
            }
            Some(tile) if is_placed[tile] => {
                text!("tile {} appears twice and {} is missing", tile, missing().unwrap_or(0))
            }
            Some(tile) => {
                is_placed[tile] = true;
                tiles.push(tile as u8);
                continue;
            }
        };
        return Err(line.error_at(word, message));
    }
    Ok(Board::new(shape, tiles))
}
