//! PNG and JPEG pictures as grey levels.

use crate::error::{Result, bad_input};
use crate::limits;
use crate::notation::number;
use base64::{Engine, prelude::BASE64_STANDARD};
use image::{DynamicImage, GrayImage, ImageBuffer, ImageDecoder, ImageFormat, ImageReader, Luma};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::io::Cursor;

/// A grey level of 8 bits times this is the same level in 16 bits.
const WIDENING: u16 = 257;

/// In a scene file, it is a PNG in base64.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture(ImageBuffer<Luma<u16>, Vec<u16>>);

impl Picture {
    /// Turned upright as a camera asks, and with transparency on white.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let damaged = |cause: image::ImageError| bad_input!("the picture cannot be read: {cause}");
        let reader =
            ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|cause| damaged(cause.into()))?;
        let mut decoder = reader.into_decoder().map_err(damaged)?;
        let (width, height) = decoder.dimensions();
        limits::check(f64::from(width) * f64::from(height), limits::PICTURE_PIXELS, "pixels")?;
        let orientation = decoder.orientation().map_err(damaged)?;
        let mut picture = DynamicImage::from_decoder(decoder).map_err(damaged)?;
        picture.apply_orientation(orientation);
        let width = picture.width();
        let height = picture.height();
        let levels = grey_levels(picture);
        let pixels = ImageBuffer::from_vec(width, height, levels).filter(|pixels| !pixels.is_empty());
        pixels.map(Self).ok_or_else(|| bad_input!("the picture has no pixels"))
    }

    /// Columns and rows.
    pub fn size(&self) -> [usize; 2] {
        [self.0.width() as usize, self.0.height() as usize]
    }

    /// ρ of a pixel, with rows counted from the top, if white and black stand for the two ends of `range`.
    pub fn value(&self, [column, row]: [usize; 2], range: [f64; 2]) -> f64 {
        value_of_level(self.0.get_pixel(column as u32, row as u32).0[0], range)
    }

    fn fits_8_bits(&self) -> bool {
        self.0.iter().all(|level| level % WIDENING == 0)
    }

    pub fn describe(&self) -> String {
        let [width, height] = self.size();
        format!("a picture of {width} × {height} pixels with {} bits", if self.fits_8_bits() { 8 } else { 16 })
    }

    /// A mask of zeros and ones is all but black, which this shows.
    pub fn describe_values(&self, range: [f64; 2]) -> String {
        let lightest = value_of_level(self.0.iter().copied().max().unwrap_or(0), range);
        let darkest = value_of_level(self.0.iter().copied().min().unwrap_or(0), range);
        format!("ρ from {} for the lightest to {} for the darkest", number(lightest), number(darkest))
    }
}

/// In 16 bits, row by row.
fn grey_levels(picture: DynamicImage) -> Vec<u16> {
    let has_16_bits = picture.color().bytes_per_pixel() > picture.color().channel_count();
    if has_16_bits {
        picture.into_luma_alpha16().pixels().map(|pixel| on_white(pixel.0, u16::MAX)).collect()
    } else {
        let white = u16::from(u8::MAX);
        picture.into_luma_alpha8().pixels().map(|pixel| WIDENING * on_white(pixel.0.map(u16::from), white)).collect()
    }
}

/// log ρ is linear in the grey level. pxfm's power is the same on every platform.
fn value_of_level(level: u16, [white, black]: [f64; 2]) -> f64 {
    let darkness = 1.0 - f64::from(level) / f64::from(u16::MAX);
    white * pxfm::f_pow(black / white, darkness)
}

/// The level that a partly transparent grey shows on a white ground.
fn on_white([grey, alpha]: [u16; 2], white: u16) -> u16 {
    white - (u32::from(white - grey) * u32::from(alpha) / u32::from(white)) as u16
}

impl Serialize for Picture {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut png = Cursor::new(vec![]);
        let narrow = |x: u32, y: u32| Luma([(self.0.get_pixel(x, y).0[0] / WIDENING) as u8]);
        let written = if self.fits_8_bits() {
            GrayImage::from_fn(self.0.width(), self.0.height(), narrow).write_to(&mut png, ImageFormat::Png)
        } else {
            self.0.write_to(&mut png, ImageFormat::Png)
        };
        written.map_err(serde::ser::Error::custom)?;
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
