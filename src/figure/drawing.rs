//! A picture as paths, text and images, which every backend can write. The y axis points down.

use super::color::Color;
use super::font::{CAP_HEIGHT, Font};
use crate::notation::spans;
use nalgebra::Vector2;
use tiny_skia::{Path, PathBuilder, Pixmap};

pub type Spot = nalgebra::Point2<f32>;

pub fn spot(x: f32, y: f32) -> Spot {
    Spot::new(x, y)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Area {
    pub fn new(corner: Spot, [width, height]: [f32; 2]) -> Self {
        Self { left: corner.x, top: corner.y, right: corner.x + width, bottom: corner.y + height }
    }

    pub fn centered(center: Spot, size: [f32; 2]) -> Self {
        Self::new(center - Vector2::from(size) / 2.0, size)
    }

    pub fn around(spots: impl IntoIterator<Item = Spot>) -> Self {
        let far = spot(f32::INFINITY, f32::INFINITY);
        let (low, high) = spots.into_iter().fold((far, -far), |(low, high), at| (low.inf(&at), high.sup(&at)));
        Self { left: low.x, top: low.y, right: high.x, bottom: high.y }
    }

    pub fn width(&self) -> f32 {
        self.right - self.left
    }

    pub fn height(&self) -> f32 {
        self.bottom - self.top
    }

    pub fn center(&self) -> Spot {
        spot((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn corners(&self) -> [Spot; 4] {
        [
            spot(self.left, self.top),
            spot(self.right, self.top),
            spot(self.right, self.bottom),
            spot(self.left, self.bottom),
        ]
    }

    /// Without margins at the left, top, right and bottom. One unit always remains.
    pub fn inset(&self, [left, top, right, bottom]: [f32; 4]) -> Self {
        let size = [self.width() - left - right, self.height() - top - bottom];
        Self::new(spot(self.left + left, self.top + top), size.map(|extent| extent.max(1.0)))
    }

    pub fn expanded(&self, margin: f32) -> Self {
        self.inset([-margin; 4])
    }

    pub fn contains(&self, at: Spot) -> bool {
        (self.left..=self.right).contains(&at.x) && (self.top..=self.bottom).contains(&at.y)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }
}

/// Lines have round joins.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub color: Color,
    pub width: f32,
    /// Lengths of dashes and gaps, in units of the width.
    pub dashes: &'static [f32],
}

impl Pen {
    pub const DASHED: &[f32] = &[4.0, 2.5];

    pub fn dash_lengths(&self) -> Option<Vec<f32>> {
        (!self.dashes.is_empty()).then(|| self.dashes.iter().map(|length| length * self.width).collect())
    }
}

/// One line of text, which may hold subscripts.
#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    pub size: f32,
    pub color: Color,
    pub bold: bool,
    /// Otherwise it reads from the bottom up.
    pub upright: bool,
}

const SUBSCRIPT_SIZE: f32 = 0.72;

impl Label {
    pub fn width(&self) -> f32 {
        let width = |(span, lowered)| Font::get(self.bold).width(span) * if lowered { SUBSCRIPT_SIZE } else { 1.0 };
        self.size * spans(&self.text).map(width).sum::<f32>()
    }

    /// The box of an upright label that is placed as by [`Drawing::text`].
    pub fn area(&self, at: Spot, anchor: [f32; 2]) -> Area {
        let size = [self.width(), CAP_HEIGHT * self.size];
        Area::new(at - Vector2::new(anchor[0] * size[0], anchor[1] * size[1]), size)
    }

    /// Lines of at most `width`, broken between words where that is possible.
    pub fn wrapped(&self, width: f32) -> Vec<Self> {
        let line = |text: &str| Self { text: text.trim_end().to_owned(), ..self.clone() };
        let (mut lines, mut current) = (vec![], String::new());
        for word in self.text.split_inclusive([' ', '\n']) {
            let pieces: Vec<&str> =
                if line(word).width() > width { word.split_inclusive(|_| true).collect() } else { vec![word] };
            for piece in pieces {
                if current.ends_with('\n') || !current.is_empty() && line(&(current.clone() + piece)).width() > width {
                    lines.push(line(&std::mem::take(&mut current)));
                }
                current.push_str(piece);
            }
        }
        lines.extend((!current.is_empty()).then(|| line(&current)));
        lines
    }
}

/// Which point of a label is put at the given spot, as shares of its width and its height.
pub const CENTER: [f32; 2] = [0.5, 0.5];
pub const LEFT: [f32; 2] = [0.0, 0.5];
pub const RIGHT: [f32; 2] = [1.0, 0.5];
pub const TOP: [f32; 2] = [0.5, 0.0];
pub const BOTTOM: [f32; 2] = [0.5, 1.0];

pub enum Item {
    /// By the nonzero rule.
    Fill(Path, Color),
    Stroke(Path, Pen),
    /// A label without subscripts, and the start of its baseline.
    Text(Label, Spot),
    Image(Pixmap, Area),
    Clipped(Vec<Item>, Area),
}

pub struct Drawing {
    pub size: [f32; 2],
    pub background: Color,
    pub items: Vec<Item>,
}

/// Collects lines and shapes into one path.
#[derive(Default)]
pub struct Outline(PathBuilder);

impl Outline {
    pub fn line(&mut self, spots: impl IntoIterator<Item = Spot>) -> &mut Self {
        for (index, at) in spots.into_iter().enumerate() {
            if index == 0 { self.0.move_to(at.x, at.y) } else { self.0.line_to(at.x, at.y) }
        }
        self
    }

    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Spot>) -> &mut Self {
        self.line(corners).0.close();
        self
    }

    pub fn circle(&mut self, center: Spot, radius: f32) -> &mut Self {
        self.0.push_circle(center.x, center.y, radius);
        self
    }

    fn path(&self) -> Option<Path> {
        self.0.clone().finish()
    }
}

impl Drawing {
    pub fn new(size: [f32; 2], background: Color) -> Self {
        Self { size, background, items: vec![] }
    }

    pub fn area(&self) -> Area {
        Area::new(Spot::origin(), self.size)
    }

    pub fn fill(&mut self, outline: &Outline, color: Color) {
        self.items.extend(outline.path().map(|path| Item::Fill(path, color)));
    }

    pub fn stroke(&mut self, outline: &Outline, pen: Pen) {
        self.items.extend(outline.path().map(|path| Item::Stroke(path, pen)));
    }

    pub fn line(&mut self, spots: impl IntoIterator<Item = Spot>, pen: Pen) {
        self.stroke(Outline::default().line(spots), pen);
    }

    pub fn rectangle(&mut self, area: Area, color: Color) {
        self.fill(Outline::default().polygon(area.corners()), color);
    }

    pub fn frame(&mut self, area: Area, pen: Pen) {
        self.stroke(Outline::default().polygon(area.corners()), pen);
    }

    pub fn text(&mut self, label: &Label, at: Spot, anchor: [f32; 2]) {
        let (along, down) = if label.upright { (Vector2::x(), Vector2::y()) } else { (-Vector2::y(), Vector2::x()) };
        let mut start = at - along * anchor[0] * label.width() + down * (1.0 - anchor[1]) * CAP_HEIGHT * label.size;
        for (span, lowered) in spans(&label.text).filter(|span| !span.0.is_empty()) {
            let (size, drop) =
                if lowered { (SUBSCRIPT_SIZE * label.size, 0.2 * label.size) } else { (label.size, 0.0) };
            let run = Label {
                text: span.replace(
                    |character: char| character.is_control() || character > '\u{fffd}' && character < '\u{10000}',
                    " ",
                ),
                size,
                ..*label
            };
            let width = run.width();
            self.items.push(Item::Text(run, start + down * drop));
            start += along * width;
        }
    }

    /// Lines of text from the top of `area` down. Returns the height that they take.
    pub fn paragraph(&mut self, label: &Label, area: Area, alignment: f32) -> f32 {
        let (lines, step) = (label.wrapped(area.width()), 1.35 * label.size);
        for (index, line) in lines.iter().enumerate() {
            let at = spot(area.left + alignment * area.width(), area.top + (index as f32 + 0.5) * step);
            self.text(line, at, [alignment, 0.5]);
        }
        lines.len() as f32 * step
    }

    /// What `draw` adds is cut off at the rim of `area`.
    pub fn clipped(&mut self, area: Area, draw: impl FnOnce(&mut Self)) {
        let before = self.items.len();
        draw(self);
        let inside = self.items.split_off(before);
        self.items.push(Item::Clipped(inside, area));
    }

    /// The labels, clipped or not, each with the start of its baseline.
    pub fn labels(&self) -> Vec<(&Label, Spot)> {
        fn collect(items: &[Item]) -> Vec<(&Label, Spot)> {
            let of_item = |item| match item {
                &Item::Text(ref label, start) => vec![(label, start)],
                Item::Clipped(inside, _) => collect(inside),
                _ => vec![],
            };
            items.iter().flat_map(of_item).collect()
        }
        collect(&self.items)
    }
}
