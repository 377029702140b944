//! How each liquid looks: a colour, and a symbol for those who cannot tell the colours apart.

use std::f64::consts::TAU;

use puzzlescope_solver::watersort::{Board, Draft};

use crate::ui::canvas::colour::{Colour, INK, rgb};
use crate::ui::canvas::geometry::{Point, Rect, point};
use crate::ui::canvas::painter::Painter;
use crate::ui::canvas::still_life::Sample;

/// The first twelve are also the palette for names that are not colours.
const NAMED: [(&str, u32); 24] = [
    ("red", 0xee4747),
    ("blue", 0x3672ee),
    ("yellow", 0xffd23c),
    ("green", 0x22a559),
    ("purple", 0x8c4fdd),
    ("orange", 0xff8c26),
    ("cyan", 0x45d3ea),
    ("pink", 0xff92c6),
    ("lime", 0xace23f),
    ("brown", 0x96603a),
    ("grey", 0x8a93a3),
    ("navy", 0x2c3f94),
    ("gray", 0x8a93a3),
    ("teal", 0x14958f),
    ("violet", 0xb583f5),
    ("magenta", 0xdd3bc0),
    ("olive", 0x7f8a26),
    ("maroon", 0x8c2540),
    ("indigo", 0x5340bd),
    ("mint", 0x8aeabb),
    ("gold", 0xdcab1e),
    ("beige", 0xe8d5ae),
    ("white", 0xffffff),
    ("black", 0x0c0e14),
];
const PALETTE_SIZE: usize = 12;
/// The colours besides the palette's that have a shape of their own.
const MORE_SHAPED: &str = "lightblue mint olive darkgreen magenta teal maroon violet peach gold beige white";
/// The colours that games use most, in the order that the editor offers them.
const USUAL: &str = "red blue yellow green purple orange lightblue pink mint olive grey brown";
/// The name of a hidden unit.
pub(super) const HIDDEN: &str = "?";

#[derive(Clone, PartialEq)]
pub(super) struct Liquid {
    pub(super) colour: Colour,
    symbol: Symbol,
}

#[derive(Clone, Debug, PartialEq)]
enum Symbol {
    Shape(usize),
    Label(String),
}

impl Symbol {
    /// A shape for each of the usual colours, and for any other name a short form of it.
    fn of_name(name: &str) -> Self {
        let mut words = NAMED[..PALETTE_SIZE].iter().map(|&(word, _)| word).chain(MORE_SHAPED.split(' '));
        if let Some(shape) = words.position(|word| word.eq_ignore_ascii_case(name)) {
            return Self::Shape(shape);
        }
        let last = name.chars().last().filter(|_| name.chars().count() > 1);
        Self::Label(name.chars().take(1).chain(last).collect())
    }
}

fn initial(name: &str) -> String {
    crate::platform::language::capitals(&name[..name.ceil_char_boundary(1)]) + "·"
}

/// The looks of a board's liquids, in the order of their names.
pub(super) fn of_board(board: &Board) -> Vec<Liquid> {
    let shades: Vec<_> = (0..=u8::MAX).take(board.colour_names().len()).map(|it| board.shade(it)).collect();
    shaded(board.colour_names(), &shades, board.hidden_colour().map(usize::from))
}

pub(super) fn of_draft(Draft { colours, options, .. }: &Draft) -> Vec<Liquid> {
    let shade = |name| options.shades.iter().find(|(known, _)| known == name).map(|&(_, shade)| shade);
    let shades: Vec<_> = colours.iter().map(shade).collect();
    shaded(colours, &shades, colours.iter().position(|name| name == HIDDEN))
}

