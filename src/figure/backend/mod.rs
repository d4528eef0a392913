//! The file formats of a drawing. Each takes a title and the scene's token for its metadata.

mod encoding;
pub mod gif;
mod glyphs;
pub mod pdf;
pub mod png;
mod portions;
mod raster;
pub mod svg;

pub use encoding::Metadata;
pub use raster::{label_mask, render};
