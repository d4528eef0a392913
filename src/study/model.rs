//! The discrete problem of a scene, before anything is factorised.

use super::coefficient::Coefficient;
use super::domain::Domain;
use super::footprint;
use super::layout::{Layout, Overlaps};
use super::loads::Loads;
use crate::decomposition::{LocalProblem, Torn};
use crate::error::Result;
use crate::fem::energy;
use crate::linalg::SparseMatrix;
use crate::mesh::Mesh;
use crate::monitor::Monitor;
use crate::platform::Stopwatch;
use crate::scene::{ProblemSpec, Scene};
use rayon::prelude::*;
use std::sync::Arc;

/// Values that differ by no more than this share are equal but for rounding.
const ROUNDING: f64 = 1e-13;

pub struct Model {
    pub scene: Scene,
    pub layout: Arc<Layout>,
    /// For a Schwarz method.
    pub overlaps: Option<Arc<Overlaps>>,
    pub loads: Arc<Loads>,
    pub rho: Coefficient,
    /// The time that building it took.
    pub seconds: f64,
}

impl Model {
    /// Takes over from `previous` the domain, the layout, the overlaps and the loads, as far as they are the same.
    pub fn new(scene: &Scene, previous: Option<&Self>, monitor: &Monitor) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        scene.validate()?;
        if previous.is_none_or(|old| !footprint::is_same_size(&old.scene.mesh, &scene.mesh)) {
            footprint::require_room_for_scene(&scene.mesh)?;
        }
        monitor.begin("meshing", None)?;
        let domain = Domain::new(&scene.mesh, previous.map(|old| &old.layout.domain))?;
        let same_domain = previous.filter(|old| Arc::ptr_eq(&old.layout.domain, &domain));

        monitor.begin("numbering", None)?;
        let same_layout = same_domain.filter(|old| have_same_dofs(&old.scene, scene));
        let layout = match same_layout {
            Some(old) => old.layout.clone(),
            None => {
                let dirichlet = scene.problem.dirichlet_sides(&domain.mesh)?;
                Arc::new(Layout::new(domain.clone(), scene.mesh.element.order(), dirichlet)?)
            }
        };

        let overlaps = overlaps(scene, &layout, same_layout.and_then(|old| old.overlaps.as_ref()))?;

        monitor.begin("assembling", None)?;
        let same_loads = same_layout.filter(|old| have_same_data(&old.scene.problem, &scene.problem));
        let loads = match same_loads {
            Some(old) => old.loads.clone(),
            None => Arc::new(Loads::new(&layout, &scene.problem.data()?)?),
        };
        let rho = Coefficient::new(&scene.coefficient, &domain, same_domain.map(|old| &old.rho))?;
        Ok(Self { scene: scene.clone(), layout, overlaps, loads, rho, seconds: stopwatch.elapsed().as_secs_f64() })
    }

    pub fn mesh(&self) -> &Mesh {
        &self.layout.space.mesh
    }

    pub fn rho_at(&self, cell: usize) -> f64 {
        let (subdomain, place) = self.layout.domain.partition.find(cell);
        self.rho.values[subdomain][place]
    }

    /// H/h of a square with the mean number of cells of a subdomain.
    pub fn cells_across(&self) -> f64 {
        let mesh = self.mesh();
        let cells_per_square = if mesh.cells[0].is_triangle() { 2.0 } else { 1.0 };
        (mesh.cells.len() as f64 / cells_per_square / self.layout.patches.len() as f64).sqrt()
    }

    /// H/δ, for a Schwarz method.
    pub fn width_over_overlap(&self) -> Option<f64> {
        Some(self.cells_across() / self.overlaps.as_ref()?.layers as f64)
    }

    /// ρ in the order of the elements.
    pub fn rho_by_cell(&self) -> Vec<f64> {
        (0..self.mesh().cells.len()).map(|cell| self.rho_at(cell)).collect()
    }

    /// Whether a subdomain has the very ρ that it has in another model on the same domain.
    pub fn shares_rho(&self, other: &Self, subdomain: usize) -> bool {
        Arc::ptr_eq(&self.rho.values[subdomain], &other.rho.values[subdomain])
    }

    /// K⁽ⁱ⁾, without boundary conditions.
    pub fn stiffness(&self, subdomain: usize) -> SparseMatrix {
        self.layout.patches[subdomain].stiffness(&self.layout.space, &self.rho.values[subdomain])
    }

    pub fn local_problem(&self, subdomain: usize) -> LocalProblem<'_> {
        self.local_problem_for(subdomain, &self.rho.values[subdomain])
    }

    /// With another ρ on the subdomain's elements.
    pub fn local_problem_for(&self, subdomain: usize, rho: &[f64]) -> LocalProblem<'_> {
        let patch = &self.layout.patches[subdomain];
        LocalProblem {
            stiffness: patch.stiffness(&self.layout.space, rho),
            load: &self.loads.vectors[subdomain],
            fixed_values: &self.loads.fixed_values[subdomain],
            rho: patch.largest_rho(rho),
        }
    }

    /// a_Ωᵢ(u, u) for each subdomain.
    pub fn energies(&self, function: &Torn) -> Vec<f64> {
        function.par_iter().enumerate().map(|(i, values)| self.local_energy(i, values)).collect()
    }

    /// A function that is constant up to rounding has none.
    fn local_energy(&self, subdomain: usize, values: &[f64]) -> f64 {
        let is_constant = values.iter().all(|value| (value - values[0]).abs() <= ROUNDING * values[0].abs());
        if is_constant { 0.0 } else { energy(&self.stiffness(subdomain), values) }
    }
}

/// `previous` is for the same layout.
fn overlaps(scene: &Scene, layout: &Layout, previous: Option<&Arc<Overlaps>>) -> Result<Option<Arc<Overlaps>>> {
    if !scene.solver.is_schwarz() {
        return Ok(None);
    }
    let layers = scene.solver.schwarz.overlap;
    if let Some(same) = previous.filter(|old| old.layers == layers) {
        return Ok(Some(same.clone()));
    }
    footprint::require_room_for_overlap(layout, &scene.mesh, layers)?;
    Ok(Some(Arc::new(Overlaps::new(layout, layers))))
}

/// Whether two scenes on one domain have the same DOFs, and fix the same ones.
fn have_same_dofs(first: &Scene, second: &Scene) -> bool {
    first.mesh.element.order() == second.mesh.element.order()
        && first.problem.dirichlet == second.problem.dirichlet
        && first.problem.switches == second.problem.switches
}

fn have_same_data(first: &ProblemSpec, second: &ProblemSpec) -> bool {
    first.source == second.source && first.dirichlet_value == second.dirichlet_value && first.flux == second.flux
}
