//! A scene as one ASCII word, which every exported figure carries in its metadata.

use super::Scene;
use crate::error::{Result, bad_input};
use crate::io::file::inflate;
use crate::limits;
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use flate2::read::{ZlibDecoder, ZlibEncoder};
use std::io::Read;

const START: &str = "fetilab-scene:";
const END: u8 = b';';

/// The scene, compressed and in base64 between two marks.
pub fn token(scene: &Scene) -> Result<String> {
    let mut packed = vec![];
    let text = scene.to_toml()?;
    ZlibEncoder::new(text.as_bytes(), flate2::Compression::default())
        .read_to_end(&mut packed)
        .map_err(|cause| bad_input!("{cause}"))?;
    Ok(format!("{START}{}{}", BASE64_URL_SAFE_NO_PAD.encode(packed), char::from(END)))
}

/// The text of the scene that a figure carries, if it is a figure and carries one.
pub fn extract(file: &[u8]) -> Option<Result<String>> {
    let is_figure = [&b"\x89PNG"[..], b"%PDF", b"GIF8", b"<"].iter().any(|mark| file.starts_with(mark));
    let find = || file.windows(START.len()).rposition(|window| window == START.as_bytes());
    let start = is_figure.then(find)?? + START.len();
    // A GIF's comment is cut into blocks of 255 bytes; their lengths are no base64 and fall away here.
    let letters = file[start..].iter().take_while(|&&byte| byte != END).filter(|byte| byte.is_ascii_graphic());
    let packed = BASE64_URL_SAFE_NO_PAD.decode(letters.copied().collect::<Vec<u8>>());
    let unpacked = packed.map_err(|_| bad_input!("the scene in this figure is damaged"));
    let text = unpacked.and_then(|packed| inflate(|| ZlibDecoder::new(packed.as_slice()), limits::FILE_BYTES));
    Some(text.map(|bytes| String::from_utf8_lossy(&bytes).into_owned()))
}
