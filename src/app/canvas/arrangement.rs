//! How a sheet's parts share the canvas.

use crate::figure::Sheet;
use eframe::egui::{Pos2, Rect, Vec2};

const ROW_HEIGHT: f32 = 19.0;
const GAP: f32 = 6.0;

/// Relative to the canvas' top left corner.
#[derive(Default)]
pub struct Arrangement {
    pub picture: Option<Rect>,
    pub charts: Vec<Rect>,
    pub table: Option<Rect>,
}

impl Arrangement {
    pub fn new(sheet: &Sheet, size: Vec2, with_table: bool) -> Self {
        let mut rest = Rect::from_min_size(Pos2::ZERO, size);
        let table = sheet.table.as_ref().filter(|_| with_table).map(|table| {
            let (height, below) = (((table.rows.len() + 1) as f32 * ROW_HEIGHT + 2.0 * GAP).min(0.42 * size.y), rest);
            rest.max.y -= height;
            below.with_min_y(rest.bottom() + GAP).shrink2(Vec2::new(2.0 * GAP, 0.0))
        });
        let is_beside = sheet.pictures() == 1 && rest.aspect_ratio() > 1.1;
        let (picture, strip) = match (sheet.pictures(), sheet.charts.len()) {
            (0, _) => (None, rest),
            (_, 0) => (Some(rest), Rect::NOTHING),
            _ => {
                let (picture, strip) = if is_beside {
                    rest.split_left_right_at_fraction(0.58)
                } else {
                    rest.split_top_bottom_at_fraction(0.55)
                };
                (Some(picture), strip)
            }
        };
        let count = sheet.charts.len() as f32;
        let chart = |index: usize| {
            let shares = [index as f32 / count, (index + 1) as f32 / count];
            let [start, end] = [0, 1].map(|end| {
                strip.lerp_inside(if is_beside { [end as f32, shares[end]] } else { [shares[end], end as f32] })
            });
            let area = Rect::from_min_max(start, end).shrink(GAP);
            Rect::from_center_size(
                area.center(),
                area.size().min(Vec2::new(f32::INFINITY, 1.1 * area.width())).max(Vec2::splat(40.0)),
            )
        };
        let picture = picture.map(|area| Rect::from_min_size(area.min, area.size().floor().max(Vec2::splat(8.0))));
        Self { picture, charts: (0..sheet.charts.len()).map(chart).collect(), table }
    }
}
