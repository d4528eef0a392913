//! The global work: the coarse problems, PCG, and the verdict on its result.

use super::analysis::Analysis;
use super::methods::Solver;
use super::model::Model;
use super::seconds::Seconds;
use super::trust::{Doubt, Run, Warning};
use crate::decomposition::{Iterate, Spectrum, Torn, glue, improve_guess, spectrum};
use crate::error::Result;
use crate::linalg::{Termination, Vector};
use crate::monitor::Monitor;
use crate::platform::Stopwatch;
use std::sync::Arc;

/// The iterates are kept up to this many numbers in all; later ones are computed again on request.
const KEPT_VALUES: usize = 1 << 20;

/// The steps from the previous solution to a provisional one.
const PROVISIONAL_STEPS: usize = 2;

pub struct Solution {
    pub analysis: Arc<Analysis>,
    pub solver: Solver,
    pub run: Run,
    /// About how far u is off, as a share of its range. In FETI-DP this is max |B u| / (max u − min u).
    pub estimated_error: f64,
    /// The least and the largest Ritz value of the run, if it took a step.
    ritz_extremes: Option<[f64; 2]>,
    /// The method's unknowns in steps 0, 1, … as far as they were kept, and at the end.
    iterates: Vec<Vector>,
    pub unknowns: Vector,
    /// The subdomain solutions u⁽ⁱ⁾.
    pub local: Arc<Torn>,
    /// u on all DOFs.
    pub values: Vector,
    pub seconds: Seconds,
}

impl Solution {
    pub fn new(analysis: Arc<Analysis>, monitor: &Monitor) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        let solver = Solver::new(&analysis, monitor)?;
        Self::by_solver(analysis, solver, stopwatch.elapsed().as_secs_f64(), monitor)
    }

    /// The same solution as from [`Self::new`]. On the way, `show` gets provisional subdomain solutions, which
    /// start from the `previous` ones and are good for a picture only. It is not called if the edit has changed
    /// the mesh, the subdomains, the loads or the method.
    pub fn with_preview(
        analysis: Arc<Analysis>,
        previous: &Self,
        show: impl FnOnce(Arc<Torn>),
        monitor: &Monitor,
    ) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        let solver = Solver::new(&analysis, monitor)?;
        let coarse_seconds = stopwatch.elapsed().as_secs_f64();
        let loads = &analysis.model.loads;
        let has_same_method = previous.model().scene.solver.method == analysis.model.scene.solver.method;
        // The same loads imply the same layout.
        if Arc::ptr_eq(loads, &previous.model().loads) && has_same_method {
            let mut u = improve_guess(&*solver.method, &previous.unknowns, PROVISIONAL_STEPS, monitor)?;
            loads.remove_mean(&mut u);
            if u.iter().flatten().all(|value| value.is_finite()) {
                show(Arc::new(u));
            }
        }
        Self::by_solver(analysis, solver, coarse_seconds, monitor)
    }

    /// The counted run, which starts from zero. Setting up the `solver` took `coarse_seconds`.
    fn by_solver(analysis: Arc<Analysis>, solver: Solver, coarse_seconds: f64, monitor: &Monitor) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        let model = &analysis.model;
        let mut iterates = vec![];
        let mut keep = |unknowns: &Vector| {
            if (iterates.len() + 1) * unknowns.len() <= KEPT_VALUES {
                iterates.push(unknowns.clone());
            }
        };
        let (Iterate { unknowns, mut u }, convergence) =
            solver.solve(model.scene.solver.termination(), monitor, &mut keep)?;
        let estimated_error = solver.relative_error(&u, monitor)?;
        let ritz_extremes = convergence.lanczos.extremes(convergence.lanczos.size());
        let run = solver.judge(convergence, estimated_error);
        model.loads.remove_mean(&mut u);
        let values = glue(&model.layout.interface, &analysis.subdomains, &u, model.layout.space.dof_count());
        let seconds = Seconds {
            assembly: model.seconds + analysis.assembly_seconds,
            setup: analysis.setup_seconds + coarse_seconds,
            solve: stopwatch.elapsed().as_secs_f64(),
        };
        let local = Arc::new(u);
        Ok(Self { analysis, solver, run, estimated_error, ritz_extremes, iterates, unknowns, local, values, seconds })
    }

    pub fn model(&self) -> &Model {
        &self.analysis.model
    }

    /// What must be said wherever this is shown.
    pub fn warnings(&self) -> Vec<Warning> {
        self.run.doubt.map(Doubt::warning).into_iter().chain(self.model().cautions()).collect()
    }

    /// The unknowns of step k, and the subdomain solutions u_k that belong to them. `k` is at most the number of iterations.
    pub fn iterate(&self, k: usize, monitor: &Monitor) -> Result<Iterate> {
        if k == self.run.iterations() {
            return Ok(Iterate { unknowns: self.unknowns.clone(), u: Torn::clone(&self.local) });
        }
        let mut iterate = match self.iterates.get(k) {
            Some(unknowns) => Iterate { unknowns: unknowns.clone(), u: self.solver.method.functions(unknowns) },
            None => {
                let termination = Termination { max_iterations: k, ..self.model().scene.solver.termination() };
                let (iterate, _) = self.solver.solve(termination, monitor, &mut |_| ())?;
                iterate
            }
        };
        self.model().loads.remove_mean(&mut iterate.u);
        Ok(iterate)
    }

    /// How the iteration goes with the vertices as the only coarse space, or with one level.
    pub fn baseline(&self, max_iterations: usize, monitor: &Monitor) -> Result<Run> {
        if self.analysis.coarse_count() == 0 {
            return Ok(self.run.clone());
        }
        let solver = self.solver.baseline(&self.analysis, monitor)?;
        let termination = Termination { max_iterations, ..self.model().scene.solver.termination() };
        let (last, convergence) = solver.solve(termination, monitor, &mut |_| ())?;
        Ok(solver.judge(convergence, solver.relative_error(&last.u, monitor)?))
    }

    pub fn spectrum(&self, monitor: &Monitor) -> Result<Spectrum> {
        let mut spectrum = spectrum(&*self.solver.method, monitor)?;
        if let Some(extremes) = self.ritz_extremes {
            spectrum.widen(extremes);
        }
        Ok(spectrum)
    }

    /// bᵀu on the free DOFs, where b includes the Dirichlet values. Only for g = 0 is this a(u, u).
    pub fn load_times_solution(&self) -> f64 {
        let mut sum = 0.0;
        for (subdomain, patch) in self.analysis.subdomains.iter().zip(&self.model().layout.patches) {
            let products = subdomain.load.iter().zip(&patch.dofs).map(|(load, &dof)| load * self.values[dof as usize]);
            sum += products.sum::<f64>();
        }
        sum
    }

    /// a(u, u), summed over the subdomain solutions: in their average, a large ρ would magnify what is left of the jump.
    pub fn energy(&self) -> f64 {
        self.model().energies(&self.local).iter().sum()
    }
}
