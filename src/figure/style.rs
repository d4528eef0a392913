//! The colours and sizes that are the same throughout a drawing.

use super::color::Color;
use super::drawing::{Label, Pen};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Light,
    Dark,
    /// Greys only. Curves differ by dashes and markers.
    Print,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub ink: Ink,
    /// The size of text. All other sizes are multiples of it.
    pub em: f32,
    /// Pixels per unit of length, for what is drawn as an image.
    pub density: f32,
    /// Whether fields are polygons where the mesh is small enough; otherwise they are images.
    pub vector: bool,
}

impl Ink {
    fn pick(self, [light, dark, print]: [u32; 3]) -> Color {
        Color::hex([light, dark, print][self as usize])
    }

    /// The colour as this ink can show it.
    pub fn admit(self, color: Color) -> Color {
        if self == Self::Print { color.grey() } else { color }
    }

    /// The boundary of the domain, which lies between the field and the background.
    pub fn boundary(self) -> Color {
        self.pick([0x1c222b, 0x7f93ad, 0x000000])
    }

    pub fn background(self) -> Color {
        self.pick([0xffffff, 0x15181d, 0xffffff])
    }

    pub fn text(self) -> Color {
        self.pick([0x1c222b, 0xd9dee6, 0x000000])
    }

    pub fn grid(self) -> Color {
        self.pick([0xdfe3e8, 0x2f353e, 0xdddddd])
    }

    /// For constraints and TOL.
    pub fn accent(self) -> Color {
        self.pick([0xd9480f, 0xf2661f, 0x000000])
    }

    pub fn selection(self) -> Color {
        self.pick([0xd6249f, 0xf050c0, 0x000000])
    }

    pub fn warning(self) -> Color {
        self.pick([0xc01c28, 0xff7b72, 0x000000])
    }

    /// The colour of curve number `index`. They stay apart for the colour-blind.
    pub fn series(self, index: usize) -> Color {
        const COLORS: [[u32; 3]; 9] = [
            [0x1764ab, 0x5aa9f0, 0x000000],
            [0xd9480f, 0xf2793a, 0x000000],
            [0x0b8a63, 0x3cc99a, 0x000000],
            [0x7d8590, 0x9aa3ae, 0x707070],
            [0x9c3fb5, 0xcd8be0, 0x707070],
            [0xc99700, 0xe8c14a, 0x707070],
            [0x2fa9d6, 0x8fdcf5, 0x000000],
            [0x7a4a21, 0xc79a6b, 0x707070],
            [0x1c222b, 0xeeeeee, 0x000000],
        ];
        self.pick(COLORS[index % COLORS.len()])
    }
}

impl Style {
    /// A line of `weight` points beside 9-point text.
    pub fn pen(&self, color: Color, weight: f32) -> Pen {
        Pen { color: self.ink.admit(color), width: weight * self.em / 9.0, dashes: &[] }
    }

    pub fn label(&self, text: impl Into<String>) -> Label {
        Label { text: text.into(), size: self.em, color: self.ink.text(), bold: false, upright: true }
    }

    /// For ticks and legends.
    pub fn small(&self, text: impl Into<String>) -> Label {
        Label { size: 0.9 * self.em, ..self.label(text) }
    }
}
