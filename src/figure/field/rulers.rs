//! The axes around a field, and its colour bar.

use super::projection::Projection;
use super::{FieldPlot, Look};
use crate::figure::axes::{Axes, BOTTOM_MARGIN, Ruler, label_width};
use crate::figure::drawing::{Area, CENTER, Drawing, LEFT, Label, Outline, Spot, TOP, spot};
use crate::figure::scale::{Scale, Ticks};
use crate::figure::style::Style;
use crate::mesh::Rect;
use nalgebra::{Vector2, Vector3};

/// Between a flat field and its rulers, in units of the font size.
pub const GAP: f32 = 0.5;

/// To the right of a surface, for the last label of its floor.
pub const SURFACE_MARGIN: f32 = 2.8;

fn ruler(bounds: Rect, axis: usize) -> Ruler<'static> {
    Ruler {
        scale: Scale { log: false, low: bounds.min[axis], high: bounds.max[axis] },
        name: ["x", "y"][axis],
        whole: false,
        places: &[],
    }
}

/// The room for the rulers at the left, top, right and bottom.
pub fn margins(plot: &FieldPlot, look: &Look, has_left_ruler: bool, style: &Style) -> [f32; 4] {
    let em = style.em;
    if look.surface {
        return [
            label_width(&plot.scale.ticks(6.0, false), style).max(1.6 * em) + 1.3 * em,
            0.5 * em,
            SURFACE_MARGIN * em,
            3.1 * em,
        ];
    }
    let left = ruler(plot.bounds(), 1).left_margin(30.0 * em, style) + GAP * em;
    [if has_left_ruler { left } else { em }, 0.6 * em, em, (BOTTOM_MARGIN + GAP) * em]
}

pub fn draw_flat(drawing: &mut Drawing, projection: &Projection, has_left_ruler: bool, style: &Style) {
    let visible = projection.visible(projection.frame);
    let visible = if projection.camera.zoom > 1.0 { visible } else { projection.bounds };
    let axes = Axes { frame: projection.frame, x: ruler(visible, 0), y: ruler(visible, 1) };
    axes.draw_detached(drawing, GAP * style.em, has_left_ruler, style);
}

/// The floor and the two far walls of the box around a surface, with grid lines and rulers.
pub fn draw_box(drawing: &mut Drawing, plot: &FieldPlot, projection: &Projection, window: Area, style: &Style) {
    let (em, away) = (style.em, projection.away());
    let place = |shares: Vector3<f64>| projection.spot(projection.bounds.at(shares.xy()), shares.z);
    let with = |mut shares: Vector3<f64>, axis: usize, share: f64| {
        shares[axis] = share;
        shares
    };
    let far = away.map(|component| f64::from(component > 0.0)).push(0.0);
    let near = far.xy().map(|share| 1.0 - share).push(0.0);
    let [first, second] = [with(far, 0, near.x), with(far, 1, near.y)];
    let leftmost = if place(first).x < place(second).x { first } else { second };

    let (mut grid, mut rulers, mut taken) = (Outline::default(), Outline::default(), Vec::<Area>::new());
    let mut put = |drawing: &mut Drawing, label: Label, at: Spot, outward: Vector2<f32>| {
        // The label's box lies on the outer side of `at`, and gives way to those before it.
        let anchor = (outward / outward.amax()).map(|component| 0.5 - 0.5 * component).into();
        let area = |at: Spot| label.area(at, anchor).expanded(0.15 * em);
        let overhang = Vector2::new(
            (window.left - area(at).left).max(0.0) + (window.right - area(at).right).min(0.0),
            (window.bottom - 0.15 * em - area(at).bottom).min(0.0),
        );
        let at = if projection.camera.zoom > 1.0 { at } else { at + overhang };
        let places = [at, at + Vector2::y() * 0.5 * em * outward.y.ceil()];
        if let Some(at) = places.into_iter().find(|&at| !taken.iter().any(|other| other.overlaps(&area(at)))) {
            taken.push(area(at));
            drawing.text(&label, at, anchor);
        }
    };
    for axis in [2, 0, 1] {
        let (scale, base) =
            if axis == 2 { (plot.scale, leftmost) } else { (ruler(projection.bounds, axis).scale, near) };
        let [start, end] = [0.0, 1.0].map(|share| place(with(base, axis, share)));
        let across = if axis == 2 {
            -Vector2::x()
        } else {
            (place(base) - place(with(base, 1 - axis, far[1 - axis]))).normalize()
        };
        let ticks = match axis {
            2 if !plot.has_color_bar() || (end - start).norm() < em => Ticks::default(),
            _ => scale.ticks((end - start).norm() / (if axis == 2 { 2.2 } else { 2.7 } * em), false),
        };
        let shares = ticks.major.iter().map(|tick| scale.fraction(tick.0));
        for share in shares.clone().chain([0.0, 1.0]) {
            let ends = if axis == 2 { [first, far, second] } else { [near, far, with(far, 2, 1.0)] };
            grid.line(ends.map(|point| place(with(point, axis, share))));
        }
        rulers.line([start, end]);
        for (share, (_, text)) in shares.zip(&ticks.major) {
            let foot = start.lerp(&end, share as f32);
            rulers.line([foot, foot + 0.33 * em * across]);
            // On the floor the labels hang a little lower, clear of the lowest one of the height.
            put(
                drawing,
                style.small(text),
                foot + 0.55 * em * across + Vector2::y() * if axis < 2 { 0.3 * em } else { -0.1 * em },
                across,
            );
        }
        if axis < 2 {
            let normal = Vector2::new(start.y - end.y, end.x - start.x).normalize();
            let outward = normal * normal.dot(&across).signum();
            let clearance = outward.x.abs() * label_width(&ticks, style) + (1.1 * outward.y.abs() + 1.2) * em;
            put(
                drawing,
                style.label(ticks.caption(["x", "y"][axis])),
                start.lerp(&end, 0.5) + clearance * outward,
                outward,
            );
        } else if ticks.exponent != 0 {
            put(
                drawing,
                style.small(format!("·{}", crate::notation::power_of_ten(ticks.exponent))),
                end - Vector2::y() * 0.9 * em,
                -Vector2::y(),
            );
        }
    }
    drawing.stroke(&grid, style.pen(style.ink.grid(), 0.5));
    drawing.stroke(&rulers, style.pen(style.ink.text(), 0.6));
}

