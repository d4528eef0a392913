//! The one typeface, which is part of the program: DejaVu Sans.

use std::sync::LazyLock;
use ttf_parser::{Face, GlyphId};

pub const REGULAR: &[u8] = include_bytes!("../../assets/fonts/DejaVuSans.ttf");
pub const BOLD: &[u8] = include_bytes!("../../assets/fonts/DejaVuSans-Bold.ttf");

/// The height of digits and capitals, in units of the font size.
pub const CAP_HEIGHT: f32 = 0.73;

pub struct Font {
    pub bytes: &'static [u8],
    pub face: Face<'static>,
}

impl Font {
    pub fn get(bold: bool) -> &'static Self {
        static FONTS: LazyLock<[Font; 2]> = LazyLock::new(|| {
            [REGULAR, BOLD]
                .map(|bytes| Font { bytes, face: Face::parse(bytes, 0).expect("the bundled fonts are valid") })
        });
        &FONTS[usize::from(bold)]
    }

    /// The character's glyph, or an empty box, with its advance in units of the font size.
    pub fn glyph(&self, character: char) -> (GlyphId, f32) {
        let glyph = self.face.glyph_index(character).unwrap_or_default();
        (glyph, f32::from(self.face.glyph_hor_advance(glyph).unwrap_or(0)) / f32::from(self.face.units_per_em()))
    }

    /// In units of the font size.
    pub fn width(&self, text: &str) -> f32 {
        text.chars().map(|character| self.glyph(character).1).sum()
    }
}
