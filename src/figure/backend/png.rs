//! PNG, with its resolution and its scene.

use super::{Metadata, POINTS_PER_INCH, failed, render, straight_rgba};
use crate::error::Result;
use crate::figure::drawing::Drawing;
use png::{ColorType, Encoder, EncodingError, PixelDimensions, Unit};
use tiny_skia::Pixmap;

const INCHES_PER_METRE: f32 = 1.0 / 0.0254;

pub fn encode(drawing: &Drawing, dpi: f32, metadata: &Metadata) -> Result<Vec<u8>> {
    let image = render(drawing, dpi / POINTS_PER_INCH)?;
    let rgb: Vec<u8> = image.data().chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect();
    write(&image, &rgb, |encoder| {
        let per_metre = (dpi * INCHES_PER_METRE).round() as u32;
        encoder.set_color(ColorType::Rgb);
        encoder.set_pixel_dims(Some(PixelDimensions { xppu: per_metre, yppu: per_metre, unit: Unit::Meter }));
        encoder.add_itxt_chunk("Title".to_owned(), metadata.title.to_owned())?;
        encoder.add_itxt_chunk("Comment".to_owned(), metadata.scene.to_owned())
    })
}

/// With transparency and without metadata, for an image inside an SVG.
pub fn encode_image(image: &Pixmap) -> Result<Vec<u8>> {
    write(image, &straight_rgba(image), |encoder| {
        encoder.set_color(ColorType::Rgba);
        Ok(())
    })
}

fn write(
    image: &Pixmap,
    samples: &[u8],
    configure: impl FnOnce(&mut Encoder<&mut Vec<u8>>) -> Result<(), EncodingError>,
) -> Result<Vec<u8>> {
    let mut bytes = vec![];
    let mut encoder = Encoder::new(&mut bytes, image.width(), image.height());
    let written = configure(&mut encoder).and_then(|()| {
        let mut writer = encoder.write_header()?;
        writer.write_image_data(samples)?;
        writer.finish()
    });
    written.map(|()| bytes).map_err(|cause| failed("PNG", cause))
}
