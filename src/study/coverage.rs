//! The cells that a painted shape covers. A cell may be visited more than once.

use crate::mesh::{Mesh, Point, Rect, distance_to_segment, encloses, ring_sides};

pub fn rect(mesh: &Mesh, [x0, y0, x1, y1]: [f64; 4], visit: impl FnMut(usize)) {
    let window = Rect::around([Point::new(x0, y0), Point::new(x1, y1)]);
    mesh.cells_near(window).filter(|&cell| window.contains(mesh.centroid(cell))).for_each(visit);
}

pub fn polygon(mesh: &Mesh, rings: &[Vec<Point>], visit: impl FnMut(usize)) {
    let window = Rect::around(rings.iter().flatten().copied());
    mesh.cells_near(window).filter(|&cell| encloses(rings, mesh.centroid(cell))).for_each(visit);
}

/// The cells that the path passes through count too, so the thinnest stroke has no gaps.
pub fn stroke(mesh: &Mesh, points: &[Point], radius: f64, mut visit: impl FnMut(usize)) {
    // Each point counts on its own as well, so a stroke covers the union of what its pieces cover.
    let dots = points.iter().map(|&point| [point, point]);
    for segment in dots.chain(points.windows(2).map(|pair| [pair[0], pair[1]])) {
        let covers = |&cell: &usize| {
            distance_to_segment(mesh.centroid(cell), segment) <= radius || passes_through(segment, &mesh.corners(cell))
        };
        mesh.cells_touching(Rect::around(segment).expanded(radius)).filter(covers).for_each(&mut visit);
    }
}

/// Whether more than a point of the segment is left after clipping it to each side of the cell.
fn passes_through([start, end]: [Point; 2], corners: &[Point]) -> bool {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for [a, b] in ring_sides(corners) {
        match [start, end].map(|point| (b - a).perp(&(point - a))) {
            [from, to] if from < 0.0 && to < 0.0 => return false,
            [from, to] if from < 0.0 => enter = enter.max(from / (from - to)),
            [from, to] if to < 0.0 => leave = leave.min(from / (from - to)),
            _ => {}
        }
    }
    leave - enter > 1e-12
}
