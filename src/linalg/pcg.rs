//! The preconditioned conjugate gradient method.

use super::Vector;
use super::lanczos::Tridiagonal;
use crate::error::Result;
use crate::monitor::Monitor;
use serde::{Deserialize, Serialize};

/// The quantity whose 2-norm, relative to its first value, must fall below the tolerance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StoppingRule {
    /// z = M⁻¹ r.
    #[default]
    Preconditioned,
    /// r = b − A x.
    Residual,
}

#[derive(Clone, Copy, Debug)]
pub struct Termination {
    pub rule: StoppingRule,
    pub tolerance: f64,
    pub max_iterations: usize,
}

/// A linear system with its preconditioner, as PCG sees it.
pub trait Iteration {
    /// A p.
    fn apply(&self, direction: &Vector) -> Vector;
    /// z = M⁻¹ r. A method that keeps the residual in a subspace projects `residual` back into it.
    fn precondition(&self, residual: &mut Vector) -> Vector;
}

impl<A: Fn(&Vector) -> Vector, M: Fn(&Vector) -> Vector> Iteration for (A, M) {
    fn apply(&self, direction: &Vector) -> Vector {
        self.0(direction)
    }

    fn precondition(&self, residual: &mut Vector) -> Vector {
        self.1(residual)
    }
}

/// How an iteration went.
#[derive(Clone, Debug, Default)]
pub struct Convergence {
    pub converged: bool,
    /// The stopping rule's relative norm for iterates 0, 1, …
    pub residuals: Vec<f64>,
    pub(super) lanczos: Tridiagonal,
}

impl Convergence {
    /// For an iteration that is no Krylov method, and so estimates no eigenvalues.
    pub fn stationary(converged: bool, residuals: Vec<f64>) -> Self {
        Self { converged, residuals, lanczos: Tridiagonal::default() }
    }

    pub fn iterations(&self) -> usize {
        self.residuals.len().saturating_sub(1)
    }

    /// κ(M⁻¹A) ≈ the ratio of the extreme Ritz values; 1 if no step was needed.
    pub fn condition_estimate(&self) -> f64 {
        match self.lanczos.size() {
            0 => 1.0,
            size => self.lanczos.eigenvalue(size - 1) / self.lanczos.eigenvalue(0),
        }
    }

    /// The approximations to eigenvalues of M⁻¹A that the iteration found, ascending.
    pub fn ritz_values(&self) -> Vec<f64> {
        (0..self.lanczos.size()).map(|index| self.lanczos.eigenvalue(index)).collect()
    }
}

/// Solves A x = b from the start `x`, whose residual is `r` = b − A x. `observe` sees every iterate.
pub fn pcg(
    system: &impl Iteration,
    mut x: Vector,
    mut r: Vector,
    termination: Termination,
    monitor: &Monitor,
    mut observe: impl FnMut(&Vector),
) -> Result<(Vector, Convergence)> {
    monitor.begin("iteration", None)?;
    let mut history = Convergence::default();
    let mut p = Vector::zeros(x.len());
    let (mut first_norm, mut previous_rz) = (None, f64::INFINITY);
    loop {
        observe(&x);
        let z = system.precondition(&mut r);
        let measured = match termination.rule {
            StoppingRule::Preconditioned => &z,
            StoppingRule::Residual => &r,
        };
        // The norm of a tiny vector can underflow to 0; that gives NaN here, and no convergence.
        let (norm, is_zero) = (measured.norm(), measured.iter().all(|&entry| entry == 0.0));
        let relative = if is_zero { 0.0 } else { norm / *first_norm.get_or_insert(norm) };
        history.residuals.push(relative);
        history.converged = relative < termination.tolerance;
        if history.converged || history.iterations() >= termination.max_iterations {
            return Ok((x, history));
        }
        let rz = r.dot(&z);
        let beta = rz / previous_rz;
        p.axpy(1.0, &z, beta);
        let ap = system.apply(&p);
        let alpha = rz / p.dot(&ap);
        if !(alpha > 0.0 && alpha.is_finite()) {
            // Rounding has made A or M⁻¹ indefinite: no further step can be trusted.
            return Ok((x, history));
        }
        x.axpy(alpha, &p, 1.0);
        r.axpy(-alpha, &ap, 1.0);
        history.lanczos.push(alpha, beta);
        previous_rz = rz;
        monitor.step()?;
    }
}
