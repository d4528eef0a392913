//! The local work, on subdomains and edges: done where an edit has changed something, and else taken over.

use super::edges::{Edges, Modes};
use super::footprint;
use super::gaps::fill_gaps;
use super::model::Model;
use super::overlapping::Overlapping;
use crate::decomposition::{
    EdgeModes, EdgeScaling, Pair, Piece, Scaling, Subdomain, Torn, extend_harmonically, farthest_from_zero,
};
use crate::error::{Result, bad_input};
use crate::mesh::Point;
use crate::monitor::Monitor;
use crate::platform::Stopwatch;
use crate::scene::{MethodKind, SolverSpec};
use crate::schwarz::{CoarseKind, CoarseSpace, edge_modes, neumann_complement};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Eigenvalues within this factor are equal but for rounding, as on a symmetric problem. The first edge wins then.
const TIE: f64 = 1.0 + 1e-6;

pub struct Analysis {
    pub model: Arc<Model>,
    pub subdomains: Vec<Arc<Subdomain>>,
    pub edges: Edges,
    /// For the adaptive BDDC that checks the result, if the method can check itself neither by a jump nor as that BDDC.
    pub referee_edges: Option<Edges>,
    /// For a Schwarz method.
    pub overlapping: Option<Overlapping>,
    /// The time for the subdomains' matrices, and for all the rest.
    pub assembly_seconds: f64,
    pub setup_seconds: f64,
}

impl Analysis {
    pub fn new(model: Arc<Model>, previous: Option<&Self>, modes: Modes, monitor: &Monitor) -> Result<Self> {
        let stopwatch = Stopwatch::start();
        // The same loads imply the same layout.
        let previous = previous.filter(|old| Arc::ptr_eq(&old.model.loads, &model.loads));
        if previous.is_none() {
            footprint::require_room_for_factors(&model.layout)?;
        }
        let (subdomains, assembly_share) = factorise_subdomains(&model, previous, monitor)?;
        let assembly_seconds = stopwatch.elapsed().as_secs_f64() * assembly_share;

        let solver = &model.scene.solver;
        let mut earlier: Vec<&Edges> =
            previous.iter().flat_map(|old| [&old.edges].into_iter().chain(&old.referee_edges)).collect();
        let edges = Edges::new(&model, &subdomains, solver, modes, &earlier, monitor)?;
        let referee_edges = match referee_for(solver) {
            Some(referee) => {
                // An earlier referee has the most to take over.
                earlier.reverse();
                earlier.push(&edges);
                Some(Edges::new(&model, &subdomains, &referee, Modes::IfAdaptive, &earlier, monitor)?)
            }
            None => None,
        };
        let overlapping = Overlapping::new(&model, previous.and_then(|old| old.overlapping.as_ref()), monitor)?;
        let setup_seconds = stopwatch.elapsed().as_secs_f64() - assembly_seconds;
        Ok(Self { model, subdomains, edges, referee_edges, overlapping, assembly_seconds, setup_seconds })
    }

    /// The number of constraints on each edge, or of the functions that it adds to GDSW.
    pub fn constraint_counts(&self) -> Vec<usize> {
        self.edges.iter().map(|edge| edge.constraints.ncols()).collect()
    }

    /// Their sum.
    pub fn constraints(&self) -> usize {
        self.constraint_counts().iter().sum()
    }

    pub fn coarse_dimension(&self) -> usize {
        let interface = &self.model.layout.interface;
        let Some(overlapping) = &self.overlapping else {
            return interface.vertices.len() + self.constraints();
        };
        match self.model.scene.solver.schwarz.coarse {
            CoarseKind::None | CoarseKind::Nicolaides => {
                overlapping.nicolaides.as_ref().map_or(0, |space| space.dimension())
            }
            CoarseKind::Gdsw | CoarseKind::AdaptiveGdsw => interface.pieces().count() + self.constraints(),
        }
    }

    /// What the coarse space has beyond that of the method's baseline: constraints, or coarse functions.
    pub fn coarse_count(&self) -> usize {
        if self.overlapping.is_some() { self.coarse_dimension() } else { self.constraints() }
    }

    /// The eigenvalues of an edge, descending; empty if they were not computed. In GDSW, θ_E is not among the modes.
    pub fn eigenvalues(&self, edge: usize) -> &[f64] {
        self.edges[edge].modes.as_ref().map_or(&[], |modes| modes.values.as_slice())
    }

    /// The edge with the largest eigenvalue, and that value.
    pub fn worst_edge(&self) -> Option<(usize, f64)> {
        let mut worst = None;
        for edge in 0..self.edges.len() {
            if let Some(&value) = self.eigenvalues(edge).first()
                && worst.is_none_or(|(_, largest)| value > largest * TIE)
            {
                worst = Some((edge, value));
            }
        }
        worst
    }

    /// The largest eigenvalue that an edge would have with another scaling.
    pub fn eigenvalue_for_scaling(&self, edge: usize, scaling: Scaling) -> Result<f64> {
        self.largest_eigenvalue(edge, self.sides(edge), scaling)
    }

