//! Figures of one size painted as the frames of a GIF.

use std::convert::Infallible;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::{FONT_5X8, FONT_6X10, FONT_7X13, FONT_9X18, FONT_10X20};
use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use puzzlescope_puzzles::fold;

use super::{Colour, Figure, INK, PAPER, Shape};

/// A figure is enlarged by at most so much, and reduced to fit the longest side.
const LARGEST_SCALE: f64 = 1.5;
const LONGEST_SIDE: f64 = 1024.0;
/// A still picture may be larger, so that the words in a wide tree survive.
const LONGEST_STILL_SIDE: f64 = 4096.0;
const MOST_STILL_PIXELS: f64 = 4_000_000.0;

/// Pixels as indices into a palette, which the drawing library takes for shades of grey.
struct Canvas {
    size: Size,
    scale: f64,
    pixels: Vec<u8>,
    palette: Vec<Colour>,
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas {
    type Color = Gray8;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Gray8>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        pixels
            .into_iter()
            .try_for_each(|Pixel(at, shade)| self.fill_solid(&Rectangle::new(at, Size::new(1, 1)), shade))
    }

    fn fill_solid(&mut self, area: &Rectangle, shade: Gray8) -> Result<(), Infallible> {
        let area = area.intersection(&self.bounding_box());
        for row in area.rows().filter(|_| !area.is_zero_sized()) {
            let first = row as usize * self.size.width as usize + area.top_left.x as usize;
            self.pixels[first..][..area.size.width as usize].fill(shade.luma());
        }
        Ok(())
    }
}

impl Canvas {
    fn fitting(size: super::Point, longest_side: f64) -> Self {
        let scale = LARGEST_SCALE.min(longest_side / size[0].max(size[1]));
        let [width, height] = size.map(|side| (side * scale).round() as u32 + 1);
        let pixels = vec![0; (width * height) as usize];
        Self { size: Size::new(width, height), scale, pixels, palette: vec![PAPER] }
    }

    fn shade(&mut self, colour: Colour) -> Gray8 {
        let index = self.palette.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.palette.push(colour);
            self.palette.len() - 1
        });
        Gray8::new(index as u8)
    }

    fn at(&self, point: super::Point) -> Point {
        point.map(|length| (length * self.scale).round() as i32).into()
    }

    fn paint(&mut self, shape: &Shape) -> Result<(), Infallible> {
        match *shape {
            Shape::Block { corner, size, fill, is_outlined } => {
                let far = self.at([corner[0] + size[0], corner[1] + size[1]]);
                let (area, fill) = (Rectangle::with_corners(self.at(corner), far), self.shade(fill));
                self.fill_solid(&area, fill)?;
                area.into_styled(PrimitiveStyle::with_stroke(self.shade(INK), is_outlined.into())).draw(self)
            }
            Shape::Disc { centre, radius, fill } => {
                let disc = Circle::with_center(self.at(centre), (2.0 * radius * self.scale).max(5.0) as u32);
                disc.into_styled(PrimitiveStyle::with_fill(self.shade(fill))).draw(self)
            }
            Shape::Line { ref points, colour, width } => {
                let points: Vec<_> = points.iter().map(|&point| self.at(point)).collect();
                let style =
                    PrimitiveStyle::with_stroke(self.shade(colour), (width * self.scale).max(1.0) as u32);
                Polyline::new(&points).into_styled(style).draw(self)
            }
            Shape::Label { centre, height, ref text } => {
                let mut fonts = [&FONT_10X20, &FONT_9X18, &FONT_7X13, &FONT_6X10, &FONT_5X8].into_iter();
                let room = height * self.scale * 1.2;
                let Some(font) = fonts.find(|font| f64::from(font.character_size.height) <= room) else {
                    return Ok(());
                };
                let centred = TextStyleBuilder::new().alignment(Alignment::Center).baseline(Baseline::Middle);
                let (letters, style) = (unaccented(text), MonoTextStyle::new(font, self.shade(INK)));
                Text::with_text_style(&letters, self.at(centre), style, centred.build()).draw(self).map(drop)
            }
        }
    }

    /// The band of rows that differs from the picture `before`.
    fn change_from(&self, before: &[u8], delay: u16) -> gif::Frame<'static> {
        let width = self.size.width as usize;
        let has_changed = |&row: &usize| before.chunks(width).nth(row) != self.pixels.chunks(width).nth(row);
        let mut changed = (0..self.size.height as usize).filter(has_changed);
        let top = changed.next().unwrap_or(0);
        let height = changed.next_back().unwrap_or(top) + 1 - top;
        let band = self.pixels[top * width..][..height * width].to_vec();
        let mut frame = gif::Frame::from_indexed_pixels(width as u16, height as u16, band, None);
        (frame.top, frame.delay) = (top as u16, delay);
        frame.make_lzw_pre_encoded();
        frame
    }

    fn encode(&self, frames: &[gif::Frame]) -> Result<Vec<u8>, gif::EncodingError> {
        let palette: Vec<_> =
            self.palette.iter().flat_map(|colour| colour.to_be_bytes().into_iter().skip(1)).collect();
        let mut encoder =
            gif::Encoder::new(Vec::new(), self.size.width as u16, self.size.height as u16, &palette)?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        frames.iter().try_for_each(|frame| encoder.write_lzw_pre_encoded_frame(frame))?;
        encoder.into_inner()
    }
}

/// The fonts have only ASCII.
fn unaccented(text: &str) -> String {
    let letter = |symbol: char| match fold(&symbol.to_string()) {
        folded if symbol.is_uppercase() => folded.to_uppercase(),
        folded => folded,
    };
    text.replace('…', "...").chars().map(letter).collect()
}

/// An animation in the making.
pub(super) struct Reel {
    canvas: Canvas,
    frames: Vec<gif::Frame<'static>>,
    before: Vec<u8>,
}

impl Reel {
    /// `first` stays for `delay` hundredths of a second, and sets the size.
    pub(super) fn new(first: &Figure, delay: u16) -> Self {
        Self::fitting(first, delay, LONGEST_SIDE)
    }

    fn fitting(first: &Figure, delay: u16, longest_side: f64) -> Self {
        let mut reel = Self {
            canvas: Canvas::fitting(first.size, longest_side),
            frames: Vec::new(),
            before: Vec::new(),
        };
        reel.add(first, delay);
        reel
    }

    pub(super) fn add(&mut self, figure: &Figure, delay: u16) {
        self.canvas.pixels.fill(0);
        let Ok(()) = figure.shapes.iter().try_for_each(|shape| self.canvas.paint(shape));
        self.frames.push(self.canvas.change_from(&self.before, delay));
        self.before.clone_from(&self.canvas.pixels);
    }

    /// The memory that it will hold when it is written.
    pub(super) fn bytes(&self) -> u64 {
        2 * self.frames.iter().map(|frame| frame.buffer.len() as u64).sum::<u64>()
    }

    pub(super) fn finish(self) -> Vec<u8> {
        // Frames that fit their canvas, written to memory, cannot fail.
        self.canvas.encode(&self.frames).unwrap_or_default()
    }
}

impl Figure {
    /// A still picture. One that `is_wordy` is kept as large as it can be.
    pub(crate) fn into_gif(self, is_wordy: bool) -> Vec<u8> {
        let [width, height] = self.size;
        let largest =
            (width.max(height) * (MOST_STILL_PIXELS / (width * height)).sqrt()).min(LONGEST_STILL_SIDE);
        Reel::fitting(&self, 0, if is_wordy { largest } else { LONGEST_SIDE }).finish()
    }
}
