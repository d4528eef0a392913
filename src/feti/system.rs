//! The FETI-DP system F λ = d.
//!
//! Two abbreviations shorten the course's formulas:
//! F_loc = B_B K_BB⁻¹ B_Bᵀ and Φ = B_B K_BB⁻¹ K̃_BΠ. Both are sums over subdomains.

use super::{Interface, Subdomain, Torn};
use crate::error::Result;
use crate::linalg::{SparseFactor, Vector, times, transposed_times};
use nalgebra_sparse::CooMatrix;
use rayon::prelude::*;
use std::sync::Arc;

pub struct FetiDp {
    pub interface: Arc<Interface>,
    pub subdomains: Vec<Arc<Subdomain>>,
    /// S̃_ΠΠ, and its factor.
    pub(super) coarse_matrix: CooMatrix<f64>,
    coarse: SparseFactor,
}

impl FetiDp {
    pub fn new(interface: Arc<Interface>, subdomains: Vec<Arc<Subdomain>>) -> Result<Self> {
        let coarse_matrix = coarse_matrix(&interface, &subdomains);
        let coarse = SparseFactor::new(&(&coarse_matrix).into()).map_err(|error| error.at("the coarse problem"))?;
        Ok(Self { interface, subdomains, coarse_matrix, coarse })
    }

    /// F λ = B_B K_BB⁻¹ B_Bᵀ λ + B_B K_BB⁻¹ K̃_BΠ S̃_ΠΠ⁻¹ K̃_ΠB K_BB⁻¹ B_Bᵀ λ = F_loc λ + Φ S̃_ΠΠ⁻¹ Φᵀ λ.
    pub fn f(&self, lambda: &Vector) -> Vector {
        let (local, coarse) =
            rayon::join(|| self.f_local(lambda), || self.phi(&self.coarse.solve(self.phi_transposed(lambda))));
        local + coarse
    }

    /// d = B_B K_BB⁻¹ f_B − Φ S̃_ΠΠ⁻¹ (f̃_Π − K̃_ΠB K_BB⁻¹ f_B).
    pub fn d(&self) -> Vector {
        self.interface.jump(|i| self.subdomains[i].dual_response.clone())
            - self.phi(&self.coarse.solve(self.primal_load()))
    }

    /// F_loc λ = Σᵢ B⁽ⁱ⁾ (K_BB⁽ⁱ⁾)⁻¹ B⁽ⁱ⁾ᵀ λ.
    fn f_local(&self, lambda: &Vector) -> Vector {
        self.interface.jump(|i| self.subdomains[i].dual_inverse.apply(&self.interface.jump_transposed(i, lambda)))
    }

    /// Φ u_Π = B_B K_BB⁻¹ K̃_BΠ u_Π.
    pub(super) fn phi(&self, primal: &Vector) -> Vector {
        self.interface.jump(|i| times(&self.subdomains[i].coupling, &self.interface.restrict_primal(i, primal)))
    }

    /// Φᵀ λ = K̃_ΠB K_BB⁻¹ B_Bᵀ λ.
    pub(super) fn phi_transposed(&self, lambda: &Vector) -> Vector {
        self.interface.assemble_primal(|i| {
            transposed_times(&self.subdomains[i].coupling, &self.interface.jump_transposed(i, lambda))
        })
    }

    /// f̃_Π − K̃_ΠB K_BB⁻¹ f_B.
    fn primal_load(&self) -> Vector {
        self.interface.assemble_primal(|i| self.subdomains[i].primal_load.clone())
    }

    /// The subdomain solutions for any λ. They agree at the vertices, and their jump is d − F λ.
    ///
    /// u_Π = S̃_ΠΠ⁻¹ (f̃_Π − K̃_ΠB K_BB⁻¹ f_B + Φᵀ λ) and u_B = K_BB⁻¹ (f_B − B_Bᵀ λ − K̃_BΠ u_Π).
    pub fn back_substitute(&self, lambda: &Vector) -> Torn {
        let primal = self.coarse.solve(self.primal_load() + self.phi_transposed(lambda));
        let solve = |(i, subdomain): (usize, &Arc<Subdomain>)| {
            let at_vertices = self.interface.restrict_primal(i, &primal);
            let dual = &subdomain.dual_response
                - subdomain.dual_inverse.apply(&self.interface.jump_transposed(i, lambda))
                - times(&subdomain.coupling, &at_vertices);
            subdomain.complete(&[dual.as_slice(), &at_vertices].concat())
        };
        self.subdomains.par_iter().enumerate().map(solve).collect()
    }
}

/// S̃_ΠΠ = K̃_ΠΠ − K̃_ΠB K_BB⁻¹ K̃_BΠ, assembled from the subdomains like a stiffness matrix from elements.
///
/// In a pure Neumann problem the constants are its kernel. A spring at one vertex removes that, and
/// changes neither F nor d, because a compatible load does not stretch it.
fn coarse_matrix(interface: &Interface, subdomains: &[Arc<Subdomain>]) -> CooMatrix<f64> {
    let mut matrix = CooMatrix::new(interface.vertices.len(), interface.vertices.len());
    for (index, subdomain) in interface.subdomains.iter().zip(subdomains) {
        for (i, &row) in index.vertices.iter().enumerate() {
            for (j, &column) in index.vertices[..=i].iter().enumerate() {
                matrix.push(row, column, subdomain.coarse[(i, j)]);
            }
        }
    }
    for first in interface.floating_parts.iter().map(|part| part[0]) {
        let index = &interface.subdomains[first];
        matrix.push(index.vertices[0], index.vertices[0], subdomains[first].diagonal[index.dual]);
    }
    matrix
}
