//! The lines on a field: mesh, contours, jumps of ρ, borders and the boundary.

use super::Values;
use super::facets::Terrain;
use super::pixels::Pixels;
use super::polygons::crossing;
use super::projection::{Projected, flatten};
use crate::figure::color::Color;
use crate::figure::drawing::{Drawing, Outline, Pen, Spot};
use crate::figure::style::Ink;
use crate::mesh::Side;
use crate::study::Rim;

/// Lines on a field do not follow the theme, because the field's colours do not.
pub const DARK: Color = Color::hex(0x1c222b);
const CONTOURS: u8 = 12;
/// ρ counts as jumping where it changes by more than this factor.
const JUMP: f64 = 5.0;

/// Draws on a field, and leaves out what a surface hides.
pub struct Pencil<'a> {
    pub terrain: &'a Terrain<'a>,
    pub relief: Option<&'a Pixels>,
}

impl Pencil<'_> {
    /// Adds the visible parts of the line through `points`.
    pub fn trace(&self, outline: &mut Outline, points: impl IntoIterator<Item = Projected>) {
        let Some(relief) = self.relief else {
            outline.line(points.into_iter().map(flatten));
            return;
        };
        let (points, mut run): (Vec<Projected>, Vec<Spot>) = (points.into_iter().collect(), vec![]);
        for pair in points.windows(2) {
            let steps = ((pair[1] - pair[0]).xy().norm() / f64::from(1.5 * relief.pitch())).clamp(1.0, 2000.0) as usize;
            let kept = run.len() + usize::from(run.is_empty());
            let mut corners = kept;
            for point in (0..=steps).map(|step| pair[0].lerp(&pair[1], step as f64 / steps as f64)) {
                if relief.hides(point) {
                    outline.line(std::mem::take(&mut run));
                    corners = 1;
                } else {
                    // Along one straight piece, only the last visible point counts.
                    run.truncate(corners);
                    run.push(flatten(point));
                }
            }
        }
        outline.line(run);
    }

    pub fn trace_sides(&self, sides: impl IntoIterator<Item = Side>) -> Outline {
        let mut outline = Outline::default();
        for side in sides {
            self.trace(&mut outline, self.terrain.on_side(side));
        }
        outline
    }

    /// A line with a pale rim, which shows on every colour.
    pub fn stroke_with_halo(&self, drawing: &mut Drawing, outline: &Outline, pen: Pen) {
        let width = pen.width + pen.width.min(self.terrain.style.em / 9.0) * 1.3;
        drawing.stroke(outline, Pen { color: Color::WHITE.faded(0.45), width, dashes: &[] });
        drawing.stroke(outline, pen);
    }

    /// A pale line on a dark colour map, and else a dark one.
    fn stroke_in_contrast(&self, drawing: &mut Drawing, outline: &Outline, weight: f32) {
        let Terrain { plot, style, .. } = self.terrain;
        if matches!(plot.values, Values::Function(_) | Values::Rho) && plot.map_in(style.ink).is_dark() {
            drawing.stroke(outline, style.pen(DARK.faded(0.22), 2.0 * weight));
            drawing.stroke(outline, style.pen(Color::WHITE.faded(0.8), 0.85 * weight));
        } else {
            self.stroke_with_halo(drawing, outline, style.pen(DARK, weight));
        }
    }

    /// The size of a typical subdomain on the drawing, in units of the font size.
    pub fn subdomain_size(&self) -> f32 {
        let terrain = self.terrain;
        let cells = terrain.mesh.cells.len() as f32 / if terrain.mesh.cells[0].is_triangle() { 2.0 } else { 1.0 };
        terrain.cell_size * (cells / terrain.layout.patches.len() as f32).sqrt() / terrain.style.em
    }

    pub fn draw_lines(&self, drawing: &mut Drawing) {
        let Terrain { look, style, plot, mesh, cell_size, .. } = self.terrain;
        let sides = || self.terrain.cells().into_iter().flat_map(|cell| mesh.sides_of(cell as usize));
        if (look.mesh || plot.marks.mesh) && *cell_size > 0.3 * style.em {
            let is_first = |side: &Side| self.neighbour(*side).is_none_or(|other| other > side.cell);
            let (color, strength) =
                match (look.surface, plot.map_in(style.ink).is_dark() && matches!(plot.values, Values::Function(_))) {
                    (true, true) => (Color::hex(0x59606b), 0.75),
                    (true, false) => (DARK, 0.5),
                    (false, _) => (Color::hex(0x77828f), 0.42),
                };
            let color = color.faded(strength * (cell_size / style.em).clamp(0.6, 1.5));
            drawing.stroke(&self.trace_sides(sides().filter(is_first)), style.pen(color, 0.35));
        }
        if look.contours && matches!(plot.values, Values::Function(_)) {
            self.stroke_in_contrast(drawing, &self.contours(), 0.4);
        }
        let wants_jumps = look.jumps && plot.marks.jumps || look.contours && matches!(plot.values, Values::Rho);
        if wants_jumps && *cell_size > 0.2 * style.em {
            let steps_down = |side: &Side| {
                mesh.across(*side).is_some_and(|other| plot.model.rho_at(side.cell) > JUMP * plot.model.rho_at(other))
            };
            let color = if style.ink == Ink::Print { Color::BLACK } else { Color::hex(0xff9a3d) };
            drawing.stroke(
                &self.trace_sides(sides().filter(steps_down)),
                style.pen(color, 0.65 * (cell_size / style.em).clamp(0.35, 1.0)),
            );
        }
        let weight = (self.subdomain_size() / 7.0).clamp(0.35, 1.0);
        if look.borders && self.subdomain_size() > 0.45 {
            self.stroke_in_contrast(drawing, &self.rims(Rim::Border, self.shown()), 0.7 * weight);
        }
        let (ink, dashes) = (style.ink.boundary(), if look.surface { &[] } else { Pen::DASHED });
        drawing.stroke(&self.rims(Rim::Neumann, self.shown()), Pen { dashes, ..style.pen(ink, 0.7) });
        drawing.stroke(&self.rims(Rim::Dirichlet, self.shown()), style.pen(ink, if look.surface { 0.9 } else { 1.5 }));
    }

    /// The subdomains that may be seen.
    pub fn shown(&self) -> impl Iterator<Item = usize> {
        let Terrain { plot, layout, look, projection, window, .. } = self.terrain;
        let visible = projection.visible(*window);
        (0..layout.patches.len())
            .filter(move |&i| plot.shows(i) && (look.surface || layout.outlines()[i].bounds.overlaps(&visible)))
    }

    /// The cell across the side, if the picture joins the two there.
    fn neighbour(&self, side: Side) -> Option<usize> {
        let Terrain { mesh, look, plot, .. } = self.terrain;
        let may_part = look.torn || look.surface || !plot.only.is_empty();
        let has_steps = look.surface && matches!(plot.values, Values::Rho);
        let is_joined = |&other: &usize| {
            !has_steps && (!may_part || self.terrain.subdomain(other) == self.terrain.subdomain(side.cell))
        };
        mesh.across(side).filter(is_joined)
    }

    pub fn rims(&self, rim: Rim, subdomains: impl Iterator<Item = usize>) -> Outline {
        let (terrain, outlines) = (self.terrain, self.terrain.layout.outlines());
        if terrain.look.surface {
            return self.trace_sides(subdomains.flat_map(|i| outlines[i].sides[rim as usize].iter().copied()));
        }
        let mut lines = Outline::default();
        for i in subdomains {
            for curve in &outlines[i].curves[rim as usize] {
                self.trace(&mut lines, curve.iter().map(|&point| terrain.hover(i, point, 0.0)));
            }
        }
        lines
    }

    /// The levels lie between the ends of the scale, so that a flat zero has no contour.
    fn contours(&self) -> Outline {
        let (terrain, mut lines) = (self.terrain, Outline::default());
        for cell in terrain.cells() {
            terrain.facets(cell as usize, |facet| {
                let below = facet.corners.map(|corner| (corner.tone * f32::from(CONTOURS) + 0.5) as u8);
                for level in below.into_iter().fold(u8::MAX, u8::min)..below.into_iter().fold(0, u8::max) {
                    let crossed =
                        [(0, 1), (1, 2), (2, 0)].into_iter().filter(|&(a, b)| (below[a] > level) != (below[b] > level));
                    let tone = (f32::from(level) + 0.5) / f32::from(CONTOURS);
                    self.trace(&mut lines, crossed.map(|(a, b)| crossing(&facet.corners[a], &facet.corners[b], tone)));
                }
            });
        }
        lines
    }
}