fn shaded(names: &[String], shades: &[Option<[u8; 3]>], hidden: Option<usize>) -> Vec<Liquid> {
    if hidden.is_none() && shades.iter().all(Option::is_none) {
        return liquids(names);
    }
    // Learning a hidden unit adds colours and renumbers them, so here a look owes nothing to the order.
    let shades = shades
        .iter()
        .map(|shade| shade.map(|[red, green, blue]| rgb(u32::from_be_bytes([0, red, green, blue]))));
    let are_initials = names.iter().all(|name| name == HIDDEN || by_initial(name).is_some());
    let suggested = |name| if are_initials { by_initial(name) } else { by_name(name) };
    let wanted: Vec<_> = shades.zip(names).map(|(shade, name)| shade.or_else(|| suggested(name))).collect();
    let mut unused = (0..).map(palette).filter(|&colour| !wanted.contains(&Some(colour)));
    let mut looks: Vec<Liquid> = Vec::new();
    for (index, name) in names.iter().enumerate() {
        if Some(index) == hidden {
            looks.push(Liquid::hidden());
            continue;
        }
        let colour = wanted[index].filter(|&colour| looks.iter().all(|look| look.colour != colour));
        let symbol = Symbol::of_name(name);
        let namesakes =
            names.iter().filter(|&other| other < name && Symbol::of_name(other) == symbol).count();
        looks.push(Liquid {
            colour: colour.or_else(|| unused.next()).unwrap_or(palette(0)),
            symbol: if namesakes == 0 {
                symbol
            } else {
                Symbol::Label(format!("{}{namesakes}", initial(name)))
            },
        });
    }
    looks
}

/// The looks that names alone suggest.
fn liquids(names: &[String]) -> Vec<Liquid> {
    let initials: Option<Vec<Colour>> = names.iter().map(|name| by_initial(name)).collect();
    let named: Vec<Option<Colour>> = match initials {
        Some(colours) => colours.into_iter().map(Some).collect(),
        None => names.iter().map(|name| by_name(name)).collect(),
    };
    let mut unused = (0..).map(palette).filter(|&colour| !named.contains(&Some(colour)));
    // Punctuation is too slight to tell apart.
    let names_fit =
        names.iter().all(|name| name.chars().count() <= 2 && name.chars().all(char::is_alphanumeric));
    // A colour keeps its shape wherever it comes in the level, if every colour can.
    let in_palette = |colour| (0..PALETTE_SIZE).find(|&index| palette(index) == colour);
    let all_in_palette = named.iter().flatten().all(|&colour| in_palette(colour).is_some());
    let looks = names.iter().enumerate().map(|(index, name)| {
        let is_first_use = !named[..index].contains(&named[index]);
        let colour = named[index].filter(|_| is_first_use).or_else(|| unused.next()).unwrap_or(palette(0));
        let symbol = match names.len() {
            ..=PALETTE_SIZE => Symbol::Shape(in_palette(colour).filter(|_| all_in_palette).unwrap_or(index)),
            _ if names_fit => Symbol::Label(name.clone()),
            _ => Symbol::Label((index + 1).to_string()),
        };
        Liquid { colour, symbol }
    });
    looks.collect()
}

/// A name for one more colour, in the manner of those that a level has.
pub(super) fn new_colour_name(names: &[String]) -> String {
    let uses_words =
        names.iter().filter(|name| by_name(name).is_some() || *name == HIDDEN).count() * 2 >= names.len();
    let words = USUAL.split(' ').chain(NAMED.map(|(word, _)| word)).filter(|_| uses_words).map(String::from);
    let letters = ('A'..='Z').filter(|_| !uses_words).map(String::from);
    let is_taken =
        |new: &String| names.iter().any(|name| name == new || uses_words && by_name(name) == by_name(new));
    words
        .chain(letters)
        .chain((1..).map(|number| format!("c{number}")))
        .find(|new| !is_taken(new))
        .unwrap_or_default()
}

fn by_initial(name: &str) -> Option<Colour> {
    let mut primaries = NAMED[..7].iter();
    primaries.find(|(word, _)| word[..1].eq_ignore_ascii_case(name)).map(|&(_, hex)| rgb(hex))
}

