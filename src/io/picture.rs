//! PNG and JPEG pictures as grey levels.

use crate::error::{Result, bad_input};
use crate::limits;
use base64::{Engine, prelude::BASE64_STANDARD};
use image::{DynamicImage, GrayImage, ImageDecoder, ImageFormat, ImageReader};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::io::Cursor;

/// In a scene file, it is a PNG in base64.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture(pub GrayImage);

impl Picture {
    pub fn is_one(bytes: &[u8]) -> bool {
        matches!(image::guess_format(bytes), Ok(ImageFormat::Png | ImageFormat::Jpeg))
    }

    /// Turned upright as a camera asks, and with transparency on white.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let damaged = |cause: image::ImageError| bad_input!("the picture cannot be read: {cause}");
        let reader =
            ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|cause| damaged(cause.into()))?;
        let mut decoder = reader.into_decoder().map_err(damaged)?;
        let (width, height) = decoder.dimensions();
        limits::check(f64::from(width) * f64::from(height), limits::IMAGE_PIXELS, "pixels")?;
        let orientation = decoder.orientation().map_err(damaged)?;
        let mut picture = DynamicImage::from_decoder(decoder).map_err(damaged)?;
        picture.apply_orientation(orientation);
        let layered = picture.into_luma_alpha8();
        Ok(Self(GrayImage::from_fn(layered.width(), layered.height(), |x, y| {
            let [grey, alpha] = layered.get_pixel(x, y).0.map(u32::from);
            [(255 - (255 - grey) * alpha / 255) as u8].into()
        })))
    }
}

impl Serialize for Picture {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut png = Cursor::new(vec![]);
        self.0.write_to(&mut png, ImageFormat::Png).map_err(serde::ser::Error::custom)?;
        serializer.serialize_str(&BASE64_STANDARD.encode(png.into_inner()))
    }
}

impl<'de> Deserialize<'de> for Picture {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let not_base64 = |_| serde::de::Error::custom("`image` holds a PNG in base64; a file's name goes under `file`");
        let bytes = BASE64_STANDARD.decode(String::deserialize(deserializer)?).map_err(not_base64)?;
        Self::read(&bytes).map_err(serde::de::Error::custom)
    }
}
