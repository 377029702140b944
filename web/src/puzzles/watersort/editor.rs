//! Editing Water Sort: units are put in tubes, one tap each.

use std::any::Any;

use puzzlescope_solver::watersort::{Draft, LARGEST_CAPACITY};
use puzzlescope_solver::{Direction, Text};
use yew::prelude::*;

use super::liquid::{self, HIDDEN, Liquid, new_colour_name};
use super::paint::Bench;
use super::rack::{Glassware, Rack};
use super::rule::rule_field;
use super::sizes::size_buttons;
use crate::puzzles::sketch::{
    Adjustment, Measure, Sketch, Spot, Tool, ToolFace, ToolKind, Touch, adjustment,
};
use crate::t;
use crate::ui::canvas::geometry::{Point, Size, point};
use crate::ui::canvas::painter::Painter;
use crate::ui::widgets::Icon;

/// The tools' setting in which choosing a colour also puts it in the next free place. It is the default.
const IN_ORDER: u32 = 0;
/// The setting in which a colour goes wherever is tapped.
const ANYWHERE: u32 = 1;
/// The tool that puts a hidden unit. The others are numbered as their colours.
const HIDING: usize = usize::MAX;

/// A spot here is a tube as its row, and a height in that tube as its column.
#[derive(Clone, PartialEq)]
pub(crate) struct Tubes(pub(super) Draft);

impl Tubes {
    fn rack(&self, size: Size) -> Rack {
        Rack::fit(size, Glassware::of_draft(&self.0))
    }

    /// The colours that are not hidden.
    fn known(&self) -> impl Iterator<Item = usize> {
        (0..self.0.colours.len()).filter(|&colour| self.0.colours[colour] != HIDDEN)
    }

    /// How many more units of a colour would make it fill its tubes exactly.
    fn units_left(&self, colour: usize) -> usize {
        let placed = self.0.tubes.iter().flatten().filter(|&&unit| usize::from(unit) == colour).count();
        placed.max(1).next_multiple_of(self.0.capacity) - placed
    }

    /// The lowest free place in `tube`, or else in the next tube that has one.
    fn next_free(&self, tube: u16) -> Option<Spot> {
        let Draft { tubes, capacity, .. } = &self.0;
        let mut onward = (0..tubes.len()).map(|step| (usize::from(tube) + step) % tubes.len());
        let tube = onward.find(|&tube| tubes[tube].len() < *capacity)?;
        Some(Spot { row: tube as u16, column: tubes[tube].len() as u16 })
    }

    /// Where the next colour goes in order: at the cursor, or else after the last that was entered.
    fn marked(&self, cursor: Option<Spot>) -> Option<Spot> {
        let last_begun = || self.0.tubes.iter().rposition(|units| !units.is_empty()).unwrap_or(0) as u16;
        let is_on_unit = |spot: &Spot| usize::from(spot.column) < self.0.tubes[usize::from(spot.row)].len();
        cursor.filter(is_on_unit).or_else(|| self.next_free(cursor.map_or_else(last_begun, |spot| spot.row)))
    }

    /// Liquid cannot hang in the air, so a unit put above the surface drops onto it.
    fn put(&mut self, spot: Spot, colour: usize) {
        let colour = if colour == HIDING { hidden_colour(&mut self.0) } else { colour };
        let units = &mut self.0.tubes[usize::from(spot.row)];
        match units.get_mut(usize::from(spot.column)) {
            Some(unit) => *unit = colour as u8,
            None => units.push(colour as u8),
        }
    }

    fn set_colour_count(&mut self, count: usize) {
        let surplus: Vec<_> = self.known().skip(count).collect();
        surplus.into_iter().rev().for_each(|colour| self.remove_colour(colour as u8));
        while self.known().count() < count {
            self.0.colours.push(new_colour_name(&self.0.colours));
        }
    }

    fn remove_colour(&mut self, colour: u8) {
        self.0.colours.remove(colour.into());
        for units in &mut self.0.tubes {
            units.retain(|&unit| unit != colour);
            units.iter_mut().for_each(|unit| *unit -= u8::from(*unit > colour));
        }
    }
}

/// The colour that stands for hidden units, which is added if the draft lacks it.
pub(super) fn hidden_colour(draft: &mut Draft) -> usize {
    draft.options.hides = true;
    draft.colours.iter().position(|name| name == HIDDEN).unwrap_or_else(|| {
        draft.colours.push(HIDDEN.into());
        draft.colours.len() - 1
    })
}

