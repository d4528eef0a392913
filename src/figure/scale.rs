//! Maps from values to the share of an axis or a colour bar, and their ticks.

use crate::notation::{count, number, power_of_ten, shortened, significant};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Spacing {
    #[default]
    Linear,
    /// Of the magnitude
    Log,
    /// Linear, with 0 in the middle
    Symmetric,
}

/// `low` and `high` differ. An axis that runs backwards has `low` > `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub log: bool,
    pub low: f64,
    pub high: f64,
}

#[derive(Default)]
pub struct Ticks {
    pub major: Vec<(f64, String)>,
    pub minor: Vec<f64>,
    /// The labels are to be multiplied by 10 to this power.
    pub exponent: i32,
}

impl Ticks {
    /// Names at 1, 2, 3, …, each cut to `most` characters.
    pub fn named(names: &[String], most: usize) -> Self {
        Self {
            major: (1..).zip(names).map(|(place, name)| (f64::from(place), shortened(name, most.max(3)))).collect(),
            ..Self::default()
        }
    }

    /// An axis' name, with the factor that its labels leave out.
    pub fn caption(&self, name: &str) -> String {
        if self.exponent == 0 { name.to_owned() } else { format!("{name} / {}", power_of_ten(self.exponent)) }
    }
}

/// The least and the largest finite value.
pub fn range_of(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| [low.min(value), high.max(value)])
}

impl Scale {
    /// A scale that holds the range, which may be empty or a single value.
    pub fn covering([low, high]: [f64; 2], spacing: Spacing) -> Self {
        let [low, high] = if low <= high { [low, high] } else { [1.0; 2] };
        let largest = Some(low.abs().max(high.abs())).filter(|&largest| largest > 1e-200).unwrap_or(1.0);
        let is_flat = high - low <= 1e-10 * largest;
        let [low, high] = match spacing {
            Spacing::Log if low <= 0.0 => [1e-6 * largest, largest],
            Spacing::Log if is_flat => [low, 10.0 * low],
            Spacing::Symmetric => [-largest, largest],
            Spacing::Linear if is_flat && low < -1e-200 => [low, 0.0],
            Spacing::Linear if is_flat => [0.0, largest],
            _ => [low, high],
        };
        Self { log: spacing == Spacing::Log, low, high }
    }

    /// What is spread evenly along the scale: the value or its decimal logarithm.
    pub fn position(&self, value: f64) -> f64 {
        if self.log { value.abs().max(1e-300).log10() } else { value }
    }

    /// 0 at `low` and 1 at `high`.
    pub fn fraction(&self, value: f64) -> f64 {
        (self.position(value) - self.position(self.low)) / (self.position(self.high) - self.position(self.low))
    }

    /// The inverse of [`Self::fraction`].
    pub fn value(&self, fraction: f64) -> f64 {
        let position = self.position(self.low) * (1.0 - fraction) + self.position(self.high) * fraction;
        if self.log { 10f64.powf(position) } else { position }
    }

    pub fn padded(&self, share: f64) -> Self {
        Self { low: self.value(-share), high: self.value(1.0 + share), ..*self }
    }

    pub fn holds(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.fraction(value))
    }

    /// At most about `most` round values. With `whole`, they are integers.
    pub fn ticks(&self, most: f32, whole: bool) -> Ticks {
        let (most, low, high) = (f64::from(most).clamp(2.0, 9.0), self.low.min(self.high), self.low.max(self.high));
        if self.log && high / low > 4.0 {
            return self.log_ticks(low, high, most);
        }
        let rough = if whole { ((high - low) / most).max(1.0) } else { (high - low) / most };
        let unit = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * unit >= 0.99 * rough).unwrap_or(10.0) * unit;
        let multiples = (low / step - 1e-6).ceil() as i64..=(high / step + 1e-6).floor() as i64;
        if multiples.start() >= multiples.end() && most < 8.0 {
            // One tick alone gives no scale.
            return self.ticks(1.3 * most as f32, whole);
        }
        let magnitude = (low.abs().max(high.abs()) * 1.000_001).log10().floor() as i32;
        let exponent = if (-2..5).contains(&magnitude) || whole { 0 } else { magnitude };
        let decimals = (exponent - (step * 1.000_001).log10().floor() as i32).clamp(0, 15) as usize;
        let label = |value: f64| match whole && value >= 0.0 {
            true => count(value as usize),
            false => format!("{:.decimals$}", value / 10f64.powi(exponent) + 0.0).replace('-', "−"),
        };
        let values = multiples.take(20).map(|multiple| multiple as f64 * step);
        Ticks { major: values.map(|value| (value, label(value))).collect(), minor: vec![], exponent }
    }

    fn log_ticks(&self, low: f64, high: f64, most: f64) -> Ticks {
        let (decades, span) = (low.log10().floor() as i32..=high.log10().ceil() as i32, (high / low).log10());
        let multiples = |factors: &[f64]| -> Vec<f64> {
            let all = decades.clone().flat_map(|decade| factors.iter().map(move |factor| factor * 10f64.powi(decade)));
            all.filter(|&value| self.holds(value)).collect()
        };
        let fine =
            if span <= 6.5 { multiples(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0]) } else { multiples(&[1.0]) };
        if span < 2.0 {
            let factors: &[f64] = if 3.0 * span <= most { &[1.0, 2.0, 5.0] } else { &[1.0, 3.0] };
            let label = |value: f64| (value, if value < 1e-3 { number(value) } else { significant(value, 1) });
            return Ticks { major: multiples(factors).into_iter().map(label).collect(), minor: fine, exponent: 0 };
        }
        let stride = (span / most).ceil() as i32;
        let labelled =
            decades.filter(|decade| decade % stride == 0).map(|decade| (10f64.powi(decade), power_of_ten(decade)));
        Ticks {
            major: labelled.filter(|tick| self.holds(tick.0)).collect(),
            minor: if span <= 30.0 { fine } else { vec![] },
            exponent: 0,
        }
    }
}
