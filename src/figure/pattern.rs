//! The sparsity plot of a matrix.

use super::axes::{Axes, BOTTOM_MARGIN, Ruler};
use super::drawing::{Area, Drawing, Outline};
use super::scale::Scale;
use super::style::Style;

/// A larger matrix is shown in this many blocks each way.
const MOST_BLOCKS: usize = 240;

#[derive(Clone)]
pub struct Pattern {
    pub title: String,
    pub size: usize,
    blocks: usize,
    /// Row by row, whether a block holds an entry.
    occupied: Vec<bool>,
    /// Entries to point out, as (row, column) from 0.
    pub marked: Vec<[usize; 2]>,
}

impl Pattern {
    pub fn new(title: impl Into<String>, size: usize, entries: impl Iterator<Item = [usize; 2]>) -> Self {
        let blocks = size.clamp(1, MOST_BLOCKS);
        let mut occupied = vec![false; blocks * blocks];
        entries.for_each(|[row, column]| occupied[row * blocks / size * blocks + column * blocks / size] = true);
        Self { title: title.into(), size, blocks, occupied, marked: vec![] }
    }

    /// Returns the frame.
    pub fn draw(&self, drawing: &mut Drawing, area: Area, style: &Style) -> Area {
        let (em, end) = (style.em, self.size.max(1) as f64 + 0.5);
        let x = Ruler { scale: Scale { log: false, low: 0.5, high: end }, name: "column", whole: true, places: &[] };
        let y = Ruler { scale: Scale { log: false, low: end, high: 0.5 }, name: "row", whole: true, places: &[] };
        let room = area.inset([y.left_margin(area.height(), style), 0.4 * em, 1.2 * em, BOTTOM_MARGIN * em]);
        let axes = Axes { frame: Area::centered(room.center(), [room.width().min(room.height()); 2]), x, y };

        let block = self.size as f64 / self.blocks as f64;
        let step = axes.frame.width() / self.blocks as f32;
        let dot = if step > 0.3 * em { 0.8 * step } else { step.max(0.08 * em) };
        let mut squares = Outline::default();
        for index in (0..self.occupied.len()).filter(|&index| self.occupied[index]) {
            let center = [index % self.blocks, index / self.blocks].map(|place| (place as f64 + 0.5) * block + 0.5);
            squares.polygon(Area::centered(axes.place(center), [dot; 2]).corners());
        }
        drawing.fill(&squares, style.ink.series(if self.marked.is_empty() { 0 } else { 3 }));
        let mut marks = Outline::default();
        for [row, column] in &self.marked {
            let center = axes.place([*column as f64 + 1.0, *row as f64 + 1.0]);
            marks.polygon(Area::centered(center, [dot.max(0.36 * em); 2]).corners());
        }
        drawing.fill(&marks, style.ink.selection());
        axes.draw(drawing, style);
        axes.frame
    }
}