/// Understands "red", and the likes of "LightBlue" and "dark_green".
fn by_name(name: &str) -> Option<Colour> {
    let name = name.to_ascii_lowercase();
    NAMED.iter().find_map(|&(word, hex)| match name.strip_suffix(word)?.trim_end_matches(['-', '_']) {
        "" => Some(rgb(hex)),
        "light" | "pale" | "sky" => Some(rgb(hex).lighter(0.5)),
        "dark" | "deep" => Some(rgb(hex).darker(0.45)),
        _ => None,
    })
}

fn palette(index: usize) -> Colour {
    if index < PALETTE_SIZE {
        return rgb(NAMED[index].1);
    }
    // The golden ratio keeps hues apart however many are needed.
    let (saturation, lightness) = [(0.85, 0.76), (0.7, 0.34), (0.45, 0.6), (0.8, 0.5)][index % 4];
    Colour::from_hue((index as f64 * 0.618_034).fract(), saturation, lightness)
}

impl Sample for Liquid {
    fn paint(&self, painter: &Painter) {
        let (centre, side) = (painter.size.centre(), painter.size.width.min(painter.size.height) - 2.0);
        painter
            .path()
            .rounded(Rect::around(centre, side, side), side * 0.3)
            .fill(self.colour)
            .stroke(INK.faded(0.2), 1.0);
        self.paint_symbol(painter, centre, side * 0.8);
    }
}

impl Liquid {
    pub(super) fn hidden() -> Self {
        Self { colour: rgb(0x3b4152), symbol: Symbol::Label(HIDDEN.into()) }
    }

    pub(super) fn shade(&self) -> [u8; 3] {
        let [shade @ .., _] = self.colour.bytes();
        shade
    }

    /// Paints the symbol to fit a square of `room` pixels.
    pub(super) fn paint_symbol(&self, painter: &Painter, centre: Point, room: f64) {
        let ink = self.colour.legible_ink();
        match &self.symbol {
            Symbol::Label(label) => {
                painter.text(label, centre, room * if label.chars().count() > 2 { 0.6 } else { 0.8 }, ink)
            }
            Symbol::Shape(shape) => paint_shape(painter, *shape, centre, room * 0.27, ink.faded(0.82)),
        }
    }
}

