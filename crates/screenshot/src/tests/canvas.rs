//! Painting smooth shapes, and saving them as files.

use crate::colour::Rgb;
use crate::picture::Area;

pub(super) struct Canvas {
    pub(super) width: usize,
    pub(super) height: usize,
    pixels: Vec<Rgb>,
}

pub(super) fn mix(a: Rgb, b: Rgb, part_of_b: f32) -> Rgb {
    [0, 1, 2].map(|channel| a[channel] + part_of_b.clamp(0.0, 1.0) * (b[channel] - a[channel]))
}

/// How far a point lies outside a box whose corners are rounded; negative inside.
pub(super) fn outside(area: Area, radius: f32, x: f32, y: f32) -> f32 {
    let (middle_x, middle_y) = area.at(0.5, 0.5);
    let across = (x - middle_x).abs() - area.width / 2.0 + radius;
    let down = (y - middle_y).abs() - area.height / 2.0 + radius;
    (across.max(0.0).powi(2) + down.max(0.0).powi(2)).sqrt() + across.max(down).min(0.0) - radius
}

/// How much of a pixel a shape covers, if it lies this far `outside`.
pub(super) fn cover(outside: f32) -> f32 {
    (0.5 - outside).clamp(0.0, 1.0)
}

impl Canvas {
    pub(super) fn new(width: usize, height: usize, colour_at: impl Fn(f32, f32) -> Rgb) -> Self {
        let pixels = (0..width * height).map(|at| colour_at((at % width) as f32, (at / width) as f32));
        Self { width, height, pixels: pixels.collect() }
    }

    /// Lays a colour of some opacity over each pixel in and just around `area`.
    pub(super) fn paint(&mut self, area: Area, layer: impl Fn(f32, f32) -> (Rgb, f32)) {
        let span =
            |start: f32, length: f32, end| (start - 8.0) as usize..((start + length + 8.0) as usize).min(end);
        for y in span(area.top, area.height, self.height) {
            for x in span(area.left, area.width, self.width) {
                let (colour, opacity) = layer(x as f32 + 0.5, y as f32 + 0.5);
                self.pixels[y * self.width + x] = mix(self.pixels[y * self.width + x], colour, opacity);
            }
        }
    }

    pub(super) fn fill(&mut self, area: Area, radius: f32, colour: Rgb) {
        self.paint(area, |x, y| (colour, cover(outside(area, radius, x, y))));
    }

    pub(super) fn mirrored(&self) -> Self {
        Self::new(self.width, self.height, |x, y| {
            self.pixels[y as usize * self.width + self.width - 1 - x as usize]
        })
    }

    pub(super) fn turned_anticlockwise(&self) -> Self {
        Self::new(self.height, self.width, |x, y| {
            self.pixels[x as usize * self.width + self.width - 1 - y as usize]
        })
    }

    pub(super) fn rgba(&self) -> Vec<u8> {
        self.pixels.iter().flat_map(|&[red, green, blue]| [red as u8, green as u8, blue as u8, 255]).collect()
    }

    pub(super) fn jpeg(&self, quality: u8) -> Vec<u8> {
        let (mut file, colours) = (Vec::new(), jpeg_encoder::ColorType::Rgba);
        let encoder = jpeg_encoder::Encoder::new(&mut file, quality);
        encoder.encode(&self.rgba(), self.width as u16, self.height as u16, colours).unwrap();
        file
    }

    pub(super) fn png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        encoder.write_header().unwrap().write_image_data(&self.rgba()).unwrap();
        file
    }

    pub(super) fn webp(&self) -> Vec<u8> {
        let (mut file, colours) = (Vec::new(), image_webp::ColorType::Rgba8);
        let encoder = image_webp::WebPEncoder::new(&mut file);
        encoder.encode(&self.rgba(), self.width as u32, self.height as u32, colours).unwrap();
        file
    }
}
