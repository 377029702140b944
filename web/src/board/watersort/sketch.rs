//! Paints tubes that are being filled by hand.

use puzzlescope_solver::Cell;

use super::paint::Bench;
use super::rack::Rack;
use crate::board::geometry::{Point, Size, point};
use crate::board::painter::Painter;
use crate::board::sketch::{Drawing, Tubes};

impl Tubes {
    fn rack(&self, size: Size) -> Rack {
        Rack::fit(size, self.contents.len(), self.capacity.into())
    }
}

impl Drawing for Tubes {
    fn draw(&self, painter: &Painter, _: Option<Cell>) {
        let bench = Bench::new(painter, self.contents.len(), self.capacity.into(), &self.colours);
        for (tube, colours) in self.contents.iter().enumerate() {
            bench.paint_stand(tube, colours, false);
            bench.paint_resting(tube, colours, false);
            bench.paint_graduations(tube, colours.len());
        }
    }

    fn outline(&self, cell: Cell, size: Size) -> [Point; 4] {
        let rack = self.rack(size);
        let foot =
            rack.mouth(cell.row.into()) + point(0.0, rack.tube_height - f64::from(cell.column) * rack.unit);
        [(-0.6, -1.0), (0.6, -1.0), (0.6, 0.0), (-0.6, 0.0)]
            .map(|(x, y)| foot + point(x * rack.tube_width, y * rack.unit))
    }

    fn cell_at(&self, pixel: Point, size: Size) -> Option<Cell> {
        let rack = self.rack(size);
        let tube = rack.tube_at(pixel)?;
        let height = (rack.mouth(tube).y + rack.tube_height - pixel.y) / rack.unit;
        Some(Cell::new(tube as u8, (height as u8).min(self.capacity - 1)))
    }
}
