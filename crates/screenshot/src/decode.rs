//! Decoding PNG, JPEG and WebP files.

use std::io::Cursor;

use imagesize::ImageType;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::{Level, Refusal, declared_size, read_channels};

/// Reads a level from a PNG, JPEG or WebP file, whatever its name. The picture is first turned as its Exif
/// orientation says, and the boxes are in the pixels of the result.
///
/// # Errors
/// If [`declared_size`] refuses the file, or it cannot be decoded, or it shows no level.
pub fn read_file(file: &[u8]) -> Result<Level, Refusal> {
    let (width, height) = declared_size(file)?;
    let decode = match imagesize::image_type(file) {
        Ok(ImageType::Png) => decode_png,
        Ok(ImageType::Jpeg) => decode_jpeg,
        Ok(ImageType::Webp) => decode_webp,
        _ => return Err(Refusal::Format),
    };
    let bytes = decode(file, (width, height)).ok_or(Refusal::Damaged)?;
    let channels = bytes.len() / (width * height);
    let (bytes, width, height) = upright(bytes, channels, width, height, orientation(file).unwrap_or(1));
    read_channels(&bytes, channels, width, height)
}

fn orientation(file: &[u8]) -> Option<u32> {
    // A flaw in some other field is no reason to show the picture upside down.
    let read = exif::Reader::new().continue_on_error(true).read_from_container(&mut Cursor::new(file));
    let exif = read.or_else(|error| error.distill_partial_result(drop)).ok()?;
    exif.get_field(exif::Tag::Orientation, exif::In::PRIMARY)?.value.get_uint(0)
}

/// The pixels as a viewer shows them under an Exif orientation, with their width and height.
fn upright(
    bytes: Vec<u8>,
    channels: usize,
    width: usize,
    height: usize,
    orientation: u32,
) -> (Vec<u8>, usize, usize) {
    if !(2..=8).contains(&orientation) {
        return (bytes, width, height);
    }
    let is_on_its_side = orientation >= 5;
    let (from_the_right, from_below) =
        (matches!(orientation, 2 | 3 | 7 | 8), matches!(orientation, 3 | 4 | 6 | 7));
    let (across, down) = if is_on_its_side { (height, width) } else { (width, height) };
    let mut turned = Vec::with_capacity(bytes.len());
    for (x, y) in (0..down).flat_map(|y| (0..across).map(move |x| (x, y))) {
        let (x, y) = if is_on_its_side { (y, x) } else { (x, y) };
        let (x, y) =
            (if from_the_right { width - 1 - x } else { x }, if from_below { height - 1 - y } else { y });
        turned.extend_from_slice(&bytes[(y * width + x) * channels..][..channels]);
    }
    (turned, across, down)
}

// Each decoder reads the header for itself, and takes memory only if it finds the size that was checked.

fn decode_png(file: &[u8], size: (usize, usize)) -> Option<Vec<u8>> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok().filter(|reader| widened(reader.info().size()) == size)?;
    let mut bytes = vec![0; reader.output_buffer_size()?];
    reader.next_frame(&mut bytes).ok().map(|_| bytes)
}

fn decode_jpeg(file: &[u8], size: (usize, usize)) -> Option<Vec<u8>> {
    let options = DecoderOptions::default().set_max_width(size.0).set_max_height(size.1);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(Cursor::new(file), options);
    decoder.decode().ok().filter(|_| decoder.dimensions() == Some(size))
}

fn decode_webp(file: &[u8], size: (usize, usize)) -> Option<Vec<u8>> {
    let decoder = image_webp::WebPDecoder::new(Cursor::new(file));
    let mut decoder = decoder.ok().filter(|decoder| widened(decoder.dimensions()) == size)?;
    let mut bytes = vec![0; decoder.output_buffer_size()?];
    decoder.read_image(&mut bytes).ok().map(|()| bytes)
}

fn widened((width, height): (u32, u32)) -> (usize, usize) {
    (width as usize, height as usize)
}
