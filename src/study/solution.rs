//! The global work of FETI-DP: the coarse problems, PCG, and the back substitution.

use super::{Analysis, Model, Seconds};
use crate::error::Result;
use crate::feti::{FetiDp, Preconditioner, Solver, Torn};
use crate::linalg::{Convergence, Termination, Vector};
use crate::monitor::Monitor;
use crate::notation::{counted, number};
use std::sync::Arc;
use std::time::Instant;

/// The iterates are kept up to this many numbers in all; later ones are computed again on request.
const KEPT_VALUES: usize = 1 << 20;

pub struct Solution {
    pub analysis: Arc<Analysis>,
    pub solver: Solver,
    pub convergence: Convergence,
    /// λ₀, λ₁, … as far as they were kept, and the last.
    iterates: Vec<Vector>,
    pub multipliers: Vector,
    /// The subdomain solutions u⁽ⁱ⁾.
    pub local: Arc<Torn>,
    /// u on all DOFs.
    pub values: Vector,
    pub seconds: Seconds,
}

impl Solution {
    pub fn new(analysis: Arc<Analysis>, monitor: &Monitor) -> Result<Self> {
        let (start, model) = (Instant::now(), &analysis.model);
        let spec = &model.scene.solver;
        monitor.begin("coarse problem", None)?;
        let system = Arc::new(FetiDp::new(model.layout.interface.clone(), analysis.subdomains.clone())?);
        let scalings = analysis.edges.iter().map(|edge| edge.scaling.clone()).collect();
        let blocks = analysis.edges.iter().map(|edge| edge.constraints.clone()).collect();
        let solver = Solver::new(system, Preconditioner { kind: spec.preconditioner, scalings })
            .constrained(blocks, spec.enforce)?;
        let coarse_seconds = start.elapsed().as_secs_f64();

        let mut iterates = vec![];
        let (multipliers, convergence) = solver.solve(spec.termination(), monitor, |lambda| {
            if (iterates.len() + 1) * lambda.len() <= KEPT_VALUES {
                iterates.push(lambda.clone());
            }
        })?;
        let local = back_substitute(model, &solver, &multipliers);
        let values = average(&analysis, &local);
        let seconds = Seconds {
            assembly: model.seconds + analysis.assembly_seconds,
            setup: analysis.setup_seconds + coarse_seconds,
            solve: start.elapsed().as_secs_f64() - coarse_seconds,
        };
        Ok(Self { analysis, solver, convergence, iterates, multipliers, local: Arc::new(local), values, seconds })
    }

    pub fn model(&self) -> &Model {
        &self.analysis.model
    }

    /// What must be said wherever this is shown, if PCG did not converge.
    pub fn warning(&self) -> Option<String> {
        let (steps, last) = (self.convergence.iterations(), self.convergence.residuals.last()?);
        let stopped = format!(
            "PCG stopped after {}, with the relative residual at {}",
            counted(steps, "iteration"),
            number(*last)
        );
        (!self.convergence.converged).then(|| format!("Not converged: {stopped}."))
    }

    /// λ_k, and the subdomain solutions u_k that belong to it. `k` is at most the number of iterations.
    pub fn iterate(&self, k: usize, monitor: &Monitor) -> Result<(Vector, Torn)> {
        let lambda = match self.iterates.get(k) {
            Some(kept) => kept.clone(),
            None => {
                let termination = Termination { max_iterations: k, ..self.model().scene.solver.termination() };
                self.solver.solve(termination, monitor, |_| ())?.0
            }
        };
        let local = back_substitute(self.model(), &self.solver, &lambda);
        Ok((lambda, local))
    }

    /// How the iteration goes with the vertices as the only coarse space.
    pub fn vertices_only(&self, monitor: &Monitor) -> Result<Convergence> {
        if self.analysis.constraints() == 0 {
            return Ok(self.convergence.clone());
        }
        Ok(self.solver.without_constraints().solve(self.model().scene.solver.termination(), monitor, |_| ())?.1)
    }

    /// bᵀu on the free DOFs.
    pub fn energy(&self) -> f64 {
        let products = self.analysis.subdomains.iter().zip(&self.model().layout.patches).map(|(subdomain, patch)| {
            subdomain.load.iter().zip(&patch.dofs).map(|(load, &dof)| load * self.values[dof as usize]).sum::<f64>()
        });
        products.sum::<f64>() + 0.0
    }
}

fn back_substitute(model: &Model, solver: &Solver, lambda: &Vector) -> Torn {
    let mut local = solver.system.back_substitute(lambda);
    model.loads.remove_mean(&mut local);
    local
}

/// One function from the subdomain solutions. What is left of the jump goes to the softer side.
fn average(analysis: &Analysis, local: &Torn) -> Vector {
    let layout = &analysis.model.layout;
    let mut values = Vector::zeros(layout.space.dof_count());
    for (patch, solution) in layout.patches.iter().zip(local) {
        patch.dofs.iter().zip(solution).for_each(|(&dof, &value)| values[dof as usize] = value);
    }
    for edge in &layout.interface.edges {
        for (k, &dof) in edge.dofs.iter().enumerate() {
            let [(a, u), (b, v)] = [0, 1].map(|side| {
                let (i, place) = (edge.subdomains[side], edge.local[side].start + k);
                (analysis.subdomains[i].diagonal[place], local[i][layout.interface.subdomains[i].interior + place])
            });
            values[dof as usize] = (a * u + b * v) / (a + b);
        }
    }
    values
}
