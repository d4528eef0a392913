//! Interior, dual and primal DOFs, edges and vertices, and the jump operators.

use crate::error::Result;
use crate::limits;
use crate::linalg::Vector;
use crate::mesh::UnionFind;
use rayon::prelude::*;
use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

/// How the subdomains hang together.
pub struct Topology<'a> {
    /// Each subdomain's DOFs, ascending.
    pub dofs: Vec<Vec<u32>>,
    /// For each DOF, whether it is a Dirichlet one.
    pub fixed: &'a [bool],
    /// The DOFs on the boundary of the domain.
    pub boundary: HashSet<u32>,
    /// The pairs of DOFs that follow each other on a border between two subdomains.
    pub links: Vec<[u32; 2]>,
}

pub struct Interface {
    /// The primal DOFs, ascending.
    pub vertices: Vec<Vertex>,
    /// In the order of their subdomains.
    pub edges: Vec<Edge>,
    pub subdomains: Vec<LocalIndex>,
    /// The subdomains of each part of the mesh that has no Dirichlet DOF at all.
    pub floating_parts: Vec<Vec<usize>>,
    /// The number of Lagrange multipliers: one for each dual DOF, edge by edge.
    pub multipliers: usize,
    /// The fewest subdomains that are worth a thread.
    batch: usize,
}

pub struct Vertex {
    pub dof: u32,
    /// Not a vertex by the course's rule, but needed to keep all problems regular.
    pub added: bool,
}

/// A connected run of dual DOFs between two subdomains.
pub struct Edge {
    /// The lower number first. B is +1 on that side and −1 on the other.
    pub subdomains: [usize; 2],
    /// In order along the edge.
    pub dofs: Vec<u32>,
    /// The vertices or Dirichlet DOFs before the first and after the last.
    pub ends: [u32; 2],
    pub multipliers: Range<usize>,
    /// Where the edge lies among each side's dual DOFs.
    pub local: [Range<usize>; 2],
}

impl Edge {
    /// The entry of B on each side.
    pub const SIGNS: [f64; 2] = [1.0, -1.0];
}

/// A subdomain's numbering: interior (I), dual (Δ), primal (Π), and last the Dirichlet DOFs.
#[derive(Default)]
pub struct LocalIndex {
    /// The local-to-global map.
    pub dofs: Vec<u32>,
    pub interior: usize,
    pub dual: usize,
    /// Its edges, each with the side (0 or 1) that the subdomain is on.
    pub edges: Vec<(usize, usize)>,
    /// The vertex numbers of its primal DOFs.
    pub vertices: Vec<usize>,
}

impl LocalIndex {
    /// The number of DOFs that are not Dirichlet.
    pub fn free(&self) -> usize {
        self.interior + self.dual + self.vertices.len()
    }

    /// Whether the subdomain has no Dirichlet DOF, so that constants have no energy.
    pub fn is_floating(&self) -> bool {
        self.free() == self.dofs.len()
    }
}

/// A free DOF that lies in several subdomains.
#[derive(Default)]
struct Shared {
    subdomains: Vec<usize>,
    neighbours: Vec<u32>,
}

impl Interface {
    pub fn new(topology: Topology) -> Result<Self> {
        let (shared, mut parts) = shared_dofs(&topology);
        let (mut dual, mut vertices) = (BTreeMap::new(), vec![]);
        for (&dof, node) in &shared {
            let by_the_rule = node.subdomains.len() > 2 || topology.boundary.contains(&dof);
            match node.neighbours[..] {
                [before, after] if !by_the_rule => drop(dual.insert(dof, [before, after])),
                // Where a border between two subdomains crosses itself, it is no simple run.
                _ => vertices.push(Vertex { dof, added: !by_the_rule }),
            }
        }
        let mut edges = trace_edges(dual, &shared, &mut vertices);
        edges.sort_by_key(|edge| (edge.subdomains, edge.dofs[0]));

        let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for subdomain in 0..topology.dofs.len() {
            members.entry(parts.first(subdomain)).or_default().push(subdomain);
        }
        let floats = |&subdomain: &usize| topology.dofs[subdomain].iter().all(|&dof| !topology.fixed[dof as usize]);
        let floating_parts: Vec<Vec<usize>> = members.into_values().filter(|part| part.iter().all(floats)).collect();
        // A floating subdomain without any neighbour needs a vertex too.
        let lonely = floating_parts.iter().filter(|part| part.len() == 1);
        vertices.extend(lonely.map(|part| Vertex { dof: topology.dofs[part[0]][0], added: true }));
        vertices.sort_by_key(|vertex| vertex.dof);

        let (subdomains, multipliers) = number_locally(&topology, &mut edges, &vertices);
        let sizes = subdomains.iter().map(|local| (local.free() - local.interior) as f64);
        limits::check(sizes.clone().fold(0.0, f64::max), limits::LOCAL_INTERFACE, "interface DOFs of one subdomain")?;
        let entries: f64 = sizes.map(|size| size * size).sum();
        limits::check(entries, limits::SCHUR_ENTRIES, "entries of the subdomains' Schur complements")?;
        let batch = (1e5 / (entries / subdomains.len() as f64 + 500.0)).ceil() as usize;
        Ok(Self { vertices, edges, subdomains, floating_parts, multipliers, batch })
    }

