//! Gauss rules on the reference cells.

use crate::mesh::Point;
use nalgebra::DMatrix;

/// The `n`-point Gauss–Legendre rule on (0, 1) as (point, weight), exact to degree 2n − 1. The points
/// are the eigenvalues of the Legendre polynomials' Jacobi matrix (Golub and Welsch).
pub fn interval(n: usize) -> Vec<(f64, f64)> {
    let coupling = |k: f64| k / (4.0 * k * k - 1.0).sqrt();
    let jacobi = DMatrix::from_fn(n, n, |i, j| if i.abs_diff(j) == 1 { coupling(i.max(j) as f64) } else { 0.0 });
    let eigen = jacobi.symmetric_eigen();
    (0..n).map(|k| ((eigen.eigenvalues[k] + 1.0) / 2.0, eigen.eigenvectors[(0, k)].powi(2))).collect()
}

/// `n` × `n` points on the unit square, or on the triangle that results from collapsing its top side.
pub fn cell(n: usize, triangle: bool) -> Vec<(Point, f64)> {
    let line = interval(n);
    let pairs = line.iter().flat_map(|&across| line.iter().map(move |&up| (across, up)));
    let point = |((x, x_weight), (y, y_weight)): ((f64, f64), (f64, f64))| {
        let width = if triangle { 1.0 - y } else { 1.0 };
        (Point::new(x * width, y), x_weight * y_weight * width)
    };
    pairs.map(point).collect()
}