impl Sketch for Tubes {
    fn read(text: &str) -> Option<Self> {
        let mut tubes = Self(Draft::read(text).ok()?.board);
        tubes.set_colour_count(tubes.known().count().max(1));
        Some(tubes)
    }

    fn write(&self) -> String {
        self.0.to_text()
    }

    fn fault(&self) -> Option<(Text, Option<Spot>)> {
        self.0.check().err().map(|error| (error.message, None))
    }

    /// The palette, in its order and with the colours not yet used.
    fn memo(&self) -> String {
        self.0.colours.join("\n")
    }

    fn recall(&mut self, memo: &str) {
        let palette: Vec<_> = memo.lines().map(str::to_owned).collect();
        let Draft { tubes, colours, .. } = &self.0;
        let renumbered =
            |&unit: &u8| palette.iter().position(|name| *name == colours[usize::from(unit)])?.try_into().ok();
        let tubes: Option<_> = tubes.iter().map(|units| units.iter().map(renumbered).collect()).collect();
        if let Some(tubes) = tubes.filter(|_| !palette.is_empty()) {
            (self.0.tubes, self.0.colours) = (tubes, palette);
        }
    }

    fn tools(&self) -> Vec<ToolFace> {
        let liquids = liquid::of_draft(&self.0);
        let face = |colour: usize| {
            let left = self.units_left(colour);
            let caption = Some(if left == 0 { Icon::CHECK.view() } else { left.into() });
            ToolFace {
                caption,
                ..ToolFace::painted(
                    colour,
                    t!("{}: {} left", &self.0.colours[colour], left),
                    liquids[colour].clone(),
                )
            }
        };
        let hiding = ToolFace {
            caption: Some(Html::default()),
            ..ToolFace::painted(HIDING, t!("Hidden"), Liquid::hidden())
        };
        self.known().map(face).chain([hiding, ToolFace::eraser()]).collect()
    }

    fn advice(&self, tool: &Tool) -> String {
        match (tool.kind, tool.setting) {
            (ToolKind::Eraser, _) => t!("Tap a unit to take it out."),
            (_, IN_ORDER) => {
                t!(
                    "Tap the colours as you read them, from the bottom of each tube up. Each goes in the marked place."
                )
            }
            _ => {
                t!("Tap a tube to add the colour, or a unit to change it. The numbers count the units left.")
            }
        }
    }

    fn setting_control(&self, tool: &Tool, adjust: &Callback<Adjustment>) -> Option<Html> {
        let toggle = |tubes: &mut Self, tool: &mut Tool| {
            tool.setting ^= ANYWHERE;
            tool.cursor = tubes.next_free(0).filter(|_| tool.setting == IN_ORDER);
        };
        let face =
            ToolFace::new(0, t!("In order"), Icon("M6 20V5M3 8l3-3 3 3M13 6h8M13 12h8M13 18h8").view());
        Some(html! {
            <>
                { face.button(tool.setting == IN_ORDER, adjust.reform(move |_| adjustment(toggle))) }
                { size_buttons(self, adjust) }
            </>
        })
    }

    fn wholesale_controls(&self, adjust: &Callback<Adjustment>) -> Option<Html> {
        let choose = |rule| adjustment(move |tubes: &mut Self, _| tubes.0.options.rule = rule);
        Some(rule_field(self.0.options.rule, &adjust.reform(choose)))
    }

    fn touch(&mut self, tool: &mut Tool, spot: Spot, touch: Touch) {
        let units = &mut self.0.tubes[usize::from(spot.row)];
        match tool.kind {
            _ if touch != Touch::Press => {}
            ToolKind::Own(_) if tool.setting == IN_ORDER => {
                tool.cursor = Some(Spot { column: spot.column.min(units.len() as u16), ..spot })
            }
            ToolKind::Own(HIDING) => self.put(spot, HIDING),
            ToolKind::Own(colour) => {
                self.put(spot, colour);
                let mut onward = self.known().filter(|&next| next >= colour).chain(self.known());
                tool.kind = ToolKind::Own(onward.find(|&next| self.units_left(next) > 0).unwrap_or(colour));
            }
            ToolKind::Eraser if usize::from(spot.column) < units.len() => {
                _ = units.remove(spot.column.into())
            }
            ToolKind::Eraser => _ = units.pop(),
        }
        if tool.kind == ToolKind::Eraser {
            self.settle(tool);
        }
    }

