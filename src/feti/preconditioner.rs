//! The preconditioners for F.

use super::{EdgeScaling, FetiDp};
use crate::linalg::{Vector, multiply};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PreconditionerKind {
    None,
    Lumped,
    #[default]
    Dirichlet,
}

#[derive(Clone)]
pub struct Preconditioner {
    pub kind: PreconditionerKind,
    /// One for each edge.
    pub scalings: Vec<Arc<EdgeScaling>>,
}

impl Preconditioner {
    /// M_D⁻¹ r = Σᵢ B_D⁽ⁱ⁾ S⁽ⁱ⁾ B_D⁽ⁱ⁾ᵀ r. The lumped preconditioner has K_ΔΔ⁽ⁱ⁾ in place of S⁽ⁱ⁾.
    pub fn apply(&self, system: &FetiDp, residual: &Vector) -> Vector {
        if self.kind == PreconditionerKind::None {
            return residual.clone();
        }
        system.interface.jump(|i| {
            let (subdomain, edges) = (&system.subdomains[i], || system.interface.edges_of(i));
            let mut scaled = system.interface.jump_transposed(i, residual);
            for (index, edge, side) in edges() {
                self.scalings[index].apply(side, &mut scaled[edge.local[side].clone()]);
            }
            let mut force = match self.kind {
                PreconditionerKind::Lumped => multiply(&subdomain.dual_stiffness, &Vector::from_vec(scaled)),
                _ => subdomain.schur.apply(&scaled),
            };
            for (index, edge, side) in edges() {
                self.scalings[index].apply_transposed(side, &mut force.as_mut_slice()[edge.local[side].clone()]);
            }
            force
        })
    }
}
