//! Editing Bloxorz: tiles are painted on, and switches and teleports are wired by pointing.

use puzzlescope_solver::bloxorz::{Action, Board, Tile};
use puzzlescope_solver::{Cell, Direction};

use super::hand::{Editable, Hand, Measure, Tool, Touch, describe_square, wrapped};
use crate::board::sketch::{Course, Plane, Wire};
use crate::board::tile_name;
use crate::t;

const LONGEST_SIDE: u8 = puzzlescope_solver::bloxorz::LONGEST_SIDE as u8;
const TILES: [(Tile, char); 7] = [
    (Tile::Floor, '1'),
    (Tile::Goal, 'G'),
    (Tile::Fragile, 'C'),
    (Tile::SoftSwitch, 'O'),
    (Tile::HeavySwitch, 'X'),
    (Tile::Teleport, 'T'),
    (Tile::Void, '0'),
];
/// In the order of their numbers in a file, from 1.
pub(crate) const ACTIONS: [Action; 3] = [Action::Toggle, Action::Remove, Action::Place];

fn symbol(tile: Tile) -> char {
    TILES.iter().find(|(known, _)| *known == tile).map_or('0', |&(_, symbol)| symbol)
}

fn tile_for(symbol: char) -> Option<Tile> {
    TILES.iter().find(|(_, known)| known.eq_ignore_ascii_case(&symbol)).map(|&(tile, _)| tile)
}

fn takes_wires(tile: Tile) -> bool {
    matches!(tile, Tile::SoftSwitch | Tile::HeavySwitch | Tile::Teleport)
}

fn numbers(line: &str) -> Option<Vec<u8>> {
    line.split_whitespace().map(|word| word.parse().ok()).collect()
}

pub(super) fn of_board(board: &Board) -> Course {
    let switches = board.switches().iter().map(|switch| Wire {
        at: switch.at,
        action: Some(switch.action),
        targets: switch.bridges.clone(),
    });
    let teleports = board.teleports().iter().map(|teleport| Wire {
        at: teleport.at,
        action: None,
        targets: teleport.targets.to_vec(),
    });
    Course {
        tiles: Plane::new(board.rows(), board.columns(), |cell| board.tile(cell)),
        start: Some(board.block().cells()[0]),
        wires: switches.chain(teleports).collect(),
    }
}

/// Reads what `write` writes, whether or not it is a valid level.
pub(super) fn read(text: &str) -> Option<Course> {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let [rows @ 1..=LONGEST_SIDE, columns @ 1..=LONGEST_SIDE] = numbers(lines.next()?)?[..] else {
        return None;
    };
    let [row, column] = numbers(lines.next()?)?[..] else { return None };
    let mut tiles = Plane::new(rows, columns, |_| Tile::Void);
    for row in 0..rows {
        let mut symbols = lines.next()?.chars().filter(|symbol| !symbol.is_whitespace());
        for column in 0..columns {
            tiles[Cell::new(row, column)] = tile_for(symbols.next()?)?;
        }
        symbols.next().is_none().then_some(())?;
    }
    let wires = lines.map(|line| read_wire(line, &tiles)).collect::<Option<_>>()?;
    let start = Cell::new(row, column);
    tiles.get(start).map(|_| Course { tiles, start: Some(start), wires })
}

fn read_wire(line: &str, tiles: &Plane<Tile>) -> Option<Wire> {
    let kind = tile_for(line.chars().next()?).filter(|&tile| takes_wires(tile))?;
    let numbers = numbers(&line[1..])?;
    let (&action, pairs) = numbers.split_first()?;
    let cell =
        |pair: &[u8]| Some(Cell::new(pair[0], *pair.get(1)?)).filter(|&cell| tiles.get(cell).is_some());
    let cells = pairs.chunks(2).map(cell).collect::<Option<Vec<_>>>()?;
    let (&at, targets) = cells.split_first()?;
    let action =
        if kind == Tile::Teleport { None } else { Some(*ACTIONS.get(usize::from(action).checked_sub(1)?)?) };
    (tiles[at] == kind).then(|| Wire { at, action, targets: targets.to_vec() })
}

impl Course {
    fn lay(&mut self, cell: Cell, tile: Tile) {
        if std::mem::replace(&mut self.tiles[cell], tile) != tile {
            // A soft switch that becomes a heavy one keeps its wires.
            let is_switch = matches!(tile, Tile::SoftSwitch | Tile::HeavySwitch);
            self.wires.retain(|wire| wire.at != cell || is_switch && wire.action.is_some());
        }
    }

    fn wire(&mut self, hand: &mut Hand, cell: Cell) {
        match hand.picked {
            Some(picked) if picked == cell => hand.picked = None,
            Some(teleport) if self.tiles[teleport] == Tile::Teleport => {
                self.wires.retain(|wire| wire.at != teleport || wire.targets.len() < 2);
                if self.link(teleport, None, cell) == 2 {
                    hand.picked = None;
                }
            }
            _ if takes_wires(self.tiles[cell]) => hand.picked = Some(cell),
            Some(switch) => _ = self.link(switch, Some(hand.action), cell),
            None => {}
        }
    }