    /// `work` for every subdomain, in parallel.
    pub fn map<T: Send>(&self, work: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
        (0..self.subdomains.len()).into_par_iter().with_min_len(self.batch).map(work).collect()
    }

    /// The vectors `work(edge)`, one after another.
    pub fn by_edges(&self, work: impl Fn(usize) -> Vector + Sync + Send) -> Vector {
        let parts: Vec<Vector> = (0..self.edges.len()).into_par_iter().with_min_len(256).map(work).collect();
        Vector::from_vec(parts.iter().map(Vector::as_slice).collect::<Vec<&[f64]>>().concat())
    }

    /// The edges of a subdomain, each with the subdomain's side.
    pub fn edges_of(&self, subdomain: usize) -> impl Iterator<Item = (usize, &Edge, usize)> {
        self.subdomains[subdomain].edges.iter().map(|&(index, side)| (index, &self.edges[index], side))
    }

    /// B⁽ⁱ⁾ᵀ λ, on the dual DOFs of subdomain i.
    pub fn jump_transposed(&self, subdomain: usize, lambda: &Vector) -> Vec<f64> {
        let mut local = Vec::with_capacity(self.subdomains[subdomain].dual);
        for (_, edge, side) in self.edges_of(subdomain) {
            local.extend(lambda.as_slice()[edge.multipliers.clone()].iter().map(|value| Edge::SIGNS[side] * value));
        }
        local
    }

    /// Σᵢ B⁽ⁱ⁾ wᵢ: the jump of the dual values `local(i)`, which are computed in parallel.
    pub fn jump(&self, local: impl Fn(usize) -> Vector + Sync + Send) -> Vector {
        let (values, mut jump) = (self.map(local), Vec::with_capacity(self.multipliers));
        for edge in &self.edges {
            let [plus, minus] = [0, 1].map(|side| &values[edge.subdomains[side]].as_slice()[edge.local[side].clone()]);
            jump.extend(plus.iter().zip(minus).map(|(plus, minus)| plus - minus));
        }
        Vector::from_vec(jump)
    }

    /// R_Π⁽ⁱ⁾ u_Π: the values at the vertices of subdomain i.
    pub fn restrict_primal(&self, subdomain: usize, primal: &Vector) -> Vec<f64> {
        self.subdomains[subdomain].vertices.iter().map(|&vertex| primal[vertex]).collect()
    }

    /// Σᵢ R_Π⁽ⁱ⁾ᵀ gᵢ: the assembly of the primal values `local(i)`.
    pub fn assemble_primal(&self, local: impl Fn(usize) -> Vector + Sync + Send) -> Vector {
        let mut sum = Vector::zeros(self.vertices.len());
        for (index, values) in self.subdomains.iter().zip(self.map(local)) {
            index.vertices.iter().zip(&values).for_each(|(&vertex, value)| sum[vertex] += value);
        }
        sum
    }

    /// The multipliers in the order of their DOFs, which is how the course numbers them.
    pub fn multipliers_by_dof(&self) -> Vec<(u32, usize)> {
        let pairs = self.edges.iter().flat_map(|edge| edge.dofs.iter().copied().zip(edge.multipliers.clone()));
        let mut sorted: Vec<(u32, usize)> = pairs.collect();
        sorted.sort_unstable();
        sorted
    }
}

