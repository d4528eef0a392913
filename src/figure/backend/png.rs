//! PNG, with its resolution and its scene.

use super::encoding::{Metadata, cannot_encode, straight_rgba};
use super::raster::render;
use crate::error::Result;
use crate::figure::drawing::Drawing;
use crate::platform::give_way;
use crate::scene::POINTS_PER_INCH;
use png::{ColorType, Encoder, EncodingError, PixelDimensions, Unit};
use std::io::Write;
use tiny_skia::Pixmap;

const INCHES_PER_METRE: f32 = 1.0 / 0.0254;
/// The samples are compressed, and stored, in pieces of this size.
const CHUNK_BYTES: usize = 1 << 16;

pub fn encode(drawing: &Drawing, dpi: f32, metadata: &Metadata) -> Result<Vec<u8>> {
    let image = render(drawing, dpi / POINTS_PER_INCH)?;
    opaque_file(&image, dpi, metadata).map_err(|cause| cannot_encode("PNG", cause))
}

/// With transparency and without metadata, for an image inside an SVG.
pub fn encode_image(image: &Pixmap) -> Result<Vec<u8>> {
    let mut bytes = vec![];
    let mut encoder = Encoder::new(&mut bytes, image.width(), image.height());
    encoder.set_color(ColorType::Rgba);
    write_samples(encoder, &straight_rgba(image)).map_err(|cause| cannot_encode("PNG", cause))?;
    Ok(bytes)
}

fn opaque_file(image: &Pixmap, dpi: f32, metadata: &Metadata) -> Result<Vec<u8>, EncodingError> {
    let mut samples = Vec::with_capacity(3 * image.pixels().len());
    for pixel in image.pixels() {
        samples.extend([pixel.red(), pixel.green(), pixel.blue()]);
    }
    let per_metre = (dpi * INCHES_PER_METRE).round() as u32;

    let mut bytes = vec![];
    let mut encoder = Encoder::new(&mut bytes, image.width(), image.height());
    encoder.set_color(ColorType::Rgb);
    encoder.set_pixel_dims(Some(PixelDimensions { xppu: per_metre, yppu: per_metre, unit: Unit::Meter }));
    encoder.add_itxt_chunk("Title".to_owned(), metadata.title.to_owned())?;
    if let Some(scene) = metadata.scene {
        encoder.add_itxt_chunk("Comment".to_owned(), scene.to_owned())?;
    }
    write_samples(encoder, &samples)?;
    Ok(bytes)
}

fn write_samples(encoder: Encoder<&mut Vec<u8>>, samples: &[u8]) -> Result<(), EncodingError> {
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer_with_size(CHUNK_BYTES)?;
    for piece in samples.chunks(CHUNK_BYTES) {
        give_way();
        stream.write_all(piece)?;
    }
    stream.finish()?;
    writer.finish()
}
