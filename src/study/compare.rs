//! One problem, solved by several methods.

use super::budget::Budget;
use super::footprint::require_room_for_overlap;
use super::global::{CgPreconditioner, GlobalSolver, Iterated};
use super::memo::Memo;
use super::model::Model;
use super::report::Report;
use super::rivals::{GlobalMethod, RIVALS, Rival, Solver};
use super::seconds::Seconds;
use super::series::Study;
use super::trust::Run;
use crate::error::Result;
use crate::fem::{DirectSolution, GlobalSystem, Reduced};
use crate::linalg::Vector;
use crate::monitor::Monitor;
use crate::platform::Stopwatch;
use crate::scene::{MethodKind, Scene, SolverSpec};

/// The reports of the methods on one scene. Each method runs when it is first asked for.
pub struct Comparison {
    pub scene: Scene,
    to_the_end: Reports,
    within_budget: Reports,
}

/// One for each of the [`RIVALS`]; `None` if it cannot run on this mesh.
type Reports = Vec<Memo<Option<Report>>>;

impl Comparison {
    pub fn of(scene: Scene) -> Self {
        let none_yet = || RIVALS.iter().map(|_| Memo::empty()).collect();
        Self { scene, to_the_end: none_yet(), within_budget: none_yet() }
    }

    fn reports(&self, budget: Budget) -> &Reports {
        if budget.iterations(&self.scene).is_some() { &self.within_budget } else { &self.to_the_end }
    }

    /// Whether the method has run.
    pub fn has(&self, rival: &Rival, budget: Budget) -> bool {
        self.reports(budget)[rival.place()].peek().is_some()
    }

    /// Those of the `rivals` that can run on this mesh, with their reports. `between` is called between two runs.
    pub fn rows(
        &self,
        rivals: &[&'static Rival],
        budget: Budget,
        monitor: &Monitor,
        between: &mut dyn FnMut(),
    ) -> Result<Vec<(&'static Rival, &Report)>> {
        let mut scene = self.scene.clone();
        scene.solver.max_iterations = budget.iterations(&scene).unwrap_or(scene.solver.max_iterations);
        let reference = Memo::empty();
        let mut rows = vec![];
        for (index, &rival) in rivals.iter().enumerate() {
            if index > 0 && !self.has(rival, budget) {
                between();
            }
            let report = self.reports(budget)[rival.place()].get(monitor, || {
                monitor.begin_run(index, rivals.len(), rival.label)?;
                reference.get(monitor, || Reference::new(&scene, monitor))?.run(rival, monitor)
            })?;
            rows.extend(report.as_ref().map(|report| (rival, report)));
        }
        Ok(rows)
    }
}

/// The global system and its direct solution, against which all errors are measured.
struct Reference {
    scene: Scene,
    model: Model,
    system: GlobalSystem,
    reduced: Reduced,
    direct: DirectSolution,
    assembly_seconds: f64,
    direct_seconds: f64,
}

impl Reference {
    fn new(scene: &Scene, monitor: &Monitor) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        // The global solvers need no overlap.
        let mut global = scene.clone();
        global.solver.switch_to(MethodKind::default());
        let model = Model::new(&global, None, monitor)?;
        let system = model.global_system()?;
        let assembly_seconds = stopwatch.elapsed().as_secs_f64();
        monitor.begin("direct solve", None)?;
        let direct = system.solve_directly()?;
        let direct_seconds = stopwatch.elapsed().as_secs_f64() - assembly_seconds;
        let reduced = system.restricted();
        Ok(Self { scene: scene.clone(), model, system, reduced, direct, assembly_seconds, direct_seconds })
    }

    /// Every method starts from the scene alone, so that the times can be compared.
    fn run(&self, rival: &Rival, monitor: &Monitor) -> Result<Option<Report>> {
        let report = match rival.solver {
            Solver::Direct => Some(self.report(&self.direct.values, &Run::direct(), self.direct_seconds)?),
            Solver::Global(method) => self.run_global(method, monitor)?,
            Solver::Decomposed(change) => self.run_decomposed(change, monitor)?,
        };
        Ok(report.map(|report| Report { method: Some(rival.name.to_owned()), ..report }))
    }

    /// `None` if its overlap does not fit into the memory, which must not cost the other methods their rows.
    fn run_decomposed(&self, change: fn(&mut SolverSpec), monitor: &Monitor) -> Result<Option<Report>> {
        let mut scene = self.scene.clone();
        change(&mut scene.solver);
        let layers = scene.solver.schwarz.overlap;
        if scene.solver.is_schwarz() && require_room_for_overlap(&self.model.layout, &scene.mesh, layers).is_err() {
            return Ok(None);
        }
        let solution = Study::default().solve(&scene, monitor)?;
        Ok(Some(solution.report()?.checked(&solution.values, &self.direct)))
    }

    /// `None` if the method cannot run on this mesh.
    fn run_global(&self, method: GlobalMethod, monitor: &Monitor) -> Result<Option<Report>> {
        let solver = GlobalSolver { model: &self.model, system: &self.system, monitor };
        let stopwatch = Stopwatch::start();
        let outcome = match method {
            GlobalMethod::Cg => Some(solver.cg(CgPreconditioner::None)?),
            GlobalMethod::JacobiCg => Some(solver.cg(CgPreconditioner::Jacobi)?),
            GlobalMethod::MultigridCg => solver.multigrid()?,
        };
        let seconds = stopwatch.elapsed().as_secs_f64();
        let Some(Iterated { values, convergence }) = outcome else {
            return Ok(None);
        };
        let run = Run::judged_by_error(convergence, &values, &self.direct.values);
        self.report(&values, &run, seconds).map(Some)
    }

    /// For a solution of the global system.
    fn report(&self, values: &Vector, run: &Run, solve_seconds: f64) -> Result<Report> {
        let mut report = Report::common(&self.model, values, run)?.checked(values, &self.direct);
        report.energy = self.reduced.load.dot(&self.reduced.restrict(values));
        report.seconds = Seconds { assembly: self.assembly_seconds, setup: 0.0, solve: solve_seconds };
        Ok(report)
    }
}
