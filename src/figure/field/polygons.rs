//! A field as filled polygons.

use super::bands::{BANDS, ColorPiece, cut_into_bands};
use super::depth_order::far_to_near;
use super::facets::Facet;
use super::projected_field::ProjectedField;
use crate::figure::area::{Spot, spot};
use crate::figure::color::Color;
use crate::figure::color_map::nearest_step;
use crate::figure::drawing::Drawing;
use crate::figure::outline::Outline;
use crate::figure::pen::Pen;
use crate::figure::style::Output;
use crate::mesh::chains;
use crate::platform::giving_way;
use std::collections::{BTreeMap, BTreeSet};

/// Corners are rounded to a grid with so many lines per unit, so that neighbours agree on them.
const GRID_LINES: f32 = 128.0;
/// A facet of a surface gets one colour if its tones are closer than so many bands. That keeps the file small.
const UNCUT_BANDS: f32 = 3.0;
/// The width of the line that closes a seam: in pixels for an image, and in points for a vector file.
const SEAM_PIXELS: f32 = 0.9;
const SEAM_POINTS: f32 = 0.35;
/// Between the narrow bands of a flat function it must be wider, and there it shifts nothing that shows.
const BAND_SEAM_POINTS: f32 = 0.9;

pub fn draw_polygons(drawing: &mut Drawing, field: &ProjectedField, cells: &[u32]) {
    if field.look.surface {
        draw_surface(drawing, field, cells);
    } else {
        draw_flat(drawing, field, cells);
    }
}

/// One path for each colour.
fn draw_flat(drawing: &mut Drawing, field: &ProjectedField, cells: &[u32]) {
    let mut regions_by_step: BTreeMap<usize, Region> = BTreeMap::new();
    for &cell in giving_way(cells) {
        for facet in facets_of(field, cell as usize) {
            for piece in pieces_of(field, &facet) {
                regions_by_step.entry(nearest_step(piece.tone)).or_default().add(&piece.corners);
            }
        }
    }
    for (step, region) in giving_way(regions_by_step) {
        fill_seamlessly(drawing, field, &region.into_outline(), field.colors[step]);
    }
}

/// The painter's method: far facets first.
fn draw_surface(drawing: &mut Drawing, field: &ProjectedField, cells: &[u32]) {
    let elevation = field.projection.camera.elevation;
    for cell in giving_way(far_to_near(field.mesh, cells, field.projection.away())) {
        let mut facets = facets_of(field, cell);
        if field.cuts > 1 {
            facets.sort_by(|a, b| b.ground_distance(elevation).total_cmp(&a.ground_distance(elevation)));
        }
        for facet in facets {
            for piece in surface_pieces_of(field, &facet) {
                let color = field.color(piece.tone).lit(facet.light);
                fill_seamlessly(drawing, field, &Outline::of_polygon(piece.corners), color);
            }
        }
    }
}

fn facets_of(field: &ProjectedField, cell: usize) -> Vec<Facet> {
    let mut facets = vec![];
    field.for_each_colored_facet(cell, |facet| facets.push(facet));
    facets
}

fn pieces_of(field: &ProjectedField, facet: &Facet) -> Vec<ColorPiece> {
    if field.plot.is_function() { cut_into_bands(facet) } else { vec![ColorPiece::whole(facet, facet.corners[0].tone)] }
}

fn surface_pieces_of(field: &ProjectedField, facet: &Facet) -> Vec<ColorPiece> {
    let tones = facet.corners.map(|corner| corner.tone);
    let is_nearly_even = tones.iter().all(|tone| (tone - tones[0]).abs() < UNCUT_BANDS / BANDS);
    if is_nearly_even {
        let mean = tones.iter().sum::<f32>() / 3.0;
        vec![ColorPiece::whole(facet, mean)]
    } else {
        pieces_of(field, facet)
    }
}

/// A thin line in the same colour closes the seams that antialiasing leaves between polygons.
fn fill_seamlessly(drawing: &mut Drawing, field: &ProjectedField, outline: &Outline, color: Color) {
    let width = if field.style.output == Output::Raster {
        SEAM_PIXELS / field.style.density
    } else if field.plot.is_function() && !field.look.surface {
        BAND_SEAM_POINTS
    } else {
        SEAM_POINTS
    };
    drawing.fill(outline, color);
    drawing.stroke(outline, Pen::solid(color, width));
}

type GridPoint = [i32; 2];

/// A union of polygons, as the directed sides on its rim.
#[derive(Default)]
struct Region {
    sides: BTreeSet<[GridPoint; 2]>,
}

impl Region {
    /// Two polygons pass a common side in opposite directions, and so it drops out.
    fn add(&mut self, corners: &[Spot]) {
        for (k, &corner) in corners.iter().enumerate() {
            let from = to_grid(corner);
            let to = to_grid(corners[(k + 1) % corners.len()]);
            if from == to {
                continue;
            }
            let was_shared = self.sides.remove(&[to, from]);
            if !was_shared {
                self.sides.insert([from, to]);
            }
        }
    }

    fn into_outline(self) -> Outline {
        let mut outline = Outline::default();
        for ring in chains(self.sides.into_iter().collect()) {
            outline.polygon(ring.into_iter().map(from_grid));
        }
        outline
    }
}

fn to_grid(at: Spot) -> GridPoint {
    [(at.x * GRID_LINES).round() as i32, (at.y * GRID_LINES).round() as i32]
}

fn from_grid([x, y]: GridPoint) -> Spot {
    spot(x as f32 / GRID_LINES, y as f32 / GRID_LINES)
}
