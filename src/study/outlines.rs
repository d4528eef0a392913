//! The subdomains as shapes, for drawing and picking.

use super::Layout;
use crate::mesh::{Point, Rect, Side};
use std::collections::HashSet;

/// What lies across a side on the rim of a subdomain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rim {
    Border,
    Neumann,
    Dirichlet,
}

impl Rim {
    pub const ALL: [Self; 3] = [Self::Border, Self::Neumann, Self::Dirichlet];
}

pub struct Outline {
    /// The sides on the rim, and the same joined into curves, for each of [`Rim::ALL`].
    pub sides: [Vec<Side>; 3],
    pub curves: [Vec<Vec<Point>>; 3],
    pub bounds: Rect,
    /// A cell, and a point of it, near the middle: the place for a label.
    pub middle: (usize, Point),
    /// A small number that differs from those of the neighbours.
    pub tint: usize,
}

/// Seven tints leave a free one on nearly every partition.
const TINTS: usize = 7;

pub fn outlines(layout: &Layout) -> Vec<Outline> {
    let (mesh, partition) = (&layout.space.mesh, &layout.domain.partition);
    let dirichlet: HashSet<&Side> = layout.conditions.dirichlet.iter().collect();
    let mut all: Vec<Outline> = vec![];
    for (subdomain, cells) in partition.cells.iter().enumerate() {
        let mut sides: [Vec<Side>; 3] = Default::default();
        let mut taken = [false; TINTS];
        for side in cells.iter().flat_map(|&cell| mesh.sides_of(cell as usize)) {
            match mesh.across(side).map(|other| partition.find(other).0) {
                Some(other) if other == subdomain => {}
                Some(other) => {
                    sides[Rim::Border as usize].push(side);
                    if let Some(earlier) = all.get(other) {
                        taken[earlier.tint] = true;
                    }
                }
                None if dirichlet.contains(&side) => sides[Rim::Dirichlet as usize].push(side),
                None => sides[Rim::Neumann as usize].push(side),
            }
        }
        let curves = sides.each_ref().map(|sides| mesh.curves(sides.iter().copied()));
        let bounds = Rect::around(curves.iter().flatten().flatten().copied());
        let tint = (0..TINTS).map(|step| (3 * subdomain + step) % TINTS).find(|&tint| !taken[tint]).unwrap_or(0);
        all.push(Outline { middle: middle(layout, subdomain, bounds, &curves), sides, curves, bounds, tint });
    }
    all
}

/// The centre of the box, unless a point of the subdomain lies much farther from its rim.
fn middle(layout: &Layout, subdomain: usize, bounds: Rect, curves: &[Vec<Vec<Point>>; 3]) -> (usize, Point) {
    let (mesh, partition) = (&layout.space.mesh, &layout.domain.partition);
    let clearance = |point: Point| {
        let segments = curves.iter().flatten().flat_map(|curve| curve.windows(2));
        segments.map(|ends| crate::mesh::distance_to_segment(point, [ends[0], ends[1]])).fold(f64::INFINITY, f64::min)
    };
    let cells = &partition.cells[subdomain];
    let centroids =
        cells.iter().step_by(cells.len().div_ceil(61)).map(|&cell| (cell as usize, mesh.centroid(cell as usize)));
    let centre = mesh.cell_at(bounds.center()).filter(|&cell| partition.find(cell).0 == subdomain);
    let candidates = centroids.map(|place| (clearance(place.1), place));
    let candidates = candidates.chain(centre.map(|cell| (1.3 * clearance(bounds.center()), (cell, bounds.center()))));
    candidates.max_by(|a, b| a.0.total_cmp(&b.0)).map_or((cells[0] as usize, bounds.center()), |best| best.1)
}
