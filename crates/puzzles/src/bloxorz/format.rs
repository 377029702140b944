//! Reading and writing Bloxorz files: the size, the start, the grid, then the wiring.

use super::stage::Stage;
use super::{Action, Board, LONGEST_SIDE, Switch, Teleport, Tile};
use crate::grid::Shape;
use crate::input::Line;
use crate::{Argument, Cell, Document, InputError, Titled, text};

const MOST_WIRING_LINES: usize = 4096;

const TILES: [(char, Tile); 7] = [
    ('0', Tile::Void),
    ('1', Tile::Floor),
    ('G', Tile::Goal),
    ('C', Tile::Fragile),
    ('O', Tile::SoftSwitch),
    ('X', Tile::HeavySwitch),
    ('T', Tile::Teleport),
];

/// In the order of their numbers, from 1.
const ACTIONS: [Action; 3] = [Action::Toggle, Action::Remove, Action::Place];

pub(super) fn symbol(tile: Tile) -> char {
    TILES[tile as usize].0
}

fn tile_for(word: &str) -> Option<Tile> {
    let symbol = word.parse::<char>().ok()?.to_ascii_uppercase();
    TILES.iter().find(|&&(known, _)| known == symbol).map(|&(_, tile)| tile)
}

/// Each character of a row, however they are parted.
fn symbols(line: Line<'_>) -> impl Iterator<Item = &str> {
    line.words().flat_map(|word| word.matches(|_| true))
}

/// Two pairs of numbers also open a narrow board of sliding tiles, which has no letter and no long row.
pub(super) fn resembles(document: &Document) -> bool {
    let is_row = |line: Line| symbols(line).all(|symbol| tile_for(symbol).is_some());
    let is_telling = |line: Line| line.words().count() != 2 || line.numbers().is_none();
    let header = document.header::<2>(2);
    header.is_some_and(|(_, _, rest)| {
        rest.filter(|line| !line.is_blank()).take(99).any(|line| is_row(line) && is_telling(line))
    })
}

pub(super) fn read(document: &Document) -> Result<Titled<Board>, InputError> {
    let (title, [size_line, start_line], rest) = document.header(2).ok_or_else(|| {
        text!("a Bloxorz level begins with two lines: rows and columns, then the start's row and column")
    })?;
    let size = size_line.numbers().unwrap_or_default();
    if !size.iter().all(|side| (1..=LONGEST_SIDE).contains(side)) {
        return Err(size_line.error(text!("a map has from 1 to {} rows and columns", LONGEST_SIDE)));
    }
    let mut lines = rest.filter(|line| !line.is_blank());
    let mut draft = Draft::new(Shape { rows: size[0] as u8, columns: size[1] as u8 });
    for row in 0..draft.shape.rows {
        let too_few = || size_line.error(text!("the map should have {} rows, but has {}", size[0], row));
        draft.add_row(lines.next().ok_or_else(too_few)?)?;
    }
    if !draft.tiles.contains(&Tile::Goal) {
        return Err(size_line.error(text!("the map has no goal; mark one with G")));
    }
    let start = draft.cell(start_line, &start_line.numbers().unwrap_or_default())?;
    if let tile @ (Tile::Void | Tile::Fragile) = draft.tiles[draft.shape.at(start)] {
        return Err(start_line.error(text!(
            "the block cannot start at {}, where the tile is {}",
            start,
            symbol(tile)
        )));
    }
    lines.try_for_each(|line| draft.add_wiring(line))?;
    let stage = Stage::new(draft.shape, draft.tiles, start, draft.switches, draft.teleports)?;
    Ok(Titled::new(title, Board::new(stage)))
}

struct Draft {
    shape: Shape,
    tiles: Vec<Tile>,
    switches: Vec<Switch>,
    teleports: Vec<Teleport>,
}

impl Draft {
    fn new(shape: Shape) -> Self {
        Self { shape, tiles: Vec::new(), switches: Vec::new(), teleports: Vec::new() }
    }

