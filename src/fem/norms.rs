//! The distance between a finite element function and an exact solution.

use super::element::Rule;
use super::space::Space;
use crate::error::{Result, require};
use crate::formula::Formula;
use crate::mesh::Point;
use nalgebra::{Vector2, Vector4};
use rayon::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct ErrorNorms {
    /// ‖u − u_h‖ in L², by accurate quadrature.
    pub l2: f64,
    /// The same by the course's vertex rule, (Σ_T |T|/3 Σ_P |u − u_h|²(P))^½.
    pub l2_vertex: f64,
    /// (‖u − u_h‖² + ‖∇(u − u_h)‖²)^½.
    pub h1: f64,
}

/// With `zero_mean`, u is first shifted to ∫u = 0, as the solution of a pure Neumann problem is.
pub fn error_norms(space: &Space, values: &[f64], exact: &Formula, zero_mean: bool) -> Result<ErrorNorms> {
    let u = |at: Point| exact.at(&[at.x, at.y]);
    let mean = if zero_mean { mean(space, u) } else { 0.0 };
    let [l2, l2_vertex, gradient, _]: [f64; 4] =
        sum_over_cells(space, |cell| squared_errors(space, cell, values, |at| u(at) - mean)).into();
    require!((l2 + l2_vertex + gradient).is_finite(), "problem.exact is not finite everywhere on the domain");
    Ok(ErrorNorms { l2: l2.sqrt(), l2_vertex: l2_vertex.sqrt(), h1: (l2 + gradient).sqrt() })
}

/// In parallel, and in an order that does not depend on the threads.
fn sum_over_cells(space: &Space, term: impl Fn(usize) -> Vector4<f64> + Sync) -> Vector4<f64> {
    let blocks = (0..space.mesh.cells.len()).into_par_iter().chunks(1024);
    blocks.map(|cells| cells.into_iter().map(&term).sum()).collect::<Vec<Vector4<f64>>>().iter().sum()
}

fn mean(space: &Space, u: impl Fn(Point) -> f64 + Sync) -> f64 {
    let integrals = sum_over_cells(space, |cell| {
        let corners = space.mesh.corners(cell);
        let samples = space.element(cell).samples(&corners, Rule::Accurate);
        samples.map(|sample| sample.weight * Vector4::new(u(sample.position), 1.0, 0.0, 0.0)).sum()
    });
    integrals.x / integrals.y
}

/// One cell's share of the squared L² error, of its vertex-rule version, and of the squared gradient error.
fn squared_errors(space: &Space, cell: usize, values: &[f64], u: impl Fn(Point) -> f64) -> Vector4<f64> {
    let (corners, dofs, area) = (space.mesh.corners(cell), space.dofs(cell), space.mesh.area(cell));
    let at_corners = corners.iter().zip(dofs.iter()).map(|(&corner, &dof)| (u(corner) - values[dof as usize]).powi(2));
    let mut errors = Vector4::y() * area / corners.len() as f64 * at_corners.sum::<f64>();
    // Central differences over this step are exact to far below any discretisation error.
    let step = 1e-4 * area.sqrt();
    for sample in space.element(cell).samples(&corners, Rule::Accurate) {
        let slope = |along: Vector2<f64>| {
            (u(sample.position + step * along) - u(sample.position - step * along)) / (2.0 * step)
        };
        let (mut value, mut gradient) = (u(sample.position), Vector2::new(slope(Vector2::x()), slope(Vector2::y())));
        for (k, &dof) in dofs.iter().enumerate() {
            value -= values[dof as usize] * sample.shapes.values[k];
            gradient -= values[dof as usize] * sample.shapes.gradients[k];
        }
        errors.x += sample.weight * value * value;
        errors.z += sample.weight * gradient.norm_squared();
    }
    errors
}