    /// Wires `target` to `at` with this action alone, or unwires it if it was wired just so.
    /// Returns how many targets that action has now.
    fn link(&mut self, at: Cell, action: Option<Action>, target: Cell) -> usize {
        let is_same = |wire: &Wire| wire.at == at && wire.action == action;
        let was_wired = self.wires.iter().any(|wire| is_same(wire) && wire.targets.contains(&target));
        for wire in self.wires.iter_mut().filter(|wire| wire.at == at) {
            wire.targets.retain(|&cell| cell != target);
        }
        match self.wires.iter_mut().find(|wire| is_same(wire)) {
            _ if was_wired => {}
            Some(wire) => wire.targets.push(target),
            None => self.wires.push(Wire { at, action, targets: vec![target] }),
        }
        self.wires.retain(|wire| !wire.targets.is_empty());
        self.wires.iter().filter(|wire| is_same(wire)).map(|wire| wire.targets.len()).sum()
    }
}

impl Editable for Course {
    fn write(&self) -> String {
        let start = self.start.unwrap_or_default();
        let mut text =
            format!("{} {}\n{} {}\n", self.tiles.rows, self.tiles.columns, start.row, start.column);
        for row in self.tiles.lines() {
            text.extend(row.iter().flat_map(|&tile| [symbol(tile), ' ']));
            text.pop();
            text.push('\n');
        }
        for wire in &self.wires {
            text += &format!(
                "{} {}",
                symbol(self.tiles[wire.at]),
                wire.action.map_or(0, |action| action as u8) + 1
            );
            text.extend(
                [&wire.at]
                    .into_iter()
                    .chain(&wire.targets)
                    .map(|cell| format!(" {} {}", cell.row, cell.column)),
            );
            text.push('\n');
        }
        text
    }

    fn tools(&self) -> Vec<Tool> {
        let tiles = TILES.iter().filter(|(tile, _)| *tile != Tile::Void).map(|&(tile, _)| Tool::Tile(tile));
        tiles.chain([Tool::Start, Tool::Wire, Tool::Erase]).collect()
    }

    fn touch(&mut self, hand: &mut Hand, cell: Cell, touch: Touch) {
        match hand.tool {
            Tool::Wire if touch == Touch::Press => self.wire(hand, cell),
            Tool::Wire => {}
            Tool::Start if touch != Touch::Sweep => {
                self.start = Some(cell);
                if matches!(self.tiles[cell], Tile::Void | Tile::Fragile) {
                    self.lay(cell, Tile::Floor);
                }
            }
            Tool::Start => {}
            Tool::Tile(tile) => {
                self.lay(cell, tile);
                // A new switch does nothing until it is wired, so that comes next.
                if takes_wires(tile) {
                    (hand.tool, hand.picked) = (Tool::Wire, Some(cell));
                }
            }
            _ => {
                self.lay(cell, Tile::Void);
                hand.picked.take_if(|picked| *picked == cell);
            }
        }
    }

    fn measures(&self) -> Vec<Measure> {
        Measure::of_grid(self.tiles.rows, self.tiles.columns, 1, LONGEST_SIDE)
    }

    fn resize(&mut self, values: &[u8]) {
        let tiles = Plane::new(values[0], values[1], |cell| self.tiles.get(cell).unwrap_or(Tile::Void));
        self.wires.retain_mut(|wire| {
            wire.targets.retain(|&cell| tiles.get(cell).is_some());
            tiles.get(wire.at).is_some() && !wire.targets.is_empty()
        });
        self.start =
            self.start.map(|start| Cell::new(start.row.min(values[0] - 1), start.column.min(values[1] - 1)));
        self.tiles = tiles;
    }

    fn clear(&mut self) {
        let tile = |cell| if Some(cell) == self.start { Tile::Floor } else { Tile::Void };
        self.tiles = Plane::new(self.tiles.rows, self.tiles.columns, tile);
        self.wires.clear();
    }

    fn shift(&mut self, way: Direction) {
        let (rows, columns) = (self.tiles.rows, self.tiles.columns);
        self.tiles =
            Plane::new(rows, columns, |cell| self.tiles[wrapped(cell, way.opposite(), rows, columns)]);
        let wired = self.wires.iter_mut().flat_map(|wire| wire.targets.iter_mut().chain([&mut wire.at]));
        wired.chain(&mut self.start).for_each(|cell| *cell = wrapped(*cell, way, rows, columns));
    }

    fn describe(&self, cell: Cell, _: &Hand) -> String {
        let mut sentences = vec![describe_square(cell, tile_name(self.tiles[cell]))];
        sentences.extend((self.start == Some(cell)).then(|| t!("The block starts here.")));
        sentences.extend(self.wires.iter().filter(|wire| wire.targets.contains(&cell)).map(|wire| {
            let (row, column) = (wire.at.row + 1, wire.at.column + 1);
            match wire.action {
                Some(Action::Toggle) => t!("The switch at row {}, column {} toggles it.", row, column),
                Some(Action::Remove) => t!("The switch at row {}, column {} removes it.", row, column),
                Some(Action::Place) => t!("The switch at row {}, column {} places it.", row, column),
                None => t!("The teleport at row {}, column {} sends a cube here.", row, column),
            }
        }));
        sentences.join(" ")
    }
}
