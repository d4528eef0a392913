//! PCG on F λ = d, and the spectrum of M⁻¹F.

use super::deflation::Deflation;
use super::{Enforcement, FetiDp, Preconditioner};
use crate::error::Result;
use crate::linalg::{Cholesky, Convergence, Iteration, Matrix, StoppingRule, Termination, Vector};
use crate::linalg::{eigenvalues, pcg, product};
use crate::monitor::Monitor;
use crate::random::uniform;
use rayon::prelude::*;
use std::sync::Arc;

/// Up to this many multipliers, the spectrum comes from dense matrices.
const DENSE_SPECTRUM: usize = 3000;

pub struct Solver {
    pub system: Arc<FetiDp>,
    preconditioner: Preconditioner,
    /// `None` if U is empty.
    constraints: Option<(Deflation, Enforcement)>,
}

/// Eigenvalues of M⁻¹F, ascending, without the zeros of deflation.
pub struct Spectrum {
    pub values: Vec<f64>,
    /// All eigenvalues; otherwise Lanczos' Ritz values, of which the extreme ones are accurate.
    pub complete: bool,
}

impl Iteration for Solver {
    fn apply(&self, direction: &Vector) -> Vector {
        self.system.f(direction)
    }

    /// Deflation: M_PP⁻¹ = (I − P) M⁻¹ (I − P)ᵀ. Balancing: M_BP⁻¹ = M_PP⁻¹ + U (UᵀFU)⁻¹ Uᵀ.
    fn precondition(&self, residual: &mut Vector) -> Vector {
        let Some((deflation, enforcement)) = &self.constraints else {
            return self.preconditioner.apply(&self.system, residual);
        };
        let system = &*self.system;
        let projected_m = |residual: &Vector| {
            let z = self.preconditioner.apply(system, residual);
            &z - deflation.project(system, &z)
        };
        match enforcement {
            Enforcement::Deflation => {
                // In exact arithmetic (I − P)ᵀ r = r. What rounding adds to r, M_PP⁻¹ cannot see and
                // PCG could never remove, so it is taken off r itself.
                if !deflation.is_projected(system, residual) {
                    deflation.absorb(system, residual);
                }
                projected_m(residual)
            }
            Enforcement::Balancing => {
                let mut projected = residual.clone();
                let on_constraints = deflation.absorb(system, &mut projected);
                projected_m(&projected) + deflation.u(system, &on_constraints)
            }
        }
    }
}

impl Solver {
    /// With the vertices as the only coarse space.
    pub fn new(system: Arc<FetiDp>, preconditioner: Preconditioner) -> Self {
        Self { system, preconditioner, constraints: None }
    }

    /// Adds the constraints in `blocks`: for each edge, its orthonormal columns of U.
    pub fn constrained(self, blocks: Vec<Arc<Matrix>>, enforcement: Enforcement) -> Result<Self> {
        if blocks.iter().all(|block| block.is_empty()) {
            return Ok(self);
        }
        Ok(Self { constraints: Some((Deflation::new(&self.system, blocks)?, enforcement)), ..self })
    }

    pub fn without_constraints(&self) -> Self {
        Self::new(self.system.clone(), self.preconditioner.clone())
    }

    /// Solves F λ = d from λ = 0. `observe` sees every iterate.
    pub fn solve(
        &self,
        termination: Termination,
        monitor: &Monitor,
        observe: impl FnMut(&Vector),
    ) -> Result<(Vector, Convergence)> {
        self.solve_for(self.system.d(), termination, monitor, observe)
    }

    fn solve_for(
        &self,
        mut residual: Vector,
        termination: Termination,
        monitor: &Monitor,
        observe: impl FnMut(&Vector),
    ) -> Result<(Vector, Convergence)> {
        // Deflation adds U (UᵀFU)⁻¹ Uᵀ d to λ. Adding it first gives the same iterates, more stably.
        let start = match &self.constraints {
            Some((deflation, Enforcement::Deflation)) => {
                deflation.u(&self.system, &deflation.absorb(&self.system, &mut residual))
            }
            _ => Vector::zeros(residual.len()),
        };
        if self.deflated() == residual.len() {
            // U spans everything, so the start is the solution and the residual mere rounding.
            residual.fill(0.0);
        }
        pcg(self, start, residual, termination, monitor, observe)
    }

    /// The dimension of the kernel of the preconditioner.
    fn deflated(&self) -> usize {
        match &self.constraints {
            Some((deflation, Enforcement::Deflation)) => deflation.count(),
            _ => 0,
        }
    }

    pub fn spectrum(&self, monitor: &Monitor) -> Result<Spectrum> {
        if self.system.interface.multipliers <= DENSE_SPECTRUM {
            self.dense_spectrum(monitor)
        } else {
            self.ritz_spectrum(monitor)
        }
    }

    /// With F = L Lᵀ, the matrix M⁻¹F is similar to the symmetric Lᵀ M⁻¹ L.
    fn dense_spectrum(&self, monitor: &Monitor) -> Result<Spectrum> {
        let size = self.system.interface.multipliers;
        if size == self.deflated() {
            return Ok(Spectrum { values: vec![], complete: true });
        }
        monitor.begin("spectrum: column", Some(2 * size))?;
        let by_columns = |column: &(dyn Fn(usize) -> Vector + Sync)| {
            let columns = (0..size).into_par_iter().map(|k| monitor.step().map(|()| column(k)));
            columns.collect::<Result<Vec<Vector>>>().map(|columns| Matrix::from_columns(&columns))
        };
        let f = by_columns(&|k| self.apply(&Vector::from_fn(size, |row, _| f64::from(row == k))))?;
        let lower = Cholesky::new(f).map_err(|error| error.at("the spectrum"))?.lower;
        let preconditioned = by_columns(&|k| self.precondition(&mut lower.column(k).into_owned()))?;
        let values = eigenvalues(&product(&lower.transpose(), &preconditioned))?;
        Ok(Spectrum { values: values[self.deflated()..].to_vec(), complete: true })
    }

    /// A random right-hand side excites every eigenvector, which a symmetric d does not.
    pub(super) fn ritz_spectrum(&self, monitor: &Monitor) -> Result<Spectrum> {
        let noise = Vector::from_fn(self.system.interface.multipliers, |row, _| uniform(1, row) - 0.5);
        let termination = Termination { rule: StoppingRule::Preconditioned, tolerance: 1e-50, max_iterations: 200 };
        Ok(Spectrum { values: self.solve_for(noise, termination, monitor, |_| ())?.1.ritz_values(), complete: false })
    }
}
