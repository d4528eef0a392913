//! The errors on a series of uniformly refined meshes, and their observed orders.

use super::{Report, Study};
use crate::error::{Result, require};
use crate::fem::Order;
use crate::monitor::Monitor;
use crate::scene::{MeshSpec, Scene};

const LEVELS: u32 = 4;
/// After the second level, the study ends before a mesh with more DOFs than this.
const MOST_DOFS: f64 = 300_000.0;

pub struct Refinement {
    pub order: Order,
    /// Each level's mesh width h and report.
    pub levels: Vec<(f64, Report)>,
}

impl Refinement {
    /// The L² error, that by the vertex rule, and the H¹ error.
    pub fn errors(&self, level: usize) -> [f64; 3] {
        let report = &self.levels[level].1;
        [report.l2_error, report.l2_error_vertex, report.h1_error].map(|error| error.unwrap_or(f64::NAN))
    }

    /// log(e_coarse/e_fine) / log(h_coarse/h_fine) for each of the errors, from the level before.
    pub fn orders(&self, level: usize) -> Option<[f64; 3]> {
        let coarser = level.checked_sub(1)?;
        let shrinkage = (self.levels[coarser].0 / self.levels[level].0).ln();
        Some([0, 1, 2].map(|k| (self.errors(coarser)[k] / self.errors(level)[k]).ln() / shrinkage))
    }
}

pub fn refinement_study(scene: &Scene, monitor: &Monitor) -> Result<Refinement> {
    require!(scene.problem.exact()?.is_some(), "a refinement study needs an exact solution: set problem.exact");
    let mut levels: Vec<(f64, Report)> = vec![];
    for level in 0..LEVELS {
        let mut finer = scene.clone();
        finer.remesh(MeshSpec { refine: scene.mesh.refine + level, ..scene.mesh.clone() });
        // The solver's error must stay below that of the finest mesh.
        finer.solver.tolerance = scene.solver.tolerance.min(1e-12);
        if level >= 2 && finer.mesh.estimated_dofs() > MOST_DOFS {
            break;
        }
        monitor.begin_run(levels.len(), LEVELS as usize, &format!("refinement {level}"))?;
        let solution = Study::default().solve(&finer, monitor)?;
        let width = levels.last().map_or_else(|| solution.model().mesh().spacing(), |coarser| coarser.0 / 2.0);
        levels.push((width, solution.report()?));
    }
    Ok(Refinement { order: scene.mesh.element.order(), levels })
}
