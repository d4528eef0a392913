//! What a piece of a drag covers.

use crate::feti::InterfaceValues;
use crate::mesh::{Point, Rect, Side, distance_to_segment};
use crate::scene::Selector;
use crate::study::{DofKind, Layout, Model, Rim, coverage};
use std::collections::BTreeSet;

/// With no more decimals than it takes to be within `precision`, which keeps a saved scene readable.
pub fn rounded(point: Point, precision: f64) -> Point {
    let decimals = (-precision.log10()).ceil().clamp(0.0, 30.0) as usize;
    point.map(|coordinate| format!("{coordinate:.decimals$}").parse().unwrap_or(coordinate))
}

/// Adds the elements that `step` passes through to `cells`, and returns the shape of them all.
pub fn elements(model: &Model, step: [Point; 2], cells: &mut BTreeSet<u32>) -> Selector {
    match step {
        [start, end] if start == end => cells.extend(model.mesh().cell_at(end).map(|cell| cell as u32)),
        _ => coverage::stroke(model.mesh(), &step, 0.0, |cell| _ = cells.insert(cell as u32)),
    }
    Selector::Polygon(
        model.mesh().outline(&cells.iter().copied().collect::<Vec<u32>>(), |cell| cells.contains(&(cell as u32))),
    )
}

/// Adds the subdomain at the end of `step` to `chosen`, and returns the shape of them all.
pub fn subdomains(model: &Model, step: [Point; 2], chosen: &mut BTreeSet<u32>) -> Selector {
    let (mesh, layout) = (model.mesh(), &model.layout);
    chosen.extend(mesh.cell_at(step[1]).map(|cell| layout.domain.partition.subdomain_of[cell]));
    let outlines = chosen.iter().filter_map(|&subdomain| layout.outlines().get(subdomain as usize));
    Selector::Polygon(outlines.flat_map(|outline| mesh.curves(outline.sides.iter().flatten().copied())).collect())
}

/// Moves the interface values near `step` toward `value`: fully on its line, and ever less to the rim of the brush.
pub fn draw_values(layout: &Layout, values: &mut InterfaceValues, step: [Point; 2], radius: f64, value: f64) {
    let radius = radius.max(layout.space.mesh.spacing());
    let cells = layout.space.mesh.cells_touching(Rect::around(step).expanded(radius));
    let on_interface =
        cells.flat_map(|cell| layout.dofs_of_cell(cell)).filter(|dof| matches!(dof.1, DofKind::Dual | DofKind::Primal));
    for dof in on_interface.map(|dof| dof.0).collect::<BTreeSet<u32>>() {
        let weight = (2.0 - 2.0 * distance_to_segment(layout.space.position(dof as usize), step) / radius).min(1.0);
        if weight > 0.0 {
            let old = values.entry(dof).or_default();
            *old += weight * (value - *old);
        }
    }
}

/// The boundary side within `reach` that is nearest to the point, and whether it is Dirichlet.
pub fn boundary_side(model: &Model, point: Point, reach: f64) -> Option<(Side, bool)> {
    let near = model.layout.outlines().iter().filter(|outline| outline.bounds.expanded(reach).contains(point));
    let sides = near.flat_map(|outline| {
        [Rim::Neumann, Rim::Dirichlet]
            .into_iter()
            .flat_map(move |rim| outline.sides[rim as usize].iter().map(move |&side| (side, rim == Rim::Dirichlet)))
    });
    let distances = sides.map(|entry| (distance_to_segment(point, model.mesh().ends(entry.0)), entry));
    distances.filter(|found| found.0 <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|found| found.1)
}
