//! From a spot on a drawn field back to the mesh.

use super::FieldPlot;
use super::pixels::Pixels;
use super::projection::{Camera, Projection, mend, tear};
use crate::figure::drawing::{Area, Spot};
use crate::mesh::{NONE, Point};
use std::sync::Arc;

/// A field as it was drawn.
pub struct Picker {
    pub plot: FieldPlot,
    pub projection: Projection,
    /// The area to which the field is clipped.
    pub window: Area,
    pub torn: bool,
    /// The depth buffer of a surface.
    pub(super) relief: Option<Arc<Pixels>>,
}

impl Picker {
    /// The cell that is seen at `at`, and the point of the domain there. A flat picture is taken to
    /// have moved with the `camera`.
    pub fn pick(&self, at: Spot, camera: Camera) -> Option<(usize, Point)> {
        let layout = &self.plot.model.layout;
        let subdomain = |cell: usize| layout.domain.partition.find(cell).0;
        let mended = |point: Point, i: usize| if self.torn { mend(point, layout.outlines()[i].bounds) } else { point };
        if let Some(relief) = &self.relief {
            let pixel = relief.at(at).filter(|pixel| pixel.cell != NONE)?;
            let cell = pixel.cell as usize;
            return Some((cell, mended(self.projection.unproject(at, pixel.nearness.into()), subdomain(cell))));
        }
        let seen = Some(self.projection.through(camera).unproject(at, 0.0)).filter(|_| self.window.contains(at))?;
        let found = |point: Point| {
            Some((layout.space.mesh.cell_at(point)?, point)).filter(|found| self.plot.shows(subdomain(found.0)))
        };
        if !self.torn {
            return found(seen);
        }
        let mut candidates = (0..layout.patches.len()).filter(|&i| layout.outlines()[i].bounds.contains(seen));
        candidates.find_map(|i| found(mended(seen, i)).filter(|found| subdomain(found.0) == i))
    }

    /// Where the point lies in a flat picture, if it belongs to this subdomain.
    pub fn spot(&self, subdomain: usize, point: Point, camera: Camera) -> Spot {
        let bounds = self.plot.model.layout.outlines()[subdomain].bounds;
        self.projection.through(camera).spot(if self.torn { tear(point, bounds) } else { point }, 0.0)
    }
}
