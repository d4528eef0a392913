//! The numbers of a solve, as `--json` prints them.

use super::{Model, Solution};
use crate::error::Result;
use crate::fem::error_norms;
use crate::feti::Spectrum;
use crate::linalg::{Convergence, Vector};
use crate::scene::Coarse;
use serde::Serialize;

/// The numbers of one solve. The field names are the keys of `fetilab solve --json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The solver's name, in a comparison.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<String>,
    /// Triangles and quadrilaterals.
    pub elements: usize,
    /// Degrees of freedom, the Dirichlet ones included.
    pub dofs: usize,
    /// Subdomains, after disconnected parts have been split.
    pub subdomains: usize,
    /// Rows of B.
    pub multipliers: usize,
    /// Primal vertices.
    pub primal: usize,
    /// Those of the primal vertices that were added to keep the method regular.
    pub added_vertices: usize,
    /// Columns of U.
    pub constraints: usize,
    /// Whether PCG reached the tolerance. If not, nothing here is a result.
    pub converged: bool,
    /// PCG steps from the zero start.
    pub iterations: usize,
    /// The stopping rule's relative norm for iterates 0, 1, …
    pub residuals: Vec<f64>,
    /// The Lanczos estimate of κ(M⁻¹F); NaN for a direct solve.
    pub condition_estimate: f64,
    /// The largest DOF value.
    pub u_max: f64,
    /// bᵀu on the free DOFs.
    pub energy: f64,
    /// Wall-clock times.
    pub seconds: Seconds,
    /// With adaptive constraints, the largest μ of any edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edge_eigenvalue_max: Option<f64>,
    /// The 2-norm distance to the direct solution of the global system, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<f64>,
    /// `error` over the norm of the direct solution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub relative_error: Option<f64>,
    /// The least of `eigenvalues`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lambda_min: Option<f64>,
    /// The largest of `eigenvalues`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lambda_max: Option<f64>,
    /// The spectrum of M⁻¹F, ascending and without deflation's zeros, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub eigenvalues: Option<Vec<f64>>,
    /// Whether `eigenvalues` holds all of them. On a large problem it holds Lanczos' Ritz values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spectrum_complete: Option<bool>,
    /// With an exact solution, the L² error by accurate quadrature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub l2_error: Option<f64>,
    /// With an exact solution, the L² error by the vertex rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub l2_error_vertex: Option<f64>,
    /// With an exact solution, the H¹ error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h1_error: Option<f64>,
    /// What the user should know about this result.
    pub warnings: Vec<String>,
}

/// Wall-clock times in seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Seconds {
    /// Meshing, numbering, ρ, matrices and loads.
    pub assembly: f64,
    /// Factorisations, eigenproblems and coarse problems.
    pub setup: f64,
    /// PCG and the back substitution.
    pub solve: f64,
}

impl Seconds {
    /// The sum of all parts.
    pub fn total(&self) -> f64 {
        self.assembly + self.setup + self.solve
    }
}

impl Report {
    /// What any solver reports for its solution `values`.
    pub(crate) fn common(model: &Model, values: &Vector, convergence: &Convergence) -> Result<Self> {
        let (space, zero_mean) = (&model.layout.space, model.layout.conditions.dirichlet.is_empty());
        let exact = model.scene.problem.exact()?;
        let norms = exact.map(|exact| error_norms(space, values.as_slice(), &exact, zero_mean)).transpose()?;
        Ok(Self {
            elements: space.mesh.cells.len(),
            dofs: space.dof_count(),
            subdomains: model.layout.patches.len(),
            converged: convergence.converged,
            iterations: convergence.iterations(),
            residuals: convergence.residuals.clone(),
            condition_estimate: convergence.condition_estimate(),
            u_max: values.max() + 0.0,
            l2_error: norms.map(|norms| norms.l2),
            l2_error_vertex: norms.map(|norms| norms.l2_vertex),
            h1_error: norms.map(|norms| norms.h1),
            warnings: model.warnings(),
            ..Self::default()
        })
    }

    pub(crate) fn checked(self, values: &Vector, direct: &Vector) -> Self {
        let error = (values - direct).norm();
        Self {
            error: Some(error),
            relative_error: Some(if error == 0.0 { 0.0 } else { error / direct.norm().max(f64::MIN_POSITIVE) }),
            ..self
        }
    }

    pub(crate) fn with_spectrum(self, Spectrum { values, complete }: Spectrum) -> Self {
        let (lambda_min, lambda_max) = (values.first().copied(), values.last().copied());
        Self { lambda_min, lambda_max, eigenvalues: Some(values), spectrum_complete: Some(complete), ..self }
    }
}

impl Solution {
    pub fn report(&self) -> Result<Report> {
        let (model, interface) = (self.model(), &self.model().layout.interface);
        let largest = (0..interface.edges.len())
            .flat_map(|edge| self.analysis.eigenvalues(edge).first())
            .copied()
            .fold(0.0, f64::max);
        Ok(Report {
            multipliers: interface.multipliers,
            primal: interface.vertices.len(),
            added_vertices: interface.vertices.iter().filter(|vertex| vertex.added).count(),
            constraints: self.analysis.constraints(),
            energy: self.energy(),
            seconds: self.seconds,
            edge_eigenvalue_max: (model.scene.solver.coarse == Coarse::Adaptive).then_some(largest),
            ..Report::common(model, &self.values, &self.convergence)?
        })
    }
}