    /// The largest eigenvalue that an edge would have if ρ were constant.
    pub fn eigenvalue_for_constant_rho(&self, edge: usize, monitor: &Monitor) -> Result<f64> {
        let layout = &self.model.layout;
        let interface = &layout.interface;
        let problem = |i: usize| self.model.local_problem_for(i, &vec![1.0; layout.patches[i].cells.len()]);
        let factorise =
            |i: usize| Subdomain::new(&interface.subdomains[i], &layout.plans[i], &problem(i), None, monitor);
        let [i, j] = interface.edges[edge].subdomains;
        let (first, second) = rayon::join(|| factorise(i), || factorise(j));
        let sides = [&first?, &second?];
        if let Some(scaling) = self.model.scene.solver.edge_scaling() {
            return self.largest_eigenvalue(edge, sides, scaling);
        }
        let position = |dof: u32| layout.space.position(dof as usize);
        let complement = |i: usize, side: &Subdomain| {
            neumann_complement(&interface.subdomains[i], side, || problem(i).stiffness, position, monitor)
        };
        let complements = [&complement(i, sides[0])?, &complement(j, sides[1])?];
        Ok(edge_modes(interface, &interface.edges[edge], sides, complements, monitor)?.values[0])
    }

    fn largest_eigenvalue(&self, edge: usize, sides: [&Subdomain; 2], scaling: Scaling) -> Result<f64> {
        let interface = &self.model.layout.interface;
        let edge = &interface.edges[edge];
        let modes = Pair::new(interface, edge, sides)?.modes(&EdgeScaling::new(scaling, edge, sides)?)?;
        Ok(modes.values[0])
    }

    fn sides(&self, edge: usize) -> [&Subdomain; 2] {
        self.model.layout.interface.edges[edge].subdomains.map(|i| &*self.subdomains[i])
    }

    /// The vertex or edge nearest to `point`, and the energy of H(θ) on each subdomain.
    pub fn extension_energies(&self, point: Point) -> Result<(Piece, Vec<f64>)> {
        let layout = &self.model.layout;
        let Some((piece, _)) = layout.nearest_piece(point) else {
            return Err(bad_input!("this decomposition has no interface"));
        };
        let extension = extend_harmonically(&layout.interface, &self.subdomains, &layout.interface.theta([piece]));
        Ok((piece, self.model.energies(&extension)))
    }

    /// One of the `modes` of an edge, extended harmonically into its two subdomains. Its peak on Γ is 1.
    pub fn eigenmode(&self, edge: usize, modes: &EdgeModes, mode: usize) -> Result<Torn> {
        let interface = &self.model.layout.interface;
        let column = modes.constraints.column(mode).into_owned();
        if self.overlapping.is_some() {
            let peak = farthest_from_zero(column.iter().copied());
            let values = interface.edges[edge].dofs.iter().zip(&column).map(|(&dof, value)| (dof, value / peak));
            return Ok(extend_harmonically(interface, &self.subdomains, &values.collect()));
        }
        Ok(Pair::new(interface, &interface.edges[edge], self.sides(edge))?.eigenmode(interface, &column))
    }
}

/// The BDDC that checks a result, unless the `solver` needs none beside itself.
fn referee_for(solver: &SolverSpec) -> Option<SolverSpec> {
    let referee = SolverSpec { method: MethodKind::Bddc, ..SolverSpec::default() };
    let is_as_robust = solver.is_adaptive() && solver.threshold <= referee.threshold && solver.disabled.is_empty();
    match solver.method {
        MethodKind::FetiDp => None,
        MethodKind::Bddc if is_as_robust => None,
        MethodKind::Bddc | MethodKind::Schwarz => Some(referee),
    }
}

/// Factorises the subdomains whose ρ has changed. Also returns the share of the time that went into assembling.
fn factorise_subdomains(
    model: &Model,
    previous: Option<&Analysis>,
    monitor: &Monitor,
) -> Result<(Vec<Arc<Subdomain>>, f64)> {
    let layout = &model.layout;
    let mut kept = vec![];
    for i in 0..layout.patches.len() {
        let untouched = previous.filter(|old| old.model.shares_rho(model, i));
        kept.push(untouched.map(|old| old.subdomains[i].clone()));
    }
    // In nanoseconds, summed over all threads.
    let assembling = AtomicU64::new(0);
    let working = AtomicU64::new(0);
    let factorise = |i: usize| {
        let stopwatch = Stopwatch::start();
        let problem = model.local_problem(i);
        assembling.fetch_add(stopwatch.elapsed().as_nanos() as u64, Relaxed);
        let before = previous.map(|old| &*old.subdomains[i]);
        let subdomain = Subdomain::new(&layout.interface.subdomains[i], &layout.plans[i], &problem, before, monitor);
        working.fetch_add(stopwatch.elapsed().as_nanos() as u64, Relaxed);
        subdomain.map(Arc::new)
    };
    let subdomains = fill_gaps(kept, "subdomain", monitor, factorise, |i| format!("subdomain {}", i + 1))?;
    Ok((subdomains, assembling.into_inner() as f64 / working.into_inner().max(1) as f64))
}
