//! Curves and dots over two axes.

use super::axes::{Axes, BOTTOM_MARGIN, Ruler};
use super::color::Color;
use super::drawing::{Area, Drawing, LEFT, Label, Outline, Pen, Spot, TOP, spot};
use super::legend::Legend;
use super::scale::{Scale, Spacing, range_of};
use super::style::{Ink, Style};
use std::collections::HashSet;

#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// TOL, drawn as a horizontal line.
    pub threshold: Option<f64>,
    pub slopes: Vec<Slope>,
}

#[derive(Clone, Debug, Default)]
pub struct Axis {
    pub name: String,
    pub log: bool,
    pub whole: bool,
    /// The names of the places 1, 2, 3, … if it has no numbers.
    pub places: Vec<String>,
}

impl Axis {
    pub fn linear(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub fn log(name: impl Into<String>) -> Self {
        Self { log: true, ..Self::linear(name) }
    }

    pub fn counting(name: impl Into<String>) -> Self {
        Self { whole: true, ..Self::linear(name) }
    }

    fn shows(&self, value: f64) -> bool {
        value.is_finite() && (value > 0.0 || !self.log)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trace {
    Line,
    Dashed,
    /// A line with a marker at each point, if they are few.
    Marked,
    Dots,
    /// Rings that point out dots of other series.
    Rings,
}

#[derive(Clone, Debug)]
pub struct Series {
    /// Empty for one that the legend leaves out.
    pub name: String,
    pub trace: Trace,
    /// Its number among the colours, dashes and markers.
    pub look: usize,
    pub points: Vec<[f64; 2]>,
}

/// A triangle on log-log axes whose long side, from `start` to x = `end`, has the slope `order`.
#[derive(Clone, Debug)]
pub struct Slope {
    pub start: [f64; 2],
    pub end: f64,
    pub order: i32,
}

impl Slope {
    /// The two ends of the long side, then the right angle.
    pub fn corners(&self) -> [[f64; 2]; 3] {
        let [x, y] = self.start;
        [self.start, [self.end, y * (self.end / x).powi(self.order)], [self.end, y]]
    }
}

/// More markers than this would hide their line.
const MOST_MARKERS: usize = 40;

impl Series {
    pub fn new(name: impl Into<String>, trace: Trace, look: usize, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self { name: name.into(), trace, look, points: points.into_iter().collect() }
    }

    /// The values over `first`, `first` + 1, …
    pub fn counted(name: impl Into<String>, trace: Trace, look: usize, first: usize, values: &[f64]) -> Self {
        Self::new(name, trace, look, (first..).zip(values).map(|(index, &value)| [index as f64, value]))
    }

    pub fn has_line(&self) -> bool {
        matches!(self.trace, Trace::Line | Trace::Dashed | Trace::Marked)
    }

    pub fn has_markers(&self) -> bool {
        !self.has_line() || self.trace == Trace::Marked && self.points.len() <= MOST_MARKERS
    }

    pub fn color(&self, ink: Ink) -> Color {
        if self.trace == Trace::Rings { ink.selection() } else { ink.series(self.look) }
    }

    /// Draws the series through `spots`, with markers at `marked`.
    pub fn draw(&self, drawing: &mut Drawing, spots: &[Spot], marked: &[Spot], style: &Style) {
        const DASHES: [&[f32]; 4] = [&[], &[5.0, 2.0], &[1.2, 1.6], &[5.0, 1.6, 1.2, 1.6]];
        let (color, in_print) = (self.color(style.ink), style.ink == Ink::Print);
        if self.has_line() {
            let dashes = match self.trace {
                Trace::Dashed => Pen::DASHED,
                _ => DASHES[if in_print { self.look % DASHES.len() } else { 0 }],
            };
            drawing.line(spots.iter().copied(), Pen { dashes, ..style.pen(color, 1.1) });
        }
        let crowding =
            if self.has_line() { 1.0 } else { (60.0 / self.points.len() as f32).powf(0.25).clamp(0.55, 1.0) };
        let (mut markers, radius) = (Outline::default(), 0.24 * style.em * crowding);
        for &at in marked {
            match self.trace {
                Trace::Rings => _ = markers.circle(at, 0.42 * style.em),
                _ => marker(&mut markers, at, radius, self.look),
            }
        }
        let is_hollow = self.trace == Trace::Rings || in_print && self.look % 2 == 1;
        if self.trace != Trace::Rings {
            drawing.fill(&markers, if is_hollow { style.ink.background() } else { color });
        }
        if is_hollow {
            drawing.stroke(&markers, style.pen(color, 0.8));
        }
    }
}

/// A disc, or a regular polygon of about the same area.
fn marker(outline: &mut Outline, at: Spot, radius: f32, look: usize) {
    let (corners, turn, reach): (u8, f32, f32) = match look % 5 {
        0 => {
            outline.circle(at, radius);
            return;
        }
        1 => (4, 0.5, 1.25),
        2 => (3, 0.0, 1.45),
        3 => (4, 0.0, 1.25),
        _ => (3, 0.5, 1.45),
    };
    let angles = (0..corners).map(|corner| std::f32::consts::TAU * (f32::from(corner) + turn) / f32::from(corners));
    outline.polygon(angles.map(|angle| at + reach * radius * spot(angle.sin(), -angle.cos()).coords));
}

impl Chart {
    pub fn new(title: impl Into<String>, x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self { title: title.into(), x, y, series, ..Self::default() }
    }

    fn shows(&self, [x, y]: [f64; 2]) -> bool {
        self.x.shows(x) && self.y.shows(y)
    }

    /// Scales that hold everything, with a margin.
    pub fn scales(&self) -> [Scale; 2] {
        let corners: Vec<[f64; 2]> = self.slopes.iter().flat_map(Slope::corners).collect();
        let points =
            || self.series.iter().flat_map(|series| &series.points).chain(&corners).filter(|&&point| self.shows(point));
        let threshold = self.threshold.filter(|&value| self.y.shows(value));
        let ranges =
            [range_of(points().map(|point| point[0])), range_of(points().map(|point| point[1]).chain(threshold))];
        [(&self.x, ranges[0], 0.04), (&self.y, ranges[1], 0.07)].map(|(axis, [low, high], margin)| {
            let range = match axis.places.len() {
                0 if axis.whole && high - low < 2.0 => [(low - 1.0).max(0.0), high + 1.0],
                0 => [low, high],
                places => [0.6, places as f64 + 0.4],
            };
            Scale::covering(range, if axis.log { Spacing::Log } else { Spacing::Linear }).padded(margin)
        })
    }

    /// The chart without the points that a picture of `columns` × `rows` cells could not tell apart.
    pub fn thinned(&self, [columns, rows]: [f64; 2]) -> Self {
        let [x, y] = self.scales();
        let column = |point: &[f64; 2]| (x.fraction(point[0]) * columns) as i64;
        let thin = |series: &Series| {
            let mut points: Vec<[f64; 2]> = series.points.iter().copied().filter(|&point| self.shows(point)).collect();
            if points.len() as f64 > 8.0 * columns && !series.has_line() {
                let mut taken = HashSet::new();
                points.retain(|point| taken.insert((column(point), (y.fraction(point[1]) * rows) as i64)));
            } else if points.len() as f64 > 2.0 * columns && series.has_line() {
                let runs = points.chunk_by(|a, b| column(a) == column(b));
                points = runs.flat_map(extremes).collect();
            }
            Series { points, name: series.name.clone(), ..*series }
        };
        let Self { title, x, y, threshold, slopes, .. } = self;
        let series = self.series.iter().map(thin).collect();
        Self { title: title.clone(), x: x.clone(), y: y.clone(), series, threshold: *threshold, slopes: slopes.clone() }
    }

    pub fn draw(&self, drawing: &mut Drawing, area: Area, style: &Style) {
        let ([x, y], em) = (self.scales(), style.em);
        let (x, y) = (
            Ruler { scale: x, name: &self.x.name, whole: self.x.whole, places: &self.x.places },
            Ruler { scale: y, name: &self.y.name, whole: self.y.whole, places: &[] },
        );
        let margins = [y.left_margin(area.height() - 4.0 * em, style), 0.4 * em, 1.2 * em, BOTTOM_MARGIN * em];
        let mut axes = Axes { frame: area.inset(margins), x, y };
        let thinned = self.thinned([2.0 * f64::from(area.width()), f64::from(area.height())]);
        let spots =
            |axes: &Axes, series: &Series| series.points.iter().map(|&point| axes.place(point)).collect::<Vec<Spot>>();

        let legend = Legend::new(&thinned.series, style);
        let mut obstacles: Vec<(Vec<Spot>, bool)> =
            thinned.series.iter().map(|series| (spots(&axes, series), series.has_line())).collect();
        obstacles
            .extend(self.slopes.iter().map(|slope| (slope.corners().map(|corner| axes.place(corner)).to_vec(), true)));
        for level in
            self.threshold_line(&axes).into_iter().flat_map(|line| [line, line.map(|end| spot(end.x, end.y - em))])
        {
            obstacles.push((level.to_vec(), true));
        }
        let legend = legend.place(&mut axes.frame, area, &obstacles);

        axes.draw_grid(drawing, style);
        self.draw_guides(drawing, &axes, style);
        for series in &thinned.series {
            let spots = spots(&axes, series);
            // In print, a long curve keeps a few markers to be known by.
            let stride = if series.has_markers() { 1 } else { spots.len().div_ceil(8).max(1) };
            let is_marked = series.has_markers() || style.ink == Ink::Print && series.trace == Trace::Marked;
            let marked: Vec<Spot> =
                spots.iter().copied().skip(stride / 2).step_by(stride).filter(|_| is_marked).collect();
            series.draw(drawing, &spots, &marked, style);
        }
        axes.draw(drawing, style);
        legend.draw(drawing);
    }

    fn threshold_line(&self, axes: &Axes) -> Option<[Spot; 2]> {
        let threshold = self.threshold.filter(|&value| self.y.shows(value))?;
        Some([axes.x.scale.low, axes.x.scale.high].map(|x| axes.place([x, threshold])))
    }

    fn draw_guides(&self, drawing: &mut Drawing, axes: &Axes, style: &Style) {
        let (em, accent) = (style.em, style.ink.accent());
        if let Some(line @ [_, end]) = self.threshold_line(axes) {
            drawing.line(line, Pen { dashes: Pen::DASHED, ..style.pen(accent, 0.9) });
            let shift = if end.y - axes.frame.top > 1.4 * em { -0.7 * em } else { 0.7 * em };
            drawing.text(
                &Label { color: accent, ..style.small("TOL") },
                spot(end.x - 0.4 * em, end.y + shift),
                [1.0, 0.5],
            );
        }
        for slope in &self.slopes {
            let corners @ [start, end, angle] = slope.corners().map(|corner| axes.place(corner));
            drawing.stroke(Outline::default().polygon(corners), style.pen(style.ink.text(), 0.6));
            drawing.text(&style.small(slope.order.to_string()), spot(end.x + 0.3 * em, (end.y + angle.y) / 2.0), LEFT);
            drawing.text(&style.small("1"), spot((start.x + end.x) / 2.0, start.y + 0.25 * em), TOP);
        }
    }
}

/// The lowest and the highest point, in their order.
fn extremes(run: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let by_height = |a: &usize, b: &usize| run[*a][1].total_cmp(&run[*b][1]);
    let mut places: Vec<usize> =
        (0..run.len()).min_by(by_height).into_iter().chain((0..run.len()).max_by(by_height)).collect();
    places.sort_unstable();
    places.dedup();
    places.into_iter().map(|place| run[place]).collect()
}
