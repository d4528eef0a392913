//! An animated GIF that loops.

use super::{Metadata, failed, straight_rgba};
use crate::error::Result;
use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, Frame, RgbaImage};
use tiny_skia::Pixmap;

const COMMENT: [u8; 2] = [0x21, 0xfe];
const TRAILER: u8 = 0x3b;
const BLOCK: u8 = u8::MAX;

/// Each frame comes with the milliseconds for which it is shown.
pub fn encode(frames: impl Iterator<Item = Result<(Pixmap, u32)>>, metadata: &Metadata) -> Result<Vec<u8>> {
    let mut bytes = vec![];
    let mut encoder = GifEncoder::new_with_speed(&mut bytes, 10);
    encoder.set_repeat(Repeat::Infinite).map_err(|cause| failed("GIF", cause))?;
    for frame in frames {
        let (image, milliseconds) = frame?;
        let pixels = RgbaImage::from_raw(image.width(), image.height(), straight_rgba(&image)).unwrap_or_default();
        let frame = Frame::from_parts(pixels, 0, 0, Delay::from_numer_denom_ms(milliseconds, 1));
        encoder.encode_frame(frame).map_err(|cause| failed("GIF", cause))?;
    }
    drop(encoder);
    // The comment goes before the trailer. All its blocks are full, so no length looks like a letter.
    bytes.pop();
    bytes.extend(COMMENT);
    for block in metadata.scene.as_bytes().chunks(BLOCK.into()) {
        bytes.push(BLOCK);
        bytes.extend(block.iter().chain(std::iter::repeat(&b' ')).take(BLOCK.into()));
    }
    bytes.extend([0, TRAILER]);
    Ok(bytes)
}