fn paint_shape(painter: &Painter, shape: usize, centre: Point, radius: f64, ink: Colour) {
    // Corners at even angles, at each of the given distances in turn.
    let radial = |corners: usize, turn: f64, reaches: &[f64]| -> Vec<Point> {
        let corner = |index: usize| point(0.0, -radius * reaches[index % reaches.len()]);
        (0..corners)
            .map(|index| centre + corner(index).turned((index as f64 / corners as f64 + turn) * TAU))
            .collect()
    };
    let at = |x: f64, y: f64| centre + point(x, y) * radius;
    let path = painter.path();
    let is_solid = shape < 5 || matches!(shape, 9 | 12 | 17 | 18 | 21);
    match shape {
        0 | 6 => path.circle(centre, radius * 0.8),
        1 | 13 => path.polygon(&radial(3, 0.0, &[1.1])),
        12 | 19 => path.polygon(&radial(3, 0.5, &[1.1])),
        2 | 10 => path.polygon(&radial(4, 0.125, &[1.05])),
        3 => path.polygon(&radial(10, 0.0, &[1.15, 0.52])),
        4 | 15 => path.polygon(&radial(4, 0.0, &[1.1, 0.85])),
        5 => path.line(&[at(-0.8, 0.0), at(0.8, 0.0)]).line(&[at(0.0, -0.8), at(0.0, 0.8)]),
        7 => path.line(&[at(-0.65, -0.65), at(0.65, 0.65)]).line(&[at(0.65, -0.65), at(-0.65, 0.65)]),
        8 => path.line(&[at(-0.8, -0.4), at(0.8, -0.4)]).line(&[at(-0.8, 0.4), at(0.8, 0.4)]),
        9 => path.arc(at(0.0, -0.4), radius, 0.0, 0.5),
        14 => path.line(&[at(-0.4, -0.8), at(-0.4, 0.8)]).line(&[at(0.4, -0.8), at(0.4, 0.8)]),
        16 => path.line(&[at(-0.7, 0.7), at(0.7, -0.7)]),
        17 => path.polygon(&[at(-0.8, -0.8), at(0.8, -0.8), at(-0.8, 0.8), at(0.8, 0.8)]),
        18 => path.circle(at(-0.55, 0.0), radius * 0.42).circle(at(0.55, 0.0), radius * 0.42),
        20 => path.line(&[at(-0.8, 0.45), at(0.0, -0.45), at(0.8, 0.45)]),
        21 => path.arc(at(0.0, 0.4), radius, 0.5, 1.0),
        22 => path.line(&[at(-0.8, 0.0), at(0.8, 0.0)]),
        23 => path.line(&[at(-0.8, -0.7), at(0.8, -0.7)]).line(&[at(0.0, -0.7), at(0.0, 0.8)]),
        _ => path.line(&[at(-0.95, 0.35), at(-0.32, -0.35), at(0.32, 0.35), at(0.95, -0.35)]),
    };
    if is_solid {
        path.fill(ink);
    } else {
        path.stroke(ink, radius * 0.42);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn looks(names: &[&str]) -> Vec<Liquid> {
        liquids(&names.iter().map(|name| name.to_string()).collect::<Vec<_>>())
    }

    #[test]
    fn colour_words_are_honoured_and_not_lent_to_other_names() {
        let found = looks(&["x", "Red", "light_blue"]);
        assert_eq!(found[1].colour, palette(0));
        assert_eq!(found[2].colour, palette(1).lighter(0.5));
        assert_ne!(found[0].colour, found[1].colour);
        assert_eq!(looks(&["B", "R"])[0].colour, palette(1));
    }

    #[test]
    fn a_games_shades_are_kept_and_a_hidden_unit_takes_no_colour() {
        let names = ["red", "?", "blue"].map(String::from);
        let found = shaded(&names, &[Some([1, 2, 3]), None, None], Some(1));
        assert_eq!([found[0].colour, found[2].colour], [rgb(0x010203), palette(1)]);
        assert!(found[1] == Liquid::hidden());
    }

    #[test]
    fn a_symbol_stays_with_its_colour_whatever_else_is_learnt() {
        let names = "? red teal lightblue A x1 sand blue olive darkgreen cyan lime navy pink mint grey gray"
            .split(' ');
        let names: Vec<_> = names.map(String::from).collect();
        let symbols = |names: &[String]| {
            let hidden = names.iter().position(|name| name == HIDDEN);
            let looks =
                shaded(names, &vec![Some([9; 3]); names.len()], hidden).into_iter().map(|look| look.symbol);
            names.iter().cloned().zip(looks).collect::<Vec<_>>()
        };
        let all = symbols(&names);
        assert!(all.iter().all(|one| all.iter().filter(|other| other.1 == one.1).count() == 1), "{all:?}");
        for (first, last) in (0..names.len()).flat_map(|last| (0..last).map(move |first| (first, last))) {
            let some: Vec<_> = names[first..=last].iter().rev().cloned().collect();
            assert!(symbols(&some).iter().all(|pair| all.contains(pair)), "{some:?}");
        }
    }

    #[test]
    fn no_two_liquids_share_a_colour_or_a_symbol() {
        let many: Vec<String> = (0..80).map(|number| format!("shade{number}")).collect();
        for found in [liquids(&many), looks(&["grey", "gray", "r", "R"])] {
            for (index, liquid) in found.iter().enumerate() {
                assert!(
                    found[..index]
                        .iter()
                        .all(|other| other.colour != liquid.colour && other.symbol != liquid.symbol)
                );
            }
        }
    }
}