    fn add_row(&mut self, line: Line) -> Result<(), InputError> {
        let (count, columns) = (symbols(line).count(), self.shape.columns);
        for word in symbols(line).take(columns.into()) {
            let unknown =
                || text!("\"{}\" is not a tile; use 0, 1, G, C, O, X or T", Argument::excerpt(word));
            self.tiles.push(tile_for(word).ok_or_else(|| line.error_at(word, unknown()))?);
        }
        if count != usize::from(columns) {
            return Err(line.error(text!("this row has {} tiles, but the map is {} wide", count, columns)));
        }
        Ok(())
    }

    fn cell(&self, line: Line, pair: &[u32]) -> Result<Cell, InputError> {
        let Shape { rows, columns } = self.shape;
        if pair[0] < rows.into() && pair[1] < columns.into() {
            return Ok(Cell::new(pair[0] as u8, pair[1] as u8));
        }
        Err(line.error(text!(
            "{},{} is off the {}×{} map; rows and columns count from 0",
            pair[0],
            pair[1],
            rows,
            columns
        )))
    }

    fn add_wiring(&mut self, line: Line) -> Result<(), InputError> {
        if self.switches.len() + self.teleports.len() == MOST_WIRING_LINES {
            return Err(line.error(text!("a level has at most {} lines of wiring", MOST_WIRING_LINES)));
        }
        let (word, rest) = line.text.trim_start().split_once([' ', '\t', ',', ';']).unwrap_or_default();
        let kind = tile_for(word)
            .filter(|tile| matches!(tile, Tile::SoftSwitch | Tile::HeavySwitch | Tile::Teleport));
        let Some(kind) = kind else {
            let message =
                text!("the map ends after {} rows, and wiring begins with O, X or T", self.shape.rows);
            return Err(line.error(message));
        };
        let numbers = Line { text: rest, ..line }
            .numbers()
            .filter(|numbers| numbers.len() >= 5 && numbers.len() % 2 == 1);
        let numbers = numbers.ok_or_else(|| {
            line.error(text!("wiring is a letter, an action, and two or more pairs of row and column"))
        })?;
        let cells =
            numbers[1..].chunks(2).map(|pair| self.cell(line, pair)).collect::<Result<Vec<_>, _>>()?;
        let (at, found) = (cells[0], self.tiles[self.shape.at(cells[0])]);
        let fault = match (kind, &cells[1..]) {
            (Tile::Teleport, _) if found != kind => {
                text!("this line wires a teleport at {}, but that tile is {}", at, symbol(found))
            }
            (Tile::Teleport, _) if self.teleports.iter().any(|known| known.at == at) => {
                text!("the teleport at {} is wired already", at)
            }
            (Tile::Teleport, &[first, second]) if first != second => {
                self.teleports.push(Teleport { at, targets: [first, second] });
                return Ok(());
            }
            (Tile::Teleport, _) => text!("a teleport sends its cubes to two different cells"),
            _ if found != kind => {
                text!("this line wires a switch at {}, but that tile is {}", at, symbol(found))
            }
            (_, bridges) => match ACTIONS.get((numbers[0] as usize).wrapping_sub(1)) {
                Some(&action) => {
                    self.switches.push(Switch { at, action, bridges: bridges.to_vec() });
                    return Ok(());
                }
                None => text!("a switch's action is 1 (toggle), 2 (remove) or 3 (place)"),
            },
        };
        Err(line.error(fault))
    }
}

pub(super) fn write(stage: &Stage) -> String {
    let pairs = |cells: &[Cell]| {
        cells.iter().map(|cell| format!(" {} {}", cell.row, cell.column)).collect::<String>()
    };
    let wire = |at, action: usize, cells| {
        format!("{} {action}{}{}\n", symbol(stage.tile(at)), pairs(&[at]), pairs(cells))
    };
    let (Shape { rows, columns }, [start, _]) = (stage.shape, stage.start.block.cells());
    let mut text = format!("{rows} {columns}\n{} {}\n", start.row, start.column);
    text += &stage.shape.draw(" ", |cell| symbol(stage.tile(cell)));
    text.extend(
        stage.switches.iter().map(|switch| wire(switch.at, switch.action as usize + 1, &switch.bridges)),
    );
    text.extend(stage.teleports.iter().map(|teleport| wire(teleport.at, 1, &teleport.targets)));
    text
}