/// The interface DOFs, and the sets of subdomains that they connect.
fn shared_dofs(topology: &Topology) -> (BTreeMap<u32, Shared>, UnionFind) {
    let mut multiplicity = vec![0u8; topology.fixed.len()];
    for &dof in topology.dofs.iter().flatten() {
        multiplicity[dof as usize] = multiplicity[dof as usize].saturating_add(1);
    }
    let (mut shared, mut parts) = (BTreeMap::<u32, Shared>::new(), UnionFind::new(topology.dofs.len()));
    for (subdomain, dofs) in topology.dofs.iter().enumerate() {
        for &dof in dofs.iter().filter(|&&dof| multiplicity[dof as usize] > 1 && !topology.fixed[dof as usize]) {
            let owners = &mut shared.entry(dof).or_default().subdomains;
            owners.push(subdomain);
            parts.join(owners[0], subdomain);
        }
    }
    for (from, to) in topology.links.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
        shared.entry(from).and_modify(|node| node.neighbours.push(to));
    }
    (shared, parts)
}

/// Follows the dual DOFs, each given with its two neighbours, from end to end.
///
/// A closed loop, as around a subdomain inside another, has no ends. Two of its DOFs become
/// vertices, so that the two sides of every edge share a vertex or both touch the Dirichlet boundary.
fn trace_edges(
    mut dual: BTreeMap<u32, [u32; 2]>,
    shared: &BTreeMap<u32, Shared>,
    vertices: &mut Vec<Vertex>,
) -> Vec<Edge> {
    let mut edges = vec![];
    while let Some((start, neighbours)) = dual.pop_first() {
        // Each walk ends on the first DOF that is not dual, or back on the start.
        let mut walk = |first: u32| {
            let mut path = vec![start, first];
            while let Some([a, b]) = dual.remove(&path[path.len() - 1]) {
                path.push(if a == path[path.len() - 2] { b } else { a });
            }
            path
        };
        let onward = walk(neighbours[0].max(neighbours[1]));
        let runs = if onward.last() == Some(&start) {
            let opposite = onward.len() / 2;
            vertices.extend([start, onward[opposite]].map(|dof| Vertex { dof, added: true }));
            vec![onward[..=opposite].to_vec(), onward[opposite..].to_vec()]
        } else {
            let backward = walk(neighbours[0].min(neighbours[1]));
            vec![backward[1..].iter().rev().chain(&onward).copied().collect()]
        };
        let subdomains = [0, 1].map(|side| shared[&start].subdomains[side]);
        edges.extend(runs.into_iter().filter(|run| run.len() > 2).map(|run| Edge {
            subdomains,
            dofs: run[1..run.len() - 1].to_vec(),
            ends: [run[0], run[run.len() - 1]],
            multipliers: 0..0,
            local: [0..0, 0..0],
        }));
    }
    edges
}

/// Gives the edges their places, and returns the subdomains' numberings and the number of multipliers.
fn number_locally(topology: &Topology, edges: &mut [Edge], vertices: &[Vertex]) -> (Vec<LocalIndex>, usize) {
    let mut subdomains: Vec<LocalIndex> = topology.dofs.iter().map(|_| LocalIndex::default()).collect();
    let (mut is_interior, mut multipliers) = (topology.fixed.iter().map(|fixed| !fixed).collect::<Vec<bool>>(), 0);
    vertices.iter().for_each(|vertex| is_interior[vertex.dof as usize] = false);
    for (index, edge) in edges.iter_mut().enumerate() {
        edge.dofs.iter().for_each(|&dof| is_interior[dof as usize] = false);
        edge.multipliers = multipliers..multipliers + edge.dofs.len();
        multipliers = edge.multipliers.end;
        for side in 0..2 {
            let local = &mut subdomains[edge.subdomains[side]];
            edge.local[side] = local.dual..local.dual + edge.dofs.len();
            local.dual = edge.local[side].end;
            local.edges.push((index, side));
        }
    }
    subdomains.par_iter_mut().zip(&topology.dofs).for_each(|(local, dofs)| {
        let (interior, rim): (Vec<u32>, Vec<u32>) = dofs.iter().partition(|&&dof| is_interior[dof as usize]);
        (local.interior, local.dofs) = (interior.len(), interior);
        local.vertices =
            rim.iter().filter_map(|dof| vertices.binary_search_by_key(dof, |vertex| vertex.dof).ok()).collect();
        local.dofs.reserve_exact(rim.len());
        local.dofs.extend(local.edges.iter().flat_map(|&(edge, _)| &edges[edge].dofs));
        local.dofs.extend(local.vertices.iter().map(|&vertex| vertices[vertex].dof));
        local.dofs.extend(rim.iter().filter(|&&dof| topology.fixed[dof as usize]));
    });
    (subdomains, multipliers)
}
