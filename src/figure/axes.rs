//! The frame of a flat plot, with its ticks and captions.

use super::drawing::{Area, BOTTOM, Drawing, Label, Outline, RIGHT, Spot, TOP, spot};
use super::scale::{Scale, Ticks};
use super::style::Style;

pub struct Ruler<'a> {
    pub scale: Scale,
    pub name: &'a str,
    /// Whether its ticks are integers.
    pub whole: bool,
    /// The names of the places 1, 2, 3, … on a horizontal axis that has no numbers.
    pub places: &'a [String],
}

/// The width of the widest label.
pub fn label_width(ticks: &Ticks, style: &Style) -> f32 {
    ticks.major.iter().map(|(_, text)| style.small(text).width()).fold(0.0, f32::max)
}

impl Ruler<'_> {
    pub fn vertical_ticks(&self, length: f32, style: &Style) -> Ticks {
        self.scale.ticks(length / (2.4 * style.em), self.whole)
    }

    fn horizontal_ticks(&self, length: f32, style: &Style) -> Ticks {
        if !self.places.is_empty() {
            return Ticks::named(self.places, (length / self.places.len() as f32 / (0.55 * style.em)) as usize);
        }
        let widest = label_width(&self.scale.ticks(length / (3.4 * style.em), self.whole), style);
        self.scale.ticks(length / (widest + 1.3 * style.em).max(3.4 * style.em), self.whole)
    }

    /// The room that the ruler needs beside a frame of about this height.
    pub fn left_margin(&self, height: f32, style: &Style) -> f32 {
        label_width(&self.vertical_ticks(height, style), style) + 2.3 * style.em
    }
}

/// The room below a frame, in units of the font size.
pub const BOTTOM_MARGIN: f32 = 3.0;

pub struct Axes<'a> {
    pub frame: Area,
    pub x: Ruler<'a>,
    pub y: Ruler<'a>,
}

impl Axes<'_> {
    pub fn place(&self, [x, y]: [f64; 2]) -> Spot {
        let [across, up] =
            [self.x.scale.fraction(x), self.y.scale.fraction(y)].map(|share| share.clamp(-1e3, 1e3) as f32);
        spot(self.frame.left + across * self.frame.width(), self.frame.bottom - up * self.frame.height())
    }

    fn ticks(&self, style: &Style) -> [Ticks; 2] {
        [self.x.horizontal_ticks(self.frame.width(), style), self.y.vertical_ticks(self.frame.height(), style)]
    }

    /// Where a value lies on the bottom (0) or the left (1) side.
    fn foot(&self, axis: usize, value: f64) -> Spot {
        self.place(if axis == 0 { [value, self.y.scale.low] } else { [self.x.scale.low, value] })
    }

    pub fn draw_grid(&self, drawing: &mut Drawing, style: &Style) {
        let (mut lines, [across, up]) = (Outline::default(), self.ticks(style));
        for foot in across.major.iter().map(|tick| self.foot(0, tick.0)) {
            lines.line([foot, spot(foot.x, self.frame.top)]);
        }
        for foot in up.major.iter().map(|tick| self.foot(1, tick.0)) {
            lines.line([foot, spot(self.frame.right, foot.y)]);
        }
        drawing.stroke(&lines, style.pen(style.ink.grid(), 0.5));
    }

    /// The frame, with its rulers.
    pub fn draw(&self, drawing: &mut Drawing, style: &Style) {
        drawing.frame(self.frame, style.pen(style.ink.text(), 0.6));
        self.draw_detached(drawing, 0.0, true, style);
    }

    /// The rulers alone, at a distance of `gap` from the frame.
    pub fn draw_detached(&self, drawing: &mut Drawing, gap: f32, has_left_ruler: bool, style: &Style) {
        let (em, frame, ticks) = (style.em, self.frame, self.ticks(style));
        let mut lines = Outline::default();
        let sides = [(self.x.scale, spot(0.0, 1.0).coords, TOP), (self.y.scale, spot(-1.0, 0.0).coords, RIGHT)];
        for (axis, (scale, outward, anchor)) in sides.into_iter().enumerate().take(1 + usize::from(has_left_ruler)) {
            let foot = |value: f64| self.foot(axis, value) + gap * outward;
            lines.line([foot(scale.low), foot(scale.high)]);
            let mut last = None;
            for (value, text) in &ticks[axis].major {
                lines.line([foot(*value), foot(*value) + 0.33 * em * outward]);
                let (label, at) = (style.small(text), foot(*value) + 0.6 * em * outward);
                // On a short ruler, a label gives way to the one before.
                if !last.is_some_and(|last: Area| last.expanded(0.25 * em).overlaps(&label.area(at, anchor))) {
                    last = Some(label.area(at, anchor));
                    drawing.text(&label, at, anchor);
                }
            }
            for &value in &ticks[axis].minor {
                lines.line([foot(value), foot(value) + 0.18 * em * outward]);
            }
        }
        drawing.stroke(&lines, style.pen(style.ink.text(), 0.6));
        let center = frame.center();
        drawing.text(&style.label(ticks[0].caption(self.x.name)), spot(center.x, frame.bottom + gap + 1.85 * em), TOP);
        let name = style.label(ticks[1].caption(self.y.name));
        let beside = spot(frame.left - gap - label_width(&ticks[1], style) - 1.2 * em, center.y);
        match name.text.chars().count() {
            _ if !has_left_ruler => {}
            1 => drawing.text(&name, beside, RIGHT),
            _ => drawing.text(&Label { upright: false, ..name }, beside, BOTTOM),
        }
    }
}