    fn take_up(&mut self, tool: &mut Tool) {
        if let (ToolKind::Own(colour), IN_ORDER) = (tool.kind, tool.setting)
            && let Some(spot) = self.marked(tool.cursor)
        {
            self.put(spot, colour);
            tool.cursor = self.next_free(spot.row);
        }
    }

    fn settle(&self, tool: &mut Tool) {
        if tool.setting == IN_ORDER {
            tool.cursor = self.marked(tool.cursor);
        }
    }

    fn keeps_cursor(&self, tool: &Tool) -> bool {
        tool.setting == IN_ORDER
    }

    /// Taking back a colour puts the marker where that colour was, even from the next tube.
    fn retrace(&self, left: &dyn Any, tool: &mut Tool) {
        let Some(Self(left)) = left.downcast_ref().filter(|_| tool.setting == IN_ORDER) else { return };
        let mut changed =
            (0..).zip(self.0.tubes.iter().zip(&left.tubes)).filter(|(_, (now, was))| now != was);
        if let (Some((tube, _)), None) = (changed.next(), changed.next()) {
            tool.cursor = self.next_free(tube);
        }
    }

    fn measures(&self) -> Vec<Measure> {
        let measure = |label, value: usize, most| Measure { label, value: value as u16, least: 1, most };
        vec![
            measure(t!("Tubes"), self.0.tubes.len(), u8::MAX.into()),
            measure(t!("Capacity"), self.0.capacity, LARGEST_CAPACITY as u16),
            measure(t!("Colours"), self.known().count(), u8::MAX.into()),
        ]
    }

    fn resize(&mut self, values: &[u16]) {
        self.0.tubes.resize(values[0].into(), Vec::new());
        self.0.capacity = values[1].into();
        self.set_colour_count(values[2].into());
        self.0.tubes.iter_mut().for_each(|units| units.truncate(values[1].into()));
    }

    /// The colours get everyday names, to match those of a level that is being copied.
    fn clear(&mut self) {
        let count = self.known().count();
        self.0.tubes.iter_mut().for_each(Vec::clear);
        (self.0.colours, self.0.options.shades) = (Vec::new(), Vec::new());
        self.set_colour_count(count);
    }

    fn beside(&self, spot: Spot, way: Direction) -> Spot {
        spot.neighbour(match way {
            Direction::Up => Direction::Right,
            Direction::Down => Direction::Left,
            Direction::Left => Direction::Up,
            Direction::Right => Direction::Down,
        })
    }

    fn describe_spot(&self, spot: Spot, _: &Tool) -> String {
        let unit = self.0.tubes[usize::from(spot.row)].get(usize::from(spot.column));
        let content = unit.map_or_else(|| t!("empty"), |&colour| self.0.colours[usize::from(colour)].clone());
        t!("Tube {}, place {} from the bottom: {}.", spot.row + 1, spot.column + 1, content)
    }

    fn draw(&self, painter: &Painter, _: &Tool) {
        let bench = Bench::new(painter, Glassware::of_draft(&self.0), liquid::of_draft(&self.0));
        for (tube, colours) in self.0.tubes.iter().enumerate() {
            bench.paint_stand(tube, colours, false);
            bench.paint_resting(tube, colours, false);
            bench.paint_graduations(tube, colours.len());
        }
    }

    fn outline(&self, spot: Spot, size: Size) -> [Point; 4] {
        let rack = self.rack(size);
        let foot =
            rack.mouth(spot.row.into()) + point(0.0, rack.tube_height - f64::from(spot.column) * rack.unit);
        [(-0.6, -1.0), (0.6, -1.0), (0.6, 0.0), (-0.6, 0.0)]
            .map(|(x, y)| foot + point(x * rack.tube_width, y * rack.unit))
    }

    fn spot_at(&self, pixel: Point, size: Size) -> Option<Spot> {
        let rack = self.rack(size);
        let tube = rack.tube_at(pixel)?;
        let height = (rack.mouth(tube).y + rack.tube_height - pixel.y) / rack.unit;
        Some(Spot { row: tube as u16, column: (height as usize).min(self.0.capacity - 1) as u16 })
    }
}
