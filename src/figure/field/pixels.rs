//! A field as an image, with a depth buffer for surfaces.

use super::facets::{Facet, Terrain};
use super::projection::{Projected, Projection};
use crate::figure::drawing::{Area, Item, Spot};
use crate::mesh::NONE;
use crate::study::Layout;
use std::sync::Arc;
use tiny_skia::{IntSize, Pixmap};

/// Keeps an image inside an SVG or a PDF below 5 MB, even if it cannot be compressed.
const MOST_EMBEDDED_PIXELS: f32 = 1.2e6;
/// A cell of fewer pixels across is drawn in one colour.
const TINY_CELL: f32 = 2.5;

#[derive(Clone, Copy)]
pub struct Pixel {
    /// [`NONE`] for the background.
    pub cell: u32,
    pub nearness: f32,
    tone: u8,
    light: u8,
}

pub struct Pixels {
    area: Area,
    size: [usize; 2],
    /// Pixels per unit of the drawing.
    density: f32,
    /// The image takes the mean of this many pixels each way.
    oversampling: usize,
    pixels: Vec<Pixel>,
}

/// Remembers which cell lies under each pixel, so that new values on a fine mesh cost time in
/// proportion to the pixels and not to the cells.
#[derive(Default)]
pub struct Scratch(Option<(Arc<Layout>, Viewpoint, Arc<Pixels>)>);

/// All but the layout that decides which cell lies under a pixel.
type Viewpoint = (Projection, bool, Vec<usize>, f32);

fn has_tiny_cells(terrain: &Terrain, density: f32) -> bool {
    !terrain.look.surface && terrain.cell_size * density < TINY_CELL && terrain.mesh.cells.len() > 100_000
}

pub fn rasterise(terrain: &Terrain, scratch: &mut Scratch) -> Arc<Pixels> {
    let (style, window, layout) = (terrain.style, terrain.window, &terrain.plot.model.layout);
    let embeddable = (MOST_EMBEDDED_PIXELS / (window.width() * window.height())).sqrt();
    let density = if style.vector { style.density.min(embeddable) } else { style.density };
    let viewpoint = (terrain.projection.clone(), terrain.look.torn, terrain.plot.only.clone(), density);
    let is_tiny = has_tiny_cells(terrain, density);
    if let Some((.., pixels)) =
        scratch.0.as_ref().filter(|old| is_tiny && Arc::ptr_eq(&old.0, layout) && old.1 == viewpoint)
    {
        return pixels.clone();
    }
    let [left, top, right, bottom] =
        [window.left, window.top, window.right, window.bottom].map(|side| (side * density).round() / density);
    let (area, oversampling) =
        (Area { left, top, right, bottom }, if terrain.look.surface && density < 2.0 { 2 } else { 1 });
    let size = [area.width(), area.height()].map(|extent| (extent * density).round().max(1.0) as usize * oversampling);
    let background = Pixel { cell: NONE, nearness: f32::NEG_INFINITY, tone: 0, light: 0 };
    let mut pixels = Pixels {
        area,
        size,
        density: density * oversampling as f32,
        oversampling,
        pixels: vec![background; size[0] * size[1]],
    };
    for cell in terrain.cells() {
        terrain.facets(cell as usize, |facet| pixels.fill(&facet, cell));
    }
    let pixels = Arc::new(pixels);
    scratch.0 = is_tiny.then(|| (layout.clone(), viewpoint, pixels.clone()));
    pixels
}

