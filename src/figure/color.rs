//! Colours, and perceptually uniform maps from [0, 1] to them.

use std::sync::LazyLock;

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color(pub [u8; 4]);

impl Color {
    pub const WHITE: Self = Self::hex(0xffffff);
    pub const BLACK: Self = Self::hex(0);

    pub const fn hex(rgb: u32) -> Self {
        Self([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8, 255])
    }

    pub fn faded(self, opacity: f32) -> Self {
        let [red, green, blue, alpha] = self.0;
        Self([red, green, blue, (f32::from(alpha) * opacity) as u8])
    }

    /// The grey of about the same brightness.
    pub fn grey(self) -> Self {
        let [red, green, blue, alpha] = self.0;
        let grey = (0.3 * f32::from(red) + 0.59 * f32::from(green) + 0.11 * f32::from(blue)).round() as u8;
        Self([grey, grey, grey, alpha])
    }

    /// Darkened to `light`/255 of its brightness.
    pub fn lit(self, light: u8) -> Self {
        let [red, green, blue, _] = self.0.map(|channel| (u16::from(channel) * u16::from(light) / 255) as u8);
        Self([red, green, blue, self.0[3]])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ColorMap {
    Viridis,
    Magma,
    Cividis,
    /// From pale to navy, so that large ρ is dark as on the exercise sheets
    Ocean,
    /// From pale yellow to dark red
    Ember,
    Greys,
    /// From blue through white to red
    Diverging,
}

impl ColorMap {
    pub const ALL: [Self; 7] =
        [Self::Viridis, Self::Magma, Self::Cividis, Self::Ocean, Self::Ember, Self::Greys, Self::Diverging];

    /// Whether it starts dark, so that lines on it should be pale.
    pub fn is_dark(self) -> bool {
        matches!(self, Self::Viridis | Self::Magma | Self::Cividis)
    }

    /// The map in 256 steps.
    pub fn table(self) -> &'static [Color; 256] {
        static TABLES: LazyLock<[[Color; 256]; 7]> =
            LazyLock::new(|| ColorMap::ALL.map(|map| std::array::from_fn(|step| map.compute(step as f64 / 255.0))));
        &TABLES[self as usize]
    }

    /// Fractions outside [0, 1] get the colour of the nearer end.
    pub fn at(self, fraction: f32) -> Color {
        self.table()[usize::from((fraction * 255.0 + 0.5) as u8)]
    }

    fn compute(self, t: f64) -> Color {
        let published = |gradient: colorous::Gradient| {
            let color = gradient.eval_continuous(t);
            Color([color.r, color.g, color.b, 255])
        };
        let between = |from: f64, to: f64| from + t * (to - from);
        match self {
            Self::Viridis => published(colorous::VIRIDIS),
            Self::Magma => published(colorous::MAGMA),
            Self::Cividis => published(colorous::CIVIDIS),
            Self::Ocean => oklch(between(0.965, 0.34), 0.012 + 0.085 * (2.1 * t).sin(), between(190.0, 268.0)),
            Self::Ember => oklch(between(0.97, 0.45), 0.04 + 0.14 * (1.9 * t).sin(), between(100.0, 20.0)),
            Self::Greys => oklch(between(0.98, 0.38), 0.0, 0.0),
            Self::Diverging => {
                let distance = (2.0 * t - 1.0).abs();
                oklch(0.97 - 0.52 * distance, 0.15 * (1.9 * distance).sin(), if t < 0.5 { 255.0 } else { 30.0 })
            }
        }
    }
}

/// From Ottosson's Oklab space, where equal steps of lightness look equal. The hue is in degrees.
fn oklch(lightness: f64, chroma: f64, hue: f64) -> Color {
    let (a, b) = (chroma * hue.to_radians().cos(), chroma * hue.to_radians().sin());
    let [l, m, s] = [[0.396_337_8, 0.215_803_8], [-0.105_561_3, -0.063_854_2], [-0.089_484_2, -1.291_485_5]]
        .map(|[of_a, of_b]: [f64; 2]| (lightness + of_a * a + of_b * b).powi(3));
    let linear = [
        4.076_741_7 * l - 3.307_711_6 * m + 0.230_969_9 * s,
        -1.268_438 * l + 2.609_757_4 * m - 0.341_319_4 * s,
        -0.004_196_1 * l - 0.703_418_6 * m + 1.707_614_7 * s,
    ];
    let gamma = |value: f64| if value <= 0.003_130_8 { 12.92 * value } else { 1.055 * value.powf(1.0 / 2.4) - 0.055 };
    let [red, green, blue] = linear.map(|value| (255.0 * gamma(value)).round() as u8);
    Color([red, green, blue, 255])
}
