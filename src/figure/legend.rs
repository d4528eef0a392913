//! A chart's legend, in a place where it hides nothing.

use super::chart::{Series, Trace};
use super::drawing::{Area, Drawing, LEFT, Spot, spot};
use super::style::{Ink, Style};

/// The height of an entry, and the width of its sample, in units of the font size.
const ROW: f32 = 1.25;
const SAMPLE: f32 = 2.6;

pub struct Legend<'a> {
    entries: Vec<&'a Series>,
    style: &'a Style,
    column_width: f32,
    columns: usize,
    area: Area,
    is_boxed: bool,
}

impl<'a> Legend<'a> {
    pub fn new(series: &'a [Series], style: &'a Style) -> Self {
        let entries: Vec<&Series> =
            series.iter().filter(|series| !series.name.is_empty() && !series.points.is_empty()).collect();
        let widest = entries.iter().map(|series| style.small(&series.name).width()).fold(0.0, f32::max);
        let column_width = widest + (SAMPLE + 0.6) * style.em;
        let area = Area::new(Spot::origin(), [column_width, (entries.len() as f32 * ROW + 0.4) * style.em]);
        Self { entries, style, column_width, columns: 1, area, is_boxed: true }
    }

    /// Finds a free place in `frame`. If there is none, the legend goes above the frame, which shrinks.
    /// Each obstacle is a list of spots, and whether they are joined.
    pub fn place(self, frame: &mut Area, panel: Area, obstacles: &[(Vec<Spot>, bool)]) -> Self {
        let (em, size) = (self.style.em, [self.area.width(), self.area.height()]);
        let room = frame.expanded(-0.5 * em);
        let slack = [room.width() - size[0], room.height() - size[1]];
        let shares = [[1.0, 0.0], [0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.5, 0.0], [0.5, 1.0], [1.0, 0.5], [0.0, 0.5]];
        let mut places =
            shares.into_iter().map(|[x, y]| Area::new(spot(room.left + x * slack[0], room.top + y * slack[1]), size));
        let is_free =
            |place: &Area| !obstacles.iter().any(|(spots, joined)| touches(spots, *joined, place.expanded(0.4 * em)));
        if let Some(area) =
            places.find(|place| self.entries.is_empty() || slack[0] >= 0.0 && slack[1] >= 0.0 && is_free(place))
        {
            return Self { area, ..self };
        }
        let columns = ((panel.width() / self.column_width) as usize).clamp(1, self.entries.len());
        let size = [columns as f32 * self.column_width, (self.entries.len().div_ceil(columns) as f32 * ROW + 0.4) * em];
        let left = (frame.center().x - size[0] / 2.0).min(panel.right - size[0]).max(panel.left);
        *frame = frame.inset([0.0, size[1], 0.0, 0.0]);
        Self { columns, area: Area::new(spot(left, panel.top), size), is_boxed: false, ..self }
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        let (style, em) = (self.style, self.style.em);
        if self.is_boxed && !self.entries.is_empty() {
            drawing.rectangle(self.area, style.ink.background());
            drawing.frame(self.area, style.pen(style.ink.grid(), 0.6));
        }
        let rows = self.entries.len().div_ceil(self.columns);
        for (index, series) in self.entries.iter().enumerate() {
            let left = self.area.left + (index / rows) as f32 * self.column_width;
            let at = |offset: f32| {
                spot(left + offset * em, self.area.top + (((index % rows) as f32 + 0.5) * ROW + 0.2) * em)
            };
            let is_marked = series.has_markers() || style.ink == Ink::Print && series.trace == Trace::Marked;
            series.draw(drawing, &[at(0.4), at(SAMPLE - 0.4)], &[at(SAMPLE / 2.0)][..usize::from(is_marked)], style);
            drawing.text(&style.small(&series.name), at(SAMPLE), LEFT);
        }
    }
}

fn touches(spots: &[Spot], joined: bool, area: Area) -> bool {
    let crosses = |pair: &[Spot]| {
        let steps = ((pair[1] - pair[0]).norm() / 2.0).min(1e3) as usize;
        (1..steps).any(|step| area.contains(pair[0].lerp(&pair[1], step as f32 / steps as f32)))
    };
    spots.iter().any(|&at| area.contains(at)) || joined && spots.windows(2).any(crosses)
}
