//! The file formats of a drawing. Each takes a title and the scene's token for its metadata.

pub mod gif;
pub mod pdf;
pub mod png;
mod raster;
pub mod svg;

pub use raster::render;

use crate::error::Error;

pub const POINTS_PER_INCH: f32 = 72.0;

pub struct Metadata<'a> {
    pub title: &'a str,
    /// From [`crate::scene::embedded::token`].
    pub scene: &'a str,
}

fn failed(format: &str, cause: impl std::fmt::Debug) -> Error {
    Error::File(format!("the {format} cannot be encoded: {cause:?}"))
}

/// Red, green, blue and opacity, not premultiplied.
fn straight_rgba(image: &tiny_skia::Pixmap) -> Vec<u8> {
    image.clone().take_demultiplied()
}