/// The width of the bar, and the least room for its labels: with that, the domain stays in place
/// while painting changes them.
const BAR: f32 = 0.95;
const LABELS: f32 = 2.7;

/// The room for the colour bar, to the right of the fields.
pub fn bar_margin(plot: &FieldPlot, style: &Style) -> f32 {
    let labels = label_width(&plot.scale.ticks(9.0, false), style).max(LABELS * style.em);
    if plot.has_color_bar() { labels + (BAR + 2.5) * style.em } else { 0.0 }
}

/// Draws the bar at `left`, as tall as `frame` or a least height.
pub fn draw_color_bar(drawing: &mut Drawing, plot: &FieldPlot, left: f32, frame: Area, style: &Style) {
    const STEPS: u8 = 64;
    let em = style.em;
    let bar =
        Area::centered(spot(left + (0.2 + BAR / 2.0) * em, frame.center().y), [BAR * em, frame.height().max(4.0 * em)]);
    let level = |share: f32| bar.bottom - share * bar.height();
    for step in 0..STEPS {
        // Each stripe reaches under the next, so that no seam shows.
        let [bottom, top] = [step, (step + 2).min(STEPS)].map(|step| level(f32::from(step) / f32::from(STEPS)));
        drawing
            .rectangle(Area { top, bottom, ..bar }, plot.map_in(style.ink).at(f32::from(step) / f32::from(STEPS - 1)));
    }
    let (ticks, mut lines) = (plot.scale.ticks(bar.height() / (2.4 * em), false), Outline::default());
    let beside = |value: f64, offset: f32| spot(bar.right + offset * em, level(plot.scale.fraction(value) as f32));
    for (value, text) in &ticks.major {
        lines.line([beside(*value, 0.0), beside(*value, 0.33)]);
        drawing.text(&style.small(text), beside(*value, 0.55), LEFT);
    }
    drawing.stroke(lines.polygon(bar.corners()), style.pen(style.ink.text(), 0.6));
    let (name, middle) = (
        style.label(ticks.caption(&plot.symbol)),
        spot(bar.right + label_width(&ticks, style) + 1.15 * em, bar.center().y),
    );
    match name.text.chars().count() {
        1 => drawing.text(&name, middle + Vector2::x() * 0.3 * em, CENTER),
        _ => drawing.text(&Label { upright: false, ..name }, middle, TOP),
    }
}
