//! The edge eigenproblem of Mandel and Sousedík, which finds the adaptive constraints.
//!
//! The course poses it on the interfaces of both subdomains, joined at their shared vertices:
//! P_Dᵀ S_ij P_D w = μ S_ij w, with P_D = B_D,ijᵀ B_ij. So μ is the factor by which the scaled jump
//! of w has more energy than w. The left side sees only the jump z = B_ij w, which shrinks the problem
//! to the size of the edge. The nonzero μ solve
//!
//! F_E M_E z = μ z, with M_E = B_D,ij S_ij B_D,ijᵀ and F_E = B_ij S̃_ij⁻¹ B_ijᵀ,
//!
//! and the constraint B_D,ij S_ij P_D w is M_E z. F_E and M_E are the FETI-DP operator and the Dirichlet
//! preconditioner of the two subdomains alone, on this edge.

use super::scaling::edge_blocks;
use super::{Edge, EdgeScaling, Interface, Subdomain};
use crate::error::Result;
use crate::linalg::{Cholesky, Elimination, Matrix, Vector, product, product_eigenpairs};
use crate::monitor::Monitor;

pub struct EdgeModes {
    /// μ, descending.
    pub values: Vector,
    /// The constraint M_E z of each μ, as columns.
    pub constraints: Matrix,
}

/// The two subdomains of an edge, joined at the vertices that they share.
pub struct Pair<'a> {
    edge: &'a Edge,
    sides: [&'a Subdomain; 2],
    /// The number among the pair's vertices of each vertex of each side.
    vertices: [Vec<usize>; 2],
    /// The pair's own S̃_ΠΠ.
    coarse: Cholesky,
    /// The pair's own Φ, on the edge.
    phi: Matrix,
}

impl<'a> Pair<'a> {
    pub fn new(interface: &Interface, edge: &'a Edge, sides: [&'a Subdomain; 2]) -> Result<Self> {
        let indices = edge.subdomains.map(|subdomain| &interface.subdomains[subdomain]);
        let mut all = [indices[0].vertices.as_slice(), &indices[1].vertices].concat();
        all.sort_unstable();
        all.dedup();
        let number = |vertex: &usize| all.partition_point(|other| other < vertex);
        let vertices: [Vec<usize>; 2] = indices.map(|index| index.vertices.iter().map(number).collect());

        let ground = all.len();
        let (mut coarse, mut phi) = (Matrix::zeros(ground + 1, ground + 1), Matrix::zeros(edge.dofs.len(), ground));
        for side in 0..2 {
            let numbers = || vertices[side].iter().copied().chain([ground]).enumerate();
            for ((i, row), (j, column)) in numbers().flat_map(|row| numbers().map(move |column| (row, column))) {
                coarse[(row, column)] += sides[side].coarse[(i, j)];
            }
            for (j, &column) in vertices[side].iter().enumerate() {
                let coupling = sides[side].coupling.column(j);
                phi.column_mut(column).axpy(Edge::SIGNS[side], &coupling.rows_range(edge.local[side].clone()), 1.0);
            }
        }
        // If both float, the constants are the kernel. They have no jump, so one vertex may be tied down.
        // The topology decides this; the course's test ‖S c‖ < 10⁻⁸ fails from a contrast of 10⁸.
        if indices.iter().all(|index| index.is_floating()) {
            coarse[(ground, vertices[0][0])] -= sides[0].diagonal[indices[0].dual];
        }
        let coarse = Elimination::new(coarse, ground, &Monitor::default())?.factor;
        Ok(Self { edge, sides, vertices, coarse, phi })
    }

    /// F_E M_E z = μ z.
    pub fn modes(&self, scaling: &EdgeScaling) -> Result<EdgeModes> {
        let (values, constraints) = product_eigenpairs(&self.f(), self.m(scaling))?;
        Ok(EdgeModes { values, constraints })
    }

    /// F_E = B_ij S̃_ij⁻¹ B_ijᵀ = F_loc + Φ S̃_ΠΠ⁻¹ Φᵀ.
    fn f(&self) -> Matrix {
        let local = &self.edge.local;
        let [i, j] = [0, 1].map(|side| self.sides[side].dual_inverse.block(local[side].clone()));
        i + j + product(&self.phi, &self.coarse.solve(self.phi.transpose()))
    }

    /// M_E = B_D,ij S_ij B_D,ijᵀ.
    fn m(&self, scaling: &EdgeScaling) -> Matrix {
        let [i, j] = edge_blocks(self.edge, self.sides);
        scaling.sandwich(0, &i) + scaling.sandwich(1, &j)
    }

    /// The course's eigenfunction w = S̃_ij⁻¹ B_ijᵀ c for the constraint c, on Γ of each side.
    pub fn eigenfunction(&self, constraint: &Vector) -> [Vec<f64>; 2] {
        let force = Matrix::from_column_slice(constraint.len(), 1, constraint.as_slice());
        let primal = -self.coarse.solve(self.phi.tr_mul(&force)).column(0);
        [0, 1].map(|side| {
            let (subdomain, at_vertices) = (self.sides[side], primal.select_rows(&self.vertices[side]));
            let mut load = Vector::zeros(subdomain.coupling.nrows());
            load.rows_range_mut(self.edge.local[side].clone()).axpy(Edge::SIGNS[side], constraint, 0.0);
            let dual = subdomain.dual_inverse.apply(load.as_slice()) - &subdomain.coupling * &at_vertices;
            [dual.as_slice(), at_vertices.as_slice()].concat()
        })
    }
}
