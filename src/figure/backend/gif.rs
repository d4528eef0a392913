//! An animated GIF that loops.

use super::encoding::{Metadata, cannot_encode, straight_rgba};
use crate::error::Result;
use crate::platform::give_way;
use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, RgbaImage};
use tiny_skia::Pixmap;

/// Of the search for a frame's 256 colours, from 1 to 30. The encoder recommends this compromise.
const SPEED: i32 = 10;

// The bytes of GIF89a that frame a comment and end the file.
const COMMENT_START: [u8; 2] = [0x21, 0xfe];
const COMMENT_END: u8 = 0;
const TRAILER: u8 = 0x3b;
/// A comment comes in blocks of at most this length, each after a byte that gives its length.
const BLOCK_LENGTH: u8 = u8::MAX;

pub struct Frame {
    pub image: Pixmap,
    /// The time for which it is shown.
    pub milliseconds: u32,
}

pub fn encode(frames: impl Iterator<Item = Result<Frame>>, metadata: &Metadata) -> Result<Vec<u8>> {
    let mut bytes = vec![];
    write_frames(&mut bytes, frames)?;
    // The encoder writes no comments, so the scene is put in before its trailer.
    bytes.pop();
    if let Some(scene) = metadata.scene {
        write_comment(&mut bytes, scene);
    }
    bytes.push(TRAILER);
    Ok(bytes)
}

fn write_frames(bytes: &mut Vec<u8>, frames: impl Iterator<Item = Result<Frame>>) -> Result<()> {
    let mut encoder = GifEncoder::new_with_speed(bytes, SPEED);
    encoder.set_repeat(Repeat::Infinite).map_err(|cause| cannot_encode("GIF", cause))?;
    for frame in frames {
        let Frame { image, milliseconds } = frame?;
        let pixels = RgbaImage::from_raw(image.width(), image.height(), straight_rgba(&image)).unwrap_or_default();
        let delay = Delay::from_numer_denom_ms(milliseconds, 1);
        let frame = image::Frame::from_parts(pixels, 0, 0, delay);
        give_way();
        encoder.encode_frame(frame).map_err(|cause| cannot_encode("GIF", cause))?;
    }
    Ok(())
}

/// The last block is filled up with spaces. So all blocks are full, and no length looks like a letter.
fn write_comment(bytes: &mut Vec<u8>, text: &str) {
    bytes.extend(COMMENT_START);
    for chunk in text.as_bytes().chunks(BLOCK_LENGTH.into()) {
        let mut block = chunk.to_vec();
        block.resize(BLOCK_LENGTH.into(), b' ');
        bytes.push(BLOCK_LENGTH);
        bytes.extend(block);
    }
    bytes.push(COMMENT_END);
}
