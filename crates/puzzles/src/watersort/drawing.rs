//! How tubes are drawn.

use super::Board;
use crate::answers::drawing::{CELL, Colour, Drawing, Drawn, FLOOR, PAPER, TEXT, Table};

/// Light enough to write on.
const LIQUIDS: [(&str, Colour); 12] = [
    ("red", 0xf87d7d),
    ("blue", 0x7fa6f7),
    ("yellow", 0xffdf6e),
    ("green", 0x5cc488),
    ("purple", 0xb58bee),
    ("orange", 0xffab5e),
    ("cyan", 0x7ce2f2),
    ("pink", 0xffb3d7),
    ("lime", 0xc5ec73),
    ("brown", 0xbb8f6e),
    ("grey", 0xb4bbc7),
    ("navy", 0x7b87c4),
];

/// A liquid named after a colour has that colour, and the others share out the rest.
fn liquid_colours(names: &[String]) -> Vec<Colour> {
    let named = |name: &String| LIQUIDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(name));
    let is_spare = |liquid: &&_| names.iter().all(|name| named(name) != Some(liquid));
    let mut spare = LIQUIDS.iter().filter(is_spare).cycle();
    names.iter().map(|name| named(name).or_else(|| spare.next()).map_or(FLOOR, |liquid| liquid.1)).collect()
}

impl Drawn for Board {
    fn draw(&self, _: &[Option<Colour>]) -> Drawing {
        const PITCH: f64 = CELL * 1.3;
        let (names, height) = (self.colour_names(), self.capacity() as f64 * CELL);
        let mut colours = liquid_colours(names);
        self.hidden_colour().into_iter().for_each(|hidden| colours[usize::from(hidden)] = FLOOR);
        let mut drawing = Drawing::new([self.tube_count() as f64 * PITCH, height + CELL]);
        for tube in 0..self.tube_count() {
            let across = (tube as f64 + 0.5) * PITCH;
            drawing.frame([across, height / 2.0], [CELL, height], PAPER);
            drawing.label([across, height + CELL / 2.0], TEXT * 0.8, tube + 1);
            for (depth, &unit) in self.tube(tube).iter().enumerate() {
                let (centre, unit) = ([across, height - (depth as f64 + 0.5) * CELL], usize::from(unit));
                drawing.frame(centre, [CELL; 2], colours[unit]);
                drawing.label(centre, TEXT * 0.8, names[unit].chars().take(3).collect::<String>());
            }
        }
        drawing
    }

    fn tables(&self) -> Option<[Table; 2]> {
        None
    }
}