impl Pixels {
    /// Sets the pixels with their centre in the facet, unless they show something nearer.
    fn fill(&mut self, facet: &Facet, cell: u32) {
        let (corner, density) = ([self.area.left, self.area.top].map(f64::from), f64::from(self.density));
        // In these coordinates the centres of the pixels are whole numbers.
        let [a, b, c] = facet.corners.map(|point| [0, 1].map(|axis| (point.at[axis] - corner[axis]) * density - 0.5));
        let span = |low: f64, high: f64, axis: usize| low.ceil() as usize..(high.ceil() as usize).min(self.size[axis]);
        let rows = span(a[1].min(b[1]).min(c[1]), a[1].max(b[1]).max(c[1]), 1);
        if rows.is_empty() {
            return;
        }
        let [u, v] = [b, c].map(|point| [point[0] - a[0], point[1] - a[1]]);
        let inverse_area = (u[0] * v[1] - u[1] * v[0]).recip();
        // The linear function with these values at the corners: its value at a, and its two slopes.
        let plane = |[at_a, at_b, at_c]: [f64; 3]| {
            let (along_u, along_v) = ((at_b - at_a) * inverse_area, (at_c - at_a) * inverse_area);
            [at_a, along_u * v[1] - along_v * u[1], along_v * u[0] - along_u * v[0]]
        };
        let tones = plane(facet.corners.map(|point| f64::from(point.tone) * 255.0 + 0.5));
        let depths = plane(facet.corners.map(|point| point.at.z));
        for row in rows {
            let (y, mut left, mut right) = (row as f64, f64::INFINITY, f64::NEG_INFINITY);
            for [p, q] in [[a, b], [b, c], [c, a]] {
                // Both facets of a side compute it alike, so no pixel falls between them.
                let [p, q] = if p[1] < q[1] { [p, q] } else { [q, p] };
                if p[1] <= y && y < q[1] {
                    let x = p[0] + (y - p[1]) / (q[1] - p[1]) * (q[0] - p[0]);
                    (left, right) = (left.min(x), right.max(x));
                }
            }
            for column in span(left, right, 0) {
                let at = |[start, across, down]: [f64; 3]| start + across * (column as f64 - a[0]) + down * (y - a[1]);
                let (pixel, nearness) = (&mut self.pixels[row * self.size[0] + column], at(depths) as f32);
                if nearness >= pixel.nearness {
                    *pixel = Pixel { cell, nearness, tone: at(tones) as u8, light: facet.light };
                }
            }
        }
    }

    pub fn image(&self, terrain: &Terrain) -> Option<Item> {
        let by_cell = has_tiny_cells(terrain, self.density);
        let color = |pixel: &Pixel| match pixel.cell {
            NONE => [0; 4],
            cell if by_cell => terrain.color(terrain.cell_tone(cell as usize)).0,
            _ => terrain.colors[usize::from(pixel.tone)].lit(pixel.light).0,
        };
        let mut colors: Vec<[u8; 4]> = self.pixels.iter().map(color).collect();
        let [width, height] = self.size.map(|extent| extent / self.oversampling);
        if self.oversampling == 2 {
            let mean = |first: usize| {
                let block = [0, 1, self.size[0], self.size[0] + 1].map(|offset| colors[first + offset]);
                std::array::from_fn(|channel| {
                    (block.iter().map(|color| u16::from(color[channel])).sum::<u16>() / 4) as u8
                })
            };
            colors = (0..height)
                .flat_map(|row| (0..width).map(move |column| 2 * (2 * row * width + column)))
                .map(mean)
                .collect();
        }
        let image = Pixmap::from_vec(colors.into_flattened(), IntSize::from_wh(width as u32, height as u32)?)?;
        Some(Item::Image(image, self.area))
    }

    pub fn at(&self, at: Spot) -> Option<Pixel> {
        let [column, row] = [at.x - self.area.left, at.y - self.area.top]
            .map(|offset| (offset * self.density).floor() as isize as usize);
        (column < self.size[0] && row < self.size[1]).then(|| self.pixels[row * self.size[0] + column])
    }

    /// The width of a pixel on the drawing.
    pub fn pitch(&self) -> f32 {
        self.density.recip()
    }

    /// Whether the surface is in front of the point at all pixels around it. A point on the surface
    /// always has a neighbour that is no nearer, however steep the surface is.
    pub fn hides(&self, point: Projected) -> bool {
        let (at, pitch) = (super::projection::flatten(point), self.pitch());
        let covers = |[x, y]: [f32; 2]| {
            let pixel = self.at(Spot::new(at.x + x * pitch, at.y + y * pitch));
            pixel.is_some_and(|pixel| pixel.nearness > point.z as f32 + 1.5 * pitch)
        };
        [[0.0, 0.0], [1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]].into_iter().all(covers)
    }
}
